"""GB Balancing Mechanism settlement: settlement.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def net_cashflow(
    rules: Rules,
    *,
    cashflow: Number,
    CRR: Number,
    CDR: Number,
    CND: Number,
    CII: Number,
    CAEI: Number,
) -> Number:
    """Net cashflow (gb-bm.net-cashflow).

    The three cashflows, less the three charges.

    Balancing and Settlement Code, Section T, T3.11.
    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.3.
    """
    return cashflow + CRR + CDR - CND - CII - CAEI


def calculate_settle(
    rules: Rules,
    *,
    period_start: Instant,
    fpn: Profile,
    pairs: Sequence[records.Pair],
    acceptances: Sequence[records.Acceptance],
    mel: Sequence[records.Declaration],
    mil: Sequence[records.Declaration],
    tlm: Number,
    rr_activations: Sequence[records.Activation],
    QM: Number,
    SBP: Number,
    SSP: Number,
    QABC: Number,
    reallocated: Number,
    QAS: Number,
    BMUADDV: Number,
    SNBABSVD: Number,
    QDD: Number,
    QBSD: Number,
    SEV: Number | None,
) -> dict[str, Any]:
    """Settlement of a BM Unit (gb-bm.settle).

    One BM Unit in one Settlement Period, from its acceptances and its meter to what its Lead Party is
    paid.

    Balancing and Settlement Code, Section T, T4.3.
    Balancing and Settlement Code, Section T, T4.8.
    """
    if not (fn.round_down(period_start, rules.period_length()) == period_start):
        raise fn.InputError(
            "period_start",
            fn.format_instant(period_start) + " is not the start of a half hour",
        )
    fn.refuse(
        fn.InputError(
            "rr_activations[" + fn.format_number(n) + "].start",
            "is not the start of a quarter hour",
        )
        for n in range(len(rr_activations))
        if not (
            fn.round_down(fn.item(rr_activations, n).start, (rules.quarter_hour() * 60))
            == fn.item(rr_activations, n).start
        )
    )
    period_end: Instant = rules.period_end(period_start=period_start)
    fn.refuse(
        fn.InputError(
            "acceptances",
            "holds no RR Schedule, but there is an activation at " + fn.format_instant(a.start),
        )
        for a in rr_activations
        if a.activated != 0 and period_start <= a.start and a.start < period_end
        if not any(each.rr_schedule for each in acceptances)
    )
    issued: Sequence[records.Acceptance] = rules.issued(acceptances=acceptances)
    FPN: Profile = rules.FPN(fpn=fpn, period_start=period_start, period_end=period_end)
    layers: Sequence[Profile] = rules.layers(issued=issued, FPN=FPN)
    moves: Sequence[records.Move] = rules.moves(issued=issued, FPN=FPN, layers=layers)
    widths: Sequence[records.Width] = rules.widths(
        pairs=pairs,
        period_start=period_start,
        period_end=period_end,
    )
    Hi: Profile = rules.Hi(moves=moves, FPN=FPN)
    Lo: Profile = rules.Lo(moves=moves, FPN=FPN)
    ranges: Sequence[records.Range] = rules.ranges(FPN=FPN, widths=widths, Hi=Hi, Lo=Lo)
    rr_volumes: Sequence[records.Volume] = rules.rr_volumes(moves=moves, ranges=ranges)
    if not (len(rr_volumes) == 0 or len(rr_activations) > 0):
        raise fn.InputError("rr_activations", "is empty, but an RR Schedule has volume in this period")
    volumes: Sequence[records.Volume] = rules.volumes(moves=moves, ranges=ranges)
    offer_volume: Number = rules.offer_volume(volumes=volumes)
    bid_volume: Number = rules.bid_volume(volumes=volumes)
    prices: Sequence[records.Price] = rules.prices(widths=widths, volumes=volumes)
    cashflow: Number = rules.cashflow(prices=prices, volumes=volumes, tlm=tlm)
    rr_offer_volume: Number = rules.rr_offer_volume(rr_volumes=rr_volumes)
    rr_bid_volume: Number = rules.rr_bid_volume(rr_volumes=rr_volumes)
    CRR: Number = rules.CRR(rr_activations=rr_activations, period_start=period_start, period_end=period_end)
    standard_volumes: Sequence[records.StandardVolume] = rules.standard_volumes(
        rr_activations=rr_activations,
        period_start=period_start,
        period_end=period_end,
    )
    TDSPO: Number = rules.TDSPO(standard_volumes=standard_volumes)
    IOD: Number = rules.IOD(rr_offer_volume=rr_offer_volume, TDSPO=TDSPO)
    TDSPB: Number = rules.TDSPB(standard_volumes=standard_volumes)
    IBD: Number = rules.IBD(rr_bid_volume=rr_bid_volume, TDSPB=TDSPB)
    CDR: Number = rules.CDR(IOD=IOD, IBD=IBD)
    other_services: Number = rules.other_services(
        QAS=QAS,
        BMUADDV=BMUADDV,
        SNBABSVD=SNBABSVD,
        QDD=QDD,
        QBSD=QBSD,
    )
    QBS: Number = rules.QBS(
        offer_volume=offer_volume,
        bid_volume=bid_volume,
        rr_offer_volume=rr_offer_volume,
        rr_bid_volume=rr_bid_volume,
        other_services=other_services,
    )
    period_FPN: Number = rules.period_FPN(FPN=FPN)
    notified_volume: Number = rules.notified_volume(SEV=SEV, period_FPN=period_FPN)
    QME: Number = rules.QME(notified_volume=notified_volume, QBS=QBS)
    QII: Number = rules.QII(QM=QM, QME=QME)
    CII: Number = rules.CII(QII=QII)
    QNDO: Number = rules.QNDO(QME=QME, QM=QM, offer_volume=offer_volume, rr_offer_volume=rr_offer_volume)
    QNDB: Number = rules.QNDB(QME=QME, QM=QM, bid_volume=bid_volume, rr_bid_volume=rr_bid_volume)
    paid_offers: Sequence[records.Paid] = rules.paid_offers(
        prices=prices,
        volumes=volumes,
        standard_volumes=standard_volumes,
        IOD=IOD,
    )
    undelivered_offers: Sequence[records.Paid] = rules.undelivered_offers(paid_offers=paid_offers, QNDO=QNDO)
    CNDO: Number = rules.CNDO(undelivered_offers=undelivered_offers, SBP=SBP, tlm=tlm)
    paid_bids: Sequence[records.Paid] = rules.paid_bids(
        prices=prices,
        volumes=volumes,
        standard_volumes=standard_volumes,
        IBD=IBD,
    )
    undelivered_bids: Sequence[records.Paid] = rules.undelivered_bids(paid_bids=paid_bids, QNDB=QNDB)
    CNDB: Number = rules.CNDB(undelivered_bids=undelivered_bids, SSP=SSP, tlm=tlm)
    CND: Number = rules.CND(CNDO=CNDO, CNDB=CNDB)
    QCE_subsidiary: Number = rules.QCE_subsidiary(QM=QM, QBS=QBS, reallocated=reallocated, tlm=tlm)
    QCE: Number = rules.QCE(QM=QM, tlm=tlm, QCE_subsidiary=QCE_subsidiary)
    QABS: Number = rules.QABS(QBS=QBS, tlm=tlm)
    QAEI: Number = rules.QAEI(QCE=QCE, QABS=QABS, QABC=QABC)
    CAEI: Number = rules.CAEI(QAEI=QAEI, SSP=SSP, SBP=SBP)
    net_cashflow: Number = rules.net_cashflow(
        cashflow=cashflow,
        CRR=CRR,
        CDR=CDR,
        CND=CND,
        CII=CII,
        CAEI=CAEI,
    )
    return {
        "volumes": volumes,
        "offer_volume": offer_volume,
        "bid_volume": bid_volume,
        "cashflow": cashflow,
        "rr_offer_volume": rr_offer_volume,
        "rr_bid_volume": rr_bid_volume,
        "CRR": CRR,
        "IOD": IOD,
        "IBD": IBD,
        "CDR": CDR,
        "QBS": QBS,
        "QME": QME,
        "QII": QII,
        "CII": CII,
        "QNDO": QNDO,
        "QNDB": QNDB,
        "CND": CND,
        "QCE": QCE,
        "QCE_subsidiary": QCE_subsidiary,
        "QAEI": QAEI,
        "CAEI": CAEI,
        "net_cashflow": net_cashflow,
        "rr_volumes": rr_volumes,
        "standard_volumes": standard_volumes,
        "undelivered_offers": undelivered_offers,
        "undelivered_bids": undelivered_bids,
    }


def calculate_settle__invariants(
    rules: Rules,
    *,
    period_start: Instant,
    fpn: Profile,
    pairs: Sequence[records.Pair],
    acceptances: Sequence[records.Acceptance],
    mel: Sequence[records.Declaration],
    mil: Sequence[records.Declaration],
    tlm: Number,
    rr_activations: Sequence[records.Activation],
    QM: Number,
    SBP: Number,
    SSP: Number,
    QABC: Number,
    reallocated: Number,
    QAS: Number,
    BMUADDV: Number,
    SNBABSVD: Number,
    QDD: Number,
    QBSD: Number,
    SEV: Number | None,
    volumes: Sequence[records.Volume],
    offer_volume: Number,
    bid_volume: Number,
    cashflow: Number,
    rr_offer_volume: Number,
    rr_bid_volume: Number,
    CRR: Number,
    IOD: Number,
    IBD: Number,
    CDR: Number,
    QBS: Number,
    QME: Number,
    QII: Number,
    CII: Number,
    QNDO: Number,
    QNDB: Number,
    CND: Number,
    QCE: Number,
    QCE_subsidiary: Number,
    QAEI: Number,
    CAEI: Number,
    net_cashflow: Number,
    rr_volumes: Sequence[records.Volume],
    standard_volumes: Sequence[records.StandardVolume],
    undelivered_offers: Sequence[records.Paid],
    undelivered_bids: Sequence[records.Paid],
) -> None:
    """What every result of gb-bm.settle satisfies."""
    if not (
        sum(p.volume for p in undelivered_offers) == QNDO and sum(p.volume for p in undelivered_bids) == QNDB
    ):
        raise fn.InvariantError("the non-delivered volumes are shared out in full")
    if not (CND >= 0):
        raise fn.InvariantError("non-delivery is never a credit")
