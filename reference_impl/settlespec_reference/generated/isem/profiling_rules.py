"""I-SEM imbalance settlement: profiling.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def holding_times(
    rules: Rules,
    *,
    leg: records.Leg,
    boundaries: Sequence[Instant],
    resubmissions: Sequence[Instant],
    rises: Sequence[Instant],
) -> Sequence[Instant]:
    """When pseudo instructions are created (isem.holding-times).

    Once an instruction is released, if no other has come. Then at each period boundary, each submission
    of offer data, and each rise of the FPN while the unit is held off. Those at one time count once.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-10.
    """
    events: Sequence[Instant] = [
        leg.released,
        *boundaries,
        *resubmissions,
        *(rises if leg.target == 0 else []),
    ]
    return sorted(
        fn.distinct([t for t in events if leg.released <= t and t < leg.superseded]),
        key=lambda t: t,
    )


def pseudo_code(
    rules: Rules,
    *,
    effective_time: Instant,
    leg: records.Leg,
    rises: Sequence[Instant],
    resubmissions: Sequence[Instant],
) -> str:
    """Code of a pseudo instruction (isem.pseudo-code).

    The first after a physical instruction is named for it, and a later one for its cause.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-10.
    """
    if effective_time > leg.released and leg.target == 0 and effective_time in rises:
        return "POFF"
    if effective_time > leg.released and effective_time in resubmissions:
        return "PCOD"
    if effective_time > leg.released:
        return "PISP"
    after: str = leg.instruction.code
    if after == "MXON":
        return "PMXN"
    if after == "MXOF":
        return "PMXF"
    if after == "SYNC":
        return "PSYN"
    if after == "DESY":
        return "PDES"
    if after == "PGEN":
        return "PPGE"
    return "PMWO"


def profiled_order(
    rules: Rules,
    *,
    code: str,
    issue_time: Instant,
    held: Profile,
    FPN: Profile,
    target: Number,
    stages: Sequence[records.RampRate],
    fpn_highest: Number,
    fpn_lowest: Number,
) -> records.Profiled:
    """An Instruction Profile (isem.profiled-order).

    The levels that the order accepts, and then the ramp back to the FPN.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic1.
    """
    levels: Profile = fn.overlay(
        [
            held,
            rules.closing_ramp(
                t0=fn.end(held),
                FPN=FPN,
                y0=target,
                stages=stages,
                fpn_highest=fpn_highest,
                fpn_lowest=fpn_lowest,
            ),
        ],
    )
    return records.Profiled(
        code=code,
        issue_time=issue_time,
        effective_time=fn.start(held),
        closes=fn.end(levels),
        levels=levels,
    )


def leg_orders(
    rules: Rules,
    *,
    leg: records.Leg,
    FPN: Profile,
    fpn_lowest: Number,
    fpn_highest: Number,
    stages: Sequence[records.RampRate],
    boundaries: Sequence[Instant],
    resubmissions: Sequence[Instant],
    rises: Sequence[Instant],
) -> Sequence[records.Profiled]:
    """The orders of one instruction (isem.leg-orders).

    The physical order ramps to the target and stays until released. Each pseudo order then holds the
    target until the next order. An instruction released as it takes effect displaces its pseudo one,
    and holds in its place.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-10, IS-14.
    """
    target: Number = leg.target
    x: records.Instruction = leg.instruction
    holding_times: Sequence[Instant] = rules.holding_times(
        leg=leg,
        boundaries=boundaries,
        resubmissions=resubmissions,
        rises=rises,
    )
    times: Sequence[Instant] = [*holding_times, leg.superseded]
    return [
        *[
            rules.profiled_order(
                code=x.code,
                issue_time=x.issue_time,
                held=held,
                FPN=FPN,
                target=target,
                stages=stages,
                fpn_highest=fpn_highest,
                fpn_lowest=fpn_lowest,
            )
            for held in [fn.overlay([leg.approach, fn.flat(target, leg.reached, leg.released)])]
            if not fn.empty(held)
        ],
        *[
            rules.profiled_order(
                code=(
                    x.code
                    if t == x.effective_time
                    else rules.pseudo_code(
                        effective_time=t,
                        leg=leg,
                        rises=rises,
                        resubmissions=resubmissions,
                    )
                ),
                issue_time=x.issue_time if t == x.effective_time else t,
                held=fn.flat(target, t, fn.item(times, n + 1)),
                FPN=FPN,
                target=target,
                stages=stages,
                fpn_highest=fpn_highest,
                fpn_lowest=fpn_lowest,
            )
            for n in range(len(holding_times))
            for t in [fn.item(times, n)]
        ],
    ]


def instructed_dispatch(
    rules: Rules,
    *,
    unit: str,
    registration: records.Unit,
    in_sequence: Sequence[records.Instruction],
    ramp_rates: Sequence[records.RampRate],
    resubmissions: Sequence[Instant],
    FPN: Profile,
    horizon_start: Instant,
    billing_end: Instant,
) -> records.Dispatch:
    """Dispatch of a generator or storage unit (isem.instructed-dispatch).

    Every order, and the one profile that obeys all the physical instructions. With none, the unit
    follows its FPN.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic3.
    Readings: IS-15.
    """
    standing: Sequence[records.Instruction] = rules.standing(in_sequence=in_sequence)
    opening: Sequence[records.Instruction] = rules.opening(
        registration=registration,
        standing=standing,
        horizon_start=horizon_start,
    )
    if len(opening) == 0:
        return records.Dispatch(profiled=[], actual=FPN)
    starting_level: Number = rules.starting_level(registration=registration, FPN=FPN, opening=opening)
    stages: Sequence[records.RampRate] = rules.stages(ramp_rates=ramp_rates, unit=unit)
    legs: Sequence[records.Leg] = rules.legs(
        opening=opening,
        starting_level=starting_level,
        billing_end=billing_end,
        registration=registration,
        stages=stages,
    )
    fpn_lowest: Number = fn.lowest_level(FPN)
    fpn_highest: Number = fn.highest_level(FPN)
    boundaries: Sequence[Instant] = [
        horizon_start + n * rules.period_length()
        for n in range(int(fn.round_down(fn.divide(billing_end - horizon_start, rules.period_length()), 1)))
    ]
    rises: Sequence[Instant] = [
        *[s.time_from for s in fn.spans_where(FPN > 0)],
        *rules.touches(power=fn.highest([FPN, 0])),
    ]
    return records.Dispatch(
        profiled=[
            order
            for leg in legs
            for order in rules.leg_orders(
                leg=leg,
                FPN=FPN,
                fpn_lowest=fpn_lowest,
                fpn_highest=fpn_highest,
                stages=stages,
                boundaries=boundaries,
                resubmissions=resubmissions,
                rises=rises,
            )
        ],
        actual=fn.overlay([FPN, *[leg.followed for leg in legs]]),
    )
