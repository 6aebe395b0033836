"""The arrays inside pandas' series and indexes."""

from typing import Any

import numpy as np

from . import _arrow, _numpy
from ._forms import Coded, Plain, zone_name


def read(array: Any) -> Plain | Coded:
    import pandas as pd

    dtype = array.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        categories = dtype.categories
        # As Python's floats, those of 32 bits would gain digits.
        labels = (
            list(categories.to_numpy()) if categories.dtype == np.float32 else categories.tolist()
        )
        # A missing value's -1 becomes the null code.
        return Coded(array.codes.astype(np.uint32), labels, bool(dtype.ordered))
    if isinstance(dtype, pd.DatetimeTZDtype):
        return Plain(np.asarray(array.tz_convert(None)), zone=zone_name(dtype.tz))
    if isinstance(array, pd.arrays.ArrowExtensionArray):
        return _arrow.read(array.__arrow_array__())
    if isinstance(array, pd.arrays.IntegerArray | pd.arrays.FloatingArray | pd.arrays.BooleanArray):
        return Plain(array.to_numpy(dtype=dtype.numpy_dtype, na_value=0), array.isna())
    return _numpy.read(np.asarray(array))
