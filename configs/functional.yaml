# Hussin's functional model: bias, mean squared error and coverage. docs/models.md discusses them.
# Both kappa and kappa_corrected are compared with the true kappa, so a bias of kappa as large as
# kappa itself means that the estimate is twice the truth.
name: functional
seed: 2001
model: functional
grid:
  alpha: 0.1
  beta: 1
  kappa: [5, 20]
  lambda: [0.5, 1, 2]          # mle_dobson is a third estimator, for studies with lambda = 1 only
  arc_start: 0                 # the true angles are uniform on this arc
  arc_length: [pi, 2pi]
  n: [30, 300]
estimators: [mle, mle_cubic]
replicates: 4000
