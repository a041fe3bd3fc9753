# The errors and warnings that callers can catch by class.

fail <- function(message, call = NULL, class = character()) {
  stop(errorCondition(message, class = c(class, "circpower_error"), call = call))
}

refuse <- function(message, call = NULL) fail(message, call, "circpower_refusal")

warn_of_doubt <- function(message, call) {
  warning(warningCondition(message, class = "circpower_doubt", call = call))
}
