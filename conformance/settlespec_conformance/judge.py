"""Compares an implementation's answer with the expected one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from settlespec_reference.runtime import exact_json, shapes
from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.functions import magnitude
from settlespec_reference.runtime.instants import format_instant
from settlespec_reference.runtime.numbers import Number, exact, format_number, round_nearest
from settlespec_reference.runtime.profile import Profile, paired
from settlespec_reference.runtime.profile_functions import uncovered

TOLERANCES = {
    "MWh": exact("0.001"),
    "MW": exact("0.001"),
    "min": exact("0.001"),
    "GBP": exact("0.01"),
    "EUR": exact("0.01"),
    "GBP/MWh": exact("0.01"),
    "EUR/MWh": exact("0.01"),
}
# For any other unit, and for the noise of a binary float on a grid point.
FINE_TOLERANCE = exact("0.000001")

_ABSENT = object()


@dataclass(frozen=True, slots=True)
class Mismatch:
    """`clause` is given where the fault is known to lie in one, as with a broken constraint."""

    path: str
    expected: str
    actual: str
    clause: str = ""


def compare(expected: dict[str, Any], actual: Any, outputs: shapes.RecordShape) -> list[Mismatch]:
    """Only the fields that `expected` holds are compared, and extra ones in `actual` are ignored."""
    return list(_compare(expected, actual, outputs, ""))


def tolerance(shape: shapes.NumberShape | shapes.ProfileShape) -> Number:
    if shape.tolerance is not None:
        return shape.tolerance
    whole = isinstance(shape, shapes.NumberShape) and shape.whole
    return 0 if whole else TOLERANCES.get(shape.unit, FINE_TOLERANCE)


def _shown(value: Any) -> str:
    text = "nothing" if value is _ABSENT else exact_json.dumps(value)
    return text if len(text) <= 200 else text[:200] + "…"


def _compare(expected: Any, actual: Any, shape: shapes.Shape, path: str) -> Iterator[Mismatch]:
    differs = Mismatch(path or "outputs", "", "")
    try:
        match shape:
            case shapes.OptionalShape() if expected is not None and actual is not None:
                yield from _compare(expected, actual, shape.inner, path)
                return
            case shapes.RecordShape() if isinstance(actual, dict):
                for name, value in expected.items():
                    inner = f"{path}.{name}" if path else name
                    yield from _compare(value, actual.get(name, _ABSENT), shape.fields[name].shape, inner)
                return
            case shapes.ListShape(item=shapes.RecordShape(key=key) as row) if key and isinstance(
                actual, list
            ):
                yield from _tables(expected, actual, row, path)
                return
            case shapes.ListShape() if isinstance(actual, list) and len(actual) == len(expected):
                for index, pair in enumerate(zip(expected, actual, strict=True)):
                    yield from _compare(*pair, shape.item, f"{path}[{index}]")
                return
            case shapes.ProfileShape() if isinstance(actual, list):
                yield from _profiles(shape.read(expected), shape.read(_segment_fields(actual)), shape, path)
                return
        if _scalars_agree(expected, actual, shape):
            return
    except InputError as error:
        yield replace(differs, expected="a well-formed value", actual=str(error))
        return
    yield replace(differs, expected=_shown(expected), actual=_shown(actual))


def _scalars_agree(expected: Any, actual: Any, shape: shapes.Shape) -> bool:
    match shape:
        case shapes.OptionalShape():
            return expected is actual
        case _ if actual is _ABSENT:
            return False
        case shapes.NumberShape():
            unbounded = shapes.NumberShape()  # A bid of +1e-15 is close enough to zero.
            return magnitude(unbounded.read(actual) - unbounded.read(expected)) <= tolerance(shape)
        case shapes.TimeShape():
            return magnitude(shape.read(actual) - shape.read(expected)) <= TOLERANCES["min"]
        case shapes.BooleanShape() | shapes.TextShape():
            return bool(shape.read(actual) == shape.read(expected))
    return False


def _tables(expected: list[Any], actual: list[Any], row: shapes.RecordShape, path: str) -> Iterator[Mismatch]:
    """Rows are matched by key, and a missing row is a row of zeros."""
    values = {name: field.shape for name, field in row.fields.items() if name not in row.key}
    zeros = {name: 0 for name, shape in values.items() if isinstance(shape, shapes.NumberShape)}
    wanted, given = _by_key(expected, row), _by_key(actual, row)
    for key in wanted | given:
        labelled = wanted.get(key) or given[key]
        label = f"{path}[{', '.join(f'{name} {labelled.get(name)}' for name in row.key)}]"
        if key not in wanted and len(zeros) < len(values):
            yield Mismatch(label, "no such row", _shown(given[key]))
        else:
            fields = {name: value for name, value in wanted.get(key, zeros).items() if name in values}
            yield from _compare(fields, given.get(key, zeros), row, label)


def _by_key(rows: list[Any], shape: shapes.RecordShape) -> dict[tuple[Any, ...], dict[str, Any]]:
    keys = shapes.RecordShape({name: shape.fields[name] for name in shape.key})
    found: dict[tuple[Any, ...], dict[str, Any]] = {}
    for index, row in enumerate(rows):
        try:
            key = tuple(keys.read(_only(row, keys)).values())
        except InputError as error:
            raise error.within(f"[{index}]") from None
        if key in found:
            raise InputError(f"[{index}]", f"repeats the {' and '.join(shape.key)} of an earlier row")
        found[key] = row
    return found


def _only(row: Any, shape: shapes.RecordShape) -> Any:
    return {name: row[name] for name in shape.fields if name in row} if isinstance(row, dict) else row


def _segment_fields(segments: list[Any]) -> list[Any]:
    return [_only(segment, shapes.SEGMENT) for segment in segments]


def _profiles(
    expected: Profile, actual: Profile, shape: shapes.ProfileShape, path: str
) -> Iterator[Mismatch]:
    """The first difference in cover, in level, and from the grid."""
    sliver = TOLERANCES["min"]
    for one, other, words in (
        (expected, actual, ("a level", "none")),
        (actual, expected, ("none", "a level")),
    ):
        gaps = [gap for s, e, _, _ in one.pieces for gap in uncovered(other, s, e).pieces]
        if gaps and sum(e - s for s, e, _, _ in gaps) > sliver:
            yield Mismatch(
                f"{path} from {format_instant(gaps[0][0])} to {format_instant(gaps[0][1])}", *words
            )

    allowed = tolerance(shape)
    wrong = [
        (s, e, (s, a0, b0) if magnitude(a0 - b0) > allowed else (e, a1, b1))
        for s, e, a0, a1, b0, b1 in paired(expected, actual)
        if max(magnitude(a0 - b0), magnitude(a1 - b1)) > allowed
    ]
    if sum(e - s for s, e, _ in wrong) > sliver:
        time, *levels = wrong[0][2]
        yield Mismatch(
            f"{path} at {format_instant(time)}", *(f"{format_number(y, 6)} {shape.unit}" for y in levels)
        )

    for time, level in (point for s, e, y0, y1 in actual.pieces for point in ((s, y0), (e, y1))):
        if _off_grid(time, shape.time_step) or _off_grid(level, shape.level_step):
            steps = [(shape.time_step, "min"), (shape.level_step, shape.unit)]
            grid = " and ".join(f"{format_number(step)} {unit}" for step, unit in steps if step)
            yield Mismatch(
                f"{path} at {format_instant(time)}",
                f"steps of {grid}",
                f"{format_number(level)} {shape.unit}",
            )
            return


def _off_grid(value: Number, step: Number | None) -> bool:
    return bool(step and magnitude(value - round_nearest(value, step)) > FINE_TOLERANCE)
