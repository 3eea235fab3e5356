"""SEM market schedule and price: ramps.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def ramp_time(rules: Rules, *, steps: Sequence[records.RampStep], low: Number, high: Number) -> Number:
    """Time to cross the range (sem-msp.ramp-time).

    Each rate applies up to its breakpoint. The first rate with none, or the last given, applies above.

    Appendix N: Operation of the MSP Software, N.21A.
    Appendix N: Operation of the MSP Software, N.21B.
    Readings: MSP-10, MSP-16.
    """
    ordered: Sequence[records.RampStep] = sorted(steps, key=lambda step: step.number)
    fn.refuse(
        fn.InputError(
            "ramps",
            fn.item(ordered, i).unit
            + " has no "
            + fn.item(ordered, i).direction
            + " rate "
            + fn.format_number(i + 1),
        )
        for i in range(len(ordered))
        if not (fn.item(ordered, i).number == i + 1)
    )
    count: int = next((step.number for step in ordered if step.breakpoint is None), len(ordered))
    fn.refuse(
        fn.InputError(
            "ramps",
            "the " + b.direction + " breakpoints of " + b.unit + " must rise with their numbers",
        )
        for i in range(1, count)
        for a in [fn.item(ordered, i - 1)]
        for b in [fn.item(ordered, i)]
        if not (a.breakpoint is None or b.breakpoint is None or a.breakpoint < b.breakpoint)
    )
    edges: Sequence[Number] = [
        low,
        *[
            min(max(step.breakpoint, low), high)
            for step in ordered
            if step.number < count and step.breakpoint is not None
        ],
        high,
    ]
    return sum(
        fn.divide(fn.item(edges, i + 1) - fn.item(edges, i), fn.item(ordered, i).rate)
        for i in range(count)
    )


def dwell_time(rules: Rules, *, dwells: Sequence[records.Dwell], low: Number, high: Number) -> Number:
    """Time spent dwelling (sem-msp.dwell-time).

    Every Dwell Time whose trigger is in the range, its ends included.

    Appendix N: Operation of the MSP Software, N.21A.
    Appendix N: Operation of the MSP Software, N.21B.
    Readings: MSP-10.
    """
    return sum(row.time for row in dwells if low <= row.trigger and row.trigger <= high)


def unlimited_ramp(rules: Rules) -> Number:
    """Ramp rate of an Interconnector Unit (sem-msp.unlimited-ramp).

    So high that only the Interconnector's own ramp binds.

    Appendix N: Operation of the MSP Software, N.21A.
    Appendix N: Operation of the MSP Software, N.21B.
    """
    return fn.exact("99999.9")


def single_ramp(
    rules: Rules,
    *,
    submission: records.Submission,
    direction: str,
    availability: Sequence[Number],
    min_stable: Sequence[Number],
    TPD: Number,
) -> Number | None:
    """Single Ramp Rate (sem-msp.single-ramp).

    The output range over the time to cross it. Pumped storage counts from zero. With no rate or no
    range there is no limit.

    Appendix N: Operation of the MSP Software, N.21A.
    Appendix N: Operation of the MSP Software, N.21B.
    Readings: MSP-1, MSP-10, MSP-16.
    """
    u: records.Unit = submission.unit
    if u.kind == "interconnector":
        return rules.unlimited_ramp() * (TPD * 60)
    if u.kind == "demand-side":
        declared: Number | None = u.max_ramp_up if direction == "up" else u.max_ramp_down
        return None if declared is None else declared * (TPD * 60)
    steps: Sequence[records.RampStep] = [step for step in submission.ramps if step.direction == direction]
    high: Number = fn.greatest(availability)
    low: Number = 0 if u.kind == "pumped-storage" else fn.least(min_stable)
    if len(steps) == 0 or high <= low:
        return None
    ramp_time: Number = rules.ramp_time(steps=steps, low=low, high=high)
    return (
        fn.divide(high - low, ramp_time + rules.dwell_time(dwells=submission.dwells, low=low, high=high))
        * (TPD * 60)
    )


def start_limit(rules: Rules, *, MINGEN: Number, block_load: Number, ramp: Number) -> Number:
    """Limit on starting (sem-msp.limit-on-starting).

    The Block Load and half the rising ramp, but never less than the minimum.

    Appendix N: Operation of the MSP Software, N.23A.2.f.
    Readings: MSP-2.
    """
    return max(MINGEN, block_load + fn.divide(ramp, 2))


def stop_limit(rules: Rules, *, MINGEN: Number, ramp: Number) -> Number:
    """Limit before stopping (sem-msp.limit-on-stopping).

    The minimum and half the falling ramp.

    Appendix N: Operation of the MSP Software, N.23A.2.g.
    """
    return MINGEN + fn.divide(ramp, 2)
