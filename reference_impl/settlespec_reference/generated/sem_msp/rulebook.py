"""SEM market schedule and price: every rule.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from . import (
    answers_rules,
    balance_rules,
    commitment_answers_rules,
    commitment_costs_rules,
    commitment_output_rules,
    commitment_status_rules,
    commitment_warmth_rules,
    conflicts_rules,
    cost_recovery_rules,
    data_use_rules,
    demand_rules,
    energy_limits_rules,
    fleet_rules,
    horizon_rules,
    interconnectors_rules,
    limits_rules,
    offers_rules,
    ramps_rules,
    records,
    results_rules,
    run_rules,
    schedule_rules,
    storage_rules,
    submissions_rules,
    ties_rules,
    uplift_rules,
)


class Rules:
    """Each rule calls the others through this class, so a subclass can replace or watch any of them."""

    Band = records.Band
    StartKind = records.StartKind
    Slot = records.Slot
    Plant = records.Plant
    Range = records.Range
    Concession = records.Concession
    Run = records.Run
    DataUse = records.DataUse
    Allowance = records.Allowance
    Horizon = records.Horizon
    Link = records.Link
    Scheduled = records.Scheduled
    StoragePeriod = records.StoragePeriod
    Violation = records.Violation
    Pump = records.Pump
    Store = records.Store
    Target = records.Target
    Unit = records.Unit
    Offer = records.Offer
    RampStep = records.RampStep
    Dwell = records.Dwell
    PeriodValue = records.PeriodValue
    Declared = records.Declared
    Metered = records.Metered
    UnitState = records.UnitState
    Submission = records.Submission
    SystemPeriod = records.SystemPeriod
    Interconnector = records.Interconnector
    Reservoir = records.Reservoir
    ReservoirState = records.ReservoirState
    TieBreak = records.TieBreak
    Operation = records.Operation
    Solution = records.Solution
    InitialUplift = records.InitialUplift
    FinalUplift = records.FinalUplift

    given_starts = commitment_answers_rules.given_starts
    given_stops = commitment_answers_rules.given_stops
    given_start_kinds = commitment_answers_rules.given_start_kinds
    given_bands = commitment_answers_rules.given_bands

    in_band = commitment_costs_rules.in_band
    made_of_bands = commitment_costs_rules.made_of_bands
    band_limit = commitment_costs_rules.band_limit
    running_cost = commitment_costs_rules.running_cost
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
    stops_in_time = commitment_status_rules.stops_in_time

    started_as = commitment_warmth_rules.started_as
    one_kind = commitment_warmth_rules.one_kind
    warm_enough = commitment_warmth_rules.warm_enough
    colder_can_pay = commitment_warmth_rules.colder_can_pay
    cold_enough = commitment_warmth_rules.cold_enough

    price_tolerance = answers_rules.price_tolerance
    money_tolerance = answers_rules.money_tolerance
    power_tolerance = answers_rules.power_tolerance
    energy_tolerance = answers_rules.energy_tolerance
    given_output = answers_rules.given_output
    reported = answers_rules.reported
    answered = answers_rules.answered
    has_seeded_draws = answers_rules.has_seeded_draws

    scheduled = balance_rules.scheduled
    shortfall = balance_rules.shortfall
    surplus = balance_rules.surplus
    demand_balance = balance_rules.demand_balance

    opening_reach = conflicts_rules.opening_reach
    may_stop = conflicts_rules.may_stop
    must_stop = conflicts_rules.must_stop
    whole_range = conflicts_rules.whole_range
    next_reach = conflicts_rules.next_reach
    unit_concessions = conflicts_rules.unit_concessions
    concessions = conflicts_rules.concessions
    fleet = conflicts_rules.fleet

    unit_schedules = cost_recovery_rules.unit_schedules
    given_on = cost_recovery_rules.given_on
    quantities = cost_recovery_rules.quantities
    is_relevant = cost_recovery_rules.is_relevant
    CFCR = cost_recovery_rules.CFCR
    start_share = cost_recovery_rules.start_share
    STC = cost_recovery_rules.STC
    STC__invariants = cost_recovery_rules.STC__invariants
    CR = cost_recovery_rules.CR
    runs = cost_recovery_rules.runs
    lost_costs = cost_recovery_rules.lost_costs
    operations = cost_recovery_rules.operations

    table_1 = data_use_rules.table_1
    unused_data = data_use_rules.unused_data
    stated = data_use_rules.stated
    submitted = data_use_rules.submitted
    time_weighted = data_use_rules.time_weighted
    outturn_level = data_use_rules.outturn_level

    system = demand_rules.system
    taker_reduction = demand_rules.taker_reduction
    outturn_demand = demand_rules.outturn_demand
    taker_forecast = demand_rules.taker_forecast
    forecast_demand = demand_rules.forecast_demand
    schedule_demand = demand_rules.schedule_demand

    metered_energy = energy_limits_rules.metered_energy
    day_energy_limit = energy_limits_rules.day_energy_limit
    allowances = energy_limits_rules.allowances
    energy_excess = energy_limits_rules.energy_excess
    within_energy_limit = energy_limits_rules.within_energy_limit

    periods_of = fleet_rules.periods_of
    is_free = fleet_rules.is_free
    start_kinds = fleet_rules.start_kinds
    block_loads = fleet_rules.block_loads
    MNLC = fleet_rules.MNLC
    slots = fleet_rules.slots
    plant = fleet_rules.plant
    offered_fleet = fleet_rules.offered_fleet
    pumping_limits = fleet_rules.pumping_limits

    day_start_clock = horizon_rules.day_start_clock
    overlap_length = horizon_rules.overlap_length
    indicative_length = horizon_rules.indicative_length
    TPCOUNT = horizon_rules.TPCOUNT
    horizon_periods = horizon_rules.horizon_periods
    outturn_periods = horizon_rules.outturn_periods
    horizon = horizon_rules.horizon
    start_of_period = horizon_rules.start_of_period

    links = interconnectors_rules.links
    flow = interconnectors_rules.flow
    ramp_excess = interconnectors_rules.ramp_excess
    within_link_ramp = interconnectors_rules.within_link_ramp

    source_period = limits_rules.source_period
    AA = limits_rules.AA
    MINGEN = limits_rules.MINGEN
    availability = limits_rules.availability
    min_stable = limits_rules.min_stable
    usable_availability = limits_rules.usable_availability

    period_key = offers_rules.period_key
    priced_offers = offers_rules.priced_offers
    pairs = offers_rules.pairs
    pairs_in_use = offers_rules.pairs_in_use
    slices = offers_rules.slices
    BC = offers_rules.BC

    ramp_time = ramps_rules.ramp_time
    dwell_time = ramps_rules.dwell_time
    unlimited_ramp = ramps_rules.unlimited_ramp
    single_ramp = ramps_rules.single_ramp
    start_limit = ramps_rules.start_limit
    stop_limit = ramps_rules.stop_limit

    horizon_schedule = results_rules.horizon_schedule
    schedule = results_rules.schedule
    overlap_schedule = results_rules.overlap_schedule
    nominations = results_rules.nominations
    storage = results_rules.storage
    violations = results_rules.violations
    closing_units = results_rules.closing_units
    closing_reservoirs = results_rules.closing_reservoirs
    warnings = results_rules.warnings

    gap_reached = run_rules.gap_reached
    calculate_run = run_rules.calculate_run
    calculate_run__invariants = run_rules.calculate_run__invariants
    calculate_run__judge = run_rules.calculate_run__judge
    calculate_run__stored = run_rules.calculate_run__stored

    schedule_model = schedule_rules.schedule_model
    commitment = schedule_rules.commitment
    dispatch = schedule_rules.dispatch
    bounded = schedule_rules.bounded
    lowest_prices = schedule_rules.lowest_prices
    highest_prices = schedule_rules.highest_prices
    shadow_prices = schedule_rules.shadow_prices

    stores = storage_rules.stores
    targets = storage_rules.targets
    pumped = storage_rules.pumped
    pumping_mode = storage_rules.pumping_mode
    pumps_while_on = storage_rules.pumps_while_on
    pumps_in_mode = storage_rules.pumps_in_mode
    generates_in_mode = storage_rules.generates_in_mode
    stored = storage_rules.stored
    reservoir_balance = storage_rules.reservoir_balance
    level_excess = storage_rules.level_excess
    above_minimum_level = storage_rules.above_minimum_level
    below_maximum_level = storage_rules.below_maximum_level
    target_deficit = storage_rules.target_deficit
    meets_target = storage_rules.meets_target

    submissions = submissions_rules.submissions
    makers = submissions_rules.makers

    tied_offers = ties_rules.tied_offers
    draw = ties_rules.draw
    draw__invariants = ties_rules.draw__invariants
    tie_breaks = ties_rules.tie_breaks
    broken_price = ties_rules.broken_price

    payable = uplift_rules.payable
    unpaid = uplift_rules.unpaid
    added = uplift_rules.added
    recovers_cost = uplift_rules.recovers_cost
    payments = uplift_rules.payments
    revenue_model = uplift_rules.revenue_model
    REVMIN = uplift_rules.REVMIN
    within_revenue_limit = uplift_rules.within_revenue_limit
    uplift_model = uplift_rules.uplift_model
    UPLIFT = uplift_rules.UPLIFT
    SMP = uplift_rules.SMP
    calculate_uplift = uplift_rules.calculate_uplift
    calculate_uplift__invariants = uplift_rules.calculate_uplift__invariants
    calculate_uplift__judge = uplift_rules.calculate_uplift__judge
    calculate_uplift__stored = uplift_rules.calculate_uplift__stored
