"""Gives the nodes of optimisation rules their types, and keeps every constraint linear."""

from __future__ import annotations

from ..faults import fault
from ..formula import tree
from . import types
from .declarations import Declarations, innermost
from .expressions import Scope, TypeChecker
from .solving import SOLVING, solving_result
from .types import Decided, Number, Type


class ModelChecker(TypeChecker):
    """`result` is the declared type of the rule being checked."""

    def __init__(self, declarations: Declarations, result: Type | None) -> None:
        super().__init__(declarations)
        self.result = innermost(result) if result else None

    def _infer(self, node: tree.Node, scope: Scope) -> Type:
        match node, self.result:
            case tree.Variable(), Decided() as variable:
                for bound in filter(None, (node.lowest, node.highest)):
                    self.expect(bound, scope, types.Optional(Number(variable.unit)), "a variable's bound")
                self.check(node.label, scope)
                return variable
            case tree.Constraints(), _:
                return self._constraints(node, self._within(node.clauses, scope))
            case tree.Model(), types.Model() as model:
                self._members(node, scope)
                self.expect(node.objective, scope, Decided(model.unit, squares=True), "the objective")
                return model
            case tree.Finding(), _:
                for words in node.words:
                    self.check(words, scope)
                return types.FINDING
            case tree.Call(), _ if node.function in SOLVING:
                return self._solving(node, scope)
        return super()._infer(node, scope)

    def _constraints(self, node: tree.Constraints, scope: Scope) -> Type:
        left, right = self.check(node.left, scope), self.check(node.right, scope)
        self.check(node.label, scope)
        shared = types.common(left, right)
        if not isinstance(shared, Number | Decided):
            raise fault(node.left.place, f"cannot compare {left} and {right}")
        if types.has_squares(shared):
            raise fault(node.left.place, "a constraint must be linear; only an objective may hold squares")
        return types.Constraints(shared.unit)

    def _members(self, node: tree.Model, scope: Scope) -> None:
        for member in (*node.variables, *node.included, *node.own, *node.implied):
            self.check(member, scope)
        own = {each.name for each in node.variables}
        for name in scope.keys() - own:
            if name in self.declarations.variables:
                raise fault(node.place, f"this model uses the variable {name}, which is not `of` it")

    def _solving(self, node: tree.Call, scope: Scope) -> Type:
        given = [self.check(each, scope) for each in node.arguments]
        result = None if node.keywords else solving_result(node.function, given, self.declarations)
        if result is None:
            found = ", ".join(map(str, given)) or "nothing"
            raise fault(node.place, f"expected {SOLVING[node.function]}, but got {found}")
        return result
