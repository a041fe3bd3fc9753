# Functions of the session as a script for the engine.

# Sends a request whose tests or models include these named functions.
ask_with_functions <- function(request, functions, call) {
  if (length(functions) > 0) {
    folder <- tempfile("circpower", tempdir(check = TRUE))
    dir.create(folder)
    on.exit(unlink(folder, recursive = TRUE))
    script <- file.path(folder, "session.R")
    writeLines(script_text(functions, call), script)
    request$options$scripts <- script
    if (is.null(request$options$rscript)) {
      request$options$rscript <- file.path(R.home("bin"), "Rscript")
    }
  }
  ask_engine(request, call)
}

# Checkpoints follow this text, so it has the packages' versions and no path.
script_text <- function(functions, call) {
  copy <- copy_functions(functions, call)
  packages <- setdiff(copy$loaded, "base")
  for (package in packages) check_installed(package, call)
  versions <- vapply(packages, function(package) unname(getNamespaceVersion(package)), "")
  # Numbers are written in hexadecimal, which is exact. Quotes are escaped, so none ends the string.
  saved <- rawToChar(serialize(copy$functions, NULL, ascii = NA, version = 2))
  c(
    sprintf("loadNamespace(\"%s\") # %s", packages, versions),
    sprintf("library(\"%s\")", copy$attached),
    paste0("list2env(unserialize(charToRaw(r\"(", saved, ")\")), globalenv())")
  )
}

# A worker would load the installed copy, whose code may be older.
check_installed <- function(package, call) {
  if (exists(".__DEVTOOLS__", asNamespace(package), inherits = FALSE)) {
    refuse(sprintf(
      "Your function uses the package %s, which load_all() loaded. Install it and restart R.",
      package
    ), call)
  }
}
