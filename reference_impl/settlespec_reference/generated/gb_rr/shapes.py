"""GB Replacement Reserve Schedule: inputs and outputs.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calculation import Calculation

from . import records
from .rulebook import Rules

Energy_shape = shapes.RecordShape(
    {"start": shapes.Field(shapes.TimeShape()), "energy": shapes.Field(shapes.NumberShape("MWh"))},
    records.Energy,
    key=("start",),
)
RampRates_shape = shapes.RecordShape(
    {
        "rates": shapes.Field(shapes.ListShape(shapes.NumberShape("MW/min", above=0))),
        "elbows": shapes.Field(shapes.ListShape(shapes.NumberShape("MW")), required=False, default=[]),
    },
    records.RampRates,
    check=records.check_RampRates,
)
Acceptance_shape = shapes.RecordShape(
    {
        "number": shapes.Field(shapes.NumberShape("", whole=True)),
        "time": shapes.Field(shapes.TimeShape()),
        "levels": shapes.Field(shapes.ProfileShape("MW")),
    },
    records.Acceptance,
    key=("number",),
)
Candidate_shape = shapes.RecordShape(
    {"t0": shapes.Field(shapes.TimeShape()), "t1": shapes.Field(shapes.TimeShape())},
    records.Candidate,
)
ElbowPoint_shape = shapes.RecordShape(
    {"EPT": shapes.Field(shapes.TimeShape()), "E": shapes.Field(shapes.NumberShape("MW"))},
    records.ElbowPoint,
)
Run_shape = shapes.RecordShape(
    {
        "elbow_points": shapes.Field(shapes.ListShape(ElbowPoint_shape)),
        "Y": shapes.Field(shapes.NumberShape("MW")),
    },
    records.Run,
)
Ramp_shape = shapes.RecordShape(
    {
        "t": shapes.Field(shapes.TimeShape()),
        "step": shapes.Field(shapes.NumberShape("", whole=True, min=2, max=5)),
        "unrounded": shapes.Field(shapes.ProfileShape("MW")),
        "levels": shapes.Field(shapes.ProfileShape("MW")),
    },
    records.Ramp,
)

SYMBOLS: dict[str, shapes.Field] = {
    "scheduled_energy": shapes.Field(shapes.ListShape(Energy_shape)),
    "hour": shapes.Field(shapes.TimeShape()),
    "gate_closure": shapes.Field(shapes.TimeShape()),
    "activations": shapes.Field(shapes.ListShape(shapes.NumberShape("MW"))),
    "run_up": shapes.Field(RampRates_shape),
    "run_down": shapes.Field(RampRates_shape),
    "fpn": shapes.Field(shapes.ProfileShape("MW")),
    "acceptances": shapes.Field(shapes.ListShape(Acceptance_shape), required=False, default=[]),
    "rr_instructions": shapes.Field(shapes.ListShape(Acceptance_shape), required=False, default=[]),
    "quarter_hour": shapes.Field(shapes.NumberShape("min", whole=True)),
    "quarters": shapes.Field(shapes.NumberShape("", whole=True)),
    "lead_in": shapes.Field(shapes.NumberShape("min", whole=True)),
    "half_ramp": shapes.Field(shapes.NumberShape("min", whole=True)),
    "longest_initial_ramp": shapes.Field(shapes.NumberShape("min", whole=True)),
    "time_step": shapes.Field(shapes.NumberShape("min", whole=True)),
    "level_step": shapes.Field(shapes.NumberShape("MW")),
    "hour_end": shapes.Field(shapes.TimeShape()),
    "boundaries": shapes.Field(shapes.ListShape(shapes.TimeShape())),
    "first_boundary": shapes.Field(shapes.TimeShape()),
    "last_boundary": shapes.Field(shapes.TimeShape()),
    "issued": shapes.Field(shapes.TimeShape()),
    "in_baseline": shapes.Field(shapes.BooleanShape()),
    "level_after_hour": shapes.Field(shapes.NumberShape("MW")),
    "baseline": shapes.Field(shapes.ProfileShape("MW")),
    "RRA": shapes.Field(shapes.ProfileShape("MW")),
    "P": shapes.Field(shapes.ProfileShape("MW")),
    "t": shapes.Field(shapes.TimeShape()),
    "t0": shapes.Field(shapes.TimeShape()),
    "t1": shapes.Field(shapes.TimeShape()),
    "y0": shapes.Field(shapes.NumberShape("MW")),
    "y1": shapes.Field(shapes.NumberShape("MW")),
    "start_levels": shapes.Field(shapes.ListShape(shapes.NumberShape("MW"))),
    "direction": shapes.Field(shapes.NumberShape("", whole=True, min=-1, max=1)),
    "ramp_rates": shapes.Field(RampRates_shape),
    "elbows_behind": shapes.Field(shapes.NumberShape("", whole=True)),
    "rate": shapes.Field(shapes.NumberShape("MW/min", above=0)),
    "t_from": shapes.Field(shapes.TimeShape()),
    "y_from": shapes.Field(shapes.NumberShape("MW")),
    "E": shapes.Field(shapes.NumberShape("MW")),
    "EPT": shapes.Field(shapes.TimeShape()),
    "Y": shapes.Field(shapes.NumberShape("MW")),
    "run": shapes.Field(Run_shape),
    "meets_target": shapes.Field(shapes.BooleanShape()),
    "keeps_elbow": shapes.Field(shapes.BooleanShape()),
    "accepted_ramp": shapes.Field(shapes.OptionalShape(shapes.ProfileShape("MW")), required=False),
    "candidates": shapes.Field(shapes.ListShape(Candidate_shape)),
    "short_candidates": shapes.Field(shapes.ListShape(Candidate_shape)),
    "initial_candidates": shapes.Field(shapes.ListShape(Candidate_shape)),
    "workable_ramp": shapes.Field(shapes.OptionalShape(shapes.ProfileShape("MW")), required=False),
    "final_ramp": shapes.Field(shapes.ProfileShape("MW")),
    "straight_ramp": shapes.Field(shapes.ProfileShape("MW")),
    "unrounded": shapes.Field(shapes.ProfileShape("MW")),
    "rounded": shapes.Field(shapes.ProfileShape("MW")),
    "boundary_ramp": shapes.Field(shapes.OptionalShape(Ramp_shape), required=False),
    "ramped_boundaries": shapes.Field(shapes.ListShape(shapes.TimeShape())),
    "ramps": shapes.Field(shapes.ListShape(Ramp_shape)),
    "unramped": shapes.Field(shapes.ProfileShape("MW")),
    "schedule": shapes.Field(
        shapes.ProfileShape(
            "MW",
            tolerance=fn.exact("0.05"),
            time_step=Rules().time_step(),
            level_step=Rules().level_step(),
        ),
    ),
}


def _symbols(*names: str) -> shapes.RecordShape:
    return shapes.RecordShape({name: SYMBOLS[name] for name in names})


CALCULATIONS: dict[str, Calculation] = {
    "gb-rr.meets-target": Calculation(
        "meets_target",
        _symbols("direction", "Y", "y1"),
        _symbols("meets_target"),
        single_rule=True,
    ),
    "gb-rr.keeps-elbow": Calculation(
        "keeps_elbow",
        _symbols("direction", "E", "y1"),
        _symbols("keeps_elbow"),
        single_rule=True,
    ),
    "gb-rr.accepted-ramp": Calculation(
        "accepted_ramp",
        _symbols("t0", "y0", "t1", "y1", "run_up", "run_down"),
        _symbols("accepted_ramp"),
        single_rule=True,
    ),
    "gb-rr.in-baseline": Calculation(
        "in_baseline",
        _symbols("issued", "gate_closure"),
        _symbols("in_baseline"),
        single_rule=True,
    ),
    "gb-rr.level-after-hour": Calculation(
        "level_after_hour",
        _symbols("rr_instructions", "fpn", "hour_end"),
        _symbols("level_after_hour"),
        single_rule=True,
    ),
    "gb-rr.baseline": Calculation(
        "baseline",
        _symbols("fpn", "acceptances", "gate_closure", "hour", "hour_end", "level_after_hour"),
        _symbols("baseline"),
        single_rule=True,
    ),
    "gb-rr.activation-profile": Calculation(
        "RRA",
        _symbols("activations", "boundaries"),
        _symbols("RRA"),
        single_rule=True,
    ),
    "gb-rr.ramp-profile": Calculation(
        "P",
        _symbols("baseline", "fpn", "RRA"),
        _symbols("P"),
        single_rule=True,
    ),
    "gb-rr.ramped-boundaries": Calculation(
        "ramped_boundaries",
        _symbols("activations", "boundaries"),
        _symbols("ramped_boundaries"),
        single_rule=True,
    ),
    "gb-rr.ramps": Calculation(
        "ramps",
        _symbols("P", "hour", "activations", "run_up", "run_down"),
        _symbols("ramps"),
        single_rule=True,
    ),
    "gb-rr.unramped": Calculation(
        "unramped",
        _symbols("P", "hour", "hour_end"),
        _symbols("unramped"),
        single_rule=True,
    ),
    "gb-rr.collation": Calculation(
        "schedule",
        _symbols("ramps", "P", "hour"),
        _symbols("schedule"),
        single_rule=True,
    ),
    "gb-rr.scheduled-energy": Calculation(
        "scheduled_energy",
        _symbols("baseline", "boundaries", "schedule"),
        _symbols("scheduled_energy"),
        single_rule=True,
    ),
    "gb-rr.start-levels": Calculation(
        "start_levels",
        _symbols("P", "t0", "t", "hour"),
        _symbols("start_levels"),
        single_rule=True,
    ),
    "gb-rr.end-level": Calculation("y1", _symbols("P", "t1"), _symbols("y1"), single_rule=True),
    "gb-rr.direction": Calculation(
        "direction",
        _symbols("y1", "y0"),
        _symbols("direction"),
        single_rule=True,
    ),
    "gb-rr.final-ramp": Calculation(
        "final_ramp",
        _symbols("P", "t", "hour", "run_up", "run_down"),
        _symbols("final_ramp"),
        single_rule=True,
    ),
    "gb-rr.straight-ramp": Calculation(
        "straight_ramp",
        _symbols("P", "t", "hour", "first_boundary"),
        _symbols("straight_ramp"),
        single_rule=True,
    ),
    "gb-rr.boundary-ramp": Calculation(
        "boundary_ramp",
        _symbols("P", "t", "hour", "first_boundary", "last_boundary", "run_up", "run_down"),
        _symbols("boundary_ramp"),
        single_rule=True,
    ),
    "gb-rr.time-step": Calculation("time_step", _symbols(), _symbols("time_step"), single_rule=True),
    "gb-rr.level-step": Calculation("level_step", _symbols(), _symbols("level_step"), single_rule=True),
    "gb-rr.rounded": Calculation("rounded", _symbols("unrounded"), _symbols("rounded"), single_rule=True),
    "gb-rr.ramp-rates": Calculation(
        "ramp_rates",
        _symbols("direction", "run_up", "run_down"),
        _symbols("ramp_rates"),
        single_rule=True,
    ),
    "gb-rr.elbows-behind": Calculation(
        "elbows_behind",
        _symbols("ramp_rates", "direction", "y0"),
        _symbols("elbows_behind"),
        single_rule=True,
    ),
    "gb-rr.elbow-time": Calculation(
        "EPT",
        _symbols("t_from", "y_from", "E", "rate"),
        _symbols("EPT"),
        single_rule=True,
    ),
    "gb-rr.level-reached": Calculation(
        "Y",
        _symbols("t_from", "y_from", "t1", "direction", "rate"),
        _symbols("Y"),
        single_rule=True,
    ),
    "gb-rr.run": Calculation(
        "run",
        _symbols("t0", "y0", "t1", "direction", "run_up", "run_down"),
        _symbols("run"),
        single_rule=True,
    ),
    "gb-rr.schedule": Calculation(
        "calculate_schedule",
        _symbols(
            "hour",
            "gate_closure",
            "activations",
            "run_up",
            "run_down",
            "fpn",
            "acceptances",
            "rr_instructions",
        ),
        _symbols("schedule"),
        details=_symbols("baseline", "ramps", "scheduled_energy"),
    ),
    "gb-rr.short-candidates": Calculation(
        "short_candidates",
        _symbols("t"),
        _symbols("short_candidates"),
        single_rule=True,
    ),
    "gb-rr.initial-candidates": Calculation(
        "initial_candidates",
        _symbols("t"),
        _symbols("initial_candidates"),
        single_rule=True,
    ),
    "gb-rr.workable-ramp": Calculation(
        "workable_ramp",
        _symbols("candidates", "P", "t", "hour", "run_up", "run_down"),
        _symbols("workable_ramp"),
        single_rule=True,
    ),
    "gb-rr.quarter-hour": Calculation("quarter_hour", _symbols(), _symbols("quarter_hour"), single_rule=True),
    "gb-rr.quarters": Calculation("quarters", _symbols(), _symbols("quarters"), single_rule=True),
    "gb-rr.lead-in": Calculation("lead_in", _symbols(), _symbols("lead_in"), single_rule=True),
    "gb-rr.half-ramp": Calculation("half_ramp", _symbols(), _symbols("half_ramp"), single_rule=True),
    "gb-rr.longest-initial-ramp": Calculation(
        "longest_initial_ramp",
        _symbols(),
        _symbols("longest_initial_ramp"),
        single_rule=True,
    ),
    "gb-rr.hour-end": Calculation("hour_end", _symbols("hour"), _symbols("hour_end"), single_rule=True),
    "gb-rr.boundaries": Calculation("boundaries", _symbols("hour"), _symbols("boundaries"), single_rule=True),
    "gb-rr.first-boundary": Calculation(
        "first_boundary",
        _symbols("activations", "boundaries"),
        _symbols("first_boundary"),
        single_rule=True,
    ),
    "gb-rr.last-boundary": Calculation(
        "last_boundary",
        _symbols("activations", "boundaries"),
        _symbols("last_boundary"),
        single_rule=True,
    ),
}
