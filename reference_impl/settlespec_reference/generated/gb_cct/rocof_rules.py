"""GB Constraint Cost Target: rocof.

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


def night_starts(rules: Rules) -> Number:
    """Start of the night (gb-cct.night-starts).

    23:00.

    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    """
    return 23 * 60


def night_ends(rules: Rules) -> Number:
    """End of the night (gb-cct.night-ends).

    05:00.

    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    """
    return 5 * 60


def largest_loss(rules: Rules) -> Number:
    """Largest loss (gb-cct.largest-loss).

    One interconnector bipole.

    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.8.
    """
    return 1000


def inertia_ratio(rules: Rules) -> Number:
    """Ratio of inertia to loss (gb-cct.inertia-ratio).

    An empirical ratio.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    """
    return 200


def bipoles(rules: Rules) -> Number:
    """Bipoles at risk (gb-cct.bipoles).

    Three, less their outages.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    """
    return fn.exact("2.51")


def sell_discount(rules: Rules) -> Number:
    """Discount on sales (gb-cct.sell-discount).

    What trading has achieved.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.18.
    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    """
    return fn.exact("0.62")


def Inertia_Req_HH(rules: Rules) -> Number:
    """Inertia requirement (gb-cct.inertia-requirement).

    What the largest loss needs.

    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    """
    return rules.inertia_ratio() * rules.largest_loss()


def Demand_Inertia_HH(rules: Rules) -> Number:
    """Inertia of demand (gb-cct.demand-inertia).

    What average overnight demand provides.

    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    """
    return 40000


def shortfall_duration(rules: Rules) -> Number:
    """Duration of a reduction (gb-cct.shortfall-duration).

    The document prices each half hour's MW as if they were MWh.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    Readings: CCT-2.
    """
    return 1


def counts_for_rocof(rules: Rules, *, time: Instant) -> bool:
    """Half hours that count (gb-cct.counts-for-rocof).

    Only the night's half hours are summed.

    The Statement of the Constraint Cost Target Modelling Methodology, B.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    Readings: CCT-1.
    """
    return (
        fn.local_time_of_day(time) >= rules.night_starts()
        or fn.local_time_of_day(time) < rules.night_ends()
    )


def inertia_shortfall(rules: Rules, *, generator_inertia: Number) -> Number:
    """Inertia shortfall (gb-cct.inertia-shortfall).

    What demand and generators leave of the requirement.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.16.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    """
    return max(0, rules.Inertia_Req_HH() - rules.Demand_Inertia_HH() - generator_inertia)


def ROCOF_V(rules: Rules, *, inertia: Sequence[records.Inertia]) -> Number:
    """ROCOF volume (gb-cct.rocof-volume).

    The month's shortfall, as a reduction on each bipole.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.16.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.8.
    Readings: CCT-1, CCT-2.
    """
    shortfall: Number = sum(
        rules.inertia_shortfall(generator_inertia=h.generator_inertia)
        for h in inertia
        if rules.counts_for_rocof(time=h.time)
    )
    return fn.divide(shortfall, rules.inertia_ratio()) * rules.bipoles() * rules.shortfall_duration()


def Sell_Price(rules: Rules, *, Avg_Overnight_P: Number) -> Number:
    """Sell price (gb-cct.sell-price).

    The overnight price, discounted.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.18.
    """
    return Avg_Overnight_P * rules.sell_discount()


def Reduce_Max_Loss_C(rules: Rules, *, ROCOF_V: Number, Sell_Price: Number) -> Number:
    """Cost of reducing the largest loss (gb-cct.largest-loss-cost).

    The volume at the sell price.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.15.
    Readings: CCT-3.
    """
    return ROCOF_V * Sell_Price


def Replacement_Cost(rules: Rules, *, ROCOF_V: Number, Avg_ER_P: Number) -> Number:
    """Replacement cost (gb-cct.replacement-cost).

    The volume at the energy reference price.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.19.
    """
    return ROCOF_V * Avg_ER_P


def rocof_cost(
    rules: Rules,
    *,
    inertia: Sequence[records.Inertia],
    Avg_Overnight_P: Number,
    Avg_ER_P: Number,
) -> Number:
    """A month's ROCOF cost (gb-cct.rocof-cost).

    Reducing the largest loss, and replacing the energy.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.14.
    """
    ROCOF_V: Number = rules.ROCOF_V(inertia=inertia)
    Sell_Price: Number = rules.Sell_Price(Avg_Overnight_P=Avg_Overnight_P)
    Reduce_Max_Loss_C: Number = rules.Reduce_Max_Loss_C(ROCOF_V=ROCOF_V, Sell_Price=Sell_Price)
    Replacement_Cost: Number = rules.Replacement_Cost(ROCOF_V=ROCOF_V, Avg_ER_P=Avg_ER_P)
    return Reduce_Max_Loss_C + Replacement_Cost
