"""The other readings and amendments under which a calculation might give another answer."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache

from settlespec_lang.checking.book import Book
from settlespec_lang.faults import RuleError
from settlespec_lang.library import DEFAULT_CHOICE
from settlespec_lang.source.overlay import Overlay
from settlespec_reference.runtime.errors import InputError

from .case import Case
from .core import is_open
from .engine import Engine, methodology_of
from .marking import answered_by_reference, mark
from .reach import rules_reached


def with_inputs_of(engine: Engine, case: Case) -> Case:
    """An overlay's formula may no longer take one of a single rule's inputs."""
    calculation = engine.calculation(case.calculation)
    if not calculation.single_rule:
        return case
    return replace(case, inputs={k: v for k, v in case.inputs.items() if k in calculation.inputs.fields})


def reference_agrees(engine: Engine, case: Case) -> bool:
    try:
        outputs = engine.run(case.calculation, case.inputs)
    except InputError:
        return case.expects_rejection
    shape = engine.calculation(case.calculation).outputs
    if case.expected is None or not case.expected.keys() <= shape.fields.keys():
        return False
    return not mark(engine, case, outputs)


def is_right_under(engine: Engine, case: Case, answer: dict[str, object]) -> bool:
    with suppress(InputError):
        return not mark(engine, answered_by_reference(engine, with_inputs_of(engine, case)), answer)
    return False


class Variants:
    """Each is compiled only when a calculation that it can change is asked about."""

    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self.readings = cache(self._readings)
        self.amendments = cache(self._amendments)
        self._choices = cache(lambda methodology: list(self._other_choices(methodology)))

    def open_readings(self, calculation: str) -> dict[str, Engine]:
        """Those that a vendor need not declare. One that has been declared is held to."""
        return {
            choice: other
            for choice, other in self.readings(calculation).items()
            if is_open(name := choice.partition("=")[0], calculation) and name not in self.engine.readings
        }

    def _readings(self, calculation: str) -> dict[str, Engine]:
        """By `ID=CHOICE`."""
        choices = self._choices(methodology_of(calculation))
        return {choice: other for choice, other in choices if self._can_differ(other, calculation)}

    def _amendments(self, calculation: str) -> dict[str, Engine]:
        """By the amendment that each adds, or by `no NAME` for one that it takes away."""
        engine, found = self.engine, {}
        for applied in engine.amendments:
            rest = [each for each in engine.amendments if each is not applied]
            found[f"no {applied.id}"] = engine.variant(rest, engine.readings)
        for name in engine.library.amendments.keys() - {each.id for each in engine.amendments}:
            with suppress(RuleError):
                amendment = engine.library.amendment(name)
                kept = [each for each in engine.amendments if each.methodology != amendment.methodology]
                found[name] = engine.variant([*kept, amendment], engine.readings)
        return {name: found[name] for name in sorted(found) if self._can_differ(found[name], calculation)}

    def _other_choices(self, methodology: str) -> Iterator[tuple[str, Engine]]:
        engine = self.engine
        for reading in engine.library.readings(methodology):
            for choice in (DEFAULT_CHOICE, *reading.alternatives):
                if choice != engine.readings.get(reading.id, DEFAULT_CHOICE):
                    readings = {**engine.readings, reading.id: choice}
                    yield f"{reading.id}={choice}", engine.variant(engine.amendments, readings)

    def _can_differ(self, other: Engine, calculation: str) -> bool:
        methodology = methodology_of(calculation)
        own = self.engine.compiled(methodology)
        ours, theirs = ({o.place: o for o in each.overlays_on(methodology)} for each in (self.engine, other))
        differing = [(ours | theirs)[place] for place in ours.keys() ^ theirs.keys()]
        if not any(_touches(overlay, own.book, calculation) for overlay in differing):
            return False
        try:
            compiled = other.compiled(methodology)
        except RuleError:
            return False  # It conflicts with a chosen overlay, so no vendor could declare it here.
        return compiled is not own and calculation in compiled.calculations


def _touches(overlay: Overlay, book: Book, calculation: str) -> bool:
    if overlay.records or overlay.symbols.keys() & book.declarations.symbols.keys():
        return True
    changed = {str(rule.get("id")) for rule in overlay.rules if rule.keys() - {"id", "cases"}}
    return any(rule.spec.id in changed for rule in rules_reached(book, calculation))
