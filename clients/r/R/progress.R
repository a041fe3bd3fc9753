# A console has one line that is rewritten, a log a new line every ten seconds, and a knitted
# document nothing. The lines are messages, so suppressMessages() hides them.
progress_display <- function(rewrites = interactive() || isatty(stderr())) {
  width <- 0
  last <- Sys.time()
  clear <- function() {
    if (width > 0) message("\r", strrep(" ", width), "\r", appendLF = FALSE)
    width <<- 0
  }
  show <- function(event) {
    if (isTRUE(getOption("knitr.in.progress"))) return()
    text <- sprintf("%s: %.0f%%", event$label, floor(100 * event$share))
    if (!is.null(event$seconds_left)) {
      text <- sprintf("%s, %.0f s left", text, ceiling(event$seconds_left))
    }
    if (rewrites) {
      width <<- max(width, nchar(text))
      message("\r", formatC(text, width = -width), appendLF = FALSE)
    } else if (difftime(Sys.time(), last, units = "secs") >= 10) {
      last <<- Sys.time()
      message(text)
    }
  }
  note <- function(text) {
    clear()
    message(text)
  }
  list(show = show, note = note, clear = clear)
}
