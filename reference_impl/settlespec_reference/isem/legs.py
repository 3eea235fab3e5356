"""Walks a unit from one dispatch instruction to the next."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from collections.abc import Sequence

    from ..generated.isem.records import Instruction, Leg, RampRate, Unit
    from ..generated.isem.rulebook import Rules
    from ..runtime.instants import Instant
    from ..runtime.numbers import Number


def legs(
    rules: Rules,
    *,
    opening: Sequence[Instruction],
    starting_level: Number,
    billing_end: Instant,
    registration: Unit,
    stages: Sequence[RampRate],
) -> Sequence[Leg]:
    ends = [*(instruction.effective_time for instruction in opening), billing_end][1:]
    followed: list[Leg] = []
    for instruction, end in zip(opening, ends, strict=True):
        level = rules.level_left(leg=followed[-1]) if followed else starting_level
        followed.append(
            rules.leg(
                instruction=instruction, y0=level, superseded=end, registration=registration, stages=stages
            )
        )
    return followed
