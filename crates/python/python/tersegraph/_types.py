"""The types that the signatures share."""

import sys
from collections.abc import Hashable, Sequence
from datetime import timedelta
from os import PathLike
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

if sys.version_info >= (3, 11):
    from typing import Unpack as Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
else:
    Unpack = list  # Nothing but an annotation uses it, and that needs only a generic type.

Integers: TypeAlias = NDArray[np.int64]
Floats: TypeAlias = NDArray[np.float64]
Strings: TypeAlias = NDArray[np.object_]

#: A frame of pandas or polars, a table of pyarrow, a structured array, or a mapping to columns.
Frame: TypeAlias = Any
#: The label of one column, or several in a list or tuple.
Labels: TypeAlias = Hashable | Sequence[Hashable]
#: A number, a duration, or text such as "90m".
Length: TypeAlias = float | str | timedelta | np.timedelta64
#: A number for each row, or the label of the column that the graph was given as its `weight`.
Weight: TypeAlias = ArrayLike | None
Path: TypeAlias = str | PathLike[str]
