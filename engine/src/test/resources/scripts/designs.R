# Tests and models of one angle and of groups. designs.py has the same.

moment <- function(x, order = 1) Mod(sum(exp(1i * order * x)))^2 / length(x)

own_p <- function(x) list(statistic = moment(x), p.value = exp(-moment(x)))

second_sum <- function(x, group) sum(x[group == 2])

second_p <- function(x, group) list(p.value = 1 / max(table(group)))

lone <- function(n, centre) rnorm(n, centre, 0.01)

grouped <- function(n, top = 2) {
  group <- rep(c(1, top), length.out = n)
  data.frame(x = rnorm(n, group, 0.01), group)
}

three <- function(n, groups = 3) {
  data.frame(x = runif(n), group = factor(rep(c("a", "b", "c"), length.out = n)))
}

unnamed <- function(n) cbind(runif(n), rep(1:2, length.out = n))

short <- function(n) runif(n - 1)
