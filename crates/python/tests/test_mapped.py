"""Saved graphs with an index."""

import multiprocessing
import pickle
import sys
from pathlib import Path

import numpy as np
import pytest

import tersegraph as tg


def answers(graph):
    lists = [graph.degree(), graph.coloring(), graph.find("10:00..11:00"), graph.path(0, 13)]
    lists += [graph.names, graph.count_overlaps(graph), *graph.merge().values()]
    return [np.asarray(one).tolist() for one in lists], graph.vertex("Lunch"), graph.draw()


@pytest.mark.parametrize("keep_index", [False, True])
def test_a_saved_graph_answers_as_it_did_and_outlives_its_file(keep_index):
    talks = tg.read("examples/talks.csv", name="name")
    talks.save("talks.tsg", keep_index=keep_index)
    opened = [tg.read("talks.tsg"), tg.read("talks.tsg")]
    tg.intervals([(1, 2)]).save("talks.tsg", keep_index=True)
    for graph in [opened[0], pickle.loads(pickle.dumps(opened[1]))]:
        assert answers(graph) == answers(talks)
        graph.verify()


def saved_reads(count):
    tg.intervals(tg.generate("reads", count)).save("reads.tsg", keep_index=True)
    return Path("reads.tsg")


def test_damage_is_an_error_that_names_the_check(capfd):
    path = saved_reads(3000)
    data = bytearray(path.read_bytes())
    arrays = data.index(b"INDX") + 2000
    data[arrays:-16] = b"\xfe" * (len(data) - 16 - arrays)
    path.write_bytes(data)
    graph = tg.read(path)
    for ask in [graph.degree, graph.neighbors, lambda v: graph.distances([0], [v])]:
        with pytest.raises(ValueError, match=r"reads\.tsg: .* damaged; verify\(\) checks"):
            ask(2999)
    for sweep in [graph.degree, graph.components, graph.verify, lambda: pickle.dumps(graph)]:
        with pytest.raises(ValueError, match="checksum"):
            sweep()
    assert capfd.readouterr().err == ""


def kilobytes_of_the_mapping(path, barrier, results):
    graph = tg.read(path)
    graph.components()
    barrier.wait()
    mapping = Path("/proc/self/smaps").read_text().split(str(path))[1].split("VmFlags")[0]
    barrier.wait()
    rows = (line.split() for line in mapping.splitlines()[1:])
    results.put({key.rstrip(":"): int(value) for key, value, *_ in rows})


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_processes_share_the_memory_of_one_file():
    path = saved_reads(200_000).resolve()
    context = multiprocessing.get_context("spawn")
    barrier, results = context.Barrier(2), context.Queue()
    arguments = (path, barrier, results)
    workers = [context.Process(target=kilobytes_of_the_mapping, args=arguments) for _ in range(2)]
    for worker in workers:
        worker.start()
    for used in [results.get(timeout=120) for _ in workers]:
        assert used["Rss"] >= path.stat().st_size // 1024
        assert used["Shared_Clean"] + used["Shared_Dirty"] == used["Rss"]
    for worker in workers:
        worker.join()
