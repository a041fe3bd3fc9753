"""Python's side of Interpreter.java: it answers the requests that ScriptProgram.java lists."""

from __future__ import annotations

import functools
import inspect
import itertools
import math
import os
import socket
import struct
import subprocess
import sys
import traceback
from array import array
from numbers import Real
from types import ModuleType
from typing import Any, BinaryIO, Callable, NamedTuple, Sequence

import circpower_helpers as helpers
import circpower_seeds as seeding

try:
    import numpy
except ImportError:
    numpy = None  # type: ignore[assignment]

SIZES = struct.Struct("=3i")

Function = Callable[..., Any]

# Makes the call of this number, and gives its results.
Step = Callable[[int], Sequence[float]]


class Message(NamedTuple):
    texts: list[str]
    numbers: Sequence[float] = ()


class Refusal(Exception):
    """Its message is complete, and needs no type or line."""


functions: dict[str, Function] = {}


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
    texts = channel.read(size).decode().split("\0")[:-1]
    return Message(texts, array("d", channel.read(8 * count)))


def encode(texts: list[str], numbers: Sequence[float] = ()) -> bytes:
    text = "".join(one.replace("\0", " ") + "\0" for one in texts).encode(errors="replace")
    return SIZES.pack(len(texts), len(text), len(numbers)) + text + array("d", numbers).tobytes()


def explain(error: Exception) -> str:
    if isinstance(error, Refusal):
        return str(error)
    own = [at for at in traceback.extract_tb(error.__traceback__) if at.filename in helpers.paths]
    place = f" ({os.path.basename(own[-1].filename)}:{own[-1].lineno})" if own else ""
    return f"{type(error).__name__}: {error}{place}"


def wrong_shape(value: Any, wanted: str) -> Refusal:
    size = f" of length {len(value)}" if isinstance(value, (list, tuple)) else ""
    shape = f" of shape {value.shape}" if hasattr(value, "shape") else size
    return Refusal(f"it returned {type(value).__name__}{shape}, not {wanted}")


def load_script(script: helpers.Source) -> None:
    module = ModuleType(os.path.splitext(script.name)[0])
    sys.modules.setdefault(module.__name__, module)
    try:
        helpers.run(script._replace(name=module.__name__), module)
    except Exception as error:
        raise Refusal(f"{script.name} did not load: {explain(error)}") from error
    for name, value in vars(module).items():
        own = getattr(value, "__module__", None) == module.__name__
        if isinstance(value, functools.partial) or (own and callable(value)):
            functions[name] = value
        else:
            seeding.add_global(value)


def load(texts: list[str], count: int, collects: bool) -> Message:
    sources = [helpers.Source(*texts[at:at + 3]) for at in range(1, len(texts), 3)]
    seeding.before_loading()
    helpers.sent.update((helper.name, helper) for helper in sources[count:])
    finder = helpers.Finder(sources[:count], collects)
    for script in sources[:count]:
        load_script(script)
    finder.finish_loading()
    seeding.after_loading(helpers.modules)
    version = "%d.%d.%d" % sys.version_info[:3]
    return Message([version + (f" with NumPy {numpy.__version__}" if numpy else ""), *functions])


def is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def default_value(argument: inspect.Parameter) -> float:
    """NaN if there is none, and infinity if it is not a number."""
    if argument.kind in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD):
        return math.inf
    if argument.default is argument.empty:
        return math.nan
    return float(argument.default) if is_number(argument.default) else math.inf


def default_word(argument: inspect.Parameter) -> str:
    return argument.default if isinstance(argument.default, str) else ""


def describe(function: Function) -> Message:
    arguments = inspect.signature(function).parameters
    comment = inspect.getdoc(function) if inspect.isfunction(function) else None
    summary = (comment or "").split("\n\n")[0]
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


def argument_value(function: Function, name: str, word: str, number: float) -> object:
    """A word stays text, unless it is one of Python's constants and the default is not text."""
    if not word:
        # Python counts and indexes with integers alone.
        return int(number) if number.is_integer() and abs(number) < 2**31 else number
    if default_word(inspect.signature(function).parameters[name]):
        return word
    constants = {"true": True, "false": False, "inf": math.inf}
    return None if word == "None" else constants.get(word.lower(), word)


def call_each(seeds: list[int], size: int, step: Step) -> Message:
    errors, values = [""] * len(seeds), array("d")
    for i, seed in enumerate(seeds):
        seeding.seed_call(seed)
        try:
            values.extend(step(i))
        except ImportError:
            raise
        except Exception as error:
            errors[i] = explain(error)
            values.extend([math.nan] * size)
    return Message(errors, values)


def one_number(value: Any) -> float | None:
    if numpy and isinstance(value, numpy.ndarray) and value.size == 1:
        value = value.item()
    return float(value) if is_number(value) else None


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


def test_step(
    function: Function, n: int, columns: int, groups: bool, samples: Sequence[float]
) -> Step:
    vector: Any = numpy.frombuffer if numpy else list

    def step(i: int) -> Sequence[float]:
        starts = range(columns * n * i, columns * n * (i + 1), n)
        vectors = [vector(samples[at:at + n]) for at in starts]
        if groups:
            vectors[-1] = vectors[-1].astype(int) if numpy else list(map(int, vectors[-1]))
        value = function(*vectors)
        return (value, math.nan) if isinstance(value, float) else test_result(value)

    return step


def by_column(sample: Any, n: int) -> Sequence[float]:
    """The columns of n rows, one after another. It is empty if there are not n rows."""
    rows = itertools.zip_longest(*sample.values()) if isinstance(sample, dict) else sample
    if numpy and hasattr(rows, "shape"):
        table = numpy.asarray(rows).astype(float, casting="same_kind")
        return array("d", table.T.tobytes() if table.ndim <= 2 and len(table) == n else b"")
    tuples = [(row,) if is_number(row) else tuple(row) for row in rows]
    fits = len(tuples) == n and len(set(map(len, tuples))) == 1
    return array("d", [value for column in zip(*tuples) for value in column] if fits else [])


def checked_columns(sample: Any, n: int, allowed: Sequence[int]) -> Sequence[float]:
    """The same for a sample that must have one of these numbers of columns."""
    try:
        values = by_column(sample, n)
    except (TypeError, ValueError):
        values = ()
    if len(values) / n not in allowed:
        shapes = {1: f"{n} angles", 2: f"{n} rows of 2 numbers"}
        raise wrong_shape(sample, " or ".join(shapes[columns] for columns in allowed))
    return values


def shape_of(sample: Any, n: int) -> Sequence[float]:
    names = sample if isinstance(sample, dict) else getattr(sample, "columns", {})
    return len(checked_columns(sample, n, (1, 2))) // n, list(names)[1:] == ["group"]


def call(kind: str, function: Function, named: list[str], numbers: Sequence[float]) -> Message:
    n, columns, groups, count = map(int, numbers[:4])
    at = 4 + len(named) // 2
    given = zip(named[::2], named[1::2], numbers[4:at])
    arguments = {name: argument_value(function, name, word, value) for name, word, value in given}
    bound = functools.partial(function, **arguments)
    seeds = [int(seed) for seed in numbers[at:at + count]]
    steps: dict[str, Step] = {
        "test": test_step(bound, n, columns, bool(groups), numbers[at + count:]),
        "model": lambda _: checked_columns(bound(n), n, (columns,)),
        "shape": lambda _: shape_of(bound(n), n),
    }
    size, step = columns * n if kind == "model" else 2, steps[kind]
    return seeding.repeat_until_seeded(seeds, lambda: call_each(seeds, size, step), helpers.modules)


def answer(texts: list[str], numbers: Sequence[float]) -> Message:
    kind = texts[0]
    if kind == "load":
        return load(texts[1:], int(numbers[0]), bool(numbers[1]))
    if kind == "helpers":
        return Message([text for helper in helpers.sent.values() for text in helper])
    if kind == "unwatched":
        return Message(helpers.unwatched)
    if kind == "describe":
        return describe(functions[texts[1]])
    return call(kind, functions[texts[1]], texts[2:], numbers)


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
