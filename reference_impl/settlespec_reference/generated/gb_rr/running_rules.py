"""GB Replacement Reserve Schedule: running.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.gb_rr import running as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def ramp_rates(
    rules: Rules,
    *,
    direction: int,
    run_up: records.RampRates,
    run_down: records.RampRates,
) -> records.RampRates:
    """Rates for the direction (gb-rr.ramp-rates).

    Run-up rates for a ramp up, and run-down rates for a ramp down.

    Replacement Reserve Schedule Methodology, A2.2A.
    Replacement Reserve Schedule Methodology, A2.2B.
    """
    if direction > 0:
        return run_up
    return run_down


def elbows_behind(rules: Rules, *, ramp_rates: records.RampRates, direction: int, y0: Number) -> int:
    """Elbows already passed (gb-rr.elbows-behind).

    Counts the elbows at or behind the start, which also picks the rate that applies there.

    Replacement Reserve Schedule Methodology, A2.2A.
    Replacement Reserve Schedule Methodology, A2.2B.
    Readings: RR-3.
    """
    return len([E for E in ramp_rates.elbows if direction * (E - y0) <= 0])


def EPT(rules: Rules, *, t_from: Instant, y_from: Number, E: Number, rate: Number) -> Instant:
    """Elbow Point Time (gb-rr.elbow-time).

    When a ramp reaches its next elbow.

    Replacement Reserve Schedule Methodology, A2.2A.
    Replacement Reserve Schedule Methodology, A2.2B.
    """
    return t_from + fn.divide(fn.magnitude(E - y_from), rate)


def Y(rules: Rules, *, t_from: Instant, y_from: Number, t1: Instant, direction: int, rate: Number) -> Number:
    """Level reached at the end time (gb-rr.level-reached).

    Carries on from the last elbow reached, at the rate beyond it.

    Replacement Reserve Schedule Methodology, A2.2A.
    Replacement Reserve Schedule Methodology, A2.2B.
    Readings: RR-3.
    """
    return y_from + direction * (t1 - t_from) * rate


def run(
    rules: Rules,
    *,
    t0: Instant,
    y0: Number,
    t1: Instant,
    direction: int,
    run_up: records.RampRates,
    run_down: records.RampRates,
) -> records.Run:
    """A ramp at the declared rates (gb-rr.run).

    Follows the declared rates from (t0, y0) until t1, through each elbow on the way.

    1. Take the rates for the direction, and skip the elbows already passed.
    2. Find when each further elbow is reached, and stop at the first that comes after t1.
    3. Find the level at t1 from the last point reached.

    Replacement Reserve Schedule Methodology, A2.2A.
    Replacement Reserve Schedule Methodology, A2.2B.
    Readings: RR-3.
    """
    return procedures.run(rules, t0=t0, y0=y0, t1=t1, direction=direction, run_up=run_up, run_down=run_down)


def run__invariants(
    rules: Rules,
    *,
    t0: Instant,
    y0: Number,
    t1: Instant,
    direction: int,
    run_up: records.RampRates,
    run_down: records.RampRates,
    run: records.Run,
) -> None:
    """What every result of gb-rr.run satisfies."""
    fn.refuse(
        fn.InvariantError("every elbow is reached after the start and no later than the end")
        for point in run.elbow_points
        if not (t0 < point.EPT and point.EPT <= t1)
    )
