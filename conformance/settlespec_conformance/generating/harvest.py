"""Collects the inputs that each single rule is given while whole calculations run."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from settlespec_reference.runtime import exact_json, models
from settlespec_reference.runtime.models.linear import Expression, Variable
from settlespec_reference.runtime.numbers import Number, exact, round_nearest

from ..case import Case
from ..engine import Engine
from ..mutation.trial import Trial

T = TypeVar("T")
_CALLS_PER_CASE = 3
_SOLUTION_STEP = exact("0.001")
_ROUNDED = re.compile(r"\.\d{7}|:\d\d\.\d")


def harvest(engine: Engine, methodology: str, cases: Iterable[Case]) -> dict[str, list[dict[str, Any]]]:
    """By rule id, shortest first. A model's variables take their solved values."""
    compiled = engine.compiled(methodology)
    names = {each.function: name for name, each in compiled.calculations.items() if each.single_rule}
    found: dict[str, dict[str, dict[str, Any]]] = defaultdict(dict)
    for case in cases:
        with _solved_values() as solved:
            calls = Trial(engine, case).calls
        for function in names.keys() & calls.keys():
            shape, applied = compiled.calculations[names[function]].inputs, calls[function]
            for values, _ in evenly(applied, _CALLS_PER_CASE):
                with suppress(KeyError):  # A variable of a model that was never solved.
                    inputs = shape.write({name: _numbers(value, solved) for name, value in values.items()})
                    found[names[function]][exact_json.dumps(inputs)] = inputs
    return {name: _best(by_text) for name, by_text in found.items()}


def evenly(items: list[T], about: int) -> list[T]:
    return items[:: max(len(items) // about, 1)]


def _best(by_text: dict[str, dict[str, Any]]) -> list[dict[str, Any]]:
    """Those that lost no digit in being written out, if there are any."""
    whole = [text for text in by_text if not _ROUNDED.search(text)]
    return [by_text[text] for text in sorted(whole or by_text, key=len)]


def _numbers(value: Any, solved: dict[Variable, Number]) -> Any:
    if isinstance(value, Expression):
        return round_nearest(value.value(solved), _SOLUTION_STEP)
    return [_numbers(item, solved) for item in value] if isinstance(value, list) else value


@contextmanager
def _solved_values() -> Iterator[dict[Variable, Number]]:
    values: dict[Variable, Number] = {}
    solve = models.solve

    def recording(model: models.Model[Any], *settings: Any) -> Any:
        solution = solve(model, *settings)
        values.update(model.values(solution))
        return solution

    try:
        vars(models)["solve"] = recording
        yield values
    finally:
        vars(models)["solve"] = solve
