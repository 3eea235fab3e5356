import cProfile

import pytest

from settlespec_conformance.check import run_check
from settlespec_conformance.marking import mark
from settlespec_conformance.selection import Scope
from settlespec_conformance.suite import build_suite
from settlespec_conformance.transports.reference import ReferenceTransport
from settlespec_lang.library import Library, UnknownNameError

LIBRARY = Library()
READINGS = [(name, reading) for name in LIBRARY.folders for reading in LIBRARY.readings(name)]


@pytest.fixture(scope="module")
def suite(engine):
    return build_suite(engine)


def failures(engine, methodology, generated=False):
    only = [methodology]
    if methodology == "gb-cct" and engine.overlays_on(methodology):
        # Its overlays change only the monthly sums, and the runs take long to solve.
        written = engine.compiled(methodology).book.source.cases.values()
        only = sorted({case.calculation for case in written} - {"gb-cct.run"})
    scope = Scope(only, generated=generated)
    outcome = run_check(engine, ReferenceTransport(engine, verify=True, only=scope.only), scope)
    assert outcome.results
    return [(each.case.id, each.message, each.mismatches) for each in outcome.problems()]


@pytest.mark.parametrize("methodology", LIBRARY.folders)
def test_the_reference_passes_every_case(engine, methodology):
    assert failures(engine, methodology, generated=True) == []


@pytest.mark.parametrize(
    ("methodology", "reading", "choice"),
    [
        pytest.param(name, reading.id, choice, marks=[pytest.mark.slow] * (name == "sem-msp"))
        for name, reading in READINGS
        for choice in reading.alternatives
    ],
)
def test_the_reference_passes_under_each_alternative(engine, suite, methodology, reading, choice):
    needed = LIBRARY.alternative(reading, choice).only_with  # A reading of a proposal is tried under it.
    hosts = [each for each in map(LIBRARY.amendment, LIBRARY.amendments) if needed in each.rule_ids][:1]
    assert failures(engine.variant(hosts, {reading: choice}), methodology) == []
    if hosts:
        suite = build_suite(engine.variant(hosts, {}), methodologies=[methodology])
    assert any(f"{reading}={choice}" in answers for answers in suite.alternatives.values())


@pytest.mark.parametrize("name", LIBRARY.amendments)
def test_the_reference_passes_under_each_amendment(engine, name):
    amendment = LIBRARY.amendment(name)
    assert failures(engine.variant([amendment], {}), amendment.methodology) == []


def test_every_reading_has_a_case(suite):
    shown = {name for case in suite.cases for name in case.readings}
    for amendment in map(LIBRARY.amendment, LIBRARY.amendments):
        cases = LIBRARY.book(amendment.methodology, [amendment]).source.cases.values()
        shown |= {name for case in cases for name in case.spec.readings}
    assert {reading.id for _, reading in READINGS} - shown == set()


def test_every_rule_is_run_by_a_case(engine, suite):
    """Some are run only to judge an answer."""
    applied = set()
    for case in (each for each in suite.cases if not each.expects_rejection):
        with cProfile.Profile(builtins=False) as profile:
            mark(engine, case, engine.run(case.calculation, case.inputs))
        applied |= {entry.code for entry in profile.getstats()}
    classes = {name: engine.compiled(name).rules_class for name in LIBRARY.folders}
    assert [
        name
        for name, rule in engine.rules().items()
        if getattr(classes[name.partition(".")[0]], rule.function.name).__code__ not in applied
    ] == []


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("gb-rr", "has gb-rr.schedule"),
        ("gb-bm.volume", "mean 'gb-bm.volumes'"),
        ("pn.csv", "calculations` lists"),
    ],
)
def test_an_unknown_calculation_is_met_with_a_hint(engine, name, hint):
    with pytest.raises(UnknownNameError, match=hint):
        engine.calculation(name)
