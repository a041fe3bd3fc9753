"""Tells the user's own modules, which travel with a function, from installed ones."""

from __future__ import annotations

import contextlib
import dis
import importlib
import importlib.util
import sys
import sysconfig
from collections.abc import Iterator
from pathlib import Path
from types import CodeType, FunctionType, ModuleType


def is_installed(folder: Path) -> bool:
    """Whether a folder of the import path holds the standard library or installed packages."""
    return (
        folder.is_relative_to(Path(sysconfig.get_path("stdlib")).resolve())
        or not {"site-packages", "dist-packages"}.isdisjoint(folder.parts)
        or any(folder.glob("*.dist-info"))
    )


def _is_own_package(name: str) -> bool:
    top = name.partition(".")[0]
    if top in ("__main__", __package__):
        return False
    try:
        spec = importlib.util.find_spec(top)
    except (ImportError, ValueError):
        return False
    if spec is None:
        return False
    file = spec.origin if spec.has_location else None
    place = next(iter(spec.submodule_search_locations or ()), file)
    return place is not None and not is_installed(Path(place).parent.resolve())


def own_module(name: str) -> ModuleType | None:
    """The loaded module of this name, if it is Python source that is not installed."""
    module = sys.modules.get(name)
    file = getattr(module, "__file__", None)
    is_source = file is None or file.endswith(".py")
    return module if module is not None and is_source and _is_own_package(name) else None


def _imported_names(code: CodeType) -> Iterator[str]:
    steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
    for level, members, step in zip(steps, steps[1:], steps[2:]):
        if step.opname == "IMPORT_NAME":
            name = "." * level.argval + step.argval
            yield name
            prefix = f"{name}." if step.argval else name
            yield from (prefix + member for member in members.argval or ())
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _imported_names(constant)


def imported_inside(function: FunctionType) -> Iterator[str]:
    """Imports the user's modules that a call of the function would, and gives their names."""
    for written in _imported_names(function.__code__):
        # The name may be a module's member. If it is at fault, the call itself will say so.
        with contextlib.suppress(ImportError):
            name = importlib.util.resolve_name(written, function.__globals__.get("__package__"))
            if _is_own_package(name):
                importlib.import_module(name)
                parts = name.split(".")
                yield from (".".join(parts[:end + 1]) for end in range(len(parts)))
