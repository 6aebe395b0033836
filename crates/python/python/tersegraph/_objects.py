"""Python's objects as text, or as values that NumPy holds exactly."""

import datetime as dt
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from ._columns import without_zeros, zone_name


def as_text(label: object) -> str:
    """The same text for equal values, whatever their types."""
    if isinstance(label, bytes):
        return label.decode(errors="backslashreplace")
    if isinstance(label, float | np.floating) and float(label).is_integer():
        return str(int(label))
    if isinstance(label, Decimal) and label.is_finite():
        return without_zeros(f"{label:f}")
    if isinstance(label, dt.datetime | np.datetime64):
        return str(np.datetime_as_string(in_numpy(label), unit="auto"))
    if isinstance(label, dt.timedelta | np.timedelta64):
        return in_seconds(label)
    return str(label)


def as_range(value: object) -> str:
    """A range of `find` from text, from a number or a time, or from a slice of two."""
    if isinstance(value, str):
        return value
    if isinstance(value, slice) and value.step is None:
        return f"{as_range(value.start)}..{as_range(value.stop)}"
    if isinstance(value, dt.date | dt.time):
        return value.isoformat()
    if isinstance(value, dt.timedelta | np.timedelta64):
        minutes, seconds = divmod(Decimal(in_seconds(value)[:-1]), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:012.9f}"
    if isinstance(value, np.datetime64):
        return str(value)
    if isinstance(value, Real | Decimal) and not isinstance(value, bool):
        # With an exponent it names no group, and has no decimal mark to be misread.
        sign, digits, exponent = Decimal(str(value)).as_tuple()
        return f"{'-' * sign}{''.join(map(str, digits))}e{exponent}"
    raise TypeError(f"{value!r} is no text, number or time, and no slice of two")


def in_numpy(value: Any) -> Any:
    """A time or a duration as NumPy's, in UTC if it has a zone. Anything else stays as it is."""
    if hasattr(value, "to_numpy"):
        # NumPy itself would drop pandas' nanoseconds.
        return value.to_numpy()
    if isinstance(value, dt.datetime):
        east = np.timedelta64(value.utcoffset() or dt.timedelta())
        return np.datetime64(value.replace(tzinfo=None)) - east
    if not isinstance(value, dt.timedelta):
        return value
    if abs(value // dt.timedelta(microseconds=1)) >= 2**63:
        raise ValueError(f"{value!r} is too long for 64 bits")
    return np.timedelta64(value)


def exactly(times: Any, dtype: Any) -> Any:
    """Times in a finer unit. NumPy itself would wrap those that are too large for it."""
    converted = times.astype(dtype, copy=False)
    if converted is not times and not np.all(
        (converted.astype(times.dtype) == times) | np.isnat(times)
    ):
        raise ValueError(f"a value of {times.dtype} is too large for {converted.dtype}")
    return converted


def in_seconds(duration: dt.timedelta | np.timedelta64) -> str:
    """Text such as "1.5s", whatever the unit."""
    exact = in_numpy(duration)
    if np.isnat(exact):
        return "NaT"
    seconds, rest = divmod(exact, np.timedelta64(1, "s"))
    nanos = int(seconds) * 10**9 + int(rest // np.timedelta64(1, "ns"))
    return f"{Decimal(nanos).scaleb(-9).normalize():f}s"


def zone_of(labels: list[Any]) -> str | None:
    """The name of their zone, if all of `labels` are date-times in one."""
    if not all(isinstance(label, dt.datetime) for label in labels):
        return None
    zones = {zone_name(label.tzinfo) for label in labels}
    return zones.pop() if len(zones) == 1 and "" not in zones else None


def dtype_of(labels: list[Any]) -> str | None:
    """The type that holds all of `labels`, if there is one."""
    if not labels:
        return None
    if all(isinstance(label, dt.timedelta | np.timedelta64) for label in labels):
        return "timedelta64"
    if all(isinstance(x, int | np.integer) and -(2**63) <= int(x) < 2**63 for x in labels):
        return "int64"
    if all(isinstance(x, float) or (isinstance(x, int) and abs(x) < 2**53) for x in labels):
        return "float64"
    return None
