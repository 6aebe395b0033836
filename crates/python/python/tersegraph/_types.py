"""The types that the signatures share."""

from collections.abc import Hashable, Sequence
from datetime import timedelta
from os import PathLike
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Integers: TypeAlias = NDArray[np.int64]
Floats: TypeAlias = NDArray[np.float64]
Strings: TypeAlias = NDArray[np.object_]

#: A frame of pandas or polars, a table of pyarrow, a structured array, or a mapping to columns.
Frame: TypeAlias = Any
#: The label of one column, or several in a list or tuple.
Labels: TypeAlias = Hashable | Sequence[Hashable]
#: A number, a duration, or text such as "90m".
Length: TypeAlias = float | str | timedelta | np.timedelta64
Path: TypeAlias = str | PathLike[str]
