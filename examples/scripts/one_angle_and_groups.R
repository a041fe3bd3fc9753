rayleigh_p <- function(x) circular::rayleigh.test(circular::circular(x))
shifted <- function(n, shift) {
  group <- rep(1:2, length.out = n)
  data.frame(x = rnorm(n, shift * (group == 2)), group)
}
