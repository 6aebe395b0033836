"""From a frame in memory to a column: ours beside polars-bio, bioframe and NumPy. It needs Linux.

    frames.py [ROWS [TOOL...]]

Each tool does each task in a process of its own, and its answer is compared with the others.
"""

import gc
import multiprocessing
import os
import re
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np

import tersegraph as tg

TASKS = ["degree", "components", "count_overlaps"]
#: Rounds go on until there are this many, or they have taken this long. The best counts.
ROUNDS, SECONDS = 7, 4.0
#: bioframe counts by listing the pairs, which takes 4 kB a row.
BIOFRAME_ROWS = 1_000_000


def reads(rows, seed, shuffled):
    columns = tg.generate("reads", rows, seed)
    order = np.random.default_rng(seed).permutation(rows) if shuffled else slice(None)
    return {name: values[order] for name, values in columns.items()}


def in_pandas(columns):
    import pandas as pd

    return pd.DataFrame({"chrom": "chr1", **columns})


def in_polars(columns):
    import polars as pl

    return pl.DataFrame({"chrom": pl.repeat("chr1", len(columns["start"]), eager=True), **columns})


class Ours:
    frame = staticmethod(in_polars)

    def degree(self, a, _):
        return tg.intervals(a, group="chrom").degree()

    def components(self, a, _):
        return tg.intervals(a, group="chrom").components()

    def count_overlaps(self, a, b):
        return tg.intervals(a, group="chrom").count_overlaps(b)


class OursInPandas(Ours):
    frame = staticmethod(in_pandas)


class PolarsBio:
    """It is given every core, and then returns the rows in another order, which is not undone."""

    def __init__(self):
        import polars_bio

        polars_bio.set_option("datafusion.execution.target_partitions", str(os.cpu_count()))
        self.pb = polars_bio

    def frame(self, columns):
        frame = in_polars(columns)
        frame.config_meta.set(coordinate_system_zero_based=True)
        return frame

    def degree(self, a, _):
        counted = self.count_overlaps(a, a)
        return counted.with_columns(counted["count"] - 1)

    def components(self, a, _):
        clusters = self.pb.cluster(a, output_type="polars.DataFrame")
        return clusters.select("start", "end", "cluster")

    def count_overlaps(self, a, b):
        return self.pb.count_overlaps(b, a, output_type="polars.DataFrame").select(
            "start", "end", "count"
        )


class Bioframe:
    frame = staticmethod(in_pandas)

    def __init__(self):
        import bioframe

        self.bf = bioframe

    def degree(self, a, _):
        return self.count_overlaps(a, a) - 1

    def components(self, a, _):
        options = {"min_dist": None, "return_input": False, "return_cluster_intervals": False}
        return self.bf.cluster(a, **options)["cluster"]

    def count_overlaps(self, a, b):
        return self.bf.count_overlaps(b, a, return_input=False)["count"]


class NumPy:
    """It is spared the column of groups and any check, and assumes that no interval is empty."""

    frame = staticmethod(dict)

    def degree(self, a, _):
        return self.count_overlaps(a, a) - 1

    def components(self, a, _):
        order = np.argsort(a["start"])
        reach = np.maximum.accumulate(a["end"][order])
        component = np.zeros(len(order), np.int64)
        component[order[1:]] = np.cumsum(a["start"][order[1:]] >= reach[:-1])
        return component

    def count_overlaps(self, a, b):
        started = np.searchsorted(np.sort(a["start"]), b["end"])
        return started - np.searchsorted(np.sort(a["end"]), b["start"], "right")


TOOLS = {
    "ours, polars": Ours,
    "ours, pandas": OursInPandas,
    "polars-bio": PolarsBio,
    "bioframe": Bioframe,
    "NumPy": NumPy,
}


def megabytes(field):
    return int(re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def comparable(answer, asked, task):
    """The values by position, and components numbered as they then come."""
    if hasattr(answer, "columns"):
        asked, answer = answer, answer[:, -1]
    values = np.asarray(answer)[np.lexsort((asked["end"], asked["start"]))]
    return np.cumsum(np.diff(values, prepend=-1) != 0) if task == "components" else values


def measure(name, task, paths):
    """The best time, the first round's peak memory above that of the frames, and the answer."""
    tool = TOOLS[name]()
    run = getattr(tool, task)
    # Made here, they would leave our allocator with memory to spare, and hide part of our peak.
    columns = [dict(np.load(path)) for path in paths]
    run(*(tool.frame({key: each[key][:1000].copy() for key in each}) for each in columns))
    frames = [tool.frame(each) for each in columns]
    gc.collect()
    Path("/proc/self/clear_refs").write_text("5")
    before = megabytes("VmRSS")
    times, peak = [], None
    while len(times) < ROUNDS and sum(times) < SECONDS:
        answer = None
        began = time.perf_counter()
        answer = run(*frames)
        times.append(time.perf_counter() - began)
        peak = peak or megabytes("VmHWM") - before
    return min(times), peak, comparable(answer, columns[task == "count_overlaps"], task)


def table_row(names, task, rows, paths):
    """A cell for each tool, and the best peer's time over that of the slower of ours."""
    cells, ours, peers, first = [], [], [], None
    for name in names:
        if name == "bioframe" and task != "components" and rows > BIOFRAME_ROWS:
            cells.append("-")
            continue
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            seconds, peak, answer = process.submit(measure, name, task, paths).result()
        first = answer if first is None else first
        if not np.array_equal(answer, first):
            sys.exit(f"{name} differs from the tools before it on {task}")
        cells.append(f"{seconds * 1000:,.0f} ms, {peak:,.0f} MB")
        (ours if issubclass(TOOLS[name], Ours) else peers).append(seconds)
    return [*cells, f"{min(peers) / max(ours):.1f}" if ours and peers else "-"]


def main(rows="5e6", *names):
    rows = int(float(rows))
    names = names or list(TOOLS)
    print(f"| {rows:,} `reads` | {' | '.join(names)} | ratio |\n|{'---|' * (len(names) + 2)}")
    with tempfile.TemporaryDirectory() as folder:
        for order in ["sorted", "shuffled"]:
            paths = [Path(folder, f"{seed}.npz") for seed in (1, 2)]
            for seed, path in enumerate(paths, 1):
                np.savez(path, **reads(rows, seed, order == "shuffled"))
            for task in TASKS:
                cells = table_row(names, task, rows, paths)
                print(f"| {task}, {order} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
