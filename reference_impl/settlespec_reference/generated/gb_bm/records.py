"""GB Balancing Mechanism volumes: records.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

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


def check_Acceptance(
    *,
    number: int,
    time: Instant,
    levels: Profile,
    rr_instruction: bool,
    rr_schedule: bool,
) -> None:
    if not (not (rr_instruction and rr_schedule)):
        raise fn.InputError(
            "rr_schedule",
            "an acceptance cannot be both an RR Instruction and an RR Schedule",
        )


@dataclass(slots=True, kw_only=True)
class Declaration:
    """A declaration of MEL or MIL."""

    time: Instant | None = None
    levels: Profile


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
    submitted: bool
    inner: Profile
    outer: Profile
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

    activated: Number
    RRAP: Number
