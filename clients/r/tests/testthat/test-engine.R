engine_id <- function() circpower:::session$engine$process$get_pid()

quick_test <- function(...) circpower::circ_test(c(3, 350, 41, 12, 77, 333, 28), ...)

test_that("many calls share one Java process, and leave the random numbers alone", {
  circpower:::stop_engine()
  withr::local_seed(1)
  seed <- globalenv()$.Random.seed
  ids <- vapply(1:3, function(i) c(quick_test(seed = i)$parameter, engine_id())[2], 0)
  small_study(tests = list(mine = function(x) sum(cos(x)) + stats::runif(1)))
  expect_identical(globalenv()$.Random.seed, seed)
  expect_equal(unique(ids), engine_id())
})

test_that("forked sessions have their own Java, and the parent keeps its own", {
  skip_on_os("windows")
  expected <- quick_test()$p.value
  id <- engine_id()
  forked <- parallel::mclapply(1:4, function(i) c(quick_test()$p.value, engine_id()), mc.cores = 2)
  forked <- do.call(rbind, forked)
  expect_equal(forked[, 1], rep(expected, 4))
  expect_length(setdiff(forked[, 2], id), 2)
  expect_equal(c(quick_test()$p.value, engine_id()), c(expected, id))
})

test_that("a Java that has died is replaced", {
  expected <- quick_test()$p.value
  circpower:::session$engine$process$kill(close_connections = FALSE)
  expect_equal(quick_test()$p.value, expected)
})

test_that("an interrupt stops a study, leaves no process, and the next call works", {
  skip_on_os("windows")
  skip_if_not_installed("ps")
  folder <- withr::local_tempdir()
  file <- withr::local_tempfile(fileext = ".R", lines = c(sprintf("setwd(%s)", deparse(folder)), "
    library(circpower)
    slow <- function(x) { Sys.sleep(0.002); sum(cos(x)) }
    tryCatch(
      power_study('one_angle', list(kappa = 1, n = 10), slow, replicates = 1e7, out = 'out'),
      interrupt = function(signal) file.create('stopped')
    )
    while (!file.exists('looked')) Sys.sleep(0.05)
    writeLines(circ_test(c(3, 350, 41, 12, 77, 333, 28))$verdict, 'next')
  "))
  await <- function(pattern, seconds) {
    deadline <- Sys.time() + seconds
    while (length(Sys.glob(file.path(folder, pattern))) == 0) {
      if (Sys.time() > deadline || !session$is_alive()) stop("No ", pattern, session$read_error())
      Sys.sleep(0.05)
    }
  }
  session <- start_session(file)
  withr::defer(session$kill_tree())
  await("out/checkpoints/*.bin", 60)
  children <- ps::ps_children(session$as_ps_handle(), recursive = TRUE)
  expect_true(all(c("java", "R") %in% vapply(children, ps::ps_name, "")))

  session$signal(tools::SIGINT)
  await("stopped", 20)
  is_running <- function(one) tryCatch(ps::ps_status(one) != "zombie", error = function(e) FALSE)
  expect_false(any(vapply(children, is_running, NA)))
  file.create(file.path(folder, "looked"))
  session$wait(60000)
  expect_equal(readLines(file.path(folder, "next")), "significant")
})

test_that("a missing or old Java gets a message that says what to install", {
  skip_on_os("windows")
  home <- withr::local_tempdir()
  withr::local_envvar(JAVA_HOME = home)
  circpower:::stop_engine()
  expect_error(quick_test(), "no Java in JAVA_HOME.*Java 17 or newer", class = "circpower_no_java")

  java <- file.path(home, "bin", "java")
  dir.create(dirname(java))
  writeLines(c("#!/bin/sh", "echo 'java version \"1.8.0_292\"' >&2", "exit 1"), java)
  Sys.chmod(java)
  expect_error(quick_test(), "is Java 8.*Install it", class = "circpower_no_java")
})

test_that("progress rewrites one line, and clears it", {
  progress <- circpower:::progress_display(rewrites = TRUE)
  event <- list(label = "Simulating", share = 0.259, seconds_left = 11.5)
  expect_message(progress$show(event), "^\rSimulating: 25%, 12 s left$")
  expect_message(progress$clear(), "^\r {26}\r$")
})
