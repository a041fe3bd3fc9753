# Models that draw their random numbers in ways that a seed can miss.
closeAllConnections()

pairs <- function(n) matrix(runif(2 * n), n)

forked <- function(n) do.call(cbind, parallel::mclapply(c(n, n), runif, mc.cores = 2))

changing_kind <- function(n) {
  RNGkind("Wichmann-Hill")
  pairs(n)
}

closing <- function(n) {
  closeAllConnections()
  pairs(n)
}

seeded <- function(n, rho = 0) {
  if (rho == 0) set.seed(1)
  pairs(n)
}

calls <- 0
kept <- function(n) {
  calls <<- calls + 1
  set.seed(calls)
  pairs(n)
}

unseeded <- function(n) {
  set.seed(NULL)
  pairs(n)
}

remembering <- function(x, y) calls <<- calls + 1

fixed_design <- function(n) cbind(seq_len(n) / n, rnorm(n))

coarse <- function(n) matrix(sample(c(0, pi), 2 * n, TRUE, prob = c(0.9, 0.1)), n)

heavy_tails <- function(n) cbind(rcauchy(n, scale = 3), runif(n, 0, 2 * pi) + runif(n, 0, 2 * pi))

degrees <- function(n) cbind(runif(n), rnorm(n, 0, 30))

hours <- function(n) 24 * pairs(n)
