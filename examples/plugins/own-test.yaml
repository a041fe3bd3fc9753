# A plug-in test beside two built-in ones. See docs/reference/plugins.md.
name: own-test
seed: 1
model: bvm
grid:
  kappa1: 1.5
  kappa2: 1.5
  kappa12: [0, 0.5, 1]
  n: 50
tests: [example.DifferenceResultant, r2, lrt_case3]
replicates: 5000
null_replicates: 20000
