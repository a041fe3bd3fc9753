"""What circpower raises, and how it warns."""

from __future__ import annotations

import inspect
import warnings


class CircpowerError(Exception):
    """The work could not be done, as when Java is missing or runs out of memory."""


class InputError(CircpowerError, ValueError):
    """The data or the arguments were refused. The message says why, and what to give instead."""


class CircpowerWarning(UserWarning):
    """A doubt that could reverse the conclusion."""


def warn(message: str) -> None:
    """Warns at the user's line, however deep in the package the cause was met."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, CircpowerWarning, stacklevel=level)
