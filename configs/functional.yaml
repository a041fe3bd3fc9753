# Hussin's functional model: bias, mean squared error and coverage. docs/reference/validation-models.md has them.
# The estimates kappa and kappa_corrected are both compared with the true kappa. The first tends to
# twice the truth, so its bias is about as large as the true value.
name: functional
seed: 2001
model: functional
grid:
  # The true angles are uniform on an arc that keeps clear of 0, where the line is cut.
  - alpha: 0.1
    beta: 1
    kappa: [5, 20]
    lambda: [0.5, 1, 2]
    arc_start: pi/2
    arc_length: pi
    n: [30, 300]
  # On the whole circle, errors carry x across the cut. That biases beta.
  - alpha: 0.1
    beta: 1
    kappa: [5, 20]
    lambda: 1
    arc_start: 0
    arc_length: 2pi
    n: [30, 300]
estimators: [mle, mle_cubic]   # there is also mle_dobson, which needs lambda = 1
replicates: 4000
