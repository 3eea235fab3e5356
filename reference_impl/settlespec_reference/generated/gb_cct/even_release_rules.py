"""GB Constraint Cost Target: even release.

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


def evening_price(rules: Rules) -> Number:
    """Price of an uneven release (gb-cct.evening-price).

    So small that it only chooses among plans that save the same.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return fn.exact("0.0001")


def evening_tiers(rules: Rules) -> Sequence[Number]:
    """Tiers of an even share (gb-cct.evening-tiers).

    Every quarter of a share, up to two. Each tier passed adds to the price, so tied days end in the
    same one.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return [fn.divide(n, 4) for n in range(1, 9)]


def above_even(
    rules: Rules,
    *,
    month_days: Sequence[Sequence[records.Outlook]],
    rivers: Sequence[records.Unit],
) -> Sequence[Sequence[Sequence[models.Term]]]:
    """Release above an even share (gb-cct.above-even).

    For each day, run-of-river unit and tier.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return [
        [
            [
                models.variable(
                    [generator.unit, " on the day from ", fn.format_instant(fn.first(periods).time)],
                    0,
                    None,
                )
                for tier in rules.evening_tiers()
            ]
            for generator in rivers
        ]
        for periods in month_days
    ]


def beyond_even_share(
    rules: Rules,
    *,
    month_days: Sequence[Sequence[records.Outlook]],
    study: records.Study,
    rivers: Sequence[records.Unit],
    released: Sequence[Sequence[Sequence[models.Term]]],
    above_even: Sequence[Sequence[Sequence[models.Term]]],
) -> Sequence[models.Row]:
    """An even share (gb-cct.even-share).

    It is the water of the day's own half hours.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return [
        models.at_most(
            (
                fn.divide(rules.period_length(), 60)
                * models.total(fn.item(levels, k) for levels in fn.item(released, d))
            )
            - fn.item(fn.item(fn.item(above_even, d), k), j),
            fn.item(rules.evening_tiers(), j) * share,
            [fn.item(rivers, k).unit, " on the day from ", fn.format_instant(time)],
        )
        for d in range(len(month_days))
        for times in [[t.time for t in fn.item(month_days, d)]]
        for time in [fn.first(times)]
        for half_hours in [[row for row in study.half_hours if row.time in times]]
        for k in range(len(rivers))
        for share in [
            rules.month_water(
                generator=fn.item(rivers, k),
                time=time,
                half_hours=half_hours,
                inflows=study.inflows,
            ),
        ]
        for j in range(len(rules.evening_tiers()))
    ]


def unevenness_cost(rules: Rules, *, above_even: Sequence[Sequence[Sequence[models.Term]]]) -> models.Term:
    """Cost of an uneven release (gb-cct.unevenness-cost).

    It steers the plan, and is no part of the target.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return (
        rules.evening_price()
        * models.total(models.total(tiers) for each_day in above_even for tiers in each_day)
    )
