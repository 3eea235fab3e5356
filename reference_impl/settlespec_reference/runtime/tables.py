"""Sorts a table's rows into groups in one pass, where a filter for each group would take many."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from itertools import pairwise
from typing import TypeVar

from .errors import UndefinedError
from .instants import Instant

T = TypeVar("T")


def grouped(rows: Sequence[T], keys: Sequence[Hashable], wanted: Iterable[Hashable]) -> list[list[T]]:
    _one_each(rows, keys)
    groups = defaultdict(list)
    for row, key in zip(rows, keys, strict=True):
        groups[key].append(row)
    return [groups[key] for key in wanted]


def overlapping(
    rows: Sequence[T], starts: Sequence[Instant], ends: Sequence[Instant], edges: Sequence[Instant]
) -> list[list[T]]:
    _one_each(rows, starts)
    _one_each(rows, ends)
    if any(later <= earlier for earlier, later in pairwise(edges)):
        raise UndefinedError("the edges of the spans must rise")
    groups: list[list[T]] = [[] for _ in edges[1:]]
    for row, start, end in zip(rows, starts, ends, strict=True):
        after_start = bisect_right(edges, start)
        for group in groups[max(after_start - 1, 0) : max(bisect_left(edges, end), after_start)]:
            group.append(row)
    return groups


def _one_each(rows: Sequence[object], values: Sequence[object]) -> None:
    if len(rows) != len(values):
        raise UndefinedError(f"{len(rows)} rows cannot be paired with {len(values)} values")
