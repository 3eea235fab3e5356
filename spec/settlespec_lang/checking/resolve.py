"""Resolves names: works out each rule's inputs, and what it must compute on the way."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..faults import Faults, Place, RuleError, fault, nearest
from ..formula import tree
from ..source.rule_file import RecordSpec, RuleSpec
from .builtins import BUILTINS
from .declarations import Declarations
from .function import Bind, Function, Return, ReturnOutputs, Statement, formulas
from .model_statements import parse_test
from .solving import is_builtin
from .statements import ParsedRule, parse_invariant, parse_named, parse_requirement, parse_rule
from .types import FINDING, ListOf, Type

INVARIANTS_SUFFIX = "__invariants"
JUDGE_SUFFIX, STORED_SUFFIX = "__judge", "__stored"


class Resolver:
    """Turns rules into functions, each after those that it calls. `definers` is keyed by symbol."""

    def __init__(self, declarations: Declarations, definers: dict[str, RuleSpec], faults: Faults) -> None:
        self.declarations = declarations
        self.definers = definers
        self.faults = faults
        self._parsed: dict[str, ParsedRule | None] = {}
        self._functions: dict[str, Function | None] = {}
        self._constants: dict[str, bool] = {}
        self._calling: list[str] = []

    def function(self, rule: RuleSpec, called_at: Place | None = None) -> Function:
        if rule.id in self._calling:
            circle = " → ".join([*self._calling[self._calling.index(rule.id) :], rule.id])
            raise fault(called_at or rule.place, f"rules call each other in a circle: {circle}")
        if rule.id not in self._functions:
            self._calling.append(rule.id)
            self._functions[rule.id] = None
            with self.faults.gathering():
                self._functions[rule.id] = self._resolve(rule)
            self._calling.pop()
        if function := self._functions[rule.id]:
            return function
        raise RuleError

    def invariants(self, rule: RuleSpec) -> Function:
        """Takes the rule's inputs and its results."""
        results = [rule.defines] if rule.defines else [*(rule.outputs or ()), *rule.details]
        inputs = self._typed([*self.function(rule).inputs, *results], rule.place)
        function = Function(rule.function_name + INVARIANTS_SUFFIX, inputs)
        _Body(self, function, {}, closed=True).add(map(parse_invariant, rule.invariants))
        return function

    def judge(self, rule: RuleSpec, rules: Mapping[str, RuleSpec]) -> Function:
        """Takes the calculation's inputs and an answer's outputs, and computes all else from those."""
        judging = rule.judging
        assert judging
        outputs = rule.outputs or []
        for key in ("determined", "stored", "ignores"):
            for name in getattr(judging, key):
                if name not in outputs:
                    raise fault(judging.at(key), f"{name!r} is not an output{nearest(name, outputs)}")
        if not judging.determined and not judging.stored:
            raise fault(
                judging.place, "a case must hold something, so name an output as `determined` or `stored`"
            )
        given = [name for name in outputs if name not in judging.ignores]
        inputs = self._typed([*self.function(rule).inputs, *given], rule.place)
        function = Function(rule.function_name + JUDGE_SUFFIX, inputs, ListOf(FINDING))
        where, tests = parse_named(judging, "where", self.faults), list(judging.tests)
        judged = {name: each.judging for name, each in rules.items() if each.judging}
        for name in judging.also:
            if name not in judged:
                raise fault(judging.at("also"), f"{name!r} has no `judging`{nearest(name, judged)}")
            if clashes := where.keys() & judged[name].where.keys():
                raise fault(judging.at("also"), f"{name} has its own {', '.join(sorted(clashes))}")
            where |= parse_named(judged[name], "where", self.faults)
            tests += judged[name].tests
        body = _Body(self, function, where, closed=True)
        body.add([*map(parse_test, tests), Return(tree.Items(judging.place, []))])
        for name in judging.where.keys() - body.ever_bound:
            self.faults.add(judging.at("where", name), f"{name} is never used")
        nodes = [node for statement in function.statements for node in formulas(statement)]
        read = {use.name for node in nodes for use in tree.free_names(node)}
        for name in given:
            if name not in read and name not in judging.determined:
                self.faults.add(judging.place, f"no test reads {name}; test it, or list it under `ignores`")
        return function

    def stored(self, rule: RuleSpec) -> Function:
        """Computes what a case keeps to judge answers by, such as a proven bound."""
        assert rule.judging
        function = Function(rule.function_name + STORED_SUFFIX, dict(self.function(rule).inputs))
        named = parse_named(rule.judging, "stored", self.faults)
        results = ReturnOutputs([tree.Name(node.place, name) for name, node in named.items()])
        _Body(self, function, named, closed=True).add([results])
        return function

    def record_check(self, name: str, record: RecordSpec) -> Function:
        """Takes the record's fields. It runs while input is read, so it can use no rule."""
        function = Function(f"check_{name}", self.declarations.field_types(name))
        no_rules = Resolver(self.declarations, {}, self.faults)
        _Body(no_rules, function, {}, closed=True).add(map(parse_requirement, record.requires))
        return function

    def is_constant(self, symbol: str) -> bool:
        """Whether its rule needs nothing but other constants. A bare name then stands for its value."""
        if symbol not in self._constants:
            self._constants[symbol] = False
            rule = self.definers.get(symbol)
            if (
                rule
                and not rule.inputs
                and rule.kind in ("formula", "decision")
                and (parsed := self._parse(rule))
            ):
                nodes = [*parsed.where.values(), *(n for each in parsed.statements for n in formulas(each))]
                names = {use.name for node in nodes for use in tree.free_names(node)} - parsed.where.keys()
                calls = {
                    each.function
                    for node in nodes
                    for each in tree.walk(node)
                    if isinstance(each, tree.Call) and not self._builds_whole_record(each)
                }
                self._constants[symbol] = all(
                    map(self.is_constant, names | {c for c in calls if not is_builtin(c)})
                )
        return self._constants[symbol]

    def _builds_whole_record(self, call: tree.Call) -> bool:
        record = self.declarations.records.get(call.function)
        return record is not None and all(
            name in call.keywords for name, field in record.fields.items() if field.required
        )

    def _parse(self, rule: RuleSpec) -> ParsedRule | None:
        if rule.id not in self._parsed:
            self._parsed[rule.id] = None
            with self.faults.gathering():
                self._parsed[rule.id] = parse_rule(rule, self.definers.values())
        return self._parsed[rule.id]

    def _typed(self, names: Iterable[str], place: Place) -> dict[str, Type]:
        symbols = self.declarations.symbols
        for name in (names := list(names)):
            if name not in symbols:
                raise fault(place, f"unknown symbol {name!r}{nearest(name, symbols)}")
        return {name: symbols[name].type for name in names}

    def _resolve(self, rule: RuleSpec) -> Function:
        self.is_constant(rule.defines or "")  # Decided before calls in the tree gain their implied inputs.
        parsed = self._parse(rule)
        if parsed is None:
            raise RuleError
        self._typed([*(rule.outputs or ()), *rule.details], rule.at("outputs"))
        function = Function(rule.function_name, self._typed(rule.inputs or (), rule.at("inputs")))
        if rule.defines:
            function.result = self.declarations.symbols[rule.defines].type
        for name in parsed.where.keys() & function.inputs.keys():
            raise fault(rule.at("where", name), f"{name} is an input, so `where` cannot define it")
        body = _Body(self, function, parsed.where, closed=rule.inputs is not None)
        body.add(parsed.statements)
        for name in parsed.where.keys() - body.ever_bound:
            # An overlay's formula need not use what the rule that it replaces defined.
            if rule.at("where").file == rule.at(rule.body_key).file:
                self.faults.add(rule.at("where", name), f"{name} is never used")
        for name in function.uses:
            if self.definers[name].variable and not rule.model:
                self.faults.add(
                    rule.place, f"{name} is a variable, so take it as an input or read a solution"
                )
        if rule.procedure:
            for name in rule.procedure.calls:
                self._called_by_hand(name, rule.procedure.at("calls"))
                function.uses.append(name)
        return function

    def _called_by_hand(self, name: str, place: Place) -> None:
        if name not in self.definers:
            raise fault(place, f"no rule defines {name!r}{nearest(name, self.definers)}")
        callee = self.definers[name]
        self.function(callee, place)
        if callee.inputs is None and not self.is_constant(name):
            raise fault(callee.place, f"a procedure calls {callee.id}, so it must list its `inputs`")


class _Body:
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
