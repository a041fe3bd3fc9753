#' Your own tests and models
#'
#' An ordinary function can be a test in any function of this package, or a model in
#' [power_study()]. It runs in other R processes, one for each core, and takes along the variables,
#' functions and packages that it uses.
#'
#' @section Tests:
#' A test takes `(x)` for one angle, `(x, group)` for groups, and `(x, y)` for pairs. Groups are
#' numbered from 1 in the order of their first rows, and not by a factor's levels.
#' Angles arrive as plain radians from 0 to 2 pi, whatever your data's units.
#' It returns a statistic whose large values reject, or a result with a `p.value`, such as an
#' `htest`. So a package's test can go in as it is: `tests = list(circular::rayleigh.test)`.
#'
#' @section Models:
#' A model takes `n` and then its parameters, which are the names in the grid. For one angle it
#' returns a vector, and for two angles a matrix or a data frame of two columns. For groups, the
#' second column is called `group`. Angles are radians or `circular` objects. Draw random numbers as
#' usual, and set no seed: each call is seeded for you.
#'
#' @section Names and attributes:
#' The tables call a function by its name in its list, as in `list(mine = f)`, or else by the name
#' that you wrote in the call. One without either is `my_test` or `my_model`. A model's name is
#' part of what fixes its samples.
#'
#' | Attribute | Meaning |
#' |---|---|
#' | `returns` | `"p_value"` if the number that a test returns is a p-value |
#' | `label`, `description` | The name and one line for the report |
#' | `dependence` | The parameter of a model at whose 0 the null hypothesis holds, for `solve_for` |
#' | `range` | The least and the greatest value of that parameter |
#'
#' @section What goes along:
#' The variables and functions that the code names go along as copies, and so do your S3 methods
#' for them. A variable whose name is worked out as the function runs does not, and nor do
#' `options()`. No call may depend on an earlier one, and what it prints is discarded. Connections
#' and external pointers cannot be copied, and are refused. Packages must be installed.
#'
#' A study in `out` reuses its checkpoints, in a new session too, as long as its functions, their
#' variables and their packages' versions are the same. After any change, the work of all its
#' functions is done again. Files that a function reads are not watched.
#'
#' @examples
#' harmonic <- function(k) function(x) Mod(mean(exp(1i * k * x)))
#' axes <- function(n, spread) rnorm(n, sd = spread) + pi * rbinom(n, 1, 0.5)
#' study <- power_study(
#'   model = axes, grid = list(spread = 0.6, n = 20),
#'   tests = list("rayleigh", second = harmonic(2)), calibrations = "empirical",
#'   replicates = 500, null_replicates = 1000
#' )
#' study$power[c("test", "power", "mcse")]
#' @name own_functions
NULL
