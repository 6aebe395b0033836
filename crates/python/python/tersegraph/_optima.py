"""The exact optima and the network measures."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from itertools import chain
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _columns, _native
from ._queries import Queries
from ._table import buffer, key_column
from ._types import Floats, Integers

Measure = Literal[
    "eccentricity",
    "closeness",
    "harmonic",
    "betweenness",
    "triangles",
    "clustering",
    "core",
    "pagerank",
]


def _weights(weight: ArrayLike) -> Floats:
    if isinstance(weight, str):
        raise TypeError(f"weight takes the values, as in frame[{weight!r}] or graph.weights")
    name = getattr(weight, "name", None)
    column = key_column("weight" if name in (None, "") else str(name), _columns.read(weight))
    values = column.values
    if values.dtype == np.uint32:
        numbers = [_number(text) for text in column.labels]
        values = np.array([*numbers, np.nan]).take(values, mode="clip")
    elif values.dtype.kind in "iu" and column.time is None:
        large = values[values > 2**53].tolist()
        if rounded := [whole for whole in large if int(float(whole)) != whole]:
            doubt = f"the weight {rounded[0]} is rounded to a float, so that near ones may tie"
            warnings.warn(doubt, stacklevel=4)
    values = buffer(values, np.float64)
    is_bad = ~np.isfinite(values) | (values < 0)
    if column.missing is not None:
        is_bad |= column.missing
    if is_bad.any():
        raise ValueError(
            f'row {is_bad.argmax()}, column "{column.title}": '
            "the weight is missing, negative or no finite number"
        )
    return values


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return np.nan


class Optima(Queries):
    def _set(self, name: str, weight: ArrayLike | None) -> Integers:
        return _native.optimum(self._core, name, None if weight is None else _weights(weight))

    def coloring(self) -> Integers:
        """The colour of each vertex, with the fewest colours, numbered as they first appear.

        It is NP-hard for arcs, which raise `UnsupportedError`.

        >>> int(talks.coloring().max()) + 1
        4
        """
        return _native.optimum(self._core, "coloring", None)

    def clique_cover(self) -> Integers:
        """The clique of each vertex, with the fewest cliques, numbered as they first appear.

        >>> int(talks.clique_cover().max()) + 1
        6
        """
        return _native.optimum(self._core, "clique_cover", None)

    def clique(self, weight: ArrayLike | None = None) -> Integers:
        """A largest set of vertices that are all adjacent, or a heaviest; ascending.

        `weight` has a number for each row, none of them negative.

        >>> talks.clique()
        array([1, 2, 3, 4])
        """
        return self._set("clique", weight)

    def independent_set(self, weight: ArrayLike | None = None, *, greedy: bool = False) -> Integers:
        """A largest set of vertices with no edge among them, or a heaviest; ascending.

        With `greedy`, it is the heaviest vertex, then the heaviest that meets none taken, and so
        on, with ties in row order.

        >>> peaks = tg.intervals({"start": [0, 40, 80], "end": [50, 90, 99]})
        >>> peaks.independent_set(weight=[7, 9, 4])
        array([0, 2])
        >>> peaks.independent_set(weight=[7, 9, 4], greedy=True)
        array([1])
        """
        if greedy and weight is None:
            raise TypeError("greedy needs a weight")
        return self._set("greedy" if greedy else "independent_set", weight)

    def vertex_cover(self, weight: ArrayLike | None = None) -> Integers:
        """A smallest set of vertices that touches every edge, or a lightest; ascending.

        >>> len(talks.vertex_cover())
        8
        """
        return self._set("vertex_cover", weight)

    def dominating_set(self) -> Integers:
        """A smallest set of vertices that every other is adjacent to one of; ascending.

        >>> len(talks.dominating_set())
        4
        """
        return _native.optimum(self._for("dominating_set"), "dominating_set", None)

    def cliques(self) -> Iterator[Integers]:
        """Each maximal clique, lazily, in a graph of intervals or a chordal one.

        >>> max(map(len, talks.cliques()))
        4
        """
        batches = _native.Cliques(self._for("cliques"))
        # The first is taken at once, so that an error comes from this call.
        return chain(batches.take(), chain.from_iterable(iter(batches.take, [])))

    def hamiltonian(self, *, cycle: bool = False) -> Integers | None:
        """A path or a cycle through every vertex of a bipartite permutation graph, or `None`.

        >>> square = tg.from_edges([(0, 1), (1, 2), (2, 3), (3, 0)])
        >>> len(square.hamiltonian(cycle=True))
        4
        """
        return _native.hamiltonian(self._for("hamiltonian"), cycle)

    def measure(self, name: Measure) -> NDArray[Any]:
        """A network measure of each vertex, found without the edges.

        The names are "eccentricity", "closeness", "harmonic", "betweenness", "triangles",
        "clustering", "core" and "pagerank". Values are those of networkx with its defaults; an
        eccentricity is within the component. Betweenness, and some measures of some families, take
        quadratic time or more. These use all cores, warn of long waits, and end on Ctrl-C.

        >>> talks.measure("eccentricity")
        array([9, 8, 8, 8, 7, 7, 6, 5, 5, 6, 6, 7, 8, 9])
        """
        return _native.measure(self._core, name)

    def cut_vertices(self) -> Integers:
        """The vertices whose removal splits their component, ascending.

        >>> talks.cut_vertices()
        array([ 1,  6,  7,  8, 11, 12])
        """
        return _native.optimum(self._core, "cut_vertices", None)

    def bridges(self) -> Integers:
        """The edges whose removal splits their component, one a row, ascending.

        >>> talks.bridges().tolist()
        [[0, 1], [6, 7], [7, 8], [11, 12], [12, 13]]
        """
        return _native.bridges(self._core).reshape(-1, 2)
