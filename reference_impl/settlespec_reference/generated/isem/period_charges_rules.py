"""I-SEM imbalance settlement: period charges.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def final_quantities(
    rules: Rules,
    *,
    qFAQ: Number | None,
    priced_order: records.PricedOrder,
    qFPN: Profile,
    qAVAILO: Profile | None,
) -> Sequence[records.Quantity]:
    """An order's quantities at the unit's firm access (isem.final-quantities).

    Firm access depends on the whole site's bids, so an order with bids is measured again once they are
    known.

    I-SEM Training: Imbalance Settlement, day2.topic4.
    """
    p: records.PricedOrder = priced_order
    if qFAQ is None or all(q.QAB == 0 for q in p.quantities):
        return p.quantities
    return rules.order_quantities(
        o=p.o,
        qD=p.qD,
        qD_before=p.qD_before,
        qFPN=qFPN,
        qPN=p.qPN,
        qAVAILO=qAVAILO,
        qFAQ=qFAQ,
        curtailment=p.curtailment,
        bands=p.selected.bands,
    )


def priced_acceptance(
    rules: Rules,
    *,
    band_quantity: records.Quantity,
    band_price: records.BandPrice,
    loss_factor: Number,
) -> records.Acceptance:
    """A priced acceptance (isem.priced-acceptance).

    An offer takes its band's inc price and a bid its dec price. Every quantity is adjusted for losses.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day1.topic11.
    """
    q: records.Quantity = band_quantity
    return records.Acceptance(
        order=q.order,
        band=q.band,
        inc_price=band_price.inc_price,
        dec_price=band_price.dec_price,
        QAOLF=rules.loss_adjusted(unadjusted=q.QAO, loss_factor=loss_factor),
        QABLF=rules.loss_adjusted(unadjusted=q.QAB, loss_factor=loss_factor),
        QAOOPOLF=rules.loss_adjusted(unadjusted=q.QAOOPO, loss_factor=loss_factor),
        QABBPOLF=rules.loss_adjusted(unadjusted=q.QABBPO, loss_factor=loss_factor),
        QABNFLF=rules.loss_adjusted(unadjusted=q.QABNF, loss_factor=loss_factor),
        QABCURLLF=rules.loss_adjusted(unadjusted=q.QABCURL, loss_factor=loss_factor),
        QAOTOTSOLF=rules.loss_adjusted(unadjusted=q.QAOTOTSO, loss_factor=loss_factor),
        QABTOTSOLF=rules.loss_adjusted(unadjusted=q.QABTOTSO, loss_factor=loss_factor),
    )


def administered_period(
    rules: Rules,
    *,
    unit: str,
    period_start: Instant,
    price_row: records.Price,
    metering: records.Metering,
) -> records.Period:
    """An administered period (isem.administered-period).

    Only the imbalance component is settled.

    I-SEM Training: Imbalance Settlement, day1.topic4.
    Readings: IS-19.
    """
    QEX: Number = metering.QEX
    QMLF: Number = metering.QMLF
    PMBU: Number = price_row.price
    administered_CIMB: Number = rules.administered_CIMB(PMBU=PMBU, QMLF=QMLF, QEX=QEX)
    return records.Period(unit=unit, period_start=period_start, QEX=QEX, QMLF=QMLF, CIMB=administered_CIMB)


def generator_period(
    rules: Rules,
    *,
    unit: str,
    period_start: Instant,
    price_row: records.Price,
    parameters: records.Parameters,
    qCR: Number,
    qFAQ: Number | None,
    metering: records.Metering,
    operation: records.Operation,
) -> records.SettledPeriod:
    """A generator unit's payments and charges (isem.generator-period).

    Everything but its fixed costs, which depend on the whole Billing Period. PCURL is needed only if it
    is curtailed.

    I-SEM Training: Imbalance Settlement, day1.topic3.
    I-SEM Training: Imbalance Settlement, day1.topic9.
    I-SEM Training: Imbalance Settlement, day1.topic11.
    I-SEM Training: Imbalance Settlement, day1.topic14.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    I-SEM Training: Imbalance Settlement, day2.topic6.
    """
    given_PCURL: Sequence[Number] = [p for p in [operation.marks.PCURL, price_row.PCURL] if p is not None]
    qFPN: Profile = operation.qFPN
    qAVAILO: Profile | None = operation.qAVAILO
    found: Sequence[records.Quantity] = [
        q
        for p in operation.priced
        for q in rules.final_quantities(qFAQ=qFAQ, priced_order=p, qFPN=qFPN, qAVAILO=qAVAILO)
    ]
    if not (len(given_PCURL) > 0 or all(q.QABCURL == 0 for q in found)):
        raise fn.InputError(
            "prices",
            "unit "
            + unit
            + " is curtailed in the period starting "
            + fn.format_instant(period_start)
            + ", which has no PCURL",
        )
    QEX: Number = metering.QEX
    QMLF: Number = metering.QMLF
    QD: Number = operation.QD
    PIMB: Number = price_row.price
    CIMB: Number = rules.CIMB(PIMB=PIMB, QMLF=QMLF, QEX=QEX)
    loss_factor: Number = metering.loss_factor
    acceptances: Sequence[records.Acceptance] = [
        rules.priced_acceptance(band_quantity=q, band_price=b, loss_factor=loss_factor)
        for q in found
        for b in fn.item(operation.priced, q.order - 1).selected.band_prices
        if b.band == q.band
    ]
    QDLF: Number = rules.loss_adjusted(unadjusted=QD, loss_factor=loss_factor)
    QFPNLF: Number = rules.loss_adjusted(unadjusted=operation.QFPN, loss_factor=loss_factor)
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
    PCURL: Number = next(iter(given_PCURL), PIMB)
    CCURL: Number = rules.CCURL(allocated=allocated, PCURL=PCURL, PIMB=PIMB)
    FRQNOR: Number = parameters.FRQNOR
    FRQAVG: Number = FRQNOR if price_row.FRQAVG is None else price_row.FRQAVG
    TOLENG: Number = parameters.TOLENG
    TOLMW: Number = parameters.TOLMW
    qLIMENG: Number = rules.qLIMENG(QD=QD, TOLENG=TOLENG, TOLMW=TOLMW)
    FUREG: Number = parameters.FUREG
    TOLUG: Number = rules.TOLUG(FRQAVG=FRQAVG, FRQNOR=FRQNOR, qLIMENG=qLIMENG, qCR=qCR, FUREG=FUREG)
    TOLUGLF: Number = rules.TOLUGLF(TOLUG=TOLUG, loss_factor=loss_factor)
    TOLOG: Number = rules.TOLOG(FRQAVG=FRQAVG, FRQNOR=FRQNOR, qCR=qCR, FUREG=FUREG, qLIMENG=qLIMENG)
    TOLOGLF: Number = rules.TOLOGLF(TOLOG=TOLOG, loss_factor=loss_factor)
    QUNDELOTOL: Number = rules.QUNDELOTOL(QMLF=QMLF, QDLF=QDLF, TOLUGLF=TOLUGLF, TOLOGLF=TOLOGLF)
    FPUG: Number = parameters.FPUG
    uninstructed_price: Number = rules.uninstructed_price(PIMB=PIMB)
    FDOG: Number = parameters.FDOG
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
    PTESTTARIFF: Number = operation.marks.PTESTTARIFF
    CTEST: Number = rules.CTEST(QMLF=QMLF, PTESTTARIFF=PTESTTARIFF)
    energy_cost: Number = rules.energy_cost(allocated=allocated)
    return records.SettledPeriod(
        row=records.Period(
            unit=unit,
            period_start=period_start,
            QEX=QEX,
            QMLF=QMLF,
            QFPN=operation.QFPN,
            QD=QD,
            CIMB=CIMB,
            CPREMIUM=CPREMIUM,
            CDISCOUNT=CDISCOUNT,
            CAOOPO=CAOOPO,
            CABBPO=CABBPO,
            CCURL=CCURL,
            CUNIMB=CUNIMB,
            CTEST=CTEST,
        ),
        accepted=[
            records.Accepted(
                unit=unit,
                period_start=period_start,
                order=q.order,
                band=q.band,
                inc_price=s.accepted.inc_price,
                dec_price=s.accepted.dec_price,
                QAO=q.QAO,
                QAB=q.QAB,
                QABNF=q.QABNF,
                QABCURL=q.QABCURL,
                QAOOPO=q.QAOOPO,
                QABBPO=q.QABBPO,
                QAOTOTSO=q.QAOTOTSO,
                QABTOTSO=q.QABTOTSO,
                QAOUNDEL=s.QAOUNDEL,
                QABUNDEL=s.QABUNDEL,
                QAOBIAS=s.QAOBIAS,
                QABBIAS=s.QABBIAS,
            )
            for n in range(len(found))
            for q in [fn.item(found, n)]
            for s in [fn.item(allocated, n)]
        ],
        energy_cost=energy_cost,
    )


def supplier_period(
    rules: Rules,
    *,
    unit: str,
    period_start: Instant,
    price_row: records.Price,
    parameters: records.Parameters,
    registration: records.Unit,
    metering: records.Metering,
    site_QMLF: Number,
) -> records.Period:
    """A supplier unit's payments and charges (isem.supplier-period).

    A Trading Site Supplier Unit pays tariffs only on its site's net import, and none for residual error
    or currency.

    I-SEM Training: Imbalance Settlement, day1.topic3.
    I-SEM Training: Imbalance Settlement, day1.topic5.
    I-SEM Training: Imbalance Settlement, day1.topic6.
    I-SEM Training: Imbalance Settlement, day1.topic7.
    I-SEM Training: Imbalance Settlement, day1.topic8.
    """
    if price_row.administered:
        administered_period: records.Period = rules.administered_period(
            unit=unit,
            period_start=period_start,
            price_row=price_row,
            metering=metering,
        )
        return administered_period
    if registration.kind == "supplier" and registration.FNIEP is not None and registration.RMVIP is not None:
        QEX: Number = metering.QEX
        QMLF: Number = metering.QMLF
        PIMB: Number = price_row.price
        CIMB: Number = rules.CIMB(PIMB=PIMB, QMLF=QMLF, QEX=QEX)
        PIMP: Number = parameters.PIMP
        FCIMP: Number = price_row.FCIMP
        CIMP: Number = rules.CIMP(QMLF=QMLF, PIMP=PIMP, FCIMP=FCIMP)
        PREV: Number = parameters.PREV
        PCC: Number = parameters.PCC
        FCCA: Number = price_row.FCCA
        CCA: Number = rules.CCA(QMLF=QMLF, PCC=PCC, FCCA=FCCA)
        PVMO: Number = parameters.PVMO
        CVMO: Number = rules.CVMO(QMLF=QMLF, PVMO=PVMO)
        return records.Period(
            unit=unit,
            period_start=period_start,
            QEX=QEX,
            QMLF=QMLF,
            CIMB=CIMB,
            CIMP=CIMP,
            CREV=rules.CREV(RMVIP=registration.RMVIP, QMLF=QMLF, PREV=PREV, FNIEP=registration.FNIEP),
            CCA=CCA,
            CVMO=CVMO,
        )
    QEX = metering.QEX
    QMLF = metering.QMLF
    PIMB = price_row.price
    CIMB = rules.CIMB(PIMB=PIMB, QMLF=QMLF, QEX=QEX)
    PIMP = parameters.PIMP
    FCIMP = price_row.FCIMP
    site_CIMP: Number = rules.site_CIMP(site_QMLF=site_QMLF, PIMP=PIMP, FCIMP=FCIMP)
    PVMO = parameters.PVMO
    site_CVMO: Number = rules.site_CVMO(site_QMLF=site_QMLF, PVMO=PVMO)
    return records.Period(
        unit=unit,
        period_start=period_start,
        QEX=QEX,
        QMLF=QMLF,
        CIMB=CIMB,
        CIMP=site_CIMP,
        CVMO=site_CVMO,
    )
