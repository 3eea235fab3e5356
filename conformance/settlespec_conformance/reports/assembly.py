"""Gathers a finished check into a report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from importlib.metadata import version

from settlespec_lang.checking.citations import Citation
from settlespec_lang.library import DEFAULT_CHOICE
from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.numbers import format_number

from ..digest import digest_of
from ..engine import Engine, methodology_of
from ..judge import TOLERANCES, tolerance
from ..known_failures import entry_for, review
from ..outcome import CaseResult, Outcome, conform, tally
from ..reach import is_solved
from .json_report import (
    CaseEntry,
    CauseEntry,
    ClauseCoverage,
    ClauseEntry,
    DocumentEntry,
    Implementation,
    MethodologyEntry,
    ReadingEntry,
    Report,
)
from .suite_digest import suite_digest

NOTICE = (
    "This is not an approval by any market operator. Derived cases and readings are model-labelled, "
    "and the rules follow the editions named in their registers."
)


def assemble(engine: Engine, outcome: Outcome, known_failures: Mapping[str, str] | None = None) -> Report:
    scope, selection, results = outcome.scope, outcome.selection, outcome.results
    known = review(known_failures or {}, results, engine, scope)

    def entry(result: CaseResult, random: bool) -> CaseEntry:
        listed = entry_for(result.case.id, known.entries) if result.status != "passed" else None
        return _case(result, random, known.entries[listed] if listed else None)

    return Report(
        settlespec=version("settlespec"),
        notice=NOTICE,
        implementation=Implementation(**outcome.implementation.model_dump(exclude={"type"})),
        conforms=outcome.conforms,
        interrupted=outcome.interrupted,
        summary=tally(results),
        only=list(scope.only),
        claimed=list(scope.claimed),
        requires_rejections=scope.require_rejections,
        amendments=[each.id for each in engine.amendments],
        readings=engine.readings,
        random=scope.random,
        seed=scope.seed if scope.random else None,
        digest=suite_digest(engine, selection.cases),
        answers_digest="sha256:"
        + digest_of([[r.case.id, r.answer.reply, r.answer.outputs] for r in results]),
        methodologies=[
            _methodology(engine, name, outcome)
            for name in sorted({methodology_of(each) for each in selection.in_scope})
        ],
        unclaimed=selection.unclaimed,
        untested=selection.untested,
        set_aside=selection.set_aside,
        too_few_random=selection.too_few,
        known_failures=known.entries,
        unexpected_passes=known.unexpected_passes,
        stale_known_failures=known.stale,
        causes=[
            CauseEntry(
                evidence=cause.evidence,
                text=cause.text,
                clauses=[_clause(each) for each in cause.citations],
                cases=[result.case.id for result in cause.results],
            )
            for cause in outcome.causes
        ],
        shrunk=[entry(result, True) for result in outcome.shrunk],
        cases=[entry(result, result.case.id in selection.tickets) for result in results],
    )


def case_entry(result: CaseResult) -> CaseEntry:
    return _case(result, False, None)


def _clause(citation: Citation) -> ClauseEntry:
    return ClauseEntry(
        document=citation.document.title, clause=citation.clause.id, title=citation.clause.title
    )


def _case(result: CaseResult, random: bool, known_failure: str | None) -> CaseEntry:
    case = result.case
    return CaseEntry(
        id=case.id,
        calculation=case.calculation,
        status=result.status,
        expects_rejection=case.expects_rejection,
        advisory=result.advisory,
        origin=case.origin,
        random=random,
        single_rule=case.single_rule,
        clauses=[_clause(each) for each in case.citations],
        readings=list(case.readings),
        working=case.working,
        message=result.message,
        known_failure=known_failure,
        mismatches=result.mismatches,
        matches_readings=result.readings,
        matches_amendments=result.amendments,
        inputs=case.inputs,
        expected=case.expected,
        reply=result.answer.reply,
        reply_message=result.answer.message,
        actual=result.answer.outputs,
    )


def _methodology(engine: Engine, name: str, outcome: Outcome) -> MethodologyEntry:
    results = [result for result in outcome.results if methodology_of(result.case.calculation) == name]
    registers = [each for each in engine.library.registers.values() if each.methodology == name]
    named = Counter(
        (c.document.id, c.clause.id, r.status == "passed")
        for r in results
        if not r.advisory
        for c in r.case.citations
    )
    resting = Counter(reading for result in results for reading in result.case.readings)
    single_rule = {result.case.calculation: result.case.single_rule for result in results}
    choices = {
        each.id: engine.readings.get(each.id, DEFAULT_CHOICE) for each in engine.library.readings(name)
    }
    return MethodologyEntry(
        id=name,
        title=engine.compiled(name).book.source.header.title,
        conforms=conform(results),
        summary=tally(results),
        checked=sorted(each for each, single in single_rule.items() if not single),
        unclaimed=[each for each in outcome.selection.unclaimed if methodology_of(each) == name],
        clauses=[
            ClauseCoverage(
                **vars(_clause(Citation(register, clause))),
                cases=named[register.id, clause.id, True] + named[register.id, clause.id, False],
                not_passed=named[register.id, clause.id, False],
            )
            for register in registers
            for clause in register.clauses
            if clause.status == "rule"
        ],
        readings=[
            ReadingEntry(
                id=each.id,
                choice=choices[each.id],
                text=" ".join(each.alternatives.get(choices[each.id], each.default).split()),
                cases=resting[each.id],
            )
            for each in engine.library.readings(name)
        ],
        tolerances={each: _tolerances_of(engine, each) for each in sorted(single_rule)},
        documents=[
            DocumentEntry(
                title=r.title, publisher=r.publisher, edition=r.edition, status=" ".join(r.status.split())
            )
            for r in registers
        ],
    )


def _tolerances_of(engine: Engine, calculation: str) -> dict[str, str]:
    found = dict(_tolerances(engine.calculation(calculation).outputs, ""))
    if is_solved(engine, calculation):
        found["solved values"] = "feasible, and within the case's gap of a proven bound"
    return found


def _tolerances(shape: shapes.Shape, path: str) -> Iterator[tuple[str, str]]:
    match shape:
        case shapes.OptionalShape():
            yield from _tolerances(shape.inner, path)
        case shapes.ListShape():
            yield from _tolerances(shape.item, path)
        case shapes.RecordShape():
            for name, field in shape.fields.items():
                if name not in shape.key:
                    yield from _tolerances(field.shape, f"{path}.{name}".lstrip("."))
        case shapes.NumberShape() | shapes.ProfileShape():
            yield path, f"{format_number(tolerance(shape))} {shape.unit}".strip()
        case shapes.TimeShape():
            yield path, f"{format_number(TOLERANCES['min'])} min"
