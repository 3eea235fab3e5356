"""GB Replacement Reserve Schedule: timetable.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

if TYPE_CHECKING:
    from .rulebook import Rules


def quarter_hour(rules: Rules) -> int:
    """Length of an activation (gb-rr.quarter-hour).

    Each activation lasts a quarter of an hour.

    Replacement Reserve Schedule Methodology, 3.1.
    """
    return 15


def quarters(rules: Rules) -> int:
    """Quarter hours in the auction period (gb-rr.quarters).

    An auction covers one hour.

    Replacement Reserve Schedule Methodology, 3.1.
    """
    return 4


def lead_in(rules: Rules) -> int:
    """Start of the baseline (gb-rr.lead-in).

    The FPN and the baseline are needed from half an hour before the auction period.

    Replacement Reserve Schedule Methodology, 3.3.1.
    """
    return 30


def half_ramp(rules: Rules) -> int:
    """Reach of a standard ramp (gb-rr.half-ramp).

    A standard ramp lasts ten minutes, half on each side of its boundary.

    Replacement Reserve Schedule Methodology, 3.3.2.
    """
    return 5


def longest_initial_ramp(rules: Rules) -> int:
    """Longest initial ramp (gb-rr.longest-initial-ramp).

    The ramp to the first activation may last this long.

    Replacement Reserve Schedule Methodology, 3.3.3.
    """
    return 30


def hour_end(rules: Rules, *, hour: Instant) -> Instant:
    """End of the auction period (gb-rr.hour-end).

    The end of the last quarter hour.

    Replacement Reserve Schedule Methodology, 3.1.
    """
    return hour + rules.quarters() * rules.quarter_hour()


def boundaries(rules: Rules, *, hour: Instant) -> Sequence[Instant]:
    """Quarter-hour boundaries (gb-rr.boundaries).

    Both ends of the hour, and the three boundaries inside it.

    Replacement Reserve Schedule Methodology, 3.3.2.
    """
    return [hour + n * rules.quarter_hour() for n in range(rules.quarters() + 1)]


def first_boundary(rules: Rules, *, activations: Sequence[Number], boundaries: Sequence[Instant]) -> Instant:
    """Boundary of the initial ramp (gb-rr.first-boundary).

    Where the first quarter hour with a non-zero activation starts.

    Replacement Reserve Schedule Methodology, 3.3.3.
    """
    return fn.first(fn.item(boundaries, n) for n in range(rules.quarters()) if fn.item(activations, n) != 0)


def last_boundary(rules: Rules, *, activations: Sequence[Number], boundaries: Sequence[Instant]) -> Instant:
    """Boundary of the final ramp (gb-rr.last-boundary).

    Where the last quarter hour with a non-zero activation ends.

    Replacement Reserve Schedule Methodology, 3.3.4.
    """
    return fn.last(
        [fn.item(boundaries, n + 1) for n in range(rules.quarters()) if fn.item(activations, n) != 0],
    )
