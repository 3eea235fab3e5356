"""GB Constraint Cost Target: inputs and outputs.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calculation import Calculation

from . import records

Availability_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "source": shapes.Field(
            shapes.TextShape(("six_hours_ahead", "gate_closure", "real_time")),
            required=False,
            default="six_hours_ahead",
        ),
        "MEL": shapes.Field(shapes.NumberShape("MW", min=0)),
        "SEL": shapes.Field(shapes.NumberShape("MW", min=0), required=False, default="0"),
        "MIL": shapes.Field(shapes.NumberShape("MW", max=0), required=False, default="0"),
    },
    records.Availability,
)
Available_shape = shapes.RecordShape(
    {
        "MEL": shapes.Field(shapes.NumberShape("MW", min=0)),
        "SEL": shapes.Field(shapes.NumberShape("MW", min=0)),
        "MIL": shapes.Field(shapes.NumberShape("MW", max=0)),
    },
    records.Available,
)
LimitInForce_shape = shapes.RecordShape(
    {
        "export_limit": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
        "import_limit": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
    },
    records.LimitInForce,
)
Period_shape = shapes.RecordShape(
    {
        "h": shapes.Field(shapes.NumberShape("", whole=True)),
        "time": shapes.Field(shapes.TimeShape()),
        "demand": shapes.Field(shapes.NumberShape("MW")),
        "limits": shapes.Field(shapes.ListShape(LimitInForce_shape)),
        "units_needed": shapes.Field(shapes.ListShape(shapes.NumberShape("", whole=True))),
    },
    records.Period,
)
ModelPrice_shape = shapes.RecordShape(
    {
        "action": shapes.Field(
            shapes.TextShape(("desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid")),
        ),
        "price": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "fallback_price": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    },
    records.ModelPrice,
    key=("action",),
)
UnitPeriod_shape = shapes.RecordShape(
    {
        "h": shapes.Field(shapes.NumberShape("", whole=True)),
        "time": shapes.Field(shapes.TimeShape()),
        "role": shapes.Field(
            shapes.TextShape(("absent", "sbr", "commissioning", "wind", "solar", "interconnector", "dispatched")),
        ),
        "repricing_group": shapes.Field(
            shapes.TextShape(("sbr", "bm_wind", "non_bm_wind", "lynemouth", "stevens_croft", "nuclear", "other")),
        ),
        "available": shapes.Field(Available_shape),
        "SRMC": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "prices": shapes.Field(shapes.ListShape(ModelPrice_shape)),
    },
    records.UnitPeriod,
)
Unit_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "node": shapes.Field(shapes.TextShape()),
        "kind": shapes.Field(
            shapes.TextShape(("thermal", "run_of_river", "pumped_storage", "wind", "embedded_wind", "solar", "interconnector")),
            required=False,
            default="thermal",
        ),
        "fuel": shapes.Field(shapes.OptionalShape(shapes.TextShape()), required=False),
        "station": shapes.Field(shapes.OptionalShape(shapes.TextShape()), required=False),
        "named": shapes.Field(
            shapes.OptionalShape(shapes.TextShape(("lynemouth", "stevens_croft"))),
            required=False,
        ),
        "heat_rate": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GJ/MWh", min=0)), required=False),
        "efficiency": shapes.Field(
            shapes.OptionalShape(shapes.NumberShape("", max=1, above=0)),
            required=False,
        ),
        "VOM": shapes.Field(shapes.NumberShape("GBP/MWh"), required=False, default="0"),
        "start_cost": shapes.Field(shapes.NumberShape("GBP", min=0), required=False, default="0"),
        "stop_cost": shapes.Field(shapes.NumberShape("GBP", min=0), required=False, default="0"),
        "run_up_rate": shapes.Field(
            shapes.OptionalShape(shapes.NumberShape("MW/min", above=0)),
            required=False,
        ),
        "run_down_rate": shapes.Field(
            shapes.OptionalShape(shapes.NumberShape("MW/min", above=0)),
            required=False,
        ),
        "MNZT": shapes.Field(shapes.NumberShape("min", min=0), required=False, default="0"),
        "MZT": shapes.Field(shapes.NumberShape("min", min=0), required=False, default="0"),
        "must_run": shapes.Field(
            shapes.OptionalShape(shapes.TextShape(("at_mel", "at_sel"))),
            required=False,
        ),
        "inertia": shapes.Field(shapes.NumberShape("MVA", min=0), required=False, default="0"),
        "capacity": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW", min=0)), required=False),
        "region": shapes.Field(shapes.OptionalShape(shapes.TextShape()), required=False),
        "reservoir": shapes.Field(shapes.OptionalShape(shapes.TextShape()), required=False),
        "pump_efficiency": shapes.Field(
            shapes.OptionalShape(shapes.NumberShape("", max=1, above=0)),
            required=False,
        ),
        "commissioned": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "sbr_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "sbr_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "initial_output": shapes.Field(shapes.NumberShape("MW", min=0), required=False, default="0"),
        "initial_time": shapes.Field(shapes.OptionalShape(shapes.NumberShape("min", min=0)), required=False),
    },
    records.Unit,
    key=("unit",),
    check=records.check_Unit,
)
Price_shape = shapes.RecordShape(
    {
        "action": shapes.Field(
            shapes.TextShape(("desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid")),
        ),
        "price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.Price,
    key=("action",),
)
UnitDay_shape = shapes.RecordShape(
    {
        "n": shapes.Field(shapes.NumberShape("", whole=True)),
        "generator": shapes.Field(Unit_shape),
        "periods": shapes.Field(shapes.ListShape(UnitPeriod_shape)),
        "before": shapes.Field(shapes.OptionalShape(UnitPeriod_shape), required=False),
        "inflow": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MWh")), required=False),
        "own_prices": shapes.Field(shapes.ListShape(Price_shape)),
    },
    records.UnitDay,
)
Weighted_shape = shapes.RecordShape(
    {
        "n": shapes.Field(shapes.NumberShape("", whole=True)),
        "coefficient": shapes.Field(shapes.NumberShape("")),
    },
    records.Weighted,
)
GridNode_shape = shapes.RecordShape(
    {
        "n": shapes.Field(shapes.NumberShape("", whole=True)),
        "node": shapes.Field(shapes.TextShape()),
        "share": shapes.Field(shapes.NumberShape("")),
        "units": shapes.Field(shapes.ListShape(shapes.NumberShape("", whole=True))),
        "lines": shapes.Field(shapes.ListShape(Weighted_shape)),
    },
    records.GridNode,
)
GridBoundary_shape = shapes.RecordShape(
    {
        "n": shapes.Field(shapes.NumberShape("", whole=True)),
        "boundary": shapes.Field(shapes.TextShape()),
        "lines": shapes.Field(shapes.ListShape(Weighted_shape)),
        "units": shapes.Field(shapes.ListShape(Weighted_shape)),
    },
    records.GridBoundary,
)
GridRule_shape = shapes.RecordShape(
    {
        "n": shapes.Field(shapes.NumberShape("", whole=True)),
        "rule": shapes.Field(shapes.TextShape()),
        "units": shapes.Field(shapes.ListShape(shapes.NumberShape("", whole=True))),
    },
    records.GridRule,
)
Grid_shape = shapes.RecordShape(
    {
        "nodes": shapes.Field(shapes.ListShape(GridNode_shape)),
        "lines": shapes.Field(shapes.ListShape(shapes.TextShape())),
        "boundaries": shapes.Field(shapes.ListShape(GridBoundary_shape)),
        "logical_rules": shapes.Field(shapes.ListShape(GridRule_shape)),
    },
    records.Grid,
)
Reservoir_shape = shapes.RecordShape(
    {
        "reservoir": shapes.Field(shapes.TextShape()),
        "head_capacity": shapes.Field(shapes.NumberShape("MWh", min=0)),
        "head_level": shapes.Field(shapes.NumberShape("MWh", min=0)),
        "tail_capacity": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MWh", min=0)), required=False),
        "tail_level": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MWh", min=0)), required=False),
    },
    records.Reservoir,
    key=("reservoir",),
    check=records.check_Reservoir,
)
Day_shape = shapes.RecordShape(
    {
        "periods": shapes.Field(shapes.ListShape(Period_shape)),
        "units": shapes.Field(shapes.ListShape(UnitDay_shape)),
        "grid": shapes.Field(Grid_shape),
        "reservoirs": shapes.Field(shapes.ListShape(Reservoir_shape), required=False, default=[]),
    },
    records.Day,
)
Metered_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "output": shapes.Field(shapes.NumberShape("MW")),
        "instructed": shapes.Field(shapes.NumberShape("MW"), required=False, default="0"),
    },
    records.Metered,
)
LoadFactor_shape = shapes.RecordShape(
    {
        "region": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "load_factor": shapes.Field(shapes.NumberShape("", min=0, max=1)),
    },
    records.LoadFactor,
)
InterconnectorFPN_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "account": shapes.Field(shapes.TextShape(), required=False, default="all"),
        "administrator": shapes.Field(shapes.BooleanShape(), required=False, default="false"),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "FPN": shapes.Field(shapes.NumberShape("MW")),
    },
    records.InterconnectorFPN,
)
Trade_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "traded": shapes.Field(shapes.NumberShape("MW")),
    },
    records.Trade,
)
Fuel_shape = shapes.RecordShape(
    {
        "fuel": shapes.Field(shapes.TextShape()),
        "category": shapes.Field(shapes.TextShape(("gas", "lpg", "coal", "nuclear", "other"))),
        "emission_factor": shapes.Field(shapes.NumberShape("kg/GJ", min=0)),
        "calorific_value": shapes.Field(
            shapes.OptionalShape(shapes.NumberShape("GJ/kg", above=0)),
            required=False,
        ),
    },
    records.Fuel,
    key=("fuel",),
    check=records.check_Fuel,
)
FuelPrice_shape = shapes.RecordShape(
    {
        "fuel": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "fuel_price": shapes.Field(shapes.NumberShape("GBP/GJ")),
    },
    records.FuelPrice,
)
CarbonPrice_shape = shapes.RecordShape(
    {
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "carbon_price": shapes.Field(shapes.NumberShape("GBP/kg")),
    },
    records.CarbonPrice,
)
SupportRate_shape = shapes.RecordShape(
    {
        "fuel": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "support_rate": shapes.Field(shapes.NumberShape("GBP/GJ")),
    },
    records.SupportRate,
)
Node_shape = shapes.RecordShape(
    {
        "node": shapes.Field(shapes.TextShape()),
        "participation_factor": shapes.Field(shapes.NumberShape("", min=0, max=1)),
        "country": shapes.Field(shapes.TextShape(), required=False, default="GB"),
    },
    records.Node,
    key=("node",),
)
Line_shape = shapes.RecordShape(
    {
        "line": shapes.Field(shapes.TextShape()),
        "node_from": shapes.Field(shapes.TextShape()),
        "node_to": shapes.Field(shapes.TextShape()),
    },
    records.Line,
    key=("line",),
    check=records.check_Line,
)
InterfaceLine_shape = shapes.RecordShape(
    {
        "boundary": shapes.Field(shapes.TextShape()),
        "line": shapes.Field(shapes.TextShape()),
        "flow_coefficient": shapes.Field(shapes.NumberShape("", whole=True), required=False, default="1"),
    },
    records.InterfaceLine,
    key=("boundary", "line"),
    check=records.check_InterfaceLine,
)
ConstraintTerm_shape = shapes.RecordShape(
    {
        "boundary": shapes.Field(shapes.TextShape()),
        "line": shapes.Field(shapes.OptionalShape(shapes.TextShape()), required=False),
        "unit": shapes.Field(shapes.OptionalShape(shapes.TextShape()), required=False),
        "coefficient": shapes.Field(shapes.NumberShape(""), required=False, default="1"),
    },
    records.ConstraintTerm,
    key=("boundary", "line", "unit"),
    check=records.check_ConstraintTerm,
)
Limit_shape = shapes.RecordShape(
    {
        "boundary": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "export_limit": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
        "import_limit": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
        "when_unit": shapes.Field(shapes.OptionalShape(shapes.TextShape()), required=False),
        "when_at_least": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
        "when_below": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
    },
    records.Limit,
    check=records.check_Limit,
)
RuleUnit_shape = shapes.RecordShape(
    {"rule": shapes.Field(shapes.TextShape()), "unit": shapes.Field(shapes.TextShape())},
    records.RuleUnit,
    key=("rule", "unit"),
)
RunningRule_shape = shapes.RecordShape(
    {
        "rule": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "units_on": shapes.Field(shapes.NumberShape("", whole=True, min=0)),
    },
    records.RunningRule,
)
UnitLevel_shape = shapes.RecordShape(
    {"unit": shapes.Field(shapes.TextShape()), "level": shapes.Field(shapes.NumberShape("MW"))},
    records.UnitLevel,
    key=("unit",),
)
LastPrice_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "action": shapes.Field(
            shapes.TextShape(("desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid")),
        ),
        "price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.LastPrice,
    key=("unit", "action"),
)
PeerPrice_shape = shapes.RecordShape(
    {
        "node": shapes.Field(shapes.TextShape()),
        "country": shapes.Field(shapes.TextShape()),
        "price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.PeerPrice,
)
Accepted_shape = shapes.RecordShape(
    {
        "time": shapes.Field(shapes.TimeShape()),
        "unit": shapes.Field(shapes.TextShape()),
        "action": shapes.Field(
            shapes.TextShape(("desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid")),
        ),
        "repricing_group": shapes.Field(
            shapes.TextShape(("sbr", "bm_wind", "non_bm_wind", "lynemouth", "stevens_croft", "nuclear", "other")),
        ),
        "volume": shapes.Field(shapes.NumberShape("MWh")),
        "price": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "fallback_price": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    },
    records.Accepted,
    key=("time", "unit", "action"),
    check=records.check_Accepted,
)
Substitute_shape = shapes.RecordShape(
    {
        "criterion": shapes.Field(shapes.TextShape(("i", "ii", "iii", "vi", "vii"))),
        "price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.Substitute,
    key=("criterion",),
)
Repriced_shape = shapes.RecordShape(
    {
        "time": shapes.Field(shapes.TimeShape()),
        "unit": shapes.Field(shapes.TextShape()),
        "action": shapes.Field(
            shapes.TextShape(("desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid")),
        ),
        "criterion": shapes.Field(
            shapes.TextShape(("none", "sbr", "i", "ii", "iii", "iv", "v", "vi", "vii")),
        ),
        "substitute_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "deducted": shapes.Field(shapes.NumberShape("GBP")),
        "added": shapes.Field(shapes.NumberShape("GBP")),
    },
    records.Repriced,
    key=("time", "unit", "action"),
)
Inertia_shape = shapes.RecordShape(
    {
        "time": shapes.Field(shapes.TimeShape()),
        "generator_inertia": shapes.Field(shapes.NumberShape("MVA", min=0)),
    },
    records.Inertia,
    key=("time",),
    check=records.check_Inertia,
)
Demand_shape = shapes.RecordShape(
    {"time": shapes.Field(shapes.TimeShape()), "demand": shapes.Field(shapes.NumberShape("MW", min=0))},
    records.Demand,
    key=("time",),
)
Inflow_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "month": shapes.Field(shapes.TextShape()),
        "energy": shapes.Field(shapes.NumberShape("MWh", min=0)),
    },
    records.Inflow,
    key=("unit", "month"),
)
MonthlyInputs_shape = shapes.RecordShape(
    {
        "month": shapes.Field(shapes.TextShape()),
        "VWA_Op_Reserve_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "CMM_V": shapes.Field(shapes.NumberShape("MWh")),
        "Avg_Overnight_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "Avg_ER_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.MonthlyInputs,
    key=("month",),
)
Notification_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "FPN": shapes.Field(shapes.NumberShape("MW")),
        "MEL": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW", min=0)), required=False),
        "SEL": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW", min=0)), required=False),
        "MIL": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW", max=0)), required=False),
    },
    records.Notification,
)
Pair_shape = shapes.RecordShape(
    {
        "unit": shapes.Field(shapes.TextShape()),
        "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "number": shapes.Field(shapes.NumberShape("", whole=True)),
        "level": shapes.Field(shapes.NumberShape("MW")),
        "offer_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "bid_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.Pair,
    check=records.check_Pair,
)
Study_shape = shapes.RecordShape(
    {
        "half_hours": shapes.Field(shapes.ListShape(Demand_shape)),
        "grid": shapes.Field(Grid_shape),
        "units": shapes.Field(shapes.ListShape(Unit_shape)),
        "nodes": shapes.Field(shapes.ListShape(Node_shape)),
        "lines": shapes.Field(shapes.ListShape(Line_shape), required=False, default=[]),
        "limits": shapes.Field(shapes.ListShape(Limit_shape), required=False, default=[]),
        "running_rules": shapes.Field(shapes.ListShape(RunningRule_shape), required=False, default=[]),
        "reservoirs": shapes.Field(shapes.ListShape(Reservoir_shape), required=False, default=[]),
        "fuels": shapes.Field(shapes.ListShape(Fuel_shape), required=False, default=[]),
        "fuel_prices": shapes.Field(shapes.ListShape(FuelPrice_shape), required=False, default=[]),
        "carbon_prices": shapes.Field(shapes.ListShape(CarbonPrice_shape), required=False, default=[]),
        "support_rates": shapes.Field(shapes.ListShape(SupportRate_shape), required=False, default=[]),
        "availability": shapes.Field(shapes.ListShape(Availability_shape), required=False, default=[]),
        "metered": shapes.Field(shapes.ListShape(Metered_shape), required=False, default=[]),
        "wind_factors": shapes.Field(shapes.ListShape(LoadFactor_shape), required=False, default=[]),
        "solar_factors": shapes.Field(shapes.ListShape(LoadFactor_shape), required=False, default=[]),
        "inflows": shapes.Field(shapes.ListShape(Inflow_shape), required=False, default=[]),
        "interconnector_fpns": shapes.Field(
            shapes.ListShape(InterconnectorFPN_shape),
            required=False,
            default=[],
        ),
        "interconnector_trades": shapes.Field(shapes.ListShape(Trade_shape), required=False, default=[]),
        "notifications": shapes.Field(shapes.ListShape(Notification_shape), required=False, default=[]),
        "pairs": shapes.Field(shapes.ListShape(Pair_shape), required=False, default=[]),
        "last_prices": shapes.Field(shapes.ListShape(LastPrice_shape), required=False, default=[]),
    },
    records.Study,
)
Range_shape = shapes.RecordShape(
    {"low": shapes.Field(shapes.NumberShape("MW")), "high": shapes.Field(shapes.NumberShape("MW"))},
    records.Range,
)
PairRange_shape = shapes.RecordShape(
    {
        "low": shapes.Field(shapes.NumberShape("MW")),
        "high": shapes.Field(shapes.NumberShape("MW")),
        "offer_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "bid_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.PairRange,
)
Month_shape = shapes.RecordShape(
    {
        "month": shapes.Field(shapes.TextShape()),
        "bm_costs": shapes.Field(shapes.NumberShape("GBP")),
        "VWA_Op_Reserve_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "CMM_V": shapes.Field(shapes.NumberShape("MWh")),
        "Avg_Overnight_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "Avg_ER_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "inertia": shapes.Field(shapes.ListShape(Inertia_shape)),
    },
    records.Month,
    key=("month",),
    check=records.check_Month,
)

SYMBOLS: dict[str, shapes.Field] = {
    "availability": shapes.Field(shapes.ListShape(Availability_shape), required=False, default=[]),
    "earlier_availability": shapes.Field(shapes.ListShape(Availability_shape)),
    "station_availability": shapes.Field(shapes.ListShape(Availability_shape)),
    "sources": shapes.Field(shapes.ListShape(shapes.TextShape())),
    "preferred": shapes.Field(shapes.OptionalShape(Availability_shape), required=False),
    "other_generator": shapes.Field(Unit_shape),
    "is_sister": shapes.Field(shapes.BooleanShape()),
    "available": shapes.Field(Available_shape),
    "settlement_days": shapes.Field(shapes.ListShape(shapes.ListShape(Demand_shape))),
    "day": shapes.Field(Day_shape),
    "day_before": shapes.Field(shapes.OptionalShape(Day_shape), required=False),
    "ex_post_limits": shapes.Field(Available_shape),
    "inflow": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MWh")), required=False),
    "metered": shapes.Field(shapes.ListShape(Metered_shape), required=False, default=[]),
    "wind_factors": shapes.Field(shapes.ListShape(LoadFactor_shape), required=False, default=[]),
    "solar_factors": shapes.Field(shapes.ListShape(LoadFactor_shape), required=False, default=[]),
    "load_factors": shapes.Field(shapes.ListShape(LoadFactor_shape)),
    "interconnector_fpns": shapes.Field(
        shapes.ListShape(InterconnectorFPN_shape),
        required=False,
        default=[],
    ),
    "interconnector_trades": shapes.Field(shapes.ListShape(Trade_shape), required=False, default=[]),
    "interconnector_flow": shapes.Field(shapes.NumberShape("MW")),
    "weather_output": shapes.Field(shapes.NumberShape("MW")),
    "given_output": shapes.Field(shapes.NumberShape("MW")),
    "units": shapes.Field(shapes.ListShape(Unit_shape)),
    "reservoirs": shapes.Field(shapes.ListShape(Reservoir_shape), required=False, default=[]),
    "fleet_checked": shapes.Field(shapes.ListShape(shapes.TextShape())),
    "role": shapes.Field(
        shapes.TextShape(("absent", "sbr", "commissioning", "wind", "solar", "interconnector", "dispatched")),
    ),
    "commissioning_ends": shapes.Field(shapes.TimeShape()),
    "commissioning_months": shapes.Field(shapes.NumberShape("", whole=True)),
    "position": shapes.Field(shapes.NumberShape("", whole=True)),
    "ordered_units": shapes.Field(shapes.ListShape(Unit_shape)),
    "grid": shapes.Field(Grid_shape),
    "fuels": shapes.Field(shapes.ListShape(Fuel_shape), required=False, default=[]),
    "fuel_prices": shapes.Field(shapes.ListShape(FuelPrice_shape), required=False, default=[]),
    "carbon_prices": shapes.Field(shapes.ListShape(CarbonPrice_shape), required=False, default=[]),
    "support_rates": shapes.Field(shapes.ListShape(SupportRate_shape), required=False, default=[]),
    "fuel": shapes.Field(shapes.TextShape()),
    "one_fuel": shapes.Field(Fuel_shape),
    "category": shapes.Field(shapes.TextShape(("gas", "lpg", "coal", "nuclear", "other"))),
    "fuel_price": shapes.Field(shapes.NumberShape("GBP/GJ")),
    "carbon_price": shapes.Field(shapes.NumberShape("GBP/kg")),
    "emission_factor": shapes.Field(shapes.NumberShape("kg/GJ", min=0)),
    "heat_rate": shapes.Field(shapes.NumberShape("GJ/MWh", min=0)),
    "efficiency": shapes.Field(shapes.NumberShape("", max=1, above=0)),
    "VOM": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "energy_of_a_MWh": shapes.Field(shapes.NumberShape("GJ/MWh")),
    "kilowatt_hour": shapes.Field(shapes.NumberShape("MWh")),
    "support_year": shapes.Field(shapes.NumberShape("", whole=True)),
    "table_rate": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/GJ")), required=False),
    "support_rate": shapes.Field(shapes.NumberShape("GBP/GJ")),
    "fuel_cost": shapes.Field(shapes.NumberShape("GBP/GJ")),
    "SRMC": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "nodes": shapes.Field(shapes.ListShape(Node_shape)),
    "lines": shapes.Field(shapes.ListShape(Line_shape), required=False, default=[]),
    "interface_lines": shapes.Field(shapes.ListShape(InterfaceLine_shape), required=False, default=[]),
    "constraint_terms": shapes.Field(shapes.ListShape(ConstraintTerm_shape), required=False, default=[]),
    "limits": shapes.Field(shapes.ListShape(Limit_shape), required=False, default=[]),
    "rule_units": shapes.Field(shapes.ListShape(RuleUnit_shape), required=False, default=[]),
    "running_rules": shapes.Field(shapes.ListShape(RunningRule_shape), required=False, default=[]),
    "node": shapes.Field(shapes.TextShape()),
    "line": shapes.Field(shapes.TextShape()),
    "boundary": shapes.Field(shapes.TextShape()),
    "rule": shapes.Field(shapes.TextShape()),
    "participation_factor": shapes.Field(shapes.NumberShape("", min=0, max=1)),
    "factor_tolerance": shapes.Field(shapes.NumberShape("")),
    "shares": shapes.Field(shapes.ListShape(shapes.NumberShape(""))),
    "neighbours": shapes.Field(shapes.ListShape(shapes.TextShape())),
    "unreached": shapes.Field(shapes.ListShape(shapes.TextShape())),
    "boundary_names": shapes.Field(shapes.ListShape(shapes.TextShape())),
    "boundaries_checked": shapes.Field(shapes.ListShape(shapes.TextShape())),
    "export_limit": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
    "import_limit": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
    "ex_post_outputs": shapes.Field(shapes.ListShape(UnitLevel_shape)),
    "limit_applies": shapes.Field(shapes.BooleanShape()),
    "one_limit": shapes.Field(Limit_shape),
    "limit_in_force": shapes.Field(LimitInForce_shape),
    "units_on": shapes.Field(shapes.NumberShape("", whole=True, min=0)),
    "units_needed": shapes.Field(shapes.NumberShape("", whole=True, min=0)),
    "last_prices": shapes.Field(shapes.ListShape(LastPrice_shape), required=False, default=[]),
    "own_last_prices": shapes.Field(shapes.ListShape(Price_shape)),
    "peers": shapes.Field(shapes.ListShape(PeerPrice_shape)),
    "country": shapes.Field(shapes.TextShape()),
    "fuel_type": shapes.Field(shapes.TextShape()),
    "own_prices": shapes.Field(shapes.ListShape(Price_shape)),
    "peer_price": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    "borrowed_prices": shapes.Field(shapes.ListShape(Price_shape)),
    "capped_prices": shapes.Field(shapes.ListShape(Price_shape)),
    "outside_bm_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "sbr_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "default_price": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    "model_prices": shapes.Field(shapes.ListShape(ModelPrice_shape)),
    "accepted": shapes.Field(shapes.ListShape(Accepted_shape)),
    "one_accepted": shapes.Field(Accepted_shape),
    "substitutes": shapes.Field(shapes.ListShape(Substitute_shape), required=False, default=[]),
    "repriced": shapes.Field(shapes.ListShape(Repriced_shape)),
    "repricing_group": shapes.Field(
        shapes.TextShape(("sbr", "bm_wind", "non_bm_wind", "lynemouth", "stevens_croft", "nuclear", "other")),
    ),
    "criterion": shapes.Field(shapes.TextShape(("none", "sbr", "i", "ii", "iii", "iv", "v", "vi", "vii"))),
    "defaulted_threshold": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "submitted_threshold": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "nuclear_substitute": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "substitute_markup": shapes.Field(shapes.NumberShape("")),
    "ordinary": shapes.Field(shapes.ListShape(Accepted_shape)),
    "wind_bid_price": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    "dearest_bid": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    "dearest_offer": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    "fallback_price": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    "appendix_price": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    "substitute_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "repriced_action": shapes.Field(Repriced_shape),
    "repriced_costs": shapes.Field(shapes.NumberShape("GBP")),
    "inertia": shapes.Field(shapes.ListShape(Inertia_shape)),
    "generator_inertia": shapes.Field(shapes.NumberShape("MVA", min=0)),
    "Avg_Overnight_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "Avg_ER_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "night_starts": shapes.Field(shapes.NumberShape("min")),
    "night_ends": shapes.Field(shapes.NumberShape("min")),
    "counts_for_rocof": shapes.Field(shapes.BooleanShape()),
    "largest_loss": shapes.Field(shapes.NumberShape("MW")),
    "inertia_ratio": shapes.Field(shapes.NumberShape("MVA/MW")),
    "Inertia_Req_HH": shapes.Field(shapes.NumberShape("MVA")),
    "Demand_Inertia_HH": shapes.Field(shapes.NumberShape("MVA")),
    "bipoles": shapes.Field(shapes.NumberShape("")),
    "shortfall_duration": shapes.Field(shapes.NumberShape("h")),
    "sell_discount": shapes.Field(shapes.NumberShape("")),
    "inertia_shortfall": shapes.Field(shapes.NumberShape("MVA")),
    "ROCOF_V": shapes.Field(shapes.NumberShape("MWh")),
    "Sell_Price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "Reduce_Max_Loss_C": shapes.Field(shapes.NumberShape("GBP")),
    "Replacement_Cost": shapes.Field(shapes.NumberShape("GBP")),
    "rocof_cost": shapes.Field(shapes.NumberShape("GBP")),
    "demand": shapes.Field(shapes.ListShape(Demand_shape)),
    "inflows": shapes.Field(shapes.ListShape(Inflow_shape), required=False, default=[]),
    "monthly": shapes.Field(shapes.ListShape(MonthlyInputs_shape)),
    "rows_checked": shapes.Field(shapes.NumberShape("", whole=True)),
    "half_hours": shapes.Field(shapes.ListShape(Demand_shape)),
    "study": shapes.Field(Study_shape),
    "notifications": shapes.Field(shapes.ListShape(Notification_shape), required=False, default=[]),
    "pairs": shapes.Field(shapes.ListShape(Pair_shape), required=False, default=[]),
    "notification": shapes.Field(Notification_shape),
    "actions": shapes.Field(
        shapes.ListShape(
            shapes.TextShape(("desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid")),
        ),
    ),
    "is_bid": shapes.Field(shapes.BooleanShape()),
    "CPN": shapes.Field(shapes.NumberShape("MW")),
    "price_range": shapes.Field(shapes.OptionalShape(Range_shape), required=False),
    "pair_ranges": shapes.Field(shapes.ListShape(PairRange_shape)),
    "average_price": shapes.Field(shapes.OptionalShape(shapes.NumberShape("GBP/MWh")), required=False),
    "level_range": shapes.Field(Range_shape),
    "submitted_prices": shapes.Field(shapes.ListShape(Price_shape)),
    "time": shapes.Field(shapes.TimeShape()),
    "times": shapes.Field(shapes.ListShape(shapes.TimeShape())),
    "time_from": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
    "time_to": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
    "period_length": shapes.Field(shapes.NumberShape("min", whole=True)),
    "month": shapes.Field(shapes.TextShape()),
    "unit": shapes.Field(shapes.TextShape()),
    "generator": shapes.Field(Unit_shape),
    "level": shapes.Field(shapes.NumberShape("MW")),
    "MEL": shapes.Field(shapes.NumberShape("MW", min=0)),
    "SEL": shapes.Field(shapes.NumberShape("MW", min=0)),
    "MIL": shapes.Field(shapes.NumberShape("MW", max=0)),
    "FPN": shapes.Field(shapes.NumberShape("MW")),
    "price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "cost": shapes.Field(shapes.NumberShape("GBP")),
    "volume": shapes.Field(shapes.NumberShape("MWh")),
    "action": shapes.Field(
        shapes.TextShape(("desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid")),
    ),
    "months": shapes.Field(shapes.ListShape(Month_shape)),
    "bm_costs": shapes.Field(shapes.NumberShape("GBP")),
    "VWA_Op_Reserve_P": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "CMM_V": shapes.Field(shapes.NumberShape("MWh")),
    "DF": shapes.Field(shapes.NumberShape("")),
    "headroom_intercept": shapes.Field(shapes.NumberShape("GBP")),
    "headroom_per_price": shapes.Field(shapes.NumberShape("MWh")),
    "headroom_per_volume": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "headroom_cost": shapes.Field(shapes.NumberShape("GBP")),
    "TARGET_BM_COSTS": shapes.Field(shapes.NumberShape("GBP")),
    "CONS_HR": shapes.Field(shapes.NumberShape("GBP")),
    "ROCOF_C": shapes.Field(shapes.NumberShape("GBP")),
    "CONSTRAINT_COST_TARGET": shapes.Field(shapes.NumberShape("GBP")),
}


def _symbols(*names: str) -> shapes.RecordShape:
    return shapes.RecordShape({name: SYMBOLS[name] for name in names})


CALCULATIONS: dict[str, Calculation] = {
    "gb-cct.availability-sources": Calculation("sources", _symbols(), _symbols("sources"), single_rule=True),
    "gb-cct.preferred-availability": Calculation(
        "preferred",
        _symbols("availability"),
        _symbols("preferred"),
        single_rule=True,
    ),
    "gb-cct.is-sister": Calculation(
        "is_sister",
        _symbols("generator", "other_generator"),
        _symbols("is_sister"),
        single_rule=True,
    ),
    "gb-cct.available": Calculation(
        "available",
        _symbols("unit", "time", "availability", "earlier_availability", "station_availability"),
        _symbols("available"),
        single_rule=True,
    ),
    "gb-cct.settlement-days": Calculation(
        "settlement_days",
        _symbols("half_hours"),
        _symbols("settlement_days"),
        single_rule=True,
    ),
    "gb-cct.ex-post-limits": Calculation(
        "ex_post_limits",
        _symbols("role", "level"),
        _symbols("ex_post_limits"),
        single_rule=True,
    ),
    "gb-cct.inflow": Calculation(
        "inflow",
        _symbols("generator", "times", "inflows"),
        _symbols("inflow"),
        single_rule=True,
    ),
    "gb-cct.day": Calculation(
        "day",
        _symbols("study", "half_hours", "day_before"),
        _symbols("day"),
        single_rule=True,
    ),
    "gb-cct.interconnector-flow": Calculation(
        "interconnector_flow",
        _symbols("unit", "time", "interconnector_fpns", "interconnector_trades"),
        _symbols("interconnector_flow"),
        single_rule=True,
    ),
    "gb-cct.weather-output": Calculation(
        "weather_output",
        _symbols("generator", "time", "metered", "load_factors"),
        _symbols("weather_output"),
        single_rule=True,
    ),
    "gb-cct.given-output": Calculation(
        "given_output",
        _symbols("unit", "role", "time", "metered"),
        _symbols("given_output"),
        single_rule=True,
    ),
    "gb-cct.fleet-checks": Calculation(
        "fleet_checked",
        _symbols("units", "fuels", "reservoirs"),
        _symbols("fleet_checked"),
        single_rule=True,
    ),
    "gb-cct.commissioning-months": Calculation(
        "commissioning_months",
        _symbols(),
        _symbols("commissioning_months"),
        single_rule=True,
    ),
    "gb-cct.commissioning-ends": Calculation(
        "commissioning_ends",
        _symbols("time"),
        _symbols("commissioning_ends"),
        single_rule=True,
    ),
    "gb-cct.role": Calculation("role", _symbols("generator", "time"), _symbols("role"), single_rule=True),
    "gb-cct.ordered-units": Calculation(
        "ordered_units",
        _symbols("units"),
        _symbols("ordered_units"),
        single_rule=True,
    ),
    "gb-cct.grid": Calculation(
        "grid",
        _symbols(
            "nodes",
            "lines",
            "interface_lines",
            "constraint_terms",
            "rule_units",
            "ordered_units",
            "boundaries_checked",
        ),
        _symbols("grid"),
        single_rule=True,
    ),
    "gb-cct.energy-of-a-mwh": Calculation(
        "energy_of_a_MWh",
        _symbols(),
        _symbols("energy_of_a_MWh"),
        single_rule=True,
    ),
    "gb-cct.kilowatt-hour": Calculation(
        "kilowatt_hour",
        _symbols(),
        _symbols("kilowatt_hour"),
        single_rule=True,
    ),
    "gb-cct.heat-rate": Calculation(
        "heat_rate",
        _symbols("efficiency"),
        _symbols("heat_rate"),
        single_rule=True,
    ),
    "gb-cct.support-year": Calculation(
        "support_year",
        _symbols("time"),
        _symbols("support_year"),
        single_rule=True,
    ),
    "gb-cct.table-rate": Calculation(
        "table_rate",
        _symbols("one_fuel", "time"),
        _symbols("table_rate"),
        single_rule=True,
    ),
    "gb-cct.fuel-cost": Calculation(
        "fuel_cost",
        _symbols("one_fuel", "time", "fuel_prices", "carbon_prices", "support_rates"),
        _symbols("fuel_cost"),
        single_rule=True,
    ),
    "gb-cct.marginal-cost": Calculation(
        "SRMC",
        _symbols("generator", "fuel_cost"),
        _symbols("SRMC"),
        single_rule=True,
    ),
    "gb-cct.factor-tolerance": Calculation(
        "factor_tolerance",
        _symbols(),
        _symbols("factor_tolerance"),
        single_rule=True,
    ),
    "gb-cct.shares": Calculation("shares", _symbols("nodes"), _symbols("shares"), single_rule=True),
    "gb-cct.neighbours": Calculation(
        "neighbours",
        _symbols("node", "lines"),
        _symbols("neighbours"),
        single_rule=True,
    ),
    "gb-cct.unreached-nodes": Calculation(
        "unreached",
        _symbols("nodes", "lines"),
        _symbols("unreached"),
        single_rule=True,
    ),
    "gb-cct.boundary-names": Calculation(
        "boundary_names",
        _symbols("interface_lines", "constraint_terms"),
        _symbols("boundary_names"),
        single_rule=True,
    ),
    "gb-cct.network-checks": Calculation(
        "boundaries_checked",
        _symbols(
            "nodes",
            "lines",
            "interface_lines",
            "constraint_terms",
            "limits",
            "rule_units",
            "running_rules",
            "units",
        ),
        _symbols("boundaries_checked"),
        single_rule=True,
    ),
    "gb-cct.limit-applies": Calculation(
        "limit_applies",
        _symbols("one_limit", "ex_post_outputs", "time"),
        _symbols("limit_applies"),
        single_rule=True,
    ),
    "gb-cct.limit-in-force": Calculation(
        "limit_in_force",
        _symbols("boundary", "time", "limits", "ex_post_outputs"),
        _symbols("limit_in_force"),
        single_rule=True,
    ),
    "gb-cct.units-needed": Calculation(
        "units_needed",
        _symbols("running_rules"),
        _symbols("units_needed"),
        single_rule=True,
    ),
    "gb-cct.fuel-type": Calculation(
        "fuel_type",
        _symbols("generator"),
        _symbols("fuel_type"),
        single_rule=True,
    ),
    "gb-cct.own-prices": Calculation(
        "own_prices",
        _symbols("submitted_prices", "own_last_prices"),
        _symbols("own_prices"),
        single_rule=True,
    ),
    "gb-cct.peer-price": Calculation(
        "peer_price",
        _symbols("peers", "node", "neighbours", "country"),
        _symbols("peer_price"),
        single_rule=True,
    ),
    "gb-cct.capped-prices": Calculation(
        "capped_prices",
        _symbols("submitted_prices", "own_prices", "borrowed_prices"),
        _symbols("capped_prices"),
        single_rule=True,
    ),
    "gb-cct.outside-bm-price": Calculation(
        "outside_bm_price",
        _symbols(),
        _symbols("outside_bm_price"),
        single_rule=True,
    ),
    "gb-cct.sbr-price": Calculation("sbr_price", _symbols(), _symbols("sbr_price"), single_rule=True),
    "gb-cct.repricing-group": Calculation(
        "repricing_group",
        _symbols("generator", "role", "fuels"),
        _symbols("repricing_group"),
        single_rule=True,
    ),
    "gb-cct.default-price": Calculation(
        "default_price",
        _symbols("repricing_group", "action", "submitted_prices"),
        _symbols("default_price"),
        single_rule=True,
    ),
    "gb-cct.model-prices": Calculation(
        "model_prices",
        _symbols("repricing_group", "submitted_prices", "capped_prices"),
        _symbols("model_prices"),
        single_rule=True,
    ),
    "gb-cct.defaulted-threshold": Calculation(
        "defaulted_threshold",
        _symbols(),
        _symbols("defaulted_threshold"),
        single_rule=True,
    ),
    "gb-cct.submitted-threshold": Calculation(
        "submitted_threshold",
        _symbols(),
        _symbols("submitted_threshold"),
        single_rule=True,
    ),
    "gb-cct.nuclear-substitute": Calculation(
        "nuclear_substitute",
        _symbols(),
        _symbols("nuclear_substitute"),
        single_rule=True,
    ),
    "gb-cct.substitute-markup": Calculation(
        "substitute_markup",
        _symbols(),
        _symbols("substitute_markup"),
        single_rule=True,
    ),
    "gb-cct.criterion": Calculation(
        "criterion",
        _symbols("repricing_group", "volume", "price"),
        _symbols("criterion"),
        single_rule=True,
    ),
    "gb-cct.ordinary-actions": Calculation(
        "ordinary",
        _symbols("accepted"),
        _symbols("ordinary"),
        single_rule=True,
    ),
    "gb-cct.wind-bid-price": Calculation(
        "wind_bid_price",
        _symbols("ordinary", "month"),
        _symbols("wind_bid_price"),
        single_rule=True,
    ),
    "gb-cct.dearest-bid": Calculation(
        "dearest_bid",
        _symbols("ordinary", "time"),
        _symbols("dearest_bid"),
        single_rule=True,
    ),
    "gb-cct.dearest-offer": Calculation(
        "dearest_offer",
        _symbols("ordinary", "time"),
        _symbols("dearest_offer"),
        single_rule=True,
    ),
    "gb-cct.appendix-price": Calculation(
        "appendix_price",
        _symbols(
            "criterion",
            "repricing_group",
            "fallback_price",
            "wind_bid_price",
            "dearest_bid",
            "dearest_offer",
        ),
        _symbols("appendix_price"),
        single_rule=True,
    ),
    "gb-cct.repriced-action": Calculation(
        "repriced_action",
        _symbols("one_accepted", "criterion", "appendix_price", "substitutes"),
        _symbols("repriced_action"),
        single_rule=True,
    ),
    "gb-cct.repriced": Calculation(
        "repriced",
        _symbols("accepted", "substitutes"),
        _symbols("repriced"),
        single_rule=True,
    ),
    "gb-cct.repriced-costs": Calculation(
        "repriced_costs",
        _symbols("accepted", "repriced"),
        _symbols("repriced_costs"),
        single_rule=True,
    ),
    "gb-cct.repricing": Calculation(
        "calculate_repricing",
        _symbols("accepted", "substitutes"),
        _symbols("repriced", "repriced_costs"),
    ),
    "gb-cct.night-starts": Calculation(
        "night_starts",
        _symbols(),
        _symbols("night_starts"),
        single_rule=True,
    ),
    "gb-cct.night-ends": Calculation("night_ends", _symbols(), _symbols("night_ends"), single_rule=True),
    "gb-cct.largest-loss": Calculation(
        "largest_loss",
        _symbols(),
        _symbols("largest_loss"),
        single_rule=True,
    ),
    "gb-cct.inertia-ratio": Calculation(
        "inertia_ratio",
        _symbols(),
        _symbols("inertia_ratio"),
        single_rule=True,
    ),
    "gb-cct.bipoles": Calculation("bipoles", _symbols(), _symbols("bipoles"), single_rule=True),
    "gb-cct.sell-discount": Calculation(
        "sell_discount",
        _symbols(),
        _symbols("sell_discount"),
        single_rule=True,
    ),
    "gb-cct.inertia-requirement": Calculation(
        "Inertia_Req_HH",
        _symbols(),
        _symbols("Inertia_Req_HH"),
        single_rule=True,
    ),
    "gb-cct.demand-inertia": Calculation(
        "Demand_Inertia_HH",
        _symbols(),
        _symbols("Demand_Inertia_HH"),
        single_rule=True,
    ),
    "gb-cct.shortfall-duration": Calculation(
        "shortfall_duration",
        _symbols(),
        _symbols("shortfall_duration"),
        single_rule=True,
    ),
    "gb-cct.counts-for-rocof": Calculation(
        "counts_for_rocof",
        _symbols("time"),
        _symbols("counts_for_rocof"),
        single_rule=True,
    ),
    "gb-cct.inertia-shortfall": Calculation(
        "inertia_shortfall",
        _symbols("generator_inertia"),
        _symbols("inertia_shortfall"),
        single_rule=True,
    ),
    "gb-cct.rocof-volume": Calculation("ROCOF_V", _symbols("inertia"), _symbols("ROCOF_V"), single_rule=True),
    "gb-cct.sell-price": Calculation(
        "Sell_Price",
        _symbols("Avg_Overnight_P"),
        _symbols("Sell_Price"),
        single_rule=True,
    ),
    "gb-cct.largest-loss-cost": Calculation(
        "Reduce_Max_Loss_C",
        _symbols("ROCOF_V", "Sell_Price"),
        _symbols("Reduce_Max_Loss_C"),
        single_rule=True,
    ),
    "gb-cct.replacement-cost": Calculation(
        "Replacement_Cost",
        _symbols("ROCOF_V", "Avg_ER_P"),
        _symbols("Replacement_Cost"),
        single_rule=True,
    ),
    "gb-cct.rocof-cost": Calculation(
        "rocof_cost",
        _symbols("inertia", "Avg_Overnight_P", "Avg_ER_P"),
        _symbols("rocof_cost"),
        single_rule=True,
    ),
    "gb-cct.half-hours": Calculation(
        "half_hours",
        _symbols("demand", "monthly"),
        _symbols("half_hours"),
        single_rule=True,
    ),
    "gb-cct.row-checks": Calculation(
        "rows_checked",
        _symbols(
            "units",
            "fuels",
            "boundaries_checked",
            "rule_units",
            "limits",
            "running_rules",
            "fuel_prices",
            "support_rates",
            "availability",
            "metered",
            "inflows",
            "interconnector_fpns",
            "interconnector_trades",
            "notifications",
            "pairs",
            "last_prices",
        ),
        _symbols("rows_checked"),
        single_rule=True,
    ),
    "gb-cct.study": Calculation(
        "study",
        _symbols(
            "demand",
            "monthly",
            "nodes",
            "lines",
            "interface_lines",
            "constraint_terms",
            "limits",
            "rule_units",
            "running_rules",
            "units",
            "reservoirs",
            "fuels",
            "fuel_prices",
            "carbon_prices",
            "support_rates",
            "availability",
            "metered",
            "wind_factors",
            "solar_factors",
            "inflows",
            "interconnector_fpns",
            "interconnector_trades",
            "notifications",
            "pairs",
            "last_prices",
        ),
        _symbols("study"),
        single_rule=True,
    ),
    "gb-cct.actions": Calculation("actions", _symbols(), _symbols("actions"), single_rule=True),
    "gb-cct.is-bid": Calculation("is_bid", _symbols("action"), _symbols("is_bid"), single_rule=True),
    "gb-cct.capped-notification": Calculation(
        "CPN",
        _symbols("FPN", "MEL"),
        _symbols("CPN"),
        single_rule=True,
    ),
    "gb-cct.price-range": Calculation(
        "price_range",
        _symbols("action", "CPN", "MEL", "SEL", "MIL"),
        _symbols("price_range"),
        single_rule=True,
    ),
    "gb-cct.pair-ranges": Calculation(
        "pair_ranges",
        _symbols("pairs", "CPN"),
        _symbols("pair_ranges"),
        single_rule=True,
    ),
    "gb-cct.average-price": Calculation(
        "average_price",
        _symbols("action", "level_range", "pair_ranges", "CPN"),
        _symbols("average_price"),
        single_rule=True,
    ),
    "gb-cct.submitted-prices": Calculation(
        "submitted_prices",
        _symbols("notification", "pairs", "available"),
        _symbols("submitted_prices"),
        single_rule=True,
    ),
    "gb-cct.period-length": Calculation(
        "period_length",
        _symbols(),
        _symbols("period_length"),
        single_rule=True,
    ),
    "gb-cct.month": Calculation("month", _symbols("time"), _symbols("month"), single_rule=True),
    "gb-cct.discount-factor": Calculation("DF", _symbols(), _symbols("DF"), single_rule=True),
    "gb-cct.headroom-intercept": Calculation(
        "headroom_intercept",
        _symbols(),
        _symbols("headroom_intercept"),
        single_rule=True,
    ),
    "gb-cct.headroom-per-price": Calculation(
        "headroom_per_price",
        _symbols(),
        _symbols("headroom_per_price"),
        single_rule=True,
    ),
    "gb-cct.headroom-per-volume": Calculation(
        "headroom_per_volume",
        _symbols(),
        _symbols("headroom_per_volume"),
        single_rule=True,
    ),
    "gb-cct.headroom-cost": Calculation(
        "headroom_cost",
        _symbols("VWA_Op_Reserve_P", "CMM_V"),
        _symbols("headroom_cost"),
        single_rule=True,
    ),
    "gb-cct.total-bm-costs": Calculation(
        "TARGET_BM_COSTS",
        _symbols("months"),
        _symbols("TARGET_BM_COSTS"),
        single_rule=True,
    ),
    "gb-cct.total-headroom-cost": Calculation(
        "CONS_HR",
        _symbols("months"),
        _symbols("CONS_HR"),
        single_rule=True,
    ),
    "gb-cct.total-rocof-cost": Calculation(
        "ROCOF_C",
        _symbols("months"),
        _symbols("ROCOF_C"),
        single_rule=True,
    ),
    "gb-cct.constraint-cost-target": Calculation(
        "CONSTRAINT_COST_TARGET",
        _symbols("TARGET_BM_COSTS", "CONS_HR", "ROCOF_C"),
        _symbols("CONSTRAINT_COST_TARGET"),
        single_rule=True,
    ),
    "gb-cct.target": Calculation(
        "calculate_target",
        _symbols("months"),
        _symbols("TARGET_BM_COSTS", "CONS_HR", "ROCOF_C", "CONSTRAINT_COST_TARGET"),
    ),
}
