"""GB Balancing Mechanism settlement: every rule.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from . import (
    acceptances_rules,
    accepted_volumes_rules,
    cashflows_rules,
    energy_imbalance_rules,
    expected_volume_rules,
    lower_ranges_rules,
    net_imbalance_rules,
    non_delivery_rules,
    profiles_rules,
    ranges_rules,
    records,
    rr_cashflows_rules,
    rr_deviations_rules,
    rr_exception_rules,
    rr_shape_rules,
    settlement_rules,
    totals_rules,
    upper_ranges_rules,
    volumes_rules,
)


class Rules:
    """Each rule calls the others through this class, so a subclass can replace or watch any of them."""

    Pair = records.Pair
    Acceptance = records.Acceptance
    Declaration = records.Declaration
    Unit = records.Unit
    UnitTotal = records.UnitTotal
    Action = records.Action
    Paid = records.Paid
    StandardVolume = records.StandardVolume
    Width = records.Width
    Move = records.Move
    Range = records.Range
    Price = records.Price
    Volume = records.Volume
    PricedVolume = records.PricedVolume
    Activation = records.Activation

    issued = acceptances_rules.issued
    instructed = acceptances_rules.instructed
    layers = acceptances_rules.layers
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

    QCE_subsidiary = energy_imbalance_rules.QCE_subsidiary
    QCE = energy_imbalance_rules.QCE
    QABS = energy_imbalance_rules.QABS
    QAEI = energy_imbalance_rules.QAEI
    CAEI = energy_imbalance_rules.CAEI
    windfall = energy_imbalance_rules.windfall

    period_FPN = expected_volume_rules.period_FPN
    other_services = expected_volume_rules.other_services
    QBS = expected_volume_rules.QBS
    notified_volume = expected_volume_rules.notified_volume
    QME = expected_volume_rules.QME
    QII = expected_volume_rules.QII
    IIP = expected_volume_rules.IIP
    CII = expected_volume_rules.CII

    Lo = lower_ranges_rules.Lo
    bottom = lower_ranges_rules.bottom
    L = lower_ranges_rules.L
    BOLR = lower_ranges_rules.BOLR
    creates_negative_pair = lower_ranges_rules.creates_negative_pair
    created_BOLR = lower_ranges_rules.created_BOLR

    unit_total = net_imbalance_rules.unit_total
    unit_totals = net_imbalance_rules.unit_totals
    rr_actions = net_imbalance_rules.rr_actions
    NIV = net_imbalance_rules.NIV
    calculate_net_imbalance = net_imbalance_rules.calculate_net_imbalance

    QNDO = non_delivery_rules.QNDO
    QNDB = non_delivery_rules.QNDB
    paid_offers = non_delivery_rules.paid_offers
    paid_bids = non_delivery_rules.paid_bids
    undelivered_offers = non_delivery_rules.undelivered_offers
    undelivered_bids = non_delivery_rules.undelivered_bids
    CNDO = non_delivery_rules.CNDO
    CNDB = non_delivery_rules.CNDB
    CND = non_delivery_rules.CND

    period_length = profiles_rules.period_length
    period_end = profiles_rules.period_end
    over_period = profiles_rules.over_period
    FPN = profiles_rules.FPN
    widths = profiles_rules.widths

    unsubmitted_price = ranges_rules.unsubmitted_price
    prices = ranges_rules.prices
    ranges = ranges_rules.ranges

    quarter_hour = rr_cashflows_rules.quarter_hour
    RRAV = rr_cashflows_rules.RRAV
    CCR = rr_cashflows_rules.CCR
    CRR = rr_cashflows_rules.CRR

    rr_offer_volume = rr_deviations_rules.rr_offer_volume
    rr_bid_volume = rr_deviations_rules.rr_bid_volume
    IOD = rr_deviations_rules.IOD
    IBD = rr_deviations_rules.IBD
    BEDP = rr_deviations_rules.BEDP
    CDR = rr_deviations_rules.CDR

    auction_length = rr_exception_rules.auction_length
    activation_notice = rr_exception_rules.activation_notice
    activated_at = rr_exception_rules.activated_at
    within_schedule = rr_exception_rules.within_schedule
    counted = rr_exception_rules.counted

    half_ramp = rr_shape_rules.half_ramp
    product_points = rr_shape_rules.product_points
    qDSP = rr_shape_rules.qDSP
    qDSPV = rr_shape_rules.qDSPV
    DSPO = rr_shape_rules.DSPO
    DSPB = rr_shape_rules.DSPB
    standard_volumes = rr_shape_rules.standard_volumes
    TDSPO = rr_shape_rules.TDSPO
    TDSPB = rr_shape_rules.TDSPB

    net_cashflow = settlement_rules.net_cashflow
    calculate_settle = settlement_rules.calculate_settle
    calculate_settle__invariants = settlement_rules.calculate_settle__invariants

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
