"""Graphs of files and of edges, and sample inputs."""

from __future__ import annotations

import operator
import os
from typing import IO, TYPE_CHECKING, Any

from . import _edges, _native, _options
from ._graph import Graph
from ._memory import check_room
from ._options import FileOptions, Structure
from ._queries import Origin
from ._types import Integers, Path, Unpack

if TYPE_CHECKING:
    import networkx

_MOST_VERTICES = 1_400_000_000
#: What recognition takes for a vertex, at the least.
_RECOGNITION_BYTES = 64
#: The options that say what a file's positions mean, and so hold for a frame beside it too.
_MEANINGS = ("closed", "open_ends", "either_order", "period", "timezone", "one_based", "hhmm")


def content(source: Path | IO[Any], keywords: dict[str, Any]) -> str | bytes:
    """The path, or all that an open file holds."""
    if not hasattr(source, "read"):
        return os.fsdecode(source)
    held = source.read()
    if isinstance(held, str):
        keywords.pop("encoding", None)
        return held.encode()
    return bytes(held)


def _graph(built: tuple[_native.Core, bool], keywords: dict[str, Any]) -> Graph:
    core, came_as_edges = built
    reading = {keyword: keywords[keyword] for keyword in _MEANINGS if keyword in keywords}
    is_plain = came_as_edges and "family" not in keywords
    return Graph(core, Origin(is_plain, reading, weight=keywords.get("weight")))


def read(source: Path | IO[Any], **options: Unpack[FileOptions]) -> Graph:
    """The graph of any file that the command line opens, packed or not, or of a saved graph.

    Args:
        source: A path, or an open file, which is read whole.
        **options: Those of the command line, with `_` for `-` and `False` for `--no-`. A column is
            a name or a number from 1. `group` and `where` may be lists, and `where` a dict.
            `weight` fills `Graph.weights`, and `annotate=True` fills `Graph.rows`.

    >>> tg.read("examples/genes.gff3", where={"type": "gene"}).family
    'interval'
    >>> peaks = tg.read("examples/peaks.bed", weight="score")
    >>> best = peaks.independent_set(weight="score")
    """
    keywords = _options.native(_options.checked(options, FileOptions))
    return _graph(_native.build(content(source, keywords), keywords), keywords)


def from_edges(pairs: Any, vertex_count: int | None = None, **options: Unpack[Structure]) -> Graph:
    """A graph from its edges, in the smallest family that holds it, or in `family`.

    Args:
        pairs: A list of pairs, an array with two columns, or a frame, whose first two are taken;
            or a dict of each vertex's neighbours; or an adjacency matrix of `scipy.sparse`.
            Whole numbers are the vertices themselves. Other values become `Graph.names`, and are
            numbered as they are first mentioned.
        vertex_count: The number of vertices, if it is more than the integers show.
        **options: `family`, `layout`, `store_degrees` and `distance_index`.

    Raises:
        ValueError: If no family holds the graph, with vertices that show it.

    >>> tg.from_edges([("a", "b"), ("b", "c")])
    <tersegraph.Graph: proper-interval, 3 vertices, 2 edges>
    """
    keywords = _options.native(_options.checked(options, Structure))
    vertex_count = None if vertex_count is None else operator.index(vertex_count)
    check_room(vertex_count or 0, "vertices", _RECOGNITION_BYTES, "is vertex_count right?")
    return _graph(_native.build(_edges.of_pairs(pairs, vertex_count), keywords), keywords)


def from_networkx(graph: networkx.Graph, **options: Unpack[Structure]) -> Graph:
    """As `from_edges`. Vertex i is the i-th node, and `Graph.names` has the nodes as text.

    `Graph.to_networkx(nodes=True)` gives the nodes themselves back.

    >>> import networkx as nx
    >>> tg.from_networkx(nx.star_graph(3)).degree()
    array([3, 1, 1, 1])
    """
    keywords = _options.native(_options.checked(options, Structure))
    built = _graph(_native.build(_edges.of_networkx(graph), keywords), keywords)
    built._nodes = list(graph)
    return built


def generate(workload: str, n: int, seed: int = 1) -> dict[str, Integers]:
    """The columns of a sample input with `n` rows, which the same seed gives again.

    "reads", "nested", "dense", "unit", "distant" and "sparse" have `start` and `end`, sorted by
    start. "nearly-sorted" has the rows of "sparse" in the order of an annotation file.
    "shuffled", "banded" and "displaced" have `upper` and `lower`.

    >>> len(tg.intervals(tg.generate("reads", 1000)))
    1000
    """
    if not 0 <= n <= _MOST_VERTICES or n != int(n):
        raise ValueError(f"n must be a whole number up to {_MOST_VERTICES:,}")
    check_room(int(n), "rows", 32, "the command line streams them")
    first, second, are_intervals = _native.generate(workload, int(n), seed)
    return {"start": first, "end": second} if are_intervals else {"upper": first, "lower": second}
