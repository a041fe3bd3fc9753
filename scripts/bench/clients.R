# The measurements of scripts/bench/clients.   Rscript clients.R LAUNCHER PAIRS.csv
library(circpower)
suppressMessages(library(circular))
arguments <- commandArgs(TRUE)
say <- function(...) writeLines(sprintf(...))
seconds <- function(code) system.time(code, gcFirst = FALSE)[["elapsed"]]

pairs <- read.csv(arguments[2])
flags <- c("test", arguments[2], "--units", "radians")
command <- median(replicate(3, seconds(processx::run(arguments[1], flags))))
calls <- replicate(21, seconds(circ_test(pairs[[1]], pairs[[2]], units = "radians")))
say("test on 50 pairs: the command takes %.2f s, and the first call %.2f s", command, calls[1])
later <- c(`the second call` = calls[2], `the median of 20` = median(calls[-1]))
say("  %s: %.3f s, %.3f of the command's time", names(later), later, later / command)

# Three cells and their null, with three tests and simulated critical values.
kappas <- c(0.25, 0.5, 1)
n <- 30

statistics <- function(kappa, replicates) {
  replicate(replicates, {
    x <- circular::rvonmises(n, circular::circular(0), kappa)
    c(
      kuiper = circular::kuiper.test(x)$statistic,
      rayleigh = circular::rayleigh.test(x)$statistic,
      watson = circular::watson.test(x)$statistic
    )
  })
}

loop <- function(replicates) {
  critical <- apply(statistics(0, replicates), 1, quantile, 0.95)
  sapply(kappas, function(kappa) rowMeans(statistics(kappa, replicates) > critical))
}

study <- function(replicates) {
  suppressMessages(circpower::power_study(
    "one_angle", list(kappa = kappas, n = n), c("kuiper", "rayleigh", "watson"),
    calibrations = "empirical", replicates = replicates, null_replicates = replicates
  ))$power$power
}

set.seed(1)
replicates <- 5000
by_loop <- seconds(looped <- loop(replicates))
first <- seconds(simulated <- study(replicates))
again <- seconds(study(replicates))
long <- seconds(study(100 * replicates))
say("a study of 4 x %d replicates: the loop takes %.1f s on one core", replicates, by_loop)
times <- c(`the first` = first, `the second` = again, `100 times as long` = long)
ratios <- by_loop * c(1, 1, 100) / times
say("  power_study, %s: %.2f s, %.0f times as fast", names(times), times, ratios)
cat("  the loop's powers:", round(looped, 2), "\n  power_study's:    ", round(simulated, 2), "\n")
