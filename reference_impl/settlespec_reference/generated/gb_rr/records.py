"""GB Replacement Reserve Schedule: records.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile


@dataclass(slots=True, kw_only=True)
class Energy:
    """The schedule's energy in a quarter hour, or in all the time before or after the hour."""

    start: Instant
    energy: Number


@dataclass(slots=True, kw_only=True)
class RampRates:
    """Rates and the elbows between them, in the order of travel."""

    rates: Sequence[Number]
    elbows: Sequence[Number] = ()


def check_RampRates(*, rates: Sequence[Number], elbows: Sequence[Number]) -> None:
    if not (len(rates) > 0):
        raise fn.InputError("rates", "needs at least one rate")
    if not (len(rates) == len(elbows) + 1):
        raise fn.InputError(
            "elbows",
            "there must be one fewer than the rates, which number "
            + fn.format_number(len(rates))
            + ", but there are "
            + fn.format_number(len(elbows)),
        )


@dataclass(slots=True, kw_only=True)
class Acceptance:
    """A BOA or an RR Instruction."""

    number: int
    time: Instant
    levels: Profile


@dataclass(slots=True, kw_only=True)
class Candidate:
    """The times of a ramp to be tested."""

    t0: Instant
    t1: Instant


@dataclass(slots=True, kw_only=True)
class ElbowPoint:
    """An elbow, and when a ramp reaches it."""

    EPT: Instant
    E: Number


@dataclass(slots=True, kw_only=True)
class Run:
    """Where a ramp at the declared rates gets to."""

    elbow_points: Sequence[ElbowPoint]
    Y: Number


@dataclass(slots=True, kw_only=True)
class Ramp:
    """The ramp chosen for a boundary."""

    t: Instant
    step: int
    unrounded: Profile
    levels: Profile
