"""GB Constraint Cost Target: dynamics.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def least_running_level(rules: Rules) -> Number:
    """Least output of an operating unit (gb-cct.least-running-level).

    A unit is operating when it generates, so one with no SEL cannot be on at zero.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.24.
    Readings: CCT-15.
    """
    return fn.exact("0.01")


def is_committed(rules: Rules, *, generator: records.Unit) -> bool:
    """Committed units (gb-cct.is-committed).

    Thermal and hydro units have dynamics. The rest follow their inputs.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.12.
    """
    return generator.kind in ["thermal", "run_of_river", "pumped_storage"]


def committed(rules: Rules, *, day: records.Day) -> Sequence[records.UnitDay]:
    """The day's committed units (gb-cct.committed).

    They come first among the units.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    """
    return [u for u in day.units if rules.is_committed(generator=u.generator)]


def first_run_floor(rules: Rules, *, generator: records.Unit, unit_period: records.UnitPeriod) -> Number:
    """Least output in the first run (gb-cct.first-run-floor).

    MEL for a must-run unit, and SEL for any other.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.18.
    Readings: CCT-14.
    """
    at_mel: bool = generator.must_run is not None and generator.must_run == "at_mel"
    return max(
        (unit_period.available.MEL if at_mel else unit_period.available.SEL),
        rules.least_running_level(),
    )


def must_be_on(
    rules: Rules,
    *,
    generator: records.Unit,
    unit_period: records.UnitPeriod,
    is_first_run: bool,
) -> bool:
    """Units that have to run (gb-cct.must-be-on).

    Must-run and commissioning units in both runs, and reserve units in the first, whenever they are
    available.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.18.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.19.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.21.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.25.
    Readings: CCT-14.
    """
    if unit_period.available.MEL < rules.least_running_level():
        return False
    if unit_period.role == "sbr":
        return is_first_run
    if unit_period.role == "dispatched":
        return generator.must_run is not None
    return True


def slot(
    rules: Rules,
    *,
    unit_day: records.UnitDay,
    unit_period: records.UnitPeriod,
    is_first_run: bool,
) -> records.Slot:
    """Limits in a half hour (gb-cct.slot).

    SEL, MEL, and what the run-up and run-down rates allow, widened to follow a forced change. The
    widening is the same in both runs, so that the first run's schedule is always open to the second.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.20.
    Readings: CCT-15.
    """
    generator: records.Unit = unit_day.generator
    first_run_floor: Number = rules.first_run_floor(generator=generator, unit_period=unit_period)
    now: records.Available = unit_period.available
    stable: Number = max(now.SEL, rules.least_running_level())
    must_be_on: bool = rules.must_be_on(
        generator=generator,
        unit_period=unit_period,
        is_first_run=is_first_run,
    )
    up: Number | None = (
        generator.run_up_rate * rules.period_length()
        if generator.run_up_rate is not None
        else None
    )
    before: records.UnitPeriod | None = (
        fn.item(unit_day.periods, unit_period.h - 1)
        if unit_period.h > 0
        else unit_day.before
    )
    floor_before: Number = (
        rules.first_run_floor(generator=generator, unit_period=before)
        if before is not None
        else generator.initial_output
    )
    stable_before: Number = (
        max(before.available.SEL, rules.least_running_level())
        if before is not None
        else stable
    )
    down: Number | None = (
        generator.run_down_rate * rules.period_length()
        if generator.run_down_rate is not None
        else None
    )
    MEL_before: Number = before.available.MEL if before is not None else generator.initial_output
    return records.Slot(
        h=unit_period.h,
        dated=", from " + fn.format_instant(unit_period.time),
        lowest=first_run_floor if is_first_run else stable,
        highest=now.MEL,
        must_run=must_be_on,
        ramp_up=max(up, first_run_floor - floor_before, stable - stable_before) if up is not None else None,
        ramp_down=max(down, MEL_before - now.MEL) if down is not None else None,
        start_limits=[max(up, first_run_floor)] if up is not None else [],
        stop_limit=(
            max(down, stable_before)
            if down is not None and now.MEL >= rules.least_running_level()
            else None
        ),
    )


def plant(
    rules: Rules,
    *,
    unit_day: records.UnitDay,
    state: records.UnitState,
    is_first_run: bool,
) -> records.Plant:
    """Dynamics through a day (gb-cct.plant).

    Minimum times in whole half hours, start and stop costs, and where the day before left the unit.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.15.
    Readings: CCT-11, CCT-15.
    """
    u: records.Unit = unit_day.generator
    free: bool = u.must_run is None and all(t.role == "dispatched" for t in unit_day.periods)
    min_on: int = max(-int(fn.round_down(fn.divide(-u.MNZT, rules.period_length()), 1)), 1) if free else 1
    min_off: int = max(-int(fn.round_down(fn.divide(-u.MZT, rules.period_length()), 1)), 1) if free else 1
    return records.Plant(
        n=unit_day.n,
        name=u.unit,
        periods=[
            rules.slot(unit_day=unit_day, unit_period=t, is_first_run=is_first_run)
            for t in unit_day.periods
        ],
        starts=[records.StartKind(after=0, cost=u.start_cost)],
        stop_cost=u.stop_cost,
        min_on=min_on,
        min_off=min_off,
        initially_on=state.output > 0,
        initial_periods=(
            int(fn.round_down(fn.divide(state.time_in_state, rules.period_length()), 1))
            if state.time_in_state is not None
            else max(min_on, min_off)
        ),
        initial_output=state.output,
        released_at=next(
            (t.h for t in unit_day.periods if t.available.MEL < rules.least_running_level()),
            None,
        ),
    )


def fleet(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    is_first_run: bool,
) -> Sequence[records.Plant]:
    """The fleet of one run (gb-cct.fleet).

    Each committed unit, as the shared commitment model takes it.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    return [rules.plant(unit_day=u, state=fn.item(states, u.n), is_first_run=is_first_run) for u in committed]


def initial_states(rules: Rules, *, units: Sequence[records.Unit]) -> Sequence[records.UnitState]:
    """Before the first day (gb-cct.initial-states).

    Both runs start from the units' initial state.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    Readings: CCT-11.
    """
    return [
        records.UnitState(output=u.initial_output, time_in_state=u.initial_time, stored_water=0)
        for u in units
        if rules.is_committed(generator=u)
    ]


def closing_states(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    dispatch: records.Dispatch,
) -> Sequence[records.UnitState]:
    """The end of a day (gb-cct.closing-states).

    Each unit's last output, how long it has been on or off, and the water that it has left.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-11, CCT-12.
    """
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    return [
        records.UnitState(
            output=fn.last(levels),
            time_in_state=(
                (len(levels) - 1 - fn.last(unlike)) * rules.period_length()
                if len(unlike) > 0
                else (
                    len(levels) * rules.period_length()
                    if (s.output > 0) != (fn.last(levels) > 0)
                    else (
                        s.time_in_state + len(levels) * rules.period_length()
                        if s.time_in_state is not None
                        else None
                    )
                )
            ),
            stored_water=fn.round_nearest(
                max(s.stored_water - rules.water_used(unit_day=u, day_levels=levels), 0),
                rules.energy_step(),
            ),
        )
        for u in committed
        for s in [fn.item(states, u.n)]
        for levels in [fn.item(dispatch.output, u.n)]
        for unlike in [[h for h in range(len(levels)) if (fn.item(levels, h) > 0) != (fn.last(levels) > 0)]]
    ]
