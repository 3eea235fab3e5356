"""SEM market schedule and price: fleet.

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


def periods_of(rules: Rules, *, duration: Number | None, TPD: Number) -> int:
    """A time in whole periods (sem-msp.periods-of).

    Rounded up.

    Appendix N: Operation of the MSP Software, N.23A.2.b.
    Appendix N: Operation of the MSP Software, N.23A.2.c.
    Readings: MSP-20.
    """
    return 0 if duration is None else -int(fn.round_down(fn.divide(-duration, TPD), 1))


def is_free(rules: Rules, *, standing: records.Unit) -> bool:
    """Units with no dynamics (sem-msp.free-unit).

    On and off times never restrict an Interconnector Unit, or a unit under test.

    Appendix N: Operation of the MSP Software, N.23A.2.a.
    Appendix N: Operation of the MSP Software, N.23A.2.b.
    Appendix N: Operation of the MSP Software, N.23A.2.c.
    Appendix N: Operation of the MSP Software, N.4D.
    Readings: MSP-18.
    """
    return standing.kind == "interconnector" or standing.under_test


def start_kinds(rules: Rules, *, standing: records.Unit, TPD: Number) -> Sequence[records.StartKind]:
    """Hot, warm and cold starts (sem-msp.start-kinds).

    Warmth goes by time off. A Demand Side Unit's Shutdown Cost is its cost of starting.

    Appendix N: Operation of the MSP Software, N.4D.
    Appendix N: Operation of the MSP Software, N.23A.1.
    Readings: MSP-11.
    """
    is_free: bool = rules.is_free(standing=standing)
    if is_free:
        return [records.StartKind(after=0)]
    if standing.shutdown_cost is not None:
        return [records.StartKind(after=0, cost=standing.shutdown_cost)]
    if standing.start_cost_warm is None or standing.start_cost_cold is None:
        hot: records.StartKind = records.StartKind(
            after=0,
            cost=0 if standing.start_cost is None else standing.start_cost,
        )
        return [hot]
    hot = records.StartKind(after=0, cost=0 if standing.start_cost is None else standing.start_cost)
    return [
        hot,
        records.StartKind(
            after=rules.periods_of(duration=standing.hot_duration, TPD=TPD),
            cost=standing.start_cost_warm,
        ),
        records.StartKind(
            after=rules.periods_of(duration=standing.warm_duration, TPD=TPD),
            cost=standing.start_cost_cold,
        ),
    ]


def block_loads(
    rules: Rules,
    *,
    start_kinds: Sequence[records.StartKind],
    standing: records.Unit,
) -> Sequence[Number]:
    """Block Loads (sem-msp.block-loads).

    By warmth, if the flag is set. Pumped storage and Interconnector Units have none.

    Appendix N: Operation of the MSP Software, N.23A.2.f.
    Appendix N: Operation of the MSP Software, N.4D.
    """
    return [
        fn.item([standing.block_load, standing.block_load_warm, standing.block_load_cold], k)
        if standing.block_load_flag and standing.kind not in ["pumped-storage", "interconnector"]
        else 0
        for k in range(len(start_kinds))
    ]


def MNLC(rules: Rules, *, standing: records.Unit) -> Number:
    """No Load Cost (sem-msp.no-load-cost).

    Interconnector, pumped storage and demand side units have none.

    Appendix N: Operation of the MSP Software, N.4D.
    """
    return standing.no_load_cost if standing.kind == "generator" and not standing.under_test else 0


def slots(
    rules: Rules,
    *,
    submission: records.Submission,
    horizon: records.Horizon,
    tie_breaks: Sequence[records.TieBreak],
    tie_breaking_adder: Number,
) -> Sequence[records.Slot]:
    """Limits and costs in each period (sem-msp.slots).

    Pumped storage appears as its generation, from zero and at no cost. Its pumping is a variable of its
    own.

    Appendix N: Operation of the MSP Software, N.23A.2.e.
    Appendix N: Operation of the MSP Software, N.23A.2.f.
    Appendix N: Operation of the MSP Software, N.23A.2.g.
    Appendix N: Operation of the MSP Software, N.21G.
    Readings: MSP-16, MSP-18, MSP-21.
    """
    availability: Sequence[Number] = rules.availability(horizon=horizon, submission=submission)
    min_stable: Sequence[Number] = rules.min_stable(horizon=horizon, submission=submission)
    standing: records.Unit = submission.unit
    floors: Sequence[Number] = [0 if standing.kind == "pumped-storage" else each for each in min_stable]
    ceilings: Sequence[Number] = [
        rules.usable_availability(AA=fn.item(availability, h), MINGEN=fn.item(floors, h))
        for h in range(horizon.length)
    ]
    unpriced: bool = standing.kind == "pumped-storage" or standing.under_test
    priced_offers: Sequence[records.Offer] = rules.priced_offers(
        submission=submission,
        tie_breaks=tie_breaks,
        tie_breaking_adder=tie_breaking_adder,
    )
    TPCOUNT: int = horizon.TPCOUNT
    offered: Sequence[Sequence[records.Offer]] = [
        [records.Offer(unit=standing.unit, quantity=fn.item(ceilings, h), price=0)]
        if unpriced
        else rules.pairs(priced_offers=priced_offers, h=h, TPCOUNT=TPCOUNT)
        for h in range(horizon.length)
    ]
    fn.refuse(
        fn.InputError(
            "offers",
            standing.unit + " is available in period " + fn.format_number(h + 1) + ", but has no pair",
        )
        for h in range(horizon.length)
        if fn.item(ceilings, h) > 0 or fn.item(floors, h) < 0
        if not (len(fn.item(offered, h)) > 0)
    )
    TPD: Number = horizon.TPD
    up: Number | None = (
        None
        if standing.under_test
        else rules.single_ramp(
            submission=submission,
            direction="up",
            availability=availability,
            min_stable=min_stable,
            TPD=TPD,
        )
    )
    down: Number | None = (
        None
        if standing.under_test
        else rules.single_ramp(
            submission=submission,
            direction="down",
            availability=availability,
            min_stable=min_stable,
            TPD=TPD,
        )
    )
    start_kinds: Sequence[records.StartKind] = rules.start_kinds(standing=standing, TPD=TPD)
    block_loads: Sequence[Number] = rules.block_loads(start_kinds=start_kinds, standing=standing)
    MNLC: Number = rules.MNLC(standing=standing)
    return [
        records.Slot(
            h=h,
            dated=", from " + fn.format_instant(rules.start_of_period(horizon=horizon, h=h)),
            lowest=fn.item(floors, h),
            highest=fn.item(ceilings, h),
            must_run=standing.kind == "interconnector" or standing.under_test and fn.item(floors, h) > 0,
            ramp_up=up,
            ramp_down=down,
            start_limits=(
                []
                if up is None
                else [
                    rules.start_limit(MINGEN=fn.item(floors, h), block_load=block_load, ramp=up)
                    for block_load in block_loads
                ]
            ),
            stop_limit=(
                None
                if down is None
                else rules.stop_limit(MINGEN=fn.item(floors, max(h - 1, 0)), ramp=down)
            ),
            base_cost=MNLC + rules.BC(slices=whole, low=low, level=fn.item(floors, h)),
            bands=[
                records.Band(
                    width=min(fn.item(whole, i).width, top - fn.item(floors, h)),
                    price=fn.item(whole, i).price,
                )
                for i in range(len(whole))
                for top in [low + sum(fn.item(whole, j).width for j in range(i + 1))]
                if top > fn.item(floors, h)
            ],
        )
        for h in range(horizon.length)
        for low in [min(fn.item(floors, h), 0)]
        for whole in [rules.slices(pairs=fn.item(offered, h), low=low, high=fn.item(ceilings, h))]
    ]


def plant(
    rules: Rules,
    *,
    n: int,
    submission: records.Submission,
    horizon: records.Horizon,
    tie_breaks: Sequence[records.TieBreak],
    tie_breaking_adder: Number,
) -> records.Plant:
    """A price maker in the model (sem-msp.plant).

    Its times in whole periods, and its state from the preceding run. A maximum on time below the
    minimum is raised to it.

    Appendix N: Operation of the MSP Software, N.23A.2.a.
    Appendix N: Operation of the MSP Software, N.23A.2.b.
    Appendix N: Operation of the MSP Software, N.23A.2.c.
    Appendix N: Operation of the MSP Software, N.4C1.
    Appendix N: Operation of the MSP Software, N.41.
    Readings: MSP-20.
    """
    state: records.UnitState = fn.first(each for each in [submission.opening] if each is not None)
    standing: records.Unit = submission.unit
    if not (state.MSQ >= 0 or standing.kind in ["pumped-storage", "interconnector"]):
        raise fn.InputError(
            "opening_units",
            standing.unit + " can neither pump nor export, so its MSQ cannot be negative",
        )
    slots: Sequence[records.Slot] = rules.slots(
        submission=submission,
        horizon=horizon,
        tie_breaks=tie_breaks,
        tie_breaking_adder=tie_breaking_adder,
    )
    TPD: Number = horizon.TPD
    start_kinds: Sequence[records.StartKind] = rules.start_kinds(standing=standing, TPD=TPD)
    is_free: bool = rules.is_free(standing=standing)
    min_on: int = 1 if is_free else max(1, rules.periods_of(duration=standing.min_on_time, TPD=TPD))
    return records.Plant(
        n=n,
        name=standing.unit,
        periods=slots,
        starts=start_kinds,
        min_on=min_on,
        min_off=1 if is_free else max(1, rules.periods_of(duration=standing.min_off_time, TPD=TPD)),
        max_on=(
            None
            if is_free or standing.max_on_time is None
            else max(min_on, int(fn.round_down(fn.divide(standing.max_on_time, TPD), 1)))
        ),
        initially_on=state.committed or standing.kind == "interconnector",
        initial_periods=state.periods,
        initial_output=max(state.MSQ, 0) if standing.kind == "pumped-storage" else state.MSQ,
    )


def offered_fleet(
    rules: Rules,
    *,
    makers: Sequence[records.Submission],
    horizon: records.Horizon,
    tie_breaks: Sequence[records.TieBreak],
    tie_breaking_adder: Number,
) -> Sequence[records.Plant]:
    """The price makers as offered (sem-msp.offered-fleet).

    Each price maker in turn.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        rules.plant(
            n=n,
            submission=fn.item(makers, n),
            horizon=horizon,
            tie_breaks=tie_breaks,
            tie_breaking_adder=tie_breaking_adder,
        )
        for n in range(len(makers))
    ]


def pumping_limits(
    rules: Rules,
    *,
    makers: Sequence[records.Submission],
    horizon: records.Horizon,
) -> Sequence[Sequence[Number]]:
    """Limits on pumping (sem-msp.pumping-limits).

    The size of a Pumped Storage Unit's Minimum Output. Other units have no such limits.

    Appendix N: Operation of the MSP Software, N.9.
    Appendix N: Operation of the MSP Software, N.14A.
    """
    return [
        [-each for each in rules.min_stable(horizon=horizon, submission=submission)]
        if submission.unit.kind == "pumped-storage"
        else []
        for submission in makers
    ]
