"""Two frames against each other, ranges and extents."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from models import LIBRARIES, meet, records, spans, write_csv

import tersegraph as tg


def rows(columns):
    return list(zip(columns["start"], columns["end"], columns["group"], strict=True))


@pytest.mark.parametrize("library", LIBRARIES)
@pytest.mark.parametrize("asking", [5, 200])
def test_overlaps_follow_the_definition(library, asking):
    own, other = spans(1), spans(2, n=asking, groups=4)
    graph = tg.intervals(own, group="group")
    frame = LIBRARIES[library](pa.table(other))
    meets = np.array([[a[2] == b[2] and meet(a, b) for b in rows(own)] for a in rows(other)])
    for given in [frame, tg.intervals(frame, group="group")]:
        assert graph.count_overlaps(given).tolist() == meets.sum(axis=1).tolist()
        here, there = graph.overlaps(given)
        assert np.column_stack([there, here]).tolist() == np.argwhere(meets).tolist()


def test_counts_for_many_rows():
    own, other = tg.generate("reads", 100_000), tg.generate("nested", 140_000)
    started = np.searchsorted(own["start"], other["end"])
    ended = np.searchsorted(np.sort(own["end"]), other["start"], "right")
    assert (tg.intervals(own).count_overlaps(other) == started - ended).all()


@pytest.mark.parametrize(
    ("rule", "share"),
    [
        ({"closed": True}, {}),
        ({"gap": 2}, {}),
        ({"min_overlap": 3, "pad": 1}, {}),
        ({"period": 40}, {}),
        ({}, {"fraction": 0.5, "reciprocal": True}),
    ],
)
def test_overlaps_agree_with_the_command_line(rule, share, cli):
    own, other = spans(3), spans(4)
    paths = write_csv("other.csv", other), write_csv("own.csv", own)
    expected = records(cli("overlap", *paths, group="group", **rule, **share))
    graph = (tg.arcs if "period" in rule else tg.intervals)(own, group="group", **rule)
    assert np.column_stack(graph.overlaps(other, **share)[::-1]).tolist() == expected
    counts = np.bincount([pair[0] for pair in expected], minlength=90)
    assert (graph.count_overlaps(other, **share) == counts).all()


def test_frames_against_files(cli):
    reads = tg.read("examples/reads.bed")
    printed = cli("overlap", "examples/variants.vcf", "examples/reads.bed", count=True)
    assert reads.count_overlaps("examples/variants.vcf").tolist() == [int(n) for _, n in printed]
    frame = pd.read_csv("examples/reads.bed", sep="\t", header=None)
    assert (reads.count_overlaps(frame, start=1, end=2, group=0) == reads.degree() + 1).all()
    with pytest.warns(UserWarning, match="share no group"):
        assert not reads.count_overlaps(frame, start=1, end=2).any()


def test_the_other_frame_may_have_its_own_columns_and_types():
    graph = tg.intervals({"a": [0, 10], "n": [5, 5], "g": [1, 2]}, "a", duration="n", group="g")
    other = {"a": [4.5, 4.5], "b": [4.75, 10.5], "g": [1.0, 2.0]}
    assert graph.count_overlaps(other, end="b").tolist() == [1, 1]
    with pytest.raises(ValueError, match="different kinds"):
        graph.count_overlaps({"a": ["9:00"], "n": ["1h"], "g": [1]})


def test_find_and_merge(cli):
    columns = spans(5, n=30)
    graph, path = tg.intervals(columns, group="group", gap=1), write_csv("rows.csv", columns)
    ranges = ["1:10..30", "90", "2"]
    found = cli("find", path, *ranges, group="group", gap=1)
    assert graph.find(*ranges)[:, None].tolist() == records(found)
    merged = graph.merge()
    assert list(merged) == ["group", "start", "end", "records"]
    printed = np.array(cli("merge", path, group="group", gap=1), int)
    assert np.column_stack(list(merged.values())).tolist() == printed.tolist()
    with pytest.warns(UserWarning, match="no record is in the group"):
        assert len(graph.find("7:1..2")) == 0
    paired = tg.intervals(
        {"start": [0, 0], "end": [1, 1], "g": pd.Series([(1, 2), (1, 3)])}, group="g"
    )
    assert paired.merge()["g"].tolist() == [(1, 2), (1, 3)]
    stranded = tg.read("examples/genes.gff3", group="strand").merge()
    printed = cli("merge", "examples/genes.gff3", group="strand")
    assert pd.DataFrame(stranded).astype(str).to_numpy().tolist() == printed


@pytest.mark.parametrize(
    "values",
    [
        np.array([-0.25, 0.1, 1 / 3, 7.5]),
        np.array([1, 2, 3, 2**64 - 1], np.uint64),
        np.array([-3, 2, 3, 9], "M8[D]"),
        np.array([-3, 2, 3, 9], "M8[ns]"),
        np.array([-3000, 20, 30, 90], "M8[ms]"),
        np.array([-3, 2, 3, 9], "m8[h]"),
    ],
    ids=lambda values: str(values.dtype),
)
@pytest.mark.parametrize("closed", [False, True])
def test_extents_keep_their_type(values, closed):
    merged = tg.intervals({"start": values[:2], "end": values[2:]}, closed=closed).merge()
    assert (merged["start"][0], merged["end"][0]) == (values[0], values[3])


def test_extents_that_are_open_or_zoned():
    merged = tg.intervals({"start": [None, 5], "end": [2, None]}, open_ends=True).merge()
    assert (merged["start"].tolist(), merged["end"].tolist()) == ([-np.inf, 5], [2, np.inf])
    start = pd.to_datetime(["2025-06-01 12:00"]).tz_localize("Asia/Tokyo")
    stay = tg.intervals({"start": start, "end": start + pd.NaT}, open_ends=True)
    merged = stay.merge()
    assert (list(merged["start"]), list(merged["end"])) == (list(start), [pd.NaT])
    assert (len(stay.find("2025-06-01 11:59")), len(stay.find("2025-06-01 12:00"))) == (0, 1)
