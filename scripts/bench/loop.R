# The study of examples/scripts/bvm.yaml, with my_test alone, as one would write it in plain R.
# Usage: Rscript loop.R MY_TEST.R REPLICATES
arguments <- commandArgs(TRUE)
source(arguments[1])
my_test <- match.fun("my_test")
replicates <- as.numeric(arguments[2])

# The von Mises quantile function about 0, from a table, which is quicker than a package's.
quantiles <- function(kappa) {
  angles <- seq(-pi, pi, length.out = 4097)
  mass <- cumsum(exp(kappa * cos(angles[-1] - pi / 4096)))
  approxfun(c(0, mass / mass[4096]), angles)
}

statistics <- function(kappa12, n = 50) {
  margin <- quantiles(1.5)
  binding <- quantiles(kappa12)
  replicate(replicates, {
    u <- runif(n)
    my_test(pi + margin((u + binding(runif(n)) / (2 * pi)) %% 1), pi + margin(u))
  })
}

set.seed(1)
critical <- quantile(statistics(0), 0.95)
cat(sapply(c(0, 0.5, 1), function(kappa12) mean(statistics(kappa12) > critical)), "\n")
