"""GB Constraint Cost Target: fleet.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def fleet_checked(
    rules: Rules,
    *,
    units: Sequence[records.Unit],
    fuels: Sequence[records.Fuel],
    reservoirs: Sequence[records.Reservoir],
) -> Sequence[str]:
    """A sound fleet (gb-cct.fleet-checks).

    Each unit's fuel and reservoir are known, and nothing behind a converter has inertia.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.12.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.15.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.1.
    """
    fn.refuse(
        fn.InputError(
            "units[" + fn.format_number(n) + "].fuel",
            "unit " + u.unit + " burns the unknown fuel " + u.fuel,
        )
        for n in range(len(units))
        for u in [fn.item(units, n)]
        if u.fuel is not None
        if u.fuel not in [f.fuel for f in fuels]
    )
    fn.refuse(
        fn.InputError(
            "units[" + fn.format_number(n) + "].reservoir",
            "unit " + u.unit + " draws on the unknown reservoir " + u.reservoir,
        )
        for n in range(len(units))
        for u in [fn.item(units, n)]
        if u.reservoir is not None
        if u.reservoir not in [r.reservoir for r in reservoirs]
    )
    fn.refuse(
        fn.InputError(
            "units[" + fn.format_number(n) + "].inertia",
            "the " + u.kind + " unit " + u.unit + " connects through a converter, so it gives no inertia",
        )
        for n in range(len(units))
        for u in [fn.item(units, n)]
        if u.kind in ["interconnector", "solar"]
        if not (u.inertia == 0)
    )
    return [u.unit for u in units]


def commissioning_months(rules: Rules) -> int:
    """Length of commissioning (gb-cct.commissioning-months).

    Six months from connection, or from a change of fuel.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.21.
    """
    return 6


def commissioning_ends(rules: Rules, *, time: Instant) -> Instant:
    """End of commissioning (gb-cct.commissioning-ends).

    The same date and clock time six months on, or the end of that month if it is too short.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.21.
    Readings: CCT-24.
    """
    days_in: int = int(
        fn.round_nearest(fn.divide(fn.local_day_start(time) - fn.local_month_start(time), (24 * 60)), 1),
    )
    same_date: Instant = fn.local_day_start(fn.local_month_start(time, rules.commissioning_months()), days_in)
    return min(
        same_date + fn.local_time_of_day(time),
        fn.local_month_start(time, rules.commissioning_months() + 1),
    )


def role(rules: Rules, *, generator: records.Unit, time: Instant) -> str:
    """Treatment of a unit (gb-cct.role).

    Whether the first run dispatches it, or takes its output as an input.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.19.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.21.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.8.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.23.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.7.
    Readings: CCT-24.
    """
    u: records.Unit = generator
    if u.commissioned is not None and time < u.commissioned:
        return "absent"
    if u.kind in ["wind", "embedded_wind"]:
        return "wind"
    if u.kind == "solar":
        return "solar"
    if u.kind == "interconnector":
        return "interconnector"
    if u.sbr_from is not None and u.sbr_from <= time and (u.sbr_to is None or time < u.sbr_to):
        return "sbr"
    if u.commissioned is not None and time < rules.commissioning_ends(time=u.commissioned):
        return "commissioning"
    return "dispatched"
