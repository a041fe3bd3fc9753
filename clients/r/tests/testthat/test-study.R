test_that("a study in a directory reuses its work until a closure's variable changes", {
  out <- file.path(withr::local_tempdir(), "my r\u00e9sults")
  harmonic <- function(k) function(x) Mod(sum(exp(1i * k * x)))
  run <- function(k) suppressMessages(small_study(tests = list(mine = harmonic(k)), out = out))
  computed <- function(study) sum(unlist(study$manifest$work$computed))
  first <- run(1)
  again <- run(1)
  changed <- run(2)
  expect_identical(again$power, first$power)
  expect_equal(computed(again), 0)
  expect_equal(computed(changed), computed(first))
  expect_lt(changed$power$power[2], first$power$power[2])
})

test_that("functions are named by their list or by the call, and may return a p-value", {
  skip_if_not_installed("circular")
  by_hand <- structure(function(x) exp(-Mod(sum(exp(1i * x)))^2 / length(x)), returns = "p_value")
  study <- power_study(
    "one_angle", list(kappa = 1, n = 15), compare = by_hand,
    list("rayleigh", by_hand, circular::rayleigh.test, function(x) Mod(sum(exp(1i * x)))),
    replicates = 200, null_replicates = 400
  )
  rows <- split(study$power, study$power$calibration)
  expect_setequal(rows$empirical$test, c("rayleigh", "by_hand", "rayleigh.test", "my_test"))
  expect_length(unique(rows$empirical$power), 1)
  expect_equal(unique(study$comparisons$reference), "by_hand")
  asymptotic <- stats::setNames(rows$asymptotic$power, rows$asymptotic$test)
  expect_equal(asymptotic[["by_hand"]], asymptotic[["rayleigh"]])
})

test_that("the workers have this session's libraries and working directory", {
  small_study()
  folder <- normalizePath(withr::local_tempdir())
  withr::local_libpaths(folder, "prefix")
  withr::local_dir(folder)
  checks <- function(x) if (.libPaths()[1] == folder && getwd() == folder) sum(cos(x))
  expect_equal(small_study(tests = checks)$power$failures, c(0, 0))
})

test_that("a data frame has a cell in each row, and a circular object its units", {
  skip_if_not_installed("circular")
  cells <- data.frame(kappa = c(1, 2), n = c(10, 20))
  cells$mu <- circular::circular(c(6, 6), units = "hours")
  rows <- small_study(grid = cells, calibrations = "empirical")$power
  expect_equal(rows[c("kappa", "n", "mu")], data.frame(cells[1:2], mu = pi / 2))
  expect_identical(circpower:::as_typed(seq(-0.3, 0.3, 0.1)), (-3:3) / 10)
})

test_that("a faulty study is refused", {
  refused <- function(code, message) expect_error(code, message, class = "circpower_refusal")
  refused(small_study(grid = list(kapa = 1, n = 10)), "kappa")
  refused(small_study(grid = list(kappa = NA, n = 10)), "not empty or NA")
  refused(small_study(grid = c(1, 2)), "grid must be a named list")
  refused(small_study(tests = list(a = sum, a = max)), "Two different functions")
  refused(small_study(tests = list(`my test` = sum)), "label")
  refused(small_study(solve_for = "kappa"), "needs the power")
  refused(small_study(master = "local[1]", spark_home = withr::local_tempdir()), "spark_home")
})

test_that("a study is solved, drawn, reported and shown in notebooks", {
  withr::local_pdf(NULL)
  solved <- small_study(grid = list(kappa = c(1, 2)), power = 0.8, calibrations = "asymptotic")
  # The noncentral chi-square gives n = 24 at kappa = 1.
  expect_true(solved$solutions$n[1] %in% 17:31)
  expect_equal(plot(solved)$n, solved$solutions$n)

  study <- small_study(name = "<b>")
  expect_equal(plot(study, calibration = "asymptotic")$calibration, rep("asymptotic", 2))
  expect_error(plot(study, along = "rho"), "mu, kappa, n", class = "circpower_refusal")
  expect_output(print(study), "rayleigh")
  expect_match(readLines(report(study)), "&lt;b&gt;", all = FALSE)
  expect_match(toLatex(study), "begin{tabular}", fixed = TRUE, all = FALSE)
  skip_if_not_installed("knitr")
  expect_match(knitr::knit_print(study), "\\|rayleigh *\\|empirical")
  skip_if_not_installed("repr")
  expect_match(repr::repr_html(study), "<td>rayleigh</td>")
})
