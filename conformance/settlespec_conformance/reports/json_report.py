"""The report as data, from which every other form is made. Its schema is spec/schemas/report.schema.json."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from settlespec_reference.runtime import exact_json

from ..judge import Mismatch
from ..outcome import Evidence, Reply, Status


class Entry(BaseModel):
    model_config = ConfigDict(defer_build=True)


class ClauseEntry(Entry):
    document: str
    clause: str
    title: str

    def __str__(self) -> str:
        return f"{self.document}, {self.clause} ({self.title})"


class ClauseCoverage(ClauseEntry):
    cases: int
    not_passed: int


class CaseEntry(Entry):
    """`reply`, `reply_message` and `actual` are what the implementation said.

    An `advisory` failure is no part of the verdict.
    """

    id: str
    calculation: str
    status: Status
    expects_rejection: bool
    advisory: bool = False
    origin: str
    random: bool
    single_rule: bool
    clauses: list[ClauseEntry]
    readings: list[str]
    working: str
    message: str
    known_failure: str | None
    mismatches: list[Mismatch]
    matches_readings: list[str]
    matches_amendments: list[str]
    inputs: dict[str, Any]
    expected: dict[str, Any] | None
    reply: Reply
    reply_message: str
    actual: dict[str, Any] | None


class CauseEntry(Entry):
    evidence: Evidence
    text: str
    clauses: list[ClauseEntry]
    cases: list[str]


class ReadingEntry(Entry):
    id: str
    choice: str
    text: str
    cases: int


class DocumentEntry(Entry):
    title: str
    publisher: str
    edition: str
    status: str


class MethodologyEntry(Entry):
    """`checked` and `unclaimed` name whole calculations. `tolerances` are by calculation and output."""

    id: str
    title: str
    conforms: bool
    summary: dict[Status, int]
    checked: list[str]
    unclaimed: list[str]
    clauses: list[ClauseCoverage]
    readings: list[ReadingEntry]
    tolerances: dict[str, dict[str, str]]
    documents: list[DocumentEntry]


class Implementation(Entry):
    name: str
    version: str
    calculations: list[str]


class Report(Entry):
    """`digest` is of the rules and cases. `known_failures` gives the vendor's reason for each entry."""

    format: Literal[1] = 1
    settlespec: str
    notice: str
    implementation: Implementation
    conforms: bool
    interrupted: bool
    summary: dict[Status, int]
    only: list[str]
    claimed: list[str]
    requires_rejections: bool = True
    amendments: list[str]
    readings: dict[str, str]
    random: int
    seed: int | None
    digest: str
    answers_digest: str
    methodologies: list[MethodologyEntry]
    unclaimed: list[str]
    untested: list[str]
    set_aside: dict[str, str]
    too_few_random: dict[str, int]
    known_failures: dict[str, str]
    unexpected_passes: list[str]
    stale_known_failures: list[str]
    causes: list[CauseEntry]
    shrunk: list[CaseEntry]
    cases: list[CaseEntry]


def json_report(report: Report) -> str:
    return exact_json.dumps(report.model_dump()) + "\n"
