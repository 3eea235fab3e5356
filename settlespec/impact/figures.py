"""Lays any calculation's results out as figures, each with its unit, period and charge."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.numbers import to_decimal

MONEY = ("GBP", "EUR")
TOTALLED = ("MWh", *MONEY)

_UNIT_FIELDS = ("unit", "bm_unit", "name", "id")
_PERIOD_FIELDS = ("period", "period_start", "month", "start", "time", "date", "day")


class Key(NamedTuple):
    """`charge` names the result, `measure` is its unit, and `item` is whatever else tells rows apart."""

    unit: str = ""
    period: str = ""
    item: str = ""
    charge: str = ""
    measure: str = ""


def adds_up(charge: str, measure: str) -> bool:
    """Energy and money do. A reservoir's level is in MWh too, but its sum over periods means nothing."""
    return measure in TOTALLED and not charge.endswith("level")


def figures(calculation: Calculation, results: dict[str, Any], where: Key) -> dict[Key, Decimal]:
    """Of the outputs, and of the details too if no output is energy or money."""
    found: dict[Key, Decimal] = {}
    met: Counter[Key] = Counter()
    records = [calculation.outputs]
    if calculation.details and not _is_totalled(calculation.outputs):
        records.append(calculation.details)
    stored = (
        calculation.judging.stored.fields if calculation.judging else {}
    )  # A solver's bound is no charge.
    for record in records:
        for name, field in record.fields.items():
            if name not in stored and (record is calculation.outputs or _is_totalled(field.shape)):
                place = where._replace(charge=name)
                for key, value in _figures(results[name], field.shape, place, _totals_in(record)):
                    met[key] += 1  # In nested tables two rows may share their labels, and both count.
                    found[key if met[key] == 1 else _with_item(key, f"repeat {met[key]}")] = value
    return found


def _is_totalled(shape: shapes.Shape) -> bool:
    match shape:
        case shapes.RecordShape():
            return any(_is_totalled(field.shape) for field in shape.fields.values())
        case shapes.ListShape():
            return _is_totalled(shape.item)
        case shapes.OptionalShape():
            return _is_totalled(shape.inner)
    return isinstance(shape, shapes.NumberShape) and shape.unit in TOTALLED


def _totals_in(record: shapes.RecordShape) -> frozenset[str]:
    return frozenset(name for name, f in record.fields.items() if isinstance(f.shape, shapes.NumberShape))


def _figures(
    value: Any, shape: shapes.Shape, key: Key, totals: frozenset[str]
) -> Iterator[tuple[Key, Decimal]]:
    match shape:
        case shapes.NumberShape():
            yield key._replace(measure=shape.unit), to_decimal(value)
        case shapes.OptionalShape() if value is not None:
            yield from _figures(value, shape.inner, key, totals)
        case shapes.ListShape(item=shapes.RecordShape() as row):
            for number, each in enumerate(value, start=1):
                yield from _row(each, row, key if row.key else _with_item(key, f"row {number}"), totals)
        case shapes.ListShape():
            for number, each in enumerate(value, start=1):
                numbered = f"{key.period} period {number}".strip()
                inner = (
                    _with_item(key, f"item {number}")
                    if "period " in key.period
                    else key._replace(period=numbered)
                )
                yield from _figures(each, shape.item, inner, totals)
        case shapes.RecordShape():
            yield from _row(value, shape, key, totals)


def _row(
    value: Any, shape: shapes.RecordShape, key: Key, totals: frozenset[str]
) -> Iterator[tuple[Key, Decimal]]:
    labels = {}
    for name, field in shape.fields.items():
        if name in shape.key or name in _UNIT_FIELDS or name in _PERIOD_FIELDS:
            labels[name] = str(field.shape.write(getattr(value, name)))
    unit = next((name for name in _UNIT_FIELDS if name in labels), None)
    period = next((name for name in _PERIOD_FIELDS if name in labels), None)
    for name, text in labels.items():
        if name == unit:
            key = key._replace(unit=text)
        elif name == period:
            key = key._replace(period=f"{key.period} period {text}".strip() if text.isdigit() else text)
        else:
            key = _with_item(key, f"{name} {text}")
    for name, field in shape.fields.items():
        # A column whose total is a result would count twice, so it is kept only if it tells more.
        if name not in labels and (name not in totals or unit or period):
            yield from _figures(
                getattr(value, name), field.shape, key._replace(charge=f"{key.charge}.{name}"), totals
            )


def _with_item(key: Key, item: str) -> Key:
    return key._replace(item=f"{key.item}, {item}" if key.item else item)
