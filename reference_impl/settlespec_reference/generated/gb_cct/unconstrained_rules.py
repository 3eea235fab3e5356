"""GB Constraint Cost Target: unconstrained.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def wind_as_given(
    rules: Rules,
    *,
    infeeds: Sequence[records.UnitDay],
    withheld: Sequence[Sequence[models.Term]],
    committed: Sequence[records.UnitDay],
) -> Sequence[models.Row]:
    """Wind in the first run (gb-cct.wind-as-given).

    It does not respond to price, so it gives its ex-post output.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.2.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.7.
    Readings: CCT-14.
    """
    return [
        models.at_most(
            fn.item(fn.item(withheld, u.n - len(committed)), t.h),
            0,
            [u.generator.unit, " at ", fn.format_instant(t.time)],
        )
        for u in infeeds
        for t in u.periods
        if t.role == "wind"
    ]


def unconstrained_run(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    fleet: Sequence[records.Plant],
) -> models.Model[records.MarketSolution]:
    """The unconstrained run (gb-cct.unconstrained-run).

    Meets a day's demand at the least cost of generation, starts and stops, with no network.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 1.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.14.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.16.
    Readings: CCT-7, CCT-11.
    """
    output: Sequence[Sequence[models.Term]] = rules.output(fleet=fleet)
    on: Sequence[Sequence[models.Term]] = rules.on(fleet=fleet)
    started: Sequence[Sequence[models.Term]] = rules.started(fleet=fleet)
    stopped: Sequence[Sequence[models.Term]] = rules.stopped(fleet=fleet)
    started_as: Sequence[Sequence[Sequence[models.Term]]] = rules.started_as(fleet=fleet)
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    drawn_early: Sequence[models.Term] = rules.drawn_early(committed=committed, states=states)
    infeeds: Sequence[records.UnitDay] = rules.infeeds(day=day)
    withheld: Sequence[Sequence[models.Term]] = rules.withheld(infeeds=infeeds)
    pumps: Sequence[records.UnitDay] = rules.pumps(day=day)
    pump_load: Sequence[Sequence[models.Term]] = rules.pump_load(pumps=pumps)
    head: Sequence[Sequence[models.Term]] = rules.head(day=day)
    above_lowest: Sequence[models.Row] = rules.above_lowest(fleet=fleet, output=output, on=on)
    below_highest: Sequence[models.Row] = rules.below_highest(fleet=fleet, output=output, on=on)
    start_output: Sequence[Sequence[models.Term]] = rules.start_output(
        fleet=fleet,
        started_as=started_as,
        started=started,
    )
    within_start_limit: Sequence[models.Row] = rules.within_start_limit(
        fleet=fleet,
        output=output,
        on=on,
        started=started,
        start_output=start_output,
    )
    earlier_range: Sequence[Sequence[records.Range]] = rules.earlier_range(fleet=fleet)
    earlier_output: Sequence[Sequence[models.Term]] = rules.earlier_output(fleet=fleet, output=output)
    was_on: Sequence[Sequence[models.Term]] = rules.was_on(fleet=fleet, on=on)
    within_stop_limit: Sequence[models.Row] = rules.within_stop_limit(
        fleet=fleet,
        earlier_range=earlier_range,
        earlier_output=earlier_output,
        was_on=was_on,
        stopped=stopped,
    )
    within_ramp_up: Sequence[models.Row] = rules.within_ramp_up(
        fleet=fleet,
        earlier_range=earlier_range,
        output=output,
        earlier_output=earlier_output,
        on=on,
        started=started,
        start_output=start_output,
        stopped=stopped,
    )
    within_ramp_down: Sequence[models.Row] = rules.within_ramp_down(
        fleet=fleet,
        earlier_range=earlier_range,
        earlier_output=earlier_output,
        output=output,
        on=on,
        started=started,
        stopped=stopped,
    )
    switching: Sequence[models.Row] = rules.switching(
        fleet=fleet,
        on=on,
        was_on=was_on,
        started=started,
        stopped=stopped,
    )
    kept_on: Sequence[models.Row] = rules.kept_on(fleet=fleet, on=on)
    stays_on: Sequence[models.Row] = rules.stays_on(fleet=fleet, on=on, started=started)
    stays_off: Sequence[models.Row] = rules.stays_off(fleet=fleet, on=on, stopped=stopped)
    one_kind: Sequence[models.Row] = rules.one_kind(fleet=fleet, started_as=started_as, started=started)
    within_water: Sequence[models.Row] = rules.within_water(
        committed=committed,
        states=states,
        output=output,
        drawn_early=drawn_early,
    )
    one_mode: Sequence[models.Row] = rules.one_mode(pumps=pumps, pump_load=pump_load, on=on)
    closed_storage: Sequence[models.Row] = rules.closed_storage(
        day=day,
        head=head,
        pumps=pumps,
        pump_load=pump_load,
        output=output,
    )
    wind_as_given: Sequence[models.Row] = rules.wind_as_given(
        infeeds=infeeds,
        withheld=withheld,
        committed=committed,
    )
    net_output: Sequence[Sequence[models.Term]] = rules.net_output(
        committed=committed,
        output=output,
        pumps=pumps,
        pump_load=pump_load,
        infeeds=infeeds,
        withheld=withheld,
    )
    supply_meets_demand: Sequence[models.Row] = rules.supply_meets_demand(day=day, net_output=net_output)
    switching_cost: models.Term = rules.switching_cost(fleet=fleet, stopped=stopped, started_as=started_as)
    drawing_cost: models.Term = rules.drawing_cost(drawn_early=drawn_early)
    return models.Model(
        records.MarketSolution,
        variables={
            "output": output,
            "on": on,
            "started": started,
            "stopped": stopped,
            "started_as": started_as,
            "drawn_early": drawn_early,
            "withheld": withheld,
            "pump_load": pump_load,
            "head": head,
        },
        included={
            "above_lowest": above_lowest,
            "below_highest": below_highest,
            "within_start_limit": within_start_limit,
            "within_stop_limit": within_stop_limit,
            "within_ramp_up": within_ramp_up,
            "within_ramp_down": within_ramp_down,
            "switching": switching,
            "kept_on": kept_on,
            "stays_on": stays_on,
            "stays_off": stays_off,
            "one_kind": one_kind,
            "within_water": within_water,
            "one_mode": one_mode,
            "closed_storage": closed_storage,
            "wind_as_given": wind_as_given,
        },
        own={"supply_meets_demand": supply_meets_demand},
        implied={},
        objective=(
            fn.divide(rules.period_length(), 60)
            * models.total(t.SRMC * fn.item(fn.item(output, u.n), t.h) for u in committed for t in u.periods)
            + switching_cost
            + drawing_cost
        ),
    )


def raw_dispatch(
    rules: Rules,
    *,
    day: records.Day,
    solved_output: Sequence[Sequence[Number]],
    solved_pumping: Sequence[Sequence[Number]],
    solved_withheld: Sequence[Sequence[Number]],
) -> records.Dispatch:
    """Levels from a solution (gb-cct.raw-dispatch).

    Every unit's output and pump load.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.17.
    """
    infeeds: Sequence[records.UnitDay] = rules.infeeds(day=day)
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    return records.Dispatch(
        output=[
            *solved_output,
            *[
                [
                    t.available.MEL - fn.item(fn.item(solved_withheld, u.n - len(committed)), t.h)
                    for t in u.periods
                ]
                for u in infeeds
            ],
        ],
        pump_load=[
            *solved_pumping,
            *[[0 for t in u.periods] for u in day.units if u.n >= len(solved_pumping)],
        ],
    )


def is_operating(rules: Rules, *, level: Number) -> bool:
    """Operating (gb-cct.is-operating).

    A committed unit is at zero or at its least running level, so noise cannot switch it.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.24.
    Readings: CCT-15, CCT-20.
    """
    return level > fn.divide(rules.least_running_level(), 2)


def dispatch(rules: Rules, *, day: records.Day, raw_dispatch: records.Dispatch) -> records.Dispatch:
    """Levels within their limits (gb-cct.dispatch).

    Removes the noise by which a level may lie just outside its limits.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.16.
    """
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    levels: Sequence[Sequence[Number]] = [
        [
            min(max(y, t.available.SEL), t.available.MEL)
            if u.n >= len(committed)
            else (
                min(max(y, t.available.SEL, rules.least_running_level()), t.available.MEL)
                if rules.is_operating(level=y)
                else 0
            )
            for t in u.periods
            for y in [fn.item(fn.item(raw_dispatch.output, u.n), t.h)]
        ]
        for u in day.units
    ]
    pumps: Sequence[records.UnitDay] = rules.pumps(day=day)
    return records.Dispatch(
        output=levels,
        pump_load=[
            [
                min(max(fn.item(fn.item(raw_dispatch.pump_load, u.n), t.h), 0), -t.available.MIL)
                if u.n < len(pumps) and fn.item(fn.item(levels, u.n), t.h) == 0
                else 0
                for t in u.periods
            ]
            for u in day.units
        ],
    )


def unconstrained(
    rules: Rules,
    *,
    day: records.Day,
    dispatch: records.Dispatch,
) -> Sequence[records.Unconstrained]:
    """Outputs of the unconstrained run (gb-cct.table-5).

    The six quantities of Table 5, for each unit and half hour.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.23.
    """
    return [
        records.Unconstrained(
            time=t.time,
            unit=u.generator.unit,
            FPN=y,
            MEL=t.available.MEL,
            FPN_to_SEL=min(0, t.available.SEL - y),
            SRMC=t.SRMC,
            pump_load=fn.item(fn.item(dispatch.pump_load, u.n), t.h),
            IsOperating=y > 0,
        )
        for u in day.units
        for t in u.periods
        for y in [fn.item(fn.item(dispatch.output, u.n), t.h)]
    ]
