"""The worked cases that the site shows, each tried against the rules beside which it stands."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup

from settlespec_conformance.case import Case, read_case
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_conformance.suite import build_suite
from settlespec_conformance.variants import reference_agrees
from settlespec_lang.source.methodology import WrittenCase
from settlespec_reference.runtime.calculation import Calculation

from .sketch import sketch
from .values import field_shape, profiles_in, shown


@dataclass(frozen=True, slots=True)
class ShownCase:
    """It holds only `under` those readings. It is `contradicted` if the rules do not give its answer."""

    case: Case
    calculation: Calculation
    under: list[str]
    contradicted: bool

    @property
    def name(self) -> str:
        return self.case.id.partition("/")[2]

    @property
    def given(self) -> dict[str, Markup]:
        return {n: shown(v, field_shape(self.calculation.inputs, n)) for n, v in self.case.inputs.items()}

    @property
    def expected(self) -> dict[str, Markup]:
        values = self.case.expected or {}
        return {n: shown(v, field_shape(self.calculation.outputs, n)) for n, v in values.items()}

    @property
    def drawing(self) -> Markup:
        if self.case.expects_rejection:
            return Markup()
        return sketch(list(profiles_in(self.case.inputs)), list(profiles_in(self.case.expected)))


def cases_of(engine: Engine, methodology: str) -> dict[str, list[ShownCase]]:
    """By rule. Under an overlay they are the suite's, in which a changed answer counts as generated."""
    if not engine.overlays_on(methodology):
        return as_written(engine, engine.compiled(methodology).book.source.cases.values())
    suite = build_suite(engine, methodologies=[methodology])
    return _by_rule(_tried(engine, case, []) for case in suite.cases)


def as_written(engine: Engine, written: Iterable[WrittenCase]) -> dict[str, list[ShownCase]]:
    """Each under the amendment and readings for which it was written."""
    cases = []
    for each in written:
        home = engine.home_of(each.overlay, dict(choice.split("=") for choice in each.spec.under))
        case = read_case(each, home.compiled(methodology_of(each.calculation)))
        cases.append(_tried(home, case, each.spec.under))
    return _by_rule(cases)


def _tried(engine: Engine, case: Case, under: list[str]) -> ShownCase:
    return ShownCase(case, engine.calculation(case.calculation), under, not reference_agrees(engine, case))


def _by_rule(cases: Iterable[ShownCase]) -> dict[str, list[ShownCase]]:
    """The document's own come first, and invalid inputs last."""
    found = defaultdict(list)
    for each in sorted(cases, key=lambda each: (each.case.expects_rejection, each.case.origin != "document")):
        found[each.case.calculation].append(each)
    return dict(found)
