# A study's grid, from R's lists and data frames.

# name_model gives the name of a model, which may be a function.
grid_blocks <- function(grid, name_model, call) {
  blocks <- if (is.data.frame(grid)) {
    lapply(seq_len(nrow(grid)), function(row) lapply(grid, `[`, row))
  } else if (is.null(names(grid))) {
    grid
  } else {
    list(grid)
  }
  lapply(unname(blocks), function(block) {
    if (!is.list(block) || is.null(names(block)) || !all(nzchar(names(block)))) {
      refuse("grid must be a named list, as list(kappa = 1:3, n = 30), or a list of them.", call)
    }
    if (anyDuplicated(names(block)) > 0) {
      refuse(sprintf("grid has '%s' twice.", names(block)[anyDuplicated(names(block))]), call)
    }
    Map(
      function(values, key) if (key == "model") name_model(values) else grid_values(values, call),
      block, names(block)
    )
  })
}

grid_values <- function(values, call) {
  if (is.list(values)) return(lapply(values, grid_values, call))
  if (!is.atomic(values) || length(values) == 0 || anyNA(values)) {
    refuse("A parameter's values must be numbers or words, and not empty or NA.", call)
  }
  if (is.logical(values)) return(tolower(values))
  if (!is.numeric(values)) return(as.character(values))
  numbers <- as_typed(as.double(values))
  if (is.null(convention(values))) numbers else angle_words(numbers, convention(values)$units)
}

# A cell's samples depend on its exact values, and seq(0, 1, 0.1) misses 0.3 by a rounding error.
as_typed <- function(numbers) {
  typed <- as.double(sprintf("%.12g", numbers))
  error <- 4 * .Machine$double.eps * pmax(abs(numbers), -min(numbers))
  typed[abs(numbers) < error] <- 0
  ifelse(is.finite(numbers) & abs(numbers - typed) <= error, typed, numbers)
}

angle_words <- function(numbers, units) {
  if (units == "radians") return(paste0(number_texts(numbers), "rad"))
  paste0(number_texts(numbers * (360 / full_turn[[units]])), "deg")
}
