"""The series of polars, whose Arrow buffers NumPy can view without pyarrow."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _numpy
from ._forms import NULL, Coded, Plain, by_runs, of_decimals


def read(series: Any) -> Plain | Coded:
    import polars as pl

    dtype = series.dtype
    if dtype == pl.String:
        return by_runs(series, _changes, pl.Series.gather, _text)
    if dtype == pl.Enum:
        return Coded(_codes(series), dtype.categories.to_list(), is_ordered=True)
    if dtype == pl.Categorical:
        return _categories(series)
    if dtype == pl.Decimal:
        return of_decimals(_text(series.cast(pl.String)))
    if str(dtype).endswith("Int128"):
        return read(series.cast(pl.String))
    if dtype == pl.Time:
        return read(series.to_physical().cast(pl.Duration("ns")))
    if dtype == pl.Datetime:
        return Plain(series.to_numpy(), zone=dtype.time_zone)
    if dtype.is_integer() and series.null_count():
        # NumPy would get floats, which round large integers.
        return Plain(series.fill_null(0).to_numpy(), series.is_null().to_numpy())
    return _numpy.read(series.to_numpy())


def _changes(text: Any) -> NDArray[Any]:
    return np.asarray(text[1:].ne_missing(text[:-1]).arg_true().to_numpy())


def _codes(series: Any) -> NDArray[np.uint32]:
    import polars as pl

    return np.asarray(series.to_physical().cast(pl.UInt32).fill_null(int(NULL)).to_numpy())


def _text(series: Any) -> Coded:
    import polars as pl

    labels = series.unique().drop_nulls()
    return Coded(_codes(series.cast(pl.Enum(labels))), labels.to_list())


def _categories(series: Any) -> Coded:
    """All of a program's categories may share their codes, so most may be unused here."""
    used = series.unique().drop_nulls()
    codes = _codes(used)
    labels = np.full(int(codes.max(initial=0)) + 1, None)
    labels[codes] = used.to_list()
    return Coded(_codes(series), labels.tolist())
