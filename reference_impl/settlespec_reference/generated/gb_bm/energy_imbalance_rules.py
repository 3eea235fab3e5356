"""GB Balancing Mechanism settlement: energy imbalance.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime.numbers import Number

if TYPE_CHECKING:
    from .rulebook import Rules


def QCE_subsidiary(rules: Rules, *, QM: Number, QBS: Number, reallocated: Number, tlm: Number) -> Number:
    """Credited Energy of a Subsidiary Party (gb-bm.subsidiary-energy).

    Its share of the metered volume, once balancing services are taken out.

    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.2.
    Readings: BM-13.
    """
    return (QM - QBS) * reallocated * tlm


def QCE(rules: Rules, *, QM: Number, tlm: Number, QCE_subsidiary: Number) -> Number:
    """Credited Energy of the Lead Party (gb-bm.lead-energy).

    The metered volume that is not reallocated.

    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.2.
    Readings: BM-13.
    """
    return QM * tlm - QCE_subsidiary


def QABS(rules: Rules, *, QBS: Number, tlm: Number) -> Number:
    """Balancing services of the account (gb-bm.account-services).

    Energy delivered on instruction, RR Schedules included, is no imbalance.

    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.2.
    Replacement Reserve Schedule Methodology, 1.4.5.
    Readings: BM-13.
    """
    return QBS * tlm


def QAEI(rules: Rules, *, QCE: Number, QABS: Number, QABC: Number) -> Number:
    """Account Energy Imbalance Volume (gb-bm.energy-imbalance).

    Credited energy, less balancing services and contracts.

    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.2.
    Replacement Reserve Schedule Methodology, 1.4.5.
    """
    return QCE - QABS - QABC


def CAEI(rules: Rules, *, QAEI: Number, SSP: Number, SBP: Number) -> Number:
    """Account Energy Imbalance Cashflow (gb-bm.imbalance-charge).

    A short account pays the System Buy Price, and a long one is paid the System Sell Price.

    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.2.
    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.3.
    """
    if QAEI > 0:
        return -QAEI * SSP
    return -QAEI * SBP


def windfall(
    rules: Rules,
    *,
    overstated: Number,
    tlm: Number,
    bid_price: Number,
    QAEI: Number,
    SSP: Number,
    SBP: Number,
) -> Number:
    """Gain from an overstated bid (gb-bm.windfall).

    The party pays the bid price for volume that it never had, and is spared imbalance on the same
    volume.

    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.3.
    """
    return (
        rules.CB(QAB=overstated, tlm=tlm, bid_price=bid_price)
        + rules.CAEI(QAEI=QAEI + rules.QABS(QBS=overstated, tlm=tlm), SSP=SSP, SBP=SBP)
        - rules.CAEI(QAEI=QAEI, SSP=SSP, SBP=SBP)
    )
