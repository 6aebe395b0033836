"""The arrays of pyarrow, whole or in chunks."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _native
from . import _numpy
from ._forms import NULL, Coded, Plain, by_runs, of_decimals

#: The rows that chunks need on average for a call on each to pay.
_CHUNK = 1024


def read(array: Any) -> Plain | Coded:
    import pyarrow as pa
    import pyarrow.compute as pc

    kind, types = array.type, pa.types
    if isinstance(array, pa.Array):
        array = pa.chunked_array([array])
    if types.is_run_end_encoded(kind):
        return read(pc.run_end_decode(array))
    if types.is_dictionary(kind):
        return _dictionary(array)
    if types.is_string(kind) or types.is_large_string(kind):
        return by_runs(array, _changes, pc.take, lambda text: _dictionary(text.dictionary_encode()))
    if getattr(kind, "extension_name", None) == "pandas.period":
        # Its numbers count periods of one length, and mean nothing beside another column.
        return _numpy.read(np.asarray(array.to_pandas(), dtype=object))
    if kind == pa.string_view():
        return read(array.cast(pa.large_string()))
    if types.is_decimal(kind):
        return of_decimals(_dictionary(array.cast(pa.large_string()).dictionary_encode()))
    if types.is_time(kind):
        ticks = array.cast(pa.int32() if kind.bit_width == 32 else pa.int64()).cast(pa.int64())
        return read(ticks.cast(pa.duration(kind.unit)))
    if types.is_date(kind):
        return Plain(array.to_numpy().astype("datetime64[D]", copy=False))
    if types.is_timestamp(kind):
        return Plain(array.to_numpy(), zone=kind.tz)
    if types.is_integer(kind) and array.null_count:
        # NumPy would get floats, which round large integers.
        return Plain(array.fill_null(0).to_numpy(), array.is_null().to_numpy())
    return _numpy.read(array.to_numpy())


def _changes(text: Any) -> NDArray[Any]:
    import pyarrow as pa
    import pyarrow.compute as pc

    if text.null_count or text.num_chunks > len(text) // _CHUNK:
        return np.asarray(pc.indices_nonzero(pc.not_equal(text[1:], text[:-1]).fill_null(True)))
    kind = np.int64 if pa.types.is_large_string(text.type) else np.int32
    found, first = [], 0
    for chunk in filter(len, text.chunks):
        _, offsets, data = chunk.buffers()
        offsets = np.frombuffer(offsets, kind, len(chunk) + 1, chunk.offset * kind().itemsize)
        data = np.frombuffer(data or b"", np.uint8)
        found.append(first + _native.run_ends(np.require(offsets, np.int64, "A"), data))
        first += len(chunk)
    return np.concatenate(found)[:-1]


def _dictionary(array: Any) -> Coded:
    import pyarrow as pa
    import pyarrow.compute as pc

    is_ordered = array.type.ordered
    if is_ordered and array.num_chunks > 1:
        # Dictionaries are unified in order of appearance, so the fullest must come first.
        fullest = max(array.chunks, key=lambda chunk: len(chunk.dictionary))
        places = (pc.index_in(chunk.dictionary, fullest.dictionary) for chunk in array.chunks)
        is_ordered = all(not x.null_count and (np.diff(x) > 0).all() for x in places) or None
        array = pa.chunked_array([fullest[:0], *array.chunks])
    chunks = array.unify_dictionaries().chunks
    indices = pa.chunked_array([chunk.indices for chunk in chunks], array.type.index_type)
    codes = indices.cast(pa.uint32()).fill_null(NULL).to_numpy()
    labels = chunks[0].dictionary.to_pylist() if chunks else []
    if array.type.value_type == pa.float32():
        labels = [x if x is None else np.float32(x) for x in labels]
    if None in labels:
        codes = np.where(codes == labels.index(None), NULL, codes)
    return Coded(codes, labels, is_ordered)
