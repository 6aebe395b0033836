"""`annotate` on a real cluster of two worker processes, against one machine."""

import os
import time

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from distributed import Client, LocalCluster
from models import spans

import tersegraph as tg
import tersegraph.dask

ANSWERS = ["degree", "component", "color", "label", "triangles"]


@pytest.fixture(scope="module")
def client():
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
    )
    with cluster, Client(cluster) as client:
        yield client


def reads(n=600):
    frame = pd.DataFrame(spans(1, n, reach=500, groups=7))
    return frame.assign(group="chr" + frame["group"].astype(str), id=range(n))


def spread(frame):
    """Every group in several partitions, and three partitions empty."""
    bounds = [0, 0, 100, 250, 250, 400, len(frame), len(frame)]
    pieces = [frame.iloc[bounds[at] : bounds[at + 1]] for at in range(len(bounds) - 1)]
    return dd.from_map(lambda piece: piece, pieces, meta=frame.iloc[:0])


def on_one_machine(frame):
    def annotated(rows):
        graph = tg.intervals(rows)
        columns = [graph.degree(), graph.components(), graph.coloring(), graph.labels()]
        return rows.assign(
            **dict(zip(ANSWERS, [*columns, graph.measure("triangles")], strict=True))
        )

    return pd.concat([annotated(rows) for _, rows in frame.groupby("group")])


def assert_same_rows(ours, expected):
    ours, expected = ours.sort_values("id"), expected.sort_values("id")
    pd.testing.assert_frame_equal(ours, expected, check_dtype=False, check_categorical=False)


def test_results_equal_those_of_one_machine(client):
    frame = reads().set_axis(np.arange(600) % 50)
    lazy = tg.dask.annotate(spread(frame), ANSWERS, start="start", end="end", group="group")
    result = lazy.compute()
    assert_same_rows(result, on_one_machine(frame))
    assert result.dtypes.equals(lazy.dtypes)
    whole = tg.intervals(frame, group="group")
    assert result.sort_values("id")["degree"].tolist() == whole.degree().tolist()
    assert (
        lazy[lazy["degree"] > 2]["degree"].sum().compute()
        == whole.degree()[whole.degree() > 2].sum()
    )


@pytest.mark.parametrize(
    ("build", "options"),
    [
        (tg.intervals, {}),
        (tg.intervals, {"group": ["group", "odd"], "gap": 3}),
        (tg.arcs, {"group": "odd", "period": 100}),
        (tg.rankings, {"group": "group", "upper": "start", "lower": "id"}),
    ],
)
def test_other_models_and_groups(client, build, options):
    frame = reads().assign(odd=lambda rows: rows["id"] % 2)
    frame["group"] = frame["group"].str.replace("chr", "part")
    # Each partition finds its own categories.
    lazy = spread(frame).astype({"group": "category"})
    result = tg.dask.annotate(lazy, "degree", npartitions=3, **options).compute()
    assert result.sort_values("id")["degree"].tolist() == build(frame, **options).degree().tolist()


def test_distances_come_from_a_join_of_labels(client):
    frame = reads()
    labels = tg.dask.annotate(spread(frame), ["label"], group="group")[["id", "label"]]
    pairs = frame.merge(frame, on="group", suffixes=("_u", "_v"))[["id_u", "id_v"]]
    pairs = pairs.sample(2000, random_state=0)
    joined = dd.from_pandas(pairs, npartitions=3)
    for side in "uv":
        joined = joined.merge(labels.rename(columns=lambda name, s=side: f"{name}_{s}"))

    def with_distances(rows):
        return rows.assign(distance=tg.label_distances(rows["label_u"], rows["label_v"]))

    result = joined.map_partitions(with_distances, meta=with_distances(joined._meta)).compute()
    expected = tg.intervals(frame, group="group").distances(result["id_u"], result["id_v"])
    assert result["distance"].tolist() == expected.tolist()
    assert (len(result), expected.min()) == (2000, -1)
    assert expected.max() > 2


def test_errors_name_the_partition_and_the_row(client):
    frame = reads()
    with pytest.raises(ValueError, match="none of degree"):
        tg.dask.annotate(spread(frame), ["size"], group="group")
    with pytest.raises(KeyError, match="no column 'from'"):
        tg.dask.annotate(spread(frame), ["degree"], start="from", group="group")
    for column, value in [("end", -1), ("group", None)]:
        bad = frame.copy()
        bad.loc[105, column] = value
        with pytest.raises(ValueError, match=f'partition 2, row 5, column "{column}"'):
            tg.dask.annotate(spread(bad), ["degree"], group="group").compute()


def test_a_worker_that_is_killed_in_mid_run(client, tmp_path):
    frame = reads()
    held = tmp_path / "held"

    def hold_once(rows, partition_info=None):
        """Stops one worker, with shuffled rows in hand, until it is killed."""
        if partition_info and partition_info["number"] == 3 and not os.path.lexists(held):
            held.symlink_to(str(os.getpid()))
            time.sleep(120)
        return rows

    lazy = tg.dask.annotate(spread(frame), ANSWERS, group="group")
    running = client.compute(lazy.map_partitions(hold_once, meta=lazy._meta))
    deadline = time.monotonic() + 120
    while not os.path.lexists(held):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    victim = int(os.readlink(held))
    assert victim in [nanny.pid for nanny in client.cluster.workers.values()]
    assert not running.done()
    os.kill(victim, 9)
    assert_same_rows(running.result(timeout=120), on_one_machine(frame))


@pytest.mark.parametrize("options", [{}, {"period": 90}, {"upper": "start", "lower": "id"}])
def test_many_small_groups_get_what_each_gives_alone(client, options):
    frame = reads(300).assign(group=np.arange(300) * 7 % 41, start=lambda rows: rows["start"] % 60)
    answers = ["component", "pagerank", "degree"] + ([] if "period" in options else ["core"])
    lazy = tg.dask.annotate(dd.from_pandas(frame, npartitions=3), answers, group="group", **options)
    result = lazy.compute().sort_index()
    assert list(result.columns[-len(answers) :]) == answers
    build = tg.rankings if "upper" in options else tg.arcs if options else tg.intervals
    for _, rows in result.groupby("group"):
        alone = build(rows, **options)
        assert rows["component"].tolist() == alone.components().tolist()
        assert rows["degree"].tolist() == alone.degree().tolist()
        for name in {"pagerank", "core"} & set(answers):
            assert rows[name].tolist() == alone.measure(name).tolist()


def test_mistakes_show_before_any_work(client):
    frame = pd.DataFrame({"chrom": ["1", "2"], "begin": [0, 1], "end": [2, 3]})
    lazy = dd.from_pandas(frame, npartitions=1)
    with pytest.raises(KeyError, match=r"it has \['chrom', 'begin', 'end'\]"):
        tg.dask.annotate(lazy, "degree", start="first", group="chrom")
    with pytest.raises(TypeError, match="a frame of Dask"):
        tg.dask.annotate(frame, "degree", start="begin", group="chrom")
    with pytest.warns(UserWarning, match='group="chrom"'):
        joined = tg.dask.annotate(lazy, "degree", start="begin", period=None)
    assert joined.compute()["degree"].tolist() == [1, 1]
    floats = lazy.astype({"end": float})
    with pytest.warns(UserWarning, match="a closed float"):
        tg.dask.annotate(floats, "degree", start="begin", group="chrom", closed=True, gap=0)


@pytest.mark.parametrize("weight", [None, "price"])
def test_pack_gives_the_classes_of_each_group(client, weight):
    frame = reads().assign(price=np.arange(600) % 17)
    lazy = tg.dask.annotate(spread(frame), "pack", group="group", capacity=2, weight=weight)
    packed = [
        rows.assign(pack=tg.intervals(rows).pack(2, weight and rows[weight]))
        for _, rows in frame.groupby("group")
    ]
    assert_same_rows(lazy.compute(), pd.concat(packed))
    with pytest.raises(TypeError, match="capacity"):
        tg.dask.annotate(spread(frame), "pack", group="group")
