"""A column of any library, as plain NumPy arrays. No library is imported that the user has not."""

import sys
from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from .._types import Frame
from . import _arrow, _numpy, _pandas, _polars
from ._forms import NULL, Coded, Plain, without_zeros, zone_name
from ._numpy import encoded, objects

__all__ = [
    "NULL",
    "Coded",
    "Plain",
    "as_frame",
    "encoded",
    "is_of",
    "objects",
    "pick",
    "read",
    "with_index",
    "without_zeros",
    "zone_name",
]


def is_of(value: object, module: str, *classes: str) -> bool:
    """Whether `value` is of one of a module's classes. The module is not imported for that."""
    library = sys.modules.get(module)
    return library is not None and any(isinstance(value, getattr(library, c)) for c in classes)


def as_frame(frame: Frame) -> tuple[Frame, list[Any]]:
    """Something that gives a column for a label, and its labels."""
    if isinstance(frame, Mapping):
        return frame, list(frame)
    if is_of(frame, "pandas", "DataFrame") or is_of(frame, "polars", "DataFrame"):
        return frame, list(frame.columns)
    if is_of(frame, "pyarrow", "Table", "RecordBatch"):
        return frame, frame.schema.names
    if isinstance(frame, np.ndarray) and frame.dtype.names:
        return frame, list(frame.dtype.names)
    if hasattr(frame, "__arrow_c_stream__") and not hasattr(frame, "dtype"):
        import pyarrow as pa

        return as_frame(pa.table(frame))
    advice = "; compute it first" if hasattr(frame, "collect") or hasattr(frame, "compute") else ""
    raise TypeError(
        f"a {type(frame).__name__} is no frame of pandas, polars or pyarrow, "
        f"and no dict of arrays{advice}"
    )


def with_index(frame: Frame, labels: list[Any]) -> list[Any]:
    """The labels, and after them those of the levels of a pandas index."""
    levels = frame.index.names if is_of(frame, "pandas", "DataFrame") else []
    return labels + [level for level in levels if level is not None and level not in labels]


def pick(frame: Frame, labels: list[Any], label: Hashable) -> Any:
    """The column, or the level of a pandas index, with this label; or else in any letter case."""
    if not isinstance(label, Hashable) or getattr(label, "shape", None):
        raise TypeError("a column is given by its label in the frame, and not by its values")
    if labels.count(label) > 1:
        raise ValueError(f"the frame has several columns {label!r}")
    if label in labels:
        return frame[label]
    if is_of(frame, "pandas", "DataFrame") and label in frame.index.names:
        return frame.index.get_level_values(label)
    known = [x for x in with_index(frame, labels) if isinstance(x, str)]
    if (
        len(alike := [x for x in known if isinstance(label, str) and x.lower() == label.lower()])
        == 1
    ):
        return pick(frame, labels, alike[0])
    raise KeyError(f"the frame has no column {label!r}; it has {labels[:50]}")


def read(column: Any) -> Plain | Coded:
    """The values of a column, with no copy where its own buffer will do."""
    if is_of(column, "pandas", "Series", "Index"):
        return _pandas.read(column.array)
    if is_of(column, "pandas.api.extensions", "ExtensionArray"):
        return _pandas.read(column)
    if is_of(column, "polars", "Series"):
        return _polars.read(column)
    if is_of(column, "pyarrow", "Array", "ChunkedArray"):
        return _arrow.read(column)
    return _numpy.read(column)
