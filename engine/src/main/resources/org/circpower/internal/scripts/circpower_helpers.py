"""Imports a script's helpers from the text that the driver's first process found.

A helper is a module that is beside a script, or in a folder that a script adds to the path.
"""

from __future__ import annotations

import ast
import os
import sys
from importlib.abc import MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import decode_source, resolve_name, spec_from_file_location
from types import ModuleType
from typing import Iterator, NamedTuple, Sequence

PACKAGE_FILE = "__init__.py"


class Source(NamedTuple):
    name: str
    path: str
    code: str


sent: dict[str, Source] = {}
unwatched: list[str] = []

# The scripts and the helpers that have been run, by name, and the paths of all that were begun.
modules: dict[str, ModuleType] = {}
paths: set[str] = set()


def run(source: Source, module: ModuleType) -> None:
    paths.add(source.path)
    module.__file__ = source.path
    exec(compile(source.code, source.path, "exec", dont_inherit=True), vars(module))
    modules[source.name] = module


class TextLoader(SourceFileLoader):
    def __init__(self, source: Source) -> None:
        super().__init__(source.name, source.path)
        self.source = source

    def exec_module(self, module: ModuleType) -> None:
        run(self.source, module)

    def get_source(self, name: str) -> str:
        return self.source.code


def imported_names(source: Source) -> Iterator[str]:
    """All that the code may import, inside its functions too."""
    is_package = os.path.basename(source.path) == PACKAGE_FILE
    package = source.name if is_package else source.name.rpartition(".")[0]
    try:
        for node in ast.walk(ast.parse(source.code)):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                parent = resolve_name("." * node.level + (node.module or ""), package)
                yield from (f"{parent}.{alias.name}" for alias in node.names)
    except (SyntaxError, ImportError, ValueError):
        pass  # If the file is ever imported, the error is reported then.


class Finder(MetaPathFinder):
    """While it collects, a helper that it reads is one to send. After that it is unwatched."""

    def __init__(self, scripts: list[Source], collects: bool) -> None:
        self.scripts = scripts
        self.collects = collects
        self.folders = list(dict.fromkeys(os.path.dirname(script.path) for script in scripts))
        self.installed = [os.path.join(os.path.abspath(folder), "") for folder in sys.path]
        self.found: set[str] = set()
        sys.path[:0] = self.folders
        sys.meta_path.insert(sys.meta_path.index(PathFinder), self)

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        source = self.source(name, path)
        if source is None:
            return None
        folder, file = os.path.split(source.path)
        return spec_from_file_location(
            name,
            source.path,
            loader=TextLoader(source),
            submodule_search_locations=[folder] if file == PACKAGE_FILE else None,
        )

    def source(self, name: str, path: Sequence[str] | None) -> Source | None:
        source = sent.get(name) or self.read(name, path)
        if source is not None:
            self.found.add(name)
        return source

    def read(self, name: str, path: Sequence[str] | None) -> Source | None:
        parent = name.rpartition(".")[0]
        if parent and parent not in self.found:
            return None
        # Without its parent's name, a folder can be found before that parent is imported.
        spec = PathFinder.find_spec(name.rpartition(".")[2], path)
        if spec is None:
            return None
        folders = list(spec.submodule_search_locations or [])
        place = os.path.abspath(folders[0] if folders else str(spec.origin))
        if not parent and self.is_installed(os.path.dirname(place)):
            return None
        if spec.origin is None:
            source = Source(name, os.path.join(place, PACKAGE_FILE), "")
        elif spec.origin.endswith(".py"):
            with open(spec.origin, "rb") as file:
                source = Source(name, os.path.abspath(spec.origin), decode_source(file.read()))
        else:
            unwatched.append(spec.origin)
            return None
        if self.collects:
            sent[name] = source
        elif source.code:
            unwatched.append(source.path)
        return source

    def is_installed(self, folder: str) -> bool:
        inside = os.path.join(folder, "").startswith(tuple(self.installed))
        named = os.path.basename(folder) in ("site-packages", "dist-packages")
        return (inside or named) and folder not in self.folders

    def finish_loading(self) -> None:
        """Collects the helpers that no function has imported yet."""
        queue = [*self.scripts, *sent.values()] if self.collects else []
        for source in queue:
            for name in imported_names(source):
                known = len(sent)
                self.collect(name.split("."))
                queue.extend(list(sent.values())[known:])
        self.collects = False

    def collect(self, parts: list[str]) -> None:
        path = None
        for end in range(1, len(parts) + 1):
            name = ".".join(parts[:end])
            found = self.source(name, path) if name in sent or name not in sys.modules else None
            if found is None or os.path.basename(found.path) != PACKAGE_FILE:
                return
            path = [os.path.dirname(found.path)]
