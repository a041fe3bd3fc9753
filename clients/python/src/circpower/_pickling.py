"""Pickles functions so that the bytes change when, and only when, the functions do.

The engine reuses a checkpoint only for the same bytes. cloudpickle's own also hold what differs
between two sessions with the same code: file names, line numbers, the order of sets, random ids of
classes, and which equal strings are one object. Those are left out here.
"""

from __future__ import annotations

import functools
import hashlib
import io
import pickle
import pkgutil
import random
import re
import sys
import threading
from collections.abc import Callable, Mapping
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any, TypeVar

import cloudpickle
import numpy as np

from ._errors import InputError
from ._own_modules import imported_inside, own_module

# What __reduce__ returns, or NotImplemented for the usual way.
Reduction = Any

# With protocol 5, an array's bytes would depend on whether it can be written to.
_PROTOCOL = 4

_CACHED_FUNCTION: type[Any] = type(functools.cache(len))
_GLOBAL_GENERATORS = ("random:_inst", "numpy.random.mtrand:_rand")
_GENERATORS = (random.Random, np.random.RandomState, np.random.BitGenerator)

# What Python notes in a class or a module, about where it came from and how it has been used.
_BOOKKEEPING = {
    "__builtins__", "__cached__", "__firstlineno__", "__loader__", "__slotnames__", "__spec__",
    "__warningregistry__",
}

# cloudpickle has one list of the modules to pickle by value, for all threads.
_registry_lock = threading.Lock()


def dumps(functions: Mapping[str, Callable[..., object]]) -> bytes:
    """Several pickles for one unpickler, which _SCRIPT in _functions.py reads in this order.

    They are a name and a function, for each function; a name and a module, for each of the user's
    modules that a function imports when it is called; None; the random generators that were met;
    and the digests of the modules' files, so that an edit counts as a change.
    """
    known = len(sys.modules)
    pickled = _dump_all(functions)
    # A module that was imported on the way is now a member of its package, as it will be next time.
    return pickled if len(sys.modules) == known else _dump_all(functions)


def _dump_all(functions: Mapping[str, Callable[..., object]]) -> bytes:
    file = io.BytesIO()
    pickler = _Pickler(file)
    with _registry_lock:
        try:
            for name, function in functions.items():
                pickler.dump_function(name, function)
        finally:
            for module in pickler.registered:
                cloudpickle.unregister_pickle_by_value(module)
    for ending in (None, pickler.generators, pickler.file_digests()):
        pickler.dump(ending)
    return file.getvalue()


def _without_positions(code: CodeType) -> CodeType:
    """Puts every instruction on line 1. The table's format is in CPython's locations.md."""
    one_unit_on_the_same_line = bytes([0b1_1101_000, 0])
    return code.replace(
        co_filename="<session>",
        co_firstlineno=1,
        co_linetable=one_unit_on_the_same_line * (len(code.co_code) // 2),
    )


def _without_bookkeeping(members: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in members.items() if name not in _BOOKKEEPING}


def _without_class_id(arguments: tuple[object, ...]) -> tuple[object, ...]:
    return tuple(
        None if isinstance(one, str) and re.fullmatch("[0-9a-f]{32}", one) else one
        for one in arguments
    )


# Only the pickler that is written in Python lets a subclass change how sets and strings are saved.
class _Pickler(pickle._Pickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file, _PROTOCOL)
        self._cloud = cloudpickle.CloudPickler(io.BytesIO(), _PROTOCOL)
        self.dispatch_table = self._cloud.dispatch_table
        self.generators: list[object] = []
        self.registered: list[ModuleType] = []
        self._modules: dict[str, ModuleType | None] = {}
        self._imports: list[str] = []
        self._variables: dict[int, str] = {}
        self._culprit: str | None = None

    def dump_function(self, name: str, function: Callable[..., object]) -> None:
        try:
            self.dump((name, function))
            while self._imports:
                imported = self._imports.pop(0)
                if module := self._own(imported):
                    self.dump((imported, module))
        except Exception as error:
            what = f"its variable {self._culprit}" if self._culprit else "something that it holds"
            raise InputError(
                f"The function {name} runs in other processes, and {what} cannot be copied to them"
                f" ({error}). Open files, connections, locks and the like inside the function."
            ) from error

    def file_digests(self) -> list[str]:
        files = [Path(vars(one).get("__file__") or "") for one in self._modules.values() if one]
        return [hashlib.sha256(file.read_bytes()).hexdigest() for file in files if file.is_file()]

    def save(self, obj: object, save_persistent_id: bool = True) -> None:
        try:
            super().save(obj, save_persistent_id)  # type: ignore[misc]
        except Exception:
            self._culprit = self._culprit or self._variables.get(id(obj))
            raise

    def save_global(self, obj: object, name: str | None = None) -> None:
        if getattr(obj, "__module__", None) == "__main__":
            raise pickle.PicklingError(f"{name} can be pickled only by its name")
        super().save_global(obj, name)  # type: ignore[misc]

    def memoize(self, obj: object) -> None:
        if type(obj) not in (str, bytes, tuple, frozenset):
            super().memoize(obj)  # type: ignore[misc]

    def reducer_override(self, obj: Any) -> Reduction:
        kind = type(obj)
        if kind in (str, int, float, tuple):
            return NotImplemented
        if kind is set:
            return set, (), sorted(obj, key=repr), None, None, set.update
        if kind is frozenset:
            return frozenset, (sorted(obj, key=repr),)
        if kind is CodeType:
            return self.dispatch_table[CodeType](_without_positions(obj))
        if kind is ModuleType and self._own(obj.__name__):
            return self._module(obj)
        if kind is FunctionType:
            return self._function(obj)
        if issubclass(kind, type):
            return self._class(obj)
        if kind is TypeVar and obj.__module__ != "typing":
            return TypeVar, (obj.__name__,)
        if issubclass(kind, _GENERATORS) or kind is np.random.Generator:
            return self._generator(obj)
        return self._decorated(obj)

    def _own(self, name: str) -> ModuleType | None:
        """Also has cloudpickle take this module's functions and classes as the session has them."""
        if name not in self._modules:
            module = self._modules[name] = own_module(name)
            if module and name not in cloudpickle.list_registry_pickle_by_value():
                cloudpickle.register_pickle_by_value(module)
                self.registered.append(module)
        return self._modules[name]

    def _module(self, module: ModuleType) -> Reduction:
        members = _without_bookkeeping(dict(sorted(vars(module).items())))
        for name, value in members.items():
            self._variables[id(value)] = f"{module.__name__}.{name}"
        return ModuleType, (module.__name__,), members

    def _function(self, function: FunctionType) -> Reduction:
        self._own(str(function.__module__))
        reduction = self._cloud.reducer_override(function)
        if reduction is not NotImplemented:
            _, (_, shared_globals, *_), (_, slots), *_ = reduction
            shared_globals.pop("__file__", None)  # If the function uses it, it is among the slots.
            slots["_cloudpickle_submodules"].sort(key=lambda module: module.__name__)
            cells = zip(function.__code__.co_freevars, function.__closure__ or ())
            for name, value in (*slots["__globals__"].items(), *cells):
                self._variables[id(value)] = name
            self._imports.extend(imported_inside(function))
        return reduction

    def _class(self, cls: type) -> Reduction:
        self._own(str(cls.__module__))
        reduction = self._cloud.reducer_override(cls)
        if reduction is NotImplemented or len(reduction) == 2:
            return reduction
        make, arguments, (members, slots), *rest = reduction
        return make, _without_class_id(arguments), (_without_bookkeeping(members), slots), *rest

    def _generator(self, generator: Any) -> Reduction:
        """The engine seeds it for each call, so the state that it has now is of no account."""
        kind = type(generator)
        for name in _GLOBAL_GENERATORS:
            if generator is pkgutil.resolve_name(name):
                return pkgutil.resolve_name, (name,)
        if kind is np.random.Generator:
            return kind, (generator.bit_generator,)
        if kind is np.random.RandomState and type(generator._bit_generator) != np.random.MT19937:
            return kind, (generator._bit_generator,)
        self.generators.append(generator)
        is_plain = kind is random.Random or kind.__module__.startswith("numpy.")
        return (kind, (0,)) if is_plain else NotImplemented

    def _decorated(self, obj: Any) -> Reduction:
        """functools pickles a cached function by its name alone, and numba with a random id."""
        if type(obj) is _CACHED_FUNCTION:
            if obj.__module__ == "__main__" or self._own(obj.__module__):
                return functools.lru_cache(**obj.cache_parameters()), (obj.__wrapped__,)
        elif type(obj).__name__ == "CPUDispatcher" and "numba" in sys.modules:
            options = {**obj.targetoptions, "locals": obj.locals}
            return functools.partial(sys.modules["numba"].jit, **options), (obj.py_func,)
        return NotImplemented
