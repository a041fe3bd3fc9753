#' Compare the power of tests by simulation
#'
#' Draws samples from each cell of a grid, and counts how often each test rejects. All tests see
#' the same samples. With `power`, it finds the smallest sample size or effect that reaches that
#' power.
#'
#' The results depend on `seed` alone: not on R's random numbers, nor on the number of cores. An
#' interrupt stops the work. If you gave `out`, the same call then goes on from where it was, and a
#' call with more cells, tests or replicates computes only what is new.
#'
#' @section Spark:
#' A study runs on all local cores and needs only Java. It needs Spark if you give `master` or
#' `parquet`, or if `out` has a scheme such as `hdfs://`. Spark is looked for in `spark_home`, then
#' in the variable `SPARK_HOME`, and then on the `PATH`. To run your own functions, the executors
#' need the same version of R and your packages, but not this package.
#'
#' @param model The name of a model from [components], or [your own function][own_functions]. The
#'   default is `"bvm"`.
#' @param grid A named list of values for the model's parameters and the sample size `n`. The cells
#'   are all their combinations. Angles are radians, words such as `"90deg"`, or `circular` objects.
#'   `correlation` may stand in for a model's dependence parameter, and `rounding` rounds the
#'   angles. For other sets of cells give a list of such lists, each of which may have its own
#'   `model`, or a data frame with a row for each cell.
#' @param tests Names from [components] and [your own functions][own_functions], as in
#'   `list("r2_abs", mine = f)`.
#' @param replicates The number of samples from each cell, 10,000 by default.
#' @param alpha One or more levels, 0.05 by default.
#' @param seed A whole number, 1 by default.
#' @param null_replicates The number of samples under the null hypothesis, which give the critical
#'   values and the actual sizes. The default is 100,000.
#' @param calibrations Where the critical values come from: any of `"empirical"`, `"permutation"`,
#'   `"asymptotic"`, `"exact"` and `"published"`. By default all but `"permutation"`.
#' @param permutations The number of permutations of each sample, 999 by default.
#' @param precision A Monte Carlo standard error at which each cell stops. The numbers of replicates
#'   are then upper limits.
#' @param compare The name of one of the tests, to get the table `comparisons`.
#' @param estimators Names from [components], to get the table `estimation`.
#' @param keep How many replicates of each cell to store, with every test's statistic.
#' @param name The title of the report.
#' @param power A power to solve for, such as 0.8.
#' @param solve_for With `power`: `"n"`, the default, or the name of a dependence parameter.
#' @param out A directory for the results and the checkpoints. By default nothing is kept on disk.
#' @param overwrite Whether to start afresh, even if `out` holds another study.
#' @param master A Spark master, such as `"spark://host:7077"` or `"yarn"`.
#' @param parquet Whether to write the tables in `out` as Parquet too.
#' @param spark_home A Spark installation, or an unpacked circpower archive.
#' @param script_timeout The seconds that one call of your function may take, 60 by default.
#' @param rscript The program that runs your functions, if the executors have R in another place
#'   than this session.
#'
#' @return A list of class `power_study`, for [plot()][plot.power_study], [report()] and
#' `toLatex()`. It has those of these data frames that apply. Their angles are in radians, and their
#' intervals are of 95%.
#' \item{power}{A row for each cell, test, calibration and level, with the `power` and its Monte
#'   Carlo error `mcse`. `actual_size` is how often the test rejects a true null. Do not use a power
#'   whose `size_verdict` is `"liberal"`.}
#' \item{solutions}{With `power`: the answers, with their intervals.}
#' \item{comparisons}{With `compare`: the other tests' power less that of this one.}
#' \item{estimation}{With `estimators`: bias, mean squared error and coverage.}
#' \item{critical_values, curves, null_quantiles, replicates}{The critical values, the rejection
#'   rates at many levels, and what `keep` asked for.}
#'
#' `findings` has the conclusions in sentences, and `manifest` the study's settings and versions.
#'
#' @examples
#' study <- power_study(
#'   model = "one_angle", grid = list(kappa = c(0, 0.5, 1), n = 30),
#'   tests = c("rayleigh", "kuiper"), replicates = 1000, null_replicates = 2000
#' )
#' study$power[c("kappa", "test", "calibration", "power", "mcse")]
#'
#' solved <- power_study(
#'   model = "one_angle", grid = list(kappa = 1), tests = "rayleigh", power = 0.8,
#'   replicates = 1000, null_replicates = 2000
#' )
#' solved$solutions[c("calibration", "n", "solution_low", "solution_high")]
#' @export
power_study <- function(model = NULL, grid, tests = NULL, replicates = NULL, alpha = NULL,
                        seed = NULL, null_replicates = NULL, calibrations = NULL,
                        permutations = NULL, precision = NULL, compare = NULL, estimators = NULL,
                        keep = NULL, name = NULL, power = NULL, solve_for = NULL, out = NULL,
                        overwrite = FALSE, master = NULL, parquet = FALSE, spark_home = NULL,
                        script_timeout = NULL, rscript = NULL) {
  call <- match.call()
  registry <- function_registry(call, parent.frame())
  name_model <- function(model) register(registry, model, "my_model")
  if (is.null(power) && !is.null(solve_for)) refuse("solve_for needs the power to reach.", call)
  keys <- without_nulls(list(
    name = name, seed = seed, model = name_model(model),
    tests = register(registry, tests, "my_test"), estimators = estimators, alpha = alpha,
    replicates = replicates, null_replicates = null_replicates, precision = precision,
    calibrations = calibrations, permutations = permutations,
    compare = register(registry, compare, "my_test"), keep = keep
  ))
  options <- without_nulls(list(
    power = power, `for` = solve_for, out = expanded(out), overwrite = overwrite, master = master,
    script_timeout = script_timeout, rscript = expanded(rscript)
  ))
  for (key in names(c(keys, options))) check_option(c(keys, options)[[key]], key, call)
  request <- list(
    command = if (is.null(power)) "run" else "solve",
    study = c(keys, list(grid = grid_blocks(grid, name_model, call))),
    options = options, parquet = parquet, spark_home = expanded(spark_home)
  )
  answer <- ask_with_functions(without_nulls(request), registry$functions, call)
  json <- answer$json
  about <- list(
    findings = as.character(json$findings), warnings = as.character(json$warnings),
    directory = json$directory, manifest = json$manifest, text = answer$text,
    page = answer$report$page, latex = answer$report$latex
  )
  structure(c(lapply(json$tables, table_of), about), class = "power_study")
}

# Java does not know what ~ means.
expanded <- function(path) if (is.character(path)) path.expand(path) else path

#' @export
print.power_study <- function(x, ...) print_text(x)

#' @importFrom utils toLatex
#' @export
toLatex.power_study <- function(object, ...) {
  structure(strsplit(object$latex, "\n", fixed = TRUE)[[1]], class = "Latex")
}
