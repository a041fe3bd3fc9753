# The study of the checks: every kind of table, and long enough to be hit in mid-run.
name: check
seed: 4
grid: {kappa1: 1.5, kappa2: 3, kappa12: [0, 0.5], n: 50}
tests: [r1, r4, r6, lrt_case2]
estimators: [uniform_binding]
alpha: [0.01, 0.05]
replicates: 100_000
null_replicates: 400_000
