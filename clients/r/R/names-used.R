# What a function's code may look up outside itself: variables, the functions that it calls, words
# that may name a function or a class, and the packages that it names with ::.
names_used <- function(f) {
  seen <- new.env(parent = emptyenv())
  note_code(c(formals(f), list(body(f))), seen, branches = FALSE)
  free <- globals::findGlobals(f, envir = environment(f), method = "ordered", dotdotdot = "return")
  free <- sub("^\\.\\.[0-9]+$", "...", free)
  # A variable that only a branch assigns may still come from outside.
  variables <- c(intersect(free, c(seen$symbols, "...")), seen$in_branch, seen$fetched)
  words <- as.character(seen$words)
  lapply(list(
    variables = setdiff(variables, names(formals(f))),
    functions = c(seen$called, setdiff(free, c(seen$symbols, "..."))),
    words = words[!is.na(words) & nzchar(words) & nchar(words, "bytes") < 100],
    packages = seen$packages
  ), function(names) sort(unique(as.character(names)), method = "radix"))
}

note <- function(seen, kind, name) seen[[kind]] <- c(seen[[kind]], as.character(name))

note_code <- function(code, seen, branches) {
  if (is.symbol(code)) note(seen, "symbols", code)
  if (is.character(code) && length(code) == 1) note(seen, "words", code)
  if (is.call(code) && is.symbol(code[[1]])) {
    note_call(as.character(code[[1]]), as.list(code)[-1], seen, branches)
  } else if (is.call(code) || is.list(code)) {
    lapply(as.list(code), note_code, seen, branches)
  }
}

note_call <- function(called, arguments, seen, branches) {
  note(seen, "called", called)
  first <- arguments[1]
  if (called %in% c("::", ":::")) return(note(seen, "packages", first))
  if (called %in% c("get", "get0", "exists")) note(seen, "fetched", Filter(is.character, first))
  if (branches && called %in% c("<-", "=")) note(seen, "in_branch", Filter(is.symbol, first))
  lapply(arguments, note_code, seen, branches || called %in% c("if", "switch"))
}
