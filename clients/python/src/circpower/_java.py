"""Finds Java, and says how to start the engine with it."""

from __future__ import annotations

import json
import locale
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import CircpowerError
from ._own_modules import is_installed

_ENGINE = Path(__file__).with_name("java")
_LEAST_VERSION = 17
_INSTALL = (
    f"Install Java {_LEAST_VERSION} or newer, for example from https://adoptium.net, with"
    " 'conda install -c conda-forge openjdk' or with 'apt install default-jre-headless'."
    " If you have it already, set JAVA_HOME to its folder."
)


def command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise CircpowerError(f"circpower needs Java, and found none {place}. {_INSTALL}")
    heap = os.environ.get("CIRCPOWER_HEAP")
    options = [f"@{_ENGINE / 'java.options'}", *([f"-Xmx{heap}"] if heap else [])]
    return [java, *options, "-jar", str(_ENGINE / "circpower.jar"), "serve"]


def environment() -> dict[str, str]:
    """The session's variables, and its import path for the processes that run its functions."""
    variables = dict(os.environ)
    path = [Path(folder).resolve() for folder in sys.path]
    variables["CIRCPOWER_IMPORT_PATH"] = json.dumps([str(folder) for folder in path])
    # Those processes import NumPy before they read the variable above.
    variables["PYTHONPATH"] = os.pathsep.join(
        str(folder)
        for folder in path
        if is_installed(folder) and not folder.is_relative_to(Path(sys.base_prefix).resolve())
    )
    # In the C locale, Java cannot open a file whose name is not ASCII.
    if locale.getencoding().startswith("ANSI"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def check_version(java: str) -> None:
    """Raises if this Java is too old, or is only a stub, as on a new Mac."""
    answer = subprocess.run(
        [java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, errors="replace"
    )
    said = (answer.stderr + answer.stdout).strip()
    found = re.search(r'version "(?:1\.)?(\d+)', said)
    if found is None:
        raise CircpowerError(f"{java} starts no Java. {_INSTALL} It said: {said}")
    if int(found[1]) < _LEAST_VERSION:
        raise CircpowerError(f"{java} is Java {found[1]}, which is too old. {_INSTALL}")
