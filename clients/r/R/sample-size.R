#' How large a sample is needed
#'
#' Finds by simulation the sample size at which [circ_test()] reaches a power. Give it either the
#' data of a pilot study, as for `circ_test()`, or one of `correlation`, `resultant` and `shift`.
#'
#' An effect of a given size can take many forms, and a small pilot can mislead. So there may be a
#' second, cautious answer, and the printed result says which of the two to plan for.
#'
#' @inheritParams circ_test
#' @inheritSection circ_test Units
#' @param x The angles of a pilot study.
#' @param correlation For two angles, Fisher and Lee's correlation. With `model = "cylinder"`, the
#'   circular-linear correlation.
#' @param resultant For one angle, its mean resultant length, between 0 and 1.
#' @param shift For two groups, the difference of their mean directions: a number with `units`, a
#'   `circular` object, or a word such as `"30deg"`.
#' @param power The power to reach.
#' @param alpha The level of the planned test.
#' @param n A sample size whose power you also want to know.
#' @param model `"cylinder"` for an angle and a number. Without a pilot, any name from [components].
#' @param set Without a pilot, a named list of the model's other parameters, such as
#'   `list(kappa = 2)`.
#' @param between The subject of each row of the pilot, to make one row of each subject's means.
#' @param seed The seed of the simulation, 1 by default.
#'
#' @return A list of class `sample_size`. What cannot be given is `NA`.
#' \item{n, n_cautious}{The two answers. For groups they are totals, and `n_per_group` divides `n`.}
#' \item{power_at_n, power_at_n_cautious}{The power at the `n` that you gave, under the assumptions
#'   of each answer.}
#' \item{power, alpha, test}{What was planned for.}
#' \item{conclusion}{The answer in sentences.}
#' \item{details}{All that the engine found, as a list.}
#'
#' @seealso [power_study()], which solves for n in any model and for several tests.
#' @examples
#' sample_size(resultant = 0.5, test = "rayleigh")
#' @export
sample_size <- function(x = NULL, y = NULL, groups = NULL, correlation = NULL, resultant = NULL,
                        shift = NULL, power = 0.8, alpha = 0.05, n = NULL, units = NULL,
                        period = NULL, model = NULL, set = NULL, test = NULL, rows = NULL,
                        between = NULL, counts = NULL, time = NULL, missing = NULL,
                        rounding = NULL, q = NULL, resamples = NULL, seed = NULL) {
  call <- match.call()
  arguments <- arguments_of(sample_size, environment())
  if (is.null(x)) {
    arguments$shift <- with_unit(shift, units, "shift", call)
    set <- c(as.list(set), rounding = with_unit(rounding, units, "rounding", call))
    arguments$rounding <- NULL
    if (is.numeric(shift) || is.numeric(rounding)) arguments$units <- NULL
  }
  if (length(set) > 0) arguments$set <- lapply(as.list(set), grid_values, call)
  question <- analysis_request("sample-size", arguments, call, parent.frame())
  answer <- ask_with_functions(question$request, question$functions, call)
  json <- answer$json
  keys <- c("n", "n_cautious", "power_at_n", "power_at_n_cautious", "power", "alpha")
  numbers <- lapply(stats::setNames(nm = keys), function(key) number_of(json[[key]]))
  numbers$n_per_group <- if (!is.null(json$n_per_group)) numbers_of(json$n_per_group)
  words <- list(test = json$test, conclusion = json$conclusion, details = json, text = answer$text)
  structure(c(numbers, words), class = "sample_size")
}

with_unit <- function(angle, units, argument, call) {
  if (!is.numeric(angle)) return(angle)
  units <- c(convention(angle)$units, units)[1]
  if (!isTRUE(units %in% names(full_turn))) {
    refuse(paste(argument, "needs units = \"degrees\", \"radians\" or \"hours\"."), call)
  }
  angle_words(as.double(angle), units)
}

#' @export
print.sample_size <- function(x, ...) print_text(x)
