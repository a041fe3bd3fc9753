# What rounding does to each asymptotic p-value of a uniform angle. Every power here is a size.
# docs/reference/choosing-a-test.md has the answers.
name: rounding
seed: 2025
model: one_angle
grid:
  kappa: 0
  rounding: [0, 1deg, 5deg, 10deg, 22.5deg, 45deg]
  n: 100
tests: [rayleigh, v_test, kuiper, watson, hermans_rasson, pycke]
calibrations: [asymptotic, empirical]
replicates: 20_000
null_replicates: 40_000
