"""Files, pickles, pictures, threads and processes."""

import gzip
import io
import multiprocessing
import os
import pickle
import subprocess
import sys
import threading
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from models import spans

import tersegraph as tg

EXAMPLES = [
    ("bags.td", {}),
    ("ladder.edges", {}),
    ("genes.gff3", {"where": ["type=gene"], "name": "ID"}),
    ("plasmid.gff3", {}),
    ("reads.bed", {"gap": 1000, "family": "k-proper"}),
    ("variants.vcf", {"pad": 500}),
    ("rota.csv", {"date": "date", "name": "name", "header": True, "delimiter": ","}),
    ("shifts.csv", {"period": "24h", "format": "table"}),
    ("rankings.csv", {"upper": "spring", "lower": "autumn", "descending": "upper"}),
]


@pytest.mark.parametrize(("name", "options"), EXAMPLES)
def test_files_agree_with_the_command_line(name, options, cli):
    path = Path("examples", name)
    graph = tg.read(path, **options)
    printed = cli("degree", path, **options)
    assert graph.degree().tolist() == [int(degree) for _, degree in printed]
    graph.save("ours.tsg")
    assert cli("degree", "ours.tsg") == printed
    cli("build", path, output="theirs.tsg", **options)
    graph.save("bare.tsg", keep_positions=False)
    assert Path("bare.tsg").read_bytes() == Path("theirs.tsg").read_bytes()

    model_options = graph.write_model("model")
    graph.write_edges("edges", "dimacs")
    for copy in [
        tg.read("theirs.tsg"),
        tg.read("model", **model_options),
        tg.read("edges"),
        pickle.loads(pickle.dumps(graph)),
    ]:
        assert copy.edges().tolist() == graph.edges().tolist()
    assert ElementTree.fromstring(graph._repr_svg_()).tag.endswith("svg")


def test_open_files_rows_and_weights():
    text = "chr1\t0\t50\ta\t7\nchr1\t40\t90\tb\t9\n"
    for file in [io.StringIO(text), io.BytesIO(gzip.compress(text.encode()))]:
        graph = pickle.loads(pickle.dumps(tg.read(file, weight=5, annotate=True)))
        assert (graph.rows.tolist(), graph.weights.tolist()) == (text.splitlines(), [7, 9])


def test_a_pickle_answers_as_the_graph_does():
    columns = spans(0)
    graph = tg.intervals(columns, group="group", gap=2)
    copy = pickle.loads(pickle.dumps(graph))
    assert (copy.count_overlaps(columns) == graph.count_overlaps(columns)).all()
    np.testing.assert_equal(copy.merge(), graph.merge())
    star = pickle.loads(pickle.dumps(tg.from_edges([(0, 1), (0, 2), (0, 3)])))
    assert len(list(star.cliques())) == 3
    unmeasured = tg.intervals({"start": [1e-300, 1.0], "end": [2.0, 1e300]})
    assert pickle.loads(pickle.dumps(unmeasured)).edge_count == 1
    assert type(pickle.loads(pickle.dumps(tg.UnsupportedError()))) is tg.UnsupportedError


def test_a_damaged_file_is_an_error():
    tg.intervals(spans(0), group="group").save("graph.tsg")
    saved = Path("graph.tsg").read_bytes()
    for cut in range(1, len(saved), 13):
        with pytest.raises(ValueError, match="the input"):
            tg.read(io.BytesIO(saved[:cut]))


def test_pictures_number_the_rows_from_0():
    picture = ElementTree.fromstring(tg.intervals({"start": [500], "end": [900]}).draw())
    texts = {text.strip() for text in picture.itertext()}
    assert "0" in texts
    assert "1" not in texts
    assert tg.intervals(tg.generate("reads", 5000))._repr_svg_() is None


def test_reading_releases_the_gil():
    """If it did not, nothing could write to the pipe that it waits for."""
    os.mkfifo("pipe")
    writer = threading.Timer(0.2, Path("pipe").write_text, ["chr1\t0\t5\nchr1\t3\t9\n"])
    writer.start()
    assert tg.read("pipe").edge_count == 1
    writer.join()


def total_degree(n):
    shuffled = np.random.default_rng(0).permutation(n)
    return tg.intervals({"start": shuffled, "end": shuffled + 2}).degree().sum()


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="it forks")
@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_forked_child_has_threads_of_its_own():
    expected = total_degree(100_000)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(total_degree, [100_000]).get(60) == expected


@pytest.mark.parametrize("library", ["numpy", "polars", "pandas"])
def test_no_other_library_is_needed(library):
    others = {"pandas", "polars", "pyarrow", "scipy", "networkx", "typing_extensions"} - {library}
    script = f"""
import sys
sys.modules.update(dict.fromkeys({others}))
import {library}, tersegraph as tg
frame = getattr({library}, "DataFrame", dict)({{"start": [0, 1], "end": [2, 3], "g": ["a", "a"]}})
assert tg.intervals(frame, group="g").degree().tolist() == [1, 1]
"""
    subprocess.run([sys.executable, "-c", script], check=True)
