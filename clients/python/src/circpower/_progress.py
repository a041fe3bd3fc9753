"""Shows the engine's progress and notes on standard error."""

from __future__ import annotations

import sys
import time

from ._notebook import in_notebook

_SECONDS_BETWEEN_LOG_LINES = 10


class Progress:
    """One line that is rewritten on a terminal or in a notebook, and now and then one in a log."""

    def __init__(self) -> None:
        self._width = 0
        self._logged_at = time.monotonic()

    def show(self, label: str, share: float, seconds_left: float | None) -> None:
        line = f"{label}: {share:.0%}"
        if seconds_left is not None:
            line += f", {_duration(seconds_left)} left"
        if in_notebook() or sys.stderr.isatty():
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(line)
        elif time.monotonic() - self._logged_at >= _SECONDS_BETWEEN_LOG_LINES:
            self.note(line)
            self._logged_at = time.monotonic()

    def note(self, message: str) -> None:
        self.clear()
        print(message, file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0


def _duration(seconds: float) -> str:
    return f"{seconds:.0f} s" if seconds < 120 else f"{seconds / 60:.0f} min"
