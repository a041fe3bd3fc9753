# The session's Java process: starting it, asking it and ending it. docs/reference/protocol.md in
# the repository describes the messages.

session <- new.env(parent = emptyenv())

# Sends one request, and returns its result with the warnings that were no doubts as `remarks`.
ask_engine <- function(request, call) {
  line <- to_json(request)
  # Only a study or a script can tell where, and with which variables, Java was started.
  sees_surroundings <- !is.null(request$study) || !is.null(request$options$scripts)
  engine <- running_engine(sees_surroundings, call)
  answer <- exchange(engine, line, call)
  for (doubt in answer$doubts) warn_of_doubt(doubt, call)
  if (answer$event == "error") {
    if (isTRUE(answer$refusal)) refuse(answer$message, call) else fail(answer$message, call)
  }
  answer
}

# A forked R shares its parent's pipes, so it leaves that process alone and starts its own.
own_engine <- function() {
  if (identical(session$engine$owner, Sys.getpid())) session$engine
}

surroundings <- function() list(getwd(), .libPaths(), Sys.getenv())

running_engine <- function(sees_surroundings, call) {
  engine <- own_engine()
  suits <- !is.null(engine) && engine$process$is_alive() &&
    identical(engine$heap, getOption("circpower.heap")) &&
    (!sees_surroundings || identical(engine$surroundings, surroundings()))
  if (!suits) {
    stop_engine()
    start_engine(call)
  }
  session$engine
}

start_engine <- function(call) {
  java <- find_java(call)
  load_processx()
  heap <- getOption("circpower.heap")
  arguments <- c(
    paste0("@", engine_file("java.options", call)), if (!is.null(heap)) paste0("-Xmx", heap),
    "-jar", engine_file("circpower.jar", call), "serve"
  )
  # The workers get this session's libraries, and not the start-up file of R CMD check.
  libraries <- paste(.libPaths(), collapse = .Platform$path.sep)
  variables <- c("current", R_LIBS = libraries, R_TESTS = "")
  # In the C locale Java cannot open a file whose name is not ASCII.
  if (Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) variables["LC_ALL"] <- "C.UTF-8"
  log <- tempfile("circpower", tempdir(check = TRUE), ".log")
  # Java ends when its input closes, so it needs no finalizer, which a forked R would run too.
  process <- keeping_seed(processx::process$new(
    java, arguments,
    stdin = "|", stdout = "|", stderr = log, env = variables, encoding = "UTF-8",
    cleanup = FALSE, windows_hide_window = TRUE
  ))
  session$engine <- list(
    process = process, log = log, owner = Sys.getpid(), heap = heap, surroundings = surroundings()
  )
  tryCatch(
    exchange(session$engine, to_json(list(command = "hello", spelling = spelling())), call),
    circpower_error = function(error) {
      check_java_version(java, call)
      stop(error)
    }
  )
}

# Unless it is told so as it loads, processx keeps the package parallel from seeing its children
# end. R then waits for them when it quits, and complains.
load_processx <- function() {
  if (is.na(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD", NA))) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
    on.exit(Sys.unsetenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))
  }
  loadNamespace("processx")
}

# Java saves a study's finished work when its input closes. A forked R may hold that input open,
# and the signal has the same effect.
stop_engine <- function() {
  engine <- own_engine()
  if (is.null(engine)) return(invisible())
  session$engine <- NULL
  process <- engine$process
  on.exit({
    process$kill_tree()
    unlink(engine$log)
  })
  close(process$get_input_connection())
  close(process$get_output_connection())
  process$wait(1000)
  if (process$is_alive() && .Platform$OS.type == "unix") process$signal(tools::SIGTERM)
  process$wait(25000)
  invisible()
}

.onUnload <- function(libpath) stop_engine()

# An interrupt, or any other way out before the last event, ends the process and its work.
exchange <- function(engine, line, call) {
  progress <- progress_display()
  finished <- FALSE
  on.exit({
    progress$clear()
    if (!finished) stop_engine()
  })
  send_line(engine$process, line)
  warnings <- list()
  repeat {
    for (event in next_events(engine, call)) {
      finished <- event$event %in% c("result", "error")
      if (finished) return(c(event, by_doubt(warnings)))
      switch(event$event,
        progress = progress$show(event),
        note = progress$note(event$message),
        warning = warnings <- c(warnings, list(event))
      )
    }
  }
}

by_doubt <- function(warnings) {
  messages <- vapply(warnings, `[[`, "", "message")
  is_doubt <- vapply(warnings, `[[`, NA, "doubt")
  list(doubts = messages[is_doubt], remarks = messages[!is_doubt])
}

# The pipe takes only what it has room for. If Java has ended, the reader says why.
send_line <- function(process, line) {
  bytes <- c(charToRaw(enc2utf8(line)), charToRaw("\n"))
  sent <- 0
  while (sent < length(bytes) && process$is_alive()) {
    piece <- bytes[(sent + 1):min(sent + 65536, length(bytes))]
    left <- length(tryCatch(process$write_input(piece), error = function(error) piece))
    sent <- sent + length(piece) - left
    if (left > 0) Sys.sleep(0.001)
  }
}

next_events <- function(engine, call) {
  process <- engine$process
  process$poll_io(200)
  lines <- process$read_output_lines()
  if (length(lines) == 0 && !process$is_incomplete_output()) {
    last_words <- utils::tail(readLines(engine$log, warn = FALSE), 10)
    fail(paste(c("Java ended before it answered.", last_words), collapse = "\n"), call)
  }
  Encoding(lines) <- "UTF-8"
  lapply(lines[startsWith(lines, "{")], jsonlite::parse_json)
}

# How the engine's messages are to name arguments and functions.
spelling <- function() {
  functions <- list(circ_test, circ_fit, sample_size, power_study)
  names <- setdiff(unlist(lapply(functions, function(f) names(formals(f)))), c("x", "y"))
  arguments <- stats::setNames(as.list(names), sub("^solve_for$", "for", names))
  list(
    equals = " = ", list = c("c(", ")"), true = "TRUE",
    arguments = c(arguments, list(columns = c("x", "y"))),
    commands = list(
      test = "circ_test()", fit = "circ_fit()", `sample-size` = "sample_size()",
      run = "power_study()", solve = "power_study(power = )"
    ),
    memory = "options(circpower.heap = \"4g\")"
  )
}

# processx draws random letters to name a process.
keeping_seed <- function(code) {
  global <- globalenv()
  seed <- global$.Random.seed
  on.exit({
    if (!is.null(seed)) {
      global$.Random.seed <- seed
    } else if (!is.null(global$.Random.seed)) {
      rm(".Random.seed", envir = global)
    }
  })
  # Sessions with the same seed must not give their processes the same name.
  if (!is.null(seed)) rm(".Random.seed", envir = global)
  code
}
