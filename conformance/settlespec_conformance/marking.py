"""Decides whether an answer to a case is right, and what the reference would have a case expect."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .case import Case
from .engine import Engine
from .judge import Mismatch, compare


def mark(engine: Engine, case: Case, answer: dict[str, Any]) -> list[Mismatch]:
    """What is wrong with an answer to a valid input."""
    assert case.expected is not None
    return compare(case.expected, answer, engine.calculation(case.calculation).outputs)


def answered_by_reference(engine: Engine, case: Case) -> Case:
    """The case made `generated`. It expects the outputs that it did, or else all. Raises InputError."""
    outputs = engine.run(case.calculation, case.inputs)
    expected = {name: value for name, value in outputs.items() if name in (case.expected or ())} or outputs
    return replace(case, origin="generated", expected=expected, rejects=None, working="")
