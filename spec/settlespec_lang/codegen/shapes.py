"""Writes the runtime shapes that read and write each symbol, record and calculation."""

from __future__ import annotations

from collections.abc import Iterable

from ..checking import types
from ..checking.book import Book, Rule
from ..checking.declarations import Declaration, RecordDeclaration
from ..faults import fault
from ..source.rule_file import SymbolSpec
from . import literals
from .expressions import call
from .layout import Code, Group


def field(declaration: Declaration) -> Code:
    arguments = [_shape(declaration.type, declaration.spec)]
    if not declaration.required:
        arguments.append("required=False")
    if declaration.spec.default is not None:
        arguments.append(f"default={literals.data(declaration.spec.default)}")
    return call("shapes.Field", arguments)


def record_shape(record: RecordDeclaration, book: Book) -> Code:
    fields = Group("{", [[f'"{name}": ', field(each)] for name, each in record.fields.items()], "}")
    arguments: list[Code] = [fields, f"records.{record.name}"]
    if record.spec.key:
        arguments.append(f"key={_tuple(record.spec.key)}")
    if record.name in book.record_checks:
        arguments.append(f"check=records.{book.record_checks[record.name].name}")
    return call("shapes.RecordShape", arguments)


def calculation(rule: Rule) -> Code:
    arguments: list[Code] = [
        f'"{rule.function.name}"',
        _symbols(rule.function.inputs),
        _symbols(rule.outputs),
    ]
    if rule.spec.details:
        arguments.append(["details=", _symbols(rule.spec.details)])
    if rule.spec.defines:
        arguments.append("single_rule=True")
    if judging := rule.spec.judging:
        given = [name for name in rule.outputs if name not in (*judging.ignores, *judging.stored)]
        parts = [_symbols(given), _symbols(judging.stored), _tuple(judging.determined)]
        arguments.append(["judging=", call("Judging", parts)])
    if rule.spec.carries:
        arguments.append(f"carries={literals.data(rule.spec.carries)}")
    return call("Calculation", arguments)


def field_default(declaration: Declaration) -> str:
    """What follows a record field's annotation, so that a formula may leave the field out."""
    default, kind = declaration.spec.default, types.present(declaration.type)
    if default is None:
        return "" if declaration.required else " = None"
    if kind == types.BOOLEAN and default in ("true", "false"):
        return f" = {default.title()}"
    if isinstance(kind, types.ListOf) and default == []:
        return " = ()"
    if isinstance(kind, types.Text) and isinstance(default, str):
        return f" = {literals.string(default)}"
    if isinstance(kind, types.Number) and isinstance(default, str) and literals.is_decimal(default):
        return f" = {literals.number(default)}"
    raise fault(declaration.spec.at("default"), "a field's default is a number, text, true, false or []")


def _symbols(names: Iterable[str]) -> Code:
    return call("_symbols", [f'"{name}"' for name in names])


def _tuple(texts: Iterable[str]) -> str:
    written = [literals.string(text) for text in texts]
    return f"({written[0]},)" if len(written) == 1 else f"({', '.join(written)})"


def _shape(kind: types.Type, spec: SymbolSpec) -> Code:
    match kind:
        case types.Optional():
            return call("shapes.OptionalShape", [_shape(kind.inner, spec)])
        case types.ListOf():
            return call("shapes.ListShape", [_shape(kind.item, spec)])
        case types.Record():
            return f"{kind.name}_shape"
        case types.Decided():
            return f"model_shapes.TermShape({literals.string(str(kind.unit))})"
        case types.Constraints():
            return "model_shapes.RowsShape()"
        case types.Model():
            return "model_shapes.ModelShape()"
        case types.Text():
            return f"shapes.TextShape({_tuple(kind.choices) if kind.choices else ''})"
        case types.Number():
            bounds = spec.valid.model_dump() if spec.valid else {}
            settings = ["whole=True"] * kind.whole + _numbers(**bounds, tolerance=spec.tolerance)
            return call("shapes.NumberShape", [literals.string(str(kind.unit)), *settings])
        case types.Profile():
            grid = {"time_step": spec.grid.time, "level_step": spec.grid.level} if spec.grid else {}
            settings = _numbers(tolerance=spec.tolerance)
            settings += [f"{name}=Rules().{constant}()" for name, constant in grid.items() if constant]
            return call("shapes.ProfileShape", [literals.string(str(kind.unit)), *settings])
    return "shapes.TimeShape()" if kind == types.TIME else "shapes.BooleanShape()"


def _numbers(**settings: str | None) -> list[str]:
    return [f"{name}={literals.number(value)}" for name, value in settings.items() if value is not None]
