"""GB Constraint Cost Target: records.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number


@dataclass(slots=True, kw_only=True)
class Band:
    """A slice of output at one price"""

    width: Number
    price: Number


@dataclass(slots=True, kw_only=True)
class StartKind:
    """A start from one state of warmth"""

    after: int
    cost: Number = 0


@dataclass(slots=True, kw_only=True)
class Slot:
    """A unit in one period"""

    h: int
    dated: str = ""
    lowest: Number
    highest: Number
    must_run: bool = False
    ramp_up: Number | None = None
    ramp_down: Number | None = None
    start_limits: Sequence[Number] = ()
    stop_limit: Number | None = None
    base_cost: Number = 0
    bands: Sequence[Band] = ()


@dataclass(slots=True, kw_only=True)
class Plant:
    """A unit over the whole horizon"""

    n: int
    name: str
    periods: Sequence[Slot]
    starts: Sequence[StartKind]
    stop_cost: Number = 0
    min_on: int = 1
    min_off: int = 1
    max_on: int | None = None
    initially_on: bool
    initial_periods: int
    initial_output: Number = 0
    released_at: int | None = None


@dataclass(slots=True, kw_only=True)
class Range:
    """The outputs that a unit can have while on"""

    lowest: Number
    highest: Number


@dataclass(slots=True, kw_only=True)
class GivenLevels:
    """The values that follow from an answer's outputs and pump loads."""

    operating: Sequence[Sequence[int]]
    output: Sequence[Sequence[Number]]
    pump_load: Sequence[Sequence[Number]]
    withheld: Sequence[Sequence[Number]]
    head: Sequence[Sequence[Number]]
    drawn_early: Sequence[Number]


@dataclass(slots=True, kw_only=True)
class Optimality:
    """A day's cost beside its optimum."""

    cost: Number
    bound: Number
    leeway: Number


@dataclass(slots=True, kw_only=True)
class LimitInForce:
    """A boundary's limits in one half hour."""

    export_limit: Number | None = None
    import_limit: Number | None = None


@dataclass(slots=True, kw_only=True)
class Period:
    """A half hour of a day."""

    h: int
    time: Instant
    demand: Number
    limits: Sequence[LimitInForce]
    units_needed: Sequence[int]


@dataclass(slots=True, kw_only=True)
class Unit:
    """A generating unit or an interconnector. A dynamic parameter that is left out sets no limit."""

    unit: str
    node: str
    kind: str = "thermal"
    fuel: str | None = None
    station: str | None = None
    named: str | None = None
    heat_rate: Number | None = None
    efficiency: Number | None = None
    VOM: Number = 0
    start_cost: Number = 0
    stop_cost: Number = 0
    run_up_rate: Number | None = None
    run_down_rate: Number | None = None
    MNZT: Number = 0
    MZT: Number = 0
    must_run: str | None = None
    inertia: Number = 0
    capacity: Number | None = None
    region: str | None = None
    reservoir: str | None = None
    pump_efficiency: Number | None = None
    commissioned: Instant | None = None
    sbr_from: Instant | None = None
    sbr_to: Instant | None = None
    initial_output: Number = 0
    initial_time: Number | None = None


def check_Unit(
    *,
    unit: str,
    node: str,
    kind: str,
    fuel: str | None,
    station: str | None,
    named: str | None,
    heat_rate: Number | None,
    efficiency: Number | None,
    VOM: Number,
    start_cost: Number,
    stop_cost: Number,
    run_up_rate: Number | None,
    run_down_rate: Number | None,
    MNZT: Number,
    MZT: Number,
    must_run: str | None,
    inertia: Number,
    capacity: Number | None,
    region: str | None,
    reservoir: str | None,
    pump_efficiency: Number | None,
    commissioned: Instant | None,
    sbr_from: Instant | None,
    sbr_to: Instant | None,
    initial_output: Number,
    initial_time: Number | None,
) -> None:
    if not (initial_time is None or int(fn.round_down(initial_time, 30)) == initial_time):
        raise fn.InputError("initial_time", "must be a whole number of half hours")
    if not (kind != "thermal" or fuel is not None):
        raise fn.InputError("fuel", "the thermal unit " + unit + " needs a fuel")
    if not (kind != "thermal" or (heat_rate is None) != (efficiency is None)):
        raise fn.InputError(
            "heat_rate",
            "the thermal unit " + unit + " needs either a heat_rate or an efficiency",
        )
    if not (kind == "thermal" or fuel is None and heat_rate is None and efficiency is None and named is None):
        raise fn.InputError(
            "kind",
            unit
            + " is "
            + kind
            + ", but only a thermal unit has a fuel, a heat_rate, an efficiency or a name in Appendix A",
        )
    if not (kind not in ["wind", "embedded_wind", "solar"] or capacity is not None):
        raise fn.InputError("capacity", "the " + kind + " unit " + unit + " needs a capacity")
    if not (kind in ["wind", "embedded_wind", "solar"] or capacity is None and region is None):
        raise fn.InputError(
            "capacity",
            unit
            + " is "
            + kind
            + ", but only wind and solar have a capacity and a region; give its MEL in availability",
        )
    if not (
        (kind == "pumped_storage") == (reservoir is not None)
        and (reservoir is None) == (pump_efficiency is None)
    ):
        raise fn.InputError(
            "reservoir",
            unit
            + " is "
            + kind
            + "; pumped storage, and nothing else, needs a reservoir and a pump_efficiency",
        )
    if not (kind == "thermal" or must_run is None and sbr_from is None):
        raise fn.InputError(
            "kind",
            unit + " is " + kind + ", but only a thermal unit can be must_run or hold a reserve contract",
        )
    if not (
        kind in ["thermal", "run_of_river", "pumped_storage"]
        or (
            run_up_rate is None
            and run_down_rate is None
            and MNZT == 0
            and MZT == 0
            and start_cost == 0
            and stop_cost == 0
        )
    ):
        raise fn.InputError(
            "kind",
            unit
            + " is "
            + kind
            + ", whose output is an input, so it has no dynamic parameters and no start or stop cost",
        )
    if not (sbr_to is None or sbr_from is not None and sbr_from < sbr_to):
        raise fn.InputError("sbr_to", "needs an earlier sbr_from")


@dataclass(slots=True, kw_only=True)
class Available:
    """A unit's limits in one half hour."""

    MEL: Number
    SEL: Number
    MIL: Number


@dataclass(slots=True, kw_only=True)
class ModelPrice:
    """A price in the second run."""

    action: str
    price: Number
    fallback_price: Number | None = None


@dataclass(slots=True, kw_only=True)
class UnitPeriod:
    """A unit in a half hour. If its output is an input, its MEL is that output."""

    h: int
    time: Instant
    role: str
    repricing_group: str
    available: Available
    SRMC: Number
    prices: Sequence[ModelPrice]


@dataclass(slots=True, kw_only=True)
class Price:
    """The price of one kind of action."""

    action: str
    price: Number


@dataclass(slots=True, kw_only=True)
class UnitDay:
    """A unit through a day."""

    n: int
    generator: Unit
    periods: Sequence[UnitPeriod]
    before: UnitPeriod | None = None
    own_prices: Sequence[Price]


@dataclass(slots=True, kw_only=True)
class Weighted:
    """A line or a unit, and its coefficient."""

    n: int
    coefficient: Number


@dataclass(slots=True, kw_only=True)
class GridNode:
    """What meets at a node."""

    n: int
    node: str
    share: Number
    units: Sequence[int]
    lines: Sequence[Weighted]


@dataclass(slots=True, kw_only=True)
class GridBoundary:
    """An interface or a constraint object."""

    n: int
    boundary: str
    lines: Sequence[Weighted]
    units: Sequence[Weighted]


@dataclass(slots=True, kw_only=True)
class GridRule:
    """A logical rule."""

    n: int
    rule: str
    units: Sequence[int]


@dataclass(slots=True, kw_only=True)
class Grid:
    """The network as the second run sees it."""

    nodes: Sequence[GridNode]
    lines: Sequence[str]
    boundaries: Sequence[GridBoundary]
    logical_rules: Sequence[GridRule]


@dataclass(slots=True, kw_only=True)
class Reservoir:
    """A closed system of head and tail storage, measured in the energy that its water would generate."""

    reservoir: str
    head_capacity: Number
    head_level: Number
    tail_capacity: Number | None = None
    tail_level: Number | None = None


def check_Reservoir(
    *,
    reservoir: str,
    head_capacity: Number,
    head_level: Number,
    tail_capacity: Number | None,
    tail_level: Number | None,
) -> None:
    if not (head_level <= head_capacity):
        raise fn.InputError("head_level", "is above the head_capacity")
    if not ((tail_capacity is None) == (tail_level is None)):
        raise fn.InputError("tail_level", "goes with tail_capacity")
    if not (tail_capacity is None or tail_level is None or tail_level <= tail_capacity):
        raise fn.InputError("tail_level", "is above the tail_capacity")


@dataclass(slots=True, kw_only=True)
class Day:
    """A settlement day, or the part of one that the run covers."""

    periods: Sequence[Period]
    units: Sequence[UnitDay]
    grid: Grid
    reservoirs: Sequence[Reservoir] = ()


@dataclass(slots=True, kw_only=True)
class UnitState:
    """What one day of a run leaves to the next."""

    output: Number
    time_in_state: Number | None = None
    stored_water: Number
    kept_water: Number = 0


@dataclass(slots=True, kw_only=True)
class MarketSolution:
    """The unconstrained run: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    output: Sequence[Sequence[Number]]
    on: Sequence[Sequence[int]]
    started: Sequence[Sequence[int]]
    stopped: Sequence[Sequence[int]]
    started_as: Sequence[Sequence[Sequence[Number]]]
    drawn_early: Sequence[Number]
    withheld: Sequence[Sequence[Number]]
    pump_load: Sequence[Sequence[Number]]
    head: Sequence[Sequence[Number]]


@dataclass(slots=True, kw_only=True)
class Dispatch:
    """Levels by unit and half hour."""

    output: Sequence[Sequence[Number]]
    pump_load: Sequence[Sequence[Number]]


@dataclass(slots=True, kw_only=True)
class Unconstrained:
    """A unit in one half hour of the first run."""

    time: Instant
    unit: str
    FPN: Number
    MEL: Number
    FPN_to_SEL: Number
    SRMC: Number
    pump_load: Number
    IsOperating: bool


@dataclass(slots=True, kw_only=True)
class FirstAudit:
    """One day of an answer's first run."""

    day: Day
    states: Sequence[UnitState]
    answer: MarketSolution
    costed: MarketSolution
    feasible: bool
    dispatch: Dispatch
    reported: Sequence[Unconstrained]


@dataclass(slots=True, kw_only=True)
class ActionBand:
    """One action that is open to the second run, or else has no width."""

    action: str
    width: Number
    price: Number
    fallback_price: Number | None = None


@dataclass(slots=True, kw_only=True)
class Bands:
    """A unit's base in a half hour, and the actions around it."""

    FPN: Number
    pumping: Number
    desync_bid: ActionBand
    energy_bid: ActionBand
    offer: ActionBand
    pump_offer: ActionBand
    pump_bid: ActionBand


@dataclass(slots=True, kw_only=True)
class BalancedSolution:
    """The constrained run: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    output: Sequence[Sequence[Number]]
    on: Sequence[Sequence[int]]
    started: Sequence[Sequence[int]]
    stopped: Sequence[Sequence[int]]
    started_as: Sequence[Sequence[Sequence[Number]]]
    drawn_early: Sequence[Number]
    withheld: Sequence[Sequence[Number]]
    pump_load: Sequence[Sequence[Number]]
    head: Sequence[Sequence[Number]]
    offered: Sequence[Sequence[Number]]
    bid_down: Sequence[Sequence[Number]]
    rising: Sequence[Sequence[int]]
    pump_offered: Sequence[Sequence[Number]]
    pump_bid_taken: Sequence[Sequence[Number]]
    pumping_less: Sequence[Sequence[int]]
    line_flow: Sequence[Sequence[Number]]
    flow: Sequence[Sequence[Number]]


@dataclass(slots=True, kw_only=True)
class SecondAudit:
    """One day of an answer's second run."""

    day: Day
    states: Sequence[UnitState]
    bands: Sequence[Sequence[Bands]]
    answer: BalancedSolution
    costed: BalancedSolution
    feasible: bool
    dispatch: Dispatch


@dataclass(slots=True, kw_only=True)
class Availability:
    """A unit's limits over a span, as they stood at one lead time."""

    unit: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    source: str = "six_hours_ahead"
    MEL: Number
    SEL: Number = 0
    MIL: Number = 0


@dataclass(slots=True, kw_only=True)
class Cleared:
    """What is taken from a band."""

    band: ActionBand
    level: Number


@dataclass(slots=True, kw_only=True)
class Constrained:
    """A unit in one half hour of the second run."""

    time: Instant
    unit: str
    output: Number
    pump_load: Number


@dataclass(slots=True, kw_only=True)
class Metered:
    """A unit's mean output over each half hour of a span."""

    unit: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    output: Number
    instructed: Number = 0


@dataclass(slots=True, kw_only=True)
class LoadFactor:
    """A region's output over a span, as a share of capacity."""

    region: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    load_factor: Number


@dataclass(slots=True, kw_only=True)
class InterconnectorFPN:
    """One account's notification over a span. Imports to GB are positive."""

    unit: str
    account: str = "all"
    administrator: bool = False
    time_from: Instant | None = None
    time_to: Instant | None = None
    FPN: Number


@dataclass(slots=True, kw_only=True)
class Trade:
    """Net trades over a span. Those that raise imports to GB are positive."""

    unit: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    traded: Number


@dataclass(slots=True, kw_only=True)
class Fuel:
    """A fuel type."""

    fuel: str
    category: str
    emission_factor: Number
    calorific_value: Number | None = None


def check_Fuel(*, fuel: str, category: str, emission_factor: Number, calorific_value: Number | None) -> None:
    if not (category != "lpg" or calorific_value is not None):
        raise fn.InputError("calorific_value", "is needed, since LPG is levied by the kilogram")


@dataclass(slots=True, kw_only=True)
class FuelPrice:
    """A fuel's price over a span."""

    fuel: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    fuel_price: Number


@dataclass(slots=True, kw_only=True)
class CarbonPrice:
    """The carbon price over a span."""

    time_from: Instant | None = None
    time_to: Instant | None = None
    carbon_price: Number


@dataclass(slots=True, kw_only=True)
class SupportRate:
    """A fuel's carbon support rate over a span."""

    fuel: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    support_rate: Number


@dataclass(slots=True, kw_only=True)
class Node:
    """A substation."""

    node: str
    participation_factor: Number
    country: str = "GB"


@dataclass(slots=True, kw_only=True)
class Line:
    """A virtual connection, with no impedance. Its flow is positive from `node_from` to `node_to`."""

    line: str
    node_from: str
    node_to: str


def check_Line(*, line: str, node_from: str, node_to: str) -> None:
    if not (node_from != node_to):
        raise fn.InputError("node_to", "line " + line + " joins " + node_from + " to itself")


@dataclass(slots=True, kw_only=True)
class InterfaceLine:
    """A line's membership of an interface."""

    boundary: str
    line: str
    flow_coefficient: int = 1


def check_InterfaceLine(*, boundary: str, line: str, flow_coefficient: int) -> None:
    if flow_coefficient not in [1, -1]:
        raise fn.InputError("flow_coefficient", "must be 1 or -1, not " + fn.format_number(flow_coefficient))


@dataclass(slots=True, kw_only=True)
class ConstraintTerm:
    """A line's flow or a unit's net output, times a coefficient."""

    boundary: str
    line: str | None = None
    unit: str | None = None
    coefficient: Number = 1


def check_ConstraintTerm(*, boundary: str, line: str | None, unit: str | None, coefficient: Number) -> None:
    if not ((line is None) != (unit is None)):
        raise fn.InputError("unit", "a term needs either a line or a unit")


@dataclass(slots=True, kw_only=True)
class Limit:
    """A boundary's limits over a span. A direction with no limit is free."""

    boundary: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    export_limit: Number | None = None
    import_limit: Number | None = None
    when_unit: str | None = None
    when_at_least: Number | None = None
    when_below: Number | None = None


def check_Limit(
    *,
    boundary: str,
    time_from: Instant | None,
    time_to: Instant | None,
    export_limit: Number | None,
    import_limit: Number | None,
    when_unit: str | None,
    when_at_least: Number | None,
    when_below: Number | None,
) -> None:
    if not ((when_unit is None) == (when_at_least is None and when_below is None)):
        raise fn.InputError(
            "when_unit",
            "goes with when_at_least or when_below, and neither means anything alone",
        )


@dataclass(slots=True, kw_only=True)
class RuleUnit:
    """A unit's membership of a logical rule."""

    rule: str
    unit: str


@dataclass(slots=True, kw_only=True)
class RunningRule:
    """The units to keep on over a span, as for voltage support."""

    rule: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    units_on: int


@dataclass(slots=True, kw_only=True)
class UnitLevel:
    """A unit's output."""

    unit: str
    level: Number


@dataclass(slots=True, kw_only=True)
class LastPrice:
    """The last price of one kind that a unit's submissions gave."""

    unit: str
    action: str
    price: Number


@dataclass(slots=True, kw_only=True)
class PeerPrice:
    """A unit's current or last price, and where the unit is."""

    node: str
    country: str
    price: Number


@dataclass(slots=True, kw_only=True)
class Accepted:
    """One band of one unit, cleared in one half hour."""

    time: Instant
    unit: str
    action: str
    repricing_group: str
    volume: Number
    price: Number
    fallback_price: Number | None = None


def check_Accepted(
    *,
    time: Instant,
    unit: str,
    action: str,
    repricing_group: str,
    volume: Number,
    price: Number,
    fallback_price: Number | None,
) -> None:
    if not (volume < 0 if action in ["desync_bid", "energy_bid", "pump_bid"] else volume > 0):
        raise fn.InputError(
            "volume",
            "must be below zero for a bid and above it for an offer, but this "
            + action
            + " is "
            + fn.format_number(volume)
            + " MWh",
        )


@dataclass(slots=True, kw_only=True)
class Substitute:
    """A price for the actions of one criterion that would otherwise have none."""

    criterion: str
    price: Number


@dataclass(slots=True, kw_only=True)
class Repriced:
    """An action that is deducted at its own price, and added back at another."""

    time: Instant
    unit: str
    action: str
    criterion: str
    substitute_price: Number
    deducted: Number
    added: Number


@dataclass(slots=True, kw_only=True)
class Inertia:
    """The generators' inertia in a half hour."""

    time: Instant
    generator_inertia: Number


def check_Inertia(*, time: Instant, generator_inertia: Number) -> None:
    if not (fn.round_down(time, 30) == time):
        raise fn.InputError("time", fn.format_instant(time) + " is not the start of a half hour")


@dataclass(slots=True, kw_only=True)
class Solved:
    """A day of one run."""

    dispatch: Dispatch
    flow: Sequence[Sequence[Number]]
    cost: Number
    bound: Number
    finished: bool


@dataclass(slots=True, kw_only=True)
class Flow:
    """A boundary in one half hour."""

    time: Instant
    boundary: str
    unconstrained_flow: Number
    constrained_flow: Number
    export_limit: Number | None = None
    import_limit: Number | None = None


@dataclass(slots=True, kw_only=True)
class DaySummary:
    """How a day's solves ended."""

    time: Instant
    generation_cost: Number
    generation_bound: Number
    cleared_cost: Number
    cleared_bound: Number
    arbitrage_cost: Number
    finished: bool


@dataclass(slots=True, kw_only=True)
class DayResult:
    """A day of both runs."""

    summary: DaySummary
    unconstrained: Sequence[Unconstrained]
    constrained: Sequence[Constrained]
    accepted: Sequence[Accepted]
    inertia: Sequence[Inertia]
    flows: Sequence[Flow]
    first_states: Sequence[UnitState]
    second_states: Sequence[UnitState]


@dataclass(slots=True, kw_only=True)
class Demand:
    """Demand in a half hour."""

    time: Instant
    demand: Number


@dataclass(slots=True, kw_only=True)
class Inflow:
    """The water that reaches a unit in a whole calendar month."""

    unit: str
    month: str
    energy: Number


def check_Inflow(*, unit: str, month: str, energy: Number) -> None:
    if not fn.is_month(month):
        raise fn.InputError("month", "must be a month such as 2015-06, not '" + month + "'")


@dataclass(slots=True, kw_only=True)
class MonthlyInputs:
    """A month's figures that are defined elsewhere."""

    month: str
    VWA_Op_Reserve_P: Number
    CMM_V: Number
    Avg_Overnight_P: Number
    Avg_ER_P: Number


def check_MonthlyInputs(
    *,
    month: str,
    VWA_Op_Reserve_P: Number,
    CMM_V: Number,
    Avg_Overnight_P: Number,
    Avg_ER_P: Number,
) -> None:
    if not fn.is_month(month):
        raise fn.InputError("month", "must be a month such as 2015-06, not '" + month + "'")


@dataclass(slots=True, kw_only=True)
class Notification:
    """A unit's real position over a span. A limit that is left out is its availability."""

    unit: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    FPN: Number
    MEL: Number | None = None
    SEL: Number | None = None
    MIL: Number | None = None


@dataclass(slots=True, kw_only=True)
class Pair:
    """A bid-offer pair over a span."""

    unit: str
    time_from: Instant | None = None
    time_to: Instant | None = None
    number: int
    level: Number
    offer_price: Number
    bid_price: Number


def check_Pair(
    *,
    unit: str,
    time_from: Instant | None,
    time_to: Instant | None,
    number: int,
    level: Number,
    offer_price: Number,
    bid_price: Number,
) -> None:
    if not (number != 0):
        raise fn.InputError("number", "cannot be 0")
    if not (number * level >= 0):
        raise fn.InputError("level", "must have the sign of its pair, " + fn.format_number(number))


@dataclass(slots=True, kw_only=True)
class Study:
    """The inputs from which each day is prepared."""

    half_hours: Sequence[Demand]
    grid: Grid
    units: Sequence[Unit]
    nodes: Sequence[Node]
    lines: Sequence[Line] = ()
    limits: Sequence[Limit] = ()
    running_rules: Sequence[RunningRule] = ()
    reservoirs: Sequence[Reservoir] = ()
    fuels: Sequence[Fuel] = ()
    fuel_prices: Sequence[FuelPrice] = ()
    carbon_prices: Sequence[CarbonPrice] = ()
    support_rates: Sequence[SupportRate] = ()
    availability: Sequence[Availability] = ()
    metered: Sequence[Metered] = ()
    wind_factors: Sequence[LoadFactor] = ()
    solar_factors: Sequence[LoadFactor] = ()
    inflows: Sequence[Inflow] = ()
    interconnector_fpns: Sequence[InterconnectorFPN] = ()
    interconnector_trades: Sequence[Trade] = ()
    notifications: Sequence[Notification] = ()
    pairs: Sequence[Pair] = ()
    last_prices: Sequence[LastPrice] = ()


@dataclass(slots=True, kw_only=True)
class LevelRange:
    """A range of levels."""

    low: Number
    high: Number


@dataclass(slots=True, kw_only=True)
class PairRange:
    """The levels that a pair covers, and its prices."""

    low: Number
    high: Number
    offer_price: Number
    bid_price: Number


@dataclass(slots=True, kw_only=True)
class Month:
    """What the target needs to know of a month."""

    month: str
    bm_costs: Number
    VWA_Op_Reserve_P: Number
    CMM_V: Number
    Avg_Overnight_P: Number
    Avg_ER_P: Number
    inertia: Sequence[Inertia]


def check_Month(
    *,
    month: str,
    bm_costs: Number,
    VWA_Op_Reserve_P: Number,
    CMM_V: Number,
    Avg_Overnight_P: Number,
    Avg_ER_P: Number,
    inertia: Sequence[Inertia],
) -> None:
    if not fn.is_month(month):
        raise fn.InputError("month", "must be a month such as 2015-06, not '" + month + "'")
    fn.refuse(
        fn.InputError(
            "inertia[" + fn.format_number(n) + "].time",
            fn.format_instant(t) + " is not in the month " + month,
        )
        for n in range(len(inertia))
        for t in [fn.item(inertia, n).time]
        if month not in [fn.local_month(fn.local_day_start(t, -1)), fn.local_month(fn.local_day_start(t, 1))]
    )


@dataclass(slots=True, kw_only=True)
class MonthResult:
    """A month's target."""

    month: str
    half_hours_left_out: int
    offer_volume: Number
    bid_volume: Number
    cleared_cost: Number
    TARGET_BM_COSTS: Number
    CONS_HR: Number
    ROCOF_C: Number
    CONSTRAINT_COST_TARGET: Number


@dataclass(slots=True, kw_only=True)
class UnitTotal:
    """A unit's actions in a month."""

    month: str
    unit: str
    offer_volume: Number
    bid_volume: Number
    cleared_cost: Number
    repriced_cost: Number


@dataclass(slots=True, kw_only=True)
class PeriodTotal:
    """All units and boundaries in a half hour."""

    month: str
    bid_volume: Number
    repriced_cost: Number
    overloads: Sequence[Number]
    at_limits: Sequence[bool]


@dataclass(slots=True, kw_only=True)
class BoundaryTotal:
    """A boundary in a month. The row with no boundary holds what is not attributed to any."""

    month: str
    boundary: str | None = None
    half_hours_at_limit: int
    overload: Number
    bid_volume: Number
    repriced_cost: Number


@dataclass(slots=True, kw_only=True)
class Step:
    """Capacity at one marginal cost."""

    width: Number
    SRMC: Number


@dataclass(slots=True, kw_only=True)
class Outlook:
    """The choice before the run-of-river units in a half hour."""

    time: Instant
    rivers: Sequence[Step]
    displaceable: Sequence[Step]


@dataclass(slots=True, kw_only=True)
class WaterShare:
    """The water planned for one unit on one day."""

    time: Instant
    unit: str
    energy: Number


@dataclass(slots=True, kw_only=True)
class ArbitrageSolution:
    """Arbitrage alone: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    output: Sequence[Sequence[Number]]
    on: Sequence[Sequence[int]]
    started: Sequence[Sequence[int]]
    stopped: Sequence[Sequence[int]]
    started_as: Sequence[Sequence[Sequence[Number]]]
    drawn_early: Sequence[Number]
    withheld: Sequence[Sequence[Number]]
    pump_load: Sequence[Sequence[Number]]
    head: Sequence[Sequence[Number]]
    offered: Sequence[Sequence[Number]]
    bid_down: Sequence[Sequence[Number]]
    rising: Sequence[Sequence[int]]
    pump_offered: Sequence[Sequence[Number]]
    pump_bid_taken: Sequence[Sequence[Number]]
    pumping_less: Sequence[Sequence[int]]


@dataclass(slots=True, kw_only=True)
class Routes:
    """Routing a dispatch: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    line_flow: Sequence[Sequence[Number]]
    flow: Sequence[Sequence[Number]]
    overload: Sequence[Sequence[Number]]


@dataclass(slots=True, kw_only=True)
class BestRelease:
    """Optimal release over a month: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    released: Sequence[Sequence[Sequence[Number]]]
    displaced: Sequence[Sequence[Sequence[Number]]]
    above_even: Sequence[Sequence[Sequence[Number]]]


@dataclass(slots=True, kw_only=True)
class SharedRelease:
    """Release under an answer's plan: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    released: Sequence[Sequence[Sequence[Number]]]
    displaced: Sequence[Sequence[Sequence[Number]]]
