"""GB Constraint Cost Target: study.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def half_hours(
    rules: Rules,
    *,
    demand: Sequence[records.Demand],
    monthly: Sequence[records.MonthlyInputs],
) -> Sequence[records.Demand]:
    """The half hours of a run (gb-cct.half-hours).

    Those for which demand is given. They must follow one another, in months whose figures are given.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    if not (len(demand) > 0):
        raise fn.InputError("demand", "needs at least one half hour")
    fn.refuse(
        fn.InputError(
            "demand[" + fn.format_number(n) + "].time",
            fn.format_instant(fn.item(demand, n).time) + " is not the start of a half hour",
        )
        for n in range(len(demand))
        if not (fn.round_down(fn.item(demand, n).time, rules.period_length()) == fn.item(demand, n).time)
    )
    rows: Sequence[records.Demand] = sorted(demand, key=lambda d: d.time)
    fn.refuse(
        fn.InputError(
            "demand",
            "has no row for " + fn.format_instant(fn.item(rows, n - 1).time + rules.period_length()),
        )
        for n in range(1, len(rows))
        if not (fn.item(rows, n).time == fn.item(rows, n - 1).time + rules.period_length())
    )
    fn.refuse(
        fn.InputError("monthly", "has no row for the month " + name)
        for name in fn.distinct([rules.month(time=d.time) for d in rows])
        if name not in [m.month for m in monthly]
    )
    return rows


def rows_checked(
    rules: Rules,
    *,
    units: Sequence[records.Unit],
    fuels: Sequence[records.Fuel],
    boundaries_checked: Sequence[str],
    rule_units: Sequence[records.RuleUnit],
    limits: Sequence[records.Limit],
    running_rules: Sequence[records.RunningRule],
    fuel_prices: Sequence[records.FuelPrice],
    support_rates: Sequence[records.SupportRate],
    availability: Sequence[records.Availability],
    metered: Sequence[records.Metered],
    inflows: Sequence[records.Inflow],
    interconnector_fpns: Sequence[records.InterconnectorFPN],
    interconnector_trades: Sequence[records.Trade],
    notifications: Sequence[records.Notification],
    pairs: Sequence[records.Pair],
    last_prices: Sequence[records.LastPrice],
) -> int:
    """Rows that name something known (gb-cct.row-checks).

    A row for a misspelt name would otherwise be passed over, and a fall-back used in its place.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.23.
    """
    fn.refuse(
        fn.InputError(
            "limits[" + fn.format_number(n) + "].boundary",
            fn.item(limits, n).boundary + " is not in interface_lines or constraint_terms",
        )
        for n in range(len(limits))
        if fn.item(limits, n).boundary not in boundaries_checked
    )
    fn.refuse(
        fn.InputError(
            "running_rules[" + fn.format_number(n) + "].rule",
            fn.item(running_rules, n).rule + " has no unit in rule_units",
        )
        for n in range(len(running_rules))
        if not any(m.rule == fn.item(running_rules, n).rule for m in rule_units)
    )
    fuel_names: Sequence[str] = [f.fuel for f in fuels]
    fn.refuse(
        fn.InputError(
            "fuel_prices[" + fn.format_number(n) + "].fuel",
            "unknown fuel " + fn.item(fuel_prices, n).fuel,
        )
        for n in range(len(fuel_prices))
        if fn.item(fuel_prices, n).fuel not in fuel_names
    )
    fn.refuse(
        fn.InputError(
            "support_rates[" + fn.format_number(n) + "].fuel",
            "unknown fuel " + fn.item(support_rates, n).fuel,
        )
        for n in range(len(support_rates))
        if fn.item(support_rates, n).fuel not in fuel_names
    )
    unit_names: Sequence[str] = [u.unit for u in units]
    fn.refuse(
        fn.InputError(
            "availability[" + fn.format_number(n) + "].unit",
            "unknown unit " + fn.item(availability, n).unit,
        )
        for n in range(len(availability))
        if fn.item(availability, n).unit not in unit_names
    )
    fn.refuse(
        fn.InputError("metered[" + fn.format_number(n) + "].unit", "unknown unit " + fn.item(metered, n).unit)
        for n in range(len(metered))
        if fn.item(metered, n).unit not in unit_names
    )
    fn.refuse(
        fn.InputError(
            "notifications[" + fn.format_number(n) + "].unit",
            "unknown unit " + fn.item(notifications, n).unit,
        )
        for n in range(len(notifications))
        if fn.item(notifications, n).unit not in unit_names
    )
    fn.refuse(
        fn.InputError("pairs[" + fn.format_number(n) + "].unit", "unknown unit " + fn.item(pairs, n).unit)
        for n in range(len(pairs))
        if fn.item(pairs, n).unit not in unit_names
    )
    fn.refuse(
        fn.InputError(
            "last_prices[" + fn.format_number(n) + "].unit",
            "unknown unit " + fn.item(last_prices, n).unit,
        )
        for n in range(len(last_prices))
        if fn.item(last_prices, n).unit not in unit_names
    )
    river_names: Sequence[str] = [u.unit for u in units if u.kind == "run_of_river"]
    fn.refuse(
        fn.InputError(
            "inflows[" + fn.format_number(n) + "].unit",
            fn.item(inflows, n).unit + " is not a run-of-river unit",
        )
        for n in range(len(inflows))
        if fn.item(inflows, n).unit not in river_names
    )
    links: Sequence[str] = [u.unit for u in units if u.kind == "interconnector"]
    fn.refuse(
        fn.InputError(
            "interconnector_fpns[" + fn.format_number(n) + "].unit",
            fn.item(interconnector_fpns, n).unit + " is not an interconnector",
        )
        for n in range(len(interconnector_fpns))
        if fn.item(interconnector_fpns, n).unit not in links
    )
    fn.refuse(
        fn.InputError(
            "interconnector_trades[" + fn.format_number(n) + "].unit",
            fn.item(interconnector_trades, n).unit + " is not an interconnector",
        )
        for n in range(len(interconnector_trades))
        if fn.item(interconnector_trades, n).unit not in links
    )
    return len(units)


def study(
    rules: Rules,
    *,
    demand: Sequence[records.Demand],
    monthly: Sequence[records.MonthlyInputs],
    nodes: Sequence[records.Node],
    lines: Sequence[records.Line],
    interface_lines: Sequence[records.InterfaceLine],
    constraint_terms: Sequence[records.ConstraintTerm],
    limits: Sequence[records.Limit],
    rule_units: Sequence[records.RuleUnit],
    running_rules: Sequence[records.RunningRule],
    units: Sequence[records.Unit],
    reservoirs: Sequence[records.Reservoir],
    fuels: Sequence[records.Fuel],
    fuel_prices: Sequence[records.FuelPrice],
    carbon_prices: Sequence[records.CarbonPrice],
    support_rates: Sequence[records.SupportRate],
    availability: Sequence[records.Availability],
    metered: Sequence[records.Metered],
    wind_factors: Sequence[records.LoadFactor],
    solar_factors: Sequence[records.LoadFactor],
    inflows: Sequence[records.Inflow],
    interconnector_fpns: Sequence[records.InterconnectorFPN],
    interconnector_trades: Sequence[records.Trade],
    notifications: Sequence[records.Notification],
    pairs: Sequence[records.Pair],
    last_prices: Sequence[records.LastPrice],
) -> records.Study:
    """The inputs of both runs (gb-cct.study).

    Gathers the tables, once they are found to agree with one another.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.23.
    """
    fleet_checked: Sequence[str] = rules.fleet_checked(units=units, fuels=fuels, reservoirs=reservoirs)
    boundaries_checked: Sequence[str] = rules.boundaries_checked(
        nodes=nodes,
        lines=lines,
        interface_lines=interface_lines,
        constraint_terms=constraint_terms,
        limits=limits,
        rule_units=rule_units,
        running_rules=running_rules,
        units=units,
    )
    rows_checked: int = rules.rows_checked(
        units=units,
        fuels=fuels,
        boundaries_checked=boundaries_checked,
        rule_units=rule_units,
        limits=limits,
        running_rules=running_rules,
        fuel_prices=fuel_prices,
        support_rates=support_rates,
        availability=availability,
        metered=metered,
        inflows=inflows,
        interconnector_fpns=interconnector_fpns,
        interconnector_trades=interconnector_trades,
        notifications=notifications,
        pairs=pairs,
        last_prices=last_prices,
    )
    if not (len(fleet_checked) > 0 and rows_checked > 0):
        raise fn.InputError("units", "needs at least one unit")
    half_hours: Sequence[records.Demand] = rules.half_hours(demand=demand, monthly=monthly)
    ordered_units: Sequence[records.Unit] = rules.ordered_units(units=units)
    grid: records.Grid = rules.grid(
        nodes=nodes,
        lines=lines,
        interface_lines=interface_lines,
        constraint_terms=constraint_terms,
        rule_units=rule_units,
        ordered_units=ordered_units,
        boundaries_checked=boundaries_checked,
    )
    return records.Study(
        half_hours=half_hours,
        grid=grid,
        units=ordered_units,
        nodes=nodes,
        lines=lines,
        limits=limits,
        running_rules=running_rules,
        reservoirs=reservoirs,
        fuels=fuels,
        fuel_prices=fuel_prices,
        carbon_prices=carbon_prices,
        support_rates=support_rates,
        availability=availability,
        metered=metered,
        wind_factors=wind_factors,
        solar_factors=solar_factors,
        inflows=inflows,
        interconnector_fpns=interconnector_fpns,
        interconnector_trades=interconnector_trades,
        notifications=notifications,
        pairs=pairs,
        last_prices=last_prices,
    )
