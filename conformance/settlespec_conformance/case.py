"""A case in the form that the protocol carries."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from settlespec_lang.checking.citations import Citation
from settlespec_lang.faults import fault, nearest
from settlespec_lang.source.methodology import WrittenCase
from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.errors import InputError

from .compiled import Compiled
from .shorthand import expand


@dataclass(frozen=True, slots=True)
class Case:
    """`expected` is None for an input that must be rejected; `rejects` then names the field at fault.

    If `may_be_answered`, the protocol does not say that the input is invalid, though the rules do.
    """

    id: str
    calculation: str
    origin: str
    citations: list[Citation]
    inputs: dict[str, Any]
    expected: dict[str, Any] | None
    rejects: str | None = None
    readings: tuple[str, ...] = ()
    working: str = ""
    single_rule: bool = False
    may_be_answered: bool = False

    @property
    def expects_rejection(self) -> bool:
        return self.expected is None


def read_case(written: WrittenCase, compiled: Compiled) -> Case:
    """Raises RuleError if the inputs or the expected values are not of the declared types."""
    spec, calculation = written.spec, compiled.calculations[written.calculation]
    inputs = expand(spec.given, calculation.inputs, spec.date)
    expected = None
    if spec.rejects is None:
        outputs = {calculation.function: spec.expect} if calculation.single_rule else spec.expect
        expected = expand(outputs, calculation.outputs, spec.date)
        try:
            calculation.inputs.read(inputs)
        except InputError as error:
            raise fault(spec.at("given"), f"in the case {spec.name}, {error}") from None
        try:
            _check_partial(expected, calculation.outputs)
        except InputError as error:
            raise fault(spec.at("expect"), f"in the case {spec.name}, the expected {error}") from None
        judging = compiled.book.rules[written.calculation].spec.judging
        for name in judging.ignores if judging else ():
            if name in expected:
                raise fault(spec.at("expect"), f"{name} is not judged, so a case cannot expect it")
    return Case(
        id=written.id,
        calculation=written.calculation,
        origin=spec.origin,
        citations=compiled.book.citations_of(written),
        inputs=inputs,
        expected=expected,
        rejects=spec.rejects,
        readings=tuple(spec.readings),
        working=" ".join(spec.working.split()),
        single_rule=calculation.single_rule,
    )


def _check_partial(value: Any, shape: shapes.Shape) -> None:
    """An expected record may leave out any field but its key. It may not leave out all of them."""
    match shape, value:
        case shapes.OptionalShape(), _ if value is not None:
            _check_partial(value, shape.inner)
        case shapes.RecordShape(), dict() if value:
            for name in (*shape.key, *value):
                if name not in shape.fields:
                    raise InputError(name, f"unknown field{nearest(name, shape.fields)}")
                try:
                    _check_partial(value.get(name), shape.fields[name].shape)
                except InputError as error:
                    raise error.within(name) from None
        case shapes.ListShape(), list():
            for index, item in enumerate(value):
                try:
                    _check_partial(item, shape.item)
                except InputError as error:
                    raise error.within(f"[{index}]") from None
        case _:
            shape.read(value)
