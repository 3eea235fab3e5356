"""Decides whether an answer to a case is right, and what the reference would have a case expect."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .case import Case
from .engine import Engine
from .judge import Mismatch, compare
from .solved import judge_solved, stored_values


def mark(engine: Engine, case: Case, answer: dict[str, Any]) -> list[Mismatch]:
    """What is wrong with an answer to a valid input."""
    assert case.expected is not None
    calculation = engine.calculation(case.calculation)
    if not (judging := calculation.judging):
        return compare(case.expected, answer, calculation.outputs)
    expected = {name: value for name, value in case.expected.items() if name in judging.answer.fields}
    return judge_solved(engine, case, answer) or compare(expected, answer, calculation.outputs)


def answered_by_reference(engine: Engine, case: Case) -> Case:
    """The case made `generated`. It expects the outputs that it did, or else all. Raises InputError.

    Of a solved calculation it expects only what every right answer shares.
    """
    outputs = engine.run(case.calculation, case.inputs)
    if judging := engine.calculation(case.calculation).judging:
        expected = {name: outputs[name] for name in judging.determined} | stored_values(engine, case)
    else:
        expected = {
            name: value for name, value in outputs.items() if name in (case.expected or ())
        } or outputs
    return replace(case, origin="generated", expected=expected, rejects=None, working="")
