# Wind directions in Milwaukee, from Johnson and Wehrly (1977).
six_am <- c(
  356, 97, 211, 232, 343, 292, 157, 302, 335, 302, 324, 85, 324, 340, 157, 238, 254, 146, 232, 122,
  329
)
noon <- c(
  119, 162, 221, 259, 270, 29, 97, 292, 40, 313, 94, 45, 47, 108, 221, 270, 119, 248, 270, 45, 23
)

# Made-up data.
speed <- c(9, 3, 4, 6, 8, 7, 2, 9, 11, 6, 8, 4, 7, 10, 3, 5, 4, 2, 6, 5, 9)
heading <- c(12, 75, 102, 355, 58, 41, 8, 91, 330, 130, 27, 19, 66, 349, 84, 47, 3, 110, 71, 338)
treatment <- factor(ifelse(heading > 45 & heading < 180, "magnet", "control"))

small_study <- function(model = "one_angle", grid = list(kappa = c(0, 1), n = 15),
                        tests = "rayleigh", ...) {
  circpower::power_study(model, grid, tests, replicates = 200, null_replicates = 400, ...)
}
