"""GB Replacement Reserve Schedule: schedule.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def calculate_schedule(
    rules: Rules,
    *,
    hour: Instant,
    gate_closure: Instant,
    activations: Sequence[Number],
    run_up: records.RampRates,
    run_down: records.RampRates,
    fpn: Profile,
    acceptances: Sequence[records.Acceptance],
    rr_instructions: Sequence[records.Acceptance],
) -> dict[str, Any]:
    """RR Schedule (gb-rr.schedule).

    One BM Unit's RR Schedule for one auction hour.

    Replacement Reserve Schedule Methodology, 3.1.
    Replacement Reserve Schedule Methodology, 3.3.
    """
    if not (fn.round_down(hour, rules.quarters() * rules.quarter_hour()) == hour):
        raise fn.InputError("hour", fn.format_instant(hour) + " is not the start of an hour")
    if not (gate_closure < hour):
        raise fn.InputError("gate_closure", "must be before the hour, " + fn.format_instant(hour))
    if not (len(activations) == rules.quarters()):
        raise fn.InputError(
            "activations",
            "needs "
            + fn.format_number(rules.quarters())
            + " values, one for each quarter hour, not "
            + fn.format_number(len(activations)),
        )
    fn.refuse(
        fn.InputError(
            "run_up.elbows",
            "are out of order; they must rise, but "
            + fn.format_number(fn.item(run_up.elbows, n))
            + " follows "
            + fn.format_number(fn.item(run_up.elbows, n - 1)),
        )
        for n in range(1, len(run_up.elbows))
        if not (fn.item(run_up.elbows, n - 1) < fn.item(run_up.elbows, n))
    )
    fn.refuse(
        fn.InputError(
            "run_down.elbows",
            "are out of order; they must fall, but "
            + fn.format_number(fn.item(run_down.elbows, n))
            + " follows "
            + fn.format_number(fn.item(run_down.elbows, n - 1)),
        )
        for n in range(1, len(run_down.elbows))
        if not (fn.item(run_down.elbows, n - 1) > fn.item(run_down.elbows, n))
    )
    hour_end: Instant = rules.hour_end(hour=hour)
    gaps: Sequence[fn.Segment] = fn.segments(fn.uncovered(fpn, hour - rules.lead_in(), hour_end))
    if not (len(gaps) == 0):
        raise fn.InputError(
            "fpn",
            "has a gap from "
            + fn.format_instant(fn.first(gaps).time_from)
            + " to "
            + fn.format_instant(fn.first(gaps).time_to)
            + "; it must cover "
            + fn.format_instant(hour - rules.lead_in())
            + " to "
            + fn.format_instant(hour_end),
        )
    fn.refuse(
        fn.InputError(
            "rr_instructions[" + fn.format_number(n) + "].levels",
            "is empty, so the instruction has no final level",
        )
        for n in range(len(rr_instructions))
        if not (not fn.empty(fn.item(rr_instructions, n).levels))
    )
    level_after_hour: Number = rules.level_after_hour(
        rr_instructions=rr_instructions,
        fpn=fpn,
        hour_end=hour_end,
    )
    baseline: Profile = rules.baseline(
        fpn=fpn,
        acceptances=acceptances,
        gate_closure=gate_closure,
        hour=hour,
        hour_end=hour_end,
        level_after_hour=level_after_hour,
    )
    boundaries: Sequence[Instant] = rules.boundaries(hour=hour)
    RRA: Profile = rules.RRA(activations=activations, boundaries=boundaries)
    P: Profile = rules.P(baseline=baseline, fpn=fpn, RRA=RRA)
    ramps: Sequence[records.Ramp] = rules.ramps(
        P=P,
        hour=hour,
        activations=activations,
        run_up=run_up,
        run_down=run_down,
    )
    schedule: Profile = rules.schedule(ramps=ramps, P=P, hour=hour)
    scheduled_energy: Sequence[records.Energy] = rules.scheduled_energy(
        baseline=baseline,
        boundaries=boundaries,
        schedule=schedule,
    )
    return {"schedule": schedule, "baseline": baseline, "ramps": ramps, "scheduled_energy": scheduled_energy}


def calculate_schedule__invariants(
    rules: Rules,
    *,
    hour: Instant,
    gate_closure: Instant,
    activations: Sequence[Number],
    run_up: records.RampRates,
    run_down: records.RampRates,
    fpn: Profile,
    acceptances: Sequence[records.Acceptance],
    rr_instructions: Sequence[records.Acceptance],
    schedule: Profile,
    baseline: Profile,
    ramps: Sequence[records.Ramp],
    scheduled_energy: Sequence[records.Energy],
) -> None:
    """What every result of gb-rr.schedule satisfies."""
    if not (
        fn.empty(schedule)
        or (
            fn.empty(fn.uncovered(schedule, fn.start(schedule), fn.end(schedule)))
            and fn.start(schedule) >= hour + rules.half_ramp() - rules.longest_initial_ramp()
        )
    ):
        raise fn.InvariantError(
            "the schedule has no gap, and starts no earlier than the longest initial ramp",
        )
    boundaries: Sequence[Instant] = rules.boundaries(hour=hour)
    fn.refuse(
        fn.InvariantError(
            "an activation is delivered in full through its central five minutes, to within rounding, unless rounding moves an FPN point that is not on a minute",
        )
        for n in range(rules.quarters())
        if fn.item(activations, n) != 0
        if all(fn.round_down(s.time_from, rules.time_step()) == s.time_from for s in fn.segments(fpn))
        for required in [
            fn.during(
                fpn + fn.item(activations, n),
                fn.item(boundaries, n) + rules.half_ramp(),
                fn.item(boundaries, n + 1) - rules.half_ramp(),
            ),
        ]
        if not (
            fn.empty(fn.uncovered(schedule, fn.start(required), fn.end(required)))
            and fn.always(fn.magnitude(schedule - required) <= fn.divide(rules.level_step(), 2))
        )
    )
    fn.refuse(
        fn.InvariantError(
            "a ramp that starts before the hour starts on the baseline; inside it, Appendix 2 uses the FPN instead",
        )
        for r in ramps
        for t0 in [fn.start(r.unrounded)]
        if fn.start(baseline) < t0 and t0 < hour
        if fn.just_after(r.unrounded, t0) not in [fn.just_after(baseline, t0), fn.just_before(baseline, t0)]
    )
    hour_end: Instant = rules.hour_end(hour=hour)
    level_after_hour: Number = rules.level_after_hour(
        rr_instructions=rr_instructions,
        fpn=fpn,
        hour_end=hour_end,
    )
    fn.refuse(
        fn.InvariantError(
            "a ramp that ends after the hour ends on the constant baseline; one that ends sooner may be cut short by a jump",
        )
        for r in ramps
        if fn.end(r.unrounded) > hour_end
        if not (fn.just_before(r.unrounded, fn.end(r.unrounded)) == level_after_hour)
    )
    fn.refuse(
        fn.InvariantError("a short ramp lasts ten minutes at most, and is symmetric to within a minute")
        for r in ramps
        if r.step == 2
        if not (
            r.t - fn.start(r.levels) <= rules.half_ramp()
            and (
                0 <= r.t - fn.start(r.levels) - (fn.end(r.levels) - r.t)
                and r.t - fn.start(r.levels) - (fn.end(r.levels) - r.t) <= rules.time_step()
            )
        )
    )
    fn.refuse(
        fn.InvariantError("no ramp but a straight one is faster than the declared rates, until it is rounded")
        for r in ramps
        if r.step != 5
        for s in fn.segments(r.unrounded)
        for direction in [rules.direction(y1=s.level_to, y0=s.level_from)]
        for ramp_rates in [rules.ramp_rates(direction=direction, run_up=run_up, run_down=run_down)]
        if not (
            fn.magnitude(s.level_to - s.level_from)
            <= (
                (s.time_to - s.time_from)
                * fn.item(
                    ramp_rates.rates,
                    rules.elbows_behind(ramp_rates=ramp_rates, direction=direction, y0=s.level_from),
                )
            )
        )
    )
    fn.refuse(
        fn.InvariantError(
            "an initial ramp that is not short ends five minutes into its quarter hour, and lasts 30 minutes at most",
        )
        for r in ramps
        if r.step != 2 and r.t == rules.first_boundary(activations=activations, boundaries=boundaries)
        if not (
            fn.end(r.levels) == r.t + rules.half_ramp()
            and fn.end(r.levels) - fn.start(r.levels) <= rules.longest_initial_ramp()
        )
    )
    fn.refuse(
        fn.InvariantError(
            "a final ramp that is not short starts five minutes before its boundary, and is never straight",
        )
        for r in ramps
        if r.step != 2 and r.t == rules.last_boundary(activations=activations, boundaries=boundaries)
        if not (r.step == 4 and fn.start(r.levels) == r.t - rules.half_ramp())
    )
    fn.refuse(
        fn.InvariantError("any other ramp that is not short is one straight line of ten minutes")
        for r in ramps
        if (
            r.step != 2
            and (
                r.t
                not in [
                    rules.first_boundary(activations=activations, boundaries=boundaries),
                    rules.last_boundary(activations=activations, boundaries=boundaries),
                ]
            )
        )
        if not (
            len(fn.segments(r.levels)) == 1
            and fn.start(r.levels) == r.t - rules.half_ramp()
            and fn.end(r.levels) == r.t + rules.half_ramp()
        )
    )
