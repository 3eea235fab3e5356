"""Each document's clauses, with the rules that state them and the count of their cases."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from settlespec_lang.checking.book import Book, Rule
from settlespec_lang.checking.citations import Citation
from settlespec_lang.coverage import clause_coverage
from settlespec_lang.source.register import Clause, Register

from .addresses import Addresses, clause_anchor
from .overlays import Amendment

STANDINGS = {
    "rule": "Stated by rules",
    "amendment": "Stated by an amendment",
    "pending": "Not computed yet",
    "absent": "No rule here",
    "external": "Defined elsewhere",
    "process": "Process",
    "narrative": "Narrative",
    "blank": "Blank",
}


@dataclass(frozen=True, slots=True)
class Stating:
    title: str
    href: str | None
    amendment: str = ""


@dataclass(frozen=True, slots=True)
class ClauseRow:
    clause: Clause
    anchor: str
    rules: list[Stating]
    cases: Counter[str]

    @property
    def standing(self) -> str:
        if self.clause.status != "rule":
            return self.clause.status
        if not self.rules:
            return "absent"
        return "amendment" if all(rule.amendment for rule in self.rules) else "rule"


def clause_rows(
    registers: Iterable[Register],
    books: list[Book],
    published: dict[str, Addresses],
    amendments: list[Amendment],
) -> dict[str, list[ClauseRow]]:
    """By document. One methodology's rules may cite another's document, so it takes all the `books`."""
    stating: dict[tuple[str, str], dict[str, Stating]] = {}

    def note(book: Book, rule: Rule, href: str | None, amendment: str = "") -> None:
        for cited in _cited(book, rule):
            rules = stating.setdefault((cited.document.id, cited.clause.id), {})
            rules.setdefault(rule.spec.id, Stating(rule.spec.title, href, amendment))

    for book in books:
        for name, rule in book.rules.items():
            note(book, rule, published[book.id].rule(name) if book.id in published else None)
    for amendment in amendments:
        addresses = amendment.redline.addresses
        for change in amendment.redline.rules:
            note(addresses.book, change.rule, addresses.rule(change.rule.spec.id), amendment.overlay.id)

    rows: dict[str, list[ClauseRow]] = {}
    for row in clause_coverage(registers, [*books, *(each.redline.addresses.book for each in amendments)]):
        document, clause = row.citation.document.id, row.citation.clause
        rules = list(stating.get((document, clause.id), {}).values())
        rows.setdefault(document, []).append(
            ClauseRow(clause, clause_anchor(document, clause.id), rules, row.cases)
        )
    return rows


def _cited(book: Book, rule: Rule) -> Iterator[Citation]:
    yield from rule.citations
    for invariant in rule.spec.invariants:
        yield from book.citations.of(invariant.clause)
