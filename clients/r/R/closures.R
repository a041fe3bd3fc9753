# Copies functions with all that they use, and nothing else. The copy is built in a fixed order and
# from fresh parts, so its bytes do not depend on source references, compilation or the session.

# Returns the copies, the S3 methods that they may need, and the packages to attach and to load.
copy_functions <- function(functions, call) {
  state <- new.env(parent = emptyenv())
  state$call <- call
  # The user's global variables get a home of their own, where they cannot clash with tests' names.
  state$originals <- list(globalenv())
  state$copies <- list(new.env(hash = FALSE, parent = globalenv()))
  state$finished <- FALSE
  state$attached <- state$loaded <- state$words <- state$called <- character()
  state$exported <- names(functions)
  copies <- Map(function(f, name) copy_value(f, state, name), functions, names(functions))
  methods <- copy_methods(state)
  list(
    functions = c(copies, methods[setdiff(names(methods), names(copies))]),
    attached = intersect(rev(sub("^package:", "", search())), state$attached),
    loaded = sort(union(state$attached, state$loaded), method = "radix")
  )
}

# The path names the variables through which this value was reached.
copy_value <- function(value, state, path) {
  if (is.null(value) || is.symbol(value) || is.primitive(value)) return(value)
  check_travels(value, state, path)
  note_classes(value, state)
  if (isS4(value)) return(checked_whole(value, state, path))
  if (is.environment(value)) return(copy_whole_environment(value, state, path))
  copy <- if (is.function(value)) {
    copy_closure(value, state, path)
  } else {
    copy_contents(value, state, path)
  }
  kept <- copy_attributes(value, state, path)
  if (length(kept) > 0) attributes(copy) <- kept
  copy
}

copy_contents <- function(value, state, path) {
  if (is.call(value) || is.pairlist(value)) return(copy_code(value, state, path))
  attributes(value) <- NULL
  if (is.character(value)) return(enc2utf8(value[seq_along(value)]))
  if (is.atomic(value)) return(value[seq_along(value)])
  as.vector(lapply(value, copy_value, state, path), typeof(value))
}

copy_code <- function(code, state, path) {
  attributes(code) <- attributes(code)["names"[!is.null(names(code))]]
  parts <- lapply(as.list(code), copy_value, state, path)
  if (!is.call(code)) return(as.pairlist(parts))
  # The fourth part of a function's definition is its source reference.
  if (identical(parts[[1]], quote(`function`))) parts[4] <- list(NULL)
  as.call(parts)
}

copy_attributes <- function(value, state, path) {
  kept <- attributes(value)
  # data.table makes its pointer to itself anew.
  kept[c("srcref", "srcfile", "wholeSrcref", ".internal.selfref")] <- NULL
  if (!is.null(kept$row.names)) kept$row.names <- .row_names_info(value, 0L)
  home <- if (is.call(value)) kept[[".Environment"]]
  if (!is.null(home)) kept[[".Environment"]] <- NULL
  kept <- lapply(kept, copy_value, state, path)
  if (!is.null(home)) {
    copy_used(as.function(list(as.call(as.list(value))), home), state, path)
    kept[[".Environment"]] <- stand_in(home, state)
  }
  kept
}

copy_closure <- function(f, state, path) {
  home <- environment(f)
  if (!is_package(home)) {
    copy_used(f, state, path)
    # The methods of such a function, as of an ecdf, read variables that it does not use itself.
    if (is.object(f)) copy_whole_environment(home, state, path)
  }
  parts <- lapply(c(as.list(formals(f)), list(body(f))), copy_value, state, path)
  as.function(parts, stand_in(home, state))
}

copy_used <- function(f, state, path) {
  used <- names_used(f)
  if (any(c(".GlobalEnv", "globalenv") %in% c(used$variables, used$functions))) {
    cannot_travel(path, "reads the global environment itself", "Use its variables by name.", state)
  }
  state$loaded <- union(state$loaded, Filter(isNamespaceLoaded, used$packages))
  state$called <- union(state$called, used$functions)
  state$words <- union(state$words, used$words)
  for (name in used$variables) copy_variable(name, "any", environment(f), state, path)
  for (name in union(used$functions, used$words)) {
    copy_variable(name, "function", environment(f), state, path)
  }
}

# Looks a name up as R would, and puts a copy of its value in the same place among the copies.
copy_variable <- function(name, mode, from, state, path) {
  is_shared <- FALSE
  while (!identical(from, emptyenv()) && (is_shared || !is_package(from))) {
    is_shared <- is_shared || identical(from, globalenv())
    if (has_binding(name, mode, from)) {
      package <- sub("^package:", "", grep("^package:", environmentName(from), value = TRUE))
      state$attached <- union(state$attached, package)
      # A test that is named after a package's function must not take that function's place.
      if (!is_package(from) || name %in% state$exported) {
        copy_binding(name, from, stand_in(if (is_shared) globalenv() else from, state), state, path)
      }
      return(invisible())
    }
    from <- parent.env(from)
  }
}

has_binding <- function(name, mode, home) {
  if (!exists(name, home, inherits = FALSE)) return(FALSE)
  # An argument that was left out has no value to look at.
  mode == "any" || is.function(tryCatch(get(name, home), error = function(error) NULL))
}

copy_binding <- function(name, from, to, state, path) {
  if (exists(name, to, inherits = FALSE)) return(invisible())
  assign(name, NULL, to) # a function that calls itself stops here
  path <- c(path, name)
  value <- tryCatch(
    list(if (name == "...") eval(quote(list(...)), from) else get(name, from)),
    error = function(error) {
      is_left_out <- eval(call("missing", as.name(name)), from)
      if (!is_left_out) cannot_travel(path, "has no value", conditionMessage(error), state)
    }
  )
  if (is.null(value)) return(rm(list = name, envir = to))
  copy <- copy_value(value[[1]], state, path)
  if (name == "...") {
    frame <- do.call(function(...) environment(), copy, quote = TRUE, envir = baseenv())
    list2env(mget("...", frame), to)
  } else {
    assign(name, copy, to)
  }
}

# A package's environment is sent as its name.
is_package <- function(home) {
  isNamespace(home) || identical(home, baseenv()) || identical(home, emptyenv()) ||
    startsWith(environmentName(home), "package:")
}

position_of <- function(home, state) Position(function(one) identical(one, home), state$originals)

# The environment that takes the place of this one. It starts empty.
stand_in <- function(home, state) {
  if (is_package(home)) {
    if (isNamespace(home)) state$loaded <- union(state$loaded, getNamespaceName(home))
    return(home)
  }
  if (is.na(position_of(home, state))) {
    parent <- stand_in(parent.env(home), state)
    state$originals <- c(state$originals, list(home))
    state$copies <- c(state$copies, list(new.env(hash = FALSE, parent = parent)))
    state$finished <- c(state$finished, FALSE)
  }
  state$copies[[position_of(home, state)]]
}

# An environment that is used as a value, as an R6 object is, goes with all its variables.
copy_whole_environment <- function(home, state, path) {
  copy <- stand_in(home, state)
  if (is_package(home) || identical(home, globalenv())) return(copy)
  if (!state$finished[position_of(home, state)]) {
    state$finished[position_of(home, state)] <- TRUE
    for (name in sort(names(home), method = "radix")) copy_binding(name, home, copy, state, path)
    attributes(copy) <- copy_attributes(home, state, path)
  }
  copy
}

# No code names an S3 method, so one goes along if its generic is called or its class is seen.
copy_methods <- function(state) {
  candidates <- sort(grep(".[.].", names(globalenv()), value = TRUE), method = "radix")
  found <- character()
  repeat {
    is_new_method <- function(name) {
      is_named <- any(startsWith(name, paste0(state$called, "."))) ||
        any(endsWith(name, paste0(".", state$words)))
      is_named && has_binding(name, "function", globalenv())
    }
    more <- Filter(is_new_method, setdiff(candidates, found))
    if (length(more) == 0) return(mget(found, state$copies[[1]]))
    for (name in more) copy_binding(name, globalenv(), state$copies[[1]], state, character())
    found <- c(found, more)
  }
}

# A worker must load the package whose methods an object has, or mean() of a circular object would
# be that of plain numbers. A class that R itself knows needs none.
note_classes <- function(value, state) {
  for (class in setdiff(oldClass(value), state$classes)) {
    has_methods <- function(package) class %in% getNamespaceInfo(package, "S3methods")[, 2]
    packages <- Filter(has_methods, setdiff(loadedNamespaces(), "base"))
    known <- exists(paste0("print.", class), baseenv()) || any(packages %in% standard_packages)
    if (!known) state$loaded <- union(state$loaded, packages)
    state$classes <- c(state$classes, class)
    state$words <- union(state$words, class)
  }
  if (isS4(value)) state$loaded <- union(state$loaded, attr(class(value), "package"))
}

standard_packages <- c("stats", "utils", "graphics", "grDevices", "methods", "tools")

check_travels <- function(value, state, path) {
  advice <- "Make it inside the function, or read the data into a variable first."
  if (inherits(value, "connection")) cannot_travel(path, "holds a connection", advice, state)
  if (typeof(value) %in% c("externalptr", "weakref")) {
    advice <- "Make it inside the function. Compiled code must come from an installed package."
    cannot_travel(path, "holds an external pointer", advice, state)
  }
  if (isS4(value) && identical(attr(class(value), "package"), ".GlobalEnv")) {
    advice <- "Define the class in a package, or use a list."
    cannot_travel(path, "is of an S4 class that only this session knows", advice, state)
  }
}

# serialize() shows its hook every pointer in an object, however deep.
checked_whole <- function(value, state, path) {
  serialize(value, NULL, refhook = function(reference) {
    if (!is.environment(reference)) check_travels(reference, state, path)
    NULL
  })
  value
}

cannot_travel <- function(path, fault, advice, state) {
  subject <- paste0("'", path, "'", collapse = " uses ")
  refuse(sprintf(
    "%s%s %s, so it cannot be sent to the R processes that do the work. %s",
    subject, if (length(path) > 1) ", which" else "", fault, advice
  ), state$call)
}
