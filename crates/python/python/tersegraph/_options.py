"""The keywords, which are the command line's options."""

from collections.abc import Hashable, Mapping, Sequence
from datetime import timedelta, tzinfo
from typing import Any, Literal, TypedDict

import numpy as np

from ._columns import is_of, zone_name
from ._objects import in_seconds
from ._table import KEYS, listed
from ._types import Labels, Length


class Structure(TypedDict, total=False):
    """What to build, and its trade of space for time."""

    family: str | None
    layout: Literal["array", "grid", "cartesian"] | None
    store_degrees: bool
    distance_index: bool


class Rule(TypedDict, total=False):
    """When intervals and arcs meet."""

    pad: Length | None
    gap: Length | None
    min_overlap: Length | None


class Notation(TypedDict, total=False):
    """How to read what a column leaves open, and whether any doubt is an error."""

    timezone: str | tzinfo | None
    date_order: Literal["dmy", "mdy", "ymd"] | None
    decimal: Literal["point", "comma"] | None
    strict: bool


class Spans(Notation, total=False):
    """Where records start and end, beyond the two columns."""

    duration: Hashable
    duration_unit: Literal["s", "m", "h", "d"] | None
    point: Hashable
    date: Hashable
    end_date: Hashable
    closed: bool
    one_based: bool
    hhmm: bool
    open_ends: bool
    either_order: bool


class Ranks(Notation, total=False):
    """How two columns rank the records."""

    wrap: Hashable
    descending: Literal["upper", "lower", "both"] | None
    text_keys: bool


class IntervalOptions(Spans, Rule, Structure, total=False):
    """Those of intervals and arcs in a frame."""

    name: Hashable
    weight: Hashable


class RankingOptions(Ranks, Structure, total=False):
    """Those of rankings in a frame."""

    name: Hashable
    weight: Hashable


class OtherOptions(Spans, total=False):
    """Those of a frame that is held against a graph."""

    start: Hashable
    end: Hashable
    group: Labels
    period: Length | None


class FileOptions(OtherOptions, Ranks, Rule, Structure, total=False):
    """Those of a file."""

    format: str | None
    name: Hashable
    weight: Hashable
    upper: Hashable
    lower: Hashable
    where: str | Sequence[str] | Mapping[str, Any] | None
    annotate: bool
    header: bool | None
    comments: bool | None
    delimiter: str | None
    encoding: str | None


#: The keywords that are not `False` unless they are given.
_OTHER_DEFAULTS = {"header": None, "comments": None, "distance_index": True}


def checked(options: Mapping[str, Any], allowed: Any) -> dict[str, Any]:
    """`options`, which must be among the keys of the typed dictionary `allowed`."""
    for keyword in options:
        if keyword not in allowed.__optional_keys__:
            known = ", ".join(sorted(allowed.__optional_keys__))
            raise TypeError(f"there is no option {keyword!r} here; there are {known}")
    return dict(options)


def native(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options that differ from their defaults, as the compiled part takes them."""
    keywords = {}
    for keyword, value in options.items():
        if value is None or value is _OTHER_DEFAULTS.get(keyword, False):
            continue
        if keyword in ("period", "pad", "gap", "min_overlap"):
            value = _length(value)
        elif keyword == "timezone" and isinstance(value, tzinfo):
            value = zone_name(value)
        elif keyword == "group":
            value = [str(column) for column in listed(value)]
        elif keyword == "where":
            value = _conditions(value)
        elif keyword in (*KEYS, "name", "weight"):
            value = str(value)
        keywords[keyword] = value
    return keywords


def _length(value: Any) -> str:
    if isinstance(value, timedelta | np.timedelta64):
        return in_seconds(value)
    # An offset of pandas, such as Hour(2), is a number of units.
    return (
        f"{value.n}{value.rule_code}"
        if is_of(value, "pandas.tseries.offsets", "Tick", "Day")
        else str(value)
    )


def _conditions(where: Any) -> list[str]:
    if not isinstance(where, Mapping):
        return listed(where)
    return [f"{column}={value}" for column, values in where.items() for value in listed(values)]
