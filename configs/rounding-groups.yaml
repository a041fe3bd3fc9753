# What rounding does to each asymptotic p-value of two equal groups. Every power here is a size.
# docs/reference/one-angle-and-groups.md has the answers.
name: rounding-groups
seed: 2025
model: two_groups
grid:
  kappa1: 4
  kappa2: kappa1
  rounding: [0, 1deg, 5deg, 10deg, 22.5deg, 45deg]
  n: 100
tests: [watson_u2, watson_wheeler, watson_williams, manova]
calibrations: [asymptotic]
replicates: 20_000
null_replicates: 20_000
