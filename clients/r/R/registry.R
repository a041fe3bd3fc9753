# Collects the functions among a call's tests and models, and gives each the name that the tables
# will show: its name in its list, or else that by which the call refers to it.
function_registry <- function(call, caller) {
  list2env(list(call = call, caller = caller, functions = list()), parent = emptyenv())
}

# The names of tests or models, each of which is a name already or a function.
register <- function(registry, components, otherwise) {
  if (is.null(components)) return(NULL)
  components <- if (is.function(components)) list(components) else as.list(components)
  given <- if (is.null(names(components))) character(length(components)) else names(components)
  vapply(seq_along(components), function(i) {
    one <- components[[i]]
    if (is.function(one)) {
      name <- if (nzchar(given[i])) given[i] else unlisted_name(registry, one, otherwise)
      return(register_function(registry, one, name))
    }
    if (!is.character(one) || length(one) != 1 || is.na(one)) {
      refuse("A test or a model must be one name or a function.", registry$call)
    }
    one
  }, "")
}

register_function <- function(registry, f, name) {
  if (!grepl(name_pattern, name, perl = TRUE)) {
    refuse(sprintf(paste(
      "The name '%s' must start with a letter, and have only letters, digits, '_' and '.'.",
      "For another name in the report, give the function the attribute \"label\"."
    ), name), registry$call)
  }
  if (name %in% names(registry$functions) && !identical(registry$functions[[name]], f)) {
    refuse(sprintf("Two different functions have the name '%s'.", name), registry$call)
  }
  registry$functions[[name]] <- f
  name
}

unlisted_name <- function(registry, f, otherwise) {
  known <- registry$functions
  c(
    names(Filter(function(other) identical(other, f), known)),
    name_in_code(f, registry$call, registry$caller),
    utils::tail(make.unique(c(names(known), otherwise), sep = "_"), 1)
  )[1]
}

name_pattern <- "^[A-Za-z][A-Za-z0-9_.]*$"

name_in_code <- function(f, code, caller) {
  is_reference <- is.symbol(code) || (is.call(code) && identical(code[[1]], quote(`::`)))
  if (is_reference) {
    name <- as.character(if (is.symbol(code)) code else code[[3]])
    value <- tryCatch(eval(code, caller), error = function(error) NULL)
    return(if (grepl(name_pattern, name, perl = TRUE) && identical(value, f)) name)
  }
  if (!is.call(code) || identical(code[[1]], quote(`function`))) return(NULL)
  unlist(lapply(as.list(code)[-1], name_in_code, f = f, caller = caller))[1]
}
