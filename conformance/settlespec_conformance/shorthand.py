"""Expands the short forms that cases are written in to the plain JSON of the protocol."""

from __future__ import annotations

import re
from datetime import date
from typing import Any

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.numbers import divide, exact, to_decimal

_CLOCK = re.compile(r"(\d\d:\d\d)(:\d\d(?:\.\d+)?)?")
_FRACTION = re.compile(r"(-?\d+(?:\.\d+)?)/([1-9]\d*)")
_AS_WRITTEN = 400  # Places enough to leave any decimal unrounded.


def expand(written: Any, shape: shapes.Shape, day: date) -> Any:
    """What does not fit the shape is left as it is, since a case may be invalid on purpose."""
    match shape, written:
        case shapes.OptionalShape(), _:
            return expand(written, shape.inner, day)
        case shapes.ProfileShape(), list():
            return [expand(_segment(each), shapes.SEGMENT, day) for each in written]
        case shapes.ListShape(), list():
            return [expand(each, shape.item, day) for each in written]
        case shapes.RecordShape(), dict():
            fields = shape.fields
            return {k: expand(v, fields[k].shape, day) if k in fields else v for k, v in written.items()}
        case shapes.TimeShape(), str() if clock := _CLOCK.fullmatch(written):
            return f"{day}T{clock[1]}{clock[2] or ':00'}Z"
        case shapes.BooleanShape(), "true" | "false":
            return written == "true"
        case shapes.NumberShape(), str():
            return _number(written)
    return written


def _segment(written: Any) -> Any:
    if isinstance(written, list) and len(written) == len(shapes.SEGMENT.fields):
        return dict(zip(shapes.SEGMENT.fields, written, strict=True))
    return written


def _number(text: str) -> Any:
    try:
        if fraction := _FRACTION.fullmatch(text):
            return to_decimal(divide(exact(fraction[1]), exact(fraction[2])))
        value = exact(text)
    except ValueError:
        return text
    return value if isinstance(value, int) else to_decimal(value, _AS_WRITTEN)
