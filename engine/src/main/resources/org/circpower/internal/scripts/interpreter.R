# R's side of Interpreter.java: it answers the requests that ScriptProgram.java lists. The user's
# code goes into the global environment, from which none of these names can be seen or changed.

load_part <- function(variable) {
  part <- new.env(parent = baseenv())
  eval(parse(text = Sys.getenv(variable)), part)
  part
}

helpers <- load_part("CIRCPOWER_HELPERS")
seeding <- load_part("CIRCPOWER_SEEDS")

# R has no threads, so a shell waits for the input to close, and then ends even an R that hangs.
end_with_input <- function() {
  ending <- paste("kill -9", Sys.getpid(), "; rm -rf", shQuote(tempdir()))
  system(paste("exec 3<&0; (trap '' INT TERM HUP; read line <&3;", ending, ") >/dev/null 2>&1 &"))
}

receive <- function(channel) {
  sizes <- readBin(channel, "integer", 3L)
  if (length(sizes) < 3L) quit("no")
  texts <- readBin(readBin(channel, "raw", sizes[2L]), "character", sizes[1L])
  Encoding(texts) <- "UTF-8"
  list(texts = texts, numbers = readBin(channel, "double", sizes[3L]))
}

send <- function(channel, texts, numbers = NULL) {
  bytes <- writeBin(enc2utf8(texts), raw(), useBytes = TRUE)
  sizes <- writeBin(c(length(texts), length(bytes), length(numbers)), raw())
  writeBin(c(sizes, bytes, writeBin(as.double(numbers), raw())), channel)
}

explain <- function(error) {
  call <- conditionCall(error)
  ours <- is.null(call) || deparse(call[[1L]])[1L] %in% c("users_function", "eval", "parse")
  text <- paste(conditionMessage(error), collapse = " ")
  paste0(if (nzchar(text)) text else "an error", if (!ours) paste0(" (in ", deparse(call)[1L], ")"))
}

refuse_shape <- function(value, wanted) {
  size <- if (is.null(dim(value))) {
    paste("of length", length(value))
  } else {
    paste("of size", paste(dim(value), collapse = " x "))
  }
  stop("it returned ", class(value)[1L], " ", size, ", not ", wanted, call. = FALSE)
}

replace_in_base <- function(name, replacement) {
  seeding$replace_function(name, baseenv(), replacement)
}

load_scripts <- function(texts, count, collects) {
  sources <- matrix(texts[-1L], nrow = 3L)
  scripts <- sources[, seq_len(count), drop = FALSE]
  seeding$before_loading()
  helpers$before_loading(texts[1L], scripts, sources[, -seq_len(count), drop = FALSE], collects)
  replace_in_base("source", helpers$located(source))
  replace_in_base("sys.source", helpers$located(sys.source))
  for (i in seq_len(count)) {
    name <- scripts[1L, i]
    helpers$look_first_beside(scripts[2L, i])
    tryCatch(
      eval(parse(text = scripts[3L, i], srcfile = name, encoding = "UTF-8"), globalenv()),
      error = function(error) stop(name, " did not load: ", explain(error), call. = FALSE)
    )
  }
  helpers$after_loading(scripts)
  seeding$after_loading()
  functions <- Filter(function(name) is.function(globalenv()[[name]]), ls(globalenv()))
  list(texts = c(as.character(getRversion()), functions))
}

is_required <- function(formal) is.name(formal[[1L]]) && !nzchar(formal[[1L]])

# NaN if there is none, and Inf if it is anything but arithmetic on constants.
default_value <- function(formal) {
  if (is_required(formal)) {
    return(if (names(formal) == "...") Inf else NaN)
  }
  arithmetic <- all(all.names(formal[[1L]]) %in% c("+", "-", "*", "/", "^", "(", "pi", "sqrt"))
  value <- if (arithmetic) eval(formal[[1L]], baseenv())
  if (is.numeric(value) && is.finite(value)) value else Inf
}

# Several words are choices only where match.arg() takes one of them, the first by default.
default_word <- function(formal, f) {
  if (is_required(formal)) return("")
  default <- formal[[1L]]
  if (is.call(default) && identical(default[[1L]], quote(c))) {
    matched <- paste0("match\\.arg\\((arg = )?\\Q", names(formal), "\\E\\)")
    if (any(grepl(matched, deparse(body(f)), perl = TRUE))) default <- as.list(default)[2L][[1L]]
  }
  if (is.character(default) && !is.na(default)) default else ""
}

describe <- function(f) {
  arguments <- as.list(formals(args(f)))
  words <- vapply(seq_along(arguments), function(i) default_word(arguments[i], f), "")
  values <- vapply(seq_along(arguments), function(i) default_value(arguments[i]), 0)
  said <- function(key) paste(attr(f, key, exact = TRUE), collapse = " ")
  range <- attr(f, "range", exact = TRUE)
  if (is.null(range)) range <- c(-Inf, Inf)
  if (!is.numeric(range) || length(range) != 2L) range <- c(NaN, NaN)
  attributes <- vapply(c("label", "description", "dependence", "returns"), said, "")
  list(texts = c(attributes, rbind(names(arguments), words)), numbers = c(range, values))
}

# A word stays text, unless it is one of R's constants and the argument's default is not text.
argument_value <- function(f, name, word, number) {
  if (!nzchar(word)) return(number)
  constants <- list(true = TRUE, false = FALSE, `NULL` = NULL, `Inf` = Inf)
  key <- if (tolower(word) %in% c("true", "false")) tolower(word) else word
  takes_text <- nzchar(default_word(as.list(formals(args(f)))[name], f))
  if (key %in% names(constants) && !takes_text) constants[[key]] else word
}

# A tryCatch costs more than a quick test, so one serves until the next error.
call_each <- function(seeds, size, step) {
  values <- matrix(NaN, size, length(seeds))
  errors <- character(length(seeds))
  i <- 0L
  while (i < length(seeds)) {
    tryCatch(
      while (i < length(seeds)) {
        i <- i + 1L
        seeding$seed_call(seeds[i])
        values[, i] <- step(i)
      },
      error = function(error) {
        if (inherits(error, "packageNotFoundError")) stop(conditionMessage(error), call. = FALSE)
        errors[i] <<- explain(error)
      }
    )
  }
  list(texts = errors, numbers = values)
}

is_one_number <- function(value) length(value) == 1L && (is.numeric(value) || identical(value, NA))

# The statistic and the p-value of an htest, or of any list that has a p-value.
test_result <- function(value) {
  key <- if (is.list(value)) intersect(c("p.value", "pvalue"), names(value))
  if (length(key) == 0L) refuse_shape(value, "one number or a test's result with a p.value")
  p <- value[[key[1L]]]
  if (!is_one_number(p) || is.na(p)) {
    stop("the p-value of its result is ", deparse(unname(p))[1L], ", not one number", call. = FALSE)
  }
  statistic <- value[["statistic"]]
  c(if (is_one_number(statistic)) as.double(statistic) else NaN, as.double(p))
}

# A step is a function of the call's number, made for the named arguments. It passes those on as
# dots, so that an error's call and an htest's data.name show no data.
test_step <- function(users_function, n, columns, samples) {
  dim(samples) <- c(n, length(samples) / n)
  column <- function(side) bquote(samples[, .(columns) * i - .(columns - side)])
  call <- as.call(c(quote(users_function), lapply(seq_len(columns), column), quote(...)))
  function(...) {
    evaluate <- function(i) NULL
    body(evaluate) <- call
    function(i) {
      value <- evaluate(i)
      if (!is.list(value) && is_one_number(value)) c(as.double(value), NaN) else test_result(value)
    }
  }
}

# An object of the package circular has units, a zero and a sense of rotation.
as_radians <- function(angles) {
  convention <- attr(angles, "circularp", exact = TRUE)
  if (is.null(convention)) return(angles)
  unit <- switch(convention$units, radians = 1, degrees = pi / 180, hours = pi / 12)
  sense <- if (convention$rotation == "clock") -1 else 1
  structure(convention$zero + sense * unit * as.double(angles), dim = dim(angles))
}

# A model's sample as a matrix. Groups may be a factor, whose levels are numbered in their order.
as_rows <- function(value) {
  rows <- as_radians(value)
  if (is.data.frame(rows)) {
    if (is.factor(rows[["group"]])) rows[["group"]] <- as.integer(rows[["group"]])
    rows <- as.matrix(`attributes<-`(lapply(rows, as_radians), attributes(rows)))
  }
  if (is.numeric(rows) && length(dim(rows)) < 2L) cbind(as.double(rows)) else rows
}

# The sample may have any of these numbers of columns, and the step gives what `read` makes of it.
model_step <- function(users_function, n, columns, read) {
  shapes <- paste(format(n, scientific = FALSE), c("angles", "rows of 2 numbers"))
  wanted <- paste(shapes[columns], collapse = " or ")
  function(...) {
    function(i) {
      value <- users_function(n, ...)
      rows <- as_rows(value)
      if (!is.numeric(rows) || !is.matrix(rows) || nrow(rows) != n || !ncol(rows) %in% columns) {
        refuse_shape(value, wanted)
      }
      read(rows)
    }
  }
}

shape_of <- function(rows) c(ncol(rows), identical(colnames(rows)[2L], "group"))

call_function <- function(f, texts, numbers) {
  n <- numbers[1L]
  columns <- as.integer(numbers[2L])
  named <- seq_len(length(texts) / 2L - 1L)
  keys <- texts[2L * named + 1L]
  words <- texts[2L * named + 2L]
  arguments <- lapply(named, function(i) argument_value(f, keys[i], words[i], numbers[4L + i]))
  names(arguments) <- keys
  seeds <- as.integer(numbers[4L + length(named) + seq_len(numbers[4L])])
  if (texts[1L] == "model") {
    return(call_each(seeds, columns * n, do.call(model_step(f, n, columns, identity), arguments)))
  }
  if (texts[1L] == "shape") {
    return(call_each(seeds, 2L, do.call(model_step(f, n, 1:2, shape_of), arguments)))
  }
  samples <- numbers[(5L + length(named) + length(seeds)):length(numbers)]
  call_each(seeds, 2L, do.call(test_step(f, n, columns, samples), arguments))
}

answer <- function(texts, numbers) {
  named_function <- function() get(texts[2L], globalenv(), inherits = FALSE)
  switch(texts[1L],
    load = load_scripts(texts[-1L], numbers[1L], numbers[2L] == 1),
    helpers = list(texts = helpers$sent()),
    unwatched = list(texts = helpers$unwatched()),
    describe = describe(named_function()),
    call_function(named_function(), texts, numbers)
  )
}

# Many scripts begin with closeAllConnections().
hide <- function(channel) {
  list_all <- getAllConnections
  replace_in_base("getAllConnections", function() setdiff(list_all(), as.integer(channel)))
}

serve <- function() {
  if (.Platform$OS.type == "unix") end_with_input()
  if (!l10n_info()[["UTF-8"]]) suppressWarnings(Sys.setlocale("LC_CTYPE", "C.UTF-8"))
  options(device = function(...) grDevices::pdf(NULL)) # a plot leaves no file behind
  port <- as.integer(Sys.getenv("CIRCPOWER_PORT"))
  channel <- socketConnection("127.0.0.1", port, blocking = TRUE, open = "r+b", timeout = 86400)
  hide(channel)
  writeBin(charToRaw(Sys.getenv("CIRCPOWER_TOKEN")), channel)
  repeat {
    request <- receive(channel)
    reply <- tryCatch(answer(request$texts, request$numbers), error = identity)
    if (inherits(reply, "error")) {
      send(channel, explain(reply))
    } else {
      send(channel, c("", reply$texts), reply$numbers)
    }
  }
}

serve()
