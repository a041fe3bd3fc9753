# A study's tables in knitted documents and in Jupyter.

shown_columns <- list(
  power = c("test", "calibration", "alpha", "power", "mcse", "actual_size", "size_verdict"),
  solutions = c(
    "test", "calibration", "alpha", "status", "power", "solution_low", "solution_high",
    "size_verdict"
  ),
  comparisons = c("test", "calibration", "alpha", "reference", "difference", "ci_low", "ci_high"),
  estimation = c("estimator", "quantity", "bias", "mse", "coverage")
)

most_shown_rows <- 100

# The columns that name a row's cell come before those of its test or estimator.
cell_columns <- function(table) {
  names(table)[seq_len(min(match(c("test", "estimator"), names(table)), na.rm = TRUE) - 1)]
}

varying <- function(table, columns) {
  Filter(function(column) length(unique(table[[column]])) > 1, columns)
}

shown_tables <- function(study) {
  present <- Filter(function(name) NROW(study[[name]]) > 0, names(shown_columns))
  lapply(stats::setNames(nm = present), function(name) {
    table <- study[[name]]
    cell <- cell_columns(table)
    solved <- study$manifest$study$solve$column
    cell <- intersect(cell, c(varying(table, cell), solved, "n"))
    shown <- utils::head(table[c(cell, shown_columns[[name]])], most_shown_rows)
    shown[] <- lapply(shown, function(values) {
      if (is.numeric(values) && any(values %% 1 != 0, na.rm = TRUE)) signif(values, 3) else values
    })
    cut <- if (nrow(table) > nrow(shown)) sprintf(": %d of its %d rows", nrow(shown), nrow(table))
    list(rows = shown, caption = paste0(sprintf("The table '%s'", name), cut))
  })
}

#' @exportS3Method knitr::knit_print
knit_print.power_study <- function(x, ...) { # nolint: object_name_linter.
  tables <- vapply(shown_tables(x), function(table) {
    paste(knitr::kable(table$rows, caption = table$caption), collapse = "\n")
  }, "")
  sentences <- gsub("([][\\\\`*_{}<>#$^~&@|])", "\\\\\\1", c(x$warnings, x$findings))
  knitr::asis_output(paste(c("", tables, sentences, ""), collapse = "\n\n"))
}

#' @exportS3Method repr::repr_html
repr_html.power_study <- function(obj, ...) { # nolint: object_name_linter.
  paragraphs <- function(text) {
    sprintf("<p>%s</p>", gsub("<", "&lt;", gsub("&", "&amp;", text, fixed = TRUE), fixed = TRUE))
  }
  tables <- lapply(shown_tables(obj), function(table) {
    c(paragraphs(table$caption), repr::repr_html(table$rows, rows = most_shown_rows))
  })
  paste(c(unlist(tables), paragraphs(c(obj$warnings, obj$findings))), collapse = "\n")
}
