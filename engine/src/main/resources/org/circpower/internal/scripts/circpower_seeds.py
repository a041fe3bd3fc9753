"""Finds the generators that a script's functions can reach, and seeds them for each call."""

from __future__ import annotations

import gc
import os
import pickle
import random
import sys
import zlib
from types import FrameType, ModuleType
from typing import Any, Callable, Iterator, NamedTuple, Sequence, TypeVar

try:
    import numpy
except ImportError:
    numpy = None  # type: ignore[assignment]

T = TypeVar("T")


class Generator(NamedTuple):
    """A source of random numbers that a function may draw from."""

    state: Callable[[], object]
    seed: Callable[[int], object]


# By the id of what holds the state, since a generator may be reached in several ways.
generators: dict[int, Generator] = {}
drawn_from: set[int] = set()
searched: set[str] = set()
numbers_taken = 0


def number_for(name: str) -> int:
    return zlib.crc32(name.encode())


def holder(source: Any) -> Any:
    """What holds a generator's state, or None for anything else."""
    kind = type(source)  # isinstance() would run a proxy's code
    if issubclass(kind, random.Random):
        return None if issubclass(kind, random.SystemRandom) else source
    if numpy and issubclass(kind, numpy.random.Generator):
        return source.bit_generator
    if numpy and issubclass(kind, numpy.random.RandomState):
        bits = source._bit_generator  # seed() works with one kind only
        return source if isinstance(bits, numpy.random.MT19937) else bits
    return source if numpy and issubclass(kind, numpy.random.BitGenerator) else None


def add(source: Any, own: int) -> None:
    """Each is seeded with its own number too, so that no two give the same stream."""

    def restart(seed: int) -> None:
        source.state = type(source)(seed + (own << 32)).state

    if isinstance(source, random.Random):
        generator = Generator(source.getstate, lambda seed: source.seed(seed + (own << 32)))
    elif isinstance(source, numpy.random.RandomState):
        generator = Generator(source.get_state, lambda seed: source.seed(seed ^ own))
    else:
        generator = Generator(lambda: source.state, restart)
    generators[id(source)] = generator


def add_global(value: object) -> None:
    """Global generators are numbered in order, and a seed's samples rest on those numbers."""
    global numbers_taken
    source = holder(value)
    if source is not None and not (numpy and isinstance(value, numpy.random.BitGenerator)):
        add(source, numbers_taken)
        numbers_taken += 1


def before_loading() -> None:
    add_global(getattr(random.random, "__self__"))
    if numpy:
        add_global(numpy.random.mtrand._rand)
        original = numpy.random.default_rng

        def default_rng(seed: Any = None) -> Any:
            return original(numpy.random.randint(2**31 - 1, size=4) if seed is None else seed)

        numpy.random.default_rng = default_rng
    for generator in generators.values():
        generator.seed(0)


def after_loading(modules: dict[str, ModuleType]) -> None:
    if numpy:
        # NumPy's generators that are made without a seed take it from here, not from the system.
        entropy = random.Random()
        add(entropy, number_for("entropy"))
        setattr(numpy.random.bit_generator, "randbits", entropy.getrandbits)
    if os.name == "posix":
        # What a child draws cannot be seen from here.
        os.register_at_fork(before=lambda: drawn_from.update(generators))
    add_hidden(modules)


def reachable(module: ModuleType, own_modules: dict[str, ModuleType]) -> Iterator[Any]:
    """The generators in a module's objects, closures and defaults, in a fixed order."""
    queue = list(vars(module).values())
    seen: set[int] = set()
    for one in queue:
        if id(one) in seen:
            continue
        seen.add(id(one))
        kind = type(one)
        if issubclass(kind, (ModuleType, FrameType)) or (kind is dict and "__builtins__" in one):
            continue
        if issubclass(kind, type) and one.__module__ not in own_modules:
            continue
        source = holder(one)
        if source is None:
            queue.extend(part for part in gc.get_referents(one) if type(part) not in (int, float))
        else:
            yield source


def add_numba() -> None:
    """Compiled code has generators of its own, which only compiled code can seed."""
    numba = sys.modules["numba"]

    def seed_both(first: int, second: int) -> None:
        numpy.random.seed(first)
        random.seed(second)

    compiled, own = numba.njit(seed_both), number_for("numba")
    generators[id(numba)] = Generator(tuple, lambda seed: compiled(seed ^ own, seed ^ (own >> 1)))
    drawn_from.add(id(numba))


def add_hidden(modules: dict[str, ModuleType]) -> None:
    """Looks in each of the user's modules once. A function may import one when it is called."""
    if "numba" in sys.modules and id(sys.modules["numba"]) not in generators:
        add_numba()
    for name in [name for name in modules if name not in searched]:
        searched.add(name)
        for position, source in enumerate(reachable(modules[name], modules)):
            if id(source) not in generators:
                add(source, number_for(f"{name} {position}"))


def seed_call(seed: int) -> None:
    for key in drawn_from:
        generators[key].seed(seed)


def repeat_until_seeded(
    seeds: Sequence[int], calls: Callable[[], T], modules: dict[str, ModuleType]
) -> T:
    """Seeding costs more than a quick test, so seed_call() leaves a generator out until it is seen
    to be used. The calls that showed this, or that brought a new generator, are made again."""
    while True:
        known = len(generators)
        unused = [key for key in generators if key not in drawn_from]
        for key in unused:
            generators[key].seed(seeds[0])
        watched = unused if len(seeds) > 1 else []
        before = [pickle.dumps(generators[key].state()) for key in watched]
        result = calls()
        for key, state in zip(watched, before):
            if pickle.dumps(generators[key].state()) != state:
                drawn_from.add(key)
        add_hidden(modules)
        if len(generators) == known and drawn_from.isdisjoint(watched):
            return result
