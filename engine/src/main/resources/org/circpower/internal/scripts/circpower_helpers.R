# Makes source() read a script's helpers from the text that the driver's first process found.
# A helper is known by its path on the driver, and its text has a character for each byte.

state <- new.env()
state$sent <- list()
state$unwatched <- character()
first_directory <- getwd()
copies <- file.path(normalizePath(tempdir(), "/"), "helpers")

read_text <- function(path) intToUtf8(as.integer(readBin(path, "raw", file.size(path))))

is_file <- function(path) file.exists(path) & !dir.exists(path)

# The working directory, as the driver's first process had it at this point.
drivers_directory <- function() {
  here <- getwd()
  if (identical(here, first_directory)) return(state$directory)
  if (startsWith(here, copies)) substring(here, nchar(copies) + 1L) else here
}

# R itself looks in the working directory, so that comes first.
places <- function(file) {
  if (grepl("^([/\\\\~]|[A-Za-z]:)", file)) return(file)
  file.path(c(drivers_directory(), state$folders), file)
}

# Packages load their own code with sys.source(), and a temporary file is the script's own work.
is_helper <- function(path) {
  others <- paste0(normalizePath(c(R.home(), tempdir()), "/"), "/")
  installed <- file.exists(file.path(dirname(dirname(path)), "Meta", "package.rds"))
  !installed && !any(startsWith(normalizePath(path, "/"), others))
}

# The file itself if it still has the text that was sent, since it may read what lies beside it.
with_sent_text <- function(path) {
  text <- state$sent[[path]]
  if (is_file(path) && identical(read_text(path), text)) return(path)
  copy <- file.path(copies, sub("^[A-Za-z]:|^/", "", path))
  dir.create(dirname(copy), showWarnings = FALSE, recursive = TRUE)
  writeBin(as.raw(utf8ToInt(text)), copy)
  copy
}

# What source() should open. While this process collects, a helper that it reads is one to send.
locate <- function(file) {
  if (!is.character(file) || length(file) != 1L) return(file)
  candidates <- places(file)
  path <- c(intersect(candidates, names(state$sent)), candidates[is_file(candidates)])[1L]
  if (is.na(path)) return(file)
  if (!is.null(state$sent[[path]])) return(with_sent_text(path))
  if (is_helper(path)) {
    if (state$collects) {
      state$sent[[path]] <- read_text(path)
    } else {
      state$unwatched <- union(state$unwatched, path)
    }
  }
  path
}

# The first line is added in place, since source(local = TRUE) must see its own caller.
located <- function(original) {
  body(original) <- bquote({
    if (!missing(file)) file <- .(locate)(file)
    .(body(original))
  })
  original
}

# Each of the sources is a column of a name, a path and a text.
before_loading <- function(directory, scripts, helpers, collects) {
  state$directory <- directory
  state$folders <- unique(dirname(scripts[2L, ]))
  state$sent <- structure(as.list(helpers[3L, ]), names = helpers[2L, ])
  state$collects <- collects
}

# Two scripts may each have a helper of the same name beside them.
look_first_beside <- function(script) state$folders <- union(dirname(script), state$folders)

# The files that the code names in calls of source(), inside its functions too.
sourced_files <- function(code) {
  calls <- tryCatch(parse(text = code, keep.source = FALSE), error = function(error) NULL)
  files <- character()
  while (length(calls) > 0L) {
    calls <- Filter(is.call, as.list(calls))
    for (call in calls) {
      sources <- is.name(call[[1L]]) && as.character(call[[1L]]) %in% c("source", "sys.source")
      if (sources && length(call) > 1L && is.character(call[[2L]])) files <- c(files, call[[2L]])
    }
    calls <- unlist(lapply(calls, as.list), recursive = FALSE)
  }
  files
}

# Collects the helpers that no function has read yet.
after_loading <- function(scripts) {
  searched <- character()
  while (state$collects) {
    codes <- setdiff(c(scripts[3L, ], unlist(state$sent)), searched)
    searched <- c(searched, codes)
    lapply(unlist(lapply(grep("source", codes, fixed = TRUE, value = TRUE), sourced_files)), locate)
    state$collects <- length(codes) > 0L
  }
}

sent <- function() {
  paths <- as.character(names(state$sent))
  c(rbind(basename(paths), paths, as.character(state$sent)))
}

unwatched <- function() state$unwatched
