"""Resolves names: works out each rule's inputs, and what it must compute on the way."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..faults import Faults, Place, RuleError, fault, nearest
from ..formula import tree
from ..source.rule_file import RecordSpec, RuleSpec
from .body import Body
from .declarations import Declarations
from .function import Function, Return, ReturnOutputs, formulas
from .model_statements import parse_test
from .solving import is_builtin
from .statements import ParsedRule, parse_invariant, parse_named, parse_requirement, parse_rule
from .types import FINDING, ListOf, Type

INVARIANTS_SUFFIX = "__invariants"  # The reference's trace.py, which cannot import this, states it too.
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
        Body(self, function, {}, closed=True).add(map(parse_invariant, rule.invariants))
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
        body = Body(self, function, where, closed=True)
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
        Body(self, function, named, closed=True).add([results])
        return function

    def record_check(self, name: str, record: RecordSpec) -> Function:
        """Takes the record's fields. It runs while input is read, so it can use no rule."""
        function = Function(f"check_{name}", self.declarations.field_types(name))
        no_rules = Resolver(self.declarations, {}, self.faults)
        Body(no_rules, function, {}, closed=True).add(map(parse_requirement, record.requires))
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
        body = Body(self, function, parsed.where, closed=rule.inputs is not None)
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
