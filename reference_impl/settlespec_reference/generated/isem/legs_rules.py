"""I-SEM imbalance settlement: legs.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.isem import legs as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def horizon_start(
    rules: Rules,
    *,
    registration: records.Unit,
    billing_start: Instant,
    in_sequence: Sequence[records.Instruction],
) -> Instant:
    """Where profiling starts (isem.horizon-start).

    At the Billing Period, or at the period of an earlier instruction. Wind profiles need no history.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    """
    if registration.kind == "wind":
        return billing_start
    return fn.least(
        [billing_start, *[fn.round_down(x.effective_time, rules.period_length()) for x in in_sequence]],
    )


def opening(
    rules: Rules,
    *,
    registration: records.Unit,
    standing: Sequence[records.Instruction],
    horizon_start: Instant,
) -> Sequence[records.Instruction]:
    """Instructions with the one already open (isem.opening-instructions).

    A last instructed level continues under a PISP, unless an instruction takes effect on that boundary.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic3.
    Readings: IS-10, IS-15.
    """
    if registration.initial_level is None or any(x.effective_time == horizon_start for x in standing):
        return standing
    return [
        records.Instruction(
            unit=registration.unit,
            code="PISP",
            issue_time=horizon_start,
            effective_time=horizon_start,
            level=registration.initial_level,
        ),
        *standing,
    ]


def starting_level(
    rules: Rules,
    *,
    registration: records.Unit,
    FPN: Profile,
    opening: Sequence[records.Instruction],
) -> Number:
    """Level before the first instruction (isem.starting-level).

    The last instructed level, or else the FPN.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic3.
    Readings: IS-15.
    """
    if registration.initial_level is not None:
        return registration.initial_level
    return fn.just_after(FPN, fn.first(opening).effective_time)


def leg(
    rules: Rules,
    *,
    instruction: records.Instruction,
    y0: Number,
    superseded: Instant,
    registration: records.Unit,
    stages: Sequence[records.RampRate],
) -> records.Leg:
    """One instruction, as followed (isem.leg).

    The unit ramps to the target and stays there until the next instruction. A trip is instant.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-14.
    """
    target: Number = rules.target(instruction=instruction, registration=registration)
    t0: Instant = instruction.effective_time
    approach: Profile = (
        fn.flat(target, t0, t0)
        if instruction.code == "TRIP"
        else rules.ramp(y0=y0, stages=stages, y1=target, t0=t0)
    )
    reached: Instant = t0 if fn.empty(approach) else fn.end(approach)
    released: Instant = rules.released(instruction=instruction, reached=reached, registration=registration)
    return records.Leg(
        instruction=instruction,
        target=target,
        approach=approach,
        reached=reached,
        released=released,
        superseded=superseded,
        followed=fn.overlay([fn.during(approach, t0, superseded), fn.flat(target, reached, superseded)]),
    )


def level_left(rules: Rules, *, leg: records.Leg) -> Number:
    """Level at the next instruction (isem.level-left).

    The target, or as far towards it as the unit has come.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    """
    return fn.just_before(leg.followed, leg.superseded)


def legs(
    rules: Rules,
    *,
    opening: Sequence[records.Instruction],
    starting_level: Number,
    billing_end: Instant,
    registration: records.Unit,
    stages: Sequence[records.RampRate],
) -> Sequence[records.Leg]:
    """Every instruction, as followed (isem.legs).

    Each instruction starts from the level at which the one before left the unit.

    1. Take the instructions in order, each until the next takes effect and the last until the Billing
    Period ends.
    2. Follow each from the level at which the one before left the unit.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    """
    return procedures.legs(
        rules,
        opening=opening,
        starting_level=starting_level,
        billing_end=billing_end,
        registration=registration,
        stages=stages,
    )
