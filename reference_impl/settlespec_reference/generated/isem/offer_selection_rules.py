"""I-SEM imbalance settlement: offer selection.

Generated from rules/isem. Do not edit.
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


def non_energy(rules: Rules, *, so_flagged: bool, niv_tagged: bool) -> bool:
    """Use for non-energy reasons (isem.non-energy).

    An SO flag or a NIV tag anywhere in the period marks the whole of it.

    I-SEM Training: Imbalance Settlement, day2.topic2.
    """
    return so_flagged or niv_tagged


def complex_for_pricing(
    rules: Rules,
    *,
    issue_time: Instant,
    effective_time: Instant,
    gate_lead: Number,
) -> bool:
    """Format by time of issue (isem.complex-by-timing).

    Complex if the instruction was issued before the gate closed on the period in which it takes effect.

    I-SEM Training: Imbalance Settlement, day2.topic2.
    Readings: IS-12.
    """
    return issue_time < fn.round_down(effective_time, rules.period_length()) - gate_lead


def complex_applies(
    rules: Rules,
    *,
    issue_time: Instant,
    effective_time: Instant,
    gate_lead: Number,
    non_energy: bool,
) -> bool:
    """Format in settlement (isem.complex-in-settlement).

    As in pricing, and Complex for every order of a non-energy period.

    I-SEM Training: Imbalance Settlement, day2.topic2.
    """
    complex_for_pricing: bool = rules.complex_for_pricing(
        issue_time=issue_time,
        effective_time=effective_time,
        gate_lead=gate_lead,
    )
    return non_energy or complex_for_pricing


def selected(
    rules: Rules,
    *,
    complex_applies: bool,
    in_force: Sequence[records.Submission],
    issue_time: Instant,
    unit: str,
    period_start: Instant,
) -> records.Submission:
    """The submission that prices an order (isem.selected-offer).

    Simple data where allowed, then the day's Complex data, then the default; the latest known when the
    order was issued.

    I-SEM Training: Imbalance Settlement, day2.topic2.
    Readings: IS-12.
    """
    usable: Sequence[records.Submission] = [
        s
        for wanted in ["default", "complex", *([] if complex_applies else ["simple"])]
        for s in in_force
        if s.format == wanted and s.known_from <= issue_time
    ]
    if not (len(usable) > 0):
        raise fn.InputError(
            "offers",
            "unit "
            + unit
            + " has no "
            + ("complex or default " if complex_applies else "")
            + "offer for the period starting "
            + fn.format_instant(period_start)
            + " that was submitted by "
            + fn.format_instant(issue_time),
        )
    return fn.last(usable)
