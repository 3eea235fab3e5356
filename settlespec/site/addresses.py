"""Where each rule, symbol, clause and reading stands. Every generated page is two folders deep."""

from __future__ import annotations

import re
import zlib
from collections.abc import Collection
from dataclasses import dataclass

from settlespec_lang.checking.book import Book, Rule
from settlespec_lang.checking.citations import Citation
from settlespec_lang.checking.declarations import Declaration
from settlespec_lang.checking.solving import SOLVING
from settlespec_lang.library import Library
from settlespec_lang.maths.layout import Link

from .templating import one_spaced

ROOT = "../../"
AMENDMENTS = "amendments"
_LONGEST_SLUG = 60


def slug(text: str) -> str:
    """Safe in a path or an anchor, and different for different texts."""
    plain = re.sub(r"[^A-Za-z0-9.-]+", "-", text)[:_LONGEST_SLUG]
    return text if plain == text else f"{plain}_{zlib.crc32(ascii(text).encode()):08x}"


def page_path(folder: str, page: str, suffix: str = ".md") -> str:
    return f"rules/{folder}/{page}{suffix}"


def page_href(folder: str, page: str) -> str:
    return f"../{folder}/{page}.html"


def short_id(rule_id: str) -> str:
    return rule_id.partition(".")[2]


def page_of(rule: Rule) -> str:
    if rule.spec.kind == "calculation":
        return f"calculation-{short_id(rule.spec.id)}"
    return f"topic-{rule.topic}"


def clause_anchor(document: str, clause: str) -> str:
    return f"clause-{document}-{slug(clause)}"


def described(declaration: Declaration) -> str:
    spec = declaration.spec
    return one_spaced(spec.meaning) + (f" ({spec.unit})" if spec.unit else "")


class Addresses:
    """Of one methodology. A clause or reading of one that is not `published` has no address."""

    prefix = ""

    def __init__(self, book: Book, library: Library, published: Collection[str]) -> None:
        self.book = book
        self.library = library
        self.published = published
        self.definers = book.by_symbol

    def page(self, page: str) -> str:
        return page_href(self.book.id, page)

    def rule(self, rule_id: str) -> str:
        return f"{self.page(page_of(self.book.rules[rule_id]))}#{self.anchor(rule_id)}"

    def anchor(self, rule_id: str, *within: str) -> str:
        return self.prefix + "--".join([short_id(rule_id), *within])

    def declared(self, name: str) -> str:
        """The entry of a symbol, a record or a `Record.field`."""
        return f"{self.page('symbols')}#symbol-{name}"

    def symbol(self, name: str) -> Link | None:
        """A symbol leads to the rule that defines it, if there is one."""
        declarations = self.book.declarations
        if name in declarations.records:
            return Link(self.declared(name), one_spaced(declarations.records[name].spec.meaning))
        if name not in declarations.symbols:
            return None
        href = self.rule(self.definers[name].spec.id) if name in self.definers else self.declared(name)
        return Link(href, described(declarations.symbols[name]))

    def field(self, record: str, name: str) -> Link | None:
        declared = self.book.declarations.records.get(record)
        if declared is None:
            return None
        return Link(self.declared(f"{record}.{name}"), described(declared.fields[name]))

    def function(self, name: str) -> Link | None:
        if name in ("min", "max"):
            return None
        return Link(ROOT + ("models.html#functions" if name in SOLVING else "rule-language.html#formulas"))

    def clause(self, citation: Citation) -> str | None:
        document = citation.document
        if document.methodology not in self.published:
            return None
        return (
            f"{page_href(document.methodology, 'clauses')}#{clause_anchor(document.id, citation.clause.id)}"
        )

    def reading(self, name: str) -> Link | None:
        for methodology in self.published:
            for reading in self.library.readings(methodology):
                if reading.id == name:
                    return Link(f"{page_href(methodology, 'readings')}#{name}", reading.problem)
        return None


class RedlineAddresses(Addresses):
    """What an overlay changes stands in its redline. All else is where it was."""

    def __init__(
        self, book: Book, under: Addresses, href: str, prefix: str, changed: Collection[str]
    ) -> None:
        super().__init__(book, under.library, under.published)
        self.under = under
        self.href = href
        self.prefix = prefix
        self.changed = changed

    def rule(self, rule_id: str) -> str:
        return f"{self.href}#{self.anchor(rule_id)}" if rule_id in self.changed else self.under.rule(rule_id)

    def declared(self, name: str) -> str:
        return (
            f"{self.href}#{self.prefix}symbol-{name}" if name in self.changed else self.under.declared(name)
        )


@dataclass(frozen=True, slots=True)
class WithinRule:
    """The names that a rule gives to parts of its formula lead to their own lines."""

    addresses: Addresses
    rule: Rule

    def symbol(self, name: str) -> Link | None:
        link, spec = self.addresses.symbol(name), self.rule.spec
        if name in spec.where:
            return Link(f"#{self.addresses.anchor(spec.id, 'where', name)}", link.title if link else "")
        if spec.judging and name in spec.judging.where and not link:
            return Link(f"#{self.addresses.anchor(spec.id, 'judging', name)}")
        return link

    def field(self, record: str, name: str) -> Link | None:
        return self.addresses.field(record, name)

    def function(self, name: str) -> Link | None:
        return self.addresses.function(name)
