"""GB Constraint Cost Target: supply.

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


def pumps(rules: Rules, *, day: records.Day) -> Sequence[records.UnitDay]:
    """Pumped storage units (gb-cct.pumps).

    They come first among the committed units.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.12.
    """
    return [u for u in day.units if u.generator.kind == "pumped_storage"]


def infeeds(rules: Rules, *, day: records.Day) -> Sequence[records.UnitDay]:
    """Units with no commitment (gb-cct.infeeds).

    They follow the committed units.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.7.
    """
    return [u for u in day.units if not rules.is_committed(generator=u.generator)]


def withheld(rules: Rules, *, infeeds: Sequence[records.UnitDay]) -> Sequence[Sequence[models.Term]]:
    """Output below the ex-post level (gb-cct.withheld).

    Wind can turn down and never up. Solar and interconnectors do neither.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.2.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.20.
    Readings: CCT-14.
    """
    return [
        [
            models.variable(
                [u.generator.unit, " at ", fn.format_instant(t.time)],
                0,
                t.available.MEL - t.available.SEL,
                tolerance=fn.exact("0.001"),
            )
            for t in u.periods
        ]
        for u in infeeds
    ]


def pump_load(rules: Rules, *, pumps: Sequence[records.UnitDay]) -> Sequence[Sequence[models.Term]]:
    """Pump load (gb-cct.pump-load).

    Pumping is a load, not negative generation.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.14.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.21.
    """
    return [
        [
            models.variable(
                [u.generator.unit, " at ", fn.format_instant(t.time)],
                0,
                -t.available.MIL,
                tolerance=fn.exact("0.001"),
            )
            for t in u.periods
        ]
        for u in pumps
    ]


def one_mode(
    rules: Rules,
    *,
    pumps: Sequence[records.UnitDay],
    pump_load: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Pumping or generating (gb-cct.one-mode).

    A unit does not do both in one half hour.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.14.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.17.
    """
    return [
        models.at_most(
            fn.item(fn.item(pump_load, u.n), t.h),
            -t.available.MIL * (1 - fn.item(fn.item(on, u.n), t.h)),
            [u.generator.unit, " at ", fn.format_instant(t.time)],
        )
        for u in pumps
        for t in u.periods
    ]


def lowest_head(rules: Rules, *, one_reservoir: records.Reservoir) -> Number:
    """Least head storage (gb-cct.lowest-head).

    Generation ends when the head is empty or the tail is full.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.15.
    """
    r: records.Reservoir = one_reservoir
    return (
        max(r.head_level - (r.tail_capacity - r.tail_level), 0)
        if r.tail_capacity is not None and r.tail_level is not None
        else 0
    )


def highest_head(rules: Rules, *, one_reservoir: records.Reservoir) -> Number:
    """Greatest head storage (gb-cct.highest-head).

    Pumping ends when the head is full or the tail is empty.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.15.
    """
    r: records.Reservoir = one_reservoir
    return min(r.head_capacity, r.head_level + r.tail_level) if r.tail_level is not None else r.head_capacity


def head(rules: Rules, *, day: records.Day) -> Sequence[Sequence[models.Term]]:
    """Head storage (gb-cct.head).

    What the head holds as each half hour ends. It ends the day where it began.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.15.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.16.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.18.
    Readings: CCT-11, CCT-13.
    """
    return [
        [
            models.variable(
                [r.reservoir, " at the end of the half hour from ", fn.format_instant(t.time)],
                rules.lowest_head(one_reservoir=r) if t.h + 1 < len(day.periods) else r.head_level,
                rules.highest_head(one_reservoir=r) if t.h + 1 < len(day.periods) else r.head_level,
                tolerance=fn.exact("0.01"),
            )
            for t in day.periods
        ]
        for r in day.reservoirs
    ]


def closed_storage(
    rules: Rules,
    *,
    day: records.Day,
    head: Sequence[Sequence[models.Term]],
    pumps: Sequence[records.UnitDay],
    pump_load: Sequence[Sequence[models.Term]],
    output: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """A closed system (gb-cct.closed-storage).

    Only the plant's own generating and pumping move its water.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.15.
    """
    return [
        models.equal(
            fn.item(fn.item(head, k), t.h),
            (fn.item(fn.item(head, k), t.h - 1) if t.h > 0 else r.head_level)
            + (
                fn.divide(rules.period_length(), 60)
                * models.total(
                    g.pump_efficiency * fn.item(fn.item(pump_load, u.n), t.h)
                    - fn.item(fn.item(output, u.n), t.h)
                    for u in pumps
                    for g in [u.generator]
                    if fn.item(u.periods, t.h).role == "dispatched"
                    if (
                        g.reservoir is not None
                        and g.reservoir == r.reservoir
                        and g.pump_efficiency is not None
                    )
                )
            ),
            [r.reservoir, " at ", fn.format_instant(t.time)],
        )
        for k in range(len(day.reservoirs))
        for r in [fn.item(day.reservoirs, k)]
        for t in day.periods
    ]


def net_output(
    rules: Rules,
    *,
    committed: Sequence[records.UnitDay],
    output: Sequence[Sequence[models.Term]],
    pumps: Sequence[records.UnitDay],
    pump_load: Sequence[Sequence[models.Term]],
    infeeds: Sequence[records.UnitDay],
    withheld: Sequence[Sequence[models.Term]],
) -> Sequence[Sequence[models.Term]]:
    """Net output (gb-cct.net-output).

    What each unit puts on the network.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.7.
    """
    return [
        *[
            [
                fn.item(fn.item(output, u.n), t.h)
                - (fn.item(fn.item(pump_load, u.n), t.h) if u.n < len(pumps) else 0)
                for t in u.periods
            ]
            for u in committed
        ],
        *[
            [t.available.MEL - fn.item(fn.item(withheld, u.n - len(committed)), t.h) for t in u.periods]
            for u in infeeds
        ],
    ]


def supply_meets_demand(
    rules: Rules,
    *,
    day: records.Day,
    net_output: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Supply equals demand (gb-cct.balance).

    There are no losses and no imbalance. Generation also meets the pump load.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.33.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.17.
    """
    return [
        models.equal(
            models.total(fn.item(fn.item(net_output, u.n), t.h) for u in day.units),
            t.demand,
            [fn.format_instant(t.time)],
        )
        for t in day.periods
    ]
