# Which test finds that two groups differ? Each effect gives the best test a power of 0.5 to 0.95.
# docs/reference/choosing-a-test.md has the answers.
name: groups
seed: 2025
grid:
  # No difference, and three usual cases
  - {model: two_groups, kappa1: 2, kappa2: 2, mu2: [0, 0.7], n: 40}
  - {model: two_groups, kappa1: 4, kappa2: 1, share1: 0.25, n: 40}
  - {model: two_groups, kappa1: 8, kappa2: 8, mu2: 0.3, n: 40, rounding: 10deg}
  # Shifts
  - {model: two_groups, kappa1: 1, kappa2: 1, mu2: [1.3, 2.4], share1: 0.25, n: 40}
  - {model: two_groups, kappa1: 1, kappa2: 1, mu2: [0.46, 0.69], share1: 0.5, n: 200}
  - {model: two_groups, kappa1: 8, kappa2: 8, mu2: [0.59, 0.91], share1: 0.25, n: 12}
  - {model: two_groups, kappa1: 8, kappa2: 8, mu2: [0.5, 0.8], share1: 0.5, n: 12}
  - {model: two_groups, kappa1: 8, kappa2: 8, mu2: [0.3, 0.43], share1: 0.25, n: 40}
  - {model: two_groups, kappa1: 8, kappa2: 8, mu2: [0.11, 0.17], share1: 0.5, n: 200}
  - {model: two_groups, kappa1: 50, kappa2: 50, mu2: [0.23, 0.36], share1: 0.25, n: 12}
  - {model: two_groups, kappa1: 50, kappa2: 50, mu2: [0.2, 0.31], share1: 0.5, n: 12}
  - {model: two_groups, kappa1: 50, kappa2: 50, mu2: 0.12, share1: 0.25, n: 40}
  - {model: two_groups, kappa1: 50, kappa2: 50, mu2: [0.045, 0.067], share1: 0.5, n: 200}
  # Differences of concentration
  - {model: two_groups, kappa1: 7.9, kappa2: 0.5, share1: 0.75, n: 12}
  - {model: two_groups, kappa1: [6.2, 19], kappa2: 0.5, share1: 0.25, n: 20}
  - {model: two_groups, kappa1: [2.8, 5.2], kappa2: 0.5, share1: 0.25, n: 40}
  - {model: two_groups, kappa1: [2.1, 2.9], kappa2: 0.5, share1: 0.5, n: 40}
  - {model: two_groups, kappa1: [1.9, 3.3], kappa2: 0.5, share1: 0.75, n: 40}
  - {model: two_groups, kappa1: [1.2, 1.5], kappa2: 0.5, share1: 0.25, n: 200}
  - {model: two_groups, kappa1: [170, 2600], kappa2: 8, share1: 0.75, n: 12}
  - {model: two_groups, kappa1: [170, 460], kappa2: 8, share1: 0.25, n: 20}
  - {model: two_groups, kappa1: [46, 120], kappa2: 8, share1: 0.25, n: 40}
  - {model: two_groups, kappa1: [32, 64], kappa2: 8, share1: 0.5, n: 40}
  - {model: two_groups, kappa1: 26, kappa2: 8, share1: 0.75, n: 40}
  - {model: two_groups, kappa1: [16, 20], kappa2: 8, share1: 0.25, n: 200}
  # Axes that were not doubled: two opposite modes, shifted
  - {model: two_groups(family=equal_modes), kappa1: 3, kappa2: 3, mu2: [0.7, 0.86], share1: 0.25, n: 200}
  - {model: two_groups(family=equal_modes), kappa1: 30, kappa2: 30, mu2: 0.59, share1: 0.25, n: 40}
  - {model: two_groups(family=equal_modes), kappa1: 30, kappa2: 30, mu2: [0.44, 0.56], share1: 0.5, n: 40}
  - {model: two_groups(family=equal_modes), kappa1: 30, kappa2: 30, mu2: [0.19, 0.24], share1: 0.25, n: 200}
  # The same with a difference of concentration
  - {model: two_groups(family=equal_modes), kappa1: [69, 760], kappa2: 2, share1: 0.5, n: 40}
  - {model: two_groups(family=equal_modes), kappa1: 870, kappa2: 2, share1: 0.75, n: 40}
  - {model: two_groups(family=equal_modes), kappa1: [6.2, 8.9], kappa2: 2, share1: 0.5, n: 200}
  - {model: two_groups(family=equal_modes), kappa1: 390, kappa2: 8, share1: 0.5, n: 40}
  - {model: two_groups(family=equal_modes), kappa1: [28, 38], kappa2: 8, share1: 0.5, n: 200}
  # Axes that were doubled. A wrapped normal angle stays one, with twice its sigma.
  - {model: two_groups(family=wrapped_skew_normal), sigma1: 0.73, sigma2: 0.73, shape1: 0, shape2: 0, mu2: 1.1, n: [12, 20]}
  - {model: two_groups(family=wrapped_skew_normal), sigma1: 1.3, sigma2: 1.3, shape1: 0, shape2: 0, mu2: 1.3, n: 40}
  - {model: two_groups(family=wrapped_skew_normal), sigma1: 0.18, sigma2: 0.73, shape1: 0, shape2: 0, share1: 0.25, n: [20, 32]}
tests: [combined, watson_u2, watson_wheeler, watson_williams, manova]
calibrations: [permutation]
permutations: 199
replicates: 4000
