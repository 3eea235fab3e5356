"""SEM market schedule and price: records.

Generated from rules/sem_msp. Do not edit.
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
class Concession:
    """A limit disregarded so that a unit has a solution"""

    h: int
    limit: str


@dataclass(slots=True, kw_only=True)
class Run:
    """The part of a Contiguous Operation Period that is in the Trading Day"""

    unit: str
    first: int
    last: int
    CR: Number
    CFCR: Number


@dataclass(slots=True, kw_only=True)
class DataUse:
    """A row of Table 1"""

    item: str
    runs: Sequence[str]
    day_data_serve: bool = False


@dataclass(slots=True, kw_only=True)
class Allowance:
    """A limit on one unit's energy over some periods"""

    n: int
    unit: str
    first: int
    last: int
    limit: Number


@dataclass(slots=True, kw_only=True)
class Horizon:
    """One run's Optimisation Time Horizon"""

    run_type: str
    day_start: Instant
    TPD: Number = fn.exact("0.5")
    TPCOUNT: int
    length: int
    outturn: int


@dataclass(slots=True, kw_only=True)
class Link:
    """An Interconnector with its units"""

    i: int
    name: str
    ramp: Number
    members: Sequence[int]


@dataclass(slots=True, kw_only=True)
class Scheduled:
    """A price maker in one Trading Period"""

    unit: str
    period: int
    committed: bool
    MSQ: Number


@dataclass(slots=True, kw_only=True)
class StoragePeriod:
    """A reservoir in one Trading Period"""

    reservoir: str
    period: int
    pumping: bool
    level: Number


@dataclass(slots=True, kw_only=True)
class Violation:
    """A constraint broken at a cost"""

    constraint: str
    name: str = "system"
    period: int
    amount: Number


@dataclass(slots=True, kw_only=True)
class Pump:
    """A Pumped Storage Unit on its reservoir"""

    n: int
    efficiency: Number


@dataclass(slots=True, kw_only=True)
class Store:
    """A reservoir with its units"""

    r: int
    name: str
    minimum: Number
    maximum: Number
    opening: Number
    pumps: Sequence[Pump]


@dataclass(slots=True, kw_only=True)
class Target:
    """A least level for the end of a period"""

    r: int
    name: str
    h: int
    level: Number


@dataclass(slots=True, kw_only=True)
class Unit:
    """A unit's registration and standing offer data"""

    unit: str
    kind: str = "generator"
    wind: bool = False
    priority_dispatch: bool = False
    under_test: bool = False
    max_generation: Number | None = None
    no_load_cost: Number = 0
    start_cost: Number | None = None
    start_cost_warm: Number | None = None
    start_cost_cold: Number | None = None
    hot_duration: Number | None = None
    warm_duration: Number | None = None
    block_load_flag: bool = False
    block_load: Number = 0
    block_load_warm: Number = 0
    block_load_cold: Number = 0
    min_on_time: Number | None = None
    min_off_time: Number | None = None
    max_on_time: Number | None = None
    shutdown_cost: Number | None = None
    max_ramp_up: Number | None = None
    max_ramp_down: Number | None = None
    energy_limit: Number | None = None
    revised_energy_limit: Number | None = None
    energy_limit_factor: Number | None = None
    energy_limit_from: int = 1
    energy_limit_until: int | None = None
    interconnector: str | None = None
    reservoir: str | None = None
    efficiency: Number | None = None


def check_Unit(
    *,
    unit: str,
    kind: str,
    wind: bool,
    priority_dispatch: bool,
    under_test: bool,
    max_generation: Number | None,
    no_load_cost: Number,
    start_cost: Number | None,
    start_cost_warm: Number | None,
    start_cost_cold: Number | None,
    hot_duration: Number | None,
    warm_duration: Number | None,
    block_load_flag: bool,
    block_load: Number,
    block_load_warm: Number,
    block_load_cold: Number,
    min_on_time: Number | None,
    min_off_time: Number | None,
    max_on_time: Number | None,
    shutdown_cost: Number | None,
    max_ramp_up: Number | None,
    max_ramp_down: Number | None,
    energy_limit: Number | None,
    revised_energy_limit: Number | None,
    energy_limit_factor: Number | None,
    energy_limit_from: int,
    energy_limit_until: int | None,
    interconnector: str | None,
    reservoir: str | None,
    efficiency: Number | None,
) -> None:
    if not (
        len(
            fn.distinct(
                [
                    start_cost_warm is None,
                    start_cost_cold is None,
                    hot_duration is None,
                    warm_duration is None,
                ],
            ),
        )
        == 1
    ):
        raise fn.InputError(
            "hot_duration",
            "give it with warm_duration, start_cost_warm and start_cost_cold, or give none of them",
        )
    if not (hot_duration is None or warm_duration is None or hot_duration <= warm_duration):
        raise fn.InputError("warm_duration", "is counted from the stop, so cannot be less than hot_duration")
    if not ((energy_limit is None) == (energy_limit_factor is None)):
        raise fn.InputError("energy_limit_factor", "give it with energy_limit, or give neither")
    if not (energy_limit is not None or revised_energy_limit is None):
        raise fn.InputError("revised_energy_limit", "needs an energy_limit")
    if not (energy_limit_until is None or energy_limit_until >= energy_limit_from):
        raise fn.InputError("energy_limit_until", "is before energy_limit_from")
    if not ((kind == "interconnector") == (interconnector is not None)):
        raise fn.InputError("interconnector", "is needed by an interconnector unit, and by no other")
    if not ((kind == "pumped-storage") == (reservoir is not None)):
        raise fn.InputError("reservoir", "is needed by a pumped-storage unit, and by no other")
    if not ((kind == "pumped-storage") == (efficiency is not None)):
        raise fn.InputError("efficiency", "is needed by a pumped-storage unit, and by no other")
    if not (kind == "demand-side" or shutdown_cost is None):
        raise fn.InputError("shutdown_cost", "is only for a demand-side unit")
    if not (kind != "demand-side" or start_cost is None and hot_duration is None):
        raise fn.InputError("start_cost", "a demand-side unit gives a shutdown_cost instead")
    if not (kind == "demand-side" or max_ramp_up is None and max_ramp_down is None):
        raise fn.InputError("max_ramp_up", "is only for a demand-side unit; give others rows in `ramps`")
    if not (kind in ["generator", "demand-side"] or not under_test):
        raise fn.InputError("under_test", "is only for a generator or a demand-side unit")


@dataclass(slots=True, kw_only=True)
class Offer:
    """A Price Quantity Pair"""

    unit: str
    period: int | None = None
    pair: int = 1
    quantity: Number
    price: Number


@dataclass(slots=True, kw_only=True)
class RampStep:
    """A ramp rate, with the breakpoint of the same number"""

    unit: str
    direction: str
    number: int = 1
    rate: Number
    breakpoint: Number | None = None


@dataclass(slots=True, kw_only=True)
class Dwell:
    """A pause in a ramp"""

    unit: str
    trigger: Number
    time: Number


@dataclass(slots=True, kw_only=True)
class PeriodValue:
    """One of a unit's values over some Trading Periods"""

    unit: str
    item: str
    period: int
    until: int | None = None
    value: Number


def check_PeriodValue(*, unit: str, item: str, period: int, until: int | None, value: Number) -> None:
    if not (until is None or until >= period):
        raise fn.InputError("until", "is before the row's period")
    if not (value <= 0 or item not in ["forecast_min_output", "max_export", "export_holding"]):
        raise fn.InputError("value", item + " is negative or zero")
    if not (
        value >= 0
        or (
            item
            in [
                "forecast_min_output",
                "max_export",
                "export_holding",
                "modified_nomination",
                "actual_output",
                "dispatch_quantity",
            ]
        )
    ):
        raise fn.InputError("value", item + " cannot be negative")


@dataclass(slots=True, kw_only=True)
class Declared:
    """An outturn value, which holds until the next of its kind"""

    unit: str
    item: str
    time: Instant
    value: Number


def check_Declared(*, unit: str, item: str, time: Instant, value: Number) -> None:
    if not (value <= 0 or item != "min_output"):
        raise fn.InputError("value", "min_output is negative or zero")
    if not (value >= 0 or item == "min_output"):
        raise fn.InputError("value", item + " cannot be negative")


@dataclass(slots=True, kw_only=True)
class Metered:
    """Metered Generation in each of some Trading Periods"""

    unit: str
    period: int
    until: int | None = None
    MG: Number


def check_Metered(*, unit: str, period: int, until: int | None, MG: Number) -> None:
    if not (until is None or until >= period):
        raise fn.InputError("until", "is before the row's period")


@dataclass(slots=True, kw_only=True)
class UnitState:
    """A price maker in the last Trading Period of a Trading Day"""

    unit: str
    committed: bool
    periods: int
    MSQ: Number = 0
    CFCR: Number = 0
    run_type: str | None = None


def check_UnitState(
    *,
    unit: str,
    committed: bool,
    periods: int,
    MSQ: Number,
    CFCR: Number,
    run_type: str | None,
) -> None:
    if not (committed or MSQ == 0):
        raise fn.InputError("MSQ", "must be 0 for a unit that is not committed")


@dataclass(slots=True, kw_only=True)
class Submission:
    """A unit's rows from every table"""

    unit: Unit
    offers: Sequence[Offer] = ()
    ramps: Sequence[RampStep] = ()
    dwells: Sequence[Dwell] = ()
    profiles: Sequence[PeriodValue] = ()
    outturn: Sequence[Declared] = ()
    metered: Sequence[Metered] = ()
    opening: UnitState | None = None


@dataclass(slots=True, kw_only=True)
class SystemPeriod:
    """The system in some Trading Periods"""

    period: int
    until: int | None = None
    forecast: Number | None = None
    demand_control: Number = 0
    unmetered: bool = False


def check_SystemPeriod(
    *,
    period: int,
    until: int | None,
    forecast: Number | None,
    demand_control: Number,
    unmetered: bool,
) -> None:
    if not (until is None or until >= period):
        raise fn.InputError("until", "is before the row's period")


@dataclass(slots=True, kw_only=True)
class Interconnector:
    """An Interconnector"""

    name: str
    ramp: Number | None = None


@dataclass(slots=True, kw_only=True)
class Reservoir:
    """A pumped storage reservoir"""

    name: str
    minimum: Number = 0
    maximum: Number
    operational_capacity: Number | None = None
    target: Number
    target_factor: Number


def check_Reservoir(
    *,
    name: str,
    minimum: Number,
    maximum: Number,
    operational_capacity: Number | None,
    target: Number,
    target_factor: Number,
) -> None:
    if not (minimum <= maximum):
        raise fn.InputError("minimum", "is above the maximum")
    if not (
        operational_capacity is None or minimum <= operational_capacity and operational_capacity <= maximum
    ):
        raise fn.InputError("operational_capacity", "must lie from the minimum to the maximum")


@dataclass(slots=True, kw_only=True)
class ReservoirState:
    """A reservoir at the end of a Trading Day"""

    reservoir: str
    level: Number


@dataclass(slots=True, kw_only=True)
class TieBreak:
    """The draw for one tied pair"""

    unit: str
    period: int | None = None
    pair: int
    draw: Number


@dataclass(slots=True, kw_only=True)
class Operation:
    """The part of a Contiguous Operation Period that is in the Trading Day"""

    unit: str
    MSQ: Sequence[Number]
    CR: Number


@dataclass(slots=True, kw_only=True)
class Solution:
    """Least-cost schedule: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    output: Sequence[Sequence[Number]]
    on: Sequence[Sequence[int]]
    started: Sequence[Sequence[int]]
    stopped: Sequence[Sequence[int]]
    started_as: Sequence[Sequence[Sequence[Number]]]
    in_band: Sequence[Sequence[Sequence[Number]]]
    shortfall: Sequence[Number]
    surplus: Sequence[Number]
    energy_excess: Sequence[Number]
    ramp_excess: Sequence[Sequence[Number]]
    pumped: Sequence[Sequence[Number]]
    pumping_mode: Sequence[Sequence[int]]
    stored: Sequence[Sequence[Number]]
    level_excess: Sequence[Sequence[Number]]
    target_deficit: Sequence[Number]


@dataclass(slots=True, kw_only=True)
class InitialUplift:
    """Least payments: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    added: Sequence[Number]


@dataclass(slots=True, kw_only=True)
class FinalUplift:
    """Least and smoothest uplift: a value for each variable"""

    objective: Number = 0
    bound: Number = 0
    finished: bool = True
    added: Sequence[Number]
