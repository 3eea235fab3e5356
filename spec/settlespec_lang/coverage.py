"""For each clause of each document: the rules that state it, and its cases by origin."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from .checking.book import Book
from .checking.citations import Citation
from .source.register import Register


@dataclass(slots=True)
class ClauseCoverage:
    citation: Citation
    rules: list[str] = field(default_factory=list)
    invariants: int = 0
    cases: Counter[str] = field(default_factory=Counter)

    @property
    def stated(self) -> bool:
        return bool(self.rules or self.invariants)


def clause_coverage(registers: Iterable[Register], books: Iterable[Book]) -> list[ClauseCoverage]:
    """A rule or case that stands in several books, as under an amendment, counts once."""
    rows = {
        (register.id, clause.id): ClauseCoverage(Citation(register, clause))
        for register in registers
        for clause in register.clauses
    }
    counted: set[object] = set()

    def first_mentions(item: object, citations: list[Citation]) -> list[ClauseCoverage]:
        keys = [(each.document.id, each.clause.id) for each in citations]
        fresh = [rows[key] for key in keys if key in rows and (item, key) not in counted]
        counted.update((item, key) for key in keys)
        return fresh

    for book in books:
        for rule in book.rules.values():
            for row in first_mentions(rule.spec.id, rule.citations):
                row.rules.append(rule.spec.id)
            for invariant in rule.spec.invariants:
                citations = book.citations.of(invariant.clause or rule.spec.clause)
                for row in first_mentions((rule.spec.id, invariant.says), citations):
                    row.invariants += 1
        for case in book.source.cases.values():
            for row in first_mentions((case.id, case.spec.place), book.citations_of(case)):
                row.cases[case.spec.origin] += 1
    return list(rows.values())
