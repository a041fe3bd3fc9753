# Tests that return more than a statistic, or take words. results.py has the same.
pearson <- function(x, y) cor.test(x, y)

declared <- function(x, y) x[1]
attr(declared, "returns") <- "p_value"

misdeclared <- function(x, y) x[1]
attr(misdeclared, "returns") <- "pvalue"

mixed <- function(x, y) if (x[1] == 0) 1 else list(p.value = 0.5)

undecided <- function(x, y) list(statistic = 1, p.value = NA)

minus_zero <- function(x, y) -0

worded <- function(x, y, side = c("first", "true"), twice = FALSE) {
  (if (match.arg(side) == "first") 1 else 10) * (if (isTRUE(twice)) 2 else 1)
}
