#' Fit a model to angles
#'
#' Fits a distribution to one angle, to two angles, or to an angle and a number. The result prints
#' the verdict of [circ_test()], the estimates and what each of them means. Fit groups one at a
#' time, as with `tapply(x, groups, circ_fit, simplify = FALSE)`.
#'
#' @inheritParams circ_test
#' @inheritSection circ_test Units
#' @param model A name from [components], or `"auto"` for the model with the best AIC. For one angle
#'   it is a family, by default `"von_mises"`. The default for two angles is `"bvm"`, and
#'   `"cylinder"` is for an angle and a number.
#' @param method For `"bvm"`: `"mle"`, `"two_stage"` or `"kernel"`.
#' @param binding For `"bvm"`: `"von_mises"`, or `"uniform"` for independent angles.
#' @param lambda For `"functional"`: the concentration of the errors of `y` over that of `x`.
#' @param kappa_solver For `"functional"`: `"exact"`, `"dobson"` or `"cubic"`.
#'
#' @return An object of class `circ_fit`, for `coef()`, `confint()`, `logLik()`, `AIC()`, `nobs()`
#' and [report()]. It has these components:
#' \item{estimates}{A data frame with each parameter's estimate, standard error, 95% interval and
#'   meaning. Directions are in the units of their data. An interval that runs through 0 starts
#'   above its end.}
#' \item{model, verdict, conclusion}{The model's name, and the verdict as from [circ_test()].}
#' \item{details}{All that the engine found, as a list. Its angles are in radians.}
#'
#' The log-likelihood is that of densities per radian, whatever the units.
#'
#' @examples
#' direction <- c(250, 210, 250, 90, 210, 210, 350, 340, 30, 210, 210, 120, 150, 290, 40, 180)
#' temperature <- c(52, 41, 41, 31, 53, 47, 43, 43, 41, 46, 48, 35, 39, 45, 36, 44)
#' fit <- circ_fit(direction, temperature, units = "degrees", model = "cylinder")
#' coef(fit)
#' confint(fit)
#' logLik(fit)
#' @export
circ_fit <- function(x, y = NULL, units = NULL, period = NULL, model = NULL, method = NULL,
                     binding = NULL, lambda = NULL, kappa_solver = NULL, test = NULL, rows = NULL,
                     within = NULL, between = NULL, counts = NULL, time = NULL, missing = NULL,
                     rounding = NULL, q = NULL, resamples = NULL, seed = NULL) {
  call <- match.call()
  question <- analysis_request("fit", arguments_of(circ_fit, environment()), call, parent.frame())
  answer <- ask_for_verdict(question, call)
  json <- answer$json
  structure(
    list(
      estimates = estimates_table(json), model = json$model, verdict = json$verdict,
      conclusion = json$conclusion, details = json, text = answer$text, question = question
    ),
    class = "circ_fit"
  )
}

# The JSON has constants, such as the sign q, among its estimates. They have no standard error.
estimates_table <- function(json) {
  parameters <- names(json$estimates)
  scale <- numbers_of(json$scales[parameters])
  scale[is.na(scale)] <- 1
  ends <- vapply(parameters, function(name) interval_of(json$intervals[[name]]), numeric(2))
  meanings <- vapply(parameters, function(name) c(json$meanings[[name]], NA_character_)[1], "")
  data.frame(
    estimate = scale * numbers_of(json$estimates),
    std_error = scale * numbers_of(json$standard_errors[parameters]),
    ci_low = scale * ends[1, ], ci_high = scale * ends[2, ], meaning = meanings,
    row.names = parameters
  )
}

#' @export
print.circ_fit <- function(x, ...) print_text(x)

#' @importFrom stats coef
#' @export
coef.circ_fit <- function(object, ...) {
  stats::setNames(object$estimates$estimate, rownames(object$estimates))
}

#' @importFrom stats confint
#' @export
confint.circ_fit <- function(object, parm, level = 0.95, ...) {
  if (!isTRUE(all.equal(level, 0.95))) refuse("A fit has only 95% intervals.", sys.call())
  ends <- as.matrix(object$estimates[c("ci_low", "ci_high")])
  colnames(ends) <- c("2.5 %", "97.5 %")
  if (missing(parm)) ends else ends[parm, , drop = FALSE]
}

#' @importFrom stats logLik
#' @export
logLik.circ_fit <- function(object, ...) {
  json <- object$details
  value <- if (isTRUE(json$unbounded)) Inf else number_of(json$log_likelihood)
  structure(value, df = number_of(json[["parameters"]]), nobs = json$n, class = "logLik")
}

#' @importFrom stats nobs
#' @export
nobs.circ_fit <- function(object, ...) object$details$n
