# Bhattacharjee and Das (2018), Tables 1 to 4: how well is the joint density estimated?
# Read the rows with quantity "density" in estimation.csv. docs/reference/validation-models.md has them.
name: density
seed: 2018
model: bvm
grid:
  # Their example 1 (a von Mises binding density) and example 2 (a uniform one).
  - kappa1: 3
    kappa2: 5
    kappa12: [0, 2]
    mu1: pi/2
    mu2: pi/4
    mu12: pi
    q: -1
    n: [10, 100, 250, 500, 1000]
  # They compare with a fit that holds mu12 at 0, so this block has samples in which that is true.
  - kappa1: 3
    kappa2: 5
    kappa12: 2
    mu1: pi/2
    mu2: pi/4
    mu12: 0
    q: -1
    n: [10, 100, 250, 500, 1000]
estimators:
  - two_stage          # their proposal: each margin, then the binding density
  - mle                # all six parameters jointly
  - mle_mu12_zero      # the joint fit with mu12 = 0, with which they compare
  - uniform_binding    # the margins alone, as if the angles were independent
replicates: 2000
