# What circ_test(), circ_fit() and sample_size() share: their request, and their verdict.

# The values of a function's arguments. mget() would hide that one without a default is missing.
arguments_of <- function(f, frame) {
  lapply(stats::setNames(nm = names(formals(f))), get, envir = frame)
}

# Every argument that is not a column is the command's option of the same name.
analysis_request <- function(command, arguments, call, caller) {
  if (identical(arguments$model, "cylinder") && inherits(arguments[["y"]], "difftime")) {
    arguments$y <- as.double(arguments$y)
  }
  columns <- data_columns(arguments, call)
  options <- arguments[setdiff(names(arguments), names(columns))]
  if (is.null(options$period)) {
    options$period <- period_of_axes(arguments$x, arguments[["y"]], options$model, call)
  }
  registry <- function_registry(call, caller)
  options$test <- register(registry, options$test, "my_test")
  options$model <- register(registry, options$model, "my_model")
  options <- without_nulls(options)
  for (name in names(options)) check_option(options[[name]], name, call)
  request <- list(command = command, options = options)
  if (length(columns) > 0) request$data <- unname(columns)
  list(request = request, functions = registry$functions)
}

# The engine would take NA or FALSE for an option that was left out.
check_option <- function(value, name, call) {
  if (!is.atomic(unlist(value)) || length(value) == 0 || anyNA(value, recursive = TRUE)) {
    refuse(sprintf("%s must be a number or a word, and not empty or NA.", name), call)
  }
}

# An undecided verdict always warns, so that a script cannot pass over it.
ask_for_verdict <- function(question, call) {
  answer <- ask_with_functions(question$request, question$functions, call)
  if (identical(answer$json$verdict, "undecided") && length(answer$doubts) == 0) {
    warn_of_doubt(answer$json$conclusion, call)
  }
  answer
}

print_paragraphs <- function(paragraphs) {
  for (paragraph in paragraphs) writeLines(c(strwrap(paragraph), ""))
}

print_text <- function(x) {
  writeLines(trimws(x$text, "right"))
  invisible(x)
}
