"""Columns of answers for a Dask frame that outgrows one machine. It needs the extra `dask`.

Groups never meet, so the rows are shuffled by group, and each group gets a graph of its own. One
group must fit on one worker.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence
from typing import Any, get_args

import dask.dataframe as dd
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _native
from ._frames import arcs, intervals, rankings
from ._graph import Graph
from ._optima import Measure
from ._table import KEYS, listed, table_of
from ._types import Labels

__all__ = ["annotate"]

_ANSWERS: dict[str, Callable[[Graph], NDArray[Any]]] = {
    "degree": Graph.degree,
    "component": Graph.components,
    "color": Graph.coloring,
    "clique_cover": Graph.clique_cover,
    "label": Graph.labels,
}

# The columns that a row carries through the shuffle: a hash of its group, and where it came from.
_HASH, _PARTITION, _ROW = "_tersegraph_hash", "_tersegraph_partition", "_tersegraph_row"


def annotate(
    frame: dd.DataFrame,
    answers: str | Sequence[str],
    *,
    group: Labels = None,
    npartitions: int | None = None,
    **options: Any,
) -> dd.DataFrame:
    """A lazy frame with a column added for each of `answers`.

    Each value is what the graph of the row's group alone gives, with its rows in the frame's order.
    So components and colours are numbered within their group, and two labels of one group give
    their distance by `tersegraph.label_distances`. Rows keep their index, but not their order.

    Args:
        frame: The rows, partitioned in any way.
        answers: Some of "degree", "component", "color", "clique_cover", "label", and the names that
            `Graph.measure` takes.
        group: A column, or a list of them, in which rows must agree to meet. Without one, all rows
            go to one worker.
        npartitions: The partitions of the result, if not as many as the frame has.
        **options: Those of `intervals`; with `period` of `arcs`, and with `upper` of `rankings`.

    >>> import dask.dataframe as dd, pandas as pd, tersegraph.dask
    >>> reads = pd.DataFrame({"chrom": ["1", "2", "1"], "start": [0, 0, 40], "end": [50, 70, 90]})
    >>> lazy = tg.dask.annotate(dd.from_pandas(reads, npartitions=2), ["degree"], group="chrom")
    >>> lazy.compute().sort_index()["degree"].tolist()
    [1, 0, 1]
    """
    names = listed(answers)
    groups = listed(group)
    known = [*_ANSWERS, *get_args(Measure)]
    if unknown := [name for name in names if name not in known]:
        raise ValueError(f"the answer {unknown[0]!r} is none of {', '.join(known)}")
    # On no rows, this checks the columns and the options at once, and gives the types.
    tagged_meta = _tag(frame._meta, groups)
    meta = _annotate(tagged_meta, names, groups, options)
    tagged = frame.map_partitions(_tag, groups, meta=tagged_meta)
    if groups:
        shuffled = tagged.shuffle(_HASH, npartitions=npartitions)
    else:
        shuffled = tagged.repartition(npartitions=1)
    return shuffled.map_partitions(_annotate, names, groups, options, meta=meta)


def _groups(part: pd.DataFrame, groups: list[Hashable]) -> tuple[NDArray[np.int64], list[str]]:
    """The group of each row and the name of each group, just as one graph would have them."""
    if not groups:
        return np.zeros(len(part), np.int64), [""]
    return _native.groups(table_of(part, {"group": groups})[0].groups)


def _tag(
    part: pd.DataFrame, groups: list[Hashable], partition_info: dict[str, Any] | None = None
) -> pd.DataFrame:
    """Hashes each group's name, since its values may have another type in another partition."""
    partition = partition_info["number"] if partition_info else 0
    try:
        numbers, names = _groups(part, groups)
    except ValueError as error:
        raise ValueError(f"partition {partition}, {error}") from None
    hashes = pd.util.hash_array(np.array(names, dtype=object))
    place = {_PARTITION: np.full(len(part), partition), _ROW: np.arange(len(part))}
    return part.assign(**{_HASH: hashes[numbers]}, **place)


def _annotate(
    part: pd.DataFrame, answers: list[str], groups: list[Hashable], options: dict[str, Any]
) -> pd.DataFrame:
    numbers, _ = _groups(part, groups)
    order = np.lexsort((part[_ROW], part[_PARTITION], numbers))
    part = part.take(order)
    bounds = np.flatnonzero(np.diff(numbers[order])) + 1
    used = ["start", "end", "lower", *(options.get(keyword) for keyword in (*KEYS, "name"))]
    needed = part.loc[:, part.columns.isin([*used, _PARTITION, _ROW])]

    pieces: dict[str, list[NDArray[Any]]] = {answer: [] for answer in answers}
    for first, end in zip([0, *bounds], [*bounds, len(part)], strict=True):
        graph = _graph(needed.iloc[first:end], options)
        for answer, values in pieces.items():
            values.append(_answer(graph, answer))
    columns = {answer: np.concatenate(values) for answer, values in pieces.items()}
    if "label" in columns:
        columns["label"] = pd.array(columns["label"], dtype="string[pyarrow]")
    return part.drop(columns=[_HASH, _PARTITION, _ROW]).assign(**columns)


def _answer(graph: Graph, answer: Any) -> NDArray[Any]:
    return _ANSWERS[answer](graph) if answer in _ANSWERS else graph.measure(answer)


def _graph(rows: pd.DataFrame, options: dict[str, Any]) -> Graph:
    build: Callable[..., Graph] = intervals
    if "upper" in options:
        build = rankings
    elif "period" in options:
        build = arcs

    def place(row: re.Match[str]) -> str:
        if row[1] is None:
            return row[0]
        partition, position = rows[[_PARTITION, _ROW]].iloc[int(row[1])]
        return f"partition {partition}, row {position}"

    try:
        return build(rows, **options)
    except ValueError as error:
        # The user knows nothing of a row's position within its group. Quoted text is left alone.
        message = re.sub(r'"[^"]*"|\brow (\d+)', place, str(error))
        raise type(error)(message) from None
