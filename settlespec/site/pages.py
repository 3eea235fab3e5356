"""Writes the pages of each methodology and each amendment."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeAlias

from markupsafe import escape

from settlespec_conformance.engine import Engine
from settlespec_conformance.reports.summary import ORIGINS
from settlespec_lang.checking.book import Book, Rule
from settlespec_lang.checking.model_declarations import members
from settlespec_lang.source.register import Register

from ..authoring.schemas import calculation_schemas
from . import symbols
from .addresses import AMENDMENTS, ROOT, Addresses, page_of, page_path
from .cases import ShownCase, cases_of
from .clauses import STANDINGS, ClauseRow, clause_rows
from .diagram import diagram
from .examples import example
from .flow import Flow
from .overlays import Amendment, alternatives_of, amendments_of
from .pictures import pictures_of
from .statements import as_member, record_requirements, statement
from .templating import one_spaced, render

Navigation: TypeAlias = list[Any]


def entry(title: str, target: str | Navigation) -> dict[str, Any]:
    """The theme writes a title into the page as it stands."""
    return {str(escape(one_spaced(title))): target}


@dataclass(slots=True)
class Pages:
    """`files` are by path. `sections` holds each methodology's navigation."""

    files: dict[str, str] = field(default_factory=dict)
    sections: dict[str, Navigation] = field(default_factory=dict)
    amendments: Navigation = field(default_factory=list)
    contents: str = ""
    warnings: list[str] = field(default_factory=list)


def generated_pages(engine: Engine, methodologies: Sequence[str]) -> Pages:
    library, pages = engine.library, Pages()
    books = [
        engine.compiled(name).book if name in methodologies else library.book(name)
        for name in library.folders
    ]
    published = {
        book.id: Addresses(book, library, methodologies) for book in books if book.id in methodologies
    }
    amendments = [each for addresses in published.values() for each in amendments_of(engine, addresses)]
    clauses = clause_rows(library.registers.values(), books, published, amendments)
    for name, addresses in published.items():
        own = [each for each in amendments if each.overlay.methodology == name]
        _Methodology(engine, addresses, own, clauses, pages).write()
    for each in amendments:
        path = page_path(AMENDMENTS, each.page)
        values = _shared_values(engine, each.redline.addresses)
        pages.files[path] = _titled(each.overlay.title, render("amendment.md", amendment=each, **values))
        pages.amendments.append(entry(each.overlay.title, path))
        pages.warnings += _contradictions(each.cases)
    pages.contents = render(
        "contents.md",
        engine=engine,
        books=[(each.book, _registers(engine, each.book)) for each in published.values()],
        amendments=amendments,
    )
    return pages


def _titled(title: str, page: str) -> str:
    """Left to itself, the theme would unescape the heading into the page's `<title>`."""
    return f"---\ntitle: {json.dumps(str(escape(one_spaced(title))), ensure_ascii=False)}\n---\n\n{page}"


def _shared_values(engine: Engine, addresses: Addresses) -> dict[str, Any]:
    return {"engine": engine, "book": addresses.book, "to": addresses, "symbols": symbols, "ROOT": ROOT}


def _registers(engine: Engine, book: Book) -> list[Register]:
    """The methodology's own document comes first."""
    own = [each for each in engine.library.registers.values() if each.methodology == book.id]
    return sorted(own, key=lambda each: each.id != book.source.header.document)


def _contradictions(cases: dict[str, list[ShownCase]]) -> list[str]:
    shown = (each for group in cases.values() for each in group)
    return [f"the rules do not give the answer of {each.case.id}" for each in shown if each.contradicted]


class _Methodology:
    def __init__(
        self,
        engine: Engine,
        addresses: Addresses,
        amendments: list[Amendment],
        clauses: dict[str, list[ClauseRow]],
        pages: Pages,
    ) -> None:
        self.engine = engine
        self.addresses = addresses
        self.book = book = addresses.book
        self.pages = pages
        self.flow = Flow(book)
        self.cases = cases_of(engine, book.id)
        self.values = _shared_values(engine, addresses) | {
            "flow": self.flow,
            "cases": self.cases,
            "amendments": amendments,
            "alternatives": alternatives_of(engine, addresses, amendments),
            "registers": _registers(engine, book),
            "clauses": clauses,
            "STANDINGS": STANDINGS,
            "ORIGINS": ORIGINS,
            "statement": partial(statement, addresses=addresses),
            "as_member": partial(as_member, addresses=addresses),
            "tested_within": self.tested_within,
            "members": lambda rule: [
                book.rules[m.id] for m in members(rule.spec, book.source.rules.values())
            ],
        }

    def write(self) -> None:
        flow, book = self.flow, self.book
        self.pages.warnings += _contradictions(self.cases)
        overview = self.page(
            "Overview",
            "index",
            "overview",
            diagram=diagram(flow, self.addresses),
            origins=Counter(each.case.origin for group in self.cases.values() for each in group),
            pictures=pictures_of(self.engine, book.id, self.pages.warnings),
        )
        for name, schema in calculation_schemas(book).items():
            self.attach(f"{name}.schema.json", json.dumps(schema, indent=2))
        groups: dict[str, Navigation] = {"Calculations": [], "Rules": []}
        for page, rules in flow.pages.items():
            if rules[0].spec.kind == "calculation":
                groups["Calculations"].append(self.calculation(rules[0]))
            else:
                groups["Rules"].append(self.page(flow.title(page), page, "topic", rules=rules))
        checks = {name: record_requirements(name, self.addresses) for name in book.record_checks}
        self.pages.sections[book.id] = [
            overview,
            *(entry(title, entries) for title, entries in groups.items() if entries),
            self.page("Symbols", "symbols", "symbols", checks=checks),
            self.page("Clause coverage", "clauses", "clauses"),
            self.page("Readings and errata", "readings", "readings"),
        ]

    def calculation(self, rule: Rule) -> dict[str, Any]:
        if shown := example(self.engine, self.cases.get(rule.spec.id, [])):
            self.attach(f"{rule.spec.id}.inputs.json", shown.inputs)
            self.attach(f"{rule.spec.id}.outputs.json", shown.outputs)
        return self.page(rule.spec.title, page_of(rule), "calculation", rule=rule, example=shown)

    def tested_within(self, rule: Rule) -> list[ShownCase]:
        """The cases of whole calculations that apply the rule and test one of its clauses."""
        clauses = set(map(str, rule.citations))
        return [
            each
            for calculation, applied in self.flow.applied.items()
            if rule.spec.id in applied
            for each in self.cases.get(calculation, [])
            if not each.case.expects_rejection and clauses & set(map(str, each.case.citations))
        ]

    def page(self, title: str, name: str, template: str, **values: Any) -> dict[str, Any]:
        """Gives its entry in the navigation."""
        path, text = (
            page_path(self.book.id, name),
            render(f"{template}.md", title=title, **self.values, **values),
        )
        self.pages.files[path] = _titled(f"{title} ({self.book.id})", text)
        return entry(title, path)

    def attach(self, name: str, text: str) -> None:
        self.pages.files[page_path(self.book.id, name, suffix="")] = text + "\n"
