"""Bad input gets an exception that names the place and the cause, in Python's terms."""

import io

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from models import LIBRARIES

import tersegraph as tg

GOOD = {"start": [1, 2, 3], "end": [4, 5, 6]}
TIMES = np.array([1, 2, 3], "M8[s]")


@pytest.mark.parametrize("library", LIBRARIES)
@pytest.mark.parametrize(
    "values",
    [
        [7, None, 9],
        [7.5, float("nan"), 9.0],
        ["7", None, "9"],
        pa.array(TIMES, mask=TIMES[1] == TIMES),
    ],
    ids=["int", "float", "text", "time"],
)
def test_a_null_is_named(values, library):
    frame = LIBRARIES[library](pa.table({**GOOD, "bad": values}))
    for build in [
        lambda: tg.intervals(frame, start="bad", end="bad"),
        lambda: tg.intervals(frame, group=["start", "bad"]),
        lambda: tg.intervals(frame, name="bad"),
        lambda: tg.rankings(frame, "start", "bad"),
        lambda: tg.intervals(GOOD).count_overlaps(frame, start="bad", end="bad"),
    ]:
        with pytest.raises(ValueError, match=r'row 1, column "bad": the \w+ is (missing|NaN)'):
            build()
    if not isinstance(values, pa.Array):
        with pytest.raises(
            ValueError, match=r'row 1, column "(bad|weight)": the weight is missing'
        ):
            tg.intervals(GOOD).clique(frame["bad"])


def built(columns=None, **options):
    return lambda: tg.intervals({**GOOD, **(columns or {})}, **options)


def asked(question):
    return lambda: question(tg.intervals(GOOD))


def ring():
    return tg.arcs(GOOD, period=4)


REFUSED = [
    (
        built({"end": [4, 1, 6]}),
        ValueError,
        'row 1, column "end": the end is before.*either_order=True',
    ),
    (built({"end": [4, 5, -np.inf]}), ValueError, 'row 2, column "end": the end is -inf'),
    (built({"end": np.ma.array([4, 5, 6], mask=[0, 0, 1])}), ValueError, "row 2.*open_ends=True"),
    (built({"end": [None] * 3}), ValueError, 'row 0, column "end": the end is missing'),
    (built({"end": ["4", "--closed", "6"]}), ValueError, 'row 1.*"--closed" is not a number'),
    (built({"end": [4, object(), 6]}), TypeError, 'row 1, column "end"'),
    (built({"end": [4j, 5j, 6j]}), TypeError, 'row 0, column "end"'),
    (built({"end": pl.Series([[1], [2], [3]])}), TypeError, 'column "end"'),
    (built({"end": TIMES}), ValueError, 'row 0, column "end": the end is a date, but'),
    (built({"end": [4, 5]}), ValueError, 'a column of 2, "end"'),
    (built({"end": np.ones((3, 2))}), ValueError, 'column "end".*one dimension'),
    (built({"end": 4}), ValueError, "one dimension"),
    (built({"n": ["a", "b", "a"]}, name="n"), ValueError, 'row 2, column "n".*also at row 0'),
    (built({"n": [1, -1, 1]}, duration="n"), ValueError, 'row 1, column "n": the duration'),
    (built({"end": [9, 5, 6]}, family="proper-interval"), ValueError, "row 0 contains row"),
    (built(start="from"), KeyError, "no column 'from'; it has"),
    (built(group=pd.Series([1, 2, 3])), TypeError, "by its label"),
    (built(start=pl.Series([1, 2, 3])), TypeError, "by its label"),
    (built(gap=np.timedelta64("NaT", "s")), ValueError, 'gap="NaT" is neither'),
    (lambda: tg.intervals(pd.Series([1])), TypeError, "a Series is no frame"),
    (built(upper="start"), TypeError, "no option 'upper'"),
    (built(closed="yes"), TypeError, "closed must be True or False"),
    (built(family="tree"), ValueError, "is none of interval"),
    (built(gap="1h"), ValueError, "as in gap=24"),
    (built(gap=-1), ValueError, 'gap="-1" is neither'),
    (built(gap=1, min_overlap=1), ValueError, "`gap` and `min_overlap` contradict"),
    (built(duration="end", end="start"), TypeError, "end or duration"),
    (built(end_date="end"), ValueError, "`end_date` goes with `date`"),
    (built(timezone="Mars"), ValueError, 'timezone="Mars" is unknown'),
    (lambda: tg.arcs(GOOD, period=0), ValueError, "positive"),
    (lambda: tg.arcs(GOOD, period=5, open_ends=True), ValueError, "a circle has no end"),
    (lambda: tg.rankings(GOOD, "start", "end", wrap="end"), ValueError, "row 0.*-1, 0 or 1"),
    (lambda: tg.intervals({1, 2}), TypeError, "a set is no frame"),
    (lambda: tg.intervals(pd.DataFrame([[1, 2]], columns=["start"] * 2)), ValueError, "several"),
    (lambda: tg.read("absent.bed"), FileNotFoundError, "absent.bed"),
    (lambda: tg.read(io.BytesIO(b"chr1\t5\t1\n")), ValueError, "line 1"),
    (lambda: tg.from_edges([(0, 1), (1, -2)]), ValueError, "row 1.*negative"),
    (lambda: tg.from_edges([(0, 10**12)]), ValueError, "row 0.*give vertex_count"),
    (lambda: tg.from_edges([(0, 5)], 5), ValueError, "row 0.*not below 5"),
    (lambda: tg.from_edges([(0, 1), (1, None)]), ValueError, "row 1.*missing"),
    (lambda: tg.from_edges([(0, 1, 2)]), ValueError, "must be pairs"),
    (lambda: tg.from_edges([], 10**15), MemoryError, "vertices"),
    (lambda: tg.from_networkx(nx.petersen_graph()), ValueError, "no family holds"),
    (lambda: tg.from_networkx(nx.DiGraph()), TypeError, "directed"),
    (lambda: tg.generate("reads", -1), ValueError, "whole number"),
    (lambda: tg.label_distances(["zz"], ["00"]), ValueError, "row 0: a label is not in hex"),
    (lambda: tg.label_distances(["00", None], "00"), ValueError, "row 1: None is no label"),
    (lambda: tg.label_distances("00", "00", b"junk"), ValueError, "the oracle"),
    (lambda: ring().coloring(), tg.UnsupportedError, "NP-hard"),
    (lambda: ring().cliques(), tg.UnsupportedError, "exponentially"),
    (lambda: tg.rankings(GOOD, "start", "end").labels(), tg.UnsupportedError, "use oracle_labels"),
    (lambda: tg.rankings(GOOD, "start", "end").merge(), tg.UnsupportedError, "only intervals"),
    (lambda: tg.from_edges([(0, 1)]).find("1"), tg.UnsupportedError, "only intervals"),
    (asked(lambda g: g.degree([0.5])), TypeError, "must be integers"),
    (asked(lambda g: g.degree([True, False, True])), TypeError, "must be integers"),
    (asked(lambda g: g.distances([0, 1], [0, 1, 2])), ValueError, "broadcast"),
    (asked(lambda g: g.vertex("x")), KeyError, "no vertex is named"),
    (asked(lambda g: g.measure("size")), ValueError, "is none of eccentricity"),
    (asked(lambda g: g.clique([1, 2])), ValueError, "2 weights for 3 vertices"),
    (asked(lambda g: g.clique([1, 2, -3])), ValueError, "row 2"),
    (asked(lambda g: g.clique("score")), TypeError, "takes the values"),
    (asked(lambda g: g.independent_set(greedy=True)), TypeError, "needs a weight"),
    (asked(lambda g: g.overlaps(GOOD, fraction=2)), ValueError, "fraction=2 is not"),
    (asked(lambda g: g.find("x..y")), ValueError, "the range"),
    (asked(lambda g: g.draw(range="9..1")), ValueError, "range="),
    (asked(lambda g: g.save("absent/graph.tsg")), FileNotFoundError, "cannot write"),
    (asked(lambda g: g.write_edges("absent/graph")), FileNotFoundError, "cannot write"),
]


@pytest.mark.parametrize(("call", "error", "message"), REFUSED, ids=[case[2] for case in REFUSED])
def test_refused(call, error, message):
    with pytest.raises(error, match=message):
        call()


@pytest.mark.parametrize("v", [3, -1, 2**32, 2**63, np.int8(-1), 10**30])
def test_a_vertex_out_of_range(v):
    graph = tg.intervals(GOOD)
    for call in [
        lambda: graph.degree(v),
        lambda: graph.degree([v]),
        lambda: graph.neighbors(v),
        lambda: graph.adjacent(0, v),
        lambda: graph.distance(v, 0),
        lambda: graph.distances([0], [v]),
        lambda: graph.path(0, v),
        lambda: graph.bfs(v),
        lambda: graph.draw(highlight=[v]),
    ]:
        with pytest.raises(IndexError, match=f"vertex {v} is out of range"):
            call()


def test_edges_that_would_not_fit_are_not_listed():
    columns = {"start": np.zeros(800_000, int), "end": np.ones(800_000, int)}
    graph = tg.intervals(columns)
    for call in [graph.edges, graph.to_scipy, graph.to_networkx, lambda: graph.overlaps(columns)]:
        with pytest.raises(MemoryError, match="would take"):
            call()


def test_a_warning_points_at_the_caller():
    day = np.array(["2025-01-01"], "M8[D]")
    for days in [day, day.tolist()]:
        with pytest.warns(UserWarning, match="row 0 starts and ends.*closed=True") as caught:
            tg.intervals({"start": days, "end": days})
        assert caught[0].filename == __file__


def test_sequences_that_are_not_kept_apart():
    assert tg.intervals({**GOOD, "chrom": ["1"] * 3}).edge_count == 3
    with pytest.warns(UserWarning, match='group="Chrom" keeps them apart') as caught:
        tg.intervals({**GOOD, "Chrom": ["1", "1", "2"]})
    assert caught[0].filename == __file__
