# How often each calibration rejects a true null, from n = 10 to 400. With kappa12 = 0 the column
# "power" is the real size, and should equal alpha. With the published critical value of Cases 1 and 3, it does not.
#   scripts/circpower run configs/size.yaml --out results/size
name: size
seed: 2005
model: bvm
grid:
  kappa1: [0.5, 3.0]             # a nearly uniform and a concentrated margin
  kappa2: kappa1
  kappa12: 0
  n: [10, 20, 50, 100, 200, 400]
# Every test that has a calibration from theory.
tests: [r4, lrt_case1_ump, lrt_case1, lrt_case2, lrt_case3, lrt_two_stage, uniform_scores, js]
alpha: [0.01, 0.05]
replicates: 20_000               # a size of 0.05 has a standard error of 0.0015
null_replicates: 50_000
