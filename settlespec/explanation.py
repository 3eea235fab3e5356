"""Shows how a result was reached: each rule applied, with its clause, formula and values."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from settlespec_conformance.compiled import Compiled
from settlespec_conformance.display import one_line
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_lang.checking.book import Rule
from settlespec_lang.library import DEFAULT_CHOICE
from settlespec_reference.runtime.shapes import NumberShape
from settlespec_reference.runtime.trace import Step, traced

_REPEATABLE_LENGTH = 40


def trace(engine: Engine, name: str, inputs: Any) -> Step:
    calculation, compiled = engine.calculation(name), engine.compiled(methodology_of(name))
    steps: list[Step] = []
    functions = [rule.function.name for rule in compiled.book.rules.values()]
    with engine.naming_the_rule(name):
        calculation.run(traced(compiled.rules_class, functions, steps), inputs)
    return steps[0]


def explain(engine: Engine, name: str, inputs: Any, depth: int | None = None) -> list[str]:
    """Lines of text. Rules nested deeper than `depth` are left out."""
    step = trace(engine, name, inputs)
    return list(_Explainer(engine.compiled(methodology_of(name)), engine.readings, depth).lines(step, 0))


def statement(rule: Rule) -> Iterator[str]:
    """The rule as its author wrote it."""
    spec = rule.spec
    if spec.formula is not None:
        yield f"{spec.defines} = {spec.formula}"
    for row in spec.decision or ():
        outcome = f"{spec.defines} = {row.then or row.otherwise}"
        yield f"when {row.when}: {outcome}" if row.when else f"otherwise {outcome}"
    if spec.constraint:
        yield spec.constraint.that + (f" for {spec.constraint.each}" if spec.constraint.each else "")
    if spec.model:
        yield f"minimise {spec.model.minimise}"
    if spec.procedure:
        yield from (f"{number}. {step}" for number, step in enumerate(spec.procedure.steps, start=1))
    yield from (f"where {name} = {formula}" for name, formula in spec.where.items())


class _Explainer:
    """A rule's formula, a constant, and a long value are each written out only once."""

    def __init__(self, compiled: Compiled, readings: dict[str, str], depth: int | None) -> None:
        self.readings = readings
        self.symbols = compiled.symbols
        self.rules = {rule.function.name: rule for rule in compiled.book.rules.values()}
        self.depth = depth
        self.stated: set[str] = set()
        self.last_shown: dict[str, str] = {}

    def lines(self, step: Step, level: int) -> Iterator[str]:
        rule, margin = self.rules[step.function], "│ " * level
        first_time = step.function not in self.stated
        if (self.depth is not None and level > self.depth) or not (first_time or step.inputs):
            return
        self.stated.add(step.function)
        if first_time:
            yield f"{margin}{rule.spec.id}: {rule.spec.title}"
            yield f"{margin}│ clause   {'; '.join(map(str, rule.citations))}"
            yield from (f"{margin}│ rule     {' '.join(text.split())}" for text in statement(rule))
            if chosen := [f"{name}={self.readings.get(name, DEFAULT_CHOICE)}" for name in rule.spec.readings]:
                yield f"{margin}│ reading  {', '.join(chosen)}"
        else:
            yield f"{margin}{rule.spec.id} ({', '.join(each.clause.id for each in rule.citations)})"
        for name, value in step.inputs.items():
            text = self.value(name, value)
            repeated = len(text) > _REPEATABLE_LENGTH and self.last_shown.get(name) == text
            yield f"{margin}│ given    {name} {'as above' if repeated else '= ' + text}"
            self.last_shown[name] = text
        for inner in step.steps:
            yield from self.lines(inner, level + 1)
        for name in rule.outputs:
            self.last_shown[name] = self.value(name, step.result if rule.spec.defines else step.result[name])
            yield f"{margin}└ {name} = {self.last_shown[name]}"

    def value(self, symbol: str, value: Any) -> str:
        shape = self.symbols[symbol].shape
        unit = shape.unit if isinstance(shape, NumberShape) else ""
        return f"{one_line(shape.write(value))} {unit}".strip()
