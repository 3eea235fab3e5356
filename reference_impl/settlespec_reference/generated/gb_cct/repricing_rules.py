"""GB Constraint Cost Target: repricing.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.gb_cct import repricing as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def defaulted_threshold(rules: Rules) -> Number:
    """Threshold for default prices (gb-cct.defaulted-threshold).

    Criteria i to iii.

    The Statement of the Constraint Cost Target Modelling Methodology, A.1.
    """
    return 99995


def submitted_threshold(rules: Rules) -> Number:
    """Threshold for submitted prices (gb-cct.submitted-threshold).

    Criteria iv to vii.

    The Statement of the Constraint Cost Target Modelling Methodology, A.1.
    Readings: CCT-6.
    """
    return 9995


def nuclear_substitute(rules: Rules) -> Number:
    """Substitute for nuclear prices (gb-cct.nuclear-substitute).

    The same size for bids and offers.

    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    """
    return 500


def substitute_markup(rules: Rules) -> Number:
    """Mark-up on the dearest price (gb-cct.substitute-markup).

    150%.

    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    """
    return fn.exact("1.5")


def criterion(rules: Rules, *, repricing_group: str, volume: Number, price: Number) -> str:
    """High cost, low volume actions (gb-cct.criterion).

    The first criterion that an action meets.

    The Statement of the Constraint Cost Target Modelling Methodology, A.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.25.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.27.
    Readings: CCT-6.
    """
    if repricing_group == "sbr":
        return "sbr"
    lowers: bool = volume < 0
    if lowers and price <= -rules.defaulted_threshold() and repricing_group in ["bm_wind", "non_bm_wind"]:
        return "i"
    named: bool = repricing_group in ["lynemouth", "stevens_croft"]
    if lowers and price <= -rules.defaulted_threshold() and named:
        return "ii"
    raises: bool = volume > 0
    if raises and price >= rules.defaulted_threshold() and named:
        return "iii"
    if lowers and price <= -rules.submitted_threshold() and repricing_group == "nuclear":
        return "iv"
    if raises and price >= rules.submitted_threshold() and repricing_group == "nuclear":
        return "v"
    if lowers and price <= -rules.submitted_threshold():
        return "vi"
    if raises and price >= rules.submitted_threshold():
        return "vii"
    return "none"


def ordinary(rules: Rules, *, accepted: Sequence[records.Accepted]) -> Sequence[records.Accepted]:
    """Actions that keep their price (gb-cct.ordinary-actions).

    Only these can set a substitute price.

    The Statement of the Constraint Cost Target Modelling Methodology, A.1.
    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    Readings: CCT-6.
    """
    return [
        a
        for a in accepted
        if rules.criterion(repricing_group=a.repricing_group, volume=a.volume, price=a.price) == "none"
    ]


def wind_bid_price(rules: Rules, *, ordinary: Sequence[records.Accepted], month: str) -> Number | None:
    """Average bid on BM wind (gb-cct.wind-bid-price).

    The volume-weighted average of those accepted in the calendar month.

    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    """
    bids: Sequence[records.Accepted] = [
        a
        for a in ordinary
        if a.repricing_group == "bm_wind" and a.volume < 0 and fn.local_month(a.time) == month
    ]
    return (
        fn.divide(sum(a.volume * a.price for a in bids), sum(a.volume for a in bids))
        if len(bids) > 0
        else None
    )


def dearest_bid(rules: Rules, *, ordinary: Sequence[records.Accepted], time: Instant) -> Number | None:
    """Lowest negative bid (gb-cct.dearest-bid).

    Of the period, or else of the latest earlier period in which a negative bid was accepted.

    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    Readings: CCT-26.
    """
    bids: Sequence[records.Accepted] = [
        a
        for a in ordinary
        if a.time <= time and a.volume < 0 and a.price < 0
    ]
    latest: Instant = fn.greatest([a.time for a in bids] or [time])
    return fn.least([a.price for a in bids if a.time == latest]) if len(bids) > 0 else None


def dearest_offer(rules: Rules, *, ordinary: Sequence[records.Accepted], time: Instant) -> Number | None:
    """Highest positive offer (gb-cct.dearest-offer).

    Of the period, or else of the latest earlier period in which a positive offer was accepted.

    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    Readings: CCT-26.
    """
    offers: Sequence[records.Accepted] = [
        a
        for a in ordinary
        if a.time <= time and a.volume > 0 and a.price > 0
    ]
    latest: Instant = fn.greatest([a.time for a in offers] or [time])
    return fn.greatest([a.price for a in offers if a.time == latest]) if len(offers) > 0 else None


def appendix_price(
    rules: Rules,
    *,
    criterion: str,
    repricing_group: str,
    fallback_price: Number | None,
    wind_bid_price: Number | None,
    dearest_bid: Number | None,
    dearest_offer: Number | None,
) -> Number | None:
    """Substitute prices (gb-cct.appendix-price).

    The five substitutions, and nothing for a reserve unit.

    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.25.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.22.
    The Statement of the Constraint Cost Target Modelling Methodology, 1.4.
    """
    if criterion == "sbr":
        return 0
    if criterion in ["ii", "iii"] and repricing_group == "lynemouth":
        return fallback_price
    if criterion in ["i", "ii"]:
        return wind_bid_price
    if criterion == "iii" and wind_bid_price is not None:
        return fn.magnitude(wind_bid_price)
    if criterion == "iv":
        return -rules.nuclear_substitute()
    if criterion == "v":
        return rules.nuclear_substitute()
    if criterion == "vi" and dearest_bid is not None:
        return rules.substitute_markup() * dearest_bid
    if criterion == "vii" and dearest_offer is not None:
        return rules.substitute_markup() * dearest_offer
    return None


def repriced_action(
    rules: Rules,
    *,
    one_accepted: records.Accepted,
    criterion: str,
    appendix_price: Number | None,
    substitutes: Sequence[records.Substitute],
) -> records.Repriced:
    """Repricing an action (gb-cct.repriced-action).

    Deducts its cost, and adds its volume back at the substitute price.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.29.
    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    Readings: CCT-10.
    """
    supplied: Sequence[Number] = [s.price for s in substitutes if s.criterion == criterion]
    a: records.Accepted = one_accepted
    if not (appendix_price is not None or len(supplied) > 0):
        raise fn.InputError(
            "substitutes",
            "needs a price for criterion "
            + criterion
            + ", because Appendix A gives no substitute for the "
            + a.action
            + " of "
            + a.unit
            + " at "
            + fn.format_instant(a.time)
            + ", priced at "
            + fn.format_number(a.price),
        )
    substitute_price: Number = appendix_price if appendix_price is not None else fn.first(supplied)
    return records.Repriced(
        time=a.time,
        unit=a.unit,
        action=a.action,
        criterion=criterion,
        substitute_price=substitute_price,
        deducted=a.volume * a.price,
        added=a.volume * substitute_price,
    )


def repriced(
    rules: Rules,
    *,
    accepted: Sequence[records.Accepted],
    substitutes: Sequence[records.Substitute],
) -> Sequence[records.Repriced]:
    """Repriced actions (gb-cct.repriced).

    Each action that meets a criterion, at its substitute price.

    1. Set apart the actions that meet no criterion.
    2. From those, find each month's average wind bid, and the dearest bid and offer as of each period
    that needs them.
    3. Reprice each of the others.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.27.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.27.
    The Statement of the Constraint Cost Target Modelling Methodology, A.1.
    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    """
    return procedures.repriced(rules, accepted=accepted, substitutes=substitutes)


def repriced_costs(
    rules: Rules,
    *,
    accepted: Sequence[records.Accepted],
    repriced: Sequence[records.Repriced],
) -> Number:
    """Costs after repricing (gb-cct.repriced-costs).

    The cleared cost, less what is deducted, plus what is added back.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.29.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    return sum(a.volume * a.price for a in accepted) + sum(r.added - r.deducted for r in repriced)


def calculate_repricing(
    rules: Rules,
    *,
    accepted: Sequence[records.Accepted],
    substitutes: Sequence[records.Substitute],
) -> dict[str, Any]:
    """Repricing (gb-cct.repricing).

    Reprices any list of accepted actions, as Appendix A does.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.27.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.29.
    """
    repriced: Sequence[records.Repriced] = rules.repriced(accepted=accepted, substitutes=substitutes)
    repriced_costs: Number = rules.repriced_costs(accepted=accepted, repriced=repriced)
    return {"repriced": repriced, "repriced_costs": repriced_costs}
