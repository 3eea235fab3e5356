"""SEM market schedule and price: conflicts.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.sem_msp import conflicts as procedures

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def opening_reach(rules: Rules, *, plant: records.Plant) -> records.Range | None:
    """Output before the day (sem-msp.first-reach).

    None for a unit that is off.

    Appendix N: Operation of the MSP Software, N.41.
    Appendix N: Operation of the MSP Software, N.4C1.
    """
    return (
        records.Range(lowest=plant.initial_output, highest=plant.initial_output)
        if plant.initially_on
        else None
    )


def may_stop(rules: Rules, *, plant: records.Plant, h: int, reach: records.Range) -> bool:
    """Free to stop (sem-msp.may-stop).

    Its minimum on time is served, and it can be within its stop limit.

    Appendix N: Operation of the MSP Software, N.41.
    """
    t: records.Slot = fn.item(plant.periods, h)
    return (
        h + plant.initial_periods >= plant.min_on
        and (t.stop_limit is None or reach.lowest <= t.stop_limit)
    )


def must_stop(rules: Rules, *, plant: records.Plant, h: int) -> bool:
    """Bound to stop (sem-msp.must-stop).

    It is on outage, or has served its maximum on time.

    Appendix N: Operation of the MSP Software, N.41.
    """
    t: records.Slot = fn.item(plant.periods, h)
    return t.highest < t.lowest or plant.max_on is not None and h + plant.initial_periods >= plant.max_on


def whole_range(rules: Rules, *, plant: records.Plant, h: int) -> records.Range:
    """Limits in a period (sem-msp.whole-range).

    Where a unit can be once its ramp is disregarded.

    Appendix N: Operation of the MSP Software, N.41.
    """
    return records.Range(lowest=fn.item(plant.periods, h).lowest, highest=fn.item(plant.periods, h).highest)


def next_reach(rules: Rules, *, plant: records.Plant, h: int, reach: records.Range) -> records.Range | None:
    """Outputs within a ramp (sem-msp.next-reach).

    The part of its limits that it can ramp to. None if there is no such part.

    Appendix N: Operation of the MSP Software, N.41.
    """
    t: records.Slot = fn.item(plant.periods, h)
    lowest: Number = t.lowest if t.ramp_down is None else max(t.lowest, reach.lowest - t.ramp_down)
    highest: Number = t.highest if t.ramp_up is None else min(t.highest, reach.highest + t.ramp_up)
    return records.Range(lowest=lowest, highest=highest) if lowest <= highest else None


def unit_concessions(rules: Rules, *, plant: records.Plant) -> Sequence[records.Concession]:
    """Limits to disregard (sem-msp.unit-concessions).

    None, if the unit has any solution. Availability, the minimum and the maximum on time always stand.

    1. Follow the outputs that a running unit can reach, period by period.
    2. Once it may stop, it has a solution, so end.
    3. If it must stop and may not, let it, and end.
    4. If it cannot ramp to its limits, disregard that period's ramp, and go on.

    Appendix N: Operation of the MSP Software, N.41.
    Appendix N: Operation of the MSP Software, N.23A.5.
    Readings: MSP-22.
    """
    return procedures.unit_concessions(rules, plant=plant)


def concessions(
    rules: Rules,
    *,
    offered_fleet: Sequence[records.Plant],
) -> Sequence[Sequence[records.Concession]]:
    """Limits to disregard in the fleet (sem-msp.concessions).

    For each price maker.

    Appendix N: Operation of the MSP Software, N.41.
    """
    return [rules.unit_concessions(plant=plant) for plant in offered_fleet]


def fleet(
    rules: Rules,
    *,
    offered_fleet: Sequence[records.Plant],
    concessions: Sequence[Sequence[records.Concession]],
) -> Sequence[records.Plant]:
    """The price makers with conflicts resolved (sem-msp.fleet).

    Each as offered, less the limits that are disregarded.

    Appendix N: Operation of the MSP Software, N.41.
    Appendix N: Operation of the MSP Software, N.23A.5.
    Readings: MSP-22.
    """
    return [
        u
        if len(own) == 0
        else records.Plant(
            n=u.n,
            name=u.name,
            periods=[
                records.Slot(
                    h=t.h,
                    dated=t.dated,
                    lowest=t.lowest,
                    highest=t.highest,
                    must_run=t.must_run,
                    ramp_up=None if "ramp" in waived else t.ramp_up,
                    ramp_down=None if "ramp" in waived else t.ramp_down,
                    start_limits=t.start_limits,
                    stop_limit=None if "stop" in waived else t.stop_limit,
                    base_cost=t.base_cost,
                    bands=t.bands,
                )
                for t in u.periods
                for waived in [[c.limit for c in own if c.h == t.h]]
            ],
            starts=u.starts,
            stop_cost=u.stop_cost,
            min_on=u.min_on,
            min_off=u.min_off,
            max_on=u.max_on,
            initially_on=u.initially_on,
            initial_periods=u.initial_periods,
            initial_output=u.initial_output,
            released_at=next((c.h for c in own if c.limit == "stop"), None),
        )
        for u in offered_fleet
        for own in [fn.item(concessions, u.n)]
    ]
