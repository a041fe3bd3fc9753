# A plug-in model, under a plug-in test and three built-in ones. See docs/reference/plugins.md.
name: own-model
seed: 1
model: example.WrappedCauchyPairs
grid:
  rho1: 0.6
  rho2: rho1
  rho12: [0, 0.25, 0.5]
  n: 50
tests: [example.DifferenceResultant, r2, uniform_scores, lrt_case3]
replicates: 5000
null_replicates: 20000
