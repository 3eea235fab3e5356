"""Picks, for each input, the amendments that are in force on its date."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import Any

from settlespec_conformance.engine import Engine
from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calendar import settlement_period
from settlespec_reference.runtime.errors import InputError

_DATE_FIELD = re.compile(r"(.*_)?(month|date|day)")
_MONTH = re.compile(r"\d{4}-\d\d")


def has_dates(engine: Engine) -> bool:
    return any(each.effective for each in engine.amendments)


def in_force(engine: Engine, days: list[date]) -> Engine:
    """An input with no date is under every amendment. One that spans an effective date is refused."""
    for each in engine.amendments:
        if each.effective and days and min(days) < each.effective <= max(days):
            raise InputError(
                "",
                f"runs from {min(days)} to {max(days)}, but {each.id} takes effect on {each.effective}; "
                "split the input there",
            )
    kept = [each for each in engine.amendments if not (each.effective and days and days[0] < each.effective)]
    return engine if len(kept) == len(engine.amendments) else engine.variant(kept, engine.readings)


def days_of(inputs: Any, shape: shapes.Shape) -> list[date]:
    """On the UK clock: the first date or time at the shallowest level that has any, from each of its rows."""
    level: list[tuple[Any, shapes.Shape]] = [(inputs, shape)]
    while level:
        records = [found for value, kind in level for found in _records(value, kind)]
        if days := [day for value, kind in records if (day := _own_day(value, kind))]:
            return days
        level = [(value.get(name), f.shape) for value, kind in records for name, f in kind.fields.items()]
    return []


def _records(value: Any, shape: shapes.Shape) -> Iterator[tuple[dict[str, Any], shapes.RecordShape]]:
    match shape, value:
        case shapes.OptionalShape(), _:
            yield from _records(value, shape.inner)
        case shapes.RecordShape(), dict():
            yield value, shape
        case shapes.ListShape(), list():
            for item in value:
                yield from _records(item, shape.item)


def _own_day(record: dict[str, Any], shape: shapes.RecordShape) -> date | None:
    for name, field in shape.fields.items():
        kind = field.shape.inner if isinstance(field.shape, shapes.OptionalShape) else field.shape
        if isinstance(text := record.get(name), str):
            with suppress(ValueError):  # The calculation reports a value that is badly written.
                if isinstance(kind, shapes.TimeShape):
                    return settlement_period(kind.read(text))[0]
                if isinstance(kind, shapes.TextShape) and _DATE_FIELD.fullmatch(name):
                    return date.fromisoformat(f"{text}-01" if _MONTH.fullmatch(text) else text)
    return None
