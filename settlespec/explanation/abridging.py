"""Chooses what to show of a trace that is too long to read."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from settlespec_conformance.display import one_line
from settlespec_reference.runtime.shapes import SEGMENT
from settlespec_reference.runtime.trace import Step


def step_count(steps: Sequence[Step]) -> int:
    return sum(1 + step_count(step.steps) for step in steps)


def representatives(steps: Sequence[Step]) -> set[int]:
    """The ids of each rule's first step, its first that is not zero or empty, and the steps around those."""
    seen: set[tuple[str, bool]] = set()
    chosen: set[int] = set()

    def visit(step: Step) -> bool:
        kind = (step.function, bool(step.result))
        is_new = kind not in seen and (step.function, True) not in seen
        seen.add(kind)
        if sum(map(visit, step.steps)) or is_new:
            chosen.add(id(step))
        return id(step) in chosen

    for step in steps:
        visit(step)
    return chosen


def abridged(plain: Any, longest: int) -> str:
    """As `one_line`, but a list of more than `longest` items shows only its first."""
    if isinstance(plain, dict):
        return "{" + ", ".join(f"{name}: {abridged(value, longest)}" for name, value in plain.items()) + "}"
    if not isinstance(plain, list) or not plain:
        return one_line(plain)
    kept, more = (plain, "") if len(plain) <= longest else (plain[:1], f" … {len(plain) - 1} more")
    if isinstance(plain[0], dict) and plain[0].keys() == SEGMENT.fields.keys():
        return one_line(kept) + more
    return f"[{', '.join(abridged(item, longest) for item in kept)}{more}]"
