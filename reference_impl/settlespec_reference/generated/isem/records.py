"""I-SEM imbalance settlement: records.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile


@dataclass(slots=True, kw_only=True)
class Acceptance:
    """What one order takes from one band, priced and adjusted for losses."""

    order: int
    band: int
    inc_price: Number
    dec_price: Number
    QAOLF: Number
    QABLF: Number
    QAOOPOLF: Number
    QABBPOLF: Number
    QABNFLF: Number
    QABCURLLF: Number
    QAOTOTSOLF: Number
    QABTOTSOLF: Number


@dataclass(slots=True, kw_only=True)
class Share:
    """The part of a total that falls on one acceptance."""

    order: int
    band: int
    quantity: Number
    PBO: Number


@dataclass(slots=True, kw_only=True)
class Allocated:
    """An acceptance with its undelivered and biased shares."""

    accepted: Acceptance
    QAOUNDEL: Number
    QABUNDEL: Number
    QAOBIAS: Number
    QABBIAS: Number


@dataclass(slots=True, kw_only=True)
class Band:
    """A range of output with one inc price and one dec price."""

    number: int
    limit: Number


def check_Band(*, number: int, limit: Number) -> None:
    if not (number != 0):
        raise fn.InputError("number", "cannot be 0")
    if not (number * limit >= 0):
        raise fn.InputError(
            "limit",
            "the limit of band " + fn.format_number(number) + " must have the sign of its number",
        )


@dataclass(slots=True, kw_only=True)
class Range:
    """A band with both its edges."""

    band: int
    inner: Number
    outer: Number


@dataclass(slots=True, kw_only=True)
class Parameters:
    """What holds for the whole Billing Period."""

    PIMP: Number
    PREV: Number
    PCC: Number
    PVMO: Number
    FPUG: Number
    FDOG: Number
    TOLENG: Number
    TOLMW: Number
    FUREG: Number
    FRQNOR: Number = 50
    gate_lead: Number = 60
    aggregated_length: int = 30


@dataclass(slots=True, kw_only=True)
class Price:
    """What holds for every unit in one period."""

    period_start: Instant
    price: Number
    administered: bool = False
    PCURL: Number | None = None
    FRQAVG: Number | None = None
    WFIMB: Number = 1
    FCIMP: Number = 1
    FCCA: Number = 1


@dataclass(slots=True, kw_only=True)
class Trade:
    """An ex-ante trade at a constant power."""

    unit: str
    market: str = "day_ahead"
    time_from: Instant
    time_to: Instant
    qT: Number


def check_Trade(*, unit: str, market: str, time_from: Instant, time_to: Instant, qT: Number) -> None:
    if not (time_from < time_to):
        raise fn.InputError(
            "time_to",
            "the trade of unit "
            + unit
            + " from "
            + fn.format_instant(time_from)
            + " must end after it starts",
        )


@dataclass(slots=True, kw_only=True)
class AggregatedPart:
    """One period of an aggregated period."""

    QMLF: Number
    WFIMB: Number = 1
    trades: Sequence[Trade] = ()


@dataclass(slots=True, kw_only=True)
class FixedCost:
    """The fixed costs that balancing added or saved in one period."""

    unit: str
    period_start: Instant
    CNL: Number
    CSU: Number
    CNLR: Number
    CSUR: Number


@dataclass(slots=True, kw_only=True)
class Instruction:
    """A Physical Dispatch Instruction."""

    unit: str
    code: str
    issue_time: Instant
    effective_time: Instant
    level: Number | None = None
    until: Instant | None = None


def check_Instruction(
    *,
    unit: str,
    code: str,
    issue_time: Instant,
    effective_time: Instant,
    level: Number | None,
    until: Instant | None,
) -> None:
    if code not in ["MWOF", "SYNC", "DESY", "TRIP", "MXON", "MXOF", "PGEN", "CURL", "LOCL", "CRLO", "LCLO"]:
        raise fn.InputError(
            "code",
            "unit "
            + unit
            + " has the unknown instruction code "
            + code
            + " at "
            + fn.format_instant(effective_time)
            + "; expected MWOF, SYNC, DESY, TRIP, MXON, MXOF, PGEN, CURL, LOCL, CRLO or LCLO",
        )
    if not (level is not None or code not in ["MWOF", "MXOF", "PGEN", "CURL", "LOCL"]):
        raise fn.InputError(
            "level",
            "the "
            + code
            + " to unit "
            + unit
            + " at "
            + fn.format_instant(effective_time)
            + " needs a level",
        )
    if not (level is None or level >= 0 or code not in ["CURL", "LOCL"]):
        raise fn.InputError(
            "level",
            "the "
            + code
            + " to unit "
            + unit
            + " at "
            + fn.format_instant(effective_time)
            + " cannot limit it to less than zero",
        )
    if not (until is None or code in ["MWOF", "SYNC", "DESY", "MXON", "MXOF", "PGEN"]):
        raise fn.InputError(
            "until",
            "the "
            + code
            + " to unit "
            + unit
            + " at "
            + fn.format_instant(effective_time)
            + " cannot have an effective-until time",
        )
    if not (until is None or until >= effective_time):
        raise fn.InputError(
            "until",
            "the "
            + code
            + " to unit "
            + unit
            + " at "
            + fn.format_instant(effective_time)
            + " ends before it takes effect",
        )
    if not (issue_time <= effective_time or code == "TRIP"):
        raise fn.InputError(
            "issue_time",
            "the "
            + code
            + " to unit "
            + unit
            + " at "
            + fn.format_instant(effective_time)
            + " is issued after it takes effect",
        )


@dataclass(slots=True, kw_only=True)
class Leg:
    """What a unit does from one Physical Dispatch Instruction to the next."""

    instruction: Instruction
    target: Number
    approach: Profile
    reached: Instant
    released: Instant
    superseded: Instant
    followed: Profile


@dataclass(slots=True, kw_only=True)
class MakeWhole:
    """One Contiguous Operating Period."""

    unit: str
    period_start: Instant
    COCMWP: Number
    CREVMWP: Number
    CMWP: Number


@dataclass(slots=True, kw_only=True)
class Notification:
    """A straight segment of a unit's Physical Notification. A later submission replaces an earlier one."""

    unit: str
    submitted: Instant | None = None
    time_from: Instant
    time_to: Instant
    level_from: Number
    level_to: Number


def check_Notification(
    *,
    unit: str,
    submitted: Instant | None,
    time_from: Instant,
    time_to: Instant,
    level_from: Number,
    level_to: Number,
) -> None:
    if not (time_from < time_to):
        raise fn.InputError(
            "time_to",
            "the notification of unit "
            + unit
            + " from "
            + fn.format_instant(time_from)
            + " must end after it starts",
        )


@dataclass(slots=True, kw_only=True)
class Notified:
    """The part of a notification that met its gate."""

    known_from: Instant
    levels: Profile


@dataclass(slots=True, kw_only=True)
class Offer:
    """One submission of Commercial Offer Data."""

    unit: str
    offer: str
    format: str
    submitted: Instant | None = None
    time_from: Instant | None = None
    time_to: Instant | None = None
    no_load_cost: Number | None = None
    start_cost: Number | None = None


def check_Offer(
    *,
    unit: str,
    offer: str,
    format: str,
    submitted: Instant | None,
    time_from: Instant | None,
    time_to: Instant | None,
    no_load_cost: Number | None,
    start_cost: Number | None,
) -> None:
    if not (time_from is not None and time_to is not None or format == "default"):
        raise fn.InputError(
            ("time_from" if time_from is None else "time_to"),
            "the " + format + " offer " + offer + " of unit " + unit + " needs the times that it is for",
        )
    fn.refuse(
        fn.InputError(
            "time_to",
            "offer "
            + offer
            + " of unit "
            + unit
            + " from "
            + fn.format_instant(t)
            + " must end after it starts",
        )
        for t in [time_from]
        if t is not None and time_to is not None
        if not (t < time_to)
    )
    if not (no_load_cost is not None and start_cost is not None or format == "simple"):
        raise fn.InputError(
            ("no_load_cost" if no_load_cost is None else "start_cost"),
            "the "
            + format
            + " offer "
            + offer
            + " of unit "
            + unit
            + " needs a no-load cost and a start cost",
        )
    if not (no_load_cost is None and start_cost is None or format != "simple"):
        raise fn.InputError(
            "format",
            "the simple offer " + offer + " of unit " + unit + " cannot have fixed costs",
        )


@dataclass(slots=True, kw_only=True)
class OfferStep:
    """A price quantity pair. The price applies from the next quantity nearer zero up to its own."""

    unit: str
    offer: str
    direction: str
    step: int
    quantity: Number
    price: Number


@dataclass(slots=True, kw_only=True)
class BandPrice:
    """A band's two prices."""

    band: int
    inc_price: Number
    dec_price: Number


@dataclass(slots=True, kw_only=True)
class Submission:
    """Offer data as one set of bands, over the periods whose gate it met."""

    offer: str
    format: str
    known_from: Instant
    time_from: Instant
    time_to: Instant
    bands: Sequence[Band]
    band_prices: Sequence[BandPrice]
    no_load_cost: Number
    start_cost: Number


@dataclass(slots=True, kw_only=True)
class Quantity:
    """What one order takes from one band."""

    order: int
    band: int
    QAO: Number
    QAB: Number
    QABNF: Number
    QABCURL: Number
    QAOOPO: Number
    QABBPO: Number
    QAOTOTSO: Number
    QABTOTSO: Number


@dataclass(slots=True, kw_only=True)
class Period:
    """A unit's quantities, payments and charges in one period."""

    unit: str
    period_start: Instant
    QEX: Number
    QMLF: Number
    QFPN: Number = 0
    QD: Number = 0
    CIMB: Number
    CPREMIUM: Number = 0
    CDISCOUNT: Number = 0
    CAOOPO: Number = 0
    CABBPO: Number = 0
    CCURL: Number = 0
    CUNIMB: Number = 0
    CTEST: Number = 0
    CIMP: Number = 0
    CREV: Number = 0
    CCA: Number = 0
    CVMO: Number = 0


@dataclass(slots=True, kw_only=True)
class Accepted:
    """What one order takes from one band. Only the undelivered and biased shares are adjusted for losses."""

    unit: str
    period_start: Instant
    order: int
    band: int
    inc_price: Number
    dec_price: Number
    QAO: Number
    QAB: Number
    QABNF: Number
    QABCURL: Number
    QAOOPO: Number
    QABBPO: Number
    QAOTOTSO: Number
    QABTOTSO: Number
    QAOUNDEL: Number
    QABUNDEL: Number
    QAOBIAS: Number
    QABBIAS: Number


@dataclass(slots=True, kw_only=True)
class SettledPeriod:
    """A generator unit's period with the acceptances behind it."""

    row: Period
    accepted: Sequence[Accepted]
    energy_cost: Number


@dataclass(slots=True, kw_only=True)
class PricedOrder:
    """An order in one period. Its quantities are those of a fully firm unit."""

    o: int
    code: str
    effective_time: Instant
    complex_applies: bool
    selected: Submission
    qD: Profile
    qD_before: Profile
    qPN: Profile
    curtailment: bool = False
    quantities: Sequence[Quantity]


@dataclass(slots=True, kw_only=True)
class Unit:
    """A unit's registration and Technical Offer Data."""

    unit: str
    kind: str
    site: str | None = None
    loss_factor: Number = 1
    capacity: Number | None = None
    minimum_stable: Number | None = None
    maximisation: Number | None = None
    minimum_on: Number = 0
    minimum_off: Number = 0
    initial_level: Number | None = None
    FNIEP: Number | None = None
    RMVIP: Number | None = None


def check_Unit(
    *,
    unit: str,
    kind: str,
    site: str | None,
    loss_factor: Number,
    capacity: Number | None,
    minimum_stable: Number | None,
    maximisation: Number | None,
    minimum_on: Number,
    minimum_off: Number,
    initial_level: Number | None,
    FNIEP: Number | None,
    RMVIP: Number | None,
) -> None:
    if not (capacity is not None or kind in ["supplier", "site_supplier"]):
        raise fn.InputError("capacity", "the " + kind + " unit " + unit + " needs a registered capacity")
    if not (FNIEP is not None and RMVIP is not None or kind != "supplier"):
        raise fn.InputError(
            ("FNIEP" if FNIEP is None else "RMVIP"),
            "the supplier unit " + unit + " needs both FNIEP and RMVIP",
        )
    if not (site is not None or kind != "site_supplier"):
        raise fn.InputError("site", "the trading site supplier unit " + unit + " needs a site")
    if not (site is None or kind != "supplier"):
        raise fn.InputError(
            "kind",
            "unit " + unit + " is on a trading site, where a supplier unit is a site_supplier",
        )
    if not (initial_level is None or kind in ["generator", "storage"]):
        raise fn.InputError(
            "initial_level",
            "the " + kind + " unit " + unit + " is not instructed to a level",
        )


@dataclass(slots=True, kw_only=True)
class RampRate:
    """A ramp rate, from one break point up to the next."""

    unit: str
    direction: str
    above: Number | None = None
    rate: Number


@dataclass(slots=True, kw_only=True)
class Availability:
    """A straight segment of a unit's Outturn Availability."""

    unit: str
    time_from: Instant
    time_to: Instant
    level_from: Number
    level_to: Number


def check_Availability(
    *,
    unit: str,
    time_from: Instant,
    time_to: Instant,
    level_from: Number,
    level_to: Number,
) -> None:
    if not (time_from < time_to):
        raise fn.InputError(
            "time_to",
            "the availability of unit "
            + unit
            + " from "
            + fn.format_instant(time_from)
            + " must end after it starts",
        )


@dataclass(slots=True, kw_only=True)
class Meter:
    """A unit's energy in a period."""

    unit: str
    period_start: Instant
    QM: Number
    loss_factor: Number | None = None


@dataclass(slots=True, kw_only=True)
class UnitPeriod:
    """What marks one unit's period out."""

    unit: str
    period_start: Instant
    so_flagged: bool = False
    niv_tagged: bool = False
    PTESTTARIFF: Number = 0
    PCURL: Number | None = None


@dataclass(slots=True, kw_only=True)
class UnitData:
    """One unit's rows of every table."""

    registration: Unit
    ramp_rates: Sequence[RampRate] = ()
    trades: Sequence[Trade] = ()
    notifications: Sequence[Notification] = ()
    availabilities: Sequence[Availability] = ()
    offers: Sequence[Offer] = ()
    offer_steps: Sequence[OfferStep] = ()
    instructions: Sequence[Instruction] = ()
    meters: Sequence[Meter]
    unit_periods: Sequence[UnitPeriod] = ()


@dataclass(slots=True, kw_only=True)
class Metering:
    """What any unit traded and metered in a period."""

    loss_factor: Number
    QM: Number
    QMLF: Number
    QEX: Number


@dataclass(slots=True, kw_only=True)
class Operation:
    """What a generator unit notified and was told to do in a period."""

    marks: UnitPeriod
    non_energy: bool
    qFPN: Profile
    qAVAILO: Profile | None = None
    QFPN: Number
    QD: Number
    QAB: Number
    priced: Sequence[PricedOrder]


@dataclass(slots=True, kw_only=True)
class Generation:
    """What a generator unit notified and was told to do through the Billing Period."""

    FPN: Profile
    actual: Profile
    horizon_start: Instant
    operations: Sequence[Operation]


@dataclass(slots=True, kw_only=True)
class Profiled:
    """An order. Before `levels` it follows the order before it, and after them the FPN."""

    code: str
    issue_time: Instant
    effective_time: Instant
    closes: Instant
    levels: Profile


@dataclass(slots=True, kw_only=True)
class Dispatch:
    """A unit's dispatch through the Billing Period."""

    profiled: Sequence[Profiled]
    actual: Profile


@dataclass(slots=True, kw_only=True)
class Order:
    """A Bid Offer Acceptance."""

    number: int
    levels: Profile
    curtailment: bool = False
    pn: Profile | None = None


@dataclass(slots=True, kw_only=True)
class PeriodOrder:
    """An order in one period."""

    unit: str
    period_start: Instant
    order: int
    code: str
    effective_time: Instant
    complex_applies: bool
    offer: str


@dataclass(slots=True, kw_only=True)
class StatementLine:
    """A unit's payments over the Billing Period. Charges are negative."""

    unit: str
    CIMB: Number
    CPREMIUM: Number
    CDISCOUNT: Number
    CAOOPO: Number
    CABBPO: Number
    CCURL: Number
    CUNIMB: Number
    CTEST: Number
    CFC: Number
    CIMP: Number
    CREV: Number
    CCA: Number
    total: Number
    CVMO: Number


@dataclass(slots=True, kw_only=True)
class SettledUnit:
    """A unit's part of every output."""

    statement_line: StatementLine
    rows: Sequence[Period]
    period_orders: Sequence[PeriodOrder] = ()
    accepted: Sequence[Accepted] = ()
    fixed_costs: Sequence[FixedCost] = ()
    make_whole: Sequence[MakeWhole] = ()


@dataclass(slots=True, kw_only=True)
class Run:
    """A period of physical or of market operation."""

    time_from: Instant
    time_to: Instant


@dataclass(slots=True, kw_only=True)
class Site:
    """A trading site."""

    site: str
    firm_access: Number | None = None
