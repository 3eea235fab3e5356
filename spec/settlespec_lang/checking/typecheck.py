"""Checks the types and units of a resolved function, statement by statement."""

from __future__ import annotations

from ..faults import Faults, fault
from ..formula import tree
from . import types
from .declarations import Declarations
from .expressions import Scope, TypeChecker
from .function import Bind, Function, Return, formulas
from .model_expressions import ModelChecker

_WRITTEN_CONSTANT = (tree.Literal, tree.Negate, tree.Arithmetic, tree.Items)


def check_function(function: Function, declarations: Declarations, faults: Faults) -> None:
    checker = ModelChecker(declarations, function.result)
    scope: Scope = dict(function.inputs)
    for statement in function.statements:
        with faults.gathering():
            if isinstance(statement, Bind):
                scope = _bind(checker, statement, scope, faults)
            elif isinstance(statement, Return):
                taken = scope
                if condition := statement.condition:
                    checker.expect(condition, scope, types.BOOLEAN, "a decision's `when`")
                    taken, scope = (checker.narrowed(condition, holds, scope) for holds in (True, False))
                for bind in statement.binds:
                    taken = _bind(checker, bind, taken, faults)
                _value(checker, function.name, statement.value, function.result, taken)
            else:
                for formula in formulas(statement):
                    checker.check(formula, scope)
    function.types, function.constants = checker.found, checker.constants


def _bind(checker: TypeChecker, bind: Bind, scope: Scope, faults: Faults) -> Scope:
    kind = None
    with faults.gathering():
        symbol = checker.declarations.symbols.get(bind.name)
        kind = _value(checker, bind.name, bind.value, symbol.type if symbol else None, scope)
    return {**scope, bind.name: kind}


def _value(
    checker: TypeChecker, name: str, formula: tree.Node, declared: types.Type | None, scope: Scope
) -> types.Type:
    kind = checker.check(formula, scope)
    if declared is None:
        return kind
    # A written constant is in the unit of the symbol that it defines.
    written = all(isinstance(node, _WRITTEN_CONSTANT) for node in tree.walk(formula))
    if not types.fits(types.in_any_unit(kind) if written else kind, declared):
        raise fault(formula.place, f"{name} is declared as {declared}, but this gives {kind}")
    return declared
