"""Data go in as Python has them, and what comes back speaks Python."""

import datetime
import math
import pickle
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import circpower as cp

HEADINGS = [12.3, 348.1, 31.7, 5.2, 339.9, 22.4, 357.6, 44.8, 95.5, 61.1, 128.3, 83.9]
QUICK = {"resamples": 199, "rows": "independent"}


def numbers(result):
    return result.n, result.statistic, result.pvalue


@pytest.mark.parametrize("x", [
    (*HEADINGS, None),
    np.array([*HEADINGS, np.nan]),
    np.array([*HEADINGS, np.nan], dtype=np.float32),
    np.ma.masked_equal([*HEADINGS, 200], 200),
    pd.Series([*HEADINGS, np.nan], dtype="float32"),
    pd.Series([*HEADINGS, pd.NA], dtype="Float64", index=range(13, 0, -1)),
    pd.Series([*HEADINGS, None], dtype="category"),
    pd.Index([*HEADINGS, np.nan]),
    [*(Decimal(str(one)) for one in HEADINGS), pd.NA],
], ids=lambda x: f"{type(x).__name__}-{getattr(x, 'dtype', '')}")
def test_every_kind_of_column_gives_the_same_answer(x):
    result = cp.circ_test(x, units="degrees", **QUICK)
    assert numbers(result) == numbers(cp.circ_test(HEADINGS, units="degrees", **QUICK))
    assert result.details["dropped"] == 1


@pytest.mark.parametrize("labels", [
    ("NA", ""), (1, 2), (True, False), (2**60, 2**60 + 1), ('<b>a, "b"', "--ü $(x)"),
])
def test_labels_are_taken_as_they_are(labels):
    groups = pd.Series([labels[0]] * 6 + [labels[1]] * 5 + [None], dtype=object, name="a,b")
    result = cp.circ_test(HEADINGS, groups=groups.astype("category"), **QUICK)
    assert [(one["name"], one["n"]) for one in result.details["groups"]] == [
        (str(labels[0]), 6), (str(labels[1]), 5),
    ]


HOURS = [22.5, 23.25, 1.0, 0.5, 2.75, 21.0, 23.75, 3.5]
MOMENTS = pd.date_range("2021-07-01", periods=8) + pd.to_timedelta(HOURS, unit="h")


@pytest.mark.parametrize("x", [
    MOMENTS,
    MOMENTS.to_numpy(),
    MOMENTS.tz_localize(datetime.timezone(datetime.timedelta(hours=9))),
    list(MOMENTS.time),
    MOMENTS - MOMENTS.normalize(),
], ids=["index", "array", "zone", "times", "timedeltas"])
def test_times_are_hours_on_their_own_clock(x):
    mean = cp.circ_test(x, **QUICK).estimates.estimate["mean_direction"]
    assert mean == pytest.approx(stats.circmean(HOURS, high=24))


@pytest.mark.parametrize("units, period", [("degrees", 360), ("degrees", 180), ("hours", 24)])
def test_estimates_are_in_the_units_of_the_data(units, period):
    x = np.array(HEADINGS) * period / 360
    arguments = dict(units=units, period=period, **QUICK)
    mean = stats.circmean(x, high=period)
    assert cp.circ_test(x, **arguments).estimates.estimate["mean_direction"] == pytest.approx(mean)
    fit = cp.circ_fit(x, **arguments)
    assert fit.params["mu"] == pytest.approx(mean)
    assert fit.params["kappa"] == fit.details["estimates"]["kappa"]


def test_each_angle_of_a_fit_has_its_own_unit(wind):
    x, y = wind
    in_degrees = cp.circ_fit(x, y, units="degrees", **QUICK).estimates
    mixed = cp.circ_fit(x, y / 15, units=["degrees", "hours"], **QUICK).estimates
    for column in ("estimate", "standard_error"):
        ratios = (in_degrees[column] / mixed[column])[["mu1", "mu2", "kappa2"]]
        assert list(ratios) == pytest.approx([1, 15, 1], rel=1e-4)


@pytest.mark.parametrize("arguments, message", [
    (dict(x=np.radians(HEADINGS)), 'several units.* units="'),
    (dict(x=pd.Series(np.radians(HEADINGS), name="angle_deg")), 'several units.* units="'),
    (dict(x=HEADINGS, units="degree s"), "units"),
    (dict(x=[*HEADINGS, math.inf]), "(?i)infinit"),
    (dict(x=HEADINGS, y=HEADINGS[1:]), "x has 12 values and y has 11.* give groups"),
    (dict(x=pd.Series(HEADINGS), y=pd.Series(HEADINGS)[::-1]), r"y\.reindex\(x\.index\)"),
    (dict(x=HEADINGS, groups="treatment"), "groups must have one value for each row"),
    (dict(x=pd.DataFrame({"a": HEADINGS})), r"not be a DataFrame of shape \(12, 1\)"),
    (dict(x=HEADINGS, seed=np.random.default_rng()), "seed takes numbers and words"),
    (dict(x=HEADINGS, resamples=-1), "resamples"),
    (dict(x=HEADINGS, test="raleigh"), "rayleigh"),
    (dict(x=[]), "no values"),
])
def test_a_refusal_names_arguments_and_no_flag(arguments, message):
    with pytest.raises(ValueError, match=message) as refusal:
        cp.circ_test(**arguments)
    assert isinstance(refusal.value, cp.InputError)
    assert "--" not in str(refusal.value)


def test_a_doubt_warns_at_the_users_line_and_leaves_no_p_value():
    axes = np.random.default_rng(1).uniform(0, 180, 200)
    with pytest.warns(cp.CircpowerWarning, match="period=180") as caught:
        result = cp.circ_test(axes, **QUICK)
    assert caught[0].filename == __file__
    assert result.verdict == "undecided" and math.isnan(result.pvalue)
    assert "undecided" in repr(result) and "For a paper" not in repr(result)


def test_a_datetime_index_puts_the_rows_in_order():
    rng = np.random.default_rng(2)
    frame = pd.DataFrame(
        np.cumsum(rng.normal(0, 40, (120, 2)), axis=0) % 360,
        index=pd.date_range("2021-01-01", periods=120), columns=["a", "b"],
    )
    mixed = frame.sample(frac=1, random_state=1)
    result = cp.circ_test(mixed.a, mixed.b, resamples=199)
    assert result.details["rows"] == "series"
    assert numbers(result) == pytest.approx(
        numbers(cp.circ_test(list(frame.a), list(frame.b), time=frame.index, resamples=199))
    )


def test_a_function_tests_data(wind):
    x, y = wind
    result = cp.circ_test(x, y, test=lambda x, y: abs(np.mean(np.exp(1j * (x - y)))), **QUICK)
    assert result.statistic == pytest.approx(abs(np.mean(np.exp(1j * np.radians(x - y)))))


def test_a_result_can_be_pickled(wind):
    fit = cp.circ_fit(*wind, **QUICK)
    assert pickle.loads(pickle.dumps(fit)).estimates.equals(fit.estimates)
