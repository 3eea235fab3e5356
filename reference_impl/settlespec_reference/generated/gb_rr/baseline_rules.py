"""GB Replacement Reserve Schedule: baseline.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def in_baseline(rules: Rules, *, issued: Instant, gate_closure: Instant) -> bool:
    """Acceptances that modify the baseline (gb-rr.in-baseline).

    Only what was issued before Gate Closure counts.

    Replacement Reserve Schedule Methodology, 3.3.1.
    Readings: RR-8.
    """
    return issued < gate_closure


def level_after_hour(
    rules: Rules,
    *,
    rr_instructions: Sequence[records.Acceptance],
    fpn: Profile,
    hour_end: Instant,
) -> Number:
    """Baseline after the hour (gb-rr.level-after-hour).

    The level at which the hour's last RR Instruction ends or, with none, the FPN as the hour ends.

    Replacement Reserve Schedule Methodology, 3.3.1.
    Replacement Reserve Schedule Methodology, P7.
    Readings: RR-10.
    """
    instruction: records.Acceptance | None = next(
        reversed(sorted(rr_instructions, key=lambda a: (a.time, a.number))),
        None,
    )
    if instruction is not None:
        return fn.just_before(instruction.levels, fn.end(instruction.levels))
    return fn.just_before(fpn, hour_end)


def baseline(
    rules: Rules,
    *,
    fpn: Profile,
    acceptances: Sequence[records.Acceptance],
    gate_closure: Instant,
    hour: Instant,
    hour_end: Instant,
    level_after_hour: Number,
) -> Profile:
    """RR Baseline (gb-rr.baseline).

    The FPN under the acceptances issued in time, later ones on top, then a constant level after the
    hour. The constant part is held for one more hour here; the final ramp extends it as far as it
    needs.

    Replacement Reserve Schedule Methodology, 3.3.1.
    Replacement Reserve Schedule Methodology, P3.
    Readings: RR-10.
    """
    counted: Sequence[Profile] = [
        fn.joined(a.levels)
        for a in sorted(acceptances, key=lambda a: (a.time, a.number))
        if rules.in_baseline(issued=a.time, gate_closure=gate_closure)
    ]
    return fn.overlay(
        [
            fn.during(fn.overlay([fpn, *counted]), hour - rules.lead_in(), hour_end),
            fn.flat(level_after_hour, hour_end, hour_end + rules.quarters() * rules.quarter_hour()),
        ],
    )


def RRA(rules: Rules, *, activations: Sequence[Number], boundaries: Sequence[Instant]) -> Profile:
    """Activations as a profile (gb-rr.activation-profile).

    Each activation holds through its own quarter hour.

    Replacement Reserve Schedule Methodology, A2.1.
    """
    return fn.overlay(
        [
            fn.flat(fn.item(activations, n), fn.item(boundaries, n), fn.item(boundaries, n + 1))
            for n in range(rules.quarters())
        ],
    )


def P(rules: Rules, *, baseline: Profile, fpn: Profile, RRA: Profile) -> Profile:
    """The profile that ramps join (gb-rr.ramp-profile).

    FPN plus activation inside the hour, and the RR Baseline outside it.

    Replacement Reserve Schedule Methodology, A2.1.
    Readings: RR-6.
    """
    return fn.overlay([baseline, fpn + RRA])
