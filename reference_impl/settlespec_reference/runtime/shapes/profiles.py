"""The shape of a profile, which is written as a list of segments."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..errors import InputError, UndefinedError
from ..instants import Instant, format_instant
from ..numbers import Number, to_decimal
from ..profile import Profile
from ..profile_functions import Segment, profile
from .containers import Field, ListShape, RecordShape
from .scalars import NumberShape, TimeShape


def _check_segment(*, time_from: Instant, time_to: Instant, **_levels: Number) -> None:
    if time_to < time_from:
        raise InputError("time_to", f"{format_instant(time_to)} is before time_from")


SEGMENT = RecordShape(
    {
        "time_from": Field(TimeShape()),
        "time_to": Field(TimeShape()),
        "level_from": Field(NumberShape("MW")),
        "level_to": Field(NumberShape("MW")),
    },
    Segment,
    check=_check_segment,
)
_SEGMENTS = ListShape(SEGMENT)


@dataclass(frozen=True, slots=True)
class ProfileShape:
    """`time_step` and `level_step` are the grid on which the points of an answer must lie."""

    unit: str = "MW"
    tolerance: Number | None = None
    time_step: Number | None = None
    level_step: Number | None = None

    def read(self, raw: Any) -> Profile:
        try:
            return profile(_SEGMENTS.read(raw))
        except UndefinedError as error:
            raise InputError("", str(error)) from None

    def write(self, value: Profile) -> list[Any]:
        return [
            {
                "time_from": format_instant(start),
                "time_to": format_instant(end),
                "level_from": to_decimal(first),
                "level_to": to_decimal(last),
            }
            for start, end, first, last in value.pieces
        ]
