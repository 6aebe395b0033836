"""The two forms in which a column is held."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import tzinfo
from typing import Any

import numpy as np
from numpy.typing import NDArray

#: The code of a row that has no value.
NULL = np.uint32(0xFFFF_FFFF)

#: The rows that show whether a column comes in runs.
_SAMPLE = 4096


@dataclass(frozen=True)
class Plain:
    """Numbers, dates or times, one for each row."""

    values: NDArray[Any]
    missing: NDArray[np.bool_] | None = None
    #: If the values are instants in UTC: the name of their zone, or "" if it has none.
    zone: str | None = None


@dataclass(frozen=True)
class Coded:
    """A code for each row, and the object that each code stands for."""

    codes: NDArray[np.uint32]
    labels: list[Any]
    #: Whether the codes rank the rows, as those of ordered categories do. `None` if they should,
    #: but the column has no one order.
    is_ordered: bool | None = False


def by_runs(
    column: Any,
    changes: Callable[[Any], NDArray[Any]],
    take: Callable[[Any, NDArray[np.int64]], Any],
    encode: Callable[[Any], Coded],
) -> Coded:
    """Encodes text, and if it comes in runs, as a sorted file's groups do, only the first of each.

    Comparing neighbours is five times faster than hashing. `changes` gives the rows that may
    differ from the next one.
    """
    if len(column) <= _SAMPLE or len(changes(column[:_SAMPLE])) > _SAMPLE // 8:
        return encode(column)
    firsts = np.concatenate([[0], changes(column).astype(np.int64) + 1])
    runs = encode(take(column, firsts))
    return replace(runs, codes=np.repeat(runs.codes, np.diff(firsts, append=len(column))))


def without_zeros(number: str) -> str:
    """A decimal without the zeros that end its fraction."""
    return number.rstrip("0").rstrip(".") if "." in number and "E" not in number else number


def of_decimals(text: Coded) -> Coded:
    """Decimals from their text, written as equal integers and floats are."""
    return replace(text, labels=[x and without_zeros(x) for x in text.labels])


def zone_name(zone: tzinfo | None) -> str:
    """A name such as Europe/Paris or +02:00, or "" if there is none."""
    if zone is None:
        return ""
    # zoneinfo and pytz have a name, and dateutil the path of a file.
    name = getattr(zone, "key", None) or getattr(zone, "zone", None)
    if name := name or str(getattr(zone, "_filename", "")).rpartition("zoneinfo/")[2]:
        return str(name)
    if (offset := zone.utcoffset(None)) is None:
        return ""
    hours, minutes = divmod(abs(int(offset.total_seconds())) // 60, 60)
    return f"{'-' if offset.days < 0 else '+'}{hours:02}:{minutes:02}"
