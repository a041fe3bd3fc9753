# The study of the checks. It has two models, permutations, comparisons and kept replicates,
# and is long enough to be hit in either phase.
name: check
seed: 4
grid:
  - {model: bvm, kappa1: 1.5, kappa2: 3, kappa12: [0, 0.5], n: 50}
  - {model: wrapped_normal, sigma1: 1, sigma2: 0.7, rho: [0, 0.2], n: 50}
tests: [r1, r4, r6, uniform_scores]
compare: r1
calibrations: [empirical, asymptotic, permutation]
permutations: 19
keep: 250
alpha: [0.05, 0.1]
replicates: 50_000
null_replicates: 400_000
