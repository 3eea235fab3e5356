"""The report for programs. Its schema is spec/schemas/report.schema.json."""

from __future__ import annotations

from importlib.metadata import version
from typing import Any, Literal

from pydantic import BaseModel

from settlespec_reference.runtime import exact_json

from ..judge import Mismatch
from ..outcome import CaseResult, Outcome, Status, tally


class ClauseEntry(BaseModel):
    document: str
    clause: str
    title: str


class CaseEntry(BaseModel):
    id: str
    calculation: str
    status: Status
    expects_rejection: bool
    origin: str
    clauses: list[ClauseEntry]
    readings: list[str]
    message: str
    mismatches: list[Mismatch]
    matches_readings: list[str]
    inputs: dict[str, Any]
    expected: dict[str, Any] | None
    actual: dict[str, Any] | None


class Implementation(BaseModel):
    name: str
    version: str
    calculations: list[str]


class Report(BaseModel):
    format: Literal[1] = 1
    settlespec: str
    implementation: Implementation
    amendments: list[str]
    readings: dict[str, str]
    conforms: bool
    summary: dict[Status, int]
    unclaimed: list[str]
    untested: list[str]
    set_aside: dict[str, str]
    cases: list[CaseEntry]


def json_report(outcome: Outcome) -> str:
    report = Report(
        settlespec=version("settlespec"),
        implementation=Implementation(**outcome.implementation.model_dump(exclude={"type"})),
        amendments=outcome.amendments,
        readings=outcome.readings,
        conforms=outcome.conforms,
        summary=tally(outcome.results),
        unclaimed=outcome.unclaimed,
        untested=outcome.untested,
        set_aside=outcome.set_aside,
        cases=[_entry(result) for result in outcome.results],
    )
    return exact_json.dumps(report.model_dump()) + "\n"


def _entry(result: CaseResult) -> CaseEntry:
    case = result.case
    return CaseEntry(
        id=case.id,
        calculation=case.calculation,
        status=result.status,
        expects_rejection=case.expects_rejection,
        origin=case.origin,
        clauses=[
            ClauseEntry(document=c.document.title, clause=c.clause.id, title=c.clause.title)
            for c in case.citations
        ],
        readings=list(case.readings),
        message=result.message,
        mismatches=result.mismatches,
        matches_readings=result.matches,
        inputs=case.inputs,
        expected=case.expected,
        actual=result.answer,
    )
