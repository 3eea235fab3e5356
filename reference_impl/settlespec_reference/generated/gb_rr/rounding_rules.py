"""GB Replacement Reserve Schedule: rounding.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

if TYPE_CHECKING:
    from .rulebook import Rules


def time_step(rules: Rules) -> int:
    """Resolution of times (gb-rr.time-step).

    A schedule's times are whole minutes, and candidates are a minute apart.

    Replacement Reserve Schedule Methodology, A2.rounding.
    Replacement Reserve Schedule Methodology, 3.1.
    """
    return 1


def level_step(rules: Rules) -> Number:
    """Resolution of levels (gb-rr.level-step).

    A schedule's levels are tenths of a MW.

    Replacement Reserve Schedule Methodology, A2.rounding.
    Replacement Reserve Schedule Methodology, 3.1.
    """
    return fn.exact("0.1")


def rounded(rules: Rules, *, unrounded: Profile) -> Profile:
    """Rounding (gb-rr.rounded).

    Times go down to the minute and levels to the nearest tenth. A segment within one minute becomes a
    step.

    Replacement Reserve Schedule Methodology, A2.rounding.
    Readings: RR-4.
    """
    return fn.profile(
        [
            fn.Segment(
                time_from=fn.round_down(s.time_from, rules.time_step()),
                time_to=fn.round_down(s.time_to, rules.time_step()),
                level_from=fn.round_nearest(s.level_from, rules.level_step()),
                level_to=fn.round_nearest(s.level_to, rules.level_step()),
            )
            for s in fn.segments(unrounded)
        ],
    )
