#' Tests, sample sizes and power studies for angles
#'
#' [circ_test()] tests data, [circ_fit()] fits a model to them, [sample_size()] plans a sample, and
#' [power_study()] compares tests by simulation. [components] lists the models and tests, and
#' [own_functions] says how to add yours. `vignette("circpower")` goes from a new test to the table
#' and the figure of a paper.
#'
#' @section Java:
#' The package carries circpower's engine, which needs Java 17 or newer. It uses the Java in
#' `JAVA_HOME`, or else the one on the `PATH`. The first call starts one Java process, which serves
#' the later calls and ends with the session. A forked session, as in `parallel::mclapply()`, starts
#' its own. `options(circpower.heap = "4g")` sets how much memory Java may take.
#'
#' @section Conditions:
#' | Class | Kind | When |
#' |---|---|---|
#' | `circpower_doubt` | Warning | Something could reverse the conclusion |
#' | `circpower_refusal` | Error | The data or the arguments cannot be right as they stand |
#' | `circpower_no_java` | Error | Java is missing or too old |
#' | `circpower_error` | Error | Either of those errors, or any other failure of the engine |
#'
#' Progress and notes are messages, which `suppressMessages()` hides.
#' @aliases circpower
"_PACKAGE"
