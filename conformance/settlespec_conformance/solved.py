"""Judges the answer to a calculation that has many right ones, by the tests that its rule states."""

from __future__ import annotations

from typing import Any

from settlespec_lang.checking.book import Book
from settlespec_lang.checking.resolve import JUDGE_SUFFIX, STORED_SUFFIX
from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.errors import InputError, UndefinedError
from settlespec_reference.runtime.models import Finding

from .case import Case
from .engine import Engine, methodology_of
from .judge import Mismatch


def stored_values(engine: Engine, case: Case) -> dict[str, Any]:
    """What the case should keep to judge answers by, such as a proven bound. Raises InputError."""
    calculation = engine.calculation(case.calculation)
    assert calculation.judging
    rules = engine.compiled(methodology_of(case.calculation)).rules_class()
    with engine.naming_the_rule(case.calculation):
        values = getattr(rules, calculation.function + STORED_SUFFIX)(**calculation.inputs.read(case.inputs))
    return calculation.judging.stored.write(values)


def judge_solved(engine: Engine, case: Case, answer: Any) -> list[Mismatch]:
    calculation, compiled = (
        engine.calculation(case.calculation),
        engine.compiled(methodology_of(case.calculation)),
    )
    judging = calculation.judging
    assert judging
    stored = {name: value for name, value in (case.expected or {}).items() if name in judging.stored.fields}
    if len(stored) < len(judging.stored.fields):
        stored = stored_values(engine, case) | stored
    known = calculation.inputs.read(case.inputs) | judging.stored.read(stored)
    judge = getattr(compiled.rules_class(), calculation.function + JUDGE_SUFFIX)
    try:
        findings = judge(**known, **judging.answer.read(_without_extras(answer, judging.answer)))
    except (InputError, UndefinedError) as error:
        return [Mismatch("outputs", "an answer that can be judged", str(error))]
    return [_mismatch(finding, compiled.book) for finding in findings]


def _mismatch(finding: Finding, book: Book) -> Mismatch:
    if finding.clause:
        return Mismatch(
            finding.field, finding.expected, finding.actual, str(book.citations.of([finding.clause])[0])
        )
    rule = next(each for each in book.rules.values() if each.spec.defines == finding.rule)
    path = f"{rule.spec.title}: {finding.field}" if finding.field else rule.spec.title
    return Mismatch(path, finding.expected, finding.actual, str(rule.citations[0]))


def _without_extras(value: Any, shape: shapes.Shape) -> Any:
    match shape, value:
        case shapes.OptionalShape(), _:
            return _without_extras(value, shape.inner)
        case shapes.RecordShape(), dict():
            return {
                k: _without_extras(value[k], field.shape) for k, field in shape.fields.items() if k in value
            }
        case shapes.ListShape(), list():
            return [_without_extras(item, shape.item) for item in value]
        case shapes.ProfileShape(), list():
            return [_without_extras(item, shapes.SEGMENT) for item in value]
    return value
