"""GB Constraint Cost Target: every rule.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from . import (
    audits_rules,
    availability_rules,
    balancing_rules,
    bands_rules,
    commitment_answers_rules,
    commitment_costs_rules,
    commitment_output_rules,
    commitment_status_rules,
    commitment_warmth_rules,
    constrained_rules,
    days_rules,
    dynamics_rules,
    even_release_rules,
    ex_post_rules,
    fleet_rules,
    grid_rules,
    head_ponds_rules,
    marginal_cost_rules,
    network_rules,
    price_fallbacks_rules,
    records,
    repricing_rules,
    rocof_rules,
    run_rules,
    runs_rules,
    study_rules,
    submitted_prices_rules,
    supply_rules,
    symbols_rules,
    target_rules,
    totals_rules,
    unconstrained_rules,
    water_plan_rules,
)


class Rules:
    """Each rule calls the others through this class, so a subclass can replace or watch any of them."""

    Band = records.Band
    StartKind = records.StartKind
    Slot = records.Slot
    Plant = records.Plant
    Range = records.Range
    GivenLevels = records.GivenLevels
    Optimality = records.Optimality
    LimitInForce = records.LimitInForce
    Period = records.Period
    Unit = records.Unit
    Available = records.Available
    ModelPrice = records.ModelPrice
    UnitPeriod = records.UnitPeriod
    Price = records.Price
    UnitDay = records.UnitDay
    Weighted = records.Weighted
    GridNode = records.GridNode
    GridBoundary = records.GridBoundary
    GridRule = records.GridRule
    Grid = records.Grid
    Reservoir = records.Reservoir
    Day = records.Day
    UnitState = records.UnitState
    MarketSolution = records.MarketSolution
    Dispatch = records.Dispatch
    Unconstrained = records.Unconstrained
    FirstAudit = records.FirstAudit
    ActionBand = records.ActionBand
    Bands = records.Bands
    BalancedSolution = records.BalancedSolution
    SecondAudit = records.SecondAudit
    Availability = records.Availability
    Cleared = records.Cleared
    Constrained = records.Constrained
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
    Solved = records.Solved
    Flow = records.Flow
    DaySummary = records.DaySummary
    DayResult = records.DayResult
    Demand = records.Demand
    Inflow = records.Inflow
    MonthlyInputs = records.MonthlyInputs
    Notification = records.Notification
    Pair = records.Pair
    Study = records.Study
    LevelRange = records.LevelRange
    PairRange = records.PairRange
    Month = records.Month
    MonthResult = records.MonthResult
    UnitTotal = records.UnitTotal
    PeriodTotal = records.PeriodTotal
    BoundaryTotal = records.BoundaryTotal
    Step = records.Step
    Outlook = records.Outlook
    WaterShare = records.WaterShare
    ArbitrageSolution = records.ArbitrageSolution
    Routes = records.Routes
    BestRelease = records.BestRelease
    SharedRelease = records.SharedRelease

    given_starts = commitment_answers_rules.given_starts
    given_stops = commitment_answers_rules.given_stops
    given_start_kinds = commitment_answers_rules.given_start_kinds

    switching_cost = commitment_costs_rules.switching_cost

    output = commitment_output_rules.output
    earlier_output = commitment_output_rules.earlier_output
    earlier_range = commitment_output_rules.earlier_range
    start_output = commitment_output_rules.start_output
    above_lowest = commitment_output_rules.above_lowest
    below_highest = commitment_output_rules.below_highest
    within_start_limit = commitment_output_rules.within_start_limit
    within_stop_limit = commitment_output_rules.within_stop_limit
    within_ramp_up = commitment_output_rules.within_ramp_up
    within_ramp_down = commitment_output_rules.within_ramp_down

    on = commitment_status_rules.on
    started = commitment_status_rules.started
    stopped = commitment_status_rules.stopped
    was_on = commitment_status_rules.was_on
    switching = commitment_status_rules.switching
    kept_on = commitment_status_rules.kept_on
    stays_on = commitment_status_rules.stays_on
    stays_off = commitment_status_rules.stays_off

    started_as = commitment_warmth_rules.started_as
    one_kind = commitment_warmth_rules.one_kind

    given_levels = audits_rules.given_levels
    market_answer = audits_rules.market_answer
    balanced_answer = audits_rules.balanced_answer
    first_audit = audits_rules.first_audit
    second_audit = audits_rules.second_audit
    first_audits = audits_rules.first_audits
    second_audits = audits_rules.second_audits
    is_near_optimal = audits_rules.is_near_optimal

    sources = availability_rules.sources
    preferred = availability_rules.preferred
    is_sister = availability_rules.is_sister
    available = availability_rules.available

    offered = balancing_rules.offered
    bid_down = balancing_rules.bid_down
    rising = balancing_rules.rising
    crossed = balancing_rules.crossed
    from_base = balancing_rules.from_base
    within_offer = balancing_rules.within_offer
    within_bid = balancing_rules.within_bid
    pump_offered = balancing_rules.pump_offered
    pump_bid_taken = balancing_rules.pump_bid_taken
    pumping_less = balancing_rules.pumping_less
    from_pumping_base = balancing_rules.from_pumping_base
    within_pump_offer = balancing_rules.within_pump_offer
    within_pump_bid = balancing_rules.within_pump_bid
    balancing_cost = balancing_rules.balancing_cost
    arbitrage_run = balancing_rules.arbitrage_run

    least_action = bands_rules.least_action
    price_step = bands_rules.price_step
    energy_step = bands_rules.energy_step
    action_band = bands_rules.action_band
    unit_bands = bands_rules.unit_bands
    bands = bands_rules.bands
    cleared = bands_rules.cleared
    accepted = bands_rules.accepted

    line_limit = constrained_rules.line_limit
    line_flow = constrained_rules.line_flow
    nodal_balance = constrained_rules.nodal_balance
    flow = constrained_rules.flow
    boundary_sum = constrained_rules.boundary_sum
    the_export_limit = constrained_rules.the_export_limit
    the_import_limit = constrained_rules.the_import_limit
    the_running_rule = constrained_rules.the_running_rule
    constrained_run = constrained_rules.constrained_run
    overload = constrained_rules.overload
    overload_covers_flow = constrained_rules.overload_covers_flow
    routing = constrained_rules.routing
    routed = constrained_rules.routed
    constrained = constrained_rules.constrained
    inertia = constrained_rules.inertia

    settlement_days = days_rules.settlement_days
    ex_post_limits = days_rules.ex_post_limits
    prepared_day = days_rules.prepared_day

    least_running_level = dynamics_rules.least_running_level
    is_committed = dynamics_rules.is_committed
    committed = dynamics_rules.committed
    first_run_floor = dynamics_rules.first_run_floor
    must_be_on = dynamics_rules.must_be_on
    slot = dynamics_rules.slot
    plant = dynamics_rules.plant
    fleet = dynamics_rules.fleet
    initial_states = dynamics_rules.initial_states
    closing_states = dynamics_rules.closing_states

    evening_price = even_release_rules.evening_price
    evening_tiers = even_release_rules.evening_tiers
    above_even = even_release_rules.above_even
    beyond_even_share = even_release_rules.beyond_even_share
    unevenness_cost = even_release_rules.unevenness_cost

    interconnector_flow = ex_post_rules.interconnector_flow
    weather_output = ex_post_rules.weather_output
    metered_output = ex_post_rules.metered_output

    fleet_checked = fleet_rules.fleet_checked
    commissioning_months = fleet_rules.commissioning_months
    commissioning_ends = fleet_rules.commissioning_ends
    role = fleet_rules.role

    ordered_units = grid_rules.ordered_units
    grid = grid_rules.grid

    opening_states = head_ponds_rules.opening_states
    drawn_early = head_ponds_rules.drawn_early
    drawing_cost = head_ponds_rules.drawing_cost
    within_water = head_ponds_rules.within_water
    water_used = head_ponds_rules.water_used

    energy_of_a_MWh = marginal_cost_rules.energy_of_a_MWh
    kilowatt_hour = marginal_cost_rules.kilowatt_hour
    heat_rate = marginal_cost_rules.heat_rate
    support_year = marginal_cost_rules.support_year
    gas_levy = marginal_cost_rules.gas_levy
    lpg_levy = marginal_cost_rules.lpg_levy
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

    calculate_run = run_rules.calculate_run
    calculate_run__judge = run_rules.calculate_run__judge
    calculate_run__stored = run_rules.calculate_run__stored

    first_run = runs_rules.first_run
    second_run = runs_rules.second_run
    day_outcome = runs_rules.day_outcome
    day_result = runs_rules.day_result
    day_results = runs_rules.day_results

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

    pumps = supply_rules.pumps
    infeeds = supply_rules.infeeds
    withheld = supply_rules.withheld
    pump_load = supply_rules.pump_load
    one_mode = supply_rules.one_mode
    lowest_head = supply_rules.lowest_head
    highest_head = supply_rules.highest_head
    head = supply_rules.head
    closed_storage = supply_rules.closed_storage
    net_output = supply_rules.net_output
    supply_meets_demand = supply_rules.supply_meets_demand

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

    money_step = totals_rules.money_step
    month_names = totals_rules.month_names
    month_inputs = totals_rules.month_inputs
    month_results = totals_rules.month_results
    unit_totals = totals_rules.unit_totals
    first_run_overload = totals_rules.first_run_overload
    at_limit = totals_rules.at_limit
    period_totals = totals_rules.period_totals
    boundary_totals = totals_rules.boundary_totals

    wind_as_given = unconstrained_rules.wind_as_given
    unconstrained_run = unconstrained_rules.unconstrained_run
    raw_dispatch = unconstrained_rules.raw_dispatch
    is_operating = unconstrained_rules.is_operating
    dispatch = unconstrained_rules.dispatch
    unconstrained = unconstrained_rules.unconstrained

    rivers = water_plan_rules.rivers
    month_water = water_plan_rules.month_water
    shortage_price = water_plan_rules.shortage_price
    merit_order = water_plan_rules.merit_order
    unavoidable_output = water_plan_rules.unavoidable_output
    displaceable = water_plan_rules.displaceable
    outlook = water_plan_rules.outlook
    outlooks = water_plan_rules.outlooks
    planned_months = water_plan_rules.planned_months
    released = water_plan_rules.released
    displaced = water_plan_rules.displaced
    release_displaces = water_plan_rules.release_displaces
    release_cost = water_plan_rules.release_cost
    within_month_water = water_plan_rules.within_month_water
    best_release = water_plan_rules.best_release
    water_plan = water_plan_rules.water_plan
    share_tolerance = water_plan_rules.share_tolerance
    within_share = water_plan_rules.within_share
    shared_release = water_plan_rules.shared_release
