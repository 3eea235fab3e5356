"""I-SEM imbalance settlement: settle.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def row_units(
    rules: Rules,
    *,
    named_units: Sequence[str],
    units: Sequence[records.Unit],
    allowed_units: Sequence[str],
    table: str,
) -> Sequence[str]:
    """The units of a table's rows (isem.row-units).

    Every row belongs to a listed unit of a kind that uses the table, so that none goes unsettled.

    I-SEM Training: Imbalance Settlement, day1.topic1.
    """
    names: Sequence[str] = fn.distinct(named_units)
    places: Sequence[int] = range(len(named_units))
    first_places: Sequence[int] = [fn.first(found) for found in fn.grouped(places, named_units, names)]
    fn.refuse(
        fn.InputError(
            table + "[" + fn.format_number(fn.item(first_places, n)) + "].unit",
            u.unit + " is a " + u.kind + " unit, which has no " + table,
        )
        for n in range(len(names))
        for u in units
        if u.unit == fn.item(names, n)
        if u.unit not in allowed_units
    )
    fn.refuse(
        fn.InputError(
            table + "[" + fn.format_number(fn.item(first_places, n)) + "].unit",
            "there is no unit " + fn.item(names, n) + " in `units`",
        )
        for n in range(len(names))
        if fn.item(names, n) not in allowed_units
    )
    return named_units


def unit_data(
    rules: Rules,
    *,
    meters: Sequence[records.Meter],
    unit_periods: Sequence[records.UnitPeriod],
    units: Sequence[records.Unit],
    ramp_rates: Sequence[records.RampRate],
    trades: Sequence[records.Trade],
    notifications: Sequence[records.Notification],
    availabilities: Sequence[records.Availability],
    offers: Sequence[records.Offer],
    offer_steps: Sequence[records.OfferStep],
    instructions: Sequence[records.Instruction],
) -> Sequence[records.UnitData]:
    """Each unit's rows (isem.unit-data).

    Sorts the rows of every table by unit.

    I-SEM Training: Imbalance Settlement, day1.topic1.
    """
    fn.refuse(
        fn.InputError(
            "meters[" + fn.format_number(n) + "].period_start",
            "unit "
            + fn.item(meters, n).unit
            + " has a reading at "
            + fn.format_instant(t)
            + ", which is not the start of a half hour",
        )
        for n in range(len(meters))
        for t in [fn.item(meters, n).period_start]
        if not (fn.round_down(t, rules.period_length()) == t)
    )
    fn.refuse(
        fn.InputError(
            "unit_periods[" + fn.format_number(n) + "].period_start",
            "unit "
            + fn.item(unit_periods, n).unit
            + " has a row at "
            + fn.format_instant(t)
            + ", which is not the start of a half hour",
        )
        for n in range(len(unit_periods))
        for t in [fn.item(unit_periods, n).period_start]
        if not (fn.round_down(t, rules.period_length()) == t)
    )
    instructed: Sequence[str] = [u.unit for u in units if u.kind in ["generator", "storage"]]
    names: Sequence[str] = [u.unit for u in units]
    rates_of: Sequence[Sequence[records.RampRate]] = fn.grouped(
        ramp_rates,
        rules.row_units(
            named_units=[r.unit for r in ramp_rates],
            units=units,
            allowed_units=instructed,
            table="ramp_rates",
        ),
        names,
    )
    trades_of: Sequence[Sequence[records.Trade]] = fn.grouped(
        trades,
        rules.row_units(
            named_units=[r.unit for r in trades],
            units=units,
            allowed_units=names,
            table="trades",
        ),
        names,
    )
    generators: Sequence[str] = [u.unit for u in units if u.kind in ["generator", "storage", "wind"]]
    notifications_of: Sequence[Sequence[records.Notification]] = fn.grouped(
        notifications,
        rules.row_units(
            named_units=[r.unit for r in notifications],
            units=units,
            allowed_units=generators,
            table="notifications",
        ),
        names,
    )
    availabilities_of: Sequence[Sequence[records.Availability]] = fn.grouped(
        availabilities,
        rules.row_units(
            named_units=[r.unit for r in availabilities],
            units=units,
            allowed_units=generators,
            table="availabilities",
        ),
        names,
    )
    offers_of: Sequence[Sequence[records.Offer]] = fn.grouped(
        offers,
        rules.row_units(
            named_units=[r.unit for r in offers],
            units=units,
            allowed_units=instructed,
            table="offers",
        ),
        names,
    )
    steps_of: Sequence[Sequence[records.OfferStep]] = fn.grouped(
        offer_steps,
        rules.row_units(
            named_units=[r.unit for r in offer_steps],
            units=units,
            allowed_units=instructed,
            table="offer_steps",
        ),
        names,
    )
    instructions_of: Sequence[Sequence[records.Instruction]] = fn.grouped(
        instructions,
        rules.row_units(
            named_units=[r.unit for r in instructions],
            units=units,
            allowed_units=generators,
            table="instructions",
        ),
        names,
    )
    meters_of: Sequence[Sequence[records.Meter]] = fn.grouped(
        meters,
        rules.row_units(
            named_units=[r.unit for r in meters],
            units=units,
            allowed_units=names,
            table="meters",
        ),
        names,
    )
    marks_of: Sequence[Sequence[records.UnitPeriod]] = fn.grouped(
        unit_periods,
        rules.row_units(
            named_units=[r.unit for r in unit_periods],
            units=units,
            allowed_units=generators,
            table="unit_periods",
        ),
        names,
    )
    return [
        records.UnitData(
            registration=fn.item(units, n),
            ramp_rates=fn.item(rates_of, n),
            trades=fn.item(trades_of, n),
            notifications=fn.item(notifications_of, n),
            availabilities=fn.item(availabilities_of, n),
            offers=fn.item(offers_of, n),
            offer_steps=fn.item(steps_of, n),
            instructions=fn.item(instructions_of, n),
            meters=fn.item(meters_of, n),
            unit_periods=fn.item(marks_of, n),
        )
        for n in range(len(units))
    ]


def settled_units(
    rules: Rules,
    *,
    parameters: records.Parameters,
    edges: Sequence[Instant],
    period_prices: Sequence[records.Price],
    units: Sequence[records.Unit],
    sites: Sequence[records.Site],
    unit_data: Sequence[records.UnitData],
) -> Sequence[records.SettledUnit]:
    """Every unit's settlement (isem.settled-units).

    Site by site. A unit on no site is settled alone, and is fully firm.

    I-SEM Training: Imbalance Settlement, day1.topic1.
    """
    step: int = parameters.aggregated_length
    if not (
        int(fn.round_down(step, rules.period_length())) == step
        and int(fn.round_down(fn.last(edges) - fn.first(edges), step)) == fn.last(edges) - fn.first(edges)
    ):
        raise fn.InputError(
            "parameters.aggregated_length",
            "must be a whole number of half hours that divides the Billing Period",
        )
    fn.refuse(
        fn.InputError(
            "prices",
            "every WFIMB is zero in the aggregated period starting "
            + fn.format_instant(fn.item(edges, g * each)),
        )
        for g in range(0, int(fn.round_down(fn.divide(fn.last(edges) - fn.first(edges), step), 1)))
        for each in [int(fn.round_down(fn.divide(step, rules.period_length()), 1))]
        if each > 1
        if not (sum(fn.item(period_prices, n).WFIMB for n in range(g * each, (g + 1) * each)) > 0)
    )
    fn.refuse(
        fn.InputError(
            "units[" + fn.format_number(n) + "].site",
            "unit " + fn.item(units, n).unit + " is on the site " + name + ", which is not in `sites`",
        )
        for n in range(len(units))
        for name in [fn.item(units, n).site]
        if name is not None
        if not any(site.site == name for site in sites)
    )
    fn.refuse(
        fn.InputError(
            "units",
            "the site "
            + site.site
            + " has more than one supplier unit, so its import would be charged twice",
        )
        for site in sites
        if not (
            len(
                [
                    u
                    for u in units
                    if u.kind == "site_supplier" and u.site is not None and u.site == site.site
                ],
            )
            <= 1
        )
    )
    on_sites: Sequence[records.SettledUnit] = [
        s
        for site in sites
        for s in rules.settled_site(
            members=[
                d
                for d in unit_data
                if d.registration.site is not None and d.registration.site == site.site
            ],
            firm_access=site.firm_access,
            parameters=parameters,
            edges=edges,
            period_prices=period_prices,
        )
    ]
    alone: Sequence[records.SettledUnit] = [
        s
        for d in unit_data
        if d.registration.site is None
        for s in rules.settled_site(
            members=[d],
            firm_access=None,
            parameters=parameters,
            edges=edges,
            period_prices=period_prices,
        )
    ]
    return sorted([*on_sites, *alone], key=lambda s: s.statement_line.unit)


def calculate_settle(
    rules: Rules,
    *,
    billing_start: Instant,
    billing_end: Instant,
    parameters: records.Parameters,
    prices: Sequence[records.Price],
    sites: Sequence[records.Site],
    units: Sequence[records.Unit],
    ramp_rates: Sequence[records.RampRate],
    trades: Sequence[records.Trade],
    notifications: Sequence[records.Notification],
    availabilities: Sequence[records.Availability],
    offers: Sequence[records.Offer],
    offer_steps: Sequence[records.OfferStep],
    instructions: Sequence[records.Instruction],
    meters: Sequence[records.Meter],
    unit_periods: Sequence[records.UnitPeriod],
) -> dict[str, Any]:
    """A Billing Period's statement (isem.settle).

    Every payment and charge of each unit, from its trades, notifications, offers, instructions and
    meter readings.

    I-SEM Training: Imbalance Settlement, day1.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic3.
    """
    edges: Sequence[Instant] = rules.edges(billing_start=billing_start, billing_end=billing_end)
    period_prices: Sequence[records.Price] = rules.period_prices(prices=prices, edges=edges)
    unit_data: Sequence[records.UnitData] = rules.unit_data(
        meters=meters,
        unit_periods=unit_periods,
        units=units,
        ramp_rates=ramp_rates,
        trades=trades,
        notifications=notifications,
        availabilities=availabilities,
        offers=offers,
        offer_steps=offer_steps,
        instructions=instructions,
    )
    settled_units: Sequence[records.SettledUnit] = rules.settled_units(
        parameters=parameters,
        edges=edges,
        period_prices=period_prices,
        units=units,
        sites=sites,
        unit_data=unit_data,
    )
    statement: Sequence[records.StatementLine] = [s.statement_line for s in settled_units]
    periods: Sequence[records.Period] = [row for s in settled_units for row in s.rows]
    period_orders: Sequence[records.PeriodOrder] = [row for s in settled_units for row in s.period_orders]
    accepted: Sequence[records.Accepted] = [row for s in settled_units for row in s.accepted]
    fixed_costs: Sequence[records.FixedCost] = [row for s in settled_units for row in s.fixed_costs]
    make_whole: Sequence[records.MakeWhole] = [row for s in settled_units for row in s.make_whole]
    return {
        "statement": statement,
        "periods": periods,
        "period_orders": period_orders,
        "accepted": accepted,
        "fixed_costs": fixed_costs,
        "make_whole": make_whole,
    }
