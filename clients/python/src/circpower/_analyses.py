"""Tests, fits and sample sizes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal

from ._columns import Column, columns
from ._engine import Json
from ._functions import Function, Functions
from ._request import Request, arguments
from ._results import CircFitResult, CircTestResult, SampleSizeResult

Units = str | Sequence[str]
Period = float | str | Sequence[float | str]
Missing = float | str | Sequence[float | str] | Mapping[str, float | str]
Rows = Literal["auto", "independent", "series"]
Sign = Literal[1, -1, "auto"]


def circ_test(
    x: Column,
    y: Column | None = None,
    *,
    groups: Column | None = None,
    units: Units | None = None,
    period: Period | None = None,
    model: str | None = None,
    test: str | Function | None = None,
    rows: Rows | None = None,
    within: Column | None = None,
    between: Column | None = None,
    counts: Column | None = None,
    time: Column | None = None,
    missing: Missing | None = None,
    rounding: float | str | None = None,
    q: Sign | None = None,
    resamples: int | None = None,
    seed: int | None = None,
    all_tests: bool = False,
) -> CircTestResult:
    """Test for a preferred direction, a difference between groups, or an association.

    Parameters
    ----------
    x : array_like
        Angles. With nothing else, they are tested for a preferred direction. They may be numbers,
        compass points such as "NNE", times or dates. A row with a missing value is left out.
    y : array_like, optional
        A second angle in each row, or with ``model="cylinder"`` a plain number. The test is then
        for an association of x and y.
    groups : array_like, optional
        Each row's group. The test is then for a difference between the groups.
    units : str or pair of str, optional
        "degrees", "radians", "hours", "turns", "months" or "day_of_year", for both angles or for
        each. Numbers that could be in several units are refused without it.
    period : float or pair of float, optional
        The length of one cycle in those units, such as 180 for axes.
    model : str, optional
        "cylinder" if y is a plain number.
    test : str or callable, optional
        The test's name, or your own function of radians: see `power_study`. By default it is the
        one that is recommended for such data.
    rows : {"auto", "independent", "series"}, optional
        Whether the rows are a time series. By default, rows whose order may matter are tested both
        ways, and the verdict is undecided if the two disagree.
    within, between : array_like, optional
        Each row's subject, if subjects were measured more than once. `within` compares rows of
        the same subject, and `between` compares the subjects' means.
    counts : array_like, optional
        How many observations each row stands for.
    time : array_like, optional
        When each row was observed. By default it is the series' DatetimeIndex, if there is one.
    missing : float, str, list or dict, optional
        Codes that mark a missing value, such as 999. A dict gives a code for each series' name.
    rounding : float, optional
        The step to which the angles were rounded, if their values do not show it.
    q : {1, -1, "auto"}, optional
        The sign of the association, for likelihood ratio tests.
    resamples, seed : int, optional
        The number of resamples behind the p-value, and their seed.
    all_tests : bool, default False
        Also compute every other test that applies, for the result's `tests`.

    Returns
    -------
    CircTestResult
        It has `statistic`, `pvalue` and `verdict`. An undecided verdict has a p-value of NaN.

    Raises
    ------
    InputError
        If the data or the arguments are refused.

    Warns
    -----
    CircpowerWarning
        If there is a doubt that could reverse the verdict.

    Examples
    --------
    >>> circ_test([350, 10, 25, 5, 340, 15, 30, 355], units="degrees").verdict
    'significant'
    """
    data = columns(x=x, y=y, groups=groups, within=within, between=between, counts=counts,
                   time=time)
    request = _request(
        "test", data, test, units=units, period=period, model=model, rows=rows, missing=missing,
        rounding=rounding, q=q, resamples=resamples, seed=seed, only=not all_tests,
    )
    return CircTestResult(request.send())


def circ_fit(
    x: Column,
    y: Column | None = None,
    *,
    units: Units | None = None,
    period: Period | None = None,
    model: str | None = None,
    test: str | Function | None = None,
    rows: Rows | None = None,
    within: Column | None = None,
    between: Column | None = None,
    counts: Column | None = None,
    time: Column | None = None,
    missing: Missing | None = None,
    rounding: float | str | None = None,
    q: Sign | None = None,
    resamples: int | None = None,
    seed: int | None = None,
    method: Literal["mle", "two_stage", "kernel"] | None = None,
    binding: Literal["von_mises", "uniform"] | None = None,
    lambda_: float | None = None,
    kappa_solver: Literal["exact", "dobson", "cubic"] | None = None,
) -> CircFitResult:
    """Fit a model to one angle, to two angles, or to an angle and a number.

    The arguments that are not described here are those of `circ_test`. Fit groups one at a time,
    as with ``{name: circ_fit(x) for name, x in frame.groupby("site").heading}``.

    Parameters
    ----------
    model : str, optional
        By default "von_mises" for one angle, and "bvm" for two. "auto" ranks all that apply by AIC
        and fits the best, and "cylinder" says that y is a plain number.
    method, binding : str, optional
        For the model "bvm": how it is fitted, and its binding density.
    lambda_, kappa_solver : optional
        For the model "functional": the concentration of y's errors over that of x's, and how the
        concentration is worked out.

    Returns
    -------
    CircFitResult
        Its `estimates` are a data frame, with angles in the units of x and y.

    Examples
    --------
    >>> fit = circ_fit([80, 100, 70, 110, 85, 95, 60, 120], units="degrees")
    >>> round(fit.params["mu"])
    90
    """
    data = columns(x=x, y=y, within=within, between=between, counts=counts, time=time)
    request = _request(
        "fit", data, test, units=units, period=period, model=model, rows=rows, missing=missing,
        rounding=rounding, q=q, resamples=resamples, seed=seed, method=method, binding=binding,
        kappa_solver=kappa_solver, **{"lambda": lambda_},
    )
    return CircFitResult(request.send(), request)


def sample_size(
    x: Column | None = None,
    y: Column | None = None,
    *,
    groups: Column | None = None,
    correlation: float | None = None,
    resultant: float | None = None,
    shift: float | str | None = None,
    set: Mapping[str, float | str] | None = None,
    power: float | None = None,
    alpha: float | None = None,
    n: int | None = None,
    units: Units | None = None,
    period: Period | None = None,
    model: str | None = None,
    test: str | Function | None = None,
    rows: Rows | None = None,
    between: Column | None = None,
    counts: Column | None = None,
    time: Column | None = None,
    missing: Missing | None = None,
    rounding: float | str | None = None,
    q: Sign | None = None,
    resamples: int | None = None,
    seed: int | None = None,
) -> SampleSizeResult:
    """Say how many observations a test needs, from a pilot's data or from an assumed effect.

    The arguments that are not described here are those of `circ_test`.

    Parameters
    ----------
    x, y, groups : array_like, optional
        The pilot's data. Without them, give one of the next three.
    correlation : float, optional
        The correlation of two angles, or with ``model="cylinder"`` of an angle and a number.
    resultant : float, optional
        The mean resultant length of one angle.
    shift : str, optional
        The difference between the mean directions of two groups, such as "30deg".
    set : dict, optional
        Further parameters of the assumed population, such as ``{"kappa": 2}``.
    power : float, default 0.8
        The power to reach.
    alpha : float, default 0.05
        The level of the planned test.
    n : int, optional
        Also give the power with this many observations.

    Returns
    -------
    SampleSizeResult
        It has the best estimate `n`, and `n_cautious`.

    Examples
    --------
    >>> sample_size(correlation=0.5, test="r2").n
    23
    """
    data = columns(x=x, y=y, groups=groups, between=between, counts=counts, time=time)
    request = _request(
        "sample-size", data, test, correlation=correlation, resultant=resultant, shift=shift,
        set=set, power=power, alpha=alpha, n=n, units=units, period=period, model=model, rows=rows,
        missing=missing, rounding=rounding, q=q, resamples=resamples, seed=seed,
    )
    return SampleSizeResult(request.send())


def _request(
    command: str, data: list[Json], test: str | Function | None, /, **options: object
) -> Request:
    functions = Functions()
    if test is not None:
        options["test"] = functions.name(test, unnamed="my_test")
    body = {"command": command, "options": arguments(options)}
    return Request({**body, "data": data} if data else body, functions.script())
