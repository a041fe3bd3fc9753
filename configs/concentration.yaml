# Why do r1 to r5 lose power as the margins concentrate? docs/reference/open-questions.md answers from this study.
#   scripts/circpower run configs/concentration.yaml --out results/concentration
name: concentration
seed: 2005
model: bvm
grid:
  - kappa1: [0, 0.5, 1, 1.5, 2, 3, 10]
    kappa2: kappa1
    kappa12: 0.5
    n: 100
  # Sixteen times the pairs, and a dependence that gives the same n A(kappa12)^2.
  - kappa1: [0, 0.5, 1, 1.5, 2, 3, 10]
    kappa2: kappa1
    kappa12: 0.1215
    n: 1600
tests: [r1, r2, r3, r4, r5, uniform_scores]
alpha: [0.05]
replicates: 10_000
null_replicates: 20_000
