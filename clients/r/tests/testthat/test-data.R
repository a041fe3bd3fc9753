test_that("a test is an htest of the default test alone", {
  result <- circ_test(six_am, noon, units = "degrees")
  expect_s3_class(result, "htest")
  expect_equal(result$data.name, "six_am and noon")
  expect_equal(result$tests$test, "combined")
  # Fisher and Lee's correlation, from its definition.
  gaps <- function(degrees) sin(outer(degrees, degrees, "-") * pi / 180)
  expected <- sum(gaps(six_am) * gaps(noon)) / sqrt(sum(gaps(six_am)^2) * sum(gaps(noon)^2))
  expect_equal(result$estimate, c(correlation = expected))
  expect_output(print(result), "n = 21, p-value = .*95 percent confidence.*There is evidence")
  expect_output(print(summary(result)), "For a paper")
})

test_that("circular objects bring their units and conventions, and directions keep them", {
  skip_if_not_installed("circular")
  plain <- circ_test(heading, units = "degrees")
  objects <- list(
    circular::circular(heading, units = "degrees", template = "geographics"),
    circular::circular(heading / 15, units = "hours", template = "clock24"),
    circular::circular(heading * pi / 180, zero = 1, rotation = "clock")
  )
  for (angles in objects) {
    result <- circ_test(angles)
    expect_equal(result$estimate[[1]], as.numeric(mean(angles)))
    expect_equal(result$statistic, plain$statistic)
  }
  axes <- circ_test(circular::circular(heading / 2, units = "degrees", modulo = "pi"))
  expect_equal(axes$estimate, plain$estimate / c(2, 1))
  expect_error(circ_test(objects[[1]], units = "radians"), class = "circpower_refusal")
  expect_error(
    circ_test(circular::circular(heading / 30, units = "hours", template = "clock12")),
    "period = 12", class = "circpower_refusal"
  )
  expect_warning(
    circ_test(objects[[1]], circular::circular(noon[-1], units = "degrees")),
    "clockwise", class = "circpower_doubt"
  )
})

test_that("a fit's directions are in each column's units", {
  fit <- function(x, y, units) circ_fit(x, y, units = units, model = "sine", resamples = 99)
  radians <- fit(six_am * pi / 180, noon * pi / 180, "radians")
  mixed <- fit(six_am, noon / 15, c("degrees", "hours"))
  scale <- c(mu1 = 180 / pi, mu2 = 12 / pi, kappa1 = 1)
  expect_equal(coef(mixed)[names(scale)], coef(radians)[names(scale)] * scale, tolerance = 1e-6)
  ends <- lapply(list(mixed, radians), confint, names(scale))
  expect_equal(ends[[1]], ends[[2]] * scale, tolerance = 1e-6)
  expect_equal(c(AIC(mixed), nobs(mixed)), c(mixed$details$aic, 21))
  expect_error(confint(mixed, level = 0.9), class = "circpower_refusal")
  expect_match(readLines(report(mixed)), "<svg", all = FALSE)
})

test_that("factors are labels, whatever their text, and rows with NA are left out", {
  labels <- c("NA", "a, \"b\" \u00e9 --help")
  groups <- factor(labels[treatment], c(labels, "unused"))
  result <- circ_test(c(heading, NA, NaN, 5), groups = groups[c(1:20, 1, 2, NA)], units = "degrees")
  expect_setequal(result$groups$group, labels)
  expect_equal(result$p.value, circ_test(heading, groups = treatment, units = "degrees")$p.value)
  expect_equal(result$estimate[[1]], diff(result$groups$mean))
})

test_that("dates and times are angles", {
  minutes <- heading * 4
  times <- as.POSIXct("2021-01-10", tz = "Asia/Tokyo") + 60 * minutes
  expected <- circ_test(minutes / 60, units = "hours")$estimate
  expect_equal(circ_test(times)$estimate, expected)
  expect_equal(circ_test(as.difftime(minutes, units = "mins"))$estimate, expected)
  expect_equal(
    circ_test(as.Date("2020-12-31") + heading)$estimate,
    circ_test(heading, units = "day_of_year")$estimate
  )
})

test_that("bad input is refused in R's words", {
  refused <- function(code, message) expect_error(code, message, class = "circpower_refusal")
  refused(circ_test(heading / 60), "units = ")
  refused(circ_test(heading / 20), "units = ")
  refused(circ_test(c(heading, Inf)), "[Ii]nfinit")
  refused(circ_test(c(heading, 999), units = "degrees"), "missing = ")
  refused(circ_test(six_am, noon[-1]), "x has 21 values and y has 20")
  refused(circ_test(cbind(six_am, noon)), "x must be a vector")
  refused(circ_test(heading ~ treatment), "groups = ")
  refused(circ_test(heading, test = "raleigh"), "rayleigh")
  refused(circ_test(heading, seed = NA), "seed must be")
  refused(sample_size(shift = 1), "shift needs units")
})

test_that("an undecided verdict warns, prints as such, and has no p-value to misread", {
  half <- c(2, 171, 95, 178, 40, 133, 7, 66, 150, 21, 110, 175, 84, 12, 160, 52, 124, 179, 1, 101)
  expect_warning(
    result <- circ_test(half, units = "degrees"), "period = 180", class = "circpower_doubt"
  )
  expect_equal(result$verdict, "undecided")
  expect_identical(result$p.value, NA_real_)
  expect_null(result$conf.int)
  expect_output(print(result), "verdict: undecided")
  expect_false(any(grepl("p-value", utils::capture.output(print(result)))))
  expect_equal(circ_test(half, units = "degrees", period = 180)$verdict, "not_significant")
})
