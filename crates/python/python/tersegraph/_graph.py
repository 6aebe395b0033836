"""The one class of the package, put together from its groups of methods."""

from __future__ import annotations

import pickle
from contextlib import suppress
from dataclasses import replace
from typing import Any

from . import _native
from ._exports import Exports
from ._extents import Extents
from ._optima import Optima
from ._positions import Positions
from ._queries import Origin
from ._rosters import Rosters

#: The most vertices that a notebook shows as a picture.
_SHOWN = 200


class Graph(Optima, Rosters, Positions, Extents, Exports):
    """An immutable graph whose vertices are the rows of its input, numbered from 0.

    `intervals`, `arcs`, `rankings`, `read`, `from_edges` and `from_networkx` make one. It can be
    pickled, and shared between threads. A vertex out of range is an `IndexError`, and a question
    that the family cannot answer an `UnsupportedError`. The methods' examples use this one:

    >>> talks = tg.read("examples/talks.csv", name="name")
    >>> talks
    <tersegraph.Graph: interval, 14 vertices, 20 edges>
    """

    __module__ = "tersegraph"

    def __repr__(self) -> str:
        size = f"{len(self):,} vertices, {self.edge_count:,} edges"
        return f"<tersegraph.Graph: {self.family}, {size}>"

    def _repr_svg_(self) -> str | None:
        """The picture that a notebook shows, if the graph is small."""
        try:
            return self.draw() if 0 < len(self) <= _SHOWN else None
        except ValueError:  # It has too many groups or bags.
            return None

    def __reduce__(self) -> tuple[Any, ...]:
        unsaved: dict[str, Any] = {
            "rows": self.rows,
            "header": self.header,
            "weights": self.weights,
        }
        # A node of networkx may be any object, even one that cannot be pickled.
        with suppress(pickle.PicklingError, TypeError, AttributeError):
            pickle.dumps(self._nodes)
            unsaved["_nodes"] = self._nodes
        fault = self._origin.fault_of_positions or self._core.fault_of_positions()
        origin = replace(self._origin, fault_of_positions=fault)
        return _unpickle, (_native.to_bytes(self._core), origin), unsaved


def _unpickle(saved: bytes, origin: Origin) -> Graph:
    core, _ = _native.build(saved, {})
    return Graph(core, origin)
