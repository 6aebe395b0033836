"""Warnings about the columns of a frame that no option names."""

import warnings
from collections.abc import Hashable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _columns, _native
from ._columns import NULL
from ._objects import as_text
from ._table import KEYS, Column, listed
from ._types import Frame


def warn(message: str, options: Mapping[str, Any], stacklevel: int) -> None:
    """Warns at the caller's `stacklevel`, or with `strict` among the options raises."""
    if options.get("strict"):
        raise ValueError(f"{message} (strict=True makes this warning an error)")
    warnings.warn(message, stacklevel=stacklevel + 1)


@dataclass(frozen=True)
class Ungrouped:
    """A column that seems to keep records apart: sequences, or days beside clock times."""

    label: Hashable
    column: Any
    first: str
    is_of_sequences: bool
    warning: str

    def varies(self, groups: list[Column]) -> bool:
        """Whether any two rows of one group differ in it."""
        codes = _columns.encoded(_columns.read(self.column)).codes
        if not groups:
            return bool((codes != codes[:1]).any())
        numbers, names = _native.groups(groups)
        of_group = np.empty(len(names), np.uint32)
        of_group[numbers] = codes
        return bool((of_group[numbers] != codes).any())


def _first(column: Any) -> str:
    """The text of the first value, or nothing if it cannot be had."""
    with suppress(TypeError, ValueError, IndexError):
        coded = _columns.encoded(_columns.read(getattr(column, "iloc", column)[:1]))
        if coded.codes[0] != NULL:
            return as_text(coded.labels[coded.codes[0]]).strip().encode(errors="replace").decode()
    return ""


def _first_start(frame: Frame, labels: list[Any], options: Mapping[str, Any]) -> str:
    """The first start as text, with a clock time for any time of day that has no date."""
    if options.get("date") is not None:
        return ""
    label = options.get("start") if options.get("point") is None else options["point"]
    first = _first(_columns.pick(frame, labels, label))
    return "0:00" if options.get("hhmm") or first.endswith("s") else first


def _candidates(frame: Frame, labels: list[Any], used: set[str], start: str) -> Iterator[Ungrouped]:
    for label in _columns.with_index(frame, labels):
        if not isinstance(label, str) or label.lower() in used or labels.count(label) > 1:
            continue
        column = _columns.pick(frame, labels, label)
        # Numbers tell nothing unless they are dates beside clock times, and to look takes time.
        is_mute = getattr(getattr(column, "dtype", None), "kind", "O") in "iuf" and ":" not in start
        first = "" if is_mute else _first(column)
        if found := _native.ungrouped(label, first, start):
            yield Ungrouped(label, column, first or _first(column), *found)


def ungrouped(frame: Frame, options: Mapping[str, Any]) -> list[Ungrouped]:
    """At most one column of sequences and one of days, where `options` name none of that kind."""
    if options.get("upper") is not None:
        return []
    frame, labels = _columns.as_frame(frame)
    groups = [str(label).lower() for label in listed(options.get("group"))]
    used = {str(options[key]).lower() for key in (*KEYS, "name") if options.get(key) is not None}
    unused = list(_candidates(frame, labels, used, _first_start(frame, labels, options)))
    kinds = [[x for x in unused if x.is_of_sequences == kind] for kind in (True, False)]
    return [xs[0] for xs in kinds if xs and not any(str(x.label).lower() in groups for x in xs)]
