"""Frames that could give a wrong graph: each is read rightly, or gets a warning or an error."""

import datetime as dt
import io
import pickle
from decimal import Decimal
from zoneinfo import ZoneInfo

import dask.dataframe as dd
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import tersegraph as tg
import tersegraph.dask

pytestmark = pytest.mark.filterwarnings("error")


def days(*texts):
    return pd.to_datetime(list(texts))


def test_midnights_get_the_warnings_that_dates_would_spare_them():
    stays = {"start": days("2024-03-01", "2024-03-03"), "n": [4, 1]}
    with pytest.warns(UserWarning, match="duration_unit"):
        tg.intervals(stays, duration="n")
    with pytest.raises(ValueError, match="strict=True"):
        tg.intervals(stays, duration="n", strict=True)
    assert tg.intervals(stays, duration="n", duration_unit="d").edge_count == 1
    months = {"start": days("2024-03-01", "2024-04-01"), "end": days("2024-03-31", "2024-04-30")}
    with pytest.warns(UserWarning, match='pad="1d"'):
        tg.intervals(months, closed=True, gap="0D")
    with pytest.warns(UserWarning, match="midnight"):
        tg.intervals(months, closed=True).find(pd.Timestamp("2024-03-31 12:00"))


def test_a_column_of_groups_is_named_wherever_it_lies():
    spans = {"start": [0, 1], "end": [5, 6]}
    for frame in [
        {"ref": ["chr1", "chr2"], **spans},
        pd.DataFrame({"chrom": [1, 2], **spans}).set_index("chrom"),
        pl.DataFrame({"on": ["Mon", "Tue"], "start": [dt.time(9)] * 2, "end": [dt.time(10)] * 2}),
    ]:
        with pytest.warns(UserWarning, match="keeps them apart"):
            tg.intervals(frame)
    with pytest.warns(UserWarning, match='date="day"'):
        tg.intervals(
            {"day": days("2024-03-01", "2024-03-02"), "start": ["9:00"] * 2, "end": ["9:30"] * 2}
        )
    with pytest.warns(UserWarning, match="different sequences"):
        tg.intervals({"chrom": [1, 2], "strand": ["+", "+"], **spans}, group="strand")
    assert (
        tg.intervals({"chrom": [1, 2], "gene": ["a", "b"], **spans}, group="gene").edge_count == 0
    )
    one = tg.intervals({"chrom": ["a", "a"], **spans})
    assert one.count_overlaps({"chrom": ["a", "a"], **spans}).tolist() == [2, 2]
    with pytest.warns(UserWarning, match="the other frame"):
        one.count_overlaps({"chrom": ["b", "b"], **spans})
    bed = tg.read(io.StringIO("a\t0\t3\n"), format="bed")
    assert bed.count_overlaps({"Chromosome": ["b", "a"], **spans}).tolist() == [0, 1]


def test_a_second_input_is_asked_whether_it_is_closed_too():
    tg.intervals({"start": [3], "end": [4]}, closed=True).save("g.tsg")
    other = {"start": [1], "end": [3]}
    with pytest.warns(UserWarning, match="closed=True or closed=False"):
        tg.read("g.tsg").count_overlaps(other)
    assert [tg.read("g.tsg").count_overlaps(other, closed=x)[0] for x in (True, False)] == [1, 0]


def test_points_and_positions_as_values():
    graph = tg.intervals(pd.IntervalIndex.from_breaks([2, 4, 6], closed="left"))
    assert graph.count_overlaps({"at": [2, 4, 6]}, point="at").tolist() == [1, 1, 0]
    assert [graph.find(x).tolist() for x in (4, 3.5, slice(-1, 5))] == [[1], [0], [0, 1]]
    assert tg.intervals(pd.IntervalIndex.from_breaks([2, 4, 6], closed="both")).edge_count == 1
    with pytest.warns(UserWarning, match="without their ends"):
        tg.intervals(pd.IntervalIndex.from_breaks([2, 4, 6])).find(4)
    assert tg.intervals(np.array([[0, 3], [2, 5]])).edge_count == 1
    assert tg.intervals({"START": [0, 2], "End": [3, 5]}).edge_count == 1
    daily = tg.arcs(
        {"start": days("2024-03-01 23:00"), "end": days("2024-03-02 01:00")}, period="1D"
    )
    assert daily.find(dt.time(0, 30)).tolist() == daily.find(dt.timedelta(hours=23)).tolist() == [0]


def test_an_hour_that_comes_twice_is_two_hours():
    first = dt.datetime(2024, 10, 27, 2, 30, tzinfo=ZoneInfo("Europe/Berlin"))
    graph = tg.intervals({"start": [first], "end": [first.replace(fold=1)]})
    assert graph.merge()["end"][0].timestamp() - graph.merge()["start"][0].timestamp() == 3600
    zoned = {
        "day": days("2024-03-01").tz_localize("Asia/Tokyo"),
        "start": ["9:00"],
        "end": ["9:30"],
    }
    assert tg.intervals(zoned, date="day").find("2024-03-01").tolist() == [0]


def test_nothing_wraps_or_rounds():
    with pytest.raises(ValueError, match="too long"):
        tg.intervals({"start": [dt.timedelta(0)], "end": [dt.timedelta.max]})
    with pytest.raises(ValueError, match="too large"):
        tg.intervals({"start": np.array([0], "m8[h]"), "end": np.array([2**62], "m8[h]")})
    with pytest.raises(ValueError, match="too large"):
        tg.rankings(
            {"upper": [1, 2], "lower": np.array([pd.Timedelta(1), dt.timedelta(10**6)], object)}
        )
    tenths = np.array([0.1, 0.3], "f4")
    for ends in [
        pd.Series(tenths, dtype="category"),
        pa.array(tenths).dictionary_encode(),
        tenths.astype("f2"),
    ]:
        assert tg.intervals({"start": [0, 0.1], "end": ends}).merge()["end"].tolist() == [0.1, 0.3]
    with pytest.warns(UserWarning, match="rounded"):
        tg.intervals([(0, 1)]).clique(weight=[2**60 + 1])


def test_a_closed_period_runs_to_its_last_day():
    months = pd.period_range("2024-02", periods=1, freq="M")
    frame = pd.DataFrame({"start": months, "end": months})
    for form in [frame, pa.table(frame), dict.fromkeys(frame, np.array(["2024-02"], "M8[M]"))]:
        assert tg.intervals(form, closed=True).merge()["end"].tolist() == [dt.date(2024, 2, 29)]


def test_ordered_chunks_keep_their_order_or_are_refused():
    def chunks(*orders):
        make = pa.DictionaryArray.from_arrays
        return {
            "upper": [1, 2],
            "lower": pa.chunked_array([make([0], x, ordered=True) for x in orders]),
        }

    assert tg.rankings(chunks(["hot"], ["cold", "hot"])).edge_count == 1
    with pytest.raises(ValueError, match="different ways"):
        tg.rankings(chunks(["hot", "cold"], ["cold", "hot"]))


def test_equal_values_name_one_group_or_vertex():
    spans = {"start": [0], "end": [1]}
    graph = tg.intervals({"k": [20], **spans}, group="k", name="k")
    for column in [[Decimal("20.00")], pa.array([Decimal("20.00")]), pl.Series([Decimal("20.00")])]:
        assert graph.count_overlaps({"k": column, **spans}).tolist() == [1]
    assert graph.vertex(20.0) == 0


def test_graphs_and_dicts_are_not_taken_for_pairs():
    assert tg.from_edges(nx.grid_2d_graph(2, 3)).edge_count == 7
    assert tg.from_edges({"a": ["b", "c"], "b": ["a"], "c": ["a"], "d": []}).degree().tolist() == [
        2,
        1,
        1,
        0,
    ]
    assert tg.from_edges(nx.to_dict_of_dicts(nx.path_graph(2))).edge_count == 1
    assert tg.from_edges({"u": [0, 1], "v": [1, 2], "w": [5, 5]}).edge_count == 2
    with pytest.warns(UserWarning, match="two columns"):
        tg.from_edges({"a": ["b"], "b": ["a"]})
    with pytest.warns(UserWarning, match="not source and target"):
        tg.from_edges({"weight": [5], "source": [0], "target": [1]})
    with pytest.raises(ValueError, match="row 0"):
        tg.from_edges(np.ma.masked_equal([[0, 9]], 9))
    assert tg.recognize(nx.path_graph(3), "chordal")
    assert not tg.recognize(nx.cycle_graph(4), "chordal")


def test_positions_that_cannot_be_saved_say_why():
    graph = tg.intervals({"start": [1e-30], "end": [1e30]})
    with pytest.raises(ValueError, match="36 digits"):
        pickle.loads(pickle.dumps(graph)).find("1")
    with pytest.warns(UserWarning, match="without its positions"):
        graph.save("g.tsg")


def test_dask_tells_what_it_cannot_keep():
    rows = dd.from_dict({"degree": ["BSc"], "start": ["1"], "end": ["2"]}, npartitions=1)
    with pytest.warns(UserWarning, match="replaces the column"):
        tg.dask.annotate(rows, "degree")
    with pytest.warns(UserWarning, match="whole unit"):
        tg.dask.annotate(rows, "component", closed=True, gap=0)
    with pytest.warns(UserWarning, match="different sequences"):
        tg.dask.annotate(rows.assign(ref="chr1"), "component").compute()
