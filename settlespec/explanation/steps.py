"""Runs a calculation and keeps every rule that it applied."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from settlespec_conformance.engine import Engine, methodology_of
from settlespec_reference.runtime.trace import Step, traced

if TYPE_CHECKING:
    from settlespec_lang.checking.book import Rule


def trace(engine: Engine, name: str, inputs: Any) -> Step:
    calculation, compiled = engine.calculation(name), engine.compiled(methodology_of(name))
    steps: list[Step] = []
    functions = list(compiled.book.by_function)
    with engine.naming_the_rule(name):
        calculation.run(traced(compiled.rules_class, functions, steps), inputs)
    return steps[0]


def as_records(engine: Engine, name: str, inputs: Any) -> dict[str, Any]:
    """The whole trace, as plain data."""
    whole, compiled = trace(engine, name, inputs), engine.compiled(methodology_of(name))
    rules = compiled.book.by_function

    def written(values: dict[str, Any]) -> dict[str, Any]:
        return {symbol: compiled.symbols[symbol].shape.write(value) for symbol, value in values.items()}

    def record(step: Step) -> dict[str, Any]:
        rule = rules[step.function]
        return {
            "rule": rule.spec.id,
            "title": rule.spec.title,
            "clauses": list(map(str, rule.citations)),
            "statement": [" ".join(text.split()) for text in statement(rule)],
            "inputs": written(step.inputs),
            "outputs": written(results(rule, step)),
            "steps": list(map(record, step.steps)),
        }

    return record(whole)


def results(rule: Rule, step: Step) -> dict[str, Any]:
    return {name: step.result if rule.spec.defines else step.result[name] for name in rule.outputs}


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
