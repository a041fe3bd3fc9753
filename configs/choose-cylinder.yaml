# The general-purpose tests under Mardia and Sutton's model of an angle and a number.
# docs/reference/choosing-a-test.md draws on this and on choose-torus.yaml.
#   scripts/circpower run configs/choose-cylinder.yaml --out results/choose-cylinder
name: choose-cylinder
seed: 30
model: cylinder
grid:
  - {kappa: [1, 3], rho1: 0.45, rho2: 0.45, n: 30}
tests: [combined, lrt_cylinder, dcor, hsic]
calibrations: [permutation]
permutations: 199
compare: combined
replicates: 2000
