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
        self._held: dict[tuple[str, int], list[R]] = {}
        taken: dict[tuple[object, ...], int] = {}
        for index, row in enumerate(rows):
            name = getattr(row, by) if by else ""
            for h in _half_hours(row, times, f"{table}[{index}]"):
                self._held.setdefault((name, h), []).append(row)
                if apart is None:
                    continue
                earlier = taken.setdefault((name, h, *(getattr(row, field) for field in apart)), index)
                if earlier != index:
                    what = " and ".join(f"{field} {getattr(row, field)}" for field in (by, *apart) if field)
                    raise InputError(
                        f"{table}[{index}]",
                        f"overlaps item {earlier} at {format_instant(times[h])}{what and ' for '}{what}; "
                        "a row holds from its time_from until its time_to",
                    )

    def at(self, name: str | None, h: int) -> Sequence[R]:
        return () if name is None else self._held.get((name, h), ())


def latest_ended(rows: Sequence[R], by: str, time: Instant) -> dict[str, Sequence[R]]:
    """For each name, the rows of the latest half hour before `time` to have any."""
    found: dict[str, tuple[Instant, list[R]]] = {}
    for row in rows:
        if row.time_from is None or row.time_from < time:
            end = time if row.time_to is None else min(row.time_to, time)
            latest, held = found.get(getattr(row, by), (end, []))
            if end >= latest:
                found[getattr(row, by)] = (end, [*held, row] if end == latest else [row])
    return {name: held for name, (_, held) in found.items()}


def _half_hours(row: Spanning, times: range, place: str) -> range:
    start, end = row.time_from, row.time_to
    if start is not None and end is not None and end <= start:
        raise InputError(f"{place}.time_to", f"{format_instant(end)} is not after time_from")
    for field, edge in (("time_from", start), ("time_to", end)):
        if edge is not None and edge % times.step:
            raise InputError(f"{place}.{field}", f"{format_instant(edge)} is not the start of a half hour")
    first = 0 if start is None else int(start - times.start) // times.step
    beyond = len(times) if end is None else int(end - times.start) // times.step
    return range(max(first, 0), min(beyond, len(times)))
