"""I-SEM imbalance settlement: every rule.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from . import (
    allocation_rules,
    bands_rules,
    components_rules,
    curves_rules,
    order_quantities_rules,
    quantities_rules,
    records,
    symbols_rules,
    uninstructed_rules,
)


class Rules:
    """Each rule calls the others through this class, so a subclass can replace or watch any of them."""

    Acceptance = records.Acceptance
    Share = records.Share
    Allocated = records.Allocated
    Band = records.Band
    Range = records.Range
    Quantity = records.Quantity
    Order = records.Order

    QUNDEL = allocation_rules.QUNDEL
    QBIAS = allocation_rules.QBIAS
    share = allocation_rules.share
    offer_shares = allocation_rules.offer_shares
    bid_shares = allocation_rules.bid_shares
    undelivered = allocation_rules.undelivered
    biased = allocation_rules.biased
    allocated = allocation_rules.allocated
    allocated__invariants = allocation_rules.allocated__invariants

    qBOUR = bands_rules.qBOUR
    qBOLR = bands_rules.qBOLR
    ranges = bands_rules.ranges
    qBOA = bands_rules.qBOA
    qAO = bands_rules.qAO
    qAB = bands_rules.qAB
    energy = bands_rules.energy

    CIMB = components_rules.CIMB
    CPREMIUM = components_rules.CPREMIUM
    CDISCOUNT = components_rules.CDISCOUNT
    CAOOPO = components_rules.CAOOPO
    CABBPO = components_rules.CABBPO
    CCURL = components_rules.CCURL
    calculate_charges = components_rules.calculate_charges

    qDA_inc_before = curves_rules.qDA_inc_before
    qDA_inc = curves_rules.qDA_inc
    qDA_dec_before = curves_rules.qDA_dec_before
    qDA_dec = curves_rules.qDA_dec
    qDANF = curves_rules.qDANF
    qDACURL = curves_rules.qDACURL
    qDAPO_inc = curves_rules.qDAPO_inc
    qDAPO_dec = curves_rules.qDAPO_dec
    qDAWTOTSO_inc_before = curves_rules.qDAWTOTSO_inc_before
    qDAWTOTSO_inc = curves_rules.qDAWTOTSO_inc
    qDAWTOTSO_dec_before = curves_rules.qDAWTOTSO_dec_before
    qDAWTOTSO_dec = curves_rules.qDAWTOTSO_dec

    qAOTOTSO = order_quantities_rules.qAOTOTSO
    qABTOTSO = order_quantities_rules.qABTOTSO
    inc_quantities = order_quantities_rules.inc_quantities
    dec_quantities = order_quantities_rules.dec_quantities
    order_quantities = order_quantities_rules.order_quantities
    order_quantities__invariants = order_quantities_rules.order_quantities__invariants

    pricing_length = quantities_rules.pricing_length
    quantities_over = quantities_rules.quantities_over
    quantities = quantities_rules.quantities
    pricing_quantities = quantities_rules.pricing_quantities
    calculate_quantities = quantities_rules.calculate_quantities
    calculate_pricing_quantities = quantities_rules.calculate_pricing_quantities

    period_length = symbols_rules.period_length
    DISP = symbols_rules.DISP

    qLIMENG = uninstructed_rules.qLIMENG
    TOLOG = uninstructed_rules.TOLOG
    TOLUG = uninstructed_rules.TOLUG
    TOLOGLF = uninstructed_rules.TOLOGLF
    TOLUGLF = uninstructed_rules.TOLUGLF
    QUNDELOTOL = uninstructed_rules.QUNDELOTOL
    undelivered_outside = uninstructed_rules.undelivered_outside
    uninstructed_price = uninstructed_rules.uninstructed_price
    CUNIMB = uninstructed_rules.CUNIMB
