"""Answers that are columns of groups, starts, ends and a value."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._queries import Queries
from ._types import Weight
from ._zones import in_zone


class Extents(Queries):
    def merge(self) -> dict[Any, Any]:
        """The extent of each component, as the columns of any groups, `start`, `end` and `records`.

        Groups come as they first appear, and components by position, without any pad or gap. A
        column of groups that has one of those three labels gets `group_` before it.

        The columns are NumPy arrays, with clock times as durations, and open ends as infinities or
        NaT. Times with a zone keep it: they come in the array type of the frame's own library, or
        else as `datetime`s. On a circle they are readings of the local clock.

        >>> tg.intervals({"start": [7, 0, 8], "end": [9, 5, 12]}).merge()
        {'start': array([0, 7]), 'end': array([ 5, 12]), 'records': array([1, 2])}
        """
        return self._frame(*_native.merge(self._placed()), "records")

    def depth(self, weight: Weight = None, *, peak: bool = False) -> dict[Any, Any]:
        """The load along each line or circle, in the columns of `merge` with `load` last.

        The load is the number of rows over a position, or their total weight; a row's pad adds to
        it too. A new stretch starts wherever the load changes, and those with none are left out.
        With `peak`, each group has only its first stretch with the greatest load.

        >>> stays = tg.intervals([(0, 9), (4, 12)])
        >>> stays.depth()
        {'start': array([0, 4, 9]), 'end': array([ 4,  9, 12]), 'load': array([1, 2, 1])}
        >>> stays.depth(weight=[0.1, 0.2], peak=True)
        {'start': array([4]), 'end': array([9]), 'load': array([0.3])}
        """
        weights = self._weights(weight, stacklevel=2)
        return self._frame(*_native.depth(self._placed(), weights, peak), "load")

    def _frame(self, spans: _native._Spans, values: NDArray[Any], title: str) -> dict[Any, Any]:
        ends = [_ends(ends, spans["dtype"]) for ends in (spans["starts"], spans["ends"])]
        if spans["zone"] is not None:
            zone, library = self._origin.zone or spans["zone"], self._origin.library
            ends = [in_zone(x, zone, library) if x.dtype.kind == "M" else x for x in ends]
        groups = self._group_columns(spans["groups"], title)
        return {**groups, "start": ends[0], "end": ends[1], title: values}

    def _group_columns(self, runs: list[tuple[str, int]], value: str) -> dict[Any, NDArray[Any]]:
        """From each group's name, whose values are joined by tabs, and its number of rows."""
        names = [name.split("\t") for name, _ in runs]
        known = self._origin.groups
        if not known and any(name for name, _ in runs):
            known = [(f"group_{n + 1}" if n else "group", {}) for n in range(len(names[0]))]
        columns = {}
        for at, (label, values) in enumerate(known):
            cells = [values.get(name[at], name[at]) for name in names]
            are_plain = all(isinstance(cell, int | float | np.generic) for cell in cells)
            distinct = np.array(cells) if are_plain else np.fromiter(cells, object)
            free = f"group_{label}" if label in ("start", "end", value) else label
            columns[free] = distinct.repeat([count for _, count in runs])
        return columns


def _ends(ends: NDArray[Any] | list[str], dtype: str) -> NDArray[Any]:
    if isinstance(ends, list):
        return np.array([int(end) for end in ends] if dtype == "int64" else ends, dtype=object)
    if dtype == "datetime64[D]":
        return ends.view("datetime64[s]").astype(dtype)
    return ends if dtype == "int64" else ends.view(dtype)
