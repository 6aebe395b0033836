"""Columns of answers for a Dask frame that outgrows one machine. It needs the extra `dask`.

Groups never meet, so the rows are shuffled by group, and each partition is answered alone. One
group must fit on one worker.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from typing import Any, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

try:
    import dask.dataframe as dd
    import pandas as pd
except ImportError as error:
    raise ImportError('tersegraph.dask needs Dask: pip install "dask[dataframe]"') from error

from . import _native
from ._doubts import ungrouped, warn
from ._frames import arcs, intervals, rankings
from ._graph import Graph
from ._optima import Measure
from ._options import Rule
from ._rosters import checked_capacity
from ._spans import with_ends
from ._table import KEYS, listed, table_of
from ._types import Labels

__all__ = ["annotate"]

_Questions: TypeAlias = dict[str, Callable[[Graph], NDArray[Any]]]

_ANSWERS: _Questions = {
    "degree": Graph.degree,
    "component": Graph.components,
    "color": Graph.coloring,
    "clique_cover": Graph.clique_cover,
    "label": Graph.labels,
}

#: The answers that other groups do not change, so that one graph serves for a whole partition.
_LOCAL = {"degree", "component", "eccentricity", "harmonic", "triangles", "clustering", "core"}

# The columns that a row carries through the shuffle: a hash of its group, and where it came from.
_HASH, _PARTITION, _ROW = "_tersegraph_hash", "_tersegraph_partition", "_tersegraph_row"


def annotate(
    frame: dd.DataFrame,
    answers: str | Sequence[str],
    *,
    group: Labels = None,
    npartitions: int | None = None,
    capacity: int | None = None,
    **options: Any,
) -> dd.DataFrame:
    """A lazy frame with a column added for each of `answers`.

    Each value is what the graph of the row's group alone gives, with its rows in the frame's order.
    So components and colours are numbered within their group, and two labels of one group give
    their distance by `tersegraph.label_distances`. Rows keep their index, but not their order.

    Args:
        frame: The rows, partitioned in any way.
        answers: Some of "degree", "component", "color", "pack", "clique_cover", "label", and the
            names that `Graph.measure` takes.
        group: A column, or a list of them, in which rows must agree to meet. Without one, all rows
            go to one worker.
        npartitions: The partitions of the result, if not as many as the frame has.
        capacity: The classes of "pack", which is -1 for a row that is left out.
        **options: Those of `intervals`; with `period` of `arcs`, and with `upper` of `rankings`.
            With `weight`, "pack" keeps the heaviest rows.

    >>> import dask.dataframe as dd, pandas as pd
    >>> reads = pd.DataFrame({"chrom": ["1", "2", "1"], "start": [0, 0, 40], "end": [50, 70, 90]})
    >>> lazy = tg.dask.annotate(dd.from_pandas(reads, npartitions=2), ["degree"], group="chrom")
    >>> lazy.compute().sort_index()["degree"].tolist()
    [1, 0, 1]
    """
    names = listed(answers)
    groups = listed(group)
    options = {keyword: value for keyword, value in options.items() if value is not None}
    known = [*_ANSWERS, "pack", *get_args(Measure)]
    if unknown := [name for name in names if name not in known]:
        raise ValueError(f"the answer {unknown[0]!r} is none of {', '.join(known)}")
    if ("pack" in names) != (capacity is not None):
        raise TypeError('the answer "pack" and capacity go together')
    if not isinstance(frame, dd.DataFrame):
        raise TypeError("this takes a frame of Dask; tersegraph.intervals() takes the others")
    # On no rows, these check the columns and the options at once, and give the types.
    _builder(options)(frame._meta, group=groups, **options)
    for doubt in _doubts(frame._meta, names, groups, options):
        warn(doubt, options, stacklevel=2)
    tagged_meta = _tag(frame._meta, groups, options)
    questions = {name: _question(name, capacity) for name in names}
    meta = _annotate(tagged_meta, questions, groups, options)
    tagged = frame.map_partitions(_tag, groups, options, meta=tagged_meta)
    if groups:
        shuffled = tagged.shuffle(_HASH, npartitions=npartitions)
    else:
        shuffled = tagged.repartition(npartitions=1)
    return shuffled.map_partitions(_annotate, questions, groups, options, meta=meta)


def _ungrouped(part: pd.DataFrame, groups: list[Hashable], options: dict[str, Any]) -> list[str]:
    """The warnings about columns that no option names. Another partition may hold other values."""
    unused = ungrouped(part, with_ends({**options, "group": groups}))
    # Other groups, such as genes, may keep the sequences apart.
    grouped = table_of(part, {"group": groups})[0].groups if unused else []
    return [x.warning for x in unused if not (groups and x.is_of_sequences) or x.varies(grouped)]


def _doubts(
    meta: pd.DataFrame, answers: list[str], groups: list[Hashable], options: dict[str, Any]
) -> Iterator[str]:
    """What would be lost, and what one machine would settle by values that are not at hand."""
    for answer in meta.columns.intersection(answers):
        yield f'the answer "{answer}" replaces the column of that name; rename that to keep it'
    yield from _ungrouped(meta, groups, options)
    spans = with_ends(options)
    labels = [spans.get(key) for key in ("start", "end", "duration", "point")]
    ends = meta.dtypes[_are_among(meta.columns, labels)]
    kinds = {dtype.kind for dtype in ends}
    if (
        "duration" in options
        and "duration_unit" not in options
        and kinds & {*"OU"}
        and kinds & {*"iuf"}
    ):
        yield (
            "a bare duration counts days in any group or partition whose starts are all dates, and "
            "seconds elsewhere; duration_unit says which is meant"
        )
    is_closed = options.get("closed") or "point" in options
    may_be_fractions = any(dtype.kind not in "iuMm" for dtype in ends)
    if is_closed and may_be_fractions and options.keys() & Rule.__optional_keys__:
        yield (
            "a closed float, or a number or date in text, stands for its whole unit in any group "
            "or partition whose values are all whole, and for a point elsewhere; integers and "
            "dates always do the first"
        )


def _are_among(columns: Any, labels: list[Any]) -> list[bool]:
    """For each column, whether one of `labels` may pick it."""
    wanted = {str(label).lower() for label in labels if label is not None}
    return [str(column).lower() in wanted for column in columns]


def _groups(part: pd.DataFrame, groups: list[Hashable]) -> tuple[NDArray[np.int64], list[str]]:
    """The group of each row and the name of each group, just as one graph would have them."""
    if not groups:
        return np.zeros(len(part), np.int64), [""]
    return _native.groups(table_of(part, {"group": groups})[0].groups)


def _tag(
    part: pd.DataFrame,
    groups: list[Hashable],
    options: dict[str, Any],
    partition_info: dict[str, Any] | None = None,
) -> pd.DataFrame:
    """Hashes each group's name, since its values may have another type in another partition."""
    partition = partition_info["number"] if partition_info else 0
    try:
        numbers, names = _groups(part, groups)
    except ValueError as error:
        raise ValueError(f"partition {partition}, {error}") from None
    for doubt in set(_ungrouped(part, groups, options)) - set(
        _ungrouped(part[:0], groups, options)
    ):
        warn(doubt, options, stacklevel=1)
    hashes = pd.util.hash_array(np.array(names, dtype=object))
    place = {_PARTITION: np.full(len(part), partition), _ROW: np.arange(len(part))}
    return part.assign(**{_HASH: hashes[numbers]}, **place)


def _annotate(
    part: pd.DataFrame, answers: _Questions, groups: list[Hashable], options: dict[str, Any]
) -> pd.DataFrame:
    numbers, _ = _groups(part, groups)
    order = np.lexsort((part[_ROW], part[_PARTITION], numbers))
    part = part.take(order)
    used = [
        "start",
        "end",
        "lower",
        *(options.get(keyword) for keyword in (*KEYS, "name", "weight")),
    ]
    rows = part.loc[:, _are_among(part.columns, [*used, _PARTITION, _ROW])]
    firsts = np.flatnonzero(np.diff(numbers[order], prepend=-1)) if len(part) else np.zeros(1, int)

    local = {name: ask for name, ask in answers.items() if name in _LOCAL}
    others = {name: ask for name, ask in answers.items() if name not in _LOCAL}
    columns = _together(rows, firsts, local, options) | _one_by_one(rows, firsts, others, options)
    if "label" in columns:
        columns["label"] = pd.array(columns["label"], dtype="string[pyarrow]")
    return part.drop(columns=[_HASH, _PARTITION, _ROW]).assign(**{x: columns[x] for x in answers})


def _together(
    rows: pd.DataFrame, firsts: NDArray[np.intp], answers: _Questions, options: dict[str, Any]
) -> dict[str, Any]:
    """The answers from one graph of all the groups, which begin at the rows `firsts`."""
    if not answers:
        return {}
    first_of = np.repeat(firsts, np.diff(firsts, append=len(rows)))
    graph = _graph(rows.assign(**{_HASH: first_of}), {**options, "group": _HASH})
    columns = {name: ask(graph) for name, ask in answers.items()}
    if "component" in columns:
        columns["component"] -= columns["component"][first_of]
    return columns


def _one_by_one(
    rows: pd.DataFrame, firsts: NDArray[np.intp], answers: _Questions, options: dict[str, Any]
) -> dict[str, Any]:
    """The same from a graph of each group."""
    if not answers:
        return {}
    pieces: dict[str, list[NDArray[Any]]] = {answer: [] for answer in answers}
    for first, end in zip(firsts, [*firsts[1:], len(rows)], strict=True):
        graph = _graph(rows.iloc[first:end], options)
        for answer, values in pieces.items():
            values.append(answers[answer](graph))
    return {answer: np.concatenate(values) for answer, values in pieces.items()}


def _question(answer: Any, capacity: int | None) -> Callable[[Graph], NDArray[Any]]:
    if answer == "pack":
        return partial(_pack, capacity=checked_capacity(capacity))
    return _ANSWERS.get(answer) or partial(Graph.measure, name=answer)


def _pack(graph: Graph, capacity: int) -> NDArray[Any]:
    return graph.pack(capacity, graph.weights)


def _builder(options: dict[str, Any]) -> Callable[..., Graph]:
    return rankings if "upper" in options else arcs if "period" in options else intervals


def _graph(rows: pd.DataFrame, options: dict[str, Any]) -> Graph:
    def place(row: int) -> str:
        partition, position = rows[[_PARTITION, _ROW]].iloc[row]
        return f"partition {partition}, row {position}"

    try:
        return _builder(options)(rows, **options)
    except ValueError as error:
        # The user knows nothing of a row's position within its group.
        pieces = getattr(error, "_pieces", [(str(error), None)])
        message = "".join(text if row is None else place(row) for text, row in pieces)
        raise type(error)(message) from None
