"""The columns of a frame in the forms that the compiled part borrows."""

import datetime as dt
import warnings
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _columns
from ._columns import NULL, Coded, Plain
from ._objects import as_text, dtype_of, exactly, in_numpy, zone_of
from ._types import Frame, Labels

#: The keywords that name the columns of a model.
KEYS = ("start", "end", "duration", "point", "date", "end_date", "upper", "lower", "wrap")

#: NumPy's units of time with their digits after the second. Coarser ones become seconds.
_PLACES = {"s": 0, "ms": 3, "us": 6, "ns": 9}


@dataclass(frozen=True)
class Column:
    """A column whose arrays are contiguous, aligned and in the machine's byte order."""

    title: str
    #: Numbers of 64 bits, floats of 32, or for text codes of 32.
    values: NDArray[Any]
    missing: NDArray[np.bool_] | None = None
    labels: Sequence[str] = ()
    #: What the values count, if they are times: "date", "datetime", "instant" or "duration".
    time: str | None = None
    places: int = 0
    zone: str | None = None


@dataclass(frozen=True)
class Table:
    """The columns that make a graph."""

    keys: dict[str, Column] = field(default_factory=dict)
    groups: list[Column] = field(default_factory=list)
    names: Column | None = None
    #: The number of vertices, and the two ends of each edge in turn.
    edges: tuple[int, NDArray[np.uint32]] | None = None


#: The label of a column of groups, and for each value that is no string, its text and itself.
GroupValues = tuple[Hashable, dict[str, Any]]


def table_of(frame: Frame, options: dict[str, Any]) -> tuple[Table, list[GroupValues]]:
    """Takes out of `options` those that name columns, and those columns out of `frame`."""
    frame, labels = _columns.as_frame(frame)

    def read(label: Hashable) -> Plain | Coded:
        column = _columns.pick(frame, labels, label)
        with _naming(label):
            return _columns.read(column)

    keys = {}
    for keyword in KEYS:
        if (label := options.pop(keyword, None)) is not None:
            column = read(label)
            with _naming(label):
                column = _of_periods(column, keyword, options)
            keys[keyword] = key_column(str(label), column, keyword in ("upper", "lower"))
    groups, values = [], []
    for label in listed(options.pop("group", None)):
        coded = _columns.encoded(read(label))
        groups.append(text_column(str(label), coded))
        pairs = zip(groups[-1].labels, coded.labels, strict=True)
        values.append((label, {text: value for text, value in pairs if text is not value}))
    label = options.pop("name", None)
    names = None if label is None else text_column(str(label), _columns.encoded(read(label)))
    return Table(keys, groups, names), values


@contextmanager
def _naming(label: Hashable) -> Iterator[None]:
    """Puts the label of a column before any error about its values."""
    try:
        yield
    except TypeError as error:
        raise TypeError(f'column "{label}": {error}') from error
    except ValueError as error:
        raise ValueError(f'column "{label}": {error}') from error


def _of_periods(column: Plain | Coded, keyword: str, options: dict[str, Any]) -> Plain | Coded:
    """Weeks, months and years as dates: their first, or as closed ends their last."""
    is_last = options.get("closed") and keyword == "end"
    if isinstance(column, Coded):
        given = [label for label in column.labels if label is not None]
        if not given or not all(type(label).__name__ == "Period" for label in given):
            return column
        are_days = all((x.end_time - x.start_time).total_seconds() > 86_399 for x in given)
        times = {x: x.end_time if is_last else x.start_time for x in given}
        is_long = are_days and any(x.end_time.date() != x.start_time.date() for x in given)
        values = {x: time.date() if are_days else time for x, time in times.items()}
        column = replace(column, labels=[values.get(label) for label in column.labels])
    else:
        dtype = column.values.dtype
        is_long = dtype.kind == "M" and np.datetime_data(dtype)[0] in ("Y", "M", "W")
        if is_long and is_last:
            column = replace(column, values=exactly(column.values + 1, "M8[D]") - 1)
    if is_long and options.get("duration") is not None and not options.get("duration_unit"):
        warnings.warn(
            "a period stands for its first day, and a bare duration counts days", stacklevel=5
        )
    if is_long and keyword == "point":
        raise ValueError("a period of several days is no point; give it as start and end, closed")
    return column


def listed(labels: Labels | None) -> list[Any]:
    if isinstance(labels, list | tuple):
        return list(labels)
    return [] if labels is None else [labels]


def buffer(values: Any, dtype: Any) -> NDArray[Any]:
    """`values` as Rust can borrow them: themselves, if they are so already."""
    return np.require(values, dtype, ["C_CONTIGUOUS", "ALIGNED", "ENSUREARRAY"])


def text_column(title: str, coded: Coded) -> Column:
    """Groups and names are compared as text, so that those of two frames or a file can match."""
    labels = [label if type(label) is str else as_text(label) for label in coded.labels]
    try:
        "".join(labels).encode()
    except UnicodeEncodeError:  # File names that did not decode have lone surrogates.
        labels = [label.encode(errors="backslashreplace").decode() for label in labels]
    return Column(title, buffer(coded.codes, np.uint32), labels=labels)


def key_column(title: str, column: Plain | Coded, is_ranking: bool = False) -> Column:
    """A column of positions, or of the keys of a ranking."""
    if isinstance(column, Coded):
        return _of_objects(title, column, is_ranking)
    values = column.values
    kind, size = values.dtype.kind, values.dtype.itemsize
    if kind in "Mm":
        keys = _times(title, values, column.zone)
    elif kind == "f" and size > 8:
        raise TypeError(f"column {title!r} holds {values.dtype}; convert it to float64")
    elif kind == "f" and size == 2:
        # Widened as it is, 0.1 would print as 0.099975586.
        keys = Column(title, values.astype(str).astype(np.float64))
    elif kind == "f":
        keys = Column(title, buffer(values, np.float64 if size == 8 else np.float32))
    else:
        keys = Column(title, buffer(values, np.uint64 if (kind, size) == ("u", 8) else np.int64))
    if column.missing is None:
        return keys
    return replace(keys, missing=buffer(column.missing, np.bool_))


def _times(title: str, values: NDArray[Any], zone: str | None) -> Column:
    kind = values.dtype.kind
    unit = np.datetime_data(values.dtype)[0]
    if unit in ("ps", "fs", "as") or (kind == "m" and unit in ("Y", "M")):
        raise TypeError(f"column {title!r} holds {values.dtype}; convert it to s, ms, us or ns")
    if kind == "M" and unit in ("Y", "M", "W", "D"):
        time, unit = "date", "D"
    else:
        time = "duration" if kind == "m" else "datetime" if zone is None else "instant"
        unit = unit if unit in _PLACES else "s"
    with _naming(title):
        ticks = buffer(exactly(values, f"{kind}8[{unit}]"), None).view(np.int64)
    return Column(title, ticks, time=time, places=_PLACES.get(unit, 0), zone=zone or None)


def _of_objects(title: str, column: Coded, is_ranking: bool) -> Column:
    """Objects go as an array if one holds them exactly, and else as text that is read exactly."""
    missing = column.codes == NULL
    if is_ranking and column.is_ordered is None:
        raise ValueError(f'column "{title}": its chunks order their categories in different ways')
    if is_ranking and column.is_ordered:
        return key_column(title, Plain(column.codes, missing))
    given = [label for label in column.labels if label is not None]
    zone = zone_of(given)
    if (dtype := "datetime64" if zone else dtype_of(given)) is not None:
        with _naming(title):
            labels = [in_numpy(given[0] if label is None else label) for label in column.labels]
            values = np.array(labels, dtype)
            if values.dtype.kind in "Mm":
                values = np.array([exactly(label, values.dtype) for label in labels])
        return key_column(title, Plain(values.take(column.codes, mode="clip"), missing, zone))
    readable = (str, bytes, int, float, np.number, np.datetime64, Decimal, dt.date, dt.time)
    for code, label in enumerate(column.labels):
        if label is not None and not isinstance(label, readable) and code in column.codes:
            row = np.argmax(column.codes == code)
            raise TypeError(f'row {row}, column "{title}": {label!r} is no number, date or time')
    # As a group, a date-time at midnight is written as a date, which here would stand for a day.
    labels = [str(x) if isinstance(x, dt.datetime) else x for x in column.labels]
    return text_column(title, replace(column, labels=labels))
