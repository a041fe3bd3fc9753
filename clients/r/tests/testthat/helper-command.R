# The tests that need the command line or Spark run where CIRCPOWER_CHECKOUT names a checkout.
checkout <- function(...) {
  root <- Sys.getenv("CIRCPOWER_CHECKOUT")
  testthat::skip_if(root == "", "CIRCPOWER_CHECKOUT is not set")
  file.path(root, ...)
}

# These commands are too short to gain from the optimising compiler, which vectors need.
command <- function(...) {
  settings <- c(CIRCPOWER_JAVA_OPTS = "-XX:TieredStopAtLevel=1", CIRCPOWER_VECTOR = "off")
  processx::run(checkout("scripts", "circpower"), c(...), env = c("current", settings))$stdout
}

# The command's JSON for these data, without what it says about a file's header.
command_json <- function(name, data, ...) {
  file <- if (!is.null(data)) withr::local_tempfile(fileext = ".csv")
  if (!is.null(data)) utils::write.csv(data, file, row.names = FALSE)
  comparable(jsonlite::parse_json(command(name, file, ..., "--format", "json")))
}

comparable <- function(json) json[setdiff(names(json), c("columns", "scales", "parameters"))]

# The command's table of a study. R's own reader can be a bit off in a number's last place.
command_table <- function(name, study, table, ..., script = NULL) {
  folder <- withr::local_tempdir()
  files <- file.path(folder, c("study.yaml", "own.R", "out"))
  writeLines(study, files[1])
  if (!is.null(script)) writeLines(script, files[2])
  command(name, files[1], "--out", files[3], if (!is.null(script)) c("--scripts", files[2]), ...)
  rows <- utils::read.csv(file.path(files[3], paste0(table, ".csv")), colClasses = "character")
  rows[] <- lapply(rows, function(texts) {
    texts[texts == ""] <- NA
    if (any(grepl("^[a-z]", texts))) return(texts)
    numbers <- paste(ifelse(is.na(texts), "null", sub("(-?)Infinity", "\"\\1Inf\"", texts)))
    as.double(jsonlite::fromJSON(paste0("[", toString(numbers), "]")))
  })
  rows
}
