"""GB Constraint Cost Target: every rule.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from . import (
    availability_rules,
    days_rules,
    ex_post_rules,
    fleet_rules,
    grid_rules,
    marginal_cost_rules,
    network_rules,
    price_fallbacks_rules,
    records,
    repricing_rules,
    rocof_rules,
    study_rules,
    submitted_prices_rules,
    symbols_rules,
    target_rules,
)


class Rules:
    """Each rule calls the others through this class, so a subclass can replace or watch any of them."""

    Availability = records.Availability
    Available = records.Available
    LimitInForce = records.LimitInForce
    Period = records.Period
    ModelPrice = records.ModelPrice
    UnitPeriod = records.UnitPeriod
    Unit = records.Unit
    Price = records.Price
    UnitDay = records.UnitDay
    Weighted = records.Weighted
    GridNode = records.GridNode
    GridBoundary = records.GridBoundary
    GridRule = records.GridRule
    Grid = records.Grid
    Reservoir = records.Reservoir
    Day = records.Day
    Metered = records.Metered
    LoadFactor = records.LoadFactor
    InterconnectorFPN = records.InterconnectorFPN
    Trade = records.Trade
    Fuel = records.Fuel
    FuelPrice = records.FuelPrice
    CarbonPrice = records.CarbonPrice
    SupportRate = records.SupportRate
    Node = records.Node
    Line = records.Line
    InterfaceLine = records.InterfaceLine
    ConstraintTerm = records.ConstraintTerm
    Limit = records.Limit
    RuleUnit = records.RuleUnit
    RunningRule = records.RunningRule
    UnitLevel = records.UnitLevel
    LastPrice = records.LastPrice
    PeerPrice = records.PeerPrice
    Accepted = records.Accepted
    Substitute = records.Substitute
    Repriced = records.Repriced
    Inertia = records.Inertia
    Demand = records.Demand
    Inflow = records.Inflow
    MonthlyInputs = records.MonthlyInputs
    Notification = records.Notification
    Pair = records.Pair
    Study = records.Study
    Range = records.Range
    PairRange = records.PairRange
    Month = records.Month

    sources = availability_rules.sources
    preferred = availability_rules.preferred
    is_sister = availability_rules.is_sister
    available = availability_rules.available

    settlement_days = days_rules.settlement_days
    ex_post_limits = days_rules.ex_post_limits
    inflow = days_rules.inflow
    day = days_rules.day

    interconnector_flow = ex_post_rules.interconnector_flow
    weather_output = ex_post_rules.weather_output
    given_output = ex_post_rules.given_output

    fleet_checked = fleet_rules.fleet_checked
    commissioning_months = fleet_rules.commissioning_months
    commissioning_ends = fleet_rules.commissioning_ends
    role = fleet_rules.role

    ordered_units = grid_rules.ordered_units
    grid = grid_rules.grid

    energy_of_a_MWh = marginal_cost_rules.energy_of_a_MWh
    kilowatt_hour = marginal_cost_rules.kilowatt_hour
    heat_rate = marginal_cost_rules.heat_rate
    support_year = marginal_cost_rules.support_year
    table_rate = marginal_cost_rules.table_rate
    fuel_cost = marginal_cost_rules.fuel_cost
    SRMC = marginal_cost_rules.SRMC

    factor_tolerance = network_rules.factor_tolerance
    shares = network_rules.shares
    neighbours = network_rules.neighbours
    unreached = network_rules.unreached
    boundary_names = network_rules.boundary_names
    boundaries_checked = network_rules.boundaries_checked
    limit_applies = network_rules.limit_applies
    limit_in_force = network_rules.limit_in_force
    units_needed = network_rules.units_needed

    fuel_type = price_fallbacks_rules.fuel_type
    own_prices = price_fallbacks_rules.own_prices
    peer_price = price_fallbacks_rules.peer_price
    capped_prices = price_fallbacks_rules.capped_prices
    outside_bm_price = price_fallbacks_rules.outside_bm_price
    sbr_price = price_fallbacks_rules.sbr_price
    repricing_group = price_fallbacks_rules.repricing_group
    default_price = price_fallbacks_rules.default_price
    model_prices = price_fallbacks_rules.model_prices

    defaulted_threshold = repricing_rules.defaulted_threshold
    submitted_threshold = repricing_rules.submitted_threshold
    nuclear_substitute = repricing_rules.nuclear_substitute
    substitute_markup = repricing_rules.substitute_markup
    criterion = repricing_rules.criterion
    ordinary = repricing_rules.ordinary
    wind_bid_price = repricing_rules.wind_bid_price
    dearest_bid = repricing_rules.dearest_bid
    dearest_offer = repricing_rules.dearest_offer
    appendix_price = repricing_rules.appendix_price
    repriced_action = repricing_rules.repriced_action
    repriced = repricing_rules.repriced
    repriced_costs = repricing_rules.repriced_costs
    calculate_repricing = repricing_rules.calculate_repricing

    night_starts = rocof_rules.night_starts
    night_ends = rocof_rules.night_ends
    largest_loss = rocof_rules.largest_loss
    inertia_ratio = rocof_rules.inertia_ratio
    bipoles = rocof_rules.bipoles
    sell_discount = rocof_rules.sell_discount
    Inertia_Req_HH = rocof_rules.Inertia_Req_HH
    Demand_Inertia_HH = rocof_rules.Demand_Inertia_HH
    shortfall_duration = rocof_rules.shortfall_duration
    counts_for_rocof = rocof_rules.counts_for_rocof
    inertia_shortfall = rocof_rules.inertia_shortfall
    ROCOF_V = rocof_rules.ROCOF_V
    Sell_Price = rocof_rules.Sell_Price
    Reduce_Max_Loss_C = rocof_rules.Reduce_Max_Loss_C
    Replacement_Cost = rocof_rules.Replacement_Cost
    rocof_cost = rocof_rules.rocof_cost

    half_hours = study_rules.half_hours
    rows_checked = study_rules.rows_checked
    study = study_rules.study

    actions = submitted_prices_rules.actions
    is_bid = submitted_prices_rules.is_bid
    CPN = submitted_prices_rules.CPN
    price_range = submitted_prices_rules.price_range
    pair_ranges = submitted_prices_rules.pair_ranges
    average_price = submitted_prices_rules.average_price
    submitted_prices = submitted_prices_rules.submitted_prices

    period_length = symbols_rules.period_length
    month = symbols_rules.month

    DF = target_rules.DF
    headroom_intercept = target_rules.headroom_intercept
    headroom_per_price = target_rules.headroom_per_price
    headroom_per_volume = target_rules.headroom_per_volume
    headroom_cost = target_rules.headroom_cost
    TARGET_BM_COSTS = target_rules.TARGET_BM_COSTS
    CONS_HR = target_rules.CONS_HR
    ROCOF_C = target_rules.ROCOF_C
    CONSTRAINT_COST_TARGET = target_rules.CONSTRAINT_COST_TARGET
    calculate_target = target_rules.calculate_target
