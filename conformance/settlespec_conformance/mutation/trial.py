"""Runs a mutant on a case, unless the reference's own run shows that it cannot differ."""

from __future__ import annotations

import time
from collections import defaultdict
from collections.abc import Callable, Set
from contextlib import suppress
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cached_property, partial
from types import FunctionType, MethodType
from typing import Any

from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.models.linear import Expression
from settlespec_reference.runtime.numbers import exact
from settlespec_reference.runtime.profile import Condition, Profile

from ..case import Case
from ..core import leaves_validity_open
from ..engine import Engine, methodology_of
from ..marking import mark
from .bound import OverranError, bounded
from .mutants import Mutant

_LEAST_SECONDS = 1.0
_SLOWDOWN_ALLOWED = 50
# The rule language would refuse a formula that ends so, and no vendor could ship it.
_ILL_TYPED = (TypeError, AttributeError, NameError)
_RAISED = object()
_SCALARS = {int, bool, str, type(exact("0.5"))}


class NoAnswer(Enum):
    UNCHANGED = "it computes what the reference does"
    REJECTED = "it rejects the input"
    BROKE = "it crashes or does not finish"
    ILL_TYPED = "it is not a well-typed program"


class IllTypedError(Exception):
    """The mutant is left out of the score, since killing it proves nothing."""


class Trial:
    """A case, with every application of a rule that the reference makes for it."""

    def __init__(self, engine: Engine, case: Case) -> None:
        self.engine = engine
        self.case = case
        self._calculation = engine.calculation(case.calculation)
        self._compiled = engine.compiled(methodology_of(case.calculation))
        self._seconds = _LEAST_SECONDS
        self._values: dict[str, Any] | None = None
        self._results: dict[str, Any] | None = None

    @cached_property
    def calls(self) -> dict[str, list[tuple[dict[str, Any], Any]]]:
        """Inputs and results by function, in the order in which the functions first finish."""
        rules = self._compiled.rules_class()
        calls: dict[str, list[tuple[dict[str, Any], Any]]] = defaultdict(list)

        def recording(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
            def apply(**inputs: Any) -> Any:
                result = _RAISED
                try:
                    result = function(**inputs)
                    return result
                finally:
                    if inputs or name not in calls:
                        calls[name].append((inputs, result))

            return apply

        for rule in self._compiled.book.rules.values():
            setattr(
                rules, rule.function.name, recording(rule.function.name, getattr(rules, rule.function.name))
            )
        started = time.process_time()
        with suppress(InputError), self.engine.naming_the_rule(self.case.calculation):
            self._values = self._calculation.inputs.read(self.case.inputs)
            self._results = self._outputs(rules)
        self._seconds += _SLOWDOWN_ALLOWED * (time.process_time() - started)
        return dict(calls)

    @cached_property
    def _remembered(self) -> dict[str, dict[tuple[object, ...], Any]]:
        """Results by the identity of their inputs, which `calls` keeps alive."""
        return {
            name: {
                (*inputs, *map(id, inputs.values())): result
                for inputs, result in calls
                if result is not _RAISED
            }
            for name, calls in self.calls.items()
        }

    def reaches(self, mutant: Mutant) -> bool:
        could = self._calculation.function in mutant.unit.affected  # This spares running the case at all.
        return could and not self.calls.keys().isdisjoint(mutant.unit.entries)

    def answer(self, mutant: Mutant) -> dict[str, Any] | NoAnswer:
        if not self.reaches(mutant):
            return NoAnswer.UNCHANGED
        rules = _Remembering(self._compiled.rules_class, self._remembered, mutant.unit.affected)
        try:
            with mutant.applied(), bounded(self._seconds):
                is_outermost = mutant.unit.entries == (self._calculation.function,)
                if not is_outermost and self._same_results(mutant, rules):
                    return NoAnswer.UNCHANGED
                results = self._outputs(rules)
                return (
                    NoAnswer.UNCHANGED
                    if same(results, self._results)
                    else self._calculation.outputs.write(results)
                )
        except InputError:
            return NoAnswer.REJECTED
        except _ILL_TYPED:
            return NoAnswer.ILL_TYPED
        except Exception:
            return NoAnswer.BROKE

    def kills(self, mutant: Mutant) -> bool:
        """Whether a vendor with this fault would fail the case in a plain check. Raises IllTypedError."""
        answer = self.answer(mutant)
        if answer is NoAnswer.ILL_TYPED:
            raise IllTypedError
        if answer is NoAnswer.UNCHANGED:
            return False
        if self.case.expects_rejection:
            may_be_answered = leaves_validity_open(self.case.calculation, self.case.readings)
            return answer is NoAnswer.BROKE or not (answer is NoAnswer.REJECTED or may_be_answered)
        return isinstance(answer, NoAnswer) or bool(mark(self.engine, self.case, answer))

    def _outputs(self, rules: object) -> dict[str, Any]:
        assert self._values is not None
        results = self._calculation.evaluate(rules, self._values)
        return {name: results[name] for name in self._calculation.outputs.fields}

    def _same_results(self, mutant: Mutant, rules: object) -> bool:
        try:
            return all(
                same(getattr(rules, name)(**inputs), result)
                for name in mutant.unit.entries
                for inputs, result in self.calls.get(name, ())
            )
        except OverranError:
            raise
        except Exception:
            return False  # The full run tells whether it gets this far.


class _Remembering:
    """Rules that repeat the reference's result where a mutant cannot have changed it."""

    def __init__(
        self, rules_class: type, results: dict[str, dict[tuple[object, ...], Any]], affected: Set[str]
    ) -> None:
        self.__parts = rules_class, results, affected

    def __getattr__(self, name: str) -> Any:
        rules_class, results, affected = self.__parts
        member = getattr(rules_class, name)
        if isinstance(member, FunctionType):
            member = MethodType(member, self)
            if name in results and name not in affected:
                member = partial(_recalled, member, results[name])
        setattr(self, name, member)
        return member


def _recalled(function: Callable[..., Any], results: dict[tuple[object, ...], Any], /, **inputs: Any) -> Any:
    key = (*inputs, *map(id, inputs.values()))
    return results[key] if key in results else function(**inputs)


def same(one: Any, other: Any) -> bool:
    """Equality of exact values. Profiles that are cut differently count as different."""
    if one is other:
        return True
    if type(one) in _SCALARS:
        return type(other) in _SCALARS and bool(one == other)
    if isinstance(one, list | tuple):
        return isinstance(other, list | tuple) and len(one) == len(other) and all(map(same, one, other))
    if isinstance(one, Profile):
        return isinstance(other, Profile) and one.pieces == other.pieces
    if isinstance(one, Condition):
        return isinstance(other, Condition) and one.spans == other.spans
    if isinstance(one, Expression):
        parts = ("constant", "weights", "squares")
        return isinstance(other, Expression) and all(same(getattr(one, n), getattr(other, n)) for n in parts)
    if isinstance(one, dict):
        return isinstance(other, dict) and same(list(one.items()), list(other.items()))
    if is_dataclass(one):
        names = [field.name for field in fields(one)]
        return type(one) is type(other) and all(same(getattr(one, n), getattr(other, n)) for n in names)
    return bool(one == other)
