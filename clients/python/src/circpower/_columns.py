"""Turns series, arrays and lists into the protocol's columns."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from ._engine import Json
from ._errors import InputError
from ._request import scalar

# One value for each row.
Column = Iterable[object]

_ANALYSED = ("x", "y")
_HOUR = pd.Timedelta(hours=1)


def columns(**arguments: Column | None) -> list[Json]:
    """The columns that were given. An argument's name is its role, unless it is x or y."""
    given = {name: values for name, values in arguments.items() if values is not None}
    if given and "x" not in given:
        raise InputError(f"{next(iter(given))} needs x, the angles.")
    series = {name: _series(name, values) for name, values in given.items()}
    _check_lengths(series)
    index = _shared_index({name: one for name, one in given.items() if isinstance(one, pd.Series)})
    if isinstance(index, pd.DatetimeIndex):
        series.setdefault("time", index.to_series())
    return [_column(name, one) for name, one in series.items()]


def _series(argument: str, values: Column) -> pd.Series:
    is_sequence = isinstance(values, Iterable) and not isinstance(values, (str, Mapping, Set))
    if not is_sequence or getattr(values, "ndim", 1) != 1:
        shape = f" of shape {getattr(values, 'shape')}" if hasattr(values, "shape") else ""
        raise InputError(
            f"{argument} must have one value for each row, as a series, an array or a list does,"
            f" and not be a {type(values).__name__}{shape}."
        )
    if isinstance(values, (pd.Series, pd.Index)):
        return pd.Series(values)
    # pandas would make floats of whole labels beside a missing one.
    return pd.Series([None if one is np.ma.masked else one for one in values], dtype=object)


def _check_lengths(series: Mapping[str, pd.Series]) -> None:
    for name, one in series.items():
        if len(one) != len(series["x"]):
            advice = " To compare two samples, join them in x and give groups." * (name == "y")
            raise InputError(
                f"x has {len(series['x'])} values and {name} has {len(one)},"
                f" but each needs one for every row.{advice}"
            )


def _shared_index(series: Mapping[str, pd.Series]) -> pd.Index | None:
    if not series:
        return None
    first, *others = series
    for name in others:
        if not series[name].index.equals(series[first].index):
            raise InputError(
                f"{first} and {name} have different indexes, so their rows could be matched by"
                f" label or by position. For labels, give {name}.reindex({first}.index)."
                f" For positions, give {name}.to_numpy()."
            )
    return series[first].index


def _column(argument: str, series: pd.Series) -> Json:
    # Going through the series itself would make doubles of float32.
    present = list(series.dropna().array)
    values = (_value(argument, one) for one in present)
    column: Json = {
        "name": argument if series.name is None else str(series.name),
        "role": "columns" if argument in _ANALYSED else argument,
        "values": [None if absent else next(values) for absent in series.isna()],
    }
    if argument in _ANALYSED and present and all(map(_is_duration, present)):
        column["unit"] = "hours"
    return column


def _is_duration(value: object) -> bool:
    return isinstance(value, (datetime.timedelta, np.timedelta64))


def _value(argument: str, value: Any) -> object:
    if _is_duration(value):
        return pd.Timedelta(value) / _HOUR
    if isinstance(value, (datetime.datetime, np.datetime64)):
        # As an angle, a time is what the local clock showed. As a row's time, it must not jump.
        moment = pd.Timestamp(value)
        if moment.tz is not None:
            moment = moment.tz_convert(None) if argument == "time" else moment.tz_localize(None)
        return moment.isoformat()
    if isinstance(value, pd.Period):
        return value.start_time.isoformat()
    if isinstance(value, datetime.time):
        return value.replace(tzinfo=None).isoformat()
    if isinstance(value, (int, float, np.integer, np.floating)) and not isinstance(value, bool):
        return scalar(value)
    if isinstance(value, (Real, Decimal)) and not isinstance(value, bool):
        return scalar(float(value))
    return str(value)
