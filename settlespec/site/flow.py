"""What each rule uses, and from that how a methodology's topics and calculations feed each other."""

from __future__ import annotations

import re
from collections import Counter, defaultdict

from settlespec_conformance.reach import rules_reached
from settlespec_lang.checking.book import Book, Rule
from settlespec_lang.checking.function import formulas
from settlespec_lang.checking.model_statements import parse_test
from settlespec_lang.checking.statements import parse_named, parse_rule
from settlespec_lang.faults import Faults
from settlespec_lang.formula import tree
from settlespec_lang.source.overlay import ADDED_RULES_TOPIC

from .addresses import page_of

_TITLES = {ADDED_RULES_TOPIC: "Added rules", "symbols": "Definitions"}


class Flow:
    """`uses`, `used_by` and a calculation's `applied` rules are by rule id. `pages` come sources first."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._definers = book.by_symbol
        computing = {name: self._computed_from(rule) for name, rule in book.rules.items()}
        self.uses = {
            name: list(dict.fromkeys([*computing[name], *self._tested_with(rule)]))
            for name, rule in book.rules.items()
        }
        self.used_by: dict[str, list[Rule]] = {name: [] for name in book.rules}
        weights: Counter[tuple[str, str]] = Counter()
        pages = defaultdict(list)
        for name, rule in book.rules.items():
            pages[page_of(rule)].append(rule)
            for source in (self._definers[each] for each in self.uses[name] if each in self._definers):
                if source is not rule:
                    self.used_by[source.spec.id].append(rule)
                if source.spec.defines in computing[name]:
                    weights[page_of(source), page_of(rule)] += 1
        self.calculations = [rule for rule in book.rules.values() if rule.spec.kind == "calculation"]
        self.applied = {
            rule.spec.id: {each.spec.id for each in rules_reached(book, rule.spec.id)[1:]}
            for rule in self.calculations
        }
        links = [(page_of(a), page_of(b)) for b in self.calculations for a in self.builds_on(b)]
        self.feeds = _main_flows(list(pages), [*links, *(edge for edge, _ in weights.most_common())])
        self.pages = {page: pages[page] for page in _sources_first(self.feeds)}

    def builds_on(self, calculation: Rule) -> list[Rule]:
        """The smaller calculations of which it computes a result, and others of which it takes one."""
        taken = calculation.function.inputs.keys()
        return [
            other
            for other in self.calculations
            if self._extends(calculation, other)
            or (other is not calculation and taken & other.outputs and not self._extends(other, calculation))
        ]

    def _extends(self, larger: Rule, smaller: Rule) -> bool:
        more, fewer = self.applied[larger.spec.id], self.applied[smaller.spec.id]
        results = {self._definers[name].spec.id for name in smaller.outputs if name in self._definers}
        return len(more) > len(fewer) and bool(results & fewer & more)

    def title(self, page: str) -> str:
        """A topic is named after its file, with each word in the case that the rules' titles give it."""
        first = self.pages[page][0]
        if first.spec.kind == "calculation":
            return first.spec.title
        if first.topic in _TITLES:
            return _TITLES[first.topic]
        prose = " ".join(f"{rule.spec.title} {rule.spec.summary}" for rule in self.book.rules.values())
        return _as_spelt(first.topic, prose)

    def _computed_from(self, rule: Rule) -> list[str]:
        """Parsed afresh, because the checked formulas also hold the inputs that calls pass on."""
        parsed = parse_rule(rule.spec, self.book.source.rules.values())
        nodes = [*(n for each in parsed.statements for n in formulas(each)), *parsed.where.values()]
        by_hand = [*rule.function.inputs, *rule.spec.procedure.calls] if rule.spec.procedure else []
        return [*by_hand, *self._symbols(nodes, {*parsed.where, rule.function.name})]

    def _tested_with(self, rule: Rule) -> list[str]:
        if not (judging := rule.spec.judging):
            return []
        named = parse_named(judging, "where", Faults())
        tests = [parse_test(test).findings for test in judging.tests]
        return self._symbols([*tests, *named.values()], set(named))

    def _symbols(self, nodes: list[tree.Node], local: set[str]) -> list[str]:
        names = [use.name for node in nodes for use in tree.free_names(node) if use.name not in local]
        calls = [each.function for node in nodes for each in tree.walk(node) if isinstance(each, tree.Call)]
        return [name for name in (*names, *calls) if name in self.book.declarations.symbols]


def _sources_first(feeds: dict[str, list[str]]) -> list[str]:
    """Depth first, so that the pages that lead to one result stay together."""
    order: list[str] = []

    def visit(page: str) -> None:
        if page not in order:
            for source in (each for each in feeds if page in feeds[each]):
                visit(source)
            order.append(page)

    for page in feeds:
        if not feeds[page]:
            visit(page)
    return order


def _main_flows(nodes: list[str], edges: list[tuple[str, str]]) -> dict[str, list[str]]:
    """Leaves out an edge that would close a circle with earlier ones, and one that a longer path implies."""
    feeds: dict[str, list[str]] = {node: [] for node in nodes}
    reach = {node: {node} for node in nodes}
    for source, target in dict.fromkeys(edges):
        if source not in reach[target]:
            feeds[source].append(target)
            for reached in reach.values():
                if source in reached:
                    reached |= reach[target]
    return {
        node: [t for t in targets if not any(t in reach[other] for other in targets if other != t)]
        for node, targets in feeds.items()
    }


def _as_spelt(file_name: str, prose: str) -> str:
    """A file's name as a title, with the capitals and hyphens that the rules' own text gives its words."""
    written = set(re.findall(r"\w\w+", prose))
    words = [w.upper() if w.upper() in written and w not in written else w for w in file_name.split("_")]
    text = "-".join(words)
    if text.lower() not in prose.lower() or " ".join(words).lower() in prose.lower():
        text = " ".join(words).strip() or file_name
    return text[0].upper() + text[1:]
