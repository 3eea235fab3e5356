"""I-SEM imbalance settlement: firm access.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

if TYPE_CHECKING:
    from .rulebook import Rules


def QFPN_S(rules: Rules, *, site_QFPN: Number, site_QM: Number, site_qFAQ: Number) -> Number:
    """A site's non-firm notification (isem.site-non-firm).

    What its units notified, net of its own demand, above its firm access.

    I-SEM Training: Imbalance Settlement, day2.topic4.
    """
    return max(site_QFPN + site_QM - site_qFAQ * rules.DISP(), 0)


def unit_qFAQ(rules: Rules, *, site_QAB: Number, QFPN: Number, QFPN_S: Number, QAB: Number) -> Number:
    """A unit's firm access (isem.unit-firm-access).

    The site's non-firm energy falls on its units in proportion to their accepted bids.

    I-SEM Training: Imbalance Settlement, day2.topic4.
    Readings: IS-25.
    """
    if site_QAB < 0:
        return fn.divide(max(QFPN - QFPN_S * fn.divide(QAB, site_QAB), 0), rules.DISP())
    return fn.divide(QFPN, rules.DISP())
