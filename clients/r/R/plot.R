#' Plot a study
#'
#' Draws a line for each test, with its 95% Monte Carlo intervals, and a panel for each combination
#' of the other parameters. The lines show the power, or the answers of a study that was solved. A
#' cross marks a test that rejects too many true nulls. A study without tests shows its estimators'
#' mean squared errors.
#'
#' @param x The result of [power_study()].
#' @param along The column for the horizontal axis. By default it is each model's parameter with the
#'   most values.
#' @param calibration,alpha The calibration and the level to show, if the study has several. By
#'   default they are `"empirical"` and 0.05, or else the first.
#' @param ... Passed to [graphics::plot.default()] for each panel, such as `ylim`.
#' @return The rows that were drawn, invisibly.
#' @examples
#' study <- power_study(
#'   model = "one_angle", grid = list(kappa = seq(0, 1.5, 0.25), n = c(15, 30)),
#'   tests = c("rayleigh", "rao_spacing"), replicates = 1000, null_replicates = 2000
#' )
#' plot(study)
#' plot(study, along = "n")
#' @export
plot.power_study <- function(x, along = NULL, calibration = NULL, alpha = NULL, ...) {
  call <- sys.call()
  figure <- figure_of(x)
  rows <- rows_at(figure$rows, "calibration", calibration, "empirical", call)
  rows <- rows_at(rows, "alpha", alpha, 0.05, call)
  choices <- setdiff(cell_columns(rows), c("model", figure$y))
  if (!is.null(along) && !isTRUE(along %in% choices)) {
    refuse(paste0("along must be one of ", toString(choices), "."), call)
  }
  panels <- panels_of(rows, choices, along)
  if (length(panels) == 0) refuse("The study has no rows with a value to draw.", call)
  series <- unique(rows[[figure$series]])
  setting <- if (figure$series == "test") {
    sprintf("%s calibration, level %s", rows$calibration[1], format(rows$alpha[1]))
  }
  shape <- rev(grDevices::n2mfrow(min(length(panels), panels_on_a_page)))
  legend_rows <- ceiling(length(series) / legend_columns)
  before <- graphics::par(
    mfrow = shape, oma = c(legend_rows + 2, 0, 0, 0), mar = c(3.2, 3.2, 2, 0.8),
    mgp = c(1.9, 0.6, 0), cex = graphics::par("cex") * if (prod(shape) > 2) 0.75 else 1
  )
  on.exit(graphics::par(before))
  asked <- grDevices::devAskNewPage(length(panels) > prod(shape) && grDevices::dev.interactive())
  on.exit(grDevices::devAskNewPage(asked), add = TRUE)
  for (i in seq_along(panels)) {
    draw_panel(panels[[i]], figure, series, ...)
    if (i %% prod(shape) == 0 || i == length(panels)) draw_legend(series, setting)
  }
  invisible(rows)
}

panels_on_a_page <- 9
legend_columns <- 4

figure_of <- function(study) {
  if (NROW(study[["solutions"]]) > 0) {
    y <- study$manifest$study$solve$column
    list(rows = study$solutions, y = y, ends = c("solution_low", "solution_high"), series = "test")
  } else if (NROW(study[["power"]]) > 0) {
    list(rows = study$power, y = "power", ends = c("ci_low", "ci_high"), series = "test")
  } else {
    list(rows = study$estimation, y = "mse", ends = c("mse", "mse"), series = "estimator")
  }
}

rows_at <- function(rows, column, wanted, usual, call) {
  present <- unique(rows[[column]])
  if (is.null(present)) return(rows)
  if (is.null(wanted)) wanted <- if (usual %in% present) usual else present[1]
  if (!isTRUE(wanted %in% present)) {
    refuse(sprintf("%s must be one of those of the study: %s.", column, toString(present)), call)
  }
  rows[rows[[column]] == wanted, ]
}

# Each panel has its rows, the column along its axis, and a title with what sets it apart.
panels_of <- function(rows, choices, along) {
  in_order <- function(labels) factor(labels, unique(labels))
  panels <- lapply(split(rows, in_order(rows$model)), function(own) {
    has <- Filter(function(column) !anyNA(own[[column]]), choices)
    counts <- vapply(has, function(column) length(unique(own[[column]])), 0)
    axis <- if (is.null(along)) has[which.max(counts)] else intersect(along, has)
    if (length(axis) == 0) return(NULL)
    others <- setdiff(varying(own, c(has, intersect("quantity", names(own)))), axis)
    # A parameter that is tied to the one along the axis sets no panel apart.
    is_tied <- function(column) {
      counts[[axis]] > 1 && !anyDuplicated(unique(own[c(axis, column)])[[axis]])
    }
    others <- union(Filter(Negate(is_tied), others), if (counts["n"] %in% 1) varying(rows, "n"))
    settings <- lapply(others, function(column) {
      values <- own[[column]]
      paste(column, "=", if (is.numeric(values)) signif(values, 7) else values)
    })
    parts <- c(if (length(unique(rows$model)) > 1) list(own$model), settings)
    titles <- if (length(parts) > 0) do.call(paste, c(parts, sep = ", ")) else character(nrow(own))
    groups <- split(own, in_order(titles))
    Map(function(part, title) list(rows = part, axis = axis, title = title), groups, names(groups))
  })
  unlist(unname(panels), recursive = FALSE)
}

series_style <- function(index) {
  colours <- grDevices::palette.colors(NULL, "Okabe-Ito")[c(6, 7, 4, 8, 2, 3, 1, 9)]
  shapes <- c(16, 17, 15, 18, 1, 2, 0)
  list(
    col = colours[(index - 1) %% length(colours) + 1],
    pch = shapes[(index - 1) %% length(shapes) + 1]
  )
}

draw_panel <- function(panel, figure, series, ...) {
  rows <- panel$rows[order(panel$rows[[panel$axis]]), ]
  values <- rows[[panel$axis]]
  words <- if (is.character(values)) unique(values)
  x <- if (is.null(words)) values else match(values, words)
  y <- rows[[figure$y]]
  is_power <- figure$y == "power"
  frame <- list(
    x = range(x), y = range(0, if (is_power) 1, y, rows[[figure$ends[2]]], finite = TRUE),
    xlab = panel$axis, ylab = figure$y, main = panel$title, font.main = 1, cex.main = 1,
    type = "n", xaxt = if (is.null(words)) "s" else "n"
  )
  do.call(graphics::plot.default, utils::modifyList(frame, list(...)), quote = TRUE)
  if (!is.null(words)) graphics::axis(1, seq_along(words), words)
  if (is_power) graphics::abline(h = rows$alpha[1], lty = 3, col = "grey50")
  for (index in seq_along(series)) {
    own <- rows[[figure$series]] == series[index]
    style <- series_style(index)
    ends <- rows[own, figure$ends]
    graphics::segments(x[own], ends[[1]], x[own], ends[[2]], col = style$col)
    graphics::lines(x[own], y[own], type = "o", col = style$col, pch = style$pch)
  }
  liberal <- which(rows[["size_verdict"]] == "liberal")
  graphics::points(x[liberal], y[liberal], pch = 4, cex = 1.8)
}

draw_legend <- function(series, setting) {
  style <- series_style(seq_along(series))
  graphics::legend(
    graphics::grconvertX(0.5, "ndc"), graphics::grconvertY(0, "ndc"), paste0(series, "  "),
    col = style$col, pch = style$pch, lty = 1, title = setting, bty = "n",
    ncol = min(length(series), legend_columns), xjust = 0.5, yjust = 0, xpd = NA
  )
}
