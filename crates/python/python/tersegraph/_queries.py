"""What a graph holds, and the questions about its vertices."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, SupportsIndex, overload

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._memory import check_room
from ._objects import as_text
from ._table import GroupValues, buffer
from ._types import Floats, Integers, Strings, Weight
from ._weights import as_weights


@dataclass(frozen=True)
class Origin:
    """What is remembered of how a graph was made."""

    #: Whether it came as edges with no family, so that a question may have it built in another.
    is_plain: bool = False
    #: The options with which a frame was read, which are the defaults for another.
    reading: dict[str, Any] = field(default_factory=dict)
    groups: list[GroupValues] = field(default_factory=list)
    #: The one sequence that all rows lay on, if the frame said so and had no groups.
    sequence: str | None = None
    #: Whether it was made of pandas' intervals that leave out their starts.
    has_open_starts: bool = False
    #: Why its positions answer no question, if it was pickled and so has lost them.
    fault_of_positions: str | None = None
    #: The label of the column that `weights` came from.
    weight: str | None = None
    #: The zone of the column of starts, and the package that it came from.
    zone: str | None = None
    library: str | None = None


def strings(texts: list[str]) -> Strings:
    return np.array(texts, dtype=object)


class Queries:
    def __init__(self, core: _native.Core, origin: Origin) -> None:
        if not isinstance(core, _native.Core):
            raise TypeError("a graph comes from tersegraph.intervals(), read() and their like")
        self._core = core
        self._origin = origin
        #: The nodes of the networkx graph that it was made of.
        self._nodes: list[Any] | None = None

    def _for(self, question: str) -> _native.Core:
        """The graph in a family that answers `question`, if the choice is ours."""
        return self._core.rebuilt_for(question) if self._origin.is_plain else self._core

    def _placed(self) -> _native.Core:
        """The graph, for a question about its positions."""
        if self._origin.fault_of_positions:
            raise ValueError(self._origin.fault_of_positions)
        return self._core

    def _vertices(self, values: ArrayLike) -> Integers:
        """Vertices, in an array of any shape. The compiled part checks those that 64 bits hold."""
        array = np.asarray(values)
        if array.dtype.kind == "O" or array.dtype == np.uint64:
            if len(outside := array[(array < 0) | (array >= len(self))]):
                raise IndexError(f"vertex {outside[0]} is out of range for {len(self)} vertices")
            array = np.asarray(array.tolist()) if array.dtype.kind == "O" else array
        if array.size and array.dtype.kind not in "iu":
            raise TypeError(f"vertices must be integers, not {array.dtype}")
        return buffer(array, np.int64)

    def _weights(self, weight: Weight, stacklevel: int) -> Floats | None:
        if not isinstance(weight, str):
            return None if weight is None else as_weights(weight, stacklevel + 1)
        if weight.lower() != (self._origin.weight or "").lower() or self.weights is None:
            raise TypeError(
                f"weight takes the values, as in frame[{weight!r}], "
                f"unless the graph was made with weight={weight!r}"
            )
        return self.weights

    def __len__(self) -> int:
        """The number of vertices."""
        return self._core.vertex_count()

    @property
    def family(self) -> str:
        """The structure inside, such as "interval" or "circular-arc"."""
        return self._core.family()

    @property
    def vertex_count(self) -> int:
        """The number of vertices, which is `len(graph)` too."""
        return len(self)

    @property
    def edge_count(self) -> int:
        """The number of edges, found without listing them."""
        return self._core.edge_count()

    def info(self) -> dict[str, Any]:
        """The family, the size and the space taken, as `tersegraph info --json` gives them.

        >>> talks.info()["components"]
        1
        """
        return {"family": self.family, **self._core.facts()}

    def verify(self) -> None:
        """Checks all of the file that it was read from, as `tersegraph info --verify` does.

        That is the checksum, the model, and that any index is the model's. Damage is a
        `ValueError`.

        >>> talks.save("talks.tsg", keep_index=True)
        >>> tg.read("talks.tsg").verify()
        """
        self._core.verify()

    def explain(self) -> dict[str, Any]:
        """How the input was read, as `tersegraph explain --json` gives it.

        >>> talks.explain()["kind"], talks.explain()["skipped"]
        ('clock time', {'header': 1})
        """
        return dict(json.loads(self._core.explain()))

    @cached_property
    def header(self) -> str | None:
        """The names of the columns of `rows`, as a row."""
        return self._core.header()

    @cached_property
    def names(self) -> Strings | None:
        """The name of each vertex, if `name=` or an edge list gave them.

        >>> talks.names[talks.clique()].tolist()
        ['Parsers', 'Borrowing', 'Profiling', 'Async']
        """
        names = self._core.names()
        return None if names is None else strings(names)

    @cached_property
    def rows(self) -> Strings | None:
        """The text of each record, if `read` was given `annotate=True`."""
        rows = self._core.rows()
        return None if rows is None else strings(rows)

    @cached_property
    def weights(self) -> Floats | None:
        """The weight of each record, if the graph was made with `weight=`."""
        return self._core.weights()

    def vertex(self, name: object) -> int:
        """The vertex with this name, or a `KeyError`.

        >>> talks.vertex("Lunch")
        7
        """
        vertex = self._core.vertex_named(as_text(name))
        vertex = self._core.vertex_named(str(name)) if vertex is None else vertex
        if vertex is None:
            raise KeyError(f"no vertex is named {name!r}")
        return vertex

    def adjacent(self, u: SupportsIndex, v: SupportsIndex) -> bool:
        """Whether an edge joins two vertices. None is adjacent to itself.

        >>> talks.adjacent(0, 1), talks.adjacent(0, 2)
        (True, False)
        """
        return self._core.adjacent(u, v)

    @overload
    def degree(self, v: int | np.integer[Any]) -> int: ...
    @overload
    def degree(self, v: ArrayLike | None = None) -> Integers: ...
    def degree(self, v: Any = None) -> int | Integers:
        """The number of neighbours of every vertex, of some, or of one.

        >>> talks.degree()
        array([1, 4, 3, 4, 5, 3, 3, 2, 3, 3, 3, 3, 2, 1])
        >>> talks.degree([7, 0]), talks.degree(7)
        (array([2, 1]), 2)
        """
        if v is None:
            return self._core.degrees(None)
        if isinstance(v, int | np.integer):
            return self._core.degree(v)
        some = self._vertices(v)
        return self._core.degrees(some.ravel()).reshape(some.shape)

    def neighbors(self, v: SupportsIndex) -> Integers:
        """The neighbours of a vertex, ascending.

        >>> talks.neighbors(7)
        array([6, 8])
        """
        return self._core.neighbors(v)

    def distance(self, u: SupportsIndex, v: SupportsIndex) -> int | None:
        """The number of edges on a shortest path, or `None` if there is no path.

        >>> talks.distance(0, 13)
        9
        """
        return self._core.distance(u, v)

    def distances(self, us: ArrayLike, vs: ArrayLike) -> Integers:
        """The distance for each pair of vertices, or -1. The two arrays are broadcast together.

        >>> talks.distances(0, [0, 1, 13])
        array([0, 1, 9])
        """
        first, second = np.broadcast_arrays(self._vertices(us), self._vertices(vs))
        check_room(first.size, "pairs", 40, "ask about some at a time")
        return self._core.distances(first.flatten(), second.flatten()).reshape(first.shape)

    def path(self, u: SupportsIndex, v: SupportsIndex) -> Integers | None:
        """A shortest path from `u` to `v` with both ends, or `None` if there is none.

        >>> talks.path(0, 4)
        array([0, 1, 4])
        """
        return self._core.path(u, v)

    def bfs(self, root: SupportsIndex) -> dict[str, Integers]:
        """The columns `vertex`, `parent` and `depth` of a breadth-first search of one component.

        Neighbours are taken in row order, and the root's parent is -1.

        >>> talks.bfs(0)["parent"][:5]
        array([-1,  0,  1,  1,  1])
        """
        return dict(zip(("vertex", "parent", "depth"), self._core.bfs(root), strict=True))

    def components(self) -> Integers:
        """The component of each vertex, numbered from 0 as they first appear.

        >>> tg.intervals({"start": [7, 0, 8], "end": [9, 5, 12]}).components()
        array([0, 1, 0])
        """
        return _native.optimum(self._core, "components", None)
