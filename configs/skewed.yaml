# What do skewed margins do to the tests? Shieh and Johnson (2005) end with this question, and
# docs/reference/open-questions.md answers it from this study.
#   scripts/circpower run configs/skewed.yaml --out results/skewed
name: skewed
seed: 2005
model: circula(margins=sine_skewed)
grid:
  kappa1: [0.5, 1.5]
  kappa2: kappa1
  skew1: [-1, -0.5, 0, 0.5, 1]   # with skew2 = 1, the margins lean opposite ways at -1 and the same way at 1
  skew2: [0, 1]                  # with both skews at 0 this is bvm
  kappa12: [0, 0.75]
  n: 50
tests: [r1, r2_abs, r4, r5_abs, r6_abs, uniform_scores, omnibus, lrt_two_stage]
alpha: [0.05]
replicates: 10_000
null_replicates: 20_000
