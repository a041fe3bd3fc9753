"""The script that the functions become is the same exactly when they are. No Java is started."""

import functools
import importlib
import os
import random
import sqlite3
import subprocess
import sys
import threading

import numpy as np
import pytest
from scipy import stats

from circpower import InputError
from circpower._functions import Functions

CELL = '''
import dataclasses, enum, functools, typing
import numpy as np
import scipy.stats

T = typing.TypeVar("T")
NAMES = {"north", "south", "east", "west", frozenset({"up", "down", "left"})}
WEIGHTS = np.array([1.0, 2.0])
rng = np.random.default_rng()
noise = scipy.stats.vonmises(2)

class Kind(enum.Enum):
    PLAIN = 1

@dataclasses.dataclass
class Scaled:
    factor: float
    def __call__(self, x: T):
        return self.factor * x

@functools.lru_cache
def harmonic(k):
    return 1 if k == 1 else 1 / k + harmonic(k - 1)

scaled = Scaled(3)
inner = lambda x: scaled(x) + harmonic(2)

def mine(x, y, side="north"):
    known = side in NAMES and side in {"north", "south", "east"}
    return known * inner(WEIGHTS.sum()) * Kind.PLAIN.value + 0 * (rng.random() + noise.rvs())
'''


def script(function):
    functions = Functions()
    functions.add("mine", function)
    return functions.script()


def run_cell(code, file="<cell-1>"):
    variables = {"__name__": "__main__", "__file__": file}
    exec(compile(code, file, "exec"), variables)
    return variables["mine"]


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-"], input=code, env={**os.environ, **environment},
        stdout=subprocess.PIPE, text=True, check=True,
    ).stdout


def loaded(function):
    variables = {}
    exec(script(function), variables)
    return variables


def test_a_cell_that_is_run_again_elsewhere_gives_the_same_script():
    moved = "\n\n# A comment\n" + CELL.replace("inner = lambda", "inner    =    lambda")
    assert script(run_cell(moved, "<cell-7>")) == script(run_cell(CELL))


def test_calling_a_function_or_sending_it_changes_nothing():
    mine = run_cell(CELL)
    first = script(mine)
    mine(0, 0)
    assert script(mine) == first


def test_new_processes_give_one_script_which_runs_by_itself():
    code = CELL + (
        "from circpower._functions import Functions\n"
        "functions = Functions(); functions.add('mine', mine); print(functions.script())"
    )
    first, second = (python(code, PYTHONHASHSEED=seed) for seed in "12")
    assert first == second
    assert float(python(first + "print(mine(0, 0))")) == 3 * 3 + 1.5


@pytest.mark.parametrize("old, new", [
    ("[1.0, 2.0]", "[1.0, 2.0000000001]"),
    ('"west"', '"wast"'),
    ('"left"', '"right"'),
    ("Scaled(3)", "Scaled(3.0)"),
    ("self.factor * x", "self.factor + x"),
    ("1 / k", "2 / k"),
    ("harmonic(2)", "harmonic(3)"),
    ('side="north"', 'side="south"'),
    ("PLAIN = 1", "PLAIN = 2"),
    ("vonmises(2)", "vonmises(3)"),
    ("default_rng()", "RandomState()"),
])
def test_any_change_gives_another_script(old, new):
    assert script(run_cell(CELL.replace(old, new))) != script(run_cell(CELL))


@pytest.fixture
def own_package(tmp_path, monkeypatch):
    (tmp_path / "fieldwork").mkdir()
    (tmp_path / "fieldwork/__init__.py").write_text(
        "SCALE = 2\n"
        "def score(x):\n"
        "    from . import weights\n"
        "    return SCALE * weights.WEIGHT * x\n"
    )
    (tmp_path / "fieldwork/weights.py").write_text("import fieldwork\nWEIGHT = 5\n")
    monkeypatch.syspath_prepend(tmp_path)
    yield tmp_path / "fieldwork"
    for name in ("fieldwork", "fieldwork.weights"):
        sys.modules.pop(name, None)


@pytest.mark.parametrize("code", [
    "import fieldwork\nmine = lambda x: fieldwork.score(x)",
    "from fieldwork import score as mine",
    "def mine(x):\n    import fieldwork\n    return fieldwork.score(x)",
])
def test_a_module_of_the_users_travels_as_the_session_has_it(own_package, code):
    mine = run_cell(code)
    first = script(mine)
    assert script(mine) == first

    importlib.import_module("fieldwork").SCALE = 3
    second = script(mine)
    assert second != first
    assert python(second + "print(mine(1))") == "15\n"

    (own_package / "weights.py").write_text("import fieldwork\nWEIGHT = 70\n")
    assert script(mine) != second


def test_a_partial_keeps_what_its_function_says_of_itself():
    def by_hand(x, y, k):
        """A p-value.

        More words.
        """
    by_hand.returns = "p_value"
    mine = loaded(functools.partial(by_hand, k=2))["mine"]
    assert (mine.returns, mine.description, mine.keywords) == ("p_value", "A p-value.", {"k": 2})


def test_an_installed_function_travels_by_its_name():
    assert loaded(stats.kendalltau)["mine"].func is stats.kendalltau


def test_the_global_generators_stay_global():
    normal, uniform = np.random.normal, random.random
    variables = loaded(lambda: (normal.__self__, uniform.__self__))
    assert variables["mine"]() == (normal.__self__, uniform.__self__)


@pytest.mark.parametrize("make", [
    threading.Lock,
    lambda: sqlite3.connect(":memory:"),
    lambda: {"rows": (row for row in range(3))},
])
def test_what_cannot_travel_is_named(make):
    resource = make()
    with pytest.raises(InputError, match="function mine .* its variable resource cannot be copied"):
        script(lambda x: resource)


def test_a_compiled_function_gives_the_same_script_each_time():
    pytest.importorskip("numba")
    code = "import numba\n@numba.njit\ndef mine(x):\n    return 2 * x"
    assert script(run_cell(code)) == script(run_cell(code))
    assert loaded(run_cell(code))["mine"](4) == 8
