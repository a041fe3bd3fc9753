name: simulation
seed: 1
grid:
  - {model: sine, kappa1: 1, kappa2: 1, lambda: [0, 0.75, 1.5], n: [20, 50]}
  - {model: bvm, kappa1: 2, kappa2: 2, kappa12: [0, 0.5, 1], n: [20, 50]}
  - {model: doubling, rho: [0, 0.4, 0.7], noise: [normal, t], n: [20, 50]}
tests: [proposed(nu=0.5), proposed(nu=2), energy_dcor, r2_abs, omnibus]
replicates: 1000
null_replicates: 2000
