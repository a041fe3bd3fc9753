# Finding Java and the engine, and saying what to install.

install_java <- paste(
  "circpower needs Java 17 or newer. Install it from https://adoptium.net, or on Debian and Ubuntu",
  "with 'apt install default-jre-headless'. If you have it already, name its folder with",
  "Sys.setenv(JAVA_HOME = )."
)

find_java <- function(call) {
  home <- Sys.getenv("JAVA_HOME")
  java <- unname(Sys.which(if (nzchar(home)) file.path(home, "bin", "java") else "java"))
  if (!nzchar(java)) {
    place <- if (nzchar(home)) paste0("in JAVA_HOME, which is ", home) else "on the PATH"
    fail(paste0("There is no Java ", place, ". ", install_java), call, "circpower_no_java")
  }
  java
}

# On macOS there is a program called java even where no Java is installed.
check_java_version <- function(java, call) {
  said <- keeping_seed(
    processx::run(java, "-version", error_on_status = FALSE, stderr_to_stdout = TRUE)$stdout
  )
  version <- regmatches(said, regexec("version \"(1\\.)?([0-9]+)", said))[[1]][3]
  if (is.na(version) || as.integer(version) < 17) {
    fault <- if (is.na(version)) "does not start Java" else paste("is Java", version)
    fail(paste0(java, " ", fault, ". ", install_java), call, "circpower_no_java")
  }
}

engine_file <- function(name, call) {
  path <- system.file("java", name, package = "circpower")
  if (!nzchar(path)) {
    fail(paste(
      "This copy of circpower was installed without its engine.",
      "Install the package file that scripts/build-clients makes."
    ), call)
  }
  path
}
