"""Distances from labels, without the graph."""

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._memory import check_room
from ._types import Integers


def label_distances(a: ArrayLike, b: ArrayLike, oracle: bytes | None = None) -> Integers:
    """The distance for each pair of labels, or -1 if there is no path.

    The two arrays are broadcast together. Both labels of a pair must come from one graph, which
    cannot be checked in full. Those of `Graph.oracle_labels` need their `oracle`.

    >>> labels = tg.intervals({"start": [0, 4, 8, 20], "end": [5, 9, 12, 30]}).labels()
    >>> tg.label_distances(labels[0], labels)
    array([ 0,  1,  2, -1])
    """
    first, second = np.broadcast_arrays(np.asarray(a, dtype=object), np.asarray(b, dtype=object))
    check_room(first.size, "pairs", 64, "ask about some at a time")
    distances = _native.label_distances(first.ravel().tolist(), second.ravel().tolist(), oracle)
    return distances.reshape(first.shape)
