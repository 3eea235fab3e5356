"""I-SEM imbalance settlement: order quantities.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def qAOTOTSO(rules: Rules, *, qAO: Profile, qAOWTOTSO: Profile) -> Profile:
    """Offer due to trade opposite TSO (isem.offer-opposite-tso).

    What the change of PN added to the offer.

    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    return qAO - qAOWTOTSO


def qABTOTSO(rules: Rules, *, qAB: Profile, qABWTOTSO: Profile) -> Profile:
    """Bid due to trade opposite TSO (isem.bid-opposite-tso).

    What the change of PN added to the bid.

    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    return qAB - qABWTOTSO


def inc_quantities(
    rules: Rules,
    *,
    o: int,
    qD: Profile,
    qD_before: Profile,
    qFPN: Profile,
    qPN: Profile,
    bands: Sequence[records.Band],
) -> Sequence[records.Quantity]:
    """An order's offers (isem.inc-quantities).

    The calculation with the inputs for incs. A part whose curves never differ is zero in every band.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic6.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    qDA_inc_before: Profile = rules.qDA_inc_before(qD_before=qD_before)
    qDA_inc: Profile = rules.qDA_inc(qD=qD, qDA_inc_before=qDA_inc_before)
    qDA_before: Profile = qDA_inc_before
    if fn.ever(qDA_inc > qDA_before):
        crossed: Sequence[records.Range] = rules.ranges(
            bands=bands,
            ceiling_level=fn.highest_level(qDA_inc),
            floor_level=fn.lowest_level(qDA_before),
        )
        qDAPO_inc: Profile = rules.qDAPO_inc(qD=qD, qDA_inc_before=qDA_inc_before, qFPN=qFPN)
        undoes: bool = fn.ever(qDAPO_inc > qDA_before)
        qDAWTOTSO_inc_before: Profile = rules.qDAWTOTSO_inc_before(qD=qD, qPN=qPN, qD_before=qD_before)
        renotified: bool = fn.ever(qDAWTOTSO_inc_before > qDA_before)
        qDAWTOTSO_inc: Profile = rules.qDAWTOTSO_inc(qD=qD, qDAWTOTSO_inc_before=qDAWTOTSO_inc_before)
        return [
            records.Quantity(
                order=o,
                band=i,
                QAO=QAO,
                QAB=0,
                QABNF=0,
                QABCURL=0,
                QAOOPO=(
                    rules.energy(
                        power=rules.qAO(i=i, inner=inner, outer=outer, qDA=qDAPO_inc, qDA_before=qDA_before),
                    )
                    if undoes
                    else 0
                ),
                QABBPO=0,
                QAOTOTSO=(
                    rules.energy(
                        power=rules.qAOTOTSO(
                            qAO=whole,
                            qAOWTOTSO=rules.qAO(
                                i=i,
                                inner=inner,
                                outer=outer,
                                qDA=qDAWTOTSO_inc,
                                qDA_before=qDAWTOTSO_inc_before,
                            ),
                        ),
                    )
                    if renotified
                    else 0
                ),
                QABTOTSO=0,
            )
            for r in crossed
            for i in [r.band]
            for inner in [r.inner]
            for outer in [r.outer]
            for whole in [rules.qAO(i=i, inner=inner, outer=outer, qDA=qDA_inc, qDA_before=qDA_before)]
            for QAO in [rules.energy(power=whole)]
            if QAO != 0
        ]
    return []


def dec_quantities(
    rules: Rules,
    *,
    o: int,
    qD: Profile,
    qD_before: Profile,
    qFPN: Profile,
    qPN: Profile,
    qAVAILO: Profile | None,
    qFAQ: Number | None,
    curtailment: bool,
    bands: Sequence[records.Band],
) -> Sequence[records.Quantity]:
    """An order's bids (isem.dec-quantities).

    The calculation with the inputs for decs. A part whose curves never differ is zero in every band.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic4.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    I-SEM Training: Imbalance Settlement, day2.topic6.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    qDA_dec_before: Profile = rules.qDA_dec_before(qAVAILO=qAVAILO, qD_before=qD_before)
    qDA_dec: Profile = rules.qDA_dec(qD=qD, qDA_dec_before=qDA_dec_before)
    qDA_before: Profile = qDA_dec_before
    if fn.ever(qDA_dec < qDA_before):
        crossed: Sequence[records.Range] = rules.ranges(
            bands=bands,
            ceiling_level=fn.highest_level(qDA_before),
            floor_level=fn.lowest_level(qDA_dec),
        )
        qDANF: Profile = rules.qDANF(qFAQ=qFAQ, qDA_dec_before=qDA_dec_before, qAVAILO=qAVAILO, qD=qD)
        non_firm: bool = fn.ever(qDANF < qDA_before)
        qDACURL: Profile = rules.qDACURL(curtailment=curtailment, qD=qD, qDA_dec_before=qDA_dec_before)
        curtails: bool = fn.ever(qDACURL < qDA_before)
        qDAPO_dec: Profile = rules.qDAPO_dec(qD=qD, qDA_dec_before=qDA_dec_before, qFPN=qFPN)
        undoes: bool = fn.ever(qDAPO_dec < qDA_before)
        qDAWTOTSO_dec_before: Profile = rules.qDAWTOTSO_dec_before(
            qD=qD,
            qPN=qPN,
            qDA_dec_before=qDA_dec_before,
        )
        renotified: bool = fn.ever(qDAWTOTSO_dec_before < qDA_before)
        qDAWTOTSO_dec: Profile = rules.qDAWTOTSO_dec(qD=qD, qDAWTOTSO_dec_before=qDAWTOTSO_dec_before)
        return [
            records.Quantity(
                order=o,
                band=i,
                QAO=0,
                QAB=QAB,
                QABNF=(
                    rules.energy(
                        power=rules.qAB(i=i, inner=inner, outer=outer, qDA=qDANF, qDA_before=qDA_before),
                    )
                    if non_firm
                    else 0
                ),
                QABCURL=(
                    rules.energy(
                        power=rules.qAB(i=i, inner=inner, outer=outer, qDA=qDACURL, qDA_before=qDA_before),
                    )
                    if curtails
                    else 0
                ),
                QAOOPO=0,
                QABBPO=(
                    rules.energy(
                        power=rules.qAB(i=i, inner=inner, outer=outer, qDA=qDAPO_dec, qDA_before=qDA_before),
                    )
                    if undoes
                    else 0
                ),
                QAOTOTSO=0,
                QABTOTSO=(
                    rules.energy(
                        power=rules.qABTOTSO(
                            qAB=whole,
                            qABWTOTSO=rules.qAB(
                                i=i,
                                inner=inner,
                                outer=outer,
                                qDA=qDAWTOTSO_dec,
                                qDA_before=qDAWTOTSO_dec_before,
                            ),
                        ),
                    )
                    if renotified
                    else 0
                ),
            )
            for r in crossed
            for i in [r.band]
            for inner in [r.inner]
            for outer in [r.outer]
            for whole in [rules.qAB(i=i, inner=inner, outer=outer, qDA=qDA_dec, qDA_before=qDA_before)]
            for QAB in [rules.energy(power=whole)]
            if QAB != 0
        ]
    return []


def order_quantities(
    rules: Rules,
    *,
    o: int,
    qD: Profile,
    qD_before: Profile,
    qFPN: Profile,
    qPN: Profile,
    qAVAILO: Profile | None,
    qFAQ: Number | None,
    curtailment: bool,
    bands: Sequence[records.Band],
) -> Sequence[records.Quantity]:
    """An order's offers and bids (isem.order-quantities).

    One row for each band with a quantity. An order that crosses the previous curve can have both in one
    band.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    inc_quantities: Sequence[records.Quantity] = rules.inc_quantities(
        o=o,
        qD=qD,
        qD_before=qD_before,
        qFPN=qFPN,
        qPN=qPN,
        bands=bands,
    )
    dec_quantities: Sequence[records.Quantity] = rules.dec_quantities(
        o=o,
        qD=qD,
        qD_before=qD_before,
        qFPN=qFPN,
        qPN=qPN,
        qAVAILO=qAVAILO,
        qFAQ=qFAQ,
        curtailment=curtailment,
        bands=bands,
    )
    if len(inc_quantities) == 0 or len(dec_quantities) == 0:
        return [*inc_quantities, *dec_quantities]
    return [
        records.Quantity(
            order=o,
            band=b.number,
            QAO=sum(q.QAO for q in both),
            QAB=sum(q.QAB for q in both),
            QABNF=sum(q.QABNF for q in both),
            QABCURL=sum(q.QABCURL for q in both),
            QAOOPO=sum(q.QAOOPO for q in both),
            QABBPO=sum(q.QABBPO for q in both),
            QAOTOTSO=sum(q.QAOTOTSO for q in both),
            QABTOTSO=sum(q.QABTOTSO for q in both),
        )
        for b in bands
        for both in [[q for q in [*inc_quantities, *dec_quantities] if q.band == b.number]]
        if len(both) > 0
    ]


def order_quantities__invariants(
    rules: Rules,
    *,
    o: int,
    qD: Profile,
    qD_before: Profile,
    qFPN: Profile,
    qPN: Profile,
    qAVAILO: Profile | None,
    qFAQ: Number | None,
    curtailment: bool,
    bands: Sequence[records.Band],
    order_quantities: Sequence[records.Quantity],
) -> None:
    """What every result of isem.order-quantities satisfies."""
    if not (sum(q.QAO for q in order_quantities) == rules.energy(power=fn.highest([qD - qD_before, 0]))):
        raise fn.InvariantError(
            "an order's offers add up to the area by which it is above the previous curve",
        )
    qDA_dec_before: Profile = rules.qDA_dec_before(qAVAILO=qAVAILO, qD_before=qD_before)
    if not (sum(q.QAB for q in order_quantities) == rules.energy(power=fn.lowest([qD - qDA_dec_before, 0]))):
        raise fn.InvariantError(
            "an order's bids add up to the area by which it is below the previous curve and the availability",
        )
    fn.refuse(
        fn.InvariantError("no part of an acceptance is greater than the whole")
        for q in order_quantities
        if not (max(q.QAOOPO, q.QAOTOTSO) <= q.QAO and min(q.QABNF, q.QABCURL, q.QABBPO, q.QABTOTSO) >= q.QAB)
    )
