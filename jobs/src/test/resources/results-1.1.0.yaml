# The study behind results-1.1.0/, a stored results directory that release 1.1.0 wrote in format 1.
seed: 1
grid: {kappa1: 1, kappa2: 2, kappa12: [0, 1], n: 12}
tests: [r2_abs, r6, omnibus, dcor, hsic, combined, "lrt_case3(q=auto)"]
calibrations: [empirical, permutation]
permutations: 99
compare: r2_abs
keep: 20
replicates: 100
null_replicates: 200
