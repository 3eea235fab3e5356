"""I-SEM imbalance settlement: uninstructed.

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


def qLIMENG(rules: Rules, *, QD: Number, TOLENG: Number, TOLMW: Number) -> Number:
    """Engineering limit (isem.engineering-limit).

    A share of the mean dispatched level, and never less than the MW tolerance.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    """
    return max(fn.magnitude(fn.divide(QD, rules.DISP())) * TOLENG, TOLMW)


def TOLOG(
    rules: Rules,
    *,
    FRQAVG: Number,
    FRQNOR: Number,
    qCR: Number,
    FUREG: Number,
    qLIMENG: Number,
) -> Number:
    """Tolerance for over generation (isem.over-generation-tolerance).

    Low frequency widens it by the governor's response.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    """
    if FRQAVG <= FRQNOR:
        return fn.divide((FRQNOR - FRQAVG) * qCR, FUREG * FRQNOR) + qLIMENG
    return qLIMENG


def TOLUG(
    rules: Rules,
    *,
    FRQAVG: Number,
    FRQNOR: Number,
    qLIMENG: Number,
    qCR: Number,
    FUREG: Number,
) -> Number:
    """Tolerance for under generation (isem.under-generation-tolerance).

    High frequency widens it by the governor's response.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    """
    if FRQAVG <= FRQNOR:
        return qLIMENG
    return fn.divide((FRQAVG - FRQNOR) * qCR, FUREG * FRQNOR) + qLIMENG


def TOLOGLF(rules: Rules, *, TOLOG: Number, loss_factor: Number) -> Number:
    """Tolerance for over generation, as energy (isem.over-generation-energy).

    The tolerance over the period, adjusted for losses.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    Readings: IS-2.
    """
    return TOLOG * rules.DISP() * loss_factor


def TOLUGLF(rules: Rules, *, TOLUG: Number, loss_factor: Number) -> Number:
    """Tolerance for under generation, as energy (isem.under-generation-energy).

    The tolerance over the period, adjusted for losses.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    Readings: IS-2.
    """
    return TOLUG * rules.DISP() * loss_factor


def QUNDELOTOL(rules: Rules, *, QMLF: Number, QDLF: Number, TOLUGLF: Number, TOLOGLF: Number) -> Number:
    """Imbalance outside tolerance (isem.outside-tolerance).

    What is left of the undelivered quantity beyond the tolerance on its side.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    """
    if QMLF - QDLF < 0:
        return min(QMLF - QDLF + TOLUGLF, 0)
    return max(QMLF - QDLF - TOLOGLF, 0)


def undelivered_outside(
    rules: Rules,
    *,
    QUNDELOTOL: Number,
    acceptances: Sequence[records.Acceptance],
) -> Sequence[records.Share]:
    """Acceptances undelivered outside tolerance (isem.undelivered-outside-tolerance).

    Allocated as the undelivered quantity is.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    """
    return rules.undelivered(undelivery=QUNDELOTOL, acceptances=acceptances)


def uninstructed_price(rules: Rules, *, PIMB: Number) -> Number:
    """Price of an uninstructed imbalance (isem.uninstructed-price).

    The imbalance price with its sign, so that a negative one turns the charge into a payment.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    Readings: IS-3.
    """
    return PIMB


def CUNIMB(
    rules: Rules,
    *,
    QUNDELOTOL: Number,
    FPUG: Number,
    uninstructed_price: Number,
    FDOG: Number,
    undelivered_outside: Sequence[records.Share],
    PIMB: Number,
) -> Number:
    """Uninstructed imbalance charge (isem.uninstructed-imbalance).

    Worsens the price of energy outside tolerance, and of the premium or discount on it.

    I-SEM Training: Imbalance Settlement, day1.topic14.
    """
    return (
        min(QUNDELOTOL, 0) * FPUG * uninstructed_price
        + max(QUNDELOTOL, 0) * -(FDOG * uninstructed_price)
        + sum(-FDOG * min(s.PBO - PIMB, 0) * s.quantity for s in undelivered_outside if s.quantity < 0)
        + sum(-FPUG * max(s.PBO - PIMB, 0) * s.quantity for s in undelivered_outside if s.quantity > 0)
    )
