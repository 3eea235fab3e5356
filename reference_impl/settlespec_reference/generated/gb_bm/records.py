"""GB Balancing Mechanism settlement: records.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile


@dataclass(slots=True, kw_only=True)
class Pair:
    """A submitted bid-offer pair. It has a constant `level`, or `levels` that vary."""

    number: int
    level: Number | None = None
    levels: Profile | None = None
    offer_price: Number
    bid_price: Number


def check_Pair(
    *,
    number: int,
    level: Number | None,
    levels: Profile | None,
    offer_price: Number,
    bid_price: Number,
) -> None:
    if not (number != 0):
        raise fn.InputError("number", "cannot be 0")
    if not ((level is None) != (levels is None)):
        raise fn.InputError("level", "give either level, or levels for a width that varies")
    if not ((level is None or number * level >= 0) and (levels is None or fn.always(number * levels >= 0))):
        raise fn.InputError(
            "level",
            "the width of pair " + fn.format_number(number) + " must have the sign of its number",
        )


@dataclass(slots=True, kw_only=True)
class Acceptance:
    """A bid-offer acceptance, an RR Instruction or an RR Schedule."""

    number: int
    time: Instant
    levels: Profile
    rr_instruction: bool = False
    rr_schedule: bool = False
    activation_time: Instant | None = None


def check_Acceptance(
    *,
    number: int,
    time: Instant,
    levels: Profile,
    rr_instruction: bool,
    rr_schedule: bool,
    activation_time: Instant | None,
) -> None:
    if not (activation_time is None or rr_schedule and time <= activation_time):
        raise fn.InputError(
            "activation_time",
            "belongs to an RR Schedule, and cannot be before its Gate Closure",
        )
    if not (not (rr_instruction and rr_schedule)):
        raise fn.InputError(
            "rr_schedule",
            "an acceptance cannot be both an RR Instruction and an RR Schedule",
        )


@dataclass(slots=True, kw_only=True)
class Declaration:
    """A declaration of MEL or MIL."""

    time: Instant | None = None
    sequence: int = 0
    levels: Profile


@dataclass(slots=True, kw_only=True)
class Unit:
    """One BM Unit's data for the period."""

    unit: str
    fpn: Profile
    pairs: Sequence[Pair]
    acceptances: Sequence[Acceptance]
    mel: Sequence[Declaration] = ()
    mil: Sequence[Declaration] = ()


@dataclass(slots=True, kw_only=True)
class UnitTotal:
    """One BM Unit's offers net of its bids."""

    unit: str
    boa_volume: Number
    rr_volume: Number


@dataclass(slots=True, kw_only=True)
class Action:
    """An aggregate balancing action."""

    kind: str
    volume: Number
    price: Number | None = None


@dataclass(slots=True, kw_only=True)
class Paid:
    """A volume at one price."""

    volume: Number
    price: Number


@dataclass(slots=True, kw_only=True)
class StandardVolume:
    """The part of an activation's standard shape that falls in the period."""

    start: Instant
    DSPO: Number
    DSPB: Number
    RRAP: Number


@dataclass(slots=True, kw_only=True)
class Width:
    """A submitted pair through the period."""

    pair: int
    qBO: Profile
    offer_price: Number
    bid_price: Number


@dataclass(slots=True, kw_only=True)
class Move:
    """An acceptance, with the unit's level before and after it."""

    acceptance: Acceptance
    qA_before: Profile
    qA: Profile


@dataclass(slots=True, kw_only=True)
class Range:
    """The band of output that a pair prices."""

    pair: int
    inner: Profile
    outer: Profile


@dataclass(slots=True, kw_only=True)
class Price:
    """The prices of a pair."""

    pair: int
    submitted: bool
    offer_price: Number
    bid_price: Number


@dataclass(slots=True, kw_only=True)
class Volume:
    """What one acceptance takes from one pair."""

    acceptance: int
    pair: int
    offer_volume: Number
    bid_volume: Number


@dataclass(slots=True, kw_only=True)
class PricedVolume:
    """A volume with its share of the cashflow."""

    acceptance: int
    pair: int
    submitted: bool
    offer_volume: Number
    bid_volume: Number
    cashflow: Number


@dataclass(slots=True, kw_only=True)
class Activation:
    """One quarter hour's RR Activation."""

    start: Instant
    activated: Number
    RRAP: Number
