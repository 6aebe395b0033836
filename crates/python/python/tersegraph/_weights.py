"""A column of weights, as floats."""

import warnings

import numpy as np
from numpy.typing import ArrayLike

from . import _columns
from ._table import buffer, key_column
from ._types import Floats


def as_weights(weight: ArrayLike, stacklevel: int, label: object = None) -> Floats:
    """The values, which must be finite and not negative. Errors call their column `label`."""
    name = getattr(weight, "name", None) if label is None else label
    column = key_column("weight" if name in (None, "") else str(name), _columns.read(weight))
    values = column.values
    if values.dtype == np.uint32:
        numbers = [_number(text) for text in column.labels]
        values = np.array([*numbers, np.nan]).take(values, mode="clip")
    elif values.dtype.kind in "iu" and column.time is None:
        large = values[values > 2**53].tolist()
        if rounded := [whole for whole in large if int(float(whole)) != whole]:
            doubt = f"the weight {rounded[0]} is rounded to a float, so that near ones may tie"
            warnings.warn(doubt, stacklevel=stacklevel + 1)
    values = buffer(values, np.float64)
    is_bad = ~np.isfinite(values) | (values < 0)
    if column.missing is not None:
        is_bad |= column.missing
    if is_bad.any():
        raise ValueError(
            f'row {is_bad.argmax()}, column "{column.title}": '
            "the weight is missing, negative or no finite number"
        )
    return values


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return np.nan
