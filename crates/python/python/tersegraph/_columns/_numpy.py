"""NumPy arrays, and sequences of Python objects."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _native
from ._forms import NULL, Coded, Plain, by_runs

#: Floats hold every whole number below this.
_EXACT = 2.0**53
#: Whole numbers that span no more than this are their own codes.
_NARROW = 1 << 12


def read(column: Any) -> Plain | Coded:
    values = _array(column)
    if values.ndim != 1:
        raise ValueError(f"a column must have one dimension, and this has shape {values.shape}")
    missing = np.ma.getmaskarray(column) if isinstance(column, np.ma.MaskedArray) else None
    if values.dtype.kind in "biufMm":
        return Plain(values, missing)
    if values.dtype.kind in "SU":
        coded = by_runs(
            values, lambda text: np.flatnonzero(text[1:] != text[:-1]), np.take, objects
        )
    else:
        coded = objects(values)
    return coded if missing is None else Coded(np.where(missing, NULL, coded.codes), coded.labels)


def _array(column: Any) -> NDArray[Any]:
    values = np.asarray(column)
    if not isinstance(column, Sequence):
        return values
    # From a list, NumPy makes text of a NaN among strings, and rounds a large integer among floats.
    kind = values.dtype.kind
    may_differ = kind in "SU" or (kind == "f" and (np.abs(values) >= _EXACT).any())
    return np.array(column, dtype=object) if may_differ else values


def objects(values: NDArray[Any]) -> Coded:
    """Codes for any objects, of which `None`, NaN and their like are null."""
    values = np.ascontiguousarray(values, dtype=object)
    codes, labels = _native.factorize(values)
    if any(getattr(label, "tzinfo", None) for label in labels if type(label) is not str):
        # The two times that a clock shows twice are equal in Python, and differ only in `fold`.
        folds = np.fromiter((getattr(value, "fold", 0) for value in values), np.int64, len(values))
        if folds.any():
            _, firsts, inverse = np.unique(2 * codes.astype(np.int64) + folds, True, True)
            codes, labels = inverse.astype(np.uint32), list(values[firsts])
    nulls = [
        code for code, label in enumerate(labels) if type(label) is not str and _is_null(label)
    ]
    if nulls:
        codes[np.isin(codes, nulls)] = NULL
        for code in nulls:
            labels[code] = None
    return Coded(codes, labels)


def _is_null(label: object) -> bool:
    # pandas' NA is neither equal nor unequal to itself.
    return label is None or type(label).__name__ == "NAType" or bool(label != label)


def encoded(column: Plain | Coded) -> Coded:
    """The column as codes, if it is not so yet."""
    if isinstance(column, Coded):
        return column
    values = column.values
    if (
        values.dtype.kind in "iu"
        and len(values)
        and int(values.max()) - int(values.min()) < _NARROW
    ):
        least = int(values.min())
        # Both wrap round, so the difference is right.
        codes = values.astype(np.uint32) - np.uint32(least % 2**32)
        labels: list[Any] = list(range(least, int(values.max()) + 1))
    else:
        distinct, inverse = np.unique(values, return_inverse=True)
        codes, labels = inverse.astype(np.uint32), list(distinct)
        codes[values != values] = NULL
    if column.missing is not None:
        codes[column.missing] = NULL
    return Coded(codes, labels)
