# The power tables of Shieh and Johnson (2005), with those that the paper had no room for:
# it prints three of the nine pairs of concentrations, at n = 50.
#   scripts/circpower run configs/paper.yaml --out results/paper
name: paper
seed: 2005
model: bvm
grid:                            # all combinations: 144 cells
  kappa1: [0.5, 1.5, 3.0]
  kappa2: [0.5, 1.5, 3.0]
  kappa12: [0, 0.25, 0.5, 0.75, 1, 2, 3, 5]
  n: [50, 100]
  mu1: pi                        # these four are the defaults
  mu2: pi
  mu12: 0
  q: 1
# The paper's r7E is lrt_case2 with its empirical critical value, and r7 is the same with its asymptotic one.
tests: [r1, r1plus, r2, r3, r4, r5, r6, lrt_case2]
alpha: [0.05]
replicates: 20_000               # the paper has 5,000
null_replicates: 100_000
