# Hussin's functional model: bias, mean squared error and coverage. docs/reference/models.md discusses them.
# Both kappa and kappa_corrected are compared with the true kappa, so a bias of kappa as large as
# kappa itself means that the estimate is twice the truth.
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
estimators: [mle, mle_cubic]   # mle_dobson is a third, for studies with lambda = 1 only
replicates: 4000
