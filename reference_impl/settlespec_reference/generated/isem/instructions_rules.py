"""I-SEM imbalance settlement: instructions.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def in_sequence(
    rules: Rules,
    *,
    instructions: Sequence[records.Instruction],
    registration: records.Unit,
    billing_start: Instant,
    billing_end: Instant,
) -> Sequence[records.Instruction]:
    """A unit's instructions (isem.instruction-sequence).

    Those that take effect before the Billing Period ends, by effective time and then by issue time.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    """
    fn.refuse(
        fn.InputError(
            "instructions",
            "the "
            + x.code
            + " at "
            + fn.format_instant(x.effective_time)
            + " does not apply to "
            + x.unit
            + ", which is a "
            + registration.kind
            + " unit",
        )
        for x in instructions
        if not (
            registration.kind == "wind"
            if x.code in ["CURL", "LOCL", "CRLO", "LCLO"]
            else registration.kind == "storage" or registration.kind == "generator" and x.code != "PGEN"
        )
    )
    fn.refuse(
        fn.InputError(
            "instructions",
            "the "
            + x.code
            + " to unit "
            + x.unit
            + " at "
            + fn.format_instant(x.effective_time)
            + " is more than "
            + fn.format_number(rules.longest_billing())
            + " hours before the Billing Period",
        )
        for x in instructions
        if not (fn.divide(billing_start - x.effective_time, 60) <= rules.longest_billing())
    )
    return sorted(
        [x for x in instructions if x.effective_time < billing_end],
        key=lambda x: (x.effective_time, x.issue_time),
    )


def standing(rules: Rules, *, in_sequence: Sequence[records.Instruction]) -> Sequence[records.Instruction]:
    """Instructions that stand (isem.standing-instructions).

    Of those with one effective time, only the last issued.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-10.
    """
    fn.refuse(
        fn.InputError(
            "instructions",
            "unit "
            + b.unit
            + " has two instructions at "
            + fn.format_instant(b.effective_time)
            + " with one issue time, so neither is the later",
        )
        for n in range(1, len(in_sequence))
        for a in [fn.item(in_sequence, n - 1)]
        for b in [fn.item(in_sequence, n)]
        if not (a.effective_time != b.effective_time or a.issue_time != b.issue_time)
    )
    fn.refuse(
        fn.InputError(
            "instructions",
            "the MXOF to unit "
            + x.unit
            + " at "
            + fn.format_instant(x.effective_time)
            + " closes nothing, as no MXON is open",
        )
        for n in range(len(in_sequence))
        for x in [fn.item(in_sequence, n)]
        if x.code == "MXOF"
        if not (
            next(
                reversed(
                    [
                        fn.item(in_sequence, k).code
                        for k in range(n)
                        if fn.item(in_sequence, k).code in ["MXON", "MXOF"]
                    ],
                ),
                "MXOF",
            )
            == "MXON"
        )
    )
    return [
        fn.item(in_sequence, n)
        for n in range(len(in_sequence))
        if (
            n + 1 == len(in_sequence)
            or fn.item(in_sequence, n + 1).effective_time > fn.item(in_sequence, n).effective_time
        )
    ]


def target(rules: Rules, *, instruction: records.Instruction, registration: records.Unit) -> Number:
    """Target Instruction Level (isem.target-level).

    Minimum Stable Generation for SYNC, the maximisation capability for MXON, zero for DESY and TRIP, or
    else the level stated.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-14.
    """
    x: records.Instruction = instruction
    implied: Number | None = (
        registration.minimum_stable
        if x.code == "SYNC"
        else registration.maximisation if x.code == "MXON" else 0 if x.code in ["DESY", "TRIP"] else x.level
    )
    if implied is None:
        raise fn.InputError(
            "units",
            "the "
            + x.code
            + " to unit "
            + x.unit
            + " at "
            + fn.format_instant(x.effective_time)
            + " needs the unit's "
            + ("minimum_stable" if x.code == "SYNC" else "maximisation"),
        )
    fn.refuse(
        fn.InputError(
            "instructions",
            "the "
            + x.code
            + " to unit "
            + x.unit
            + " at "
            + fn.format_instant(x.effective_time)
            + " goes to "
            + fn.format_number(implied)
            + " MW, not "
            + fn.format_number(stated)
            + " MW; follow it with a later MWOF",
        )
        for stated in [x.level]
        if stated is not None and implied is not None
        if not (stated == implied)
    )
    return fn.first(y for y in [implied] if y is not None)


def released(
    rules: Rules,
    *,
    instruction: records.Instruction,
    reached: Instant,
    registration: records.Unit,
) -> Instant:
    """End of the least that an instruction accepts (isem.release-time).

    On reaching the target; later for the minimum on time, the minimum off time, or an effective-until
    time.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-14.
    """
    if instruction.code == "SYNC":
        earliest: Instant = reached if instruction.until is None else max(reached, instruction.until)
        return max(earliest, instruction.effective_time + registration.minimum_on)
    if instruction.code == "DESY":
        earliest = reached if instruction.until is None else max(reached, instruction.until)
        return max(earliest, reached + registration.minimum_off)
    earliest = reached if instruction.until is None else max(reached, instruction.until)
    return earliest
