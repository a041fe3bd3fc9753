test_that("a function takes along the variables, helpers and arguments that it uses", {
  typed('
    k <- 2; z <- 10; fallback <- 5; by_name <- 7; by_formula <- c(1, 4, 9); cor <- function(x) 99
    c <- 3
    inner <- function(x) x * k
    outer_helper <- function(x, by = fallback) inner(x) + by
    is_even <- function(n) if (n == 0) TRUE else is_odd(n - 1)
    is_odd <- function(n) if (n == 0) FALSE else is_even(n - 1)
    `%plus%` <- function(a, b) a + b
    `first<-` <- function(x, value) replace(x, 1, value)
    size <- function(x) UseMethod("size")
    size.box <- function(x) 42
    format.box <- function(x, ...) "a box"
    box <- structure(1, class = "box")
    distribution <- ecdf(1:4)
    store <- new.env(); store$value <- 8; store$self <- store
    powers <- function(p, unused) function(x) if (p > 0) x^p else unused
    with_dots <- function(...) function(x) mean(x, ...) + ..1
    square <- powers(2); cube <- powers(3); trimmed <- with_dots(trim = 0.25)
    each <- Vectorize(function(a, b) max(a, b) * k)
    model <- target ~ by_formula
    f <- function(x) {
      if (x < 0) fallback <- 0
      z <- z + 1
      y <- 1:2
      first(y) <- 6
      list(
        outer_helper(x), is_even(4), 1 %plus% 2, y, z, fallback, get("by_name"), c(c, 1),
        sapply(1, "inner"), size(box), toString(format(box)), quantile(distribution, 0.5),
        store$self$value, square(2), cube(2), trimmed(1:4), each(1:2, 2:1), cor(1),
        eval(model[[3]], environment(model)), matrix(1:4, 2)[, 1], c(NA, NaN, -0, 0.1 + 0.2),
        "\\u00e9 )\\" \\n"
      )
    }
  ')
  f <- globalenv()$f
  expect_identical(in_worker("mine(3)", mine = f), f(3))
})

test_that("a test's name hides neither a helper nor a package's function", {
  tests <- typed("
    helper <- function() 1
    list(helper = function() helper() + 1, cor = function() cor(1:3, 3:1), max = function() max(4))
  ")
  expect_equal(do.call(in_worker, c("c(helper(), cor(), max())", tests)), c(2, -1, 4))
})

test_that("packages come along, whether attached, named or behind an object's methods", {
  skip_if_not_installed("circular")
  mean_of <- typed("
    angles <- circular::circular(c(350, 30), units = 'degrees')
    function() as.numeric(mean(angles))
  ")
  expect_equal(in_worker("f()", f = mean_of), 10)

  suppressMessages(withr::local_package("circular"))
  attached <- typed("function() class(circular(1))[1]")
  expect_equal(
    in_worker("c(f(), class(g(f = 1, x = circular(1:5))))", f = attached, g = typed(
      "function(f, x) circular::rayleigh.test(x)"
    )),
    c("circular", "rayleigh.test")
  )
  expect_match(script_of(f = attached)[1], getNamespaceVersion("circular"), fixed = TRUE)
})

test_that("the script changes when a function, a helper or a variable does", {
  code <- "k <- 2; helper <- function(x) x * k; f <- function(x, y) helper(x)[1]; f"
  script <- script_of(f = typed(code))
  changes <- c("k <- 2 + 1e-15; f", "helper <- function(x) x + k; f", "structure(f, label = 'T')")
  for (change in changes) {
    expect_false(identical(script_of(f = typed(c(code, change))), script), label = change)
  }
})

test_that("the script is the same after compilation, with source references and in a new session", {
  code <- "
    weights <- 1:3; table <- data.frame(a = 1:2, b = c('x', 'y'))
    make <- function(k) function(x, y) {
      u <- sapply(x, function(one) one * k) # a comment
      for (i in weights) u <- u + i
      sum(u, table$a)
    }
    f <- make(2)
  "
  script <- script_of(f = typed(code))
  f <- typed(sub("a comment", "another", code), keep_source = TRUE)
  for (i in 1:5) f(1, 2)
  typed("u <- i <- x <- y <- stdout(); sum <- 4; weights <- c(1L, 2L); weights[3] <- 3L")
  expect_identical(script_of(f = f), script)
  expect_identical(script_of(f = compiler::cmpfun(f)), script)
  expect_identical(in_new_session(c(code, "circpower:::script_text(list(f = f), NULL)")), script)
})

test_that("what cannot be sent is refused by name", {
  refused <- function(code, message) {
    expect_error(script_of(mine = typed(code)), message, class = "circpower_refusal")
  }
  refused(
    "out <- stdout(); helper <- function() cat(1, file = out); function(x) helper()",
    "'mine' uses 'helper' uses 'out', which holds a connection"
  )
  refused("held <- list(a = new('externalptr')); function(x) held", "'held'.*external pointer")
  refused("function(x) .GlobalEnv$k", "'mine' reads the global environment")
  refused("(function(k) function(x) k)(no_such_variable)", "no_such_variable")
})
