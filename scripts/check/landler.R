# The functions of the check landler. Its file has a row for each rate at 5%, with the columns
# design (a name of `blocks`), n, test (rayleigh or hermans_rasson) and rate. The rates are those
# of the folder Code_and_Data_for_Figs in Malkemperlab's repository Advanced-Circular-Stats.

their_replicates <- 10000
our_replicates <- 20000

blocks <- c(
  uniform = "model: one_angle, kappa: 0",
  von_mises = "model: one_angle, kappa: 1",
  skew = "model: one_angle(family=wrapped_skew_normal), sigma: 2, shape: 30",
  axial = "model: one_angle(family=equal_modes), kappa: 1, modes: 2",
  bimodal = "model: one_angle(family=two_modes), kappa: 1, nu: -120deg, tau: 1",
  trimodal_symmetric = "model: one_angle(family=equal_modes), kappa: 1, modes: 3",
  trimodal_asymmetric = "model: three_modes"
)

# Equal von Mises modes of concentration 1, drawn by rejection from the uniform distribution.
three_modes <- function(n) {
  deviations <- NULL
  while (length(deviations) < n) {
    tried <- runif(3 * n, -pi, pi)
    deviations <- c(deviations, tried[runif(3 * n) < exp(cos(tried) - 1)])
  }
  deviations[seq_len(n)] + sample(c(0, -90, 120) * pi / 180, n, replace = TRUE)
}

# Their Rayleigh p-value is corrected for small n, so it is close to the exact test, as is ours.
write_study <- function(rates_file, study_file) {
  rates <- read.csv(rates_file)
  sizes <- tapply(rates$n, rates$design, function(n) toString(unique(n)))
  lines <- c(
    "grid:",
    sprintf("  - {%s, n: [%s]}", blocks[names(sizes)], sizes),
    "tests: [rayleigh, hermans_rasson]",
    "calibrations: [empirical]",
    sprintf(c("replicates: %d", "null_replicates: %d"), our_replicates)
  )
  writeLines(lines, study_file)
}

design_of <- function(power) {
  by_model <- c(
    "one_angle(family=wrapped_skew_normal)" = "skew",
    "one_angle(family=two_modes)" = "bimodal",
    three_modes = "trimodal_asymmetric"
  )
  by_modes <- c(NA, "axial", "trimodal_symmetric")[as.integer(power$modes)]
  by_kappa <- ifelse(power$kappa == 0, "uniform", "von_mises")
  named <- unname(by_model[power$model])
  ifelse(is.na(named), ifelse(is.na(by_modes), by_kappa, by_modes), named)
}

# Right rates fail this with a chance of about 1%.
compare <- function(rates_file, power_file) {
  rates <- read.csv(rates_file)
  power <- read.csv(power_file)
  power$design <- design_of(power)
  both <- merge(rates, power, by = c("design", "n", "test"))
  stopifnot(nrow(both) == nrow(rates))
  # They simulated the critical value of Hermans-Rasson as we do, from fewer samples.
  binomial <- (both$rate + both$power) / 2 * (1 - (both$rate + both$power) / 2) / their_replicates
  simulated <- (both$test == "hermans_rasson") * both$mcse^2 * our_replicates / their_replicates
  error <- sqrt(pmax(binomial, simulated) + both$mcse^2)
  difference <- both$power - both$rate
  z <- ifelse(difference == 0, 0, difference / error)
  cat(sprintf(
    "%d rates differ by %.4f on average and %.4f at most.\n",
    length(z), mean(abs(difference)), max(abs(difference))
  ))
  cat(sprintf(
    "In standard errors, the root mean square is %.2f and the largest is %.2f.\n",
    sqrt(mean(z[difference != 0]^2)), max(abs(z))
  ))
  far <- abs(z) > qnorm(1 - 0.01 / 2 / length(z))
  if (any(far)) {
    print(both[far, c("design", "n", "test", "rate", "power")])
    stop("these rates differ by more than Monte Carlo error", call. = FALSE)
  }
}
