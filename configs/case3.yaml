# The tests that can be applied to real data, because they need no known mean or concentration. Among
# them is the six-parameter likelihood-ratio test, Case 3, which Shieh and Johnson (2005) did not simulate.
#   scripts/circpower run configs/case3.yaml --out results/case3
name: case3
seed: 2005
model: bvm
grid:
  kappa1: [0.5, 1.5, 3.0]
  kappa2: kappa1                 # always equal, so three combinations and not nine
  kappa12: [0, 0.25, 0.5, 0.75, 1, 2]
  n: 50
tests:
  - lrt_case3
  - lrt_two_stage
  - uniform_scores
  - js
  - omnibus
  - r1
  - r1plus
  - r2                           # r2, r5 and r6 are one-sided: they look only for angles that turn together
  - r3
  - r4
  - r5
  - r6
  - r2_abs                       # their two-sided forms
  - r5_abs
  - r6_abs
alpha: [0.05]
replicates: 20_000
null_replicates: 100_000
