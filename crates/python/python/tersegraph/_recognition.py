"""Which families hold a graph."""

from __future__ import annotations

from dataclasses import dataclass
from os import PathLike
from typing import Any

from . import _edges, _native, _options
from ._graph import Graph
from ._inputs import content
from ._options import FileOptions


@dataclass(frozen=True)
class Verdict:
    """Whether a family holds a graph. It is true if so."""

    __module__ = "tersegraph"

    #: The number of the graph from 0, in a file that holds several.
    graph: int
    family: str
    #: Vertices that alone are outside the family, or `None` if it holds the graph.
    witness: list[int] | None

    def __bool__(self) -> bool:
        return self.witness is None


class Verdicts(list[Verdict]):
    """A list that is true only if each of its graphs lies in a family that was tested."""

    def __bool__(self) -> bool:
        return len(self) > 0 and {x.graph for x in self if x} == {x.graph for x in self}


def recognize(source: Any, family: str | None = None, **options: Any) -> list[Verdict]:
    """A verdict for each graph of `source` and each family, smallest first, or only for `family`.

    The two circular families are tested only if they are asked for. The list is true only if each
    graph lies in a family that was tested.

    Args:
        source: Edges as for `from_edges`, a graph of networkx or of ours, or a file as for `read`.
        family: The one family to test.
        **options: For a file, those of `read`.

    >>> square = [(0, 1), (1, 2), (2, 3), (3, 0)]
    >>> [verdict.family for verdict in tg.recognize(square) if verdict]
    ['bipartite-permutation', 'permutation']
    >>> sorted(tg.recognize(square, "chordal")[0].witness)
    [0, 1, 2, 3]
    """
    keywords = _options.native(_options.checked(options, FileOptions))
    if isinstance(source, str | PathLike) or hasattr(source, "read"):
        source = content(source, keywords)
    elif keywords:
        raise TypeError("only a file takes options")
    elif isinstance(source, Graph):
        source = source._core
    else:
        source = _edges.of_pairs(source, None)
    verdicts = _native.recognize(source, family, keywords)
    return Verdicts(Verdict(*verdict) for verdict in verdicts)
