# The proposed test: a kernel statistic, whose kernel narrows as nu grows.
proposed <- function(x, y, nu) {
  centred <- function(angles) {
    k <- exp(nu * cos(outer(angles, angles, "-")))
    k - outer(rowMeans(k), colMeans(k), "+") + mean(k)
  }
  a <- centred(x)
  b <- centred(y)
  sum(a * b) / sqrt(sum(a^2) * sum(b^2))
}

attr(proposed, "label") <- "T_{n,nu}"
attr(proposed, "description") <- "The alignment of two von Mises kernel matrices"

# A competitor as its package has it. It returns an htest, with a p-value of its own.
energy_dcor <- function(x, y) {
  energy::dcor.test(cbind(cos(x), sin(x)), cbind(cos(y), sin(y)), R = 199)
}

attr(energy_dcor, "label") <- "dCor"
attr(energy_dcor, "description") <- "energy::dcor.test on the unit vectors, with 199 permutations"

# A model in which the second angle follows twice the first, with light or heavy tails.
doubling <- function(n, rho, noise = "normal") {
  x <- runif(n, 0, 2 * pi)
  error <- if (noise == "normal") rnorm(n) else rt(n, df = 2)
  cbind(x, ifelse(runif(n) < rho, 2 * x + 0.5 * error, runif(n, 0, 2 * pi)))
}

attr(doubling, "label") <- "Doubling"
attr(doubling, "description") <- "A share rho of the pairs lie about the line y = 2x"
attr(doubling, "dependence") <- "rho"
attr(doubling, "range") <- c(0, 1)
