"""I-SEM imbalance settlement: records.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from dataclasses import dataclass

from settlespec_reference.runtime import functions as fn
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
class Order:
    """A Bid Offer Acceptance."""

    number: int
    levels: Profile
    curtailment: bool = False
    pn: Profile | None = None
