#' Open or save the report of a study or a fit
#'
#' The report is one HTML page with the tables, the figures and the methods. It needs no other file.
#'
#' @param x The result of [power_study()] or [circ_fit()].
#' @param file Where to write the page. Without it, the page goes to a temporary file, which an
#'   interactive session opens in the browser.
#' @return The page's path, invisibly.
#' @examples
#' study <- power_study(
#'   model = "one_angle", grid = list(kappa = c(0, 1), n = 20), tests = "rayleigh",
#'   replicates = 1000, null_replicates = 2000
#' )
#' report(study, tempfile(fileext = ".html"))
#' @export
report <- function(x, file = NULL) {
  call <- match.call()
  page <- if (inherits(x, "power_study")) {
    x$page
  } else if (inherits(x, "circ_fit")) {
    # Most fits are never reported, so the page is made only now. The fit has already warned.
    request <- c(x$question$request, report = TRUE)
    answer <- suppressWarnings(
      ask_with_functions(request, x$question$functions, call),
      classes = "circpower_doubt"
    )
    answer$report$page
  } else {
    refuse("x must be the result of power_study() or circ_fit().", call)
  }
  path <- if (is.null(file)) tempfile("report", fileext = ".html") else file
  writeBin(charToRaw(enc2utf8(page)), path)
  if (is.null(file) && interactive()) utils::browseURL(path)
  invisible(path)
}
