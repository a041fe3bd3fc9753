# The study of the checks: with permutations and kept replicates, and long enough to be hit in either phase.
name: check
seed: 4
grid: {kappa1: 1.5, kappa2: 3, kappa12: [0, 0.5], n: 50}
tests: [r1, r4, r6, lrt_case2]
estimators: [uniform_binding]
calibrations: [empirical, asymptotic, permutation]
permutations: 19
keep: 500
alpha: [0.05, 0.1]
replicates: 20_000
null_replicates: 400_000
