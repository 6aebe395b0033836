"""A graph as a matrix, as edges, as labels, as a file or as a picture."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _native
from ._memory import check_room
from ._queries import Queries, strings
from ._table import buffer
from ._types import Integers, Path, Strings

if TYPE_CHECKING:
    import networkx
    import scipy.sparse
    import scipy.sparse.linalg

_UNLISTED = "linear_operator() and measure() do not list them"
#: What networkx's dictionaries take for an edge, with the list that it is read from.
_NETWORKX_EDGE_BYTES = 400


class Exports(Queries):
    def linear_operator(self) -> scipy.sparse.linalg.LinearOperator:
        """The adjacency matrix for `scipy.sparse.linalg`, which is never stored.

        A product takes time nearly linear in the vertices, however many the edges.

        >>> from scipy.sparse.linalg import eigsh
        >>> values, vectors = eigsh(talks.linear_operator(), k=1, which="LA")
        >>> round(float(values[0]), 2)
        3.6
        """
        from scipy.sparse.linalg import LinearOperator

        shape = (len(self), len(self))
        return LinearOperator(shape, matvec=self._times, rmatvec=self._times, dtype=np.float64)

    def _times(self, vector: NDArray[Any]) -> NDArray[Any]:
        if np.iscomplexobj(vector):
            return np.asarray(self._times(vector.real) + 1j * self._times(vector.imag))
        return self._core.product(buffer(vector, np.float64).ravel())

    def edges(self) -> Integers:
        """Every edge once, one a row, ascending. It is a `MemoryError` if they would not fit.

        >>> talks.edges()[:3].tolist()
        [[0, 1], [1, 2], [1, 3]]
        """
        count = self.edge_count
        check_room(count, "edges", 16, _UNLISTED)
        ends = np.empty(2 * count, np.int64)
        self._core.list_edges(ends)
        return ends.reshape(-1, 2)

    def to_scipy(self, dtype: DTypeLike = np.float64) -> scipy.sparse.csr_array:
        """The adjacency matrix. It is a `MemoryError` if the edges would not fit.

        >>> talks.to_scipy().nnz == 2 * talks.edge_count
        True
        """
        from scipy.sparse import csr_array

        entries = 2 * self.edge_count
        # SciPy copies the indices to 64 bits if the offsets need as many.
        is_wide = entries >= 2**31
        entry_bytes = np.dtype(dtype).itemsize + (12 if is_wide else 4)
        check_room(self.edge_count, "edges", 2 * entry_bytes, _UNLISTED)
        offsets = np.zeros(len(self) + 1, np.int64 if is_wide else np.int32)
        offsets[1:] = self.degree().cumsum()
        indices = np.empty(entries, np.int32)
        self._core.list_neighbors(indices)
        return csr_array((np.ones(entries, dtype), indices, offsets), shape=(len(self), len(self)))

    def to_networkx(self, *, nodes: bool = False) -> networkx.Graph:
        """The graph on the nodes 0 to n - 1, with any names in the attribute "name".

        With `nodes`, the nodes are those of the graph given to `from_networkx`, or else any names.
        It is a `MemoryError` if the edges would not fit.

        >>> talks.to_networkx().nodes[7]
        {'name': 'Lunch'}
        >>> list(talks.to_networkx(nodes=True)["Opening"])
        ['Parsers']
        """
        import networkx

        check_room(self.edge_count, "edges", _NETWORKX_EDGE_BYTES, _UNLISTED)
        own = self._nodes or self.names
        if nodes and own is not None:
            graph = networkx.Graph()
            graph.add_nodes_from((node, {}) for node in own)
            graph.add_edges_from((own[u], own[v]) for u, v in self.edges().tolist())
            return graph
        graph = networkx.empty_graph(len(self))
        graph.add_edges_from(self.edges().tolist())
        if self.names is not None:
            networkx.set_node_attributes(graph, dict(enumerate(self.names)), "name")
        return graph

    def labels(self) -> Strings:
        """A label in hex for each interval or arc. Two give their distance, with no graph.

        >>> labels = talks.labels()
        >>> tg.label_distances(labels[0], labels[[1, 13]])
        array([1, 9])
        """
        return strings(_native.labels(self._for("labels")))

    def oracle_labels(self) -> tuple[Strings, bytes]:
        """The labels of a permutation graph, and the oracle of a few bits a vertex that they share.

        >>> labels, oracle = tg.rankings({"upper": [1, 2, 3], "lower": [2, 3, 1]}).oracle_labels()
        >>> tg.label_distances(labels[0], labels, oracle)
        array([0, 2, 1])
        """
        labels, oracle = _native.oracle_labels(self._for("oracle_labels"))
        return strings(labels), oracle

    def save(self, path: Path, *, keep_positions: bool = True, keep_index: bool = False) -> None:
        """Saves the graph with its names, for `read` and the command line.

        Positions, which `overlaps`, `find` and `merge` need, take several times the space of the
        graph. With `keep_index` the file is about twice as large, and `read` maps it in place of
        rebuilding the graph. A file already at `path` stays whole until the new one is.

        >>> talks.save("talks.tsg")
        >>> tg.read("talks.tsg").vertex("Lunch")
        7
        """
        if keep_positions and (fault := self._core.fault_of_positions()):
            warnings.warn(f"it is saved without its positions, since {fault}", stacklevel=2)
        _native.save(self._core, path, keep_positions, keep_index)

    def write_edges(
        self, path: Path, format: Literal["tsv", "dimacs", "graph6", "dot"] = "tsv"
    ) -> None:
        """Writes every edge once, without holding them. Vertices without names count from 1 there.

        >>> talks.write_edges("talks.edges")
        >>> tg.read("talks.edges").edge_count == talks.edge_count
        True
        """
        _native.write_edges(self._core, path, format)

    def write_model(self, path: Path) -> dict[str, Any]:
        """Writes a model as a table of ranks or a tree of bags, and returns the options to read it.

        >>> ring = tg.from_edges([(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)], family="circular-arc")
        >>> options = ring.write_model("ring.tsv")
        >>> tg.read("ring.tsv", **options).degree()
        array([2, 2, 2, 2, 2])
        """
        words = _native.write_model(self._core, path).split()
        return {option[2:]: value for option, value in zip(words[::2], words[1::2], strict=True)}

    def draw(
        self,
        *,
        range: str | None = None,
        highlight: ArrayLike | None = None,
        legend: str = "highlighted",
        color: bool = False,
    ) -> str:
        """The model as the text of an SVG file, of at most 2,000 records.

        `range` picks "FROM..TO", "GROUP" or "GROUP:FROM..TO". The vertices in `highlight` stand
        out, and `legend` says what they are. With `color`, each record is filled by its class in
        `coloring(approximate=True)`.

        >>> "Lunch" in talks.draw(highlight=talks.clique(), legend="all at once")
        True
        """
        marked = None if highlight is None else self._vertices(highlight).ravel()
        return _native.draw(self._core, range, marked, legend, color)
