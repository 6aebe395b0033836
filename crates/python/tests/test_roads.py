"""One table gives one graph, or a warning, in whatever form it comes."""

import datetime as dt
import io
import pickle
import random
import warnings

import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import tersegraph as tg
import tersegraph.dask

DAY_0 = dt.date(2024, 2, 13)
NOON_0 = dt.datetime(2024, 2, 13, 12)

#: For each kind: its value at a step, a length of so many steps, whether a closed end is a whole
#: step, and its notations with the options that they need.
KINDS = {
    "whole": (lambda n: n, lambda n: n, True, [(str, {}), ("{}.0".format, {})]),
    "decimal": (
        lambda n: n + 0.5,
        lambda n: n,
        False,
        [(str, {}), (lambda x: str(x).replace(".", ","), {})],
    ),
    "date": (
        lambda n: DAY_0 + dt.timedelta(n),
        "{}d".format,
        True,
        [
            (str, {}),
            ("{:%d.%m.%Y}".format, {}),
            ("{:%m/%d/%Y}".format, {"date_order": "mdy"}),
            ("{:%Y%m%d}".format, {"date_order": "ymd"}),
            ("{:%d%b%Y}".format, {}),
            ("{} 00:00:00".format, {}),
        ],
    ),
    "time": (
        lambda n: NOON_0 + dt.timedelta(hours=n),
        "{}h".format,
        False,
        [(str, {}), ("{:%d %b %Y %I:%M %p}".format, {}), ("{:%Y%m%dT%H%M%S}".format, {})],
    ),
}


class Table:
    """Random rows and options, with the degrees that their definition gives."""

    def __init__(self, seed):
        rng = self.rng = random.Random(seed)
        value, length, in_units, self.notations = KINDS[rng.choice(list(KINDS))]
        starts = [rng.randrange(30) for _ in range(rng.randrange(2, 25))]
        rows = [(rng.choice("ab"), start, start + rng.randrange(1, 6)) for start in starts]
        self.columns = {
            "k": [row[0] for row in rows],
            "start": [value(row[1]) for row in rows],
            "end": [value(row[2]) for row in rows],
        }
        closed = rng.random() < 0.5
        rule, steps = rng.choice(
            [(None, 0), ("gap", 0), ("gap", 2), ("pad", 1), ("min_overlap", 2)]
        )
        self.reading = {"group": "k", "closed": closed}
        self.rule = {rule: length(steps)} if rule else {}

        def meet(a, b):
            more = (closed and in_units) + (steps if rule == "pad" else 0)
            shared = min(a[2], b[2]) + more - max(a[1], b[1])
            least = {"gap": -steps, "min_overlap": steps}.get(rule, int(in_units or not closed))
            return a[0] == b[0] and shared >= least

        self.counts = [sum(meet(a, b) for b in rows) for a in rows]
        self.degrees = [count - meet(a, a) for count, a in zip(self.counts, rows, strict=True)]

    def texts(self):
        for write, options in self.notations:
            ends = {key: list(map(write, self.columns[key])) for key in ("start", "end")}
            yield {**self.columns, **ends}, options

    def frames(self):
        yield from self.texts()
        frame = pd.DataFrame(self.columns)
        yield frame, {}
        yield pl.DataFrame(self.columns), {}
        yield pa.table(self.columns), {}
        yield (
            {
                key: column.to_numpy()
                for key, column in pl.DataFrame(self.columns).to_dict().items()
            },
            {},
        )
        if isinstance(self.columns["start"][0], dt.date):
            yield frame.astype({"start": "M8[ns]", "end": "M8[ns]"}), {}


def as_csv(columns):
    return pd.DataFrame(columns).to_csv(sep=";", index=False)


def answers(table, path):
    """For each road: its name, the right answer, and a function that gives its own."""
    options = table.reading | table.rule

    def of(road, graph):
        yield road, table.degrees, lambda: graph().degree()
        yield (
            f"{road}, pickled",
            table.degrees,
            lambda: pickle.loads(pickle.dumps(graph())).degree(),
        )

    def reopened(frame, more):
        tg.intervals(frame, **table.reading, **more).save(path)
        return tg.read(path, **table.rule)

    def in_second_file(columns, more):
        path.with_suffix(".csv").write_text(as_csv(columns))
        return first().count_overlaps(path.with_suffix(".csv"), **table.reading, **more)

    def first():
        return tg.intervals(table.columns, **options)

    for frame, more in table.frames():
        yield from of(f"{frame}", lambda f=frame, m=more: tg.intervals(f, **options, **m))
        yield f"{frame}, saved", table.degrees, lambda f=frame, m=more: reopened(f, m).degree()
        yield (
            f"{frame}, second",
            table.counts,
            lambda f=frame, m=more: first().count_overlaps(f, **m),
        )
    for columns, more in table.texts():
        text = as_csv(columns)
        yield from of(text, lambda t=text, m=more: tg.read(io.StringIO(t), **options, **m))
        yield f"{text}, second", table.counts, lambda c=columns, m=more: in_second_file(c, m)


def check(road, right, answer):
    """Whether the answer came with a warning. Without one it must be right."""
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always")
        given = np.asarray(answer()).tolist()
    assert given == right or heard, road
    return bool(heard)


def test_every_form_gives_one_graph_or_a_warning(tmp_path):
    warned = [
        check(*answer) for seed in range(40) for answer in answers(Table(seed), tmp_path / "g.tsg")
    ]
    assert sum(warned) < len(warned) / 20


@pytest.mark.parametrize("partitions", [1, 3])
def test_dask_gives_that_graph_too(partitions):
    for seed in range(8):
        table = Table(seed)
        frames = [x for x in table.frames() if isinstance(x[0], dict | pd.DataFrame)]
        frame, more = table.rng.choice(frames)

        def degrees(frame=frame, options=table.reading | table.rule | more):
            lazy = dd.from_pandas(pd.DataFrame(frame), npartitions=partitions)
            return tg.dask.annotate(lazy, "degree", **options).compute().sort_index()["degree"]

        check(f"{frame}", table.degrees, degrees)
