"""A rule's parts, typeset with links."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup

from settlespec_lang.checking.book import Rule
from settlespec_lang.maths import rules as typeset
from settlespec_lang.maths.layout import Box, Link, mathml
from settlespec_lang.source.model_file import AnswerTest
from settlespec_lang.source.rule_file import Invariant, Requirement

from .addresses import Addresses, WithinRule


@dataclass(frozen=True, slots=True)
class Statement:
    """`where` and `judging_where` are by name."""

    body: Markup | None
    where: dict[str, Markup]
    requires: list[tuple[Requirement, Markup]]
    invariants: list[tuple[Invariant, Markup]]
    tests: list[tuple[AnswerTest, Markup]]
    judging_where: dict[str, Markup]


def statement(rule: Rule, addresses: Addresses) -> Statement:
    spec, targets = rule.spec, WithinRule(addresses, rule)
    body = typeset.body(addresses.book, rule, targets)
    where = typeset.named_parts(rule.function, list(spec.where), targets)
    tests, judging_where = [], {}
    if spec.judging and rule.judge:
        # Those that it takes from other calculations come last, and stand on their own pages.
        tests = list(
            zip(spec.judging.tests, map(_maths, typeset.conditions(rule.judge, targets)), strict=False)
        )
        judging_where = typeset.named_parts(rule.judge, list(spec.judging.where), targets)
    return Statement(
        _maths(body) if body else None,
        {name: _maths(box) for name, box in where.items()},
        list(zip(spec.requires, map(_maths, typeset.conditions(rule.function, targets)), strict=True)),
        list(zip(spec.invariants, map(_maths, typeset.conditions(rule.invariants, targets)), strict=True)),
        tests,
        {name: _maths(box) for name, box in judging_where.items()},
    )


def as_member(rule: Rule, addresses: Addresses) -> Markup:
    """A variable or a constraint as its model lists it: every name leads to where the rule stands."""
    body = typeset.body(addresses.book, rule, _FromAfar(addresses, rule))
    assert body
    return _maths(body)


def record_requirements(record: str, addresses: Addresses) -> list[tuple[Requirement, Markup]]:
    book = addresses.book
    conditions = typeset.conditions(book.record_checks[record], _WithinRecord(addresses, record))
    return list(zip(book.source.records[record].requires, map(_maths, conditions), strict=True))


@dataclass(frozen=True, slots=True)
class _WithinRecord:
    addresses: Addresses
    record: str

    def symbol(self, name: str) -> Link | None:
        is_field = name in self.addresses.book.source.records[self.record].fields
        return self.field(self.record, name) if is_field else self.addresses.symbol(name)

    def field(self, record: str, name: str) -> Link | None:
        return self.addresses.field(record, name)

    def function(self, name: str) -> Link | None:
        return self.addresses.function(name)


class _FromAfar(WithinRule):
    def symbol(self, name: str) -> Link | None:
        if name in self.rule.spec.where:
            return Link(self.addresses.rule(self.rule.spec.id))
        return self.addresses.symbol(name)


def _maths(box: Box) -> Markup:
    return Markup(mathml(box))
