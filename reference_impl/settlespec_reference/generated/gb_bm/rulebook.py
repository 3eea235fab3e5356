"""GB Balancing Mechanism volumes: every rule.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from . import (
    acceptances_rules,
    accepted_volumes_rules,
    cashflows_rules,
    lower_ranges_rules,
    profiles_rules,
    ranges_rules,
    records,
    rr_cashflows_rules,
    totals_rules,
    upper_ranges_rules,
    volumes_rules,
)


class Rules:
    """Each rule calls the others through this class, so a subclass can replace or watch any of them."""

    Pair = records.Pair
    Acceptance = records.Acceptance
    Declaration = records.Declaration
    Width = records.Width
    Move = records.Move
    Range = records.Range
    Volume = records.Volume
    PricedVolume = records.PricedVolume
    Activation = records.Activation

    issued = acceptances_rules.issued
    qA = acceptances_rules.qA
    moves = acceptances_rules.moves

    qABO = accepted_volumes_rules.qABO
    qAO = accepted_volumes_rules.qAO
    qAB = accepted_volumes_rules.qAB
    QAO_kn = accepted_volumes_rules.QAO_kn
    QAB_kn = accepted_volumes_rules.QAB_kn
    pair_volume = accepted_volumes_rules.pair_volume
    accepted = accepted_volumes_rules.accepted
    volumes = accepted_volumes_rules.volumes
    rr_volumes = accepted_volumes_rules.rr_volumes

    CO = cashflows_rules.CO
    CB = cashflows_rules.CB
    cashflow = cashflows_rules.cashflow
    rows = cashflows_rules.rows

    Lo = lower_ranges_rules.Lo
    bottom = lower_ranges_rules.bottom
    L = lower_ranges_rules.L
    BOLR = lower_ranges_rules.BOLR
    creates_negative_pair = lower_ranges_rules.creates_negative_pair
    created_BOLR = lower_ranges_rules.created_BOLR

    period_length = profiles_rules.period_length
    period_end = profiles_rules.period_end
    over_period = profiles_rules.over_period
    FPN = profiles_rules.FPN
    widths = profiles_rules.widths

    unsubmitted_price = ranges_rules.unsubmitted_price
    ranges = ranges_rules.ranges

    quarter_hour = rr_cashflows_rules.quarter_hour
    RRAV = rr_cashflows_rules.RRAV
    CCR = rr_cashflows_rules.CCR
    CRR = rr_cashflows_rules.CRR

    QAO = totals_rules.QAO
    QAB = totals_rules.QAB
    RRAO = totals_rules.RRAO
    RRAB = totals_rules.RRAB
    offer_volume = totals_rules.offer_volume
    bid_volume = totals_rules.bid_volume

    Hi = upper_ranges_rules.Hi
    top = upper_ranges_rules.top
    U = upper_ranges_rules.U
    BOUR = upper_ranges_rules.BOUR
    creates_positive_pair = upper_ranges_rules.creates_positive_pair
    created_BOUR = upper_ranges_rules.created_BOUR

    calculate_volumes = volumes_rules.calculate_volumes
    calculate_volumes__invariants = volumes_rules.calculate_volumes__invariants
