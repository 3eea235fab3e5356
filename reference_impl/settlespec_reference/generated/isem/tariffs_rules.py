"""I-SEM imbalance settlement: tariffs.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime.numbers import Number

if TYPE_CHECKING:
    from .rulebook import Rules


def administered_CIMB(rules: Rules, *, PMBU: Number, QMLF: Number, QEX: Number) -> Number:
    """Administered imbalance component (isem.administered-imbalance).

    Every difference between meter and trades, at the back-up price.

    I-SEM Training: Imbalance Settlement, day1.topic4.
    """
    return PMBU * (QMLF - QEX)


def CIMP(rules: Rules, *, QMLF: Number, PIMP: Number, FCIMP: Number) -> Number:
    """Imperfections charge (isem.imperfections).

    A tariff on a supplier's net demand.

    I-SEM Training: Imbalance Settlement, day1.topic5.
    """
    return QMLF * PIMP * FCIMP


def site_CIMP(rules: Rules, *, site_QMLF: Number, PIMP: Number, FCIMP: Number) -> Number:
    """Imperfections charge on a trading site (isem.site-imperfections).

    The tariff applies only while the whole site imports.

    I-SEM Training: Imbalance Settlement, day1.topic5.
    """
    return min(site_QMLF, 0) * PIMP * FCIMP


def CREV(rules: Rules, *, RMVIP: Number, QMLF: Number, PREV: Number, FNIEP: Number) -> Number:
    """Residual error volume charge (isem.residual-error).

    A tariff split between demand on non-interval meters and on interval ones.

    I-SEM Training: Imbalance Settlement, day1.topic6.
    """
    return (1 - RMVIP) * (QMLF * PREV * FNIEP) + RMVIP * (QMLF * PREV * (1 - FNIEP))


def CCA(rules: Rules, *, QMLF: Number, PCC: Number, FCCA: Number) -> Number:
    """Currency adjustment charge (isem.currency-adjustment).

    A tariff on a supplier's net demand.

    I-SEM Training: Imbalance Settlement, day1.topic7.
    """
    return QMLF * PCC * FCCA


def CVMO(rules: Rules, *, QMLF: Number, PVMO: Number) -> Number:
    """Variable market operator charge (isem.market-operator).

    One period's term. The statement sums it over the Billing Period.

    I-SEM Training: Imbalance Settlement, day1.topic8.
    """
    return QMLF * PVMO


def site_CVMO(rules: Rules, *, site_QMLF: Number, PVMO: Number) -> Number:
    """Variable market operator charge on a trading site (isem.site-market-operator).

    As with imperfections, the tariff applies to what the whole site imports.

    I-SEM Training: Imbalance Settlement, day1.topic8.
    """
    return min(site_QMLF, 0) * PVMO


def CTEST(rules: Rules, *, QMLF: Number, PTESTTARIFF: Number) -> Number:
    """Testing charge (isem.testing).

    A tariff on what a unit generates while under test.

    I-SEM Training: Imbalance Settlement, day1.topic9.
    """
    return -max(QMLF, 0) * PTESTTARIFF
