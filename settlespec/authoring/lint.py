"""Finds every fault in a folder of rules: in the rules, their cases, their overlays and their registers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from settlespec_conformance.case import Case, read_case
from settlespec_conformance.compiled import REFERENCE_FOLDER
from settlespec_conformance.engine import Engine
from settlespec_lang.checking.book import Book
from settlespec_lang.codegen.procedures import check_procedures
from settlespec_lang.coverage import ClauseCoverage, clause_coverage
from settlespec_lang.faults import Fault, Faults, Place, fault, nearest
from settlespec_lang.library import Library
from settlespec_lang.source.methodology import READINGS_FOLDER
from settlespec_lang.source.overlay import Overlay, apply_overlays
from settlespec_lang.source.register import Erratum, Reading
from settlespec_lang.source.yaml_text import display_path
from settlespec_reference.runtime.errors import InputError


def lint(library: Library, amendments: Sequence[Overlay] = ()) -> list[Fault]:
    """`amendments` are checked together, beside each of the library's own on its own."""
    faults, base = Faults(), Engine(library)
    for methodology in library.folders:
        with faults.gathering():
            check_procedures(base.compiled(methodology).book, REFERENCE_FOLDER)
            _check_values(base, methodology, faults)
            for engine in _overlaid(base, methodology, amendments, faults):
                with faults.gathering():
                    _check_values(engine, methodology, faults)
    if not faults.found:
        _check_registers(library, faults)
    return sorted(set(faults.found))


def coverage(library: Library) -> list[ClauseCoverage]:
    """Of the rules and of the library's amendments, since a document may be a proposal."""
    books: list[Book] = [library.book(name) for name in library.folders]
    for name in library.amendments:
        amendment = library.amendment(name)
        books.append(library.book(amendment.methodology, [amendment]))
    return clause_coverage(library.registers.values(), books)


def _overlaid(base: Engine, methodology: str, given: Sequence[Overlay], faults: Faults) -> Iterator[Engine]:
    engines, amendments = [base.variant(given, {})], []
    for name in base.library.amendments:
        with faults.gathering():
            amendments.append(base.library.amendment(name))
            engines.append(base.variant(amendments[-1:], {}))
    for reading in base.library.readings(methodology):
        for choice in reading.alternatives:
            with faults.gathering():
                engines.append(alone := base.variant([], {reading.id: choice}))
                for needed in (each.only_with for each in alone.idle):
                    hosts = [each for each in amendments if needed in each.rule_ids]
                    tried = [each for each in hosts if _has_cases_under(each, f"{reading.id}={choice}", base)]
                    engines += [base.variant([host], {reading.id: choice}) for host in tried or hosts[:1]]
    return (engine for engine in engines if engine.overlays_on(methodology))


def _has_cases_under(amendment: Overlay, choice: str, base: Engine) -> bool:
    cases = apply_overlays(base.library.methodology(amendment.methodology), [amendment]).cases
    return any(choice in case.spec.under for case in cases.values())


def _check_values(engine: Engine, methodology: str, faults: Faults) -> None:
    """The defaults, and the cases that were written for exactly these overlays."""
    compiled = engine.compiled(methodology)
    for name, field in compiled.symbols.items():
        try:
            if not field.required:
                field.shape.read(field.default)
        except InputError as error:
            faults.add(compiled.book.source.symbols[name].at("default"), f"the default is invalid: {error}")
    overlays = {overlay.id for overlay in engine.overlays_on(methodology)}
    for case in compiled.book.source.cases.values():
        if {*case.spec.under, *filter(None, [case.overlay])} == overlays:
            with faults.gathering():
                _check_rejection(read_case(case, compiled), engine, case.spec.at("rejects"))


def _check_rejection(case: Case, engine: Engine, place: Place) -> None:
    """An invalid input must be refused for the field that its case names."""
    if case.rejects is None:
        return
    try:
        engine.run(case.calculation, case.inputs)
    except InputError as error:
        if not error.field.startswith(case.rejects):
            raise fault(place, f"the input is rejected for another reason: {error}") from None
    else:
        raise fault(place, "the rules accept this input")


def _check_registers(library: Library, faults: Faults) -> None:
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
