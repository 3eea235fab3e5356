"""Finds the rows of a table that hold in each half hour of a day."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Generic, Protocol, TypeVar

from ..runtime.errors import InputError
from ..runtime.instants import Instant, format_instant


class Spanning(Protocol):
    time_from: Instant | None
    time_to: Instant | None


R = TypeVar("R", bound=Spanning)


class RowsInForce(Generic[R]):
    """A table's rows, by the value of its field `by` and the half hour.

    Two rows for one half hour must differ in a field of `apart`. With `apart` of None they need not.
    """

    def __init__(
        self, table: str, rows: Sequence[R], times: range, by: str = "", apart: Sequence[str] | None = ()
    ) -> None:
        self._held: dict[tuple[str | None, int], list[R]] = {}
        claims = None if apart is None else _Claims(table, [by, *apart] if by else apart)
        for index, row in enumerate(rows):
            name = getattr(row, by) if by else ""
            for h in _half_hours(row, times, f"{table}[{index}]"):
                self._held.setdefault((name, h), []).append(row)
                if claims:
                    claims.add(index, row, times[h])

    def at(self, name: str | None, h: int) -> Sequence[R]:
        return self._held.get((name, h), ())


def latest_ended(
    table: str, rows: Sequence[R], times: range, by: str, apart: Sequence[str]
) -> dict[str, Sequence[R]]:
    """For each name, the last rows to end before the day. Two must differ in a field of `apart`."""
    ends: dict[str, Instant] = {}
    for row in rows:
        if row.time_to is not None and row.time_to <= times.start:
            ends[getattr(row, by)] = max(row.time_to, ends.get(getattr(row, by), row.time_to))
    found: dict[str, Sequence[R]] = {}
    claims = _Claims(table, [by, *apart])
    for index, row in enumerate(rows):
        name = getattr(row, by)
        if name in ends and row.time_to == ends[name]:
            claims.add(index, row, ends[name] - times.step)
            found[name] = [*found.get(name, ()), row]
    return found


class _Claims:
    """Refuses a second row that has the same `fields` in the same half hour."""

    def __init__(self, table: str, fields: Sequence[str]) -> None:
        self._table, self._fields = table, fields
        self._first: dict[tuple[object, ...], int] = {}

    def add(self, index: int, row: Spanning, time: Instant) -> None:
        earlier = self._first.setdefault((time, *(getattr(row, field) for field in self._fields)), index)
        if earlier != index:
            what = " and ".join(f"{field} {getattr(row, field)}" for field in self._fields)
            raise InputError(
                f"{self._table}[{index}]",
                f"overlaps item {earlier} at {format_instant(time)}{what and ' for '}{what}; "
                "a row holds from its time_from until its time_to",
            )


def _half_hours(row: Spanning, times: range, place: str) -> range:
    start, end = row.time_from, row.time_to
    if start is not None and end is not None and end <= start:
        raise InputError(f"{place}.time_to", f"{format_instant(end)} is not after time_from")
    for field, edge in (("time_from", start), ("time_to", end)):
        if edge is not None and edge % times.step:
            raise InputError(f"{place}.{field}", f"{format_instant(edge)} is not the start of a half hour")
    first = 0 if start is None else max(int(start - times.start) // times.step, 0)
    beyond = len(times) if end is None else min(int(end - times.start) // times.step, len(times))
    return range(first, beyond)
