"""The results of tests, fits and sample sizes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal

import pandas as pd

from ._engine import Json
from ._request import Request
from ._showing import WithReport

Verdict = Literal["significant", "not_significant", "undecided"]


class Result:
    """Prints as the command line does."""

    def __init__(self, result: Json) -> None:
        self._text: str = result["text"].strip("\n")
        self.details: Json = result["json"]

    def __repr__(self) -> str:
        return self._text


class CircTestResult(Result):
    """What `circ_test` found. Like SciPy's results, it unpacks as ``statistic, pvalue``.

    Attributes
    ----------
    statistic, pvalue : float
        NaN where they are undefined. So is the p-value if the verdict is undecided.
    verdict : {"significant", "not_significant", "undecided"}
        At the 5% level.
    conclusion : str
        The verdict in words.
    test : str
        The name of the test.
    n : int
        The number of observations that were used.
    estimates : pandas.DataFrame
        The correlation, or the mean directions and resultant lengths, with 95% intervals. Angles
        are in the units of the data.
    tests : pandas.DataFrame
        A row for each test that was computed.
    details : dict
        All that the command line gives as JSON, where angles are in radians.
    """

    def __init__(self, result: Json) -> None:
        super().__init__(result)
        self.test: str = self.details["default_test"]
        self.verdict: Verdict = self.details["verdict"]
        reported = self.details["tests"][self.test]
        self.statistic = _number(reported["statistic"])
        self.pvalue = math.nan if self.verdict == "undecided" else _number(reported["p_value"])
        self.conclusion: str = self.details["conclusion"]
        self.n: int = self.details["n"]

    @property
    def estimates(self) -> pd.DataFrame:
        rows = dict(_effects(self.details))
        return pd.DataFrame.from_dict(rows, "index", columns=["estimate", "ci_low", "ci_high"])

    @property
    def tests(self) -> pd.DataFrame:
        frame = pd.DataFrame.from_dict(self.details["tests"], orient="index")
        return frame.rename(columns=lambda name: name.replace("p_value", "pvalue")).astype(float)

    def __iter__(self) -> Iterator[float]:
        return iter((self.statistic, self.pvalue))


class CircFitResult(Result, WithReport):
    """What `circ_fit` found. `plot` and `report` show the data and the fit.

    Attributes
    ----------
    model : str
    params : pandas.Series
        The estimates. Angles are in the units of the data.
    estimates : pandas.DataFrame
        Each estimate, its standard error, its 95% interval and its meaning. An angle's interval
        may run through 0, so that `ci_low` is above `ci_high`.
    log_likelihood, aic : float
        For densities per radian.
    verdict : {"significant", "not_significant", "undecided"}
        As from `circ_test`.
    n : int
    details : dict
        All that the command line gives as JSON, where angles are in radians.
    """

    def __init__(self, result: Json, request: Request) -> None:
        super().__init__(result)
        self._request = request
        self._drawn: Json = {}
        self.model: str = self.details["model"]
        self.estimates: pd.DataFrame = _estimates(self.details)
        self.params: pd.Series = self.estimates["estimate"]
        self.log_likelihood = _number(self.details.get("log_likelihood"))
        self.aic = _number(self.details.get("aic"))
        self.verdict: Verdict = self.details["verdict"]
        self.n: int = self.details["n"]

    def _report(self) -> Json:
        """Few fits are drawn, so one that is gets fitted again."""
        if not self._drawn:
            result, _ = Request({**self._request.body, "report": True}, self._request.script).ask()
            self._drawn = result["report"]
        return self._drawn


class SampleSizeResult(Result):
    """What `sample_size` found.

    Attributes
    ----------
    n, n_cautious : int or None
        The best estimate, and the size to plan for if you want to be safe. None where there is no
        answer; the conclusion then says why.
    power_at_n, power_at_n_cautious : float
        If `n` was given: the power at that size, under the assumptions of the two answers.
    conclusion : str
    test : str
    details : dict
        All that the command line gives as JSON.
    """

    def __init__(self, result: Json) -> None:
        super().__init__(result)
        self.n: int | None = self.details["n"]
        self.n_cautious: int | None = self.details.get("n_cautious")
        self.power_at_n = _number(self.details.get("power_at_n"))
        self.power_at_n_cautious = _number(self.details.get("power_at_n_cautious"))
        self.conclusion: str = self.details["conclusion"]
        self.test: str = self.details["test"]


def _number(value: float | None) -> float:
    return math.nan if value is None else float(value)


def _effects(test: Json) -> Iterator[tuple[str, list[float]]]:
    def row(effect: Json, scale: float = 1) -> list[float]:
        numbers = effect["estimate"], *(effect.get("interval") or (None, None))
        return [scale * _number(one) for one in numbers]

    per_radian = test["columns"][0]["period"] / math.tau
    if test.get("correlation"):
        yield "correlation", row(test["correlation"])
    for group in test.get("groups", ()):
        which = f"[{group['name']}]" if len(test["groups"]) > 1 else ""
        yield f"mean_direction{which}", row(group["mean_direction"], per_radian)
        yield f"resultant_length{which}", row({"estimate": group["resultant_length"]})
    if test.get("difference"):
        yield "difference", row(test["difference"], per_radian)


def _estimates(fit: Json) -> pd.DataFrame:
    rows = {}
    for name, estimate in fit["estimates"].items():
        interval = fit["intervals"].get(name) or (None, None)
        numbers = estimate, fit["standard_errors"].get(name), *interval
        scale = fit["scales"].get(name, 1)
        rows[name] = [*(scale * _number(one) for one in numbers), fit["meanings"].get(name, "")]
    return pd.DataFrame.from_dict(
        rows, orient="index", columns=["estimate", "standard_error", "ci_low", "ci_high", "meaning"]
    )
