# R's vectors as the protocol's columns.

column_roles <- c(
  x = "columns", y = "columns", groups = "groups", within = "within", between = "between",
  counts = "counts", time = "time"
)

# The columns among a function's arguments, each named as the caller wrote it.
data_columns <- function(arguments, call) {
  given <- without_nulls(arguments[intersect(names(column_roles), names(arguments))])
  # The engine advises "none" to settle a doubt. That is an option, and no column.
  given <- Filter(function(values) !identical(values, "none"), given)
  if (is.null(given$x) && length(given) > 0) refuse("x is missing, or is NULL.", call)
  for (argument in names(given)) check_column(given, argument, call)
  check_rotations(given$x, given$y, call)
  columns <- lapply(names(given), function(argument) {
    role <- column_roles[[argument]]
    about <- list(name = written_name(call[[argument]], argument), role = role)
    c(about, column_values(given[[argument]], role))
  })
  stats::setNames(columns, names(given))
}

written_name <- function(expression, otherwise) {
  text <- if (is.language(expression)) deparse1(expression) else otherwise
  if (nchar(text) > 60 || grepl("^\\.\\.[0-9]", text)) otherwise else text
}

check_column <- function(given, argument, call) {
  values <- given[[argument]]
  if (inherits(values, "formula")) {
    refuse("Give vectors and no formula, as in circ_test(heading, groups = treatment).", call)
  }
  is_vector <- is.atomic(values) && !is.complex(values) && !is.raw(values) && NCOL(values) == 1
  if (!is_vector && !inherits(values, "POSIXlt")) {
    refuse(sprintf(
      "%s must be a vector with a value for each row, but it is of class %s.",
      argument, setdiff(class(values), "circular")[1]
    ), call)
  }
  if (length(values) != length(given$x)) {
    refuse(sprintf(
      "x has %d values and %s has %d, but they must have one for each row.%s",
      length(given$x), argument, length(values),
      if (argument == "y") " To compare two samples, join them in x and give groups." else ""
    ), call)
  }
}

# The numbers go as they are, so every direction comes back with the user's own zero and rotation.
column_values <- function(values, role) {
  if (inherits(values, "POSIXt")) {
    # A time of day is the one on the user's clock, but the order of rows is that of UTC.
    if (role == "time") values <- as.POSIXlt(as.POSIXct(values), tz = "UTC")
    list(values = I(format(values, "%Y-%m-%dT%H:%M:%S")))
  } else if (inherits(values, "Date")) {
    list(values = I(format(values, if (role == "time") "%Y-%m-%dT00:00:00" else "%Y-%m-%d")))
  } else if (inherits(values, "difftime") && role == "columns") {
    list(values = I(as.double(values, units = "hours")), unit = "hours")
  } else if (is.numeric(values)) {
    unit <- if (role == "columns") convention(values)$units
    without_nulls(list(values = I(as.double(values)), unit = unit))
  } else {
    list(values = I(as.character(values)))
  }
}

# What an object of the package circular knows about itself, or NULL.
convention <- function(values) attr(values, "circularp", exact = TRUE)

full_turn <- c(radians = 2 * pi, degrees = 360, hours = 24)

check_rotations <- function(x, y, call) {
  directions <- Filter(function(angle) convention(angle)$units != "hours", circular_only(x, y))
  if (length(unique(lapply(directions, function(angle) convention(angle)$rotation))) == 2) {
    warn_of_doubt(paste(
      "One of x and y is measured clockwise and the other anticlockwise. The results describe",
      "their numbers, so a positive correlation means that the directions turn against each other.",
      "circular::conversion.circular() can give both the same rotation."
    ), call)
  }
}

circular_only <- function(...) Filter(function(values) !is.null(convention(values)), list(...))

# The period of circular objects that are axes, or NULL if the engine needs none.
period_of_axes <- function(x, y, model, call) {
  angles <- without_nulls(if (identical(model, "cylinder")) list(x) else list(x, y))
  conventions <- lapply(angles, convention)
  if (any(vapply(conventions, function(one) identical(one$template, "clock12"), NA))) {
    refuse(paste(
      "Times with the template clock12 may repeat after 12 hours or after 24.",
      "Give period = 12 or period = 24."
    ), call)
  }
  axial <- vapply(conventions, function(one) identical(one$modulo, "pi"), NA)
  if (!any(axial)) return(NULL)
  if (any(vapply(conventions, is.null, NA))) {
    refuse(paste(
      "One of x and y holds axes, and the other is not a circular object. Make it one, or give",
      "a period for each, as in period = c(180, 360). If y is a number, give model = \"cylinder\"."
    ), call)
  }
  unname(full_turn[vapply(conventions, `[[`, "", "units")] / ifelse(axial, 2, 1))
}
