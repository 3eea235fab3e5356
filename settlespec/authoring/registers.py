"""Holds the registers against the rules: which clauses are stated, and where the two disagree."""

from __future__ import annotations

from settlespec_lang.checking.book import Book
from settlespec_lang.coverage import ClauseCoverage, clause_coverage
from settlespec_lang.faults import Faults, Place, nearest
from settlespec_lang.library import Library
from settlespec_lang.source.methodology import READINGS_FOLDER
from settlespec_lang.source.register import Erratum, Reading
from settlespec_lang.source.yaml_text import display_path


def coverage(library: Library) -> list[ClauseCoverage]:
    """Of the rules and of the library's amendments, since a document may be a proposal."""
    books: list[Book] = [library.book(name) for name in library.folders]
    for name in library.amendments:
        amendment = library.amendment(name)
        books.append(library.book(amendment.methodology, [amendment]))
    return clause_coverage(library.registers.values(), books)


def check_registers(library: Library, faults: Faults) -> None:
    for register in library.registers.values():
        known = [clause.id for clause in register.clauses]
        for index, clause in enumerate(register.clauses):
            if clause.id in known[:index]:
                faults.add(clause.place, f"clause {clause.id} is listed twice")
        notes: list[Reading | Erratum] = [*register.readings, *register.errata]
        for note in notes:
            for cited in (each for each in note.clause if each not in known):
                faults.add(note.at("clause"), f"unknown clause {cited!r}{nearest(cited, known)}")
    for name, folder in library.folders.items():
        choices = {f"{each.id}.{choice}" for each in library.readings(name) for choice in each.alternatives}
        for path in (folder / READINGS_FOLDER).glob("*.yaml"):
            if path.stem not in choices:
                faults.add(Place(display_path(path), 1), "no register lists this alternative")
    rows = coverage(library)
    elsewhere = (
        set()
        if all(row.stated or row.citation.clause.status != "rule" for row in rows)
        else _cited_elsewhere(library)
    )
    for row in rows:
        clause = row.citation.clause
        if (
            clause.status == "rule"
            and not row.stated
            and (row.citation.document.id, clause.id) not in elsewhere
        ):
            faults.add(
                clause.place, f"no rule cites clause {clause.id}; give it one, or a status and a reason"
            )
        if clause.status not in ("rule", "pending") and row.stated:
            faults.add(clause.place, f"clause {clause.id} is marked {clause.status}, but a rule cites it")


def _cited_elsewhere(library: Library) -> set[tuple[str, str]]:
    """A partial copy of the rules need not state what only the bundled files that it left out do."""
    bundled = Library()
    concerned = {register.id for register in library.registers.values()}
    left_out = [
        bundled.methodology(name).rules.values() for name in bundled.folders if name not in library.folders
    ]
    cited = [clause for rules in left_out for rule in rules for clause in rule.clause]
    for name in bundled.amendments.keys() - library.amendments.keys():
        amendment = bundled.amendment(name)
        if amendment.methodology in library.folders:
            rules = bundled.book(amendment.methodology, [amendment]).rules
            cited += [
                f"{c.document.id}:{c.clause.id}" for n in amendment.rule_ids for c in rules[n].citations
            ]
    return {
        (document, clause)
        for document, _, clause in (each.partition(":") for each in cited)
        if document in concerned
    }
