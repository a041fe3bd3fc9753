# The general-purpose tests under five models of two angles.
# docs/reference/choosing-a-test.md draws on this and on choose-cylinder.yaml.
#   scripts/circpower run configs/choose-torus.yaml --out results/choose-torus
name: choose-torus
seed: 30
grid:
  - {model: bvm, kappa1: [0.5, 3, 20], kappa2: kappa1, kappa12: 1, mu12: [0, 1.5], n: 30}
  # One margin has two peaks, and the other is skewed.
  - model: circula(margin1=two_modes, margin2=sine_skewed, binding=wrapped_cauchy)
    mu1: 0
    kappa1: 4
    nu1: 2.5
    tau1: 4
    weight1: 0.6
    kappa2: 1
    skew2: 0.9
    mu12: [0, 1.5]
    rho12: 0.4
    n: 30
  - {model: sine, kappa1: 1, kappa2: 1, lambda: 1.5, n: 30}
  - {model: sine, kappa1: 10, kappa2: 10, lambda: 5, n: 30}
  - {model: cosine, kappa1: 1, kappa2: 2, kappa3: -1.2, n: 30}
  - {model: cosine, kappa1: 5, kappa2: 5, kappa3: 4, n: 30}
  - {model: wrapped_normal, sigma1: 0.3, sigma2: 0.3, rho: 0.5, n: 30}
  - {model: wrapped_normal, sigma1: 1.5, sigma2: 1.5, rho: 0.7, n: 30}
tests: [combined, omnibus, uniform_scores, dcor, hsic, r2_abs]
calibrations: [permutation]
permutations: 199
compare: combined
replicates: 2000
