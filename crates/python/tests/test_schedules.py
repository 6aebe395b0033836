"""`pack`, `depth` and the rosters, against a linear program and the command line."""

import numpy as np
import pandas as pd
import pytest
from models import spans
from scipy.optimize import linprog

import tersegraph as tg


@pytest.mark.parametrize("capacity", [1, 3, 12])
def test_pack_is_the_optimum_of_the_linear_program(capacity):
    reads = pd.DataFrame(tg.generate("reads", 400)).sample(frac=1, random_state=1)
    reads["price"] = np.random.default_rng(1).integers(0, 100, len(reads))
    graph = tg.intervals(reads, weight="price")
    starts, ends = reads["start"].to_numpy(), reads["end"].to_numpy()
    holds = (starts <= starts[:, None]) & (starts[:, None] < ends)
    for weight, values in [(None, np.ones(len(reads))), ("price", reads["price"].to_numpy())]:
        classes = graph.pack(capacity, weight)
        best = linprog(-values, holds, np.full(len(reads), capacity), bounds=(0, 1))
        assert values[classes >= 0].sum() == round(-best.fun)
        us, vs = graph.edges().T
        assert ((classes[us] != classes[vs]) | (classes[us] == -1)).all()
        assert classes.max() == capacity - 1


def test_answers_are_those_of_the_command_line(cli):
    frame = pd.DataFrame(spans(3, 200, reach=300, groups=3)).assign(price=np.arange(200) / 10)
    frame.to_csv("rows.csv", index=False)

    def printed(*words, **options):
        rows = cli(words[0], "rows.csv", *words[1:], group="group", pad=1, **options)
        return np.array(rows, dtype=float).tolist()

    def numbered(values):
        return [[row + 1, value + 1] for row, value in enumerate(values) if value >= 0]

    line = tg.intervals(frame, group="group", pad=1)
    circle = tg.arcs(frame, group="group", pad=1, period=100)
    assert numbered(line.pack(2, frame["price"])) == printed("pack", capacity=2, weight="price")
    assert (line.elimination_order()[:, None] + 1).tolist() == printed("elimination-order")
    assert numbered(circle.rotation()) == printed("rotation", period=100)
    assert numbered(circle.coloring(approximate=True)) == printed(
        "color", "--approximate", period=100
    )
    assert circle.vehicle_count() == circle.depth(peak=True)["load"].sum()
    assert pd.DataFrame(line.depth()).to_numpy().tolist() == printed("depth")
    by_price = pd.DataFrame(circle.depth(frame["price"], peak=True))
    assert by_price.to_numpy().tolist() == printed("depth", "--peak", weight="price", period=100)
    assert line.draw(color=True) != line.draw()


def test_a_pad_of_hours_turns_dates_into_times():
    days = np.array(["2026-03-01", "2026-03-02"], "M8[D]")
    depth = tg.intervals({"start": days[:1], "end": days[1:]}, pad="6h").depth()
    assert depth["end"].tolist() == [np.datetime64("2026-03-02T06:00:00").item()]


@pytest.mark.parametrize("capacity", [0, -1, 1.5, float("nan"), float("inf"), "2", True, None])
def test_a_capacity_is_a_positive_whole_number(capacity):
    with pytest.raises((ValueError, TypeError), match="positive whole number"):
        tg.intervals([(0, 1)]).pack(capacity)


def test_a_family_without_an_answer_names_the_nearest_method():
    line, circle = tg.intervals([(0, 1)]), tg.arcs([(0, 1)], period=2)
    assert line.pack(10**30).tolist() == [0]
    for ask, advice in [
        (circle.coloring, r"approximate=True .* rotation\(\)"),
        (lambda: circle.pack(2), r"independent_set\(\)"),
        (line.rotation, r"coloring\(\) .* arcs\(\)"),
        (circle.elimination_order, r"from_edges\(\)"),
    ]:
        with pytest.raises(tg.UnsupportedError, match=advice):
            ask()
