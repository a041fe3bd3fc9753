"""Tests and models of one angle and of groups. designs.R has the same."""

from types import SimpleNamespace

import numpy as np


def moment(x, order=1):
    return abs(np.exp(1j * order * x).sum()) ** 2 / len(x)


def own_p(x):
    return SimpleNamespace(statistic=moment(x), pvalue=np.exp(-moment(x)))


def second_sum(x, group):
    return x[group == 2].sum()


def second_p(x, group):
    return SimpleNamespace(pvalue=1 / np.bincount(group).max())


def lone(n, centre):
    return np.random.normal(centre, 0.01, n)


def grouped(n, top=2):
    group = np.resize([1, top], n)
    return {"x": np.random.normal(group, 0.01), "group": group}


def three(n, groups=3):
    return {"x": np.random.random(n), "group": np.resize([1, 2, 3], n)}


def unnamed(n):
    return [(np.random.random(), 1 + row % 2) for row in range(n)]


def short(n):
    return [0.5] * (n - 1)
