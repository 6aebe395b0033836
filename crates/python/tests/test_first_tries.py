"""What people type first."""

import datetime as dt
import pickle
import subprocess
import sys
from zoneinfo import ZoneInfo

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import scipy.sparse

import tersegraph as tg

PAIRS = [(1, 4), (4, 6), (5, 9)]


@pytest.mark.parametrize(("closed", "degrees"), [("right", [0, 1, 1]), ("both", [1, 2, 1])])
def test_intervals_of_pandas_keep_their_closed(closed, degrees):
    index = pd.IntervalIndex.from_tuples(PAIRS, closed=closed)
    for spans in [index, pd.Series(index), list(index), pd.Series(index, dtype="category")]:
        assert tg.intervals(spans).degree().tolist() == degrees
    frame = pd.DataFrame({"span": index, "room": "a"}, index=[7, 3, 5])
    for held in [frame, frame.set_index("span")]:
        graph = tg.intervals(held, "span", group="room")
        assert graph.degree().tolist() == degrees
        assert (graph.count_overlaps(held) - 1).tolist() == degrees


def test_pairs_may_come_from_an_iterator_and_a_path_is_pointed_to_read():
    assert tg.intervals(iter(PAIRS)).degree().tolist() == [0, 1, 1]
    with pytest.raises(TypeError, match=r"tersegraph\.read"):
        tg.intervals("examples/talks.csv")


def test_a_lazy_frame_is_collected_for_the_columns_needed():
    frame = pl.DataFrame({"Start": [1, 4, 5], "End": [4, 6, 9], "price": [1, 5, 2], "x": ["a"] * 3})
    lazy = frame.lazy().with_columns(fails=pl.col("x").cast(pl.Int64))
    graph = tg.intervals(lazy, weight="price")
    assert graph.independent_set(weight="price").tolist() == [0, 1]
    assert graph.count_overlaps(lazy).tolist() == [1, 2, 2]
    assert tg.rankings(lazy, "Start", "price").edge_count == 1
    assert tg.from_edges(lazy).edge_count == 3
    with pytest.warns(UserWarning, match="chrom"):
        tg.intervals(lazy.with_columns(chrom=pl.Series(["1", "2", "1"])))
    with pytest.raises(KeyError, match="price"):
        tg.intervals(lazy, group="room")


def test_a_named_weight_is_checked_and_survives_a_pickle():
    frame = pd.DataFrame(PAIRS, columns=["start", "end"]).assign(price=[1.0, 2, 5])
    graph = tg.intervals(frame, weight="price")
    frame.loc[2, "price"] = -1
    assert pickle.loads(pickle.dumps(graph)).clique(weight="price").tolist() == [1, 2]
    assert graph.independent_set(weight="price").tolist() == [0, 2]
    with pytest.raises(TypeError, match="weight='cost'"):
        graph.independent_set(weight="cost")
    with pytest.raises(ValueError, match='row 2, column "price"'):
        tg.intervals(frame, weight="price")


@pytest.mark.parametrize(
    "gap", ["1D", "1d", "24h", "1 days", pd.offsets.Day(), pd.offsets.Hour(24)]
)
def test_lengths_are_spelled_as_in_pandas_and_polars(gap):
    starts = pd.to_datetime(["2026-01-01 00:00", "2026-01-02 01:00", "2026-01-03 02:01"])
    frame = {"start": starts, "end": starts + pd.Timedelta("1h")}
    assert tg.intervals(frame, gap=gap).degree().tolist() == [1, 1, 0]


@pytest.mark.parametrize("form", ["csr_array", "coo_matrix", "lil_array"])
def test_a_sparse_matrix_gives_its_edges_from_either_side(form):
    entries = ([1, 1, 2.5, 0], ([0, 1, 2, 0], [1, 0, 1, 3]))
    matrix = getattr(scipy.sparse, form)(scipy.sparse.coo_array(entries, shape=(5, 5)))
    assert tg.from_edges(matrix).degree().tolist() == [1, 2, 1, 0, 0]
    with pytest.raises(ValueError, match="square"):
        tg.from_edges(scipy.sparse.csr_array((2, 3)))


def test_networkx_gets_its_own_nodes_back():
    given = nx.Graph([((0, 1), "a"), ("a", 7), (7, "7")])
    given.add_node(frozenset())
    graph = tg.from_networkx(given)
    for ours in [graph, pickle.loads(pickle.dumps(graph))]:
        assert nx.utils.graphs_equal(ours.to_networkx(nodes=True), given)
    assert list(graph.to_networkx()) == list(range(5))
    assert len(pickle.loads(pickle.dumps(tg.from_networkx(nx.Graph([(0, lambda: 0)]))))) == 2


def test_dask_is_imported_on_first_use():
    script = "import sys, tersegraph as tg; assert 'dask' not in sys.modules; tg.dask.annotate"
    subprocess.run([sys.executable, "-c", script], check=True)
    assert not hasattr(tg, "desk")


@pytest.mark.parametrize("kind", [pd.DataFrame, pl.DataFrame, pa.table])
@pytest.mark.parametrize("question", ["merge", "depth"])
def test_times_keep_their_zone(kind, question):
    paris = ZoneInfo("Europe/Paris")
    times = [dt.datetime(2026, month, 1, 9, tzinfo=paris) for month in (1, 7)]
    frame = kind({"start": times[:1], "end": times[1:]})
    answer = kind(getattr(tg.intervals(frame), question)())
    answer = (
        answer.to_pylist()[0] if kind is pa.table else {x: answer[x][0] for x in ("start", "end")}
    )
    assert [str(answer[end]) for end in ("start", "end")] == [str(time) for time in times]


def test_times_of_a_file_keep_their_offset(tmp_path):
    for fraction, shown in [
        ("", "2026-01-01 09:00:00+05:30"),
        (".000000001", "2026-01-01T03:30:00.000000001Z"),
    ]:
        (tmp_path / "a.csv").write_text(
            f"start,end\n2026-01-01T09:00:00{fraction}+05:30,2026-01-02T00:00Z\n"
        )
        assert str(tg.read(tmp_path / "a.csv").merge()["start"][0]) == shown


def test_errors_say_what_to_do_in_python():
    frame = pd.DataFrame(PAIRS, columns=["start", "end"]).assign(room=["a", None, "b"])
    frame.to_parquet("a.parquet")
    with pytest.raises(ValueError, match=r"Parquet; read it into a frame.*intervals\(\)"):
        tg.read("a.parquet")
    with pytest.raises(ValueError, match=r'row 1, column "room".*drop such rows, or fill'):
        tg.intervals(frame, group="room")
    with pytest.raises(KeyError, match=r"the other frame: .* no column 'a'.* start="):
        tg.intervals({"a": [1], "b": [2]}, "a", "b").overlaps(frame)


def test_pairs_that_would_not_fit_are_refused_before_they_are_listed():
    graph, many = tg.intervals(PAIRS), np.zeros(10**6, int)
    with pytest.raises(MemoryError, match="1,000,000,000,000 pairs"):
        graph.distances(many[:, None], many)
    with pytest.raises(MemoryError, match="pairs"):
        tg.label_distances(graph.labels()[many][:, None], graph.labels()[many])
