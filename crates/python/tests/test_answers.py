"""Each answer agrees with networkx, and with the command line."""

import json
import threading
import warnings
from _thread import interrupt_main
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest
from models import edges, interval_graph, ranking_graph, records, spans, write_csv
from scipy.sparse.linalg import eigsh

import tersegraph as tg


@pytest.fixture(params=[(m, f) for m in ("intervals", "rankings") for f in (pd, pl)], ids=str)
def case(request, cli):
    """Our graph, the explicit one, the weights, and the command line on the same rows."""
    model, library = request.param
    seed = len(library.__name__) + (library is pl)
    random = np.random.default_rng(seed)
    if model == "intervals":
        columns, options = spans(seed), {"group": "group"}
        explicit = interval_graph(columns)
    else:
        upper = random.permutation(70)
        columns = {"a": upper, "b": upper + random.integers(0, 6, 70)}
        options = {"upper": "a", "lower": "b"}
        explicit = ranking_graph(columns["a"], columns["b"])
    frame = library.DataFrame({**columns, "score": random.integers(0, 50, len(explicit))})
    path = write_csv("rows.csv", {key: frame[key].to_list() for key in frame.columns})

    def ask(command, *words, **more):
        return cli(command, path, *words, **options, **more)

    return getattr(tg, model)(frame, **options), explicit, frame["score"], ask


def test_queries(case):
    graph, explicit, _, ask = case
    n = len(explicit)
    assert (len(graph), graph.vertex_count, graph.edge_count) == (n, n, explicit.size())
    assert graph.degree().tolist() == [explicit.degree(v) for v in range(n)]
    assert graph.degree([[3], [1]]).tolist() == [[graph.degree(3)], [graph.degree(np.uint8(1))]]
    lengths = nx.floyd_warshall_numpy(explicit)
    lengths[np.isinf(lengths)] = -1
    assert (graph.distances(np.arange(n)[:, None], range(n)) == lengths).all()
    for u in range(0, n, 7):
        assert graph.neighbors(u).tolist() == sorted(explicit[u])
        for v in range(n):
            assert graph.adjacent(u, v) == explicit.has_edge(u, v)
            path = graph.path(u, v)
            if lengths[u, v] < 0:
                assert (path, graph.distance(u, v)) == (None, None)
                continue
            assert (path[0], path[-1], len(path) - 1) == (u, v, lengths[u, v])
            assert graph.distance(u, v) == lengths[u, v]
            assert nx.is_path(explicit, path.tolist())
    search = zip(*graph.bfs(5).values(), strict=True)
    shown = [[str(v + 1), str(parent + 1 or "-"), str(depth)] for v, parent, depth in search]
    assert shown == ask("bfs", 6)
    assert graph.info() == json.loads(ask("info", json=True)[0][0])


def test_partitions(case):
    graph, explicit, _, ask = case
    for method, command in [
        (graph.components, "components"),
        (graph.coloring, "color"),
        (graph.clique_cover, "clique-cover"),
    ]:
        assert method().tolist() == [line[1] for line in records(ask(command))]
    component, color = graph.components(), graph.coloring()
    classes = [set(np.flatnonzero(component == c)) for c in range(component.max() + 1)]
    assert classes == sorted(nx.connected_components(explicit), key=min)
    assert all(color[u] != color[v] for u, v in explicit.edges)
    assert color.max() + 1 == max(map(len, nx.find_cliques(explicit)))


def test_sets(case):
    graph, explicit, score, ask = case
    for name in ["clique", "independent_set", "vertex_cover"]:
        method, command = getattr(graph, name), name.replace("_", "-")
        assert method()[:, None].tolist() == records(ask(command))
        assert method(weight=score)[:, None].tolist() == records(ask(command, weight="score"))
    greedy = graph.independent_set(score, greedy=True)
    assert greedy[:, None].tolist() == records(ask("independent-set", weight="score", greedy=True))
    assert graph.dominating_set()[:, None].tolist() == records(ask("dominating-set"))

    nx.set_node_attributes(explicit, dict(enumerate(score.to_list())), "weight")
    assert score.to_numpy()[graph.clique(score)].sum() == nx.max_weight_clique(explicit)[1]
    assert not any(explicit.has_edge(*pair) for pair in combinations(graph.independent_set(), 2))
    assert nx.is_dominating_set(explicit, graph.dominating_set().tolist())
    assert graph.cut_vertices().tolist() == sorted(nx.articulation_points(explicit))
    assert graph.bridges().tolist() == sorted(map(sorted, nx.bridges(explicit)))


def test_measures(case):
    graph, explicit, _, ask = case
    lengths = dict(nx.all_pairs_shortest_path_length(explicit))
    expected = {
        "eccentricity": {v: max(lengths[v].values()) for v in explicit},
        "closeness": nx.closeness_centrality(explicit),
        "harmonic": nx.harmonic_centrality(explicit),
        "betweenness": nx.betweenness_centrality(explicit),
        "triangles": nx.triangles(explicit),
        "clustering": nx.clustering(explicit),
        "core": nx.core_number(explicit),
        "pagerank": nx.pagerank(explicit, tol=1e-14, max_iter=1000),
    }
    printed = np.array(ask("measure", *expected), float)[:, 1:].T
    for (name, values), column in zip(expected.items(), printed, strict=True):
        np.testing.assert_allclose(graph.measure(name), [values[v] for v in explicit], rtol=1e-8)
        np.testing.assert_allclose(graph.measure(name), column, rtol=1e-8)


def chain(n):
    return tg.intervals({"start": np.arange(n), "end": np.arange(n) + 2})


@pytest.mark.filterwarnings("error")
def test_work_of_many_steps_warns_first():
    with pytest.raises(UserWarning, match="steps"):
        chain(1_000_000).measure("betweenness")


def test_ctrl_c_ends_long_work():
    graph = chain(1_000_000)
    with warnings.catch_warnings():
        warnings.showwarning = lambda *_: threading.Timer(0.1, interrupt_main).start()
        warnings.simplefilter("always")
        with pytest.raises(KeyboardInterrupt):
            graph.measure("betweenness")
    assert graph.measure("core")[0] == 1


def test_matrices(case):
    graph, explicit, _, _ = case
    matrix = nx.to_numpy_array(explicit)
    assert (graph.to_scipy().toarray() == matrix).all()
    assert graph.to_scipy(bool).has_canonical_format
    assert nx.utils.graphs_equal(graph.to_networkx(), explicit)
    operator = graph.linear_operator()
    block = np.random.default_rng(0).normal(size=(len(graph), 3))
    for right in [block, block[:, 1], block[:, 0] + 1j * block[:, 1], np.arange(len(graph))]:
        np.testing.assert_allclose(operator @ right, matrix @ right, atol=1e-12)
        np.testing.assert_allclose(operator.T @ right, matrix @ right, atol=1e-12)
    assert eigsh(operator, k=1, which="LA")[0] == pytest.approx(np.linalg.eigvalsh(matrix)[-1])


def test_labels(case, cli):
    graph, _, _, ask = case
    if graph.family == "interval":
        labels, oracle = graph.labels(), None
        printed = ask("labels")
    else:
        labels, oracle = graph.oracle_labels()
        printed = ask("labels", oracle="shared")
        with open("shared", "rb") as file:
            assert file.read() == oracle
    assert labels.tolist() == [label for _, label in printed]
    everyone = np.arange(len(graph))
    expected = graph.distances(everyone[:, None], everyone)
    assert (tg.label_distances(labels[:, None], labels, oracle) == expected).all()
    assert (
        tg.label_distances(pl.Series(labels), pd.Series(labels[::-1]), oracle)
        == np.diag(expected[:, ::-1])
    ).all()


def test_cliques_come_lazily():
    columns = spans(3)
    cliques = tg.intervals(columns, group="group").cliques()
    expected = nx.find_cliques(interval_graph(columns))
    assert sorted(clique.tolist() for clique in cliques) == sorted(map(sorted, expected))
    start = np.arange(200_000)
    # All of these would take 80 GB.
    assert len(next(tg.intervals({"start": start, "end": start + 100_000}).cliques())) == 100_000
    assert sum(1 for _ in tg.intervals({"start": start, "end": start + 2}).cliques()) == 199_999


@pytest.mark.parametrize("family", ["k-proper", "k-improper", "circular-arc", "chordal"])
def test_structures(family, cli):
    columns = spans(4)
    options = {"group": "group", "family": family, "layout": "grid", "store_degrees": True}
    graph = tg.intervals(columns, **options, distance_index=False)
    assert graph.edges().tolist() == edges(interval_graph(columns))
    info = cli("info", write_csv("rows.csv", columns), **options, no_distance_index=True, json=True)
    assert graph.info() == pytest.approx(json.loads(info[0][0]), abs=1e-3)


def test_edges_in_every_form():
    explicit = interval_graph(spans(6, groups=1))
    pairs = np.array(edges(explicit))
    sides = {"u": pairs[:, 0], "v": pairs[:, 1]}
    for given in [
        pairs,
        pairs.astype(">u2"),
        pairs.astype(float),
        pairs.astype(object),
        pairs.tolist(),
        iter(pairs.tolist()),
        explicit.edges,
        explicit.edges(),
        sides,
        pd.DataFrame(sides),
        pl.DataFrame(sides),
    ]:
        assert tg.from_edges(given, 90).edges().tolist() == pairs.tolist()
    assert tg.from_networkx(explicit).edges().tolist() == pairs.tolist()
    assert (len(tg.from_edges([])), len(tg.from_edges([], 3))) == (0, 3)
    named = tg.from_edges(pd.DataFrame({"from": ["b", "c"], "to": ["a", "b"]}))
    assert (named.names.tolist(), named.degree().tolist()) == (["b", "a", "c"], [2, 1, 1])
    assert tg.from_edges([((0, 0), (0, 1))]).names.tolist() == ["(0, 0)", "(0, 1)"]
    grid = tg.from_networkx(nx.grid_2d_graph(2, 3))
    assert grid.neighbors(grid.vertex((0, 0))).tolist() == [1, 3]
    assert tg.from_networkx(nx.Graph([(1, "1")])).names is None
    with pytest.warns(UserWarning, match="1 self-loop"):
        assert tg.from_edges([(0, 0), (0, 1)]).edge_count == 1


def test_a_plain_graph_finds_the_family_for_each_question():
    star = tg.from_networkx(nx.star_graph(3))
    assert star.family == "bipartite-permutation"
    assert sorted(clique.tolist() for clique in star.cliques()) == [[0, 1], [0, 2], [0, 3]]
    assert tg.label_distances(star.labels()[1], star.labels()).tolist() == [1, 0, 2, 2]
    assert star.hamiltonian() is None
    ladder = nx.ladder_graph(5)
    cycle = tg.from_networkx(ladder).hamiltonian(cycle=True).tolist()
    assert sorted(cycle) == list(range(10))
    assert all(ladder.has_edge(*pair) for pair in pairwise([*cycle, cycle[0]]))
    with pytest.raises(tg.UnsupportedError):
        tg.from_networkx(nx.star_graph(3), family="permutation").cliques()


def test_recognition(cli):
    graphs = nx.graph_atlas_g()[20:80]
    with open("atlas.g6", "wb") as file:
        file.writelines(nx.to_graph6_bytes(graph, header=False) for graph in graphs)
    shown = [
        [str(v.graph + 1), v.family, "yes" if v else "no", *(str(x + 1) for x in v.witness or [])]
        for v in tg.recognize("atlas.g6")
    ]
    assert shown == cli("recognize", "atlas.g6")
    for graph in graphs:
        assert bool(tg.recognize(graph, "chordal")[0]) == nx.is_chordal(graph)
    assert tg.recognize(tg.intervals(spans(0)), "interval") == [tg.Verdict(0, "interval", None)]


@pytest.mark.parametrize("workload", ["reads", "dense", "banded"])
def test_workloads(workload, cli):
    columns = tg.generate(workload, 100, seed=7)
    printed = cli("generate", workload, 100, seed=7)
    if "start" in columns:
        assert np.array(printed)[:, 1:].astype(int).T.tolist() == [
            x.tolist() for x in columns.values()
        ]
    else:
        assert columns["lower"][:, None].tolist() == records(printed)


def test_the_nearly_sorted_workload_keeps_the_order_of_its_rows():
    starts = tg.generate("nearly-sorted", 1000)["start"].tolist()
    assert starts != sorted(starts)
    assert sorted(starts) == tg.generate("sparse", 1000)["start"].tolist()
