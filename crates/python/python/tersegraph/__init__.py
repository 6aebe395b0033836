"""Graphs of intervals, arcs and rankings in a few bits a vertex, from data frames and files.

Such a graph can have n² edges, and is queried without listing them. Its vertices are the positions
of the rows, from 0, and an answer for every vertex is a NumPy array in row order.

>>> import tersegraph as tg
>>> talks = tg.intervals({"start": [900, 1100, 930, 1130], "end": [1000, 1200, 1115, 1300]})
>>> talks.degree()
array([1, 2, 2, 1])
>>> talks.coloring()
array([0, 0, 1, 1])
>>> talks.distance(0, 3)
3
"""

from importlib import import_module
from typing import TYPE_CHECKING

from . import _native
from ._frames import arcs, intervals, rankings
from ._graph import Graph
from ._inputs import from_edges, from_networkx, generate, read
from ._labels import label_distances
from ._native import UnsupportedError
from ._recognition import Verdict, recognize

__version__: str = _native.VERSION

__all__ = [
    "Graph",
    "UnsupportedError",
    "Verdict",
    "arcs",
    "from_edges",
    "from_networkx",
    "generate",
    "intervals",
    "label_distances",
    "rankings",
    "read",
    "recognize",
]

if TYPE_CHECKING:
    from . import dask as dask
else:

    def __getattr__(name: str) -> object:
        """Imports `tersegraph.dask` on first use, since Dask is optional and slow to load."""
        if name != "dask":
            raise AttributeError(f"module 'tersegraph' has no attribute {name!r}")
        return import_module(".dask", __name__)
