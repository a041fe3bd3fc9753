# A first study, which takes seconds: one table of Shieh and Johnson (2005), with few replicates.
#   scripts/circpower run configs/quick.yaml --out results/quick
name: quick
seed: 2005
model: bvm
grid:
  kappa1: 1.5
  kappa2: 1.5
  kappa12: [0, 0.25, 0.5, 1, 2]  # 0 is independence, so that row shows each test's size
  n: 50
tests: [r1, r1plus, r2, r3, r4, r5, r6, lrt_case2]
alpha: [0.05]
replicates: 2_000                # a power has a standard error of about 0.01
null_replicates: 10_000          # these give the critical values
