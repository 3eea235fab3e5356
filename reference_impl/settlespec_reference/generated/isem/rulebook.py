"""I-SEM imbalance settlement: every rule.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from . import (
    allocation_rules,
    bands_rules,
    billing_period_rules,
    components_rules,
    curves_rules,
    ex_ante_rules,
    firm_access_rules,
    fixed_costs_rules,
    instructions_rules,
    legs_rules,
    make_whole_rules,
    notifications_rules,
    offer_selection_rules,
    offers_rules,
    order_quantities_rules,
    period_charges_rules,
    period_orders_rules,
    positions_rules,
    profiling_rules,
    quantities_rules,
    ramps_rules,
    records,
    settle_rules,
    sites_rules,
    starts_rules,
    statement_rules,
    symbols_rules,
    tariffs_rules,
    uninstructed_rules,
    wind_rules,
)


class Rules:
    """Each rule calls the others through this class, so a subclass can replace or watch any of them."""

    Acceptance = records.Acceptance
    Share = records.Share
    Allocated = records.Allocated
    Band = records.Band
    Range = records.Range
    Parameters = records.Parameters
    Price = records.Price
    Trade = records.Trade
    AggregatedPart = records.AggregatedPart
    FixedCost = records.FixedCost
    Instruction = records.Instruction
    Leg = records.Leg
    MakeWhole = records.MakeWhole
    Notification = records.Notification
    Notified = records.Notified
    Offer = records.Offer
    OfferStep = records.OfferStep
    BandPrice = records.BandPrice
    Submission = records.Submission
    Quantity = records.Quantity
    Period = records.Period
    Accepted = records.Accepted
    SettledPeriod = records.SettledPeriod
    PricedOrder = records.PricedOrder
    Unit = records.Unit
    RampRate = records.RampRate
    Availability = records.Availability
    Meter = records.Meter
    UnitPeriod = records.UnitPeriod
    UnitData = records.UnitData
    Metering = records.Metering
    Operation = records.Operation
    Generation = records.Generation
    Profiled = records.Profiled
    Dispatch = records.Dispatch
    Order = records.Order
    PeriodOrder = records.PeriodOrder
    StatementLine = records.StatementLine
    SettledUnit = records.SettledUnit
    Run = records.Run
    Site = records.Site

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

    longest_billing = billing_period_rules.longest_billing
    edges = billing_period_rules.edges
    period_prices = billing_period_rules.period_prices
    known_from = billing_period_rules.known_from
    open_from = billing_period_rules.open_from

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

    QEX = ex_ante_rules.QEX
    QEX_weighted = ex_ante_rules.QEX_weighted
    aggregated_QEX = ex_ante_rules.aggregated_QEX
    ex_ante = ex_ante_rules.ex_ante

    QFPN_S = firm_access_rules.QFPN_S
    unit_qFAQ = firm_access_rules.unit_qFAQ

    complex_offer = fixed_costs_rules.complex_offer
    CNL = fixed_costs_rules.CNL
    CNLR = fixed_costs_rules.CNLR
    CSU = fixed_costs_rules.CSU
    CSUR = fixed_costs_rules.CSUR
    unit_fixed_costs = fixed_costs_rules.unit_fixed_costs

    in_sequence = instructions_rules.in_sequence
    standing = instructions_rules.standing
    target = instructions_rules.target
    released = instructions_rules.released

    horizon_start = legs_rules.horizon_start
    opening = legs_rules.opening
    starting_level = legs_rules.starting_level
    leg = legs_rules.leg
    level_left = legs_rules.level_left
    legs = legs_rules.legs

    energy_cost = make_whole_rules.energy_cost
    contiguous = make_whole_rules.contiguous
    COCMWP = make_whole_rules.COCMWP
    CREVMWP = make_whole_rules.CREVMWP
    CMWP = make_whole_rules.CMWP
    made_whole = make_whole_rules.made_whole
    unit_make_whole = make_whole_rules.unit_make_whole
    CFC = make_whole_rules.CFC

    notified = notifications_rules.notified
    FPN = notifications_rules.FPN
    qPN = notifications_rules.qPN
    outturn = notifications_rules.outturn

    non_energy = offer_selection_rules.non_energy
    complex_for_pricing = offer_selection_rules.complex_for_pricing
    complex_applies = offer_selection_rules.complex_applies
    selected = offer_selection_rules.selected

    curve_price = offers_rules.curve_price
    submission = offers_rules.submission
    submissions = offers_rules.submissions

    qAOTOTSO = order_quantities_rules.qAOTOTSO
    qABTOTSO = order_quantities_rules.qABTOTSO
    inc_quantities = order_quantities_rules.inc_quantities
    dec_quantities = order_quantities_rules.dec_quantities
    order_quantities = order_quantities_rules.order_quantities
    order_quantities__invariants = order_quantities_rules.order_quantities__invariants

    final_quantities = period_charges_rules.final_quantities
    priced_acceptance = period_charges_rules.priced_acceptance
    administered_period = period_charges_rules.administered_period
    generator_period = period_charges_rules.generator_period
    supplier_period = period_charges_rules.supplier_period

    counted_until = period_orders_rules.counted_until
    order_profiles = period_orders_rules.order_profiles
    priced_order = period_orders_rules.priced_order
    priced = period_orders_rules.priced

    loss_adjusted = positions_rules.loss_adjusted
    meterings = positions_rules.meterings
    dispatch = positions_rules.dispatch
    operation = positions_rules.operation
    operation__invariants = positions_rules.operation__invariants
    generation = positions_rules.generation

    holding_times = profiling_rules.holding_times
    pseudo_code = profiling_rules.pseudo_code
    profiled_order = profiling_rules.profiled_order
    leg_orders = profiling_rules.leg_orders
    instructed_dispatch = profiling_rules.instructed_dispatch

    pricing_length = quantities_rules.pricing_length
    quantities_over = quantities_rules.quantities_over
    quantities = quantities_rules.quantities
    pricing_quantities = quantities_rules.pricing_quantities
    calculate_quantities = quantities_rules.calculate_quantities
    calculate_pricing_quantities = quantities_rules.calculate_pricing_quantities

    stages = ramps_rules.stages
    ramp = ramps_rules.ramp
    closing_ramp = ramps_rules.closing_ramp

    row_units = settle_rules.row_units
    unit_data = settle_rules.unit_data
    settled_units = settle_rules.settled_units
    calculate_settle = settle_rules.calculate_settle

    site_firm_limits = sites_rules.site_firm_limits
    settled_generator = sites_rules.settled_generator
    settled_supplier = sites_rules.settled_supplier
    settled_site = sites_rules.settled_site

    touches = starts_rules.touches
    running = starts_rules.running
    carried_over = starts_rules.carried_over
    POPO = starts_rules.POPO
    POMO = starts_rules.POMO
    ICPOMO = starts_rules.ICPOMO
    ICPOPO = starts_rules.ICPOPO
    first_start_unmatched = starts_rules.first_start_unmatched
    unmatched_start = starts_rules.unmatched_start

    summing_step = statement_rules.summing_step
    total_of = statement_rules.total_of
    statement_line = statement_rules.statement_line

    period_length = symbols_rules.period_length
    DISP = symbols_rules.DISP

    administered_CIMB = tariffs_rules.administered_CIMB
    CIMP = tariffs_rules.CIMP
    site_CIMP = tariffs_rules.site_CIMP
    CREV = tariffs_rules.CREV
    CCA = tariffs_rules.CCA
    CVMO = tariffs_rules.CVMO
    site_CVMO = tariffs_rules.site_CVMO
    CTEST = tariffs_rules.CTEST

    qLIMENG = uninstructed_rules.qLIMENG
    TOLOG = uninstructed_rules.TOLOG
    TOLUG = uninstructed_rules.TOLUG
    TOLOGLF = uninstructed_rules.TOLOGLF
    TOLUGLF = uninstructed_rules.TOLUGLF
    QUNDELOTOL = uninstructed_rules.QUNDELOTOL
    undelivered_outside = uninstructed_rules.undelivered_outside
    uninstructed_price = uninstructed_rules.uninstructed_price
    CUNIMB = uninstructed_rules.CUNIMB

    wind_orders = wind_rules.wind_orders
    wind_dispatch = wind_rules.wind_dispatch
    deemed_price = wind_rules.deemed_price
    deemed_offer = wind_rules.deemed_offer
