# Which test finds that two groups differ? Shifts, differences of concentration, and axes.
# docs/reference/choosing-a-test.md has the answers.
name: groups
seed: 2025
grid:
  - {model: two_groups, kappa1: 2, kappa2: 2, mu2: [0, 0.7], n: 40}
  - {model: two_groups, kappa1: 8, kappa2: 8, mu2: 0.3, n: 40}
  - {model: two_groups, kappa1: 4, kappa2: 1, share1: [0.25, 0.5], n: 40}
  - {model: two_groups(family=equal_modes), kappa1: 8, kappa2: 8, mu2: 0.6, n: 40}
tests: [watson_u2, watson_wheeler, watson_williams, manova]
calibrations: [permutation]
permutations: 199
replicates: 4000
