"""The session's one Java process. docs/reference/protocol.md describes what is said to it."""

from __future__ import annotations

import atexit
import contextlib
import io
import json
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator, Mapping
from typing import Any, cast

from . import _java
from ._errors import CircpowerError, InputError
from ._progress import Progress

# An object of the protocol.
Json = dict[str, Any]

# The engine ends within 25 seconds of being told to.
_SECONDS_TO_END = 30
_SHOWN_LOG_BYTES = 2000

_ARGUMENTS = """
    alpha between binding correlation counts groups kappa_solver master method missing model n out
    overwrite period power python q resamples resultant rounding rows script_timeout seed set
    shift spark_home test units within
""".split()

_SPELLING = {
    "equals": "=",
    "list": ["[", "]"],
    "true": "True",
    "arguments": {
        **{name: name for name in _ARGUMENTS},
        "columns": ["x", "y"],
        "for": "solve_for",
        "lambda": "lambda_",
    },
    "commands": {
        "test": "circ_test()",
        "fit": "circ_fit()",
        "sample-size": "sample_size()",
        "run": "power_study()",
        "solve": "power_study(power=...)",
    },
    "memory": 'os.environ["CIRCPOWER_HEAP"] = "4g"',
}


def _surroundings() -> object:
    """What a process takes from the session when it starts, and cannot be told later."""
    variables = dict(os.environ)
    variables.pop("PYTEST_CURRENT_TEST", None)  # or every test of a user's would start Java
    return os.getcwd(), variables, list(sys.path)


class _Process:
    def __init__(self) -> None:
        self.surroundings = _surroundings()
        self._command = _java.command()
        self._log = tempfile.TemporaryFile(buffering=0)
        # In a session of its own, it does not get a Ctrl-C that is meant for other work.
        # Unbuffered pipes can be closed at any time, even after a fork in the middle of a request.
        self._java = subprocess.Popen(
            self._command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            env=_java.environment(),
            start_new_session=True,
        )
        self._input = cast(io.FileIO, self._java.stdin)
        self._output = cast(io.FileIO, self._java.stdout)
        self._lines = io.BufferedReader(self._output)

    def is_alive(self) -> bool:
        return self._java.poll() is None

    def events(self, request: Mapping[str, object]) -> Iterator[Json]:
        unsent = memoryview(json.dumps(request, allow_nan=False).encode() + b"\n")
        with contextlib.suppress(BrokenPipeError):
            while unsent:
                unsent = unsent[self._input.write(unsent):]
        for line in self._lines:
            if line.startswith(b"{") and line.endswith(b"\n"):
                yield json.loads(line)
        _java.check_version(self._command[0])
        self._log.seek(max(0, self._log.tell() - _SHOWN_LOG_BYTES))
        said = self._log.read().decode(errors="replace").strip()
        raise CircpowerError(f"Java ended with status {self._java.wait()}.\n{said}".strip())

    def close_files(self) -> None:
        for file in (self._input, self._output, self._log):
            file.close()

    def end(self) -> None:
        """When its input closes, the engine saves what is finished and ends its own children."""
        self.close_files()
        try:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._java.wait(_SECONDS_TO_END)
        finally:
            self._java.kill()
            self._java.wait()


class _Engine:
    """Starts a process when one is needed, and lets one thread at a time use it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: _Process | None = None

    def ask(self, request: Mapping[str, object]) -> tuple[Json, list[str]]:
        """The result, and the doubts about it."""
        with self._lock:
            try:
                last, doubts = _follow(self._ready().events(request))
            except BaseException:
                self.end()
                raise
        if last["event"] == "error":
            raise (InputError if last["refusal"] else CircpowerError)(last["message"])
        return last, doubts

    def _ready(self) -> _Process:
        process = self._process
        if process is None or not process.is_alive() or process.surroundings != _surroundings():
            self.end()
            process = self._process = _Process()
            answer, _ = _follow(process.events({"command": "hello", "spelling": _SPELLING}))
            if answer["event"] == "error":
                raise CircpowerError(answer["message"])
        return process

    def end(self) -> None:
        process, self._process = self._process, None
        if process:
            process.end()

    def leave_to_parent(self) -> None:
        """While a forked child held the pipe open, the parent could not end its process."""
        if self._process:
            self._process.close_files()
            self._process.is_alive()  # Popen learns that this is no child of ours to wait for.
        self._lock, self._process = threading.Lock(), None


def _follow(events: Iterator[Json]) -> tuple[Json, list[str]]:
    progress, doubts = Progress(), []
    try:
        while (event := next(events))["event"] not in ("result", "error"):
            if event["event"] == "progress":
                progress.show(event["label"], event["share"], event["seconds_left"])
            elif event["event"] == "note":
                progress.note(event["message"])
            elif event["event"] == "warning" and event["doubt"]:
                doubts.append(event["message"])
    finally:
        progress.clear()
    return event, doubts


engine = _Engine()
atexit.register(engine.end)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=engine.leave_to_parent)
