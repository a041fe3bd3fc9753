# Runs code as if it were typed in a new R session, and returns its last value.
in_new_session <- function(code, ...) {
  files <- withr::local_tempfile(fileext = c(".R", ".rds"))
  writeLines(c("saveRDS({", code, sprintf("}, %s)", deparse(files[2]))), files[1])
  run <- start_session(files[1], ...)
  run$wait(120000)
  if (!identical(run$get_exit_status(), 0L)) stop(run$read_all_error())
  readRDS(files[2])
}

start_session <- function(file, ...) {
  libraries <- paste(.libPaths(), collapse = .Platform$path.sep)
  processx::process$new(
    file.path(R.home("bin"), "Rscript"), file,
    stderr = "|", env = c("current", R_LIBS = libraries, R_TESTS = "", ...)
  )
}

# Runs code at the top level, as a user would, and removes its variables when the test ends.
typed <- function(code, keep_source = FALSE, test = parent.frame()) {
  before <- names(globalenv())
  withr::defer(
    rm(list = setdiff(names(globalenv()), c(before, ".Random.seed")), envir = globalenv()), test
  )
  eval(parse(text = code, keep.source = keep_source), globalenv())
}

script_of <- function(...) circpower:::script_text(list(...), NULL)

# What an expression gives in an R that has only the script of these functions.
in_worker <- function(expression, ...) in_new_session(c(script_of(...), expression))
