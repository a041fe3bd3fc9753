"""Models that draw their random numbers in ways that a seed can miss."""

import functools
import os
import random
from types import SimpleNamespace

import numpy as np

box = SimpleNamespace(inner=[{"rng": np.random.default_rng(7)}])


class Holder:
    rng = np.random.RandomState(7)


def in_default(n, rng=np.random.default_rng()):
    return rng.random((n, 2))


def in_plain_default(n, *, rng=random.Random()):
    return [(rng.random(), rng.random()) for _ in range(n)]


def in_object(n):
    return box.inner[0]["rng"].random((n, 2))


def in_class(n):
    return Holder.rng.rand(n, 2)


def enclose(draw):
    return lambda n: draw((n, 2))


in_closure = enclose(np.random.default_rng(7).random)


def made_inside(n):
    return np.random.Generator(np.random.PCG64()).random((n, 2))


def forked(n):
    out, into = os.pipe()
    child = os.fork()
    if child == 0:
        os.write(into, np.random.rand(n, 2).tobytes())
        os._exit(0)
    os.waitpid(child, 0)
    os.close(into)
    with open(out, "rb") as pipe:
        return np.frombuffer(pipe.read()).reshape(n, 2)


def seeded(n, rho=0):
    return np.random.default_rng(42 if rho == 0 else None).random((n, 2))


@functools.lru_cache
def late_generator():
    return np.random.default_rng(7)


def kept(n):
    return late_generator().random((n, 2))


def unseeded(n):
    return [(random.SystemRandom().random(), 0) for _ in range(n)]
