"""Finds the first value, in the order of computation, at which an answer departs from the reference."""

from __future__ import annotations

from typing import Any

from settlespec_lang.checking.book import Rule
from settlespec_reference.runtime import shapes

from ..engine import methodology_of
from ..judge import compare
from ..mutation.trial import Trial, same


def first_departure(trial: Trial, answer: dict[str, Any]) -> Rule | None:
    """Only a symbol that has a single value in the calculation can be compared."""
    compiled = trial.engine.compiled(methodology_of(trial.case.calculation))
    rules = compiled.book.by_function
    for name, calls in trial.calls.items():
        results = [result for _, result in calls]
        if name in answer and all(same(results[0], result) for result in results):
            field = compiled.symbols[name]
            if compare({name: field.shape.write(results[0])}, answer, shapes.RecordShape({name: field})):
                return rules[name]
    return None
