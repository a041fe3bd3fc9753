"""Power studies."""

from __future__ import annotations

import html
import os
from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from ._engine import Json
from ._errors import InputError
from ._functions import Function, Functions
from ._request import Request, arguments
from ._results import Result
from ._showing import WithReport

Block = Mapping[str, Any]
Test = str | Function
Tests = Test | Mapping[str, Test] | Iterable[Test | Mapping[str, Test]]

_MAIN_TABLES = ("solutions", "power", "comparisons", "estimation")
_SHOWN_ROWS = 60


class StudyResult(Result, WithReport):
    """What `power_study` found. `plot` and `report` show its figures and its page.

    Attributes
    ----------
    tables : dict of pandas.DataFrame
        Those that the study has of `power`, `critical_values`, `curves`, `comparisons`,
        `estimation`, `solutions`, `replicates` and `null_quantiles`. Each is an attribute too.
        Angles are in radians.
    findings, warnings : list of str
    latex : str
        The report's tables, for a paper.
    seed : int
    directory : str or None
        The results directory, if `out` was given.
    details : dict
        The manifest.
    """

    def __init__(self, result: Json) -> None:
        study = result["json"]
        super().__init__({**result, "json": study["manifest"]})
        self._drawn: Json = result["report"]
        self.tables = {name: _frame(columns) for name, columns in study["tables"].items()}
        self.findings: list[str] = study["findings"]
        self.warnings: list[str] = study["warnings"]
        self.latex: str = self._drawn["latex"]
        self.seed = int(study["seed"])
        self.directory: str | None = study["directory"]

    def __getattr__(self, name: str) -> pd.DataFrame:
        tables = vars(self).get("tables", {})
        if name not in tables:
            raise AttributeError(f"This study has no {name}. Its tables are {', '.join(tables)}.")
        return tables[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.tables]

    def _report(self) -> Json:
        return self._drawn

    def _repr_html_(self) -> str:
        parts = [f"<p><b>Warning:</b> {html.escape(one)}</p>" for one in self.warnings]
        parts += [f"<p>{html.escape(one)}</p>" for one in self.findings]
        for name in _MAIN_TABLES:
            if name in self.tables:
                table = self.tables[name].to_html(index=False, na_rep="", max_rows=_SHOWN_ROWS)
                parts += [f"<h4>{name}</h4>", table]
        return "\n".join(parts)


def _frame(columns: list[Json]) -> pd.DataFrame:
    return pd.DataFrame(
        {one["name"]: pd.Series(one["values"], dtype=_type(one)) for one in columns}
    )


def _type(column: Json) -> str:
    """As in pandas.read_csv, whole numbers with a gap are floats."""
    if column["type"] == "text":
        return "object"
    return "int64" if column["type"] == "integer" and None not in column["values"] else "float64"


def power_study(
    model: str | Function | None = None,
    grid: Block | Iterable[Block] | None = None,
    tests: Tests | None = None,
    *,
    estimators: str | Iterable[str] | None = None,
    alpha: float | Iterable[float] | None = None,
    replicates: float | None = None,
    null_replicates: float | None = None,
    precision: float | None = None,
    calibrations: str | Iterable[str] | None = None,
    permutations: int | None = None,
    compare: Test | None = None,
    keep: int | None = None,
    seed: int | None = None,
    name: str | None = None,
    power: float | None = None,
    solve_for: str | None = None,
    out: str | os.PathLike[str] | None = None,
    overwrite: bool = False,
    master: str | None = None,
    parquet: bool = False,
    spark_home: str | os.PathLike[str] | None = None,
    script_timeout: float | None = None,
    python: str | os.PathLike[str] | None = None,
) -> StudyResult:
    """Simulate the power of tests over a grid of populations and sample sizes.

    Parameters
    ----------
    model : str or callable, default "bvm"
        A name, such as "one_angle", "two_groups", "bvm" or "cylinder". Or your own function
        ``model(n, **parameters)``, which returns n rows of radians.
    grid : dict or list of dict
        The values of `n` and of the model's parameters; every combination is simulated. Angles are
        radians, or text such as "90deg". Each dict of a list may have its own "model".
    tests : list or dict
        Names, and your own functions. A dict gives each function its name, and may be an item of
        the list. A function takes radians: ``(x)`` for one angle, ``(x, group)`` for groups, and
        ``(x, y)`` for pairs. It returns a number that is large against the null hypothesis, or a
        result with a `pvalue`, as SciPy's tests do.
    estimators : list of str, optional
        Adds the table `estimation`.
    alpha : float or list of float, default 0.05
    replicates, null_replicates : int, default 10,000 and 100,000
        The samples that are drawn from each cell of the grid, and under its null hypothesis.
    precision : float, optional
        Stop each cell at this Monte Carlo standard error.
    calibrations : list of str, optional
        Where critical values come from: "empirical", "permutation", "asymptotic", "exact" or
        "published". By default, all that a test has but "permutation".
    permutations : int, default 999
    compare : str or callable, optional
        One of the tests. Adds the table `comparisons`, of the others' power less its own.
    keep : int, optional
        Adds the table `replicates`, with the statistics of so many samples of each cell.
    seed : int, default 1
    name : str, optional
        The title of the report.
    power : float, optional
        Search for the smallest value that reaches this power. The answer is the table `solutions`.
    solve_for : str, default "n"
        What is searched for: "n", or the parameter of the effect.
    out : path, optional
        A directory for the results. The same call then resumes an interrupted study, and a larger
        one reuses what is there.
    overwrite : bool, default False
        Start afresh, even if `out` holds another study.
    master : str, optional
        A Spark master. Without it, the study runs on this machine's cores.
    parquet : bool, default False
        Write Parquet tables to `out` too. This needs Spark.
    spark_home : path, optional
        Where Spark or the circpower archive is, if not in SPARK_HOME or on the PATH.
    script_timeout : float, default 60
        The seconds that one call of your function may take.
    python : path, optional
        What runs your functions, if a cluster's executors lack the session's own interpreter.

    Returns
    -------
    StudyResult
        Its tables, such as `power`, are data frames.

    Examples
    --------
    >>> study = power_study("one_angle", {"kappa": [1, 2], "n": 20}, ["rayleigh"], seed=1)
    >>> study.power.query("calibration == 'empirical'").power.round(1).tolist()
    [0.8, 1.0]
    """
    if solve_for is not None and power is None:
        raise InputError("solve_for needs power, the power to reach, such as power=0.8.")
    functions = Functions()
    # Models come first, so that their generators keep their seeds when a test is added.
    study = arguments({
        "model": None if model is None else functions.name(model, unnamed="my_model"),
        "grid": None if grid is None else _blocks(grid, functions),
        "tests": None if tests is None else _test_names(tests, functions),
        "compare": None if compare is None else functions.name(compare, unnamed="compare"),
        "estimators": estimators,
        "alpha": alpha,
        "replicates": replicates,
        "null_replicates": null_replicates,
        "precision": precision,
        "calibrations": calibrations,
        "permutations": permutations,
        "keep": keep,
        "seed": seed,
        "name": name,
    })
    options = arguments({
        "power": power,
        "for": solve_for,
        "out": out,
        "overwrite": overwrite,
        "master": master,
        "script_timeout": script_timeout,
        "python": python,
    })
    body = {
        "command": "run" if power is None else "solve",
        "study": study,
        "options": options,
        **arguments({"parquet": parquet, "spark_home": spark_home}),
    }
    return StudyResult(Request(body, functions.script()).send())


def _blocks(grid: Block | Iterable[Block], functions: Functions) -> list[Json]:
    blocks = []
    for block in [grid] if isinstance(grid, Mapping) else grid:
        if not isinstance(block, Mapping):
            raise InputError('grid is a dict, as {"kappa": [0, 1], "n": 20} is, or a list of them.')
        blocks.append(dict(block))
        if "model" in block:
            blocks[-1]["model"] = functions.name(block["model"], unnamed=f"my_model_{len(blocks)}")
    return blocks


def _test_names(tests: Tests, functions: Functions) -> list[str]:
    is_one = isinstance(tests, (str, Mapping)) or not isinstance(tests, Iterable)
    items: Any = [tests] if is_one else tests
    names: list[str] = []
    for item in items:
        if not isinstance(item, Mapping):
            names.append(functions.name(item, unnamed=f"test_{len(names) + 1}"))
            continue
        for name, test in item.items():
            if isinstance(test, str) and test != name:
                raise InputError(
                    f"A built-in test keeps its name, so {test!r} cannot be called {name!r}."
                    f' Write tests=[{test!r}, {{"mine": function}}].'
                )
            names.append(test if isinstance(test, str) else functions.add(name, test))
    return names
