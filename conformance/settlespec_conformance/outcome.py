"""What a check found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

from settlespec_lang.checking.citations import Citation

from .case import Case
from .judge import Mismatch
from .protocol import Ready

Status = Literal["passed", "failed", "skipped", "error"]
STATUSES: tuple[Status, ...] = ("passed", "failed", "skipped", "error")


@dataclass(frozen=True, slots=True)
class CaseResult:
    """`matches` lists the other readings, as `ID=CHOICE`, under which a failed answer would be right."""

    case: Case
    status: Status
    message: str = ""
    answer: dict[str, Any] | None = None
    mismatches: list[Mismatch] = field(default_factory=list)
    matches: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class ClauseTally:
    citation: Citation
    failed: int
    cases: int


@dataclass(slots=True)
class Outcome:
    """`unclaimed` lists the calculations in scope that the implementation does not declare.

    `untested` lists those that it declares, but that have no case or do not exist.
    """

    implementation: Ready
    amendments: list[str]
    readings: dict[str, str]
    results: list[CaseResult] = field(default_factory=list)
    unclaimed: list[str] = field(default_factory=list)
    untested: list[str] = field(default_factory=list)
    set_aside: dict[str, str] = field(default_factory=dict)

    @property
    def conforms(self) -> bool:
        """Only if there were cases, and every one passed."""
        return bool(self.results) and all(result.status == "passed" for result in self.results)

    def by_calculation(self) -> dict[str, list[CaseResult]]:
        groups: dict[str, list[CaseResult]] = {}
        for result in self.results:
            groups.setdefault(result.case.calculation, []).append(result)
        return groups

    def failing_clauses(self) -> list[ClauseTally]:
        """Likeliest first: a clause ranks by how many of its cases fail, and what share of them."""
        cited = {str(c): c for result in self.results for c in result.case.citations}
        answered = [each for each in self.results if each.status in ("passed", "failed")]
        cases = Counter(str(c) for each in answered for c in each.case.citations)
        failed = Counter(str(c) for each in answered if each.status == "failed" for c in each.case.citations)
        tallies = [ClauseTally(cited[name], count, cases[name]) for name, count in failed.items()]
        return sorted(tallies, key=lambda tally: -(tally.failed**2) / tally.cases)

    def problems(self) -> list[CaseResult]:
        """The cases that did not pass, those of the likeliest clause first."""
        rank = {str(tally.citation): index for index, tally in enumerate(self.failing_clauses())}
        return sorted(
            (result for result in self.results if result.status != "passed"),
            key=lambda r: (STATUSES.index(r.status), min(rank.get(str(c), 0) for c in r.case.citations)),
        )


def tally(results: Iterable[CaseResult]) -> dict[Status, int]:
    counts = Counter(result.status for result in results)
    return {status: counts[status] for status in STATUSES}
