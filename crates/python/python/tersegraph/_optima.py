"""The exact optima and the network measures."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from typing import Any, Literal

from numpy.typing import NDArray

from . import _native
from ._queries import Queries
from ._types import Integers, Weight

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


class Optima(Queries):
    def _set(self, name: str, weight: Weight) -> Integers:
        return _native.optimum(self._core, name, self._weights(weight, stacklevel=3))

    def clique_cover(self) -> Integers:
        """The clique of each vertex, with the fewest cliques, numbered as they first appear.

        >>> int(talks.clique_cover().max()) + 1
        6
        """
        return _native.optimum(self._core, "clique_cover", None)

    def clique(self, weight: Weight = None) -> Integers:
        """A largest set of vertices that are all adjacent, or a heaviest; ascending.

        `weight` has a number for each row, none of them negative. It may also be a column's label,
        if the graph was made with that label as its `weight`.

        >>> talks.clique()
        array([1, 2, 3, 4])
        """
        return self._set("clique", weight)

    def independent_set(self, weight: Weight = None, *, greedy: bool = False) -> Integers:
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

    def vertex_cover(self, weight: Weight = None) -> Integers:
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

    def elimination_order(self) -> Integers:
        """The vertices of an interval or a chordal graph, in a perfect elimination order.

        The neighbours that follow each vertex are a clique.

        >>> talks.elimination_order()[:3]
        array([13, 12, 11])
        """
        return _native.elimination_order(self._for("cliques"))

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
