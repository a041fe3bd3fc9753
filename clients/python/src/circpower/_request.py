"""One request to the engine, made of plain values."""

from __future__ import annotations

import math
import os
import sys
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ._engine import Json, engine
from ._errors import InputError, warn

_LARGEST_EXACT_DOUBLE = 2**53


@dataclass(frozen=True)
class Request:
    """`body` is the request itself, and `script` has the functions that it names."""

    body: Json
    script: str | None

    def send(self) -> Json:
        """The result, after a warning for each doubt about it."""
        result, doubts = self.ask()
        for doubt in doubts:
            warn(doubt)
        return result

    def ask(self) -> tuple[Json, list[str]]:
        if self.script is None:
            return engine.ask(self.body)
        with tempfile.TemporaryDirectory(prefix="circpower-") as folder:
            file = Path(folder, "circpower_session.py")
            file.write_text(self.script, encoding="utf-8")
            options = {"python": sys.executable, **self.body["options"], "scripts": [str(file)]}
            return engine.ask({**self.body, "options": options})


def arguments(given: Mapping[str, object]) -> Json:
    """Those that were given, as JSON has them."""
    return {name: _plain(value, name) for name, value in given.items() if value is not None}


def scalar(value: object) -> object:
    """A number as JSON can carry it. Anything else is left as it is."""
    if isinstance(value, np.floating):
        # By way of its shortest digits, a float32 of 0.1 is 0.1 and not 0.10000000149.
        value = float(np.format_float_scientific(value))
    elif isinstance(value, (np.integer, np.bool_, np.str_)):
        value = value.item()
    if isinstance(value, float) and not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    return str(value) if isinstance(value, int) and abs(value) > _LARGEST_EXACT_DOUBLE else value


def _plain(value: object, argument: str) -> object:
    value = scalar(value.item() if isinstance(value, np.ndarray) and value.ndim == 0 else value)
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return {str(key): _plain(one, argument) for key, one in value.items()}
    if isinstance(value, Iterable) and getattr(value, "ndim", 1) == 1:
        return [_plain(one, argument) for one in value]
    raise InputError(f"{argument} takes numbers and words, and not a {type(value).__name__}.")
