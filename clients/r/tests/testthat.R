library(testthat)
library(circpower)

test_check("circpower")
