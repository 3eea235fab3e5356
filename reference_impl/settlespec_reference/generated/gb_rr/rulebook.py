"""GB Replacement Reserve Schedule: every rule.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from . import (
    assessment_rules,
    baseline_rules,
    collation_rules,
    energy_rules,
    ramp_ends_rules,
    ramps_rules,
    records,
    rounding_rules,
    running_rules,
    schedule_rules,
    search_rules,
    timetable_rules,
)


class Rules:
    """Each rule calls the others through this class, so a subclass can replace or watch any of them."""

    Energy = records.Energy
    RampRates = records.RampRates
    Acceptance = records.Acceptance
    Candidate = records.Candidate
    ElbowPoint = records.ElbowPoint
    Run = records.Run
    Ramp = records.Ramp

    meets_target = assessment_rules.meets_target
    keeps_elbow = assessment_rules.keeps_elbow
    accepted_ramp = assessment_rules.accepted_ramp

    in_baseline = baseline_rules.in_baseline
    level_after_hour = baseline_rules.level_after_hour
    baseline = baseline_rules.baseline
    RRA = baseline_rules.RRA
    P = baseline_rules.P

    ramped_boundaries = collation_rules.ramped_boundaries
    ramps = collation_rules.ramps
    unramped = collation_rules.unramped
    schedule = collation_rules.schedule

    scheduled_energy = energy_rules.scheduled_energy

    start_levels = ramp_ends_rules.start_levels
    y1 = ramp_ends_rules.y1
    direction = ramp_ends_rules.direction

    final_ramp = ramps_rules.final_ramp
    straight_ramp = ramps_rules.straight_ramp
    boundary_ramp = ramps_rules.boundary_ramp

    time_step = rounding_rules.time_step
    level_step = rounding_rules.level_step
    rounded = rounding_rules.rounded

    ramp_rates = running_rules.ramp_rates
    elbows_behind = running_rules.elbows_behind
    EPT = running_rules.EPT
    Y = running_rules.Y
    run = running_rules.run
    run__invariants = running_rules.run__invariants

    calculate_schedule = schedule_rules.calculate_schedule
    calculate_schedule__invariants = schedule_rules.calculate_schedule__invariants

    short_candidates = search_rules.short_candidates
    initial_candidates = search_rules.initial_candidates
    workable_ramp = search_rules.workable_ramp
    workable_ramp__invariants = search_rules.workable_ramp__invariants

    quarter_hour = timetable_rules.quarter_hour
    quarters = timetable_rules.quarters
    lead_in = timetable_rules.lead_in
    half_ramp = timetable_rules.half_ramp
    longest_initial_ramp = timetable_rules.longest_initial_ramp
    hour_end = timetable_rules.hour_end
    boundaries = timetable_rules.boundaries
    first_boundary = timetable_rules.first_boundary
    last_boundary = timetable_rules.last_boundary
