"""Instants in their zone, which NumPy's own times cannot hold."""

import datetime as dt
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
from numpy.typing import NDArray

from ._objects import exactly


def in_zone(instants: NDArray[Any], zone: str, library: str | None) -> Any:
    """Times in UTC as a column of `library` in `zone`, or else as an array of `datetime`s."""
    is_offset = zone.startswith(("+", "-"))
    zone = f"{zone}:00" if is_offset and ":" not in zone else zone
    if library == "pandas":
        import pandas as pd

        return pd.DatetimeIndex(instants, tz="UTC").tz_convert(zone).array
    if library == "pyarrow":
        import pyarrow as pa

        return pa.array(instants).cast(pa.timestamp(np.datetime_data(instants.dtype)[0], zone))
    if library == "polars":
        import polars as pl

        held = instants.astype("M8[ms]") if instants.dtype == "M8[s]" else instants
        return pl.Series(held).dt.replace_time_zone("UTC").dt.convert_time_zone(zone)
    clock = dt.datetime.strptime(zone, "%z").tzinfo if is_offset else ZoneInfo(zone)
    try:
        times = exactly(instants, "M8[us]").tolist()
        aware = [time and time.replace(tzinfo=dt.timezone.utc).astimezone(clock) for time in times]
    except (ValueError, OverflowError, AttributeError):
        # A `datetime` holds no nanoseconds, and no year past 9999.
        aware = np.datetime_as_string(instants, timezone="UTC").tolist()
    return np.array(aware, dtype=object)
