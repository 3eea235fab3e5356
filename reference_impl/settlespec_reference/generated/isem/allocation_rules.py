"""I-SEM imbalance settlement: allocation.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def QUNDEL(rules: Rules, *, QMLF: Number, QDLF: Number) -> Number:
    """Undelivered Quantity (isem.undelivered-total).

    Metered less dispatched energy.

    I-SEM Training: Imbalance Settlement, day1.topic12.
    """
    return QMLF - QDLF


def QBIAS(rules: Rules, *, QEX: Number, QFPNLF: Number) -> Number:
    """Biased Quantity (isem.biased-total).

    Traded less notified energy.

    I-SEM Training: Imbalance Settlement, day1.topic13.
    """
    return QEX - QFPNLF


def share(rules: Rules, *, size: Number, to_allocate: Number, ranked_ahead: Number) -> Number:
    """One acceptance's share (isem.share).

    The whole acceptance, or what is left of the total after those that rank ahead.

    I-SEM Training: Imbalance Settlement, day1.topic12.
    I-SEM Training: Imbalance Settlement, day1.topic13.
    """
    return min(size, max(to_allocate - ranked_ahead, 0))


def offer_shares(
    rules: Rules,
    *,
    acceptances: Sequence[records.Acceptance],
    highest_first: bool,
    to_allocate: Number,
) -> Sequence[records.Share]:
    """Allocation to offers (isem.offer-shares).

    Fills the accepted offers in order of inc price.

    I-SEM Training: Imbalance Settlement, day1.topic12.
    I-SEM Training: Imbalance Settlement, day1.topic13.
    Readings: IS-4.
    """
    ranked: Sequence[records.Acceptance] = sorted(
        acceptances,
        key=lambda a: (-a.inc_price if highest_first else a.inc_price, a.order, a.band),
    )
    return [
        records.Share(
            order=a.order,
            band=a.band,
            quantity=rules.share(
                size=a.QAOLF,
                to_allocate=to_allocate,
                ranked_ahead=sum(fn.item(ranked, k).QAOLF for k in range(n)),
            ),
            PBO=a.inc_price,
        )
        for n in range(len(ranked))
        for a in [fn.item(ranked, n)]
        if a.QAOLF > 0
    ]


def bid_shares(
    rules: Rules,
    *,
    acceptances: Sequence[records.Acceptance],
    highest_first: bool,
    to_allocate: Number,
) -> Sequence[records.Share]:
    """Allocation to bids (isem.bid-shares).

    Fills the accepted bids in order of dec price.

    I-SEM Training: Imbalance Settlement, day1.topic12.
    I-SEM Training: Imbalance Settlement, day1.topic13.
    Readings: IS-4.
    """
    ranked: Sequence[records.Acceptance] = sorted(
        acceptances,
        key=lambda a: (-a.dec_price if highest_first else a.dec_price, a.order, a.band),
    )
    return [
        records.Share(
            order=a.order,
            band=a.band,
            quantity=-rules.share(
                size=-a.QABLF,
                to_allocate=to_allocate,
                ranked_ahead=-sum(fn.item(ranked, k).QABLF for k in range(n)),
            ),
            PBO=a.dec_price,
        )
        for n in range(len(ranked))
        for a in [fn.item(ranked, n)]
        if a.QABLF < 0
    ]


def undelivered(
    rules: Rules,
    *,
    undelivery: Number,
    acceptances: Sequence[records.Acceptance],
) -> Sequence[records.Share]:
    """Undelivered acceptances (isem.undelivered).

    A shortfall falls on the dearest offers first, and a surplus on the lowest-priced bids.

    I-SEM Training: Imbalance Settlement, day1.topic12.
    I-SEM Training: Imbalance Settlement, day1.topic14.
    """
    if undelivery < 0:
        return rules.offer_shares(acceptances=acceptances, highest_first=True, to_allocate=-undelivery)
    if undelivery > 0:
        return rules.bid_shares(acceptances=acceptances, highest_first=False, to_allocate=undelivery)
    return []


def biased(
    rules: Rules,
    *,
    QBIAS: Number,
    acceptances: Sequence[records.Acceptance],
) -> Sequence[records.Share]:
    """Biased acceptances (isem.biased).

    An FPN below the trades biases the cheapest offers first, and one above them the highest-priced
    bids.

    I-SEM Training: Imbalance Settlement, day1.topic13.
    """
    if QBIAS > 0:
        return rules.offer_shares(acceptances=acceptances, highest_first=False, to_allocate=QBIAS)
    if QBIAS < 0:
        return rules.bid_shares(acceptances=acceptances, highest_first=True, to_allocate=-QBIAS)
    return []


def allocated(
    rules: Rules,
    *,
    acceptances: Sequence[records.Acceptance],
    QMLF: Number,
    QDLF: Number,
    QEX: Number,
    QFPNLF: Number,
) -> Sequence[records.Allocated]:
    """Acceptances with their shares (isem.allocated).

    Puts each acceptance beside its undelivered and biased shares.

    I-SEM Training: Imbalance Settlement, day1.topic12.
    I-SEM Training: Imbalance Settlement, day1.topic13.
    """
    if len(acceptances) == 0:
        return []
    QUNDEL: Number = rules.QUNDEL(QMLF=QMLF, QDLF=QDLF)
    undelivery: Number = QUNDEL
    undelivered: Sequence[records.Share] = rules.undelivered(undelivery=undelivery, acceptances=acceptances)
    QBIAS: Number = rules.QBIAS(QEX=QEX, QFPNLF=QFPNLF)
    biased: Sequence[records.Share] = rules.biased(QBIAS=QBIAS, acceptances=acceptances)
    return [
        records.Allocated(
            accepted=a,
            QAOUNDEL=max(missing, 0),
            QABUNDEL=min(missing, 0),
            QAOBIAS=max(bias, 0),
            QABBIAS=min(bias, 0),
        )
        for a in acceptances
        for missing in [sum(s.quantity for s in undelivered if s.order == a.order and s.band == a.band)]
        for bias in [sum(s.quantity for s in biased if s.order == a.order and s.band == a.band)]
    ]


def allocated__invariants(
    rules: Rules,
    *,
    acceptances: Sequence[records.Acceptance],
    QMLF: Number,
    QDLF: Number,
    QEX: Number,
    QFPNLF: Number,
    allocated: Sequence[records.Allocated],
) -> None:
    """What every result of isem.allocated satisfies."""
    fn.refuse(
        fn.InvariantError("no share is greater than its acceptance")
        for a in allocated
        if not (
            max(a.QAOUNDEL, a.QAOBIAS) <= a.accepted.QAOLF and min(a.QABUNDEL, a.QABBIAS) >= a.accepted.QABLF
        )
    )
