"""Python's side of Interpreter.java: it answers the requests that ScriptProgram.java lists."""

from __future__ import annotations

import functools
import inspect
import math
import os
import pickle
import random
import socket
import struct
import subprocess
import sys
import traceback
from array import array
from numbers import Real
from types import ModuleType
from typing import Any, BinaryIO, Callable, NamedTuple, Sequence

try:
    import numpy
except ImportError:
    numpy = None

SIZES = struct.Struct("=3i")


class Message(NamedTuple):
    texts: list[str]
    numbers: Sequence[float] = ()


class Generator(NamedTuple):
    """A source of random numbers that a function may draw from."""

    state: Callable[[], object]
    seed: Callable[[int], object]


class Refusal(Exception):
    """Its message is complete, and needs no type or line."""


modules: dict[str, ModuleType] = {}
functions: dict[str, Callable[..., Any]] = {}
generators: list[Generator] = []
drawn_from: set[Generator] = set()


def end_with_input() -> None:
    """A thread could not end a function that hangs in compiled code, so a shell does."""
    waiting = "trap '' INT TERM HUP; read line; kill -9 $PPID"
    quiet = subprocess.DEVNULL
    subprocess.Popen(["/bin/sh", "-c", waiting], stdout=quiet, stderr=quiet)


def receive(channel: BinaryIO) -> Message:
    sizes = channel.read(SIZES.size)
    if len(sizes) < SIZES.size:
        sys.exit()
    _, size, count = SIZES.unpack(sizes)
    return Message(channel.read(size).decode().split("\0")[:-1], array("d", channel.read(8 * count)))


def encode(texts: list[str], numbers: Sequence[float] = ()) -> bytes:
    text = "".join(one.replace("\0", " ") + "\0" for one in texts).encode(errors="replace")
    return SIZES.pack(len(texts), len(text), len(numbers)) + text + array("d", numbers).tobytes()


def explain(error: Exception) -> str:
    if isinstance(error, Refusal):
        return str(error)
    lines = [line for line in traceback.extract_tb(error.__traceback__) if line.filename in modules]
    place = f" ({lines[-1].filename}:{lines[-1].lineno})" if lines else ""
    return f"{type(error).__name__}: {error}{place}"


def wrong_shape(value: Any, wanted: str) -> Refusal:
    size = f" of length {len(value)}" if isinstance(value, (list, tuple)) else ""
    shape = f" of shape {value.shape}" if hasattr(value, "shape") else size
    return Refusal(f"it returned {type(value).__name__}{shape}, not {wanted}")


def add_generator(source: object) -> None:
    """Each is seeded with its own number too, so that no two give the same stream."""
    own = len(generators)
    if source is random or type(source) is random.Random:
        generators.append(Generator(source.getstate, lambda seed: source.seed(seed + (own << 32))))
    elif numpy and (source is numpy.random or isinstance(source, numpy.random.RandomState)):
        generators.append(Generator(source.get_state, lambda seed: source.seed(seed ^ own)))
    elif numpy and isinstance(source, numpy.random.Generator):
        bits = source.bit_generator

        def restart(seed: int) -> None:
            bits.state = type(bits)(seed + (own << 32)).state

        generators.append(Generator(lambda: bits.state, restart))


def seed_new_generators() -> None:
    """Makes default_rng() take its seed from NumPy's global generator, not from the system."""
    original = numpy.random.default_rng

    def default_rng(seed: Any = None) -> Any:
        return original(numpy.random.randint(2**31 - 1, size=4) if seed is None else seed)

    numpy.random.default_rng = default_rng


def load_scripts(texts: list[str]) -> Message:
    add_generator(random)
    if numpy:
        add_generator(numpy.random)
        seed_new_generators()
    for generator in generators:
        generator.seed(0)
    for file, code in zip(texts[::2], texts[1::2]):
        module = modules[file] = ModuleType(os.path.splitext(file)[0])
        sys.modules.setdefault(module.__name__, module)
        try:
            exec(compile(code, file, "exec", dont_inherit=True), vars(module))
        except Exception as error:
            raise Refusal(f"{file} did not load: {explain(error)}") from error
        for name, value in vars(module).items():
            own = getattr(value, "__module__", None) == module.__name__
            if isinstance(value, functools.partial) or (own and callable(value)):
                functions[name] = value
            elif not inspect.ismodule(value):
                add_generator(value)
    version = "%d.%d.%d" % sys.version_info[:3]
    return Message([version + (f" with NumPy {numpy.__version__}" if numpy else ""), *functions])


def is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def default_value(argument: inspect.Parameter) -> float:
    """NaN if there is none, and infinity if it is not a number."""
    if argument.default is argument.empty:
        return math.inf if argument.kind in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD) else math.nan
    return float(argument.default) if is_number(argument.default) else math.inf


def default_word(argument: inspect.Parameter) -> str:
    return argument.default if isinstance(argument.default, str) else ""


def argument_value(function: Callable[..., Any], name: str, word: str, number: float) -> object:
    """A word stays text, unless it is one of Python's constants and the default is not text."""
    if not word:
        # Python counts and indexes with integers alone.
        return int(number) if number.is_integer() and abs(number) < 2**31 else number
    constants = {"true": True, "false": False, "None": None, "inf": math.inf}
    key = word.lower() if word.lower() in ("true", "false", "inf") else word
    return word if default_word(inspect.signature(function).parameters[name]) else constants.get(key, word)


def describe(function: Callable[..., Any]) -> Message:
    arguments = inspect.signature(function).parameters
    summary = (inspect.getdoc(function) or "").split("\n\n")[0] if inspect.isfunction(function) else ""
    said = {"label": "", "description": summary, "dependence": "", "returns": ""}
    limits = getattr(function, "range", (-math.inf, math.inf))
    if not (isinstance(limits, (list, tuple)) and len(limits) == 2 and all(map(is_number, limits))):
        limits = (math.nan, math.nan)
    return Message(
        [
            *(str(getattr(function, key, otherwise)) for key, otherwise in said.items()),
            *(text for name, one in arguments.items() for text in (name, default_word(one))),
        ],
        [*limits, *map(default_value, arguments.values())],
    )


def call_each(seeds: list[int], size: int, step: Callable[[int], Sequence[float]]) -> Message:
    errors, values = [""] * len(seeds), array("d")
    for i, seed in enumerate(seeds):
        for generator in drawn_from:
            generator.seed(seed)
        try:
            values.extend(step(i))
        except ImportError:
            raise
        except Exception as error:
            errors[i] = explain(error)
            values.extend([math.nan] * size)
    return Message(errors, values)


def call_seeded(seeds: list[int], size: int, step: Callable[[int], Sequence[float]]) -> Message:
    """Seeding costs more than a quick test, so a generator is seeded for every call only once it
    is seen to be used. The calls that showed this are made again."""
    while True:
        unused = [generator for generator in generators if generator not in drawn_from]
        for generator in unused:
            generator.seed(seeds[0])
        if len(seeds) == 1:
            return call_each(seeds, size, step)
        before = {generator: pickle.dumps(generator.state()) for generator in unused}
        reply = call_each(seeds, size, step)
        used = {one for one in unused if pickle.dumps(one.state()) != before[one]}
        if not used:
            return reply
        drawn_from.update(used)


def one_number(value: Any) -> float | None:
    number = value.item() if numpy and isinstance(value, numpy.ndarray) and value.size == 1 else value
    return float(number) if is_number(number) else None


def test_result(value: Any) -> Sequence[float]:
    """The statistic and the p-value of a plain number, or of a result like SciPy's."""
    number = one_number(value)
    if number is not None:
        return number, math.nan
    if not hasattr(value, "pvalue"):
        raise wrong_shape(value, "one number or a test's result with a pvalue")
    p, statistic = one_number(value.pvalue), one_number(getattr(value, "statistic", None))
    if p is None or math.isnan(p):
        raise Refusal(f"the p-value of its result is {value.pvalue!s:.40}, not one number")
    return math.nan if statistic is None else statistic, p


def test_step(function: Callable[..., Any], n: int, columns: int, samples: Sequence[float]) -> Callable:
    vector = numpy.frombuffer if numpy else list

    def step(i: int) -> Sequence[float]:
        starts = range(columns * n * i, columns * n * (i + 1), n)
        value = function(*[vector(samples[at : at + n]) for at in starts])
        return (value, math.nan) if isinstance(value, float) else test_result(value)

    return step


def model_step(function: Callable[..., Any], n: int) -> Callable:
    def columns(rows: Any) -> Sequence[float]:
        if numpy and hasattr(rows, "shape"):
            pairs = numpy.asarray(rows).astype(float, casting="same_kind")
            return array("d", pairs.T.tobytes() if pairs.shape == (n, 2) else b"")
        pairs = [(first, second) for first, second in rows]
        return array("d", [pair[side] for side in (0, 1) for pair in pairs])

    def step(_: int) -> Sequence[float]:
        rows = function(n)
        try:
            values = columns(rows)
        except (TypeError, ValueError):
            values = ()
        if len(values) != 2 * n:
            raise wrong_shape(rows, f"{n} rows of two numbers")
        return values

    return step


def answer(texts: list[str], numbers: Sequence[float]) -> Message:
    if texts[0] == "load":
        return load_scripts(texts[1:])
    kind, name, *named = texts
    if kind == "describe":
        return describe(functions[name])
    n, columns, count = map(int, numbers[:3])
    at = 3 + len(named) // 2
    given = zip(named[::2], named[1::2], numbers[3:at])
    arguments = {key: argument_value(functions[name], key, word, number) for key, word, number in given}
    function = functools.partial(functions[name], **arguments)
    seeds = [int(seed) for seed in numbers[at : at + count]]
    if kind == "model":
        return call_seeded(seeds, columns * n, model_step(function, n))
    return call_seeded(seeds, 2, test_step(function, n, columns, numbers[at + count :]))


def serve() -> None:
    if os.name == "posix":
        end_with_input()
    connection = socket.create_connection(("127.0.0.1", int(os.environ["CIRCPOWER_PORT"])))
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    connection.sendall(os.environ["CIRCPOWER_TOKEN"].encode())
    channel = connection.makefile("rb")
    while True:
        request = receive(channel)
        try:
            reply = answer(*request)
            connection.sendall(encode(["", *reply.texts], reply.numbers))
        except Exception as error:
            connection.sendall(encode([explain(error)]))


serve()
