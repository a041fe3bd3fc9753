# For a cluster: 10,240 cells of a million replicates each, on a grid fine enough to interpolate.
# docs/reference/cluster.md has the spark-submit lines. To see the cost first:
#   scripts/circpower plan configs/large.yaml
name: large
seed: 2005
model: bvm
grid:
  kappa1: [0, 0.5, 1, 1.5, 2, 3, 5, 10]
  kappa2: [0, 0.5, 1, 1.5, 2, 3, 5, 10]
  kappa12:                       # 32 values, closest where the power changes fastest
    - {from: 0, to: 1, step: 0.05}
    - {from: 1.1, to: 1.8, step: 0.1}
    - 2
    - 3
    - 5
  n: [20, 30, 50, 100, 200]
tests: [r1, r1plus, r2, r3, r4, r5, r6, lrt_case2]
alpha: [0.01, 0.05, 0.1]
replicates: 1e6
null_replicates: 1e7             # the 32 cells of a power curve share their null replicates
