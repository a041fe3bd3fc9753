designs <- list(
  `one angle` = list(
    data = data.frame(x = heading), flags = NULL, arguments = list(heading),
    model = "one_angle", grid = list(kappa = seq(0.1, 0.3, 0.1), n = 15), test = "kuiper",
    yaml = "{kappa: [0.1, 0.2, 0.3], n: 15}", own = "function(x) Mod(sum(exp(1i * k * x)))"
  ),
  groups = list(
    data = data.frame(x = heading, groups = treatment), flags = c("--groups", "groups"),
    arguments = list(heading, groups = treatment),
    model = "two_groups", grid = list(kappa1 = 2, kappa2 = 2, mu2 = "45deg", n = 16),
    test = "watson_u2", yaml = "{kappa1: 2, kappa2: 2, mu2: 45deg, n: 16}",
    own = "function(x, group) abs(diff(tapply(sin(k * x), group, mean)))"
  ),
  `two angles` = list(
    data = data.frame(x = six_am, y = noon), flags = NULL, arguments = list(six_am, noon),
    model = "bvm", grid = list(kappa1 = 1, kappa2 = 2, kappa12 = 0.6, mu1 = pi / 2, n = 20),
    test = "r2_abs", yaml = "{kappa1: 1, kappa2: 2, kappa12: 0.6, mu1: pi/2, n: 20}",
    own = "function(x, y) Mod(sum(exp(1i * k * (x - y))))"
  ),
  `an angle and a number` = list(
    data = data.frame(x = six_am, y = speed), flags = c("--model", "cylinder"),
    arguments = list(six_am, speed, model = "cylinder"),
    model = "cylinder", grid = list(kappa = 1, rho1 = 0.4, n = 20), test = "lrt_cylinder",
    yaml = "{kappa: 1, rho1: 0.4, n: 20}", own = "function(x, y) cor.test(cos(k * x), y)"
  )
)

for (name in names(designs)) {
  design <- designs[[name]]
  flags <- c(design$flags, "--units", "degrees", "--resamples", "199")
  arguments <- c(design$arguments, units = "degrees", resamples = 199)
  script <- c(sprintf("mine <- (function(k) %s)(2)", design$own))

  test_that(paste("a test of", name, "has the command line's digits, beside a closure"), {
    file <- withr::local_tempfile(lines = script, fileext = ".R")
    expected <- command_json("test", design$data, flags, "--scripts", file, "--test", "mine")
    own <- list(test = list(mine = typed(script)), all_tests = TRUE)
    expect_identical(comparable(do.call(circ_test, c(arguments, own))$details), expected)
  })

  test_that(paste("a study of", name, "has the command line's digits, with a closure"), {
    yaml <- sprintf(
      "{model: %s, grid: %s, tests: [%s, mine], replicates: 200, null_replicates: 400, seed: 7}",
      design$model, design$yaml, design$test
    )
    expected <- command_table("run", yaml, "power", script = script)
    tests <- list(design$test, mine = typed(script))
    expect_identical(small_study(design$model, design$grid, tests, seed = 7)$power, expected)
  })
}

test_that("a fit has the command line's digits", {
  for (design in designs[names(designs) != "groups"]) {
    flags <- c(design$flags, "--units", "degrees", "--resamples", "99")
    expected <- command_json("fit", design$data, flags)
    fit <- do.call(circ_fit, c(design$arguments, units = "degrees", resamples = 99))
    expect_identical(comparable(fit$details), expected)
  }
})

test_that("a sample size has the command line's digits", {
  expect_same <- function(flags, ...) {
    expected <- command_json("sample-size", NULL, flags)
    expect_identical(comparable(sample_size(...)$details), expected)
  }
  expect_same(c("--resultant=0.6", "--test=rayleigh"), resultant = 0.6, test = "rayleigh")
  expect_same(
    c("--shift=60deg", "--set=kappa=4", "--n=12"),
    shift = 60, units = "degrees", set = list(kappa = 4), n = 12
  )
  expect_same(c("--correlation=0.7", "--test=r2_abs"), correlation = 0.7, test = "r2_abs")
  expect_same(
    c("--correlation=0.7", "--model=cylinder", "--test=lrt_cylinder"),
    correlation = 0.7, model = "cylinder", test = "lrt_cylinder"
  )
})

test_that("separate executors give the local digits, for closures as a test and a model", {
  spark <- checkout("jobs", "target", "spark")
  withr::local_envvar(SPARK_LOCAL_IP = "127.0.0.1", SPARK_LOCAL_HOSTNAME = "127.0.0.1")
  own <- typed("
    k <- 2
    list(
      model = list(axes = function(n, sd) rnorm(n, sd = sd) + 2 * pi / k * sample(k, n, TRUE)),
      tests = list('pycke', mine = function(x) Mod(sum(exp(1i * k * x))))
    )
  ")
  run <- function(...) small_study(own$model, list(sd = 0.7, n = 15), own$tests, ...)$power
  expect_identical(run(master = "local-cluster[2,1,1024]", spark_home = spark), run())
})
