"""GB Constraint Cost Target: ex post.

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


def interconnector_flow(
    rules: Rules,
    *,
    unit: str,
    time: Instant,
    interconnector_fpns: Sequence[records.InterconnectorFPN],
    interconnector_trades: Sequence[records.Trade],
) -> Number:
    """Interconnector flow (gb-cct.interconnector-flow).

    The users' notifications, less the system operator's trades.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.22.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.20.
    """
    if not (len(interconnector_fpns) > 0):
        raise fn.InputError(
            "interconnector_fpns",
            "has nothing for " + unit + " at " + fn.format_instant(time),
        )
    return (
        sum(n.FPN for n in interconnector_fpns if not n.administrator)
        - sum(k.traded for k in interconnector_trades)
    )


def weather_output(
    rules: Rules,
    *,
    generator: records.Unit,
    time: Instant,
    metered: Sequence[records.Metered],
    load_factors: Sequence[records.LoadFactor],
) -> Number:
    """Wind and solar output (gb-cct.weather-output).

    Metering with the operator's own actions undone, or else capacity at the region's load factor. A
    farm that draws power generates nothing.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.5.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.9.
    Readings: CCT-25.
    """
    if not (len(metered) > 0 or len(load_factors) > 0):
        raise fn.InputError(
            ("solar_factors" if generator.kind == "solar" else "wind_factors"),
            "has nothing for the region of "
            + generator.unit
            + " at "
            + fn.format_instant(time)
            + ", and the unit is not metered then",
        )
    if not (len(metered) > 0 or generator.capacity is not None):
        raise fn.InputError("generator", generator.unit + " is not metered, so needs a capacity")
    return fn.first(
        [
            *[max(m.output - m.instructed, 0) for m in metered],
            *[generator.capacity * f.load_factor for f in load_factors if generator.capacity is not None],
        ],
    )


def metered_output(
    rules: Rules,
    *,
    unit: str,
    role: str,
    time: Instant,
    metered: Sequence[records.Metered],
) -> Number:
    """Output of commissioning and reserve units (gb-cct.metered-output).

    What the unit really generated.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.21.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.24.
    Readings: CCT-25.
    """
    if not (len(metered) > 0):
        raise fn.InputError(
            "metered",
            "has nothing for the " + role + " unit " + unit + " at " + fn.format_instant(time),
        )
    return max(fn.first(metered).output, 0)
