"""GB Constraint Cost Target: availability.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def sources(rules: Rules) -> Sequence[str]:
    """Sources of availability (gb-cct.availability-sources).

    Six hours ahead, and then alternatives (i) and (ii).

    The Statement of the Constraint Cost Target Modelling Methodology, 3.20.
    """
    return ["six_hours_ahead", "gate_closure", "real_time"]


def preferred(rules: Rules, *, availability: Sequence[records.Availability]) -> records.Availability | None:
    """The best submission (gb-cct.preferred-availability).

    Of a unit's rows for one half hour, the one from the first source.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.20.
    """
    return next((a for source in rules.sources() for a in availability if a.source == source), None)


def is_sister(rules: Rules, *, generator: records.Unit, other_generator: records.Unit) -> bool:
    """Units of the same type and station (gb-cct.is-sister).

    They share a station, a kind and a fuel.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.20.
    """
    u: records.Unit = generator
    v: records.Unit = other_generator
    return (
        u.unit != v.unit
        and u.station is not None
        and v.station is not None
        and u.station == v.station
        and rules.fuel_type(generator=u) == rules.fuel_type(generator=v)
    )


def available(
    rules: Rules,
    *,
    unit: str,
    time: Instant,
    availability: Sequence[records.Availability],
    earlier_availability: Sequence[records.Availability],
    station_availability: Sequence[records.Availability],
) -> records.Available:
    """Availability (gb-cct.available).

    The unit's best submission, or else its last, or else the average of its sisters'. SEL is capped at
    MEL.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.20.
    Readings: CCT-15.
    """
    own: Sequence[records.Availability] = [
        a
        for a in [
            rules.preferred(availability=availability),
            rules.preferred(availability=earlier_availability),
        ]
        if a is not None
    ]
    used: Sequence[records.Availability] = [fn.first(own)] if len(own) > 0 else station_availability
    if not (len(used) > 0):
        raise fn.InputError(
            "availability",
            "has nothing for "
            + unit
            + " at "
            + fn.format_instant(time)
            + " or before, nor for another unit of its type and station",
        )
    MEL: Number = fn.divide(sum(a.MEL for a in used), len(used))
    return records.Available(
        MEL=MEL,
        SEL=min(fn.divide(sum(a.SEL for a in used), len(used)), MEL),
        MIL=fn.divide(sum(a.MIL for a in used), len(used)),
    )
