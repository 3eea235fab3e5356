"""The built-in functions over models: what each takes and gives."""

from __future__ import annotations

from . import types
from .builtins import BUILTINS, WRITTEN
from .declarations import Declarations
from .types import ListOf, Model, Number, Optional, Record, Type
from .units import NO_UNIT, parse_unit

SOLVING = {
    usage.partition("(")[0]: usage
    for usage in (
        "solve(model), solve(model, relative gap) or solve(model, relative gap, seconds)",
        "fixed(model, its solution)",
        "objective(model, its solution)",
        "leeway(model, its solution)",
        "breaches(model, its solution)",
        'cost_of_more(model, "a constraint that states its unit")',
        'saving_of_less(model, "a constraint that states its unit")',
    )
}
_SOLVE_LIMITS: tuple[Type, ...] = (Number(), Optional(Number(parse_unit("s"))))


def is_builtin(name: str) -> bool:
    return name in BUILTINS or name in WRITTEN or name in SOLVING


def solving_result(function: str, given: list[Type], declarations: Declarations) -> Type | None:
    """None for arguments that the function does not take."""
    match function, given:
        case "solve", [Model() as model, *limits] if len(limits) <= len(_SOLVE_LIMITS):
            return Record(model.solution) if all(map(types.fits, limits, _SOLVE_LIMITS)) else None
        case _, [Model() as model, Record(name=name)] if name == model.solution:
            value = Number(model.unit)
            results: dict[str, Type] = {"fixed": model, "objective": value, "leeway": value}
            return ListOf(types.FINDING) if function == "breaches" else results.get(function)
        case "cost_of_more" | "saving_of_less", [Model() as model, types.Text(choices=[name])]:
            symbol = declarations.symbols.get(name)
            if symbol and isinstance(symbol.type, types.Constraints) and symbol.spec.unit:
                return ListOf(Optional(Number(model.unit / (symbol.type.unit or NO_UNIT))))
    return None
