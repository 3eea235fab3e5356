"""The book: a methodology whose every name, type, unit and citation has been checked."""

from __future__ import annotations

from dataclasses import dataclass
from keyword import iskeyword

from ..faults import Faults, fault, nearest
from ..source.methodology import Methodology, WrittenCase
from ..source.register import Register
from ..source.rule_file import RuleSpec
from .citations import Citation, Citations
from .declarations import Declarations, declare
from .function import Function
from .model_declarations import with_model_declarations
from .resolve import Resolver
from .solving import is_builtin
from .typecheck import check_function


@dataclass(frozen=True, slots=True)
class Rule:
    spec: RuleSpec
    topic: str
    citations: list[Citation]
    function: Function
    invariants: Function | None
    judge: Function | None = None
    stored: Function | None = None

    @property
    def outputs(self) -> list[str]:
        return [self.spec.defines] if self.spec.defines else list(self.spec.outputs or ())


@dataclass(frozen=True, slots=True)
class Book:
    source: Methodology
    declarations: Declarations
    citations: Citations
    rules: dict[str, Rule]
    record_checks: dict[str, Function]

    @property
    def id(self) -> str:
        return self.source.header.id

    @property
    def by_function(self) -> dict[str, Rule]:
        """Each rule, by the name of its generated function."""
        return {rule.function.name: rule for rule in self.rules.values()}

    @property
    def by_symbol(self) -> dict[str, Rule]:
        """The rules that define a symbol, by that symbol."""
        return {rule.spec.defines: rule for rule in self.rules.values() if rule.spec.defines}

    def citations_of(self, case: WrittenCase) -> list[Citation]:
        """A case tests the clauses of its rule, unless it names its own."""
        return self.citations.of(case.spec.clause) or self.rules[case.calculation].citations


def check_methodology(methodology: Methodology, registers: dict[str, Register]) -> Book:
    """Raises RuleError with every fault found."""
    faults = Faults()
    citations = Citations(methodology, registers)
    citations.check(methodology, faults)
    for case in methodology.cases.values():
        if case.calculation not in methodology.rules:
            hint = nearest(case.calculation, methodology.rules)
            faults.add(case.spec.place, f"this case is for {case.calculation!r}, which does not exist{hint}")
    declarations = None
    with faults.gathering():
        methodology = with_model_declarations(methodology, faults)
        declarations = declare(methodology)
    if declarations is None:
        faults.raise_any()
    assert declarations is not None

    named = _named_rules(methodology, declarations, faults)
    resolver = Resolver(declarations, {rule.defines: rule for rule in named if rule.defines}, faults)
    functions, invariants, judges, stored, record_checks = {}, {}, {}, {}, {}
    for rule in named:
        with faults.gathering():
            functions[rule.id] = resolver.function(rule)
            if rule.invariants:
                invariants[rule.id] = resolver.invariants(rule)
            if rule.judging:
                judges[rule.id], stored[rule.id] = (
                    resolver.judge(rule, methodology.rules),
                    resolver.stored(rule),
                )
    for name, record in methodology.records.items():
        if record.requires:
            with faults.gathering():
                record_checks[name] = resolver.record_check(name, record)
    fields = [field for record in methodology.records.values() for field in record.fields.values()]
    for spec in (*methodology.symbols.values(), *fields):
        if spec.grid and not all(map(resolver.is_constant, filter(None, (spec.grid.time, spec.grid.level)))):
            faults.add(spec.at("grid"), "each step of a grid must name a constant")
    for group in (functions, invariants, judges, stored, record_checks):
        for function in group.values():
            check_function(function, declarations, faults)
    faults.raise_any()

    rules = {
        rule.id: Rule(
            rule,
            methodology.topics[rule.id],
            citations.of(rule.clause),
            functions[rule.id],
            invariants.get(rule.id),
            judges.get(rule.id),
            stored.get(rule.id),
        )
        for rule in named
    }
    return Book(methodology, declarations, citations, rules, record_checks)


def _named_rules(methodology: Methodology, declarations: Declarations, faults: Faults) -> list[RuleSpec]:
    """The rules whose id, symbol and file name are sound."""
    by_function: dict[str, RuleSpec] = {}
    for rule in methodology.rules.values():
        with faults.gathering():
            topic, name = methodology.topics[rule.id], rule.function_name
            if not (topic.isascii() and topic.isidentifier()) or (rule.procedure and iskeyword(topic)):
                raise fault(rule.place, f"{topic!r} cannot name a Python module, so rename this file")
            if rule.id.partition(".")[0] != methodology.header.id:
                raise fault(rule.at("id"), f"the id must begin with '{methodology.header.id}.'")
            if rule.defines and name not in declarations.symbols:
                raise fault(
                    rule.at("defines"), f"unknown symbol {name!r}{nearest(name, declarations.symbols)}"
                )
            if is_builtin(name):
                raise fault(rule.at("defines"), f"{name} is a built-in function, so no rule can define it")
            if name in by_function:
                raise fault(rule.at("defines"), f"{name} is already defined by {by_function[name].id}")
            by_function[name] = rule
    return list(by_function.values())
