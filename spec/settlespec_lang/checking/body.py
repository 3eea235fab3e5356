"""Orders the statements of one rule, and finds a value for each name that they use."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..faults import Faults, RuleError, fault, nearest
from ..formula import tree
from .builtins import BUILTINS
from .function import Bind, Function, Return, Statement, formulas
from .solving import is_builtin

if TYPE_CHECKING:
    from .resolve import Resolver


class Body:
    """Fills a function, binding each name just before the first statement that needs it.

    A closed function has stated inputs and computes any other symbol by its rule; an open one takes
    every such symbol as an input.
    """

    def __init__(
        self, resolver: Resolver, function: Function, where: dict[str, tree.Node], closed: bool
    ) -> None:
        self.resolver = resolver
        self.symbols = resolver.declarations.symbols
        self.function = function
        self.where = where
        self.closed = closed
        self.bound = set(function.inputs)
        self.ever_bound: set[str] = set()
        self.needing: list[str] = []

    def add(self, statements: Iterable[Statement]) -> None:
        for statement in statements:
            if isinstance(statement, Return) and statement.condition:
                self.prepare(statement.condition)
                self.prepare_branch(statement)
            else:
                for formula in formulas(statement):
                    self.prepare(formula)
            self.function.statements.append(statement)

    def prepare_branch(self, row: Return) -> None:
        """What only a row's outcome needs is computed inside that row."""
        statements = self.function.statements
        before = len(statements)
        self.prepare(row.value)
        row.binds.extend(each for each in statements[before:] if isinstance(each, Bind))
        del statements[before:]
        self.bound -= {each.name for each in row.binds}

    def prepare(self, formula: tree.Node) -> None:
        for node in tree.walk(formula):
            if isinstance(node, tree.Call) and not is_builtin(node.function):
                self.complete(node)
        unresolved = Faults()
        for use in tree.free_names(formula):
            if use.name not in self.bound:
                try:
                    self.provide(use)
                except RuleError as error:
                    if not error.faults:
                        raise
                    unresolved.found += error.faults
        unresolved.raise_any()

    def complete(self, call: tree.Call) -> None:
        """Gives a call each input that it leaves out, by that input's own name."""
        declarations, definers = self.resolver.declarations, self.resolver.definers
        if declarations.is_record(call.function):
            accepted = list(declarations.field_types(call.function))
            record = declarations.records.get(call.function)
            implied = [name for name in accepted if record is None or record.fields[name].required]
            for name, field in record.fields.items() if record else ():
                # A reader would expect the symbol's value here, and would get its default.
                inherits = field.spec.like == name and self.symbols[name].spec.default is not None
                if inherits and name not in call.keywords:
                    raise fault(call.place, f"give the {name} of {call.function}, or it takes its default")
        elif call.function in definers:
            implied = accepted = list(self.resolver.function(definers[call.function], call.place).inputs)
            self.use(call.function)
        else:
            hint = nearest(call.function, [*definers, *declarations.records, *BUILTINS])
            raise fault(call.place, f"unknown function {call.function!r}{hint}")
        if call.arguments:
            raise fault(call.place, f"name each input of {call.function}: {', '.join(accepted)}")
        for name in call.keywords:
            if name not in accepted:
                raise fault(call.place, f"{call.function} has no input {name!r}{nearest(name, accepted)}")
        given = {name: tree.Name(call.place, name) for name in implied} | call.keywords
        call.keywords = {name: given[name] for name in accepted if name in given}

    def provide(self, use: tree.Name) -> None:
        name = use.name
        if name in self.needing:
            raise fault(use.place, f"{name} is needed to compute itself: {' → '.join([*self.needing, name])}")
        if name in self.where:
            self.bind(name, self.where[name])
        elif name not in self.symbols:
            raise fault(
                use.place,
                f"unknown symbol {name!r}{nearest(name, [*self.bound, *self.where, *self.symbols])}",
            )
        elif self.resolver.is_constant(name):
            self.use(name)
        elif not self.closed:
            self.function.inputs[name] = self.symbols[name].type
            self.bound.add(name)
        elif name in self.resolver.definers:
            self.bind(name, tree.Call(use.place, name, [], {}))
        else:
            through = f" (for {' → '.join(self.needing)})" if self.needing else ""
            inputs = ", ".join(self.function.inputs) or "none"
            raise fault(
                use.place, f"{name} is needed{through}, but no rule defines it and the inputs are: {inputs}"
            )

    def bind(self, name: str, value: tree.Node) -> None:
        self.needing.append(name)
        try:
            self.prepare(value)
        finally:
            self.needing.pop()
            self.bound.add(name)
            self.ever_bound.add(name)
        self.function.statements.append(Bind(name, value))

    def use(self, symbol: str) -> None:
        if symbol not in self.function.uses:
            self.function.uses.append(symbol)
