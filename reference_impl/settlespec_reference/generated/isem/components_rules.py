"""I-SEM imbalance settlement: components.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def CIMB(rules: Rules, *, PIMB: Number, QMLF: Number, QEX: Number) -> Number:
    """Imbalance component (isem.imbalance-component).

    Every difference between meter and trades, at the imbalance price.

    I-SEM Training: Imbalance Settlement, day1.topic3.
    """
    return PIMB * (QMLF - QEX)


def CPREMIUM(rules: Rules, *, allocated: Sequence[records.Allocated], PIMB: Number) -> Number:
    """Premium component (isem.premium).

    Tops an accepted offer up to its own price where that beats the imbalance price.

    I-SEM Training: Imbalance Settlement, day1.topic11.
    """
    return sum(
        max(a.inc_price - PIMB, 0) * (a.QAOLF - max(a.QAOOPOLF, s.QAOBIAS, s.QAOUNDEL, a.QAOTOTSOLF))
        for s in allocated
        for a in [s.accepted]
    )


def CDISCOUNT(rules: Rules, *, allocated: Sequence[records.Allocated], PIMB: Number) -> Number:
    """Discount component (isem.discount).

    Lets a unit buy an accepted bid back at its own price where that is below the imbalance price.

    I-SEM Training: Imbalance Settlement, day1.topic11.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    """
    return sum(
        min(a.dec_price - PIMB, 0)
        * (a.QABLF - min(a.QABBPOLF, s.QABBIAS, s.QABUNDEL, a.QABNFLF, a.QABCURLLF, a.QABTOTSOLF))
        for s in allocated
        for a in [s.accepted]
    )


def CAOOPO(rules: Rules, *, allocated: Sequence[records.Allocated], PIMB: Number) -> Number:
    """Offers that undo a bid (isem.offer-price-only).

    Moves the delivered part from the imbalance price to the offer's own, whichever is better.

    I-SEM Training: Imbalance Settlement, day2.topic6.
    """
    return sum(
        (a.inc_price - PIMB) * max(a.QAOOPOLF - s.QAOUNDEL, 0)
        for s in allocated
        for a in [s.accepted]
    )


def CABBPO(rules: Rules, *, allocated: Sequence[records.Allocated], PIMB: Number) -> Number:
    """Bids that undo an offer (isem.bid-price-only).

    Moves the part that is delivered and not curtailed from the imbalance price to the bid's own.

    I-SEM Training: Imbalance Settlement, day2.topic6.
    """
    return sum(
        (a.dec_price - PIMB) * min(a.QABBPOLF - min(a.QABCURLLF, s.QABUNDEL), 0)
        for s in allocated
        for a in [s.accepted]
    )


def CCURL(rules: Rules, *, allocated: Sequence[records.Allocated], PCURL: Number, PIMB: Number) -> Number:
    """Curtailment payment or charge (isem.curtailment).

    Moves curtailed energy that was traded and delivered, firm or not, to the curtailment price.

    I-SEM Training: Imbalance Settlement, day2.topic5.
    Readings: IS-6.
    """
    return sum((PCURL - PIMB) * min(s.accepted.QABCURLLF - min(s.QABBIAS, s.QABUNDEL), 0) for s in allocated)


def calculate_charges(
    rules: Rules,
    *,
    PIMB: Number,
    PCURL: Number,
    QMLF: Number,
    QEX: Number,
    QDLF: Number,
    QFPNLF: Number,
    TOLUGLF: Number,
    TOLOGLF: Number,
    FPUG: Number,
    FDOG: Number,
    acceptances: Sequence[records.Acceptance],
) -> dict[str, Any]:
    """A period's energy payments and charges (isem.charges).

    What one generator unit is paid and charged for its energy in one period.

    I-SEM Training: Imbalance Settlement, day1.topic3.
    I-SEM Training: Imbalance Settlement, day1.topic11.
    I-SEM Training: Imbalance Settlement, day1.topic12.
    I-SEM Training: Imbalance Settlement, day1.topic13.
    I-SEM Training: Imbalance Settlement, day1.topic14.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    I-SEM Training: Imbalance Settlement, day2.topic6.
    """
    CIMB: Number = rules.CIMB(PIMB=PIMB, QMLF=QMLF, QEX=QEX)
    allocated: Sequence[records.Allocated] = rules.allocated(
        acceptances=acceptances,
        QMLF=QMLF,
        QDLF=QDLF,
        QEX=QEX,
        QFPNLF=QFPNLF,
    )
    CPREMIUM: Number = rules.CPREMIUM(allocated=allocated, PIMB=PIMB)
    CDISCOUNT: Number = rules.CDISCOUNT(allocated=allocated, PIMB=PIMB)
    CAOOPO: Number = rules.CAOOPO(allocated=allocated, PIMB=PIMB)
    CABBPO: Number = rules.CABBPO(allocated=allocated, PIMB=PIMB)
    CCURL: Number = rules.CCURL(allocated=allocated, PCURL=PCURL, PIMB=PIMB)
    QUNDELOTOL: Number = rules.QUNDELOTOL(QMLF=QMLF, QDLF=QDLF, TOLUGLF=TOLUGLF, TOLOGLF=TOLOGLF)
    uninstructed_price: Number = rules.uninstructed_price(PIMB=PIMB)
    undelivered_outside: Sequence[records.Share] = rules.undelivered_outside(
        QUNDELOTOL=QUNDELOTOL,
        acceptances=acceptances,
    )
    CUNIMB: Number = rules.CUNIMB(
        QUNDELOTOL=QUNDELOTOL,
        FPUG=FPUG,
        uninstructed_price=uninstructed_price,
        FDOG=FDOG,
        undelivered_outside=undelivered_outside,
        PIMB=PIMB,
    )
    return {
        "CIMB": CIMB,
        "CPREMIUM": CPREMIUM,
        "CDISCOUNT": CDISCOUNT,
        "CAOOPO": CAOOPO,
        "CABBPO": CABBPO,
        "CCURL": CCURL,
        "CUNIMB": CUNIMB,
    }
