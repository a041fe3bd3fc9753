#' Test angles for a preferred direction, a difference between groups, or an association
#'
#' The data say which question is asked:
#'
#' | Call | Question |
#' |---|---|
#' | `circ_test(x)` | Do the angles have a preferred direction? |
#' | `circ_test(x, groups = g)` | Do the groups differ? |
#' | `circ_test(x, y)` | Are the two angles associated? |
#' | `circ_test(x, y, model = "cylinder")` | Is the angle associated with the number `y`? |
#'
#' Unlike in [stats::t.test()], `x` and `y` are always pairs. To compare two samples, join them in
#' `x` and give `groups`.
#'
#' The p-value comes from resampling, so it holds for small samples and for rounded angles. It
#' depends on `seed`, and not on R's random numbers, which are left as they were.
#'
#' @section Units:
#' An object of the package \pkg{circular} brings its own units, and is taken for axes if its
#' `modulo` is `"pi"`. Directions in the results have its units, zero and sense of rotation. A
#' `Date` is a day of the year, and a `POSIXct` or a `difftime` is a time of day on its own clock.
#' Words such as `"NNE"` and `"06:30"` are read as what they say. Plain numbers need `units`, unless
#' several are beyond 24 and so are taken for degrees. Rows with an `NA` are left out.
#'
#' @section The verdict:
#' The verdict is `"significant"` or `"not_significant"` at the 5% level, or else `"undecided"`.
#' It is undecided if another plausible reading of the data could reverse it, as when the angles
#' may be axes or the rows may be a time series. A warning then names the argument that settles
#' the doubt, and `p.value` is `NA`.
#'
#' @param x Angles.
#' @param y A second angle for each row, or with `model = "cylinder"` a number.
#' @param groups The group of each row, such as a factor. The results list the groups in the order
#'   of their first rows.
#' @param units `"degrees"`, `"radians"`, `"hours"`, `"turns"`, `"months"`, `"day_of_year"` or
#'   `"hhmm"`. Give one for both angles, or one for each.
#' @param period The length of a cycle in those units, if it is not a full turn: 180 for axes in
#'   degrees. Give one for both angles, or one for each.
#' @param model `"cylinder"` if `y` is a number.
#' @param test The name of a test, such as `"rayleigh"`, or [your own function][own_functions].
#'   The default suits the question when little is known about the effect. [components] lists the
#'   names.
#' @param rows `"independent"` or `"series"`, if you know whether the rows are a time series.
#' @param within,between The subject of each row, if subjects were measured repeatedly. `within`
#'   compares rows of the same subject, and `between` makes one row of each subject's means.
#' @param counts How many times each row was observed, in a frequency table.
#' @param time The date or time of each row, in a time series.
#' @param missing Codes for a missing value, such as 999, or `"none"` if a value only looks like
#'   one.
#' @param rounding The step to which one angle was rounded, if its values do not show it.
#' @param q For likelihood ratios of two angles: 1 if they turn together, and -1 if they turn
#'   against each other. By default both are allowed for.
#' @param resamples The number of resamples, usually 9,999.
#' @param seed The seed of the resamples, 1 by default.
#' @param all_tests Whether to compute all the other tests too, for the component `tests`.
#'
#' @return An `htest`, as from [stats::t.test()]. Its `conf.int` belongs to the first of its
#' estimates, and is left out where it could not be trusted. It has these further components:
#' \item{verdict, conclusion}{The verdict as a word, and in sentences.}
#' \item{groups}{For one angle and for groups, a data frame of each group's size, mean direction
#'   with its 95% interval, and mean resultant length.}
#' \item{tests}{A data frame of each test's statistic and p-values.}
#' \item{details}{All that the engine found, as a list. Its angles are in radians.}
#'
#' `summary()` prints the engine's full account, with a sentence for a paper.
#'
#' @examples
#' six_am <- c(356, 97, 211, 232, 343, 292, 157, 302, 335, 302, 324, 85, 324, 340, 157, 238, 254)
#' noon <- c(119, 162, 221, 259, 270, 29, 97, 292, 40, 313, 94, 45, 47, 108, 221, 270, 119)
#' circ_test(six_am, noon, units = "degrees")
#'
#' heading <- c(12, 355, 41, 8, 330, 27, 19, 349, 75, 102, 58, 91, 130, 66, 84, 47)
#' treatment <- gl(2, 8, labels = c("control", "magnet"))
#' circ_test(heading[treatment == "control"], units = "degrees")
#' circ_test(heading, groups = treatment, units = "degrees")
#' @export
circ_test <- function(x, y = NULL, groups = NULL, units = NULL, period = NULL, model = NULL,
                      test = NULL, rows = NULL, within = NULL, between = NULL, counts = NULL,
                      time = NULL, missing = NULL, rounding = NULL, q = NULL, resamples = NULL,
                      seed = NULL, all_tests = FALSE) {
  call <- match.call()
  arguments <- arguments_of(circ_test, environment())
  arguments$all_tests <- NULL
  question <- analysis_request("test", c(arguments, only = !all_tests), call, parent.frame())
  as_htest(ask_for_verdict(question, call), question$request$data)
}

as_htest <- function(answer, columns) {
  json <- answer$json
  tests <- tests_table(json$tests)
  reported <- tests[match(json$default_test, tests$test), ]
  names_in <- function(role) unlist(lapply(columns, function(one) if (one$role == role) one$name))
  variables <- names_in("columns")
  groups <- names_in("groups")
  question <- if (length(variables) == 2) {
    c("independence", "the two are associated")
  } else if (length(groups) == 1) {
    c("equal distributions", "the groups differ")
  } else {
    c("uniformity", "the directions are not uniform")
  }
  result <- list(
    statistic = stats::setNames(reported$statistic, reported$test),
    parameter = c(n = as.double(json$n)),
    p.value = if (json$verdict == "undecided") NA_real_ else reported$p_value,
    alternative = question[2],
    method = sprintf("Circular test of %s (%s)", question[1], reported$test),
    data.name = paste(c(paste(variables, collapse = " and "), groups), collapse = " by ")
  )
  extras <- list(
    verdict = json$verdict, conclusion = json$conclusion, warnings = answer$remarks,
    tests = tests, details = json, text = answer$text
  )
  structure(c(result, effect_of(json), extras), class = c("circ_test", "htest"))
}

tests_table <- function(tests) {
  keys <- stats::setNames(nm = unique(unlist(lapply(tests, names))))
  numbers <- lapply(keys, function(key) unname(numbers_of(lapply(tests, `[[`, key))))
  list2DF(c(list(test = names(tests)), numbers))
}

# The estimates of an htest, and the interval of the first. Directions are in the data's units.
effect_of <- function(json) {
  if (is.null(json$groups)) {
    estimate <- c(correlation = number_of(json$correlation$estimate))
    return(with_interval(list(estimate = estimate), interval_of(json$correlation$interval), json))
  }
  scale <- json$columns[[1]]$period / (2 * pi)
  groups <- groups_table(json$groups, scale)
  if (nrow(groups) == 1) {
    estimate <- c(`mean direction` = groups$mean, `mean resultant length` = groups$resultant_length)
    interval <- c(groups$ci_low, groups$ci_high)
  } else {
    estimate <- stats::setNames(groups$mean, paste("mean in group", groups$group))
    interval <- scale * interval_of(json$difference$interval)
  }
  if (!is.null(json$difference)) {
    difference <- scale * number_of(json$difference$estimate)
    estimate <- c(stats::setNames(difference, paste(rev(groups$group), collapse = " - ")), estimate)
  }
  with_interval(list(estimate = estimate, groups = groups), interval, json)
}

groups_table <- function(groups, scale) {
  means <- lapply(groups, `[[`, "mean_direction")
  ends <- vapply(means, function(mean) interval_of(mean$interval), numeric(2))
  data.frame(
    group = vapply(groups, `[[`, "", "name"), n = numbers_of(lapply(groups, `[[`, "n")),
    mean = scale * numbers_of(lapply(means, `[[`, "estimate")),
    ci_low = scale * ends[1, ], ci_high = scale * ends[2, ],
    resultant_length = numbers_of(lapply(groups, `[[`, "resultant_length"))
  )
}

with_interval <- function(effect, interval, json) {
  if (anyNA(interval) || json$verdict == "undecided") return(effect)
  c(effect, list(conf.int = structure(interval, conf.level = 0.95)))
}

#' @export
print.circ_test <- function(x, ...) {
  if (x$verdict == "undecided") {
    cat("\n\t", x$method, "\n\ndata:  ", x$data.name, "\nverdict: undecided\n\n", sep = "")
  } else {
    NextMethod()
  }
  print_paragraphs(c(x$conclusion, sprintf("Note: %s", x$warnings)))
  invisible(x)
}

#' @export
summary.circ_test <- function(object, ...) {
  structure(object["text"], class = "summary.circ_test")
}

#' @export
print.summary.circ_test <- function(x, ...) print_text(x)
