# Between R's values and the protocol's JSON. jsonlite would round numbers, and would write an
# infinite one as if it were missing.

to_json <- function(value) {
  as.character(jsonlite::toJSON(
    with_exact_numbers(value),
    auto_unbox = TRUE, json_verbatim = TRUE, null = "null", na = "null"
  ))
}

# A vector of length 1 becomes one value, unless it is marked with I().
with_exact_numbers <- function(value) {
  if (is.list(value)) return(lapply(value, with_exact_numbers))
  if (!is.numeric(value)) return(value)
  text <- paste(number_texts(as.double(value)), collapse = ",")
  if (length(value) != 1 || inherits(value, "AsIs")) text <- paste0("[", text, "]")
  structure(text, class = "json")
}

# A number that was typed with few digits is sent as it was typed.
number_texts <- function(numbers) {
  texts <- rep("null", length(numbers))
  finite <- which(is.finite(numbers))
  texts[finite] <- sprintf("%.15g", numbers[finite])
  longer <- finite[as.double(texts[finite]) != numbers[finite]]
  texts[longer] <- sprintf("%.17g", numbers[longer])
  texts[numbers %in% Inf] <- "\"Infinity\""
  texts[numbers %in% -Inf] <- "\"-Infinity\""
  texts
}

# An array or an object of numbers, with NA for null.
numbers_of <- function(values) {
  vapply(values, function(value) if (is.null(value)) NA_real_ else as.double(value), 0)
}

number_of <- function(value) numbers_of(list(value))

interval_of <- function(ends) if (is.null(ends)) c(NA_real_, NA_real_) else numbers_of(ends)

# Whole numbers stay doubles, since a count of replicates can pass R's largest integer.
table_of <- function(columns) {
  values <- lapply(columns, function(column) {
    if (column$type != "text") return(numbers_of(column$values))
    vapply(column$values, function(value) if (is.null(value)) NA_character_ else value, "")
  })
  list2DF(stats::setNames(values, vapply(columns, `[[`, "", "name")))
}

without_nulls <- function(values) Filter(Negate(is.null), values)
