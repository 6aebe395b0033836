"""A value means the same whatever holds it, and whatever stands beside it."""

import datetime as dt
import io
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import pytest

import tersegraph as tg

MORNINGS = [dt.datetime(2025, month, 1, 9, tzinfo=ZoneInfo("Europe/Paris")) for month in (1, 7)]
MEETINGS = {"start": MORNINGS, "end": [start + dt.timedelta(minutes=30) for start in MORNINGS]}


@pytest.mark.parametrize("dtype", [None, object, "category"])
def test_objects_wrap_by_the_clock_of_their_zone(dtype):
    frame = MEETINGS if dtype is None else pd.DataFrame(MEETINGS).astype(dtype)
    assert tg.arcs(frame, period="24h").degree().tolist() == [1, 1]
    assert tg.intervals(frame).merge()["start"][1] == pd.Timestamp("2025-07-01T07:00Z")


def test_another_frame_wraps_by_the_same_clock(tmp_path):
    graph = tg.arcs(MEETINGS, period="24h")
    in_utc = pd.DataFrame(MEETINGS).apply(lambda column: column.dt.tz_convert("UTC"))
    assert graph.count_overlaps(in_utc).tolist() == [2, 2]
    graph.save(tmp_path / "saved.tsg")
    saved = tg.read(tmp_path / "saved.tsg")
    with pytest.raises(ValueError, match="the same `period` and `timezone`"):
        saved.count_overlaps(in_utc)
    assert saved.count_overlaps(in_utc, period="24h", timezone="Europe/Paris").tolist() == [2, 2]


def test_a_file_passes_on_what_its_ends_mean():
    graph = tg.read(io.StringIO("from,to\n1,5\n"), start="from", end="to", closed=True)
    assert graph.count_overlaps({"start": [0], "end": [1]}).tolist() == [1]


@pytest.mark.parametrize(
    "values",
    [
        [np.datetime64("2025-01-01", "ns"), dt.datetime(2025, 1, 1), pd.Timestamp("2025-01-01")],
        [np.timedelta64(90, "s"), np.timedelta64(90 * 10**9, "ns"), dt.timedelta(seconds=90)],
        ["\udc80", "\udc80"],
    ],
)
def test_equal_groups_match(values):
    first, *others = ({"start": [0], "end": [1], "group": [value]} for value in values)
    graph = tg.intervals(first, group="group")
    assert all(graph.count_overlaps(other).tolist() == [1] for other in others)


def test_merge_keeps_a_group_that_is_called_records():
    merged = tg.intervals({"start": [0], "end": [1], "records": ["a"]}, group="records").merge()
    assert (merged["group_records"].tolist(), merged["records"].tolist()) == (["a"], [1])


def test_names_of_vertices_are_judged_in_their_rows():
    with pytest.raises(ValueError, match='row 4, column "1": the vertex is empty'):
        tg.from_edges([("a", "b")] * 4 + [("c", " ")])
    assert tg.from_edges([("a", "b"), ("a ", "c")]).degree().tolist() == [2, 1, 1]


def test_positions_too_far_apart_say_so():
    graph = tg.intervals({"start": [0.1 + 0.2 - 0.3, 1], "end": [3600.0, 86400.0]})
    assert graph.degree().tolist() == [1, 1]
    with pytest.raises(ValueError, match="more than 36 digits"):
        graph.find("1..3")
