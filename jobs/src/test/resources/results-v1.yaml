# The study behind results-v1/, a stored results directory of format 1.
seed: 1
grid: {kappa1: 1, kappa2: 2, kappa12: [0, 1], n: 10}
tests: [r2, r4]
estimators: [two_stage]
replicates: 100
null_replicates: 200
