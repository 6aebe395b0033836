"""Giving rows to rooms or vehicles."""

from __future__ import annotations

import sys
from numbers import Real

from . import _native
from ._queries import Queries
from ._types import Integers, Weight


def checked_capacity(capacity: object) -> int:
    """The capacity, which must be a positive whole number."""
    wrong = f"capacity must be a positive whole number, not {capacity!r}"
    if isinstance(capacity, bool) or not isinstance(capacity, Real):
        raise TypeError(wrong)
    if capacity < 1 or capacity % 1 != 0:
        raise ValueError(wrong)
    return int(min(float(capacity), sys.maxsize))


class Rosters(Queries):
    def coloring(self, *, approximate: bool = False) -> Integers:
        """The colour of each vertex, with the fewest colours.

        Each component uses the lowest colours, numbered as they first appear. For arcs the fewest
        are NP-hard to find, and they raise `UnsupportedError` unless `approximate` is true. They
        then get under twice the fewest.

        >>> int(talks.coloring().max()) + 1
        4
        """
        name = "approximate_coloring" if approximate else "coloring"
        return _native.optimum(self._core, name, None)

    def coloring_bound(self) -> int:
        """A lower bound on the colours of any colouring. Except for arcs, it is their least number.

        >>> talks.coloring_bound()
        4
        """
        return _native.coloring_bound(self._core)

    def pack(self, capacity: int, weight: Weight = None) -> Integers:
        """The most, or the heaviest, intervals that fit in `capacity` classes.

        It gives the class of each row, and -1 for a row that is left out. No two rows of a class
        meet. `weight` is a number for each row, or a column's label if the graph was made with that
        label as its `weight`.

        >>> stays = tg.intervals([(0, 9), (1, 8), (2, 4), (5, 7)])
        >>> stays.pack(2)
        array([ 0, -1,  1,  1])
        >>> stays.pack(2, weight=[90, 70, 20, 20])
        array([ 0,  1, -1, -1])
        """
        capacity, weights = checked_capacity(capacity), self._weights(weight, stacklevel=2)
        return _native.pack(self._for("pack"), capacity, weights)

    def rotation(self) -> Integers:
        """For each arc, the one that its vehicle runs next, in a roster with the fewest vehicles.

        >>> duties = tg.arcs([(0, 9), (8, 17), (16, 1)], period=24)
        >>> duties.rotation()
        array([2, 0, 1])
        """
        return _native.rotation(self._for("rotation"))

    def vehicle_count(self) -> int:
        """The vehicles of `rotation`: the peak load, added up over the groups.

        >>> tg.arcs([(0, 9), (8, 17), (16, 1)], period=24).vehicle_count()
        2
        """
        return _native.vehicle_count(self._for("rotation"))
