"""Seeded random models, their graphs from the definitions, and frames in each library."""

import csv
from itertools import combinations

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa


def spans(seed, n=90, reach=100, groups=3):
    """Whole numbers below 128, with ties and empty intervals."""
    random = np.random.default_rng(seed)
    start = random.integers(0, reach, n)
    group = random.integers(0, groups, n)
    return {"start": start, "end": start + random.integers(0, 14, n), "group": group}


def meet(a, b, closed=False):
    return a[0] <= b[1] and b[0] <= a[1] if closed else a[0] < b[1] and b[0] < a[1]


def explicit(n, adjacent):
    graph = nx.empty_graph(n)
    graph.add_edges_from(pair for pair in combinations(range(n), 2) if adjacent(*pair))
    return graph


def interval_graph(columns, closed=False):
    ends = list(zip(columns["start"].tolist(), columns["end"].tolist(), strict=True))
    group = columns["group"]
    return explicit(len(ends), lambda u, v: group[u] == group[v] and meet(ends[u], ends[v], closed))


def ranking_graph(upper, lower):
    return explicit(len(upper), lambda u, v: (upper[u] - upper[v]) * (lower[u] - lower[v]) < 0)


def edges(graph):
    return sorted(sorted(edge) for edge in graph.edges)


def records(lines):
    """The command line's records, from 0."""
    return [[int(field) - 1 for field in line] for line in lines]


def write_csv(path, columns):
    with open(path, "w", newline="") as file:
        csv.writer(file).writerows([list(columns), *zip(*columns.values(), strict=True)])
    return path


def _in_pieces(table):
    """The same rows in chunks that start at an offset, one of them empty."""
    padded = pa.concat_tables([table[:3], table]).combine_chunks()
    return pa.concat_tables([padded[3:20], padded[:0], padded[20:]])


def _pandas(table, **options):
    frame = table.to_pandas(**options)
    return frame.set_axis([f"r{row % 7}" for row in range(len(frame))])


_NULLABLE = {
    pa.int8(): pd.Int8Dtype(),
    pa.int64(): pd.Int64Dtype(),
    pa.uint16(): pd.UInt16Dtype(),
    pa.uint64(): pd.UInt64Dtype(),
    pa.float32(): pd.Float32Dtype(),
    pa.float64(): pd.Float64Dtype(),
    pa.bool_(): pd.BooleanDtype(),
    pa.string(): pd.StringDtype("python"),
}

#: From a table of pyarrow to the same rows in each library.
LIBRARIES = {
    "pyarrow": lambda table: table,
    "chunks": _in_pieces,
    "pandas": _pandas,
    "pandas-nullable": lambda table: _pandas(table, types_mapper=_NULLABLE.get),
    "pandas-arrow": lambda table: _pandas(_in_pieces(table), types_mapper=pd.ArrowDtype),
    "pandas-categories": lambda table: _pandas(table).astype(object).astype("category"),
    "polars": lambda table: pl.from_arrow(_in_pieces(table), rechunk=False),
    "lists": lambda table: table.to_pydict(),
}
