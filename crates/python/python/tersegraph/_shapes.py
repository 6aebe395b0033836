"""Inputs that are not yet a frame with a column of starts and one of ends."""

from collections.abc import Iterator, Sized
from os import PathLike
from typing import Any

import numpy as np

from . import _columns, _native
from ._table import KEYS, listed
from ._types import Frame


def as_columns(spans: Any, options: dict[str, Any]) -> tuple[Frame, str | None]:
    """A frame of `spans`; and if they are pandas' intervals, the sides on which those are closed.

    The `options` that name the starts and the ends are changed to fit it.
    """
    if isinstance(spans, str | PathLike):
        raise TypeError(f"this takes a frame; tersegraph.read({str(spans)!r}) takes a file")
    if _columns.is_of(spans, "polars", "LazyFrame"):
        return _collect(spans, options), None
    if "upper" in options:
        return spans, None
    if _columns.is_of(spans, "pandas", "DataFrame"):
        return _split_intervals(spans, options)
    spans = list(spans) if isinstance(spans, Iterator) else spans
    if (intervals := _intervals(spans)) is not None:
        options.update(start="start", end="end")
        return {"start": intervals.left, "end": intervals.right}, intervals.closed
    if isinstance(spans, np.ndarray) and spans.shape[1:] == (2,):
        return {"start": spans[:, 0], "end": spans[:, 1]}, None
    if not isinstance(spans, list | tuple):
        return spans, None
    for row, pair in enumerate(spans):
        if isinstance(pair, str | dict | range) or not isinstance(pair, Sized) or len(pair) != 2:
            raise TypeError(f"row {row}: {pair!r} is no pair of a start and an end")
    return {"start": [pair[0] for pair in spans], "end": [pair[1] for pair in spans]}, None


def _intervals(column: Any) -> Any:
    """The column as an array of pandas' intervals, if it holds those."""
    array = getattr(column, "array", column)
    if _columns.is_of(array, "pandas.arrays", "IntervalArray"):
        return array
    is_column = isinstance(array, list | tuple) or getattr(array, "ndim", None) == 1
    if not is_column or not _columns.is_of(next(iter(array), None), "pandas", "Interval"):
        return None
    import pandas as pd

    return pd.arrays.IntervalArray(list(array))


def _split_intervals(frame: Any, options: dict[str, Any]) -> tuple[Frame, str | None]:
    """If the column of starts holds intervals, adds their two ends as columns."""
    label = options.get("start")
    is_known = np.isscalar(label) and label in _columns.with_index(frame, list(frame.columns))
    if not is_known or options.get("end") != "end":
        return frame, None
    intervals = _intervals(_columns.pick(frame, list(frame.columns), label))
    if intervals is None:
        return frame, None
    options.update(start=f"{label}.left", end=f"{label}.right")
    ends = {options["start"]: intervals.left, options["end"]: intervals.right}
    return frame.assign(**ends), intervals.closed


def _collect(lazy: Any, options: dict[str, Any]) -> Frame:
    """Only the columns that `options` name, and any whose name calls for a warning."""
    labels = lazy.collect_schema().names()
    named = [options.get(key) for key in (*KEYS, "name", "weight")] + listed(options.get("group"))
    by_label = {label: label for label in labels}
    wanted = {_columns.pick(by_label, labels, label) for label in named if label is not None}
    return lazy.select(x for x in labels if x in wanted or _native.ungrouped(x, "", "")).collect()
