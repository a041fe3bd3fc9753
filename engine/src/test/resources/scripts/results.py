"""results.R has the same, except for pearson, which needs SciPy."""

import math
from types import SimpleNamespace


def declared(x, y):
    return x[0]


def misdeclared(x, y):
    return x[0]


declared.returns = "p_value"
misdeclared.returns = "pvalue"


def mixed(x, y):
    return 1 if x[0] == 0 else SimpleNamespace(pvalue=0.5)


def undecided(x, y):
    return SimpleNamespace(statistic=1, pvalue=math.nan)


def minus_zero(x, y):
    return -0.0


def worded(x, y, side="first", twice=False):
    return {"first": 1, "true": 10}[side] * (2 if twice else 1)
