"""What a check found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

from settlespec_lang.checking.citations import Citation

from .case import Case
from .judge import Mismatch
from .protocol import Ready
from .selection import Scope, Selection

Status = Literal["passed", "failed", "skipped", "error"]
STATUSES: tuple[Status, ...] = ("passed", "failed", "skipped", "error")
# What the implementation said, or `none` if it gave no answer, or `unasked`.
Reply = Literal["result", "rejected", "skipped", "none", "unasked"]
Evidence = Literal["reading", "amendment", "intermediate", "constraint", "mutant", "cases", "behaviour"]


@dataclass(frozen=True, slots=True)
class Answer:
    reply: Reply
    outputs: dict[str, Any] | None = None
    message: str = ""


@dataclass(slots=True)
class CaseResult:
    """`readings`, as `ID=CHOICE`, and `amendments` are those under which a failed answer would be right."""

    case: Case
    answer: Answer
    status: Status
    message: str = ""
    mismatches: list[Mismatch] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)
    amendments: list[str] = field(default_factory=list)

    @property
    def advisory(self) -> bool:
        """A failure that is reported, but is no part of the verdict."""
        return self.status == "failed" and self.case.may_be_answered


@dataclass(frozen=True, slots=True)
class Cause:
    evidence: Evidence
    text: str
    citations: list[Citation]
    results: list[CaseResult]


@dataclass(slots=True)
class Outcome:
    """`shrunk` holds small forms of random failures. They are extra, and no part of the verdict."""

    implementation: Ready
    scope: Scope
    selection: Selection
    results: list[CaseResult] = field(default_factory=list)
    interrupted: bool = False
    shrunk: list[CaseResult] = field(default_factory=list)
    causes: list[Cause] = field(default_factory=list)

    @property
    def conforms(self) -> bool:
        return conform(self.results)

    def problems(self) -> list[CaseResult]:
        return [result for result in self.results if result.status != "passed" and not result.advisory]


class HasStatus(Protocol):
    @property
    def status(self) -> Status: ...

    @property
    def advisory(self) -> bool: ...


def tally(results: Iterable[HasStatus]) -> dict[Status, int]:
    counts = Counter(result.status for result in results)
    return {status: counts[status] for status in STATUSES}


def conform(results: Iterable[HasStatus]) -> bool:
    """Only if there were cases that count, and every one passed."""
    return {result.status for result in results if not result.advisory} == {"passed"}
