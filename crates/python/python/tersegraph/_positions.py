"""The intervals or arcs that meet a range, or the rows of another frame."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from os import PathLike
from typing import Any

from . import _native, _options
from ._doubts import ungrouped, warn
from ._memory import check_room
from ._objects import as_range
from ._options import FileOptions, OtherOptions
from ._queries import Queries
from ._shapes import as_columns
from ._spans import inherited, with_ends
from ._table import Table, table_of
from ._types import Frame, Integers, Path, Unpack


@dataclass(frozen=True)
class Asking:
    """The records that are held against a graph, and what they must share with those they meet."""

    source: Path | Table | _native.Core
    keywords: dict[str, Any]
    fraction: float | None
    reciprocal: bool
    #: Whether it is known if their ends count, and not merely the default.
    states_closed: bool


@contextmanager
def _as_other_frame() -> Iterator[None]:
    """Says which frame lacks a column, and how to name its own."""
    try:
        yield
    except KeyError as error:
        advice = "name its columns with start=, end= and group="
        raise KeyError(f"the other frame: {error.args[0]}; {advice}") from None


class Positions(Queries):
    def _doubt_open_starts(self, stacklevel: int) -> None:
        if self._origin.has_open_starts:
            doubt = "the intervals are held with their starts and without their ends"
            warn(
                f"{doubt}, which matters for a position on one",
                self._origin.reading,
                stacklevel + 1,
            )

    def _asking(self, other: Any, fraction: float | None, reciprocal: bool, given: Any) -> Asking:
        if reciprocal and fraction is None:
            raise TypeError("reciprocal needs a fraction")
        fraction = None if fraction is None else float(fraction)
        if isinstance(other, Queries):
            if given:
                raise TypeError("a graph is built already, and takes no options")
            return Asking(other._core, {}, fraction, reciprocal, True)
        if isinstance(other, str | PathLike):
            keywords = _options.native(_options.checked(given, FileOptions))
            return Asking(other, keywords, fraction, reciprocal, "closed" in given)
        given = _options.checked(given, OtherOptions)
        options = with_ends(inherited(self._origin.reading, given))
        other, sides = as_columns(other, options)
        if sides:
            given = {**given, "start": options["start"], "end": options["end"]}
            given.setdefault("closed", sides == "both")
            options = with_ends(inherited(self._origin.reading, given))
        with _as_other_frame():
            unused = ungrouped(other, options)
        if (
            unused
            and unused[0].is_of_sequences
            and "group" not in options
            and self._core.has_groups()
        ):
            # A file's graph has groups, but no name for their column.
            options["group"] = unused.pop(0).label
        if options.get("point") is not None:
            self._doubt_open_starts(stacklevel=3)
        with _as_other_frame():
            table, _ = table_of(other, options)
        for column in unused:
            is_elsewhere = self._origin.sequence not in (None, column.first)
            if column.varies(table.groups) or (column.is_of_sequences and is_elsewhere):
                warn(f"the other frame: {column.warning}", options, stacklevel=3)
        return Asking(table, _options.native(options), fraction, reciprocal, "closed" in options)

    def count_overlaps(
        self,
        other: Frame,
        *,
        fraction: float | None = None,
        reciprocal: bool = False,
        **options: Unpack[OtherOptions],
    ) -> Integers:
        """For each row of `other`, the number of records here that it meets.

        `other` is a frame, a graph or the path of a file. A frame is read as this graph's was,
        except for the `options` given. A graph of a file passes on no names of columns, and a saved
        one no options at all; their groups are matched with a column such as `chrom`.

        Groups are matched by name, and records meet by this graph's `pad`, `gap` or `min_overlap`.
        A `fraction` keeps the pairs that share that much of the row of `other`, and with
        `reciprocal` of the record here too.

        >>> reads = tg.intervals({"start": [150, 800], "end": [600, 850]})
        >>> genes = {"start": [100, 500, 950], "end": [200, 900, 999]}
        >>> reads.count_overlaps(genes)
        array([1, 2, 0])
        >>> reads.count_overlaps(genes, fraction=0.5)
        array([1, 0, 0])
        """
        asking = self._asking(other, fraction, reciprocal, options)
        return _native.count_overlaps(self._placed(), asking)

    def overlaps(
        self,
        other: Frame,
        *,
        fraction: float | None = None,
        reciprocal: bool = False,
        **options: Unpack[OtherOptions],
    ) -> tuple[Integers, Integers]:
        """The rows here, and the rows of `other`, of the pairs that `count_overlaps` counts.

        It takes the same arguments, such as `start`, `end` and `group` for the columns of `other`.
        The pairs are in the order of `other`. It is a `MemoryError` if they would not fit.

        >>> reads = tg.intervals({"start": [150, 800], "end": [600, 850]})
        >>> reads.overlaps({"start": [100, 500], "end": [200, 900]})
        (array([0, 0, 1]), array([0, 1, 1]))
        """
        return _native.overlaps(
            self._placed(),
            self._asking(other, fraction, reciprocal, options),
            lambda count: check_room(count, "pairs", 16, "count_overlaps() does not list them"),
        )

    def find(self, *ranges: object) -> Integers:
        """The records that meet any of the ranges, ascending.

        A range is "[GROUP:]FROM..TO", "chr1:101-200" as in samtools, one position, or a group.
        A position may also be a number or a time, and a range a `slice` of two.

        >>> talks.find("12:00..13:00")
        array([5, 6, 7])
        """
        self._doubt_open_starts(stacklevel=2)
        return _native.find(self._placed(), [as_range(range) for range in ranges])
