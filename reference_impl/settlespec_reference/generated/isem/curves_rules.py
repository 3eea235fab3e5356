"""I-SEM imbalance settlement: curves.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

if TYPE_CHECKING:
    from .rulebook import Rules


def qDA_inc_before(rules: Rules, *, qD_before: Profile) -> Profile:
    """Previous curve for incs (isem.inc-previous-curve).

    The previous order's profile. Availability does not limit it.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    return qD_before


def qDA_inc(rules: Rules, *, qD: Profile, qDA_inc_before: Profile) -> Profile:
    """Current curve for incs (isem.inc-curve).

    The order's profile, never below the previous curve.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    return fn.highest([qD, qDA_inc_before])


def qDA_dec_before(rules: Rules, *, qAVAILO: Profile | None, qD_before: Profile) -> Profile:
    """Previous curve for decs (isem.dec-previous-curve).

    The previous order's profile, limited by availability, so that an outage is no dec.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    return qD_before if qAVAILO is None else fn.lowest([qD_before, qAVAILO])


def qDA_dec(rules: Rules, *, qD: Profile, qDA_dec_before: Profile) -> Profile:
    """Current curve for decs (isem.dec-curve).

    The order's profile, never above the previous curve.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    return fn.lowest([qD, qDA_dec_before])


def qDANF(
    rules: Rules,
    *,
    qFAQ: Number | None,
    qDA_dec_before: Profile,
    qAVAILO: Profile | None,
    qD: Profile,
) -> Profile:
    """Current curve for non-firm decs (isem.non-firm-curve).

    Follows a dec only as far down as the firm access.

    I-SEM Training: Imbalance Settlement, day2.topic4.
    """
    if qFAQ is None:
        return qDA_dec_before
    if qAVAILO is None:
        return fn.lowest([fn.highest([qD, qFAQ]), qDA_dec_before])
    return fn.lowest([fn.highest([qD, qFAQ]), qDA_dec_before, qAVAILO])


def qDACURL(rules: Rules, *, curtailment: bool, qD: Profile, qDA_dec_before: Profile) -> Profile:
    """Current curve for curtailment (isem.curtailment-curve).

    Follows a dec only if its instruction is a curtailment.

    I-SEM Training: Imbalance Settlement, day2.topic5.
    """
    if curtailment:
        return fn.lowest([qD, qDA_dec_before])
    return qDA_dec_before


def qDAPO_inc(rules: Rules, *, qD: Profile, qDA_inc_before: Profile, qFPN: Profile) -> Profile:
    """Current curve for incs that undo (isem.inc-undo-curve).

    Follows an inc only as far up as the FPN.

    I-SEM Training: Imbalance Settlement, day2.topic6.
    """
    return fn.lowest([fn.highest([qD, qDA_inc_before]), qFPN])


def qDAPO_dec(rules: Rules, *, qD: Profile, qDA_dec_before: Profile, qFPN: Profile) -> Profile:
    """Current curve for decs that undo (isem.dec-undo-curve).

    Follows a dec only as far down as the FPN.

    I-SEM Training: Imbalance Settlement, day2.topic6.
    """
    return fn.highest([fn.lowest([qD, qDA_dec_before]), qFPN])


def qDAWTOTSO_inc_before(rules: Rules, *, qD: Profile, qPN: Profile, qD_before: Profile) -> Profile:
    """Previous curve for incs without trade opposite TSO (isem.inc-previous-curve-as-notified).

    Where the order was an inc when issued, it starts no lower than the PN of that time. Before the
    first order stands the FPN, so this gives the slides' curve for o = 0 too.

    I-SEM Training: Imbalance Settlement, day2.topic7.
    Readings: IS-11.
    """
    return (qD >= qPN).choose(fn.highest([qD_before, qPN]), qD_before)


def qDAWTOTSO_inc(rules: Rules, *, qD: Profile, qDAWTOTSO_inc_before: Profile) -> Profile:
    """Current curve for incs without trade opposite TSO (isem.inc-curve-as-notified).

    The order's profile, never below that previous curve.

    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    return fn.highest([qD, qDAWTOTSO_inc_before])


def qDAWTOTSO_dec_before(rules: Rules, *, qD: Profile, qPN: Profile, qDA_dec_before: Profile) -> Profile:
    """Previous curve for decs without trade opposite TSO (isem.dec-previous-curve-as-notified).

    Where the order was a dec when issued, it starts no higher than the PN of that time. Availability
    limits it.

    I-SEM Training: Imbalance Settlement, day2.topic7.
    Readings: IS-11.
    """
    return (qD <= qPN).choose(fn.lowest([qDA_dec_before, qPN]), qDA_dec_before)


def qDAWTOTSO_dec(rules: Rules, *, qD: Profile, qDAWTOTSO_dec_before: Profile) -> Profile:
    """Current curve for decs without trade opposite TSO (isem.dec-curve-as-notified).

    The order's profile, never above that previous curve.

    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    return fn.lowest([qD, qDAWTOTSO_dec_before])
