"""GB Constraint Cost Target: bands.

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


def least_action(rules: Rules) -> Number:
    """Least action (gb-cct.least-action).

    A solver's noise must not count as an accepted price, which could set a substitute.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    Readings: CCT-15.
    """
    return fn.exact("0.001")


def price_step(rules: Rules) -> Number:
    """Precision of prices (gb-cct.price-step).

    Keeps a month's exact sums short.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.12.
    """
    return fn.exact("0.000000000001")


def energy_step(rules: Rules) -> Number:
    """Precision of energies (gb-cct.energy-step).

    Keeps a month's exact sums short.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    return fn.exact("0.000000000001")


def action_band(
    rules: Rules,
    *,
    unit: str,
    unit_period: records.UnitPeriod,
    action: str,
    width: Number,
) -> records.ActionBand:
    """An action and its price (gb-cct.action-band).

    An action with room needs a price.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.20.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.24.
    Readings: CCT-17.
    """
    found: Sequence[records.ModelPrice] = (
        [p for p in unit_period.prices if p.action == action]
        if width > rules.least_action()
        else []
    )
    if not (width <= rules.least_action() or len(found) > 0):
        raise fn.InputError(
            "pairs",
            "give no "
            + action
            + " price for "
            + unit
            + " at "
            + fn.format_instant(unit_period.time)
            + ", and neither its earlier submissions nor any unit of its fuel type does; give one in last_prices",
        )
    if len(found) == 0:
        return records.ActionBand(action=action, width=0, price=0)
    return records.ActionBand(
        action=action,
        width=width,
        price=fn.round_nearest(fn.first(found).price, rules.price_step()),
        fallback_price=fn.first(found).fallback_price,
    )


def unit_bands(
    rules: Rules,
    *,
    generator: records.Unit,
    unit_period: records.UnitPeriod,
    FPN: Number,
    pumping: Number,
) -> records.Bands:
    """A unit's bands (gb-cct.unit-bands).

    Tables 6 to 9, with each quantity capped by the unit's limits.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.14.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.16.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.20.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.21.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.25.
    Readings: CCT-5, CCT-8, CCT-14.
    """
    unit: str = generator.unit
    dispatched: bool = unit_period.role == "dispatched"
    may_stop: bool = FPN > 0 and (unit_period.role == "sbr" or dispatched and generator.must_run is None)
    a: records.Available = unit_period.available
    return records.Bands(
        FPN=FPN,
        pumping=pumping,
        desync_bid=rules.action_band(
            unit=unit,
            unit_period=unit_period,
            action="desync_bid",
            width=a.SEL if may_stop else 0,
        ),
        energy_bid=rules.action_band(
            unit=unit,
            unit_period=unit_period,
            action="energy_bid",
            width=FPN - a.SEL,
        ),
        offer=rules.action_band(
            unit=unit,
            unit_period=unit_period,
            action="energy_offer" if FPN > 0 else "sync_offer",
            width=a.MEL - FPN if dispatched else 0,
        ),
        pump_offer=rules.action_band(unit=unit, unit_period=unit_period, action="pump_offer", width=pumping),
        pump_bid=rules.action_band(
            unit=unit,
            unit_period=unit_period,
            action="pump_bid",
            width=-a.MIL - pumping if generator.kind == "pumped_storage" else 0,
        ),
    )


def bands(rules: Rules, *, day: records.Day, dispatch: records.Dispatch) -> Sequence[Sequence[records.Bands]]:
    """The simulated balancing mechanism (gb-cct.bands).

    Every unit's bands, around the first run's dispatch.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.16.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.1.
    """
    return [
        [
            rules.unit_bands(
                generator=u.generator,
                unit_period=t,
                FPN=fn.item(fn.item(dispatch.output, u.n), t.h),
                pumping=fn.item(fn.item(dispatch.pump_load, u.n), t.h),
            )
            for t in u.periods
        ]
        for u in day.units
    ]


def cleared(
    rules: Rules,
    *,
    one_bands: records.Bands,
    level: Number,
    pumping: Number,
) -> Sequence[records.Cleared]:
    """Cleared quantities (gb-cct.cleared).

    The bands that take a unit from its base to its new level, in their order whatever their prices.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.2.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.14.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.21.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.22.
    Readings: CCT-5, CCT-8.
    """
    b: records.Bands = one_bands
    taken: Sequence[records.Cleared] = [
        records.Cleared(band=b.desync_bid, level=-b.desync_bid.width if level == 0 else 0),
        records.Cleared(band=b.energy_bid, level=-min(max(b.FPN - level, 0), b.energy_bid.width)),
        records.Cleared(band=b.offer, level=min(max(level - b.FPN, 0), b.offer.width)),
        records.Cleared(band=b.pump_offer, level=min(max(b.pumping - pumping, 0), b.pump_offer.width)),
        records.Cleared(band=b.pump_bid, level=-min(max(pumping - b.pumping, 0), b.pump_bid.width)),
    ]
    return [c for c in taken if fn.magnitude(c.level) > rules.least_action()]


def accepted(
    rules: Rules,
    *,
    day: records.Day,
    bands: Sequence[Sequence[records.Bands]],
    dispatch: records.Dispatch,
) -> Sequence[records.Accepted]:
    """Accepted bids and offers (gb-cct.accepted).

    The difference between the two runs, by unit, half hour and band.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.2.
    """
    return [
        records.Accepted(
            time=t.time,
            unit=u.generator.unit,
            action=c.band.action,
            repricing_group=t.repricing_group,
            volume=fn.round_nearest(c.level * fn.divide(rules.period_length(), 60), rules.energy_step()),
            price=c.band.price,
            fallback_price=c.band.fallback_price,
        )
        for u in day.units
        for t in u.periods
        for c in rules.cleared(
            one_bands=fn.item(fn.item(bands, u.n), t.h),
            level=fn.item(fn.item(dispatch.output, u.n), t.h),
            pumping=fn.item(fn.item(dispatch.pump_load, u.n), t.h),
        )
    ]
