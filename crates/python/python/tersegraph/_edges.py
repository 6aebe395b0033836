"""Edges in memory, as a table."""

import warnings
from collections.abc import Collection, Hashable, Iterable, Mapping, Set, Sized
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _columns
from ._columns import NULL, Coded, Plain
from ._table import Column, Table, buffer, text_column

#: As in a file, vertices that no edge mentions are not allocated on one large number's word.
_MOST_UNMENTIONED = 2_000_000
_END_TITLES = [("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")]
#: So many values of each list show what a dict holds.
_HEAD = 1000


def of_pairs(pairs: Any, vertex_count: int | None) -> Table:
    """Whole numbers are the vertices themselves. Anything else names them, as first mentioned."""
    if hasattr(pairs, "is_directed") and hasattr(pairs, "adj"):
        # Its items are its nodes, which may themselves be pairs.
        return of_networkx(pairs)
    if hasattr(pairs, "tocoo"):
        return _of_matrix(pairs, vertex_count)
    if _columns.is_of(pairs, "polars", "LazyFrame"):
        pairs = pairs.select(pairs.collect_schema().names()[:2]).collect()
    if isinstance(pairs, dict) and _is_adjacency(pairs):
        return _of_adjacency(pairs, vertex_count)
    titles, columns = _two_columns(pairs)
    read = [_columns.read(column) for column in columns]
    if len(columns[0]) != len(columns[1]):
        raise ValueError("the two columns of the edges differ in length")
    numbers = [x for x in read if isinstance(x, Plain) and _is_whole(x.values)]
    if len(numbers) == 2 or len(columns[0]) == 0:
        return _of_numbers(titles, numbers, vertex_count)
    if vertex_count is not None:
        raise TypeError("vertex_count goes only with vertices that are integers")
    return _of_names(titles, [_columns.encoded(column) for column in read])


def _of_matrix(matrix: Any, vertex_count: int | None) -> Table:
    """Each entry other than zero is an edge, on whichever side of the diagonal it lies."""
    size = matrix.shape[0]
    if matrix.shape != (size, size):
        raise ValueError(f"an adjacency matrix must be square, and this has shape {matrix.shape}")
    is_edge = matrix.tocsr() != 0
    us, vs = (is_edge + is_edge.T).nonzero()
    pairs = np.column_stack([us, vs])[us <= vs]
    return of_pairs(pairs, size if vertex_count is None else vertex_count)


def _is_adjacency(lists: dict[Any, Any]) -> bool:
    """Whether a dict gives the neighbours of each vertex, and not two columns and any more."""
    values = lists.values()
    if not all(isinstance(x, list | tuple | Set | Mapping | np.ndarray) for x in values):
        return False
    if any(isinstance(x, Set | Mapping) for x in values):
        return True
    # The label of a column is seldom among the values of another, and never among its own.
    heads = {key: list(x[:_HEAD]) for key, x in lists.items()}
    is_listed = any(x in lists for head in heads.values() for x in head if isinstance(x, Hashable))
    if any(key in head for key, head in heads.items()):
        return False
    is_ragged = len(set(map(len, values))) > 1
    is_numbered = bool(lists) and all(isinstance(key, int | np.integer) for key in lists)
    if len(lists) != 2 or is_ragged:
        return is_listed or (is_numbered and (is_ragged or len(lists) == 1))
    if is_listed or (is_numbered and list(lists) != [0, 1]):
        doubt = "the dict is read as two columns; if it lists neighbours, give each list as a set"
        warnings.warn(doubt, stacklevel=4)
    return False


def _of_adjacency(lists: dict[Any, Iterable[Any]], vertex_count: int | None) -> Table:
    # Each key is first paired with itself, so that one with no neighbours is a vertex too.
    pairs = [(u, u) for u in lists] + [(u, v) for u, others in lists.items() for v in others]
    table = of_pairs(pairs, vertex_count)
    count, ends = table.edges or (0, np.empty(0, np.uint32))
    # An edge is usually listed at both its ends, which is no repeat to warn of.
    edges = np.unique(np.sort(ends.reshape(-1, 2)[len(lists) :]), axis=0)
    return Table(names=table.names, edges=(count, buffer(edges.ravel(), np.uint32)))


def _two_columns(pairs: Any) -> tuple[list[str], list[Any]]:
    is_frame = hasattr(pairs, "columns") or hasattr(pairs, "__arrow_c_stream__")
    is_structured = isinstance(pairs, np.ndarray) and pairs.dtype.names
    if is_frame or is_structured or isinstance(pairs, dict):
        frame, labels = _columns.as_frame(pairs)
        if len(labels) < 2:
            raise ValueError("edges need two columns")
        titles = [str(label).lower() for label in labels]
        for ends in _END_TITLES:
            if set(ends) <= set(titles) and set(ends) != set(titles[:2]):
                doubt = f"the edges are the first two columns, and not {ends[0]} and {ends[1]}"
                warnings.warn(f"{doubt}; select those if they are meant", stacklevel=4)
        return [str(x) for x in labels[:2]], [_columns.pick(frame, labels, x) for x in labels[:2]]
    if isinstance(pairs, np.ndarray):
        if pairs.size and pairs.shape[1:] != (2,):
            raise ValueError(f"edges must be pairs, and these have shape {pairs.shape}")
        if np.ma.is_masked(pairs):
            _refuse(np.ma.getmaskarray(pairs).any(axis=1), "0 or 1", "is missing")
        sides = np.asarray(pairs).reshape(-1, 2).T
        return ["0", "1"], [_column(side) if side.dtype == object else side for side in sides]
    listed = list(pairs)
    for row, pair in enumerate(listed):
        if isinstance(pair, str) or not isinstance(pair, Sized) or len(pair) != 2:
            raise ValueError(f"row {row}: edges must be pairs, and this is {pair!r}")
    return ["0", "1"], [_column(side) for side in zip(*listed, strict=True)] or [[], []]


def _column(vertices: Collection[Any]) -> Any:
    """A list of numbers, or else an array of objects, in which a tuple stays one vertex."""
    are_numbers = all(isinstance(vertex, int | float | np.number) for vertex in vertices)
    return list(vertices) if are_numbers else np.fromiter(vertices, object)


def _is_whole(values: NDArray[Any]) -> bool:
    """Floats count too, since `numpy.loadtxt` gives them."""
    kind = values.dtype.kind
    return kind in "iu" or (kind == "f" and bool((values == np.floor(values)).all()))


def _of_numbers(titles: list[str], columns: list[Plain], vertex_count: int | None) -> Table:
    mentions = sum(len(column.values) for column in columns)
    limit = mentions + _MOST_UNMENTIONED if vertex_count is None else vertex_count
    if limit < 0:
        raise ValueError("vertex_count is negative")
    ends = np.empty((mentions // 2, 2), np.uint32)
    for side, column in enumerate(columns):
        if column.missing is not None:
            _refuse(column.missing, titles[side], "is missing")
        _refuse(column.values < 0, titles[side], "is negative")
        advice = "; give vertex_count, or the vertices as strings" if vertex_count is None else ""
        _refuse(column.values >= limit, titles[side], f"is not below {limit:,}{advice}")
        ends[:, side] = column.values
    if vertex_count is None:
        vertex_count = int(ends.max()) + 1 if mentions else 0
    return Table(edges=(vertex_count, ends.ravel()))


def _of_names(titles: list[str], columns: list[Coded]) -> Table:
    mentions = np.empty((len(columns[0].codes), 2), dtype=object)
    for side, (title, column) in enumerate(zip(titles, columns, strict=True)):
        _refuse(column.codes == NULL, title, "is missing")
        names = np.array([name.strip() for name in text_column(title, column).labels], dtype=object)
        mentions[:, side] = names[column.codes]
        _refuse(mentions[:, side] == "", title, "is empty")
    ends = _columns.objects(mentions.ravel())
    return Table(names=_names(ends.labels), edges=(len(ends.labels), ends.codes))


def _refuse(is_bad: Any, title: str, cause: str) -> None:
    if is_bad.any():
        raise ValueError(f'row {is_bad.argmax()}, column "{title}": the vertex {cause}')


def _names(names: list[str]) -> Column:
    return Column("vertices", np.arange(len(names), dtype=np.uint32), labels=names)


def of_networkx(graph: Any) -> Table:
    """The vertices are the nodes in order, named by them unless their texts would not do."""
    if graph.is_directed():
        raise TypeError("the graph is directed; give its to_undirected()")
    numbers = {node: number for number, node in enumerate(graph)}
    ends = buffer([numbers[node] for edge in graph.edges() for node in edge], np.uint32)
    names = [str(node).strip() for node in numbers]
    is_numbered = list(numbers) == list(range(len(names)))
    has_names = not is_numbered and all(names) and len(set(names)) == len(names)
    return Table(names=_names(names) if has_names else None, edges=(len(names), ends))
