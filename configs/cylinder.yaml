# Mardia and Sutton (1978): the size and power of lrt_cylinder, and the quality of the estimates.
# The rows with rho1 = rho2 = 0 give the size of each calibration. docs/reference/validation-models.md has them.
name: cylinder
seed: 1978
model: cylinder
grid:
  # With mu0 = 0, rho1 links the number to the cosine of the angle, and rho2 to its sine. A concentrated angle
  # hardly varies in its cosine, so a larger kappa lowers the power for rho1 and raises it for rho2.
  mu0: 0
  kappa: [0.5, 2, 8]
  rho1: [0, 0.3, 0.6]
  rho2: [0, 0.2, 0.4, 0.6]     # rho1^2 + rho2^2 may not exceed 1
  n: [10, 28, 100]             # the Kew data have 28 pairs
tests: [lrt_cylinder]
estimators: [mle]
alpha: [0.05]
replicates: 20000
null_replicates: 100000
