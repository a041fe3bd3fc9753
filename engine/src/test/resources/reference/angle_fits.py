"""Writes angle-fits.txt: samples of one angle, and SciPy's highest likelihood for each family.

The densities are written out in full, and maximised from random starts. A line is
"sample; step in degrees; angles in degrees; family=log-likelihood ...".
"""
import numpy as np
from scipy import optimize, special, stats

TAU = 2 * np.pi
NODES, WEIGHTS = np.polynomial.legendre.leggauss(16)
RANDOM = np.random.default_rng(1)


def von_mises(x, mu, kappa):
    return np.exp(kappa * (np.cos(x - mu) - 1)) / (TAU * special.i0e(kappa))


def wrapped_cauchy(x, mu, rho):
    return (1 - rho**2) / (TAU * (1 + rho**2 - 2 * rho * np.cos(x - mu)))


def sine_skewed(x, mu, kappa, skew):
    return von_mises(x, mu, kappa) * (1 + skew * np.sin(x - mu))


def two_modes(x, mu, kappa, nu, tau, weight):
    return weight * von_mises(x, mu, kappa) + (1 - weight) * von_mises(x, nu, tau)


def equal_modes(x, mu, kappa, modes):
    return sum(von_mises(x, mu + TAU * k / modes, kappa) for k in range(modes)) / modes


def wrapped_skew_normal(x, mu, sigma, shape):
    z = ((x - mu) % TAU + TAU * np.arange(-5, 5).reshape(-1, 1, 1)) / sigma
    return (2 * np.exp(-z * z / 2) * special.ndtr(shape * z)).sum(0) / (sigma * np.sqrt(TAU))


def skew_normal_mass(low, step, mu, sigma, shape):
    """Quadrature would fail at the edge of a steep shape."""
    def cdf(t):
        return special.ndtr(t / sigma) - 2 * special.owens_t(t / sigma, shape)

    t = (low - mu) % TAU + TAU * np.arange(-5, 5).reshape(-1, 1)
    return (cdf(t + step) - cdf(t)).sum(0)


def is_spike(values, n, step):
    """The limits on two modes that docs/reference/fitting.md states."""
    _, kappa, _, tau, weight = values
    ratio = (1 + kappa) / (1 + tau)
    return (n * weight < np.clip(ratio, 4, 25) or n * (1 - weight) < np.clip(1 / ratio, 4, 25)
            or max(kappa, tau) * step**2 > 16)


def maximum(density, values_of, count, starts, angles, step):
    points, counts = np.unique(angles, return_counts=True)
    nodes, weights = (NODES, WEIGHTS / 2) if step else (np.zeros(1), np.ones(1))
    x = points[:, None] + nodes * step / 2

    def loss(p):
        if step and density is wrapped_skew_normal:
            mass = skew_normal_mass(points - step / 2, step, *values_of(p))
            return -counts @ np.log(np.maximum(mass, 1e-300) / step)
        return -counts @ np.log(density(x, *values_of(p)) @ weights + 1e-300)

    best = -np.inf
    for _ in range(starts):
        start = RANDOM.normal(size=count)
        start[0] = RANDOM.choice(angles)
        if density is two_modes:
            start[2] = RANDOM.choice(angles)
        found = optimize.minimize(loss, start, method="BFGS")
        if not (density is two_modes and is_spike(values_of(found.x), len(angles), step)):
            best = max(best, np.nan_to_num(-found.fun, nan=-np.inf))
    return best


def maxima(angles, step):
    def search(density, values_of, count, starts):
        return maximum(density, values_of, count, starts, angles, step)

    yield "von_mises", search(von_mises, lambda p: (p[0], np.exp(p[1])), 2, 3)
    yield "wrapped_cauchy", search(wrapped_cauchy, lambda p: (p[0], np.tanh(p[1])), 2, 3)
    yield "sine_skewed", search(sine_skewed, lambda p: (p[0], np.exp(p[1]), np.sin(p[2])), 3, 8)
    yield "two_modes", search(
        two_modes,
        lambda p: (p[0], np.exp(p[1] + 1), p[2], np.exp(p[3] + 1), special.expit(p[4])), 5, 20)
    yield "equal_modes", max(
        search(equal_modes, lambda p: (p[0], modes * np.exp(p[1] + 1), modes), 2, 3)
        for modes in range(2, 9) if modes * step < 3.1)
    yield "wrapped_skew_normal", search(
        wrapped_skew_normal, lambda p: (p[0], min(5, np.exp(p[1])), np.sinh(2 * p[2])), 3, 10)


def samples():
    def modes(*parts):
        return np.concatenate([RANDOM.vonmises(*part) for part in parts])

    yield "five", 0, modes((1, 2, 5))
    yield "uniform", 0, modes((0, 0, 40))
    yield "concentrated", 0, modes((0, 5000, 30))
    yield "outlier", 10, modes((6, 40, 60), (3, 40, 1))
    yield "skewed", 0, stats.skewnorm.rvs(4, 5, 1.2, 60, random_state=RANDOM)
    yield "half-normal", 0, stats.skewnorm.rvs(-100, 1, 0.8, 20, random_state=RANDOM)
    yield "heavy tails", 1, stats.cauchy.rvs(2, 0.2, 40, random_state=RANDOM)
    yield "two modes", 0, modes((1, 8, 35), (3.5, 3, 20))
    yield "three modes", 22.5, modes((0.3, 9, 20), (2.4, 9, 20), (4.5, 9, 20))
    yield "compass", 45, modes((2, 3, 80), (5, 1, 40))


if __name__ == "__main__":
    np.seterr(all="ignore")
    for name, step, radians in samples():
        unit = step or 0.0001
        degrees = np.round(np.round(np.degrees(radians) / unit) * unit % 360, 4)
        found = maxima(np.radians(degrees), np.radians(step))
        print(name, step, " ".join(f"{x:.10g}" for x in degrees),
              " ".join(f"{family}={value:.5f}" for family, value in found if value > -np.inf),
              sep="; ")
