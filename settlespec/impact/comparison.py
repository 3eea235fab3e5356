"""Runs single inputs under the baseline and under an option, whatever their dates."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from settlespec_conformance.case import Case
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_conformance.judge import Mismatch, compare
from settlespec_conformance.marking import answered_by_reference, mark
from settlespec_conformance.shorthand import expand
from settlespec_reference.runtime.errors import InputError

from ..batch.foreign_fields import without_foreign


@dataclass(frozen=True, slots=True)
class Contrast:
    """How one input fares. In each mismatch, `expected` is before and `actual` is after."""

    inputs: Any
    mismatches: list[Mismatch]
    valid_in_both: bool = True


class Comparison:
    def __init__(self, before: Engine, after: Engine) -> None:
        self.before = before
        self.after = after

    def contrast(self, name: str, inputs: Any) -> Contrast | None:
        """None if the answers agree to within the tolerances, or if both sets of rules refuse the input."""
        shapes = [engine.calculation(name).inputs for engine in (self.before, self.after)]
        given = [without_foreign(inputs, shape, shapes) for shape in shapes]
        answers: list[dict[str, Any] | str] = []
        for engine, own in zip((self.before, self.after), given, strict=True):
            try:
                answers.append(engine.run(name, own))
            except InputError as error:
                answers.append(f"refused ({error})")
        old, new = answers
        if isinstance(old, str) and isinstance(new, str):
            return None
        if isinstance(old, str) or isinstance(new, str):
            words = [each if isinstance(each, str) else "valid" for each in answers]
            return Contrast(inputs, [Mismatch("the input", *words)], valid_in_both=False)
        calculation = self.after.calculation(name)
        mismatches = compare({k: v for k, v in old.items() if k in new}, new, calculation.outputs)
        if mismatches and calculation.judging and old.keys() == new.keys():
            with suppress(InputError):  # Another of several optima is no change.
                case = answered_by_reference(self.after, Case("", name, "generated", [], given[1], {}))
                mismatches = mismatches if mark(self.after, case, old) else []
        return Contrast(inputs, mismatches) if mismatches else None

    def takes_the_same_cases(self, name: str) -> bool:
        """A single rule that is new, or that needs new inputs, has no answer to compare on an old case."""
        old, new = (
            each.compiled(methodology_of(name)).calculations.get(name) for each in (self.before, self.after)
        )
        return bool(
            old and new and (not new.single_rule or new.inputs.fields.keys() <= old.inputs.fields.keys())
        )

    def worked_inputs(self, name: str) -> Iterator[tuple[str, Any]]:
        """The inputs of a rule's written cases, in either set of rules, by the case's id."""
        methodology, seen = methodology_of(name), set()
        for engine in (self.before, self.after):
            for case in engine.compiled(methodology).book.source.cases.values():
                if case.calculation == name and case.id not in seen:
                    seen.add(case.id)
                    yield case.id, expand(case.spec.given, engine.calculation(name).inputs, case.spec.date)
