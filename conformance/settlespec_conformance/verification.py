"""Marks a report's answers again, and lists where the report says something else."""

from __future__ import annotations

from collections.abc import Iterator

from settlespec_reference.runtime import exact_json

from .engine import Engine
from .examiner import grade
from .outcome import Answer, Outcome
from .protocol import Ready
from .reports.assembly import assemble
from .reports.json_report import CaseEntry, Report
from .selection import Scope, select
from .variants import Variants

# The diagnosis is advice, and its search is bounded by time, so it need not repeat.
_ADVICE = {"causes", "shrunk", "matches_readings", "matches_amendments"}
_ABSENT = Answer("unasked", message="the report does not hold this case")


def remarked(engine: Engine, report: Report) -> Report:
    """The report that these answers earn."""
    variants = Variants(engine)
    scope = Scope(
        report.only,
        report.claimed,
        report.random,
        report.seed or 0,
        require_rejections=report.requires_rejections,
    )
    ready = Ready(**report.implementation.model_dump())
    outcome = Outcome(
        ready, scope, select(variants, scope, ready.calculations), interrupted=report.interrupted
    )
    answers = {case.id: Answer(case.reply, case.actual, case.reply_message) for case in report.cases}
    outcome.results = [
        grade(variants, case, answers.get(case.id, _ABSENT)) for case in outcome.selection.cases
    ]
    return assemble(engine, outcome, report.known_failures)


def discrepancies(stated: Report, earned: Report) -> Iterator[str]:
    yield from _differing("the report", stated, earned, _ADVICE | {"cases", "settlespec"})
    listed = {case.id: case for case in stated.cases}
    for case in earned.cases:
        if case.id in listed:
            yield from _differing(case.id, listed.pop(case.id), case, _ADVICE)
        else:
            yield f"{case.id}: is missing"
    yield from (f"{name}: is no case of this suite" for name in listed)
    if len({case.id for case in stated.cases}) < len(stated.cases):
        yield "the report lists a case twice"


def _differing(
    where: str, stated: Report | CaseEntry, earned: Report | CaseEntry, ignored: set[str]
) -> Iterator[str]:
    for name, value in stated:
        if name not in ignored and value != getattr(earned, name):
            says, should = (
                exact_json.dumps(each.model_dump(include={name})[name]) for each in (stated, earned)
            )
            short = max(len(says), len(should)) < 100
            yield f"{where}: `{name}` " + (
                f"is {says}, but should be {should}" if short else "is not what it should be"
            )
