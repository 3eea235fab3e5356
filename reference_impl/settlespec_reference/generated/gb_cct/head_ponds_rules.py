"""GB Constraint Cost Target: head ponds.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def opening_states(
    rules: Rules,
    *,
    study: records.Study,
    day: records.Day,
    states: Sequence[records.UnitState],
    water_plan: Sequence[records.WaterShare],
) -> Sequence[records.UnitState]:
    """The start of a day (gb-cct.opening-states).

    A head pond starts each month with the month's water. The shares of the month's later days are kept
    back.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12, CCT-13.
    """
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    time: Instant = fn.first(day.periods).time
    is_new_month: bool = time == max(fn.local_month_start(time), fn.first(study.half_hours).time)
    later: Sequence[records.WaterShare] = [
        w
        for w in water_plan
        if time < w.time and w.time < fn.local_month_start(time, 1)
    ]
    return [
        records.UnitState(
            output=s.output,
            time_in_state=s.time_in_state,
            stored_water=stored_water,
            kept_water=min(sum(max(w.energy, 0) for w in later if w.unit == generator.unit), stored_water),
        )
        for u in committed
        for s in [fn.item(states, u.n)]
        for generator in [u.generator]
        for stored_water in [
            rules.month_water(
                generator=generator,
                time=time,
                half_hours=study.half_hours,
                inflows=study.inflows,
            )
            if is_new_month and generator.kind == "run_of_river"
            else s.stored_water,
        ]
    ]


def drawn_early(
    rules: Rules,
    *,
    committed: Sequence[records.UnitDay],
    states: Sequence[records.UnitState],
) -> Sequence[models.Term]:
    """Water drawn early (gb-cct.drawn-early).

    The plan knows nothing of dynamics or the network, so a day may need water that was kept for later.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return [
        models.variable(
            [u.generator.unit, " on the day from ", fn.format_instant(fn.first(u.periods).time)],
            0,
            fn.item(states, u.n).kept_water,
            tolerance=fn.exact("0.03"),
        )
        for u in committed
    ]


def drawing_cost(rules: Rules, *, drawn_early: Sequence[models.Term]) -> models.Term:
    """Penalty for drawing early (gb-cct.drawing-cost).

    It makes kept water a last resort. It steers both runs, and is no part of the target.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return rules.shortage_price() * models.total(drawn_early)


def within_water(
    rules: Rules,
    *,
    committed: Sequence[records.UnitDay],
    states: Sequence[records.UnitState],
    output: Sequence[Sequence[models.Term]],
    drawn_early: Sequence[models.Term],
) -> Sequence[models.Row]:
    """Run-of-river energy (gb-cct.water-limit).

    A unit releases no more than is in its head pond, less what is kept.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12, CCT-13.
    """
    return [
        models.at_most(
            fn.divide(rules.period_length(), 60)
            * models.total(fn.item(fn.item(output, u.n), t.h) for t in u.periods if t.role == "dispatched"),
            s.stored_water - s.kept_water + fn.item(drawn_early, u.n),
            [u.generator.unit, " on the day from ", fn.format_instant(fn.first(u.periods).time)],
        )
        for u in committed
        if u.generator.kind == "run_of_river"
        for s in [fn.item(states, u.n)]
    ]


def water_used(rules: Rules, *, unit_day: records.UnitDay, day_levels: Sequence[Number]) -> Number:
    """Water used in a day (gb-cct.water-used).

    A commissioning unit's output is an input, and takes none.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.21.
    Readings: CCT-24.
    """
    return (
        fn.divide(rules.period_length(), 60)
        * sum(fn.item(day_levels, t.h) for t in unit_day.periods if t.role == "dispatched")
    )
