"""Names the session's functions, and writes them as a script that the engine can run anywhere."""

from __future__ import annotations

import base64
import functools
import inspect
import sys
import zlib
from collections.abc import Callable, Iterator

from . import _pickling
from ._errors import InputError

Function = Callable[..., object]

_ATTRIBUTES = ("label", "description", "returns", "dependence", "range")

# The engine seeds the generators that it finds among a script's variables, so they are one of them.
_SCRIPT = """\
def _load(version, text):
    import base64, io, json, os, pickle, sys, zlib
    if sys.implementation.cache_tag != version:
        raise RuntimeError(f"the functions are for {version}, not {sys.implementation.cache_tag}")
    sys.path[:] = json.loads(os.environ.get("CIRCPOWER_IMPORT_PATH", "null")) or sys.path
    load = pickle.Unpickler(io.BytesIO(zlib.decompress(base64.b64decode(text)))).load
    functions = {}
    for name, value in iter(load, None):
        (functions if callable(value) else sys.modules)[name] = value
    globals().update(_generators=load(), **functions)


globals().pop("_load")(%r, %r)
"""


class Functions:
    """The functions that one call was given."""

    def __init__(self) -> None:
        self._by_name: dict[str, Function] = {}

    def name(self, given: str | Function, unnamed: str) -> str:
        """What the engine knows a test or a model by. A lambda is called `unnamed`."""
        if isinstance(given, str):
            return given
        for name, function in self._by_name.items():
            if _is_same(function, given):
                return name
        layers = list(_layers(given))
        names = (layer.__name__ for layer in layers if hasattr(layer, "__name__"))
        own = next(names, type(layers[-1]).__name__)
        return self.add(own if own.isidentifier() else unnamed, given)

    def add(self, name: str, function: Function) -> str:
        if not callable(function):
            raise InputError(f"A test or a model is a name or a function, and not {function!r}.")
        if not (isinstance(name, str) and name.isidentifier()):
            raise InputError(
                f"{name!r} cannot be a function's name: use letters, digits and _."
                " Its attribute label may be any text, and is shown in the report."
            )
        if not _is_same(self._by_name.setdefault(name, function), function):
            raise InputError(
                f"Two functions are called {name}. Give tests as a dict, to name each of them,"
                " or set a model's __name__."
            )
        return name

    def script(self) -> str | None:
        if not self._by_name:
            return None
        pickled = _pickling.dumps({name: _exposed(one) for name, one in self._by_name.items()})
        return _SCRIPT % (sys.implementation.cache_tag, base64.b64encode(zlib.compress(pickled, 1)))


def _is_same(one: object, other: object) -> bool:
    return one is other or (inspect.ismethod(one) and one == other)


def _layers(function: Function) -> Iterator[Function]:
    yield function
    if isinstance(function, functools.partial):
        yield from _layers(function.func)


def _exposed(function: Function) -> Function:
    """The engine takes any partial, wherever it is from. A partial hides attributes, though."""
    exposed = functools.partial(function)
    for layer in reversed(list(_layers(function))):
        if not isinstance(layer, functools.partial) and layer.__doc__:
            vars(exposed)["description"] = inspect.cleandoc(layer.__doc__).split("\n\n")[0]
        for key in _ATTRIBUTES:
            if hasattr(layer, key):
                vars(exposed)[key] = getattr(layer, key)
    return exposed
