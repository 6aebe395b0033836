"""Every type of column, in every library, gives the definition's graph and the command line's."""

import datetime as dt
import itertools
from decimal import Decimal
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from models import LIBRARIES, edges, interval_graph, ranking_graph, records, spans, write_csv

import tersegraph as tg

# The clocks of Paris go forward an hour after this.
NIGHT = dt.datetime(2025, 3, 30)
PARIS = ZoneInfo("Europe/Paris")


def instant(k):
    return (NIGHT.replace(tzinfo=dt.timezone.utc) + dt.timedelta(minutes=k)).astimezone(PARIS)


#: An Arrow type, a rising map from the whole numbers into it, and a length of three steps.
KINDS = {
    "int8": (pa.int8(), lambda k: k - 60, 3),
    "uint16": (pa.uint16(), int, 3),
    "int64": (pa.int64(), lambda k: k - 2**62, 3),
    "uint64": (pa.uint64(), lambda k: 2**64 - 200 + k, 3),
    "whole floats": (pa.float64(), float, 3),
    "short floats": (pa.float64(), lambda k: (k - 50) / 100, 0.03),
    "long floats": (pa.float64(), lambda k: (k - 50) / 7, 0.5),
    "float32": (pa.float32(), lambda k: k / 4, 0.75),
    "decimal": (pa.decimal128(30, 2), lambda k: 10**20 + Decimal(k) / 4, Decimal("0.75")),
    "date32": (pa.date32(), lambda k: dt.date(1969, 11, 1) + dt.timedelta(k), 3),
    "date64": (pa.date64(), lambda k: dt.date(2025, 1, 1) + dt.timedelta(k), "3d"),
    "seconds": (pa.timestamp("s"), lambda k: NIGHT + dt.timedelta(hours=k), "3h"),
    "nanoseconds": (pa.timestamp("ns"), lambda k: NIGHT + dt.timedelta(milliseconds=k), "0.003s"),
    "zoned": (pa.timestamp("us", "Europe/Paris"), instant, "3m"),
    "time32": (pa.time32("s"), lambda k: dt.time(k // 6, k % 6 * 10), "30m"),
    "time64": (pa.time64("us"), lambda k: dt.time(9, 0, 0, 250 * k), "0.00075s"),
    "duration": (pa.duration("ms"), lambda k: dt.timedelta(minutes=k), "3m"),
    "text": (pa.string(), lambda k: f"{k // 6}:{k % 6}0", "30m"),
}


def typed(columns, kind):
    arrow, value, _ = KINDS[kind]
    ends = {key: pa.array(map(value, columns[key].tolist()), arrow) for key in ("start", "end")}
    return pa.table({**ends, "group": [f"g{number}" for number in columns["group"]]})


@pytest.mark.parametrize("kind", KINDS)
def test_positions_of_every_type(kind, cli):
    columns = spans(len(kind))
    table = typed(columns, kind)
    path = write_csv("rows.csv", table.to_pydict())
    length = KINDS[kind][2]
    rules = [{"closed": True}, {"closed": True, "gap": length}, {"closed": True, "pad": length}]
    # Half-open dates that are equal draw a warning, which has its own test.
    if not kind.startswith("date"):
        rules += [{}, {"min_overlap": length}]
    # polars has no such dates, and makes date-times of them, whose gaps leave out the last day.
    if kind == "date64":
        rules = rules[:1]
    for rule in rules:
        expected = records(cli("edges", path, group="group", **rule))
        if rule in ({}, {"closed": True}):
            assert expected == edges(interval_graph(columns, **rule))
        for library, convert in LIBRARIES.items():
            graph = tg.intervals(convert(table), group="group", **rule)
            assert graph.edges().tolist() == expected, (library, rule)


@pytest.mark.parametrize("kind", KINDS)
def test_arcs_rankings_and_open_ends_of_every_type(kind, cli):
    columns = spans(len(kind), n=50)
    table = typed(columns, kind)
    turned = table.rename_columns(["end", "start", "group"])
    holes = {"start": 3, "end": 5, "group": -1}
    masks = {key: np.arange(50) % 9 == hole for key, hole in holes.items()}
    masked = {
        key: pa.array(table[key].to_pylist(), table[key].type, mask=masks[key]) for key in masks
    }
    open_table = pa.table(masked)
    zone = {"timezone": "Europe/Paris"} if kind == "zoned" else {}
    cases = [
        (tg.arcs, turned, {"period": KINDS[kind][2], "closed": True}),
        (tg.intervals, turned, {"either_order": True, "closed": True}),
        (tg.intervals, open_table, {"open_ends": True, "closed": True}),
        (tg.rankings, table, {"upper": "start", "lower": "end", "descending": "lower"}),
    ]
    for build, rows, options in cases:
        path = write_csv("rows.csv", rows.to_pydict())
        expected = records(cli("edges", path, group="group", **options, **zone))
        for library, convert in LIBRARIES.items():
            # pandas itself rounds large integers beside a null.
            if (
                rows is open_table
                and "int64" in kind
                and library in ("pandas", "pandas-categories")
            ):
                continue
            graph = build(convert(rows), group="group", **options)
            assert graph.edges().tolist() == expected, (library, options)


GROUPS = {
    "string": lambda k: pa.array([f"chr{x}" for x in k]),
    "large string": lambda k: pa.array([f"é{x}" for x in k], pa.large_string()),
    "dictionary": lambda k: pa.array([f"chr{x}" for x in k]).dictionary_encode(),
    "int8": lambda k: pa.array(k * 120 - 128, pa.int8()),
    "wide": lambda k: pa.array(k * 2**61),
    "uint64": lambda k: pa.array([2**64 - 1 - int(x) for x in k], pa.uint64()),
    "float": lambda k: pa.array(k / 2),
    "date": lambda k: pa.array(k.astype("M8[D]")),
    "timestamp": lambda k: pa.array(k.astype("M8[s]")),
    "binary": lambda k: pa.array([bytes([250 + x]) for x in k]),
}


@pytest.mark.parametrize("library", LIBRARIES)
@pytest.mark.parametrize("kind", GROUPS)
def test_groups_of_every_type(kind, library):
    columns = spans(1)
    odd = np.arange(90) % 2 == 1
    table = pa.table({**columns, "group": GROUPS[kind](columns["group"]), "odd": odd})
    frame = LIBRARIES[library](table)
    assert tg.intervals(frame, group="group").edges().tolist() == edges(interval_graph(columns))
    both = interval_graph({**columns, "group": 2 * columns["group"] + odd})
    assert tg.intervals(frame, group=["group", "odd"]).edges().tolist() == edges(both)


@pytest.mark.parametrize("library", [*LIBRARIES, "numpy"])
def test_groups_in_runs(library):
    n = 9000
    number = np.arange(n) // 700 % 5
    columns = {"start": np.zeros(n, int), "end": np.ones(n, int), "group": number.astype(str)}

    def frame():
        return columns if library == "numpy" else LIBRARIES[library](pa.table(columns))

    assert (tg.intervals(frame(), group="group").degree() == np.bincount(number)[number] - 1).all()
    columns["group"] = np.where(np.arange(n) >= 8500, None, columns["group"])
    with pytest.raises(ValueError, match='row 8500, column "group": the group is missing'):
        tg.intervals(frame(), group="group")


@pytest.mark.parametrize("kind", [pa.string(), pa.large_string()])
def test_runs_of_arrow_strings_end_anywhere(kind):
    # Some names differ only in their length, or in how their bytes are cut into rows.
    names = ["a", "aa", "a", "", "ab", "ba", "b", "é"]
    lengths = [255, 1, 1, 256, 257, 2, 1500, 511, 1]
    column = [names[run % 8] for run in range(60) for _ in range(lengths[run % 9])]
    whole = pa.array(["cut off", *column], kind)[1:]
    for cuts in [[], [3000, 3000, 7001], range(0, len(column), 100)]:
        bounds = itertools.pairwise([0, *cuts, len(column)])
        group = pa.chunked_array([whole[first:last] for first, last in bounds])
        zeros = np.zeros(len(column), int)
        table = pa.table({"start": zeros, "end": zeros + 1, "group": group})
        firsts = list(dict.fromkeys(column))
        assert tg.intervals(table, group="group").components().tolist() == [
            firsts.index(name) for name in column
        ]


class ArrowStream:
    """What DuckDB and others offer."""

    def __init__(self, table):
        self.__arrow_c_stream__ = table.__arrow_c_stream__


def unaligned(values):
    return np.frombuffer(b"x" + values.tobytes(), values.dtype, offset=1)


def each(change):
    return lambda columns: {key: change(values) for key, values in columns.items()}


LAYOUTS = {
    "big-endian": each(lambda x: x.astype(">i8")),
    "big-endian floats": each(lambda x: x.astype(">f4")),
    "big-endian times": each(lambda x: x.astype("M8[m]").astype(">M8[m]")),
    "unsigned": each(lambda x: x.astype(np.uint32)),
    "half": each(lambda x: x.astype(np.float16)),
    "weeks": each(lambda x: x.astype("m8[W]")),
    "strided": each(lambda x: np.repeat(x, 3)[::3]),
    "backwards": each(lambda x: x[::-1].copy()[::-1]),
    "unaligned": each(unaligned),
    "masked": each(np.ma.array),
    "objects": each(lambda x: x.astype(object) + 2**70),
    "unicode": each(lambda x: x.astype(str)),
    "bytes": each(lambda x: x.astype(bytes)),
    "string view": each(lambda x: pa.array(x.astype(str), pa.string_view())),
    "run ends": each(lambda x: pa.compute.run_end_encode(pa.array(x))),
    "sparse": each(pd.arrays.SparseArray),
    "python strings": each(lambda x: pd.array(x.astype(str), "string[python]")),
    "polars categories": each(lambda x: pl.Series(x.astype(str)).cast(pl.Categorical)),
    "polars int128": each(lambda x: pl.Series(x).cast(pl.Int128)),
    "structured": lambda columns: np.rec.fromarrays(columns.values(), names=list(columns)),
    "index": lambda columns: pd.DataFrame(columns).set_index(["group", "start"]),
    "batch": pa.record_batch,
    "stream": lambda columns: ArrowStream(pa.table(columns)),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts_in_memory(layout):
    columns = spans(2)
    graph = tg.intervals(LAYOUTS[layout](columns), group="group")
    assert graph.edges().tolist() == edges(interval_graph(columns))


@pytest.mark.parametrize("library", LIBRARIES)
@pytest.mark.parametrize("kind", ["int64", "short floats", "date32", "zoned", "text"])
def test_empty_frames(kind, library):
    table = typed(spans(0), kind)
    full = tg.intervals(table, group="group", closed=True)
    empty = LIBRARIES[library](table[:0])
    graph = tg.intervals(empty, group="group")
    for answer in [graph.degree, graph.components, graph.coloring, graph.clique, graph.labels]:
        assert len(answer()) == 0
    assert [len(column) for column in graph.merge().values()] == [0] * 4
    assert len(full.count_overlaps(empty)) == 0
    assert not graph.count_overlaps(table, closed=True).any()
    assert (
        len(tg.arcs(empty, period=KINDS[kind][2])) == len(tg.rankings(empty, "start", "end")) == 0
    )


def test_starts_and_ends_of_different_types():
    mixed = {"start": np.array([0, 2, 3], np.uint8), "end": np.array([2.5, 3.0, 1e30])}
    assert tg.intervals(mixed).edges().tolist() == [[0, 1]]
    days = np.array(["2025-01-01", "2025-01-02"], "M8[D]")
    hours = np.array(["2025-01-02T00:00:00.001", "2025-01-03"], "M8[ms]")
    assert tg.intervals({"start": days, "end": hours}).edge_count == 1
    assert tg.intervals({"start": days.astype("M8[s]"), "end": hours}).edge_count == 1
    wide = {"start": [1e-300, 1.0, 1e300], "end": [2.0, 1e300, np.inf]}
    assert tg.intervals(wide).edges().tolist() == [[0, 1]]


@pytest.mark.parametrize("zone", ["Europe/Paris", "dateutil/Europe/Paris"])
def test_a_period_wraps_by_the_local_clock(zone):
    if zone.startswith("dateutil") and pd.__version__.startswith("2."):
        pytest.skip("pandas 2 fails on the zones of a newer dateutil")
    start = pd.to_datetime(["2025-01-10 09:00", "2025-07-10 09:00", "2025-07-10 10:00"])
    naive = pd.DataFrame({"start": start, "end": start + pd.Timedelta("30min")})
    zoned = naive.apply(lambda column: column.dt.tz_localize(zone))
    for day in ["24h", dt.timedelta(1), pd.Timedelta("24h"), np.timedelta64(1, "D")]:
        assert tg.arcs(zoned, period=day).edges().tolist() == [[0, 1]]
    assert tg.arcs(zoned, period="24h", timezone=dt.timezone.utc).edges().tolist() == [[0, 2]]
    half = {"start": zoned["start"], "end": naive["end"]}
    with pytest.raises(ValueError, match=r'row 0, column "end".*timezone="UTC"'):
        tg.intervals(half)
    assert tg.intervals(half, timezone=PARIS).edge_count == 0


@pytest.mark.parametrize("library", LIBRARIES)
def test_schedules(library, cli):
    random = np.random.default_rng(5)
    days = [dt.date(2025, 3, 1) + dt.timedelta(int(k)) for k in random.integers(0, 9, 40)]
    rows = {
        "day": days,
        "last": [day + dt.timedelta(1) for day in days],
        "from": [dt.time(k) for k in random.integers(0, 24, 40)],
        "to": [f"{k}:30" for k in random.integers(0, 24, 40)],
        "span": [dt.timedelta(minutes=int(k)) for k in random.integers(0, 600, 40)],
        "words": [f"{k}m" for k in random.integers(0, 600, 40)],
        "count": random.integers(1, 4, 40),
    }
    frame, path = LIBRARIES[library](pa.table(rows)), write_csv("rows.csv", rows)
    for options in [
        {"start": "from", "end": "to", "date": "day"},
        {"start": "from", "end": "to", "date": "day", "end_date": "last", "timezone": "UTC"},
        {"start": "from", "duration": "span", "date": "day"},
        {"start": "from", "duration": "words", "group": "day"},
        {"start": "day", "duration": "count", "timezone": "Europe/Paris"},
        {"start": "count", "duration": "count"},
    ]:
        expected = records(cli("edges", path, **options))
        assert tg.intervals(frame, **options).edges().tolist() == expected, options


def test_keys_of_rankings():
    sizes = ["small", "large", "medium"]
    order = ["small", "medium", "large"]
    for ordered in [
        pd.Categorical(sizes, order, ordered=True),
        pl.Series(sizes, dtype=pl.Enum(order)),
        pa.array(pd.Categorical(sizes, order, ordered=True)),
    ]:
        assert tg.rankings({"upper": [1, 2, 3], "lower": ordered}).edges().tolist() == [[1, 2]]
    assert tg.rankings({"upper": [1, 2, 3], "lower": sizes}).edges().tolist() == [[0, 1], [0, 2]]
    floats = {"upper": [1, 2, 3, 4], "lower": [0.0, -0.0, np.inf, -np.inf]}
    assert tg.rankings(floats).edges().tolist() == edges(ranking_graph([1, 2, 3, 4], [0, 0, 1, -1]))
    digits = {"upper": [1, 2], "lower": ["9", "10"]}
    assert (tg.rankings(digits).edge_count, tg.rankings(digits, text_keys=True).edge_count) == (
        0,
        1,
    )
    ring = tg.rankings({"upper": [0, 1], "lower": [0, 1], "turns": [1, 0]}, wrap="turns")
    assert (ring.family, ring.edge_count) == ("circular-permutation", 1)
