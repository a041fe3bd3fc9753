# Which test finds a preferred direction? One, two and three modes, and a skewed one.
# docs/reference/choosing-a-test.md has the answers.
name: uniformity
seed: 2025
grid:
  - {model: one_angle, kappa: [0, 0.7], n: 30}
  - {model: one_angle(family=equal_modes), modes: 2, kappa: 3, n: 30}
  - {model: one_angle(family=equal_modes), modes: 3, kappa: 8, n: 30}
  - {model: one_angle(family=wrapped_skew_normal), sigma: 2.5, shape: 30, n: 30}
tests: [rayleigh, kuiper, watson, rao_spacing, hermans_rasson, pycke]
calibrations: [empirical]
replicates: 20_000
