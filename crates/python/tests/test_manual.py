"""Every example in the docstrings and the manual runs, and prints what it shows."""

import doctest
import importlib
import inspect
import re

import pytest

import tersegraph as tg


def documented():
    """The public functions and methods, and the package itself."""
    dask = importlib.import_module("tersegraph.dask")
    methods = [name for name in dir(tg.Graph) if not name.startswith("_")]
    return {
        "tersegraph": tg,
        "annotate": dask.annotate,
        **{name: getattr(tg, name) for name in tg.__all__},
        **{f"Graph.{name}": getattr(tg.Graph, name) for name in methods},
    }


def run(text, name, names):
    examples = doctest.DocTestParser().get_doctest(text, names, name, None, None)
    assert doctest.DocTestRunner().run(examples).failed == 0
    return len(examples.examples)


@pytest.mark.parametrize(("name", "item"), documented().items(), ids=list(documented()))
def test_docstrings(name, item):
    names = {"tg": tg, "talks": tg.read("examples/talks.csv", name="name")}
    examples = run(inspect.getdoc(item), name, names)
    assert examples > 0 or not inspect.isfunction(item)


def test_the_manual(root):
    sessions = re.findall(r"```pycon\n(.*?)```", (root / "docs/python.md").read_text(), re.DOTALL)
    assert run("\n".join(sessions), "docs/python.md", {}) > 10


@pytest.mark.parametrize("page", ["README.md", "crates/python/README.md"])
def test_the_readmes(root, page):
    (example,) = re.findall(r"```python\n(.*?)```", (root / page).read_text(), re.DOTALL)
    assert "assert" in example
    exec(example, {})
