"""SEM market schedule and price: submissions.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def submissions(
    rules: Rules,
    *,
    offers: Sequence[records.Offer],
    units: Sequence[records.Unit],
    ramps: Sequence[records.RampStep],
    dwells: Sequence[records.Dwell],
    profiles: Sequence[records.PeriodValue],
    outturn: Sequence[records.Declared],
    metered: Sequence[records.Metered],
    opening_units: Sequence[records.UnitState],
    horizon: records.Horizon,
    demand: Sequence[records.SystemPeriod],
    PFLOOR: Number,
    PCAP: Number,
) -> Sequence[records.Submission]:
    """Each unit's data (sem-msp.submissions).

    Sorts the rows of each table by unit, and refuses any that belong to no unit or period.

    Appendix N: Operation of the MSP Software, N.4D.
    Appendix N: Operation of the MSP Software, N.4C1.
    """
    names: Sequence[str] = [u.unit for u in units]
    fn.refuse(
        fn.InputError(
            "offers[" + fn.format_number(i) + "].unit",
            "no unit is named " + fn.item(offers, i).unit,
        )
        for i in range(len(offers))
        if fn.item(offers, i).unit not in names
    )
    fn.refuse(
        fn.InputError("ramps[" + fn.format_number(i) + "].unit", "no unit is named " + fn.item(ramps, i).unit)
        for i in range(len(ramps))
        if fn.item(ramps, i).unit not in names
    )
    fn.refuse(
        fn.InputError(
            "dwells[" + fn.format_number(i) + "].unit",
            "no unit is named " + fn.item(dwells, i).unit,
        )
        for i in range(len(dwells))
        if fn.item(dwells, i).unit not in names
    )
    fn.refuse(
        fn.InputError(
            "profiles[" + fn.format_number(i) + "].unit",
            "no unit is named " + fn.item(profiles, i).unit,
        )
        for i in range(len(profiles))
        if fn.item(profiles, i).unit not in names
    )
    fn.refuse(
        fn.InputError(
            "outturn[" + fn.format_number(i) + "].unit",
            "no unit is named " + fn.item(outturn, i).unit,
        )
        for i in range(len(outturn))
        if fn.item(outturn, i).unit not in names
    )
    fn.refuse(
        fn.InputError(
            "metered[" + fn.format_number(i) + "].unit",
            "no unit is named " + fn.item(metered, i).unit,
        )
        for i in range(len(metered))
        if fn.item(metered, i).unit not in names
    )
    fn.refuse(
        fn.InputError("opening_units[" + fn.format_number(i) + "].unit", "no unit is named " + row.unit)
        for i in range(len(opening_units))
        for row in [fn.item(opening_units, i)]
        if row.unit not in names
    )
    fn.refuse(
        fn.InputError(
            "opening_units[" + fn.format_number(i) + "].run_type",
            "an "
            + horizon.run_type
            + " run starts from the last run of its own type, not an "
            + row.run_type
            + " one",
        )
        for i in range(len(opening_units))
        for row in [fn.item(opening_units, i)]
        if row.run_type is not None
        if not (row.run_type == horizon.run_type)
    )
    fn.refuse(
        fn.InputError(
            "profiles[" + fn.format_number(i) + "]",
            "runs past the horizon's " + fn.format_number(horizon.length) + " periods",
        )
        for i in range(len(profiles))
        for row in [fn.item(profiles, i)]
        if not ((row.period if row.until is None else row.until) <= horizon.length)
    )
    fn.refuse(
        fn.InputError(
            "metered[" + fn.format_number(i) + "]",
            "runs past the horizon's " + fn.format_number(horizon.length) + " periods",
        )
        for i in range(len(metered))
        for row in [fn.item(metered, i)]
        if not ((row.period if row.until is None else row.until) <= horizon.length)
    )
    fn.refuse(
        fn.InputError(
            "demand[" + fn.format_number(i) + "]",
            "runs past the horizon's " + fn.format_number(horizon.length) + " periods",
        )
        for i in range(len(demand))
        for row in [fn.item(demand, i)]
        if not ((row.period if row.until is None else row.until) <= horizon.length)
    )
    fn.refuse(
        fn.InputError(
            "offers[" + fn.format_number(i) + "].period",
            "is past the day's " + fn.format_number(horizon.TPCOUNT) + " periods",
        )
        for i in range(len(offers))
        for row in [fn.item(offers, i)]
        if row.period is not None
        if not (row.period <= horizon.TPCOUNT)
    )
    fn.refuse(
        fn.InputError(
            "offers[" + fn.format_number(i) + "].price",
            "must lie from the price floor of "
            + fn.format_number(PFLOOR)
            + " to the cap of "
            + fn.format_number(PCAP),
        )
        for i in range(len(offers))
        if not (PFLOOR <= fn.item(offers, i).price and fn.item(offers, i).price <= PCAP)
    )
    fn.refuse(
        fn.InputError(
            "units[" + fn.format_number(i) + "]",
            "its Energy Limit Period runs past the day's " + fn.format_number(horizon.TPCOUNT) + " periods",
        )
        for i in range(len(units))
        for u in [fn.item(units, i)]
        if not (
            (u.energy_limit_from if u.energy_limit_until is None else u.energy_limit_until) <= horizon.TPCOUNT
        )
    )
    own_offers: Sequence[Sequence[records.Offer]] = fn.grouped(offers, [row.unit for row in offers], names)
    own_ramps: Sequence[Sequence[records.RampStep]] = fn.grouped(ramps, [row.unit for row in ramps], names)
    own_dwells: Sequence[Sequence[records.Dwell]] = fn.grouped(dwells, [row.unit for row in dwells], names)
    own_profiles: Sequence[Sequence[records.PeriodValue]] = fn.grouped(
        profiles,
        [row.unit for row in profiles],
        names,
    )
    own_outturn: Sequence[Sequence[records.Declared]] = fn.grouped(
        outturn,
        [row.unit for row in outturn],
        names,
    )
    own_metered: Sequence[Sequence[records.Metered]] = fn.grouped(
        metered,
        [row.unit for row in metered],
        names,
    )
    return [
        records.Submission(
            unit=fn.item(units, n),
            offers=fn.item(own_offers, n),
            ramps=fn.item(own_ramps, n),
            dwells=fn.item(own_dwells, n),
            profiles=fn.item(own_profiles, n),
            outturn=fn.item(own_outturn, n),
            metered=fn.item(own_metered, n),
            opening=next((row for row in opening_units if row.unit == fn.item(names, n)), None),
        )
        for n in range(len(units))
    ]


def makers(rules: Rules, *, submissions: Sequence[records.Submission]) -> Sequence[records.Submission]:
    """Price makers (sem-msp.price-makers).

    Only these are scheduled. Interconnector error, netting and supplier units take no part at all.

    Appendix N: Operation of the MSP Software, N.2A.
    Appendix N: Operation of the MSP Software, N.23.
    """
    found: Sequence[records.Submission] = [
        s
        for s in submissions
        if s.unit.kind in ["generator", "demand-side", "pumped-storage", "interconnector"]
    ]
    if not (len(found) > 0):
        raise fn.InputError("units", "has no price maker")
    fn.refuse(
        fn.InputError("opening_units", "has no row for " + s.unit.unit)
        for s in found
        if s.opening is None
    )
    fn.refuse(
        fn.InputError(
            "offers",
            s.unit.unit + " is not an interconnector unit, so its pairs cannot name a period",
        )
        for s in found
        if s.unit.kind != "interconnector"
        if not all(row.period is None for row in s.offers)
    )
    fn.refuse(
        fn.InputError("offers", s.unit.unit + " is a pumped-storage unit, which offers no prices")
        for s in found
        if s.unit.kind == "pumped-storage"
        if not (len(s.offers) == 0)
    )
    fn.refuse(
        fn.InputError(
            "ramps",
            s.unit.unit + " takes its ramp from `units` or `interconnectors`, not from this table",
        )
        for s in found
        if s.unit.kind in ["demand-side", "interconnector"]
        if not (len(s.ramps) == 0)
    )
    return found
