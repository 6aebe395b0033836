"""Graphs of the rows of a data frame."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any

from . import _columns, _native, _options
from ._doubts import ungrouped, warn
from ._graph import Graph
from ._options import IntervalOptions, OtherOptions, RankingOptions
from ._queries import Origin
from ._shapes import as_columns
from ._spans import with_ends
from ._table import Table, table_of
from ._types import Frame, Labels, Length, Unpack
from ._weights import as_weights


def _library(frame: Frame, label: str) -> str:
    """The package that a frame comes from, or for a dict its column."""
    holder = frame.get(label) if isinstance(frame, dict) else frame
    return type(holder).__module__.partition(".")[0]


def _prepare(
    frame: Frame, options: dict[str, Any]
) -> tuple[Table, dict[str, Any], Callable[[_native.Core], Graph]]:
    """All but the call that builds, which its caller makes so that a warning points at the user."""
    labels: dict[str, Any] = {key: options[key] for key in ("start", "end") if key in options}
    frame, sides = as_columns(frame, options)
    if sides == "both":
        options.setdefault("closed", True)
    reading = {key: options[key] for key in OtherOptions.__optional_keys__ if key in options}
    reading |= labels
    named = dict(options)
    table, groups = table_of(frame, options)
    sequence = None
    for unused in ungrouped(frame, named):
        if unused.varies(table.groups):
            warn(unused.warning, options, stacklevel=3)
        elif unused.is_of_sequences and not groups:
            sequence = unused.first
    start = table.keys.get("start") or table.keys.get("point")
    if start and reading.get("period") is not None and reading.get("timezone") is None:
        # Another frame must wrap by the same clock.
        reading["timezone"] = start.zone
    label, weights = options.pop("weight", None), None
    if label is not None:
        weights = as_weights(_columns.pick(*_columns.as_frame(frame), label), 3, label)
    has_open_starts = sides in ("right", "neither")
    weight = None if label is None else str(label)
    origin = Origin(False, reading, groups, sequence, has_open_starts, weight=weight)
    if start:
        zone = None if options.get("timezone") else start.zone
        origin = replace(origin, zone=zone, library=_library(frame, start.title))

    def finish(core: _native.Core) -> Graph:
        graph = Graph(core, origin)
        graph.weights = None if weights is None else weights.copy()
        return graph

    return table, _options.native(options), finish


def intervals(
    frame: Frame,
    start: Hashable = "start",
    end: Hashable = "end",
    group: Labels = None,
    **options: Unpack[IntervalOptions],
) -> Graph:
    """The graph in which two rows are adjacent if their half-open intervals overlap.

    Args:
        frame: A frame of pandas or polars, a table of pyarrow, or a dict of arrays; or pairs
            of a start and an end, or pandas' intervals. Of a LazyFrame, only the columns that are
            needed are collected.
        start: The column of starts: numbers, dates, date-times, times of day, durations, or text
            that the command line reads as one of those.
            A column of pandas' intervals needs no `end`.
        end: The column of ends.
        group: A column, or a list of them, in which rows must agree to meet.
        **options: Those of the command line, with `_` for `-`:
            `closed`, `one_based`, `open_ends` and `either_order` say what the ends mean;
            `duration`, `point`, `date`, `end_date`, `name` and `weight` are further columns;
            `pad`, `gap` and `min_overlap` are lengths that change when rows meet;
            `timezone`, `date_order`, `decimal`, `duration_unit` and `hhmm` settle what the values
            leave open, and `strict` makes any warning an error;
            `family`, `layout`, `store_degrees` and `distance_index` choose the structure.

    Raises:
        ValueError: For a null, a NaN or an end before its start, with its row and column.

    >>> reads = {"chrom": ["1", "1", "2", "1"], "start": [0, 40, 0, 90], "end": [50, 90, 70, 99]}
    >>> tg.intervals(reads, group="chrom").degree()
    array([1, 1, 0, 0])
    >>> tg.intervals(reads, group="chrom", gap=0).degree()
    array([1, 2, 0, 1])
    """
    given = _options.checked(options, IntervalOptions) | {
        "start": start,
        "end": end,
        "group": group,
    }
    table, keywords, finish = _prepare(frame, with_ends(given))
    return finish(_native.build(table, keywords)[0])


def arcs(
    frame: Frame,
    start: Hashable = "start",
    end: Hashable = "end",
    group: Labels = None,
    *,
    period: Length,
    **options: Unpack[IntervalOptions],
) -> Graph:
    """As `intervals`, with each group on a circle of length `period`.

    Positions are taken modulo the period, and an end before its start wraps. Times with a zone wrap
    by their local clock.

    >>> shifts = {"start": ["22:00", "06:00", "14:00"], "end": ["06:30", "14:00", "22:30"]}
    >>> tg.arcs(shifts, period="24h").neighbors(0)
    array([1, 2])
    """
    if period is None:
        raise TypeError("arcs need a period")
    given = _options.checked(options, IntervalOptions)
    given |= {"start": start, "end": end, "group": group, "period": period}
    table, keywords, finish = _prepare(frame, with_ends(given))
    return finish(_native.build(table, keywords)[0])


def rankings(
    frame: Frame,
    upper: Hashable = "upper",
    lower: Hashable = "lower",
    group: Labels = None,
    **options: Unpack[RankingOptions],
) -> Graph:
    """The graph in which two rows are adjacent if two columns order them in opposite ways.

    A tie is no edge. Ordered categories sort in their order, and other text by code point unless it
    holds numbers, dates or times.

    Args:
        frame: A frame of pandas or polars, a table of pyarrow, or a dict of arrays.
        upper: The column of the first ranking.
        lower: The column of the second.
        group: A column, or a list of them, in which rows must agree to meet.
        **options: `descending` ("upper", "lower" or "both") puts the greatest key first; `wrap` is
            a column of turns that makes the rankings circular; `text_keys` sorts all text as text.
            `name`, `weight`, and the options of notation and structure, are as for `intervals`.

    >>> race = {"start": [1, 2, 3], "points": [50, 20, 90]}
    >>> tg.rankings(race, upper="start", lower="points", descending="lower").degree()
    array([1, 1, 2])
    """
    given = _options.checked(options, RankingOptions)
    table, keywords, finish = _prepare(
        frame, given | {"upper": upper, "lower": lower, "group": group}
    )
    return finish(_native.build(table, keywords)[0])
