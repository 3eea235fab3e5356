"""The reference under a choice of rules, amendments and readings."""

from __future__ import annotations

import traceback
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from settlespec_lang.faults import RuleError, nearest
from settlespec_lang.library import DEFAULT_CHOICE, Library, UnknownNameError
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.errors import InputError, UndefinedError
from settlespec_reference.runtime.shapes import RecordShape
from settlespec_reference.runtime.trace import verifying

from .compiled import Compiled, compile_rules

if TYPE_CHECKING:  # Cached rules run without the loader and the checker.
    from settlespec_lang.checking.book import Rule
    from settlespec_lang.source.overlay import Overlay


class NoValueError(InputError):
    """The input met every stated requirement, and yet a formula has no value for it."""


def methodology_of(calculation: str) -> str:
    return calculation.partition(".")[0]


class Engine:
    """Compiles each methodology when it is first used. `readings` maps a reading's id to its choice.

    An engine applies its amendments whatever their dates; its caller picks the engine for an input.
    `idle` holds the chosen readings of an amendment that is not applied.
    """

    def __init__(
        self,
        library: Library | None = None,
        amendments: Sequence[Overlay] = (),
        readings: Mapping[str, str] | None = None,
    ) -> None:
        self.library = library or Library()
        self.amendments = list(amendments)
        chosen = sorted((readings or {}).items())
        self.readings = {name: choice for name, choice in chosen if choice != DEFAULT_CHOICE}
        alternatives = list(filter(None, (self.library.alternative(name, choice) for name, choice in chosen)))
        amended = {rule for amendment in self.amendments for rule in amendment.rule_ids}
        self.idle = [each for each in alternatives if each.only_with and each.only_with not in amended]
        self.overlays = [
            *self.amendments,
            *(a for a in alternatives if not a.only_with or a.only_with in amended),
        ]
        self._compiled: dict[tuple[object, ...], Compiled] = {}

    def variant(self, amendments: Sequence[Overlay], readings: Mapping[str, str]) -> Engine:
        """The same rules under other overlays. What either engine compiles, the other reuses."""
        other = Engine(self.library, amendments, readings)
        other._compiled = self._compiled
        return other

    def home_of(self, overlay_id: str | None, readings: Mapping[str, str]) -> Engine:
        """The engine for which an amendment's cases were written: alone, or on those before it."""
        for index, amendment in enumerate(self.amendments):
            if amendment.id == overlay_id:
                alone = self.variant([amendment], readings)
                try:
                    alone.compiled(amendment.methodology)
                except RuleError:
                    return self.variant(self.amendments[: index + 1], readings)
                return alone
        return self.variant([], readings)

    def __getstate__(self) -> dict[str, Any]:
        """Another process is sent the rules as read, and compiles them itself."""
        self.library.read_now(str(key[0]) for key in self._compiled)
        return self.__dict__ | {"_compiled": {}}

    def overlays_on(self, methodology: str) -> list[Overlay]:
        return [overlay for overlay in self.overlays if overlay.methodology == methodology]

    def compiled(self, methodology: str) -> Compiled:
        key = (methodology, *(overlay.place for overlay in self.overlays_on(methodology)))
        if key not in self._compiled:
            self._compiled[key] = compile_rules(self.library, methodology, self.overlays_on(methodology))
        return self._compiled[key]

    def rules(self) -> dict[str, Rule]:
        """Every calculation and single rule, by id."""
        books = [self.compiled(methodology).book for methodology in self.library.folders]
        return {name: rule for book in books for name, rule in book.rules.items()}

    def calculation(self, name: str) -> Calculation:
        methodology = methodology_of(name)
        if methodology not in self.library.folders or name not in self.compiled(methodology).calculations:
            raise UnknownNameError(f"unknown calculation {name!r}{self._hint(name)}")
        return self.compiled(methodology).calculations[name]

    def _hint(self, name: str) -> str:
        rules = self.rules()
        whole = [each for each, rule in rules.items() if rule.spec.outputs and methodology_of(each) == name]
        if whole:
            return f"; that methodology has {', '.join(whole)}"
        return nearest(name, rules) or "; `settlespec calculations` lists them"

    def answer_shape(self, name: str) -> RecordShape:
        """The outputs that an implementation owes. Of a solved calculation, these are the ones judged."""
        calculation = self.calculation(name)
        return calculation.judging.answer if calculation.judging else calculation.outputs

    def run(self, name: str, inputs: Any, verify: bool = False) -> dict[str, Any]:
        """Plain outputs from plain inputs. With `verify`, every invariant is tested on the way."""
        calculation = self.calculation(name)
        rules_class = self.compiled(methodology_of(name)).rules_class
        with self.naming_the_rule(name):
            return calculation.run(verifying(rules_class) if verify else rules_class(), inputs)

    @contextmanager
    def naming_the_rule(self, name: str) -> Iterator[None]:
        """Reports a formula that has no value as an InputError that names its rule."""
        try:
            yield
        except (UndefinedError, IndexError) as error:
            compiled = self.compiled(methodology_of(name))
            rules = compiled.book.rules
            by_code = {getattr(compiled.rules_class, r.function.name).__code__: r for r in rules.values()}
            codes = [frame.f_code for frame, _ in traceback.walk_tb(error.__traceback__)]
            rule = next((by_code[code] for code in reversed(codes) if code in by_code), rules[name])
            where = f"{rule.spec.id} ({rule.citations[0]})"
            raise NoValueError("", f"{where} has no value for this input: {error}") from None
