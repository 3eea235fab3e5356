"""GB Constraint Cost Target: target.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def DF(rules: Rules) -> Number:
    """Discount factor (gb-cct.discount-factor).

    Allows for means cheaper than the Balancing Mechanism.

    The Statement of the Constraint Cost Target Modelling Methodology, 1.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 1.10.
    """
    return fn.exact("0.62")


def headroom_intercept(rules: Rules) -> Number:
    """Constant of the headroom regression (gb-cct.headroom-intercept).

    The first term of CONS_HR.

    The Statement of the Constraint Cost Target Modelling Methodology, 6.2.
    """
    return -2108240


def headroom_per_price(rules: Rules) -> Number:
    """Coefficient of the reserve price (gb-cct.headroom-per-price).

    The second term of CONS_HR.

    The Statement of the Constraint Cost Target Modelling Methodology, 6.2.
    """
    return fn.exact("72750.110")


def headroom_per_volume(rules: Rules) -> Number:
    """Coefficient of the margin volume (gb-cct.headroom-per-volume).

    The third term of CONS_HR.

    The Statement of the Constraint Cost Target Modelling Methodology, 6.2.
    """
    return fn.exact("42.96879")


def headroom_cost(rules: Rules, *, VWA_Op_Reserve_P: Number, CMM_V: Number) -> Number:
    """A month's headroom replacement cost (gb-cct.headroom-cost).

    A regression on the reserve price and the volume of margin managed.

    The Statement of the Constraint Cost Target Modelling Methodology, 6.2.
    Readings: CCT-4.
    """
    return (
        rules.headroom_intercept()
        + rules.headroom_per_price() * VWA_Op_Reserve_P
        + rules.headroom_per_volume() * CMM_V
    )


def TARGET_BM_COSTS(rules: Rules, *, months: Sequence[records.Month]) -> Number:
    """Balancing costs of all months (gb-cct.total-bm-costs).

    Adds the months' costs, after repricing.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.4.
    """
    return sum(m.bm_costs for m in months)


def CONS_HR(rules: Rules, *, months: Sequence[records.Month]) -> Number:
    """Headroom replacement cost of all months (gb-cct.total-headroom-cost).

    Adds the months' headroom costs.

    The Statement of the Constraint Cost Target Modelling Methodology, 1.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 6.2.
    """
    return sum(rules.headroom_cost(VWA_Op_Reserve_P=m.VWA_Op_Reserve_P, CMM_V=m.CMM_V) for m in months)


def ROCOF_C(rules: Rules, *, months: Sequence[records.Month]) -> Number:
    """ROCOF cost of all months (gb-cct.total-rocof-cost).

    Adds the months' ROCOF costs.

    The Statement of the Constraint Cost Target Modelling Methodology, 1.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.14.
    Readings: CCT-23.
    """
    listed: Sequence[records.Inertia] = sorted([h for m in months for h in m.inertia], key=lambda h: h.time)
    fn.refuse(
        fn.InputError(
            "months",
            "the half hour from "
            + fn.format_instant(fn.item(listed, n).time)
            + " is listed in two months, and would be counted twice",
        )
        for n in range(1, len(listed))
        if not (fn.item(listed, n).time != fn.item(listed, n - 1).time)
    )
    return sum(
        rules.rocof_cost(inertia=m.inertia, Avg_Overnight_P=m.Avg_Overnight_P, Avg_ER_P=m.Avg_ER_P)
        for m in months
    )


def CONSTRAINT_COST_TARGET(
    rules: Rules,
    *,
    TARGET_BM_COSTS: Number,
    CONS_HR: Number,
    ROCOF_C: Number,
) -> Number:
    """Constraint cost target (gb-cct.constraint-cost-target).

    Discounted balancing costs, with headroom and ROCOF in full.

    The Statement of the Constraint Cost Target Modelling Methodology, 1.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 1.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.4.
    """
    return rules.DF() * TARGET_BM_COSTS + CONS_HR + ROCOF_C


def calculate_target(rules: Rules, *, months: Sequence[records.Month]) -> dict[str, Any]:
    """The target, from monthly costs (gb-cct.target).

    The constraint cost target for any number of months whose balancing costs are known.

    The Statement of the Constraint Cost Target Modelling Methodology, 1.3.
    """
    TARGET_BM_COSTS: Number = rules.TARGET_BM_COSTS(months=months)
    CONS_HR: Number = rules.CONS_HR(months=months)
    ROCOF_C: Number = rules.ROCOF_C(months=months)
    CONSTRAINT_COST_TARGET: Number = rules.CONSTRAINT_COST_TARGET(
        TARGET_BM_COSTS=TARGET_BM_COSTS,
        CONS_HR=CONS_HR,
        ROCOF_C=ROCOF_C,
    )
    return {
        "TARGET_BM_COSTS": TARGET_BM_COSTS,
        "CONS_HR": CONS_HR,
        "ROCOF_C": ROCOF_C,
        "CONSTRAINT_COST_TARGET": CONSTRAINT_COST_TARGET,
    }
