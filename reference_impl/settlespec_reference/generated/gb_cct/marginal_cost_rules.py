"""GB Constraint Cost Target: marginal cost.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def energy_of_a_MWh(rules: Rules) -> Number:
    """GJ in a MWh (gb-cct.energy-of-a-mwh).

    A conversion.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.13.
    """
    return fn.exact("3.6")


def kilowatt_hour(rules: Rules) -> Number:
    """MWh in a kWh (gb-cct.kilowatt-hour).

    Gas is levied by the kWh.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.10.
    """
    return fn.exact("0.001")


def heat_rate(rules: Rules, *, efficiency: Number) -> Number:
    """Heat rate (gb-cct.heat-rate).

    The fuel that a MWh takes at a given efficiency.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.13.
    """
    return fn.divide(rules.energy_of_a_MWh(), efficiency)


def support_year(rules: Rules, *, time: Instant) -> int:
    """Year of carbon support (gb-cct.support-year).

    Each year starts at midnight on 1 April, on the UK clock.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.10.
    """
    if time < fn.parse_instant("2015-04-01T00:00:00+01:00"):
        return 0
    if time < fn.parse_instant("2016-04-01T00:00:00+01:00"):
        return 1
    if time < fn.parse_instant("2017-04-01T00:00:00+01:00"):
        return 2
    return 0


def gas_levy(rules: Rules, *, support_year: int) -> Number:
    """Carbon support on gas (gb-cct.gas-levy).

    Its row of Table 3, in the table's own unit.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.10.
    """
    if support_year == 1:
        return fn.exact("0.00334")
    return fn.exact("0.00331")


def lpg_levy(rules: Rules, *, support_year: int) -> Number:
    """Carbon support on LPG (gb-cct.lpg-levy).

    Its row of Table 3, in the table's own unit.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.10.
    """
    if support_year == 1:
        return fn.exact("0.05307")
    return fn.exact("0.05280")


def table_rate(rules: Rules, *, one_fuel: records.Fuel, time: Instant) -> Number | None:
    """Carbon support rates (gb-cct.table-rate).

    Table 3, with each rate turned into £/GJ. Other fuels pay none.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.10.
    Readings: CCT-19.
    """
    f: records.Fuel = one_fuel
    if f.category in ["nuclear", "other"]:
        return 0
    support_year: int = rules.support_year(time=time)
    if support_year == 0:
        return None
    if f.category == "gas":
        gas_levy: Number = rules.gas_levy(support_year=support_year)
        return fn.divide(fn.divide(gas_levy, rules.kilowatt_hour()), rules.energy_of_a_MWh())
    if f.category == "lpg" and f.calorific_value is not None:
        lpg_levy: Number = rules.lpg_levy(support_year=support_year)
        return fn.divide(lpg_levy, f.calorific_value)
    coal: Number = (fn.exact("1.56860") if support_year == 1 else fn.exact("1.54790"))
    return coal


def fuel_cost(
    rules: Rules,
    *,
    one_fuel: records.Fuel,
    time: Instant,
    fuel_prices: Sequence[records.FuelPrice],
    carbon_prices: Sequence[records.CarbonPrice],
    support_rates: Sequence[records.SupportRate],
) -> Number:
    """Cost of burning a fuel (gb-cct.fuel-cost).

    Its price, its emissions and its carbon support, from the rows in force.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.8.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.9.
    Readings: CCT-19.
    """
    f: records.Fuel = one_fuel
    if not (len(fuel_prices) > 0):
        raise fn.InputError("fuel_prices", "has no price for " + f.fuel + " at " + fn.format_instant(time))
    if not (len(carbon_prices) > 0 or f.emission_factor == 0):
        raise fn.InputError("carbon_prices", "has no price at " + fn.format_instant(time))
    table_rate: Number | None = rules.table_rate(one_fuel=one_fuel, time=time)
    support: Sequence[Number] = [
        *[s.support_rate for s in support_rates],
        *[rate for rate in [table_rate] if rate is not None],
    ]
    if not (len(support) > 0):
        raise fn.InputError(
            "support_rates",
            "needs a rate for "
            + f.fuel
            + " at "
            + fn.format_instant(time)
            + ", since Table 3 covers only April 2015 to March 2017",
        )
    emissions: Number = (
        f.emission_factor * fn.first(carbon_prices).carbon_price
        if f.emission_factor > 0
        else 0
    )
    return fn.first(fuel_prices).fuel_price + emissions + fn.first(support)


def SRMC(rules: Rules, *, generator: records.Unit, fuel_cost: Number) -> Number:
    """Short run marginal cost (gb-cct.marginal-cost).

    Fuel at the unit's heat rate, and its variable operation and maintenance.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.14.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    """
    u: records.Unit = generator
    if u.heat_rate is not None:
        return u.heat_rate * fuel_cost + u.VOM
    if u.efficiency is not None:
        return rules.heat_rate(efficiency=u.efficiency) * fuel_cost + u.VOM
    return u.VOM
