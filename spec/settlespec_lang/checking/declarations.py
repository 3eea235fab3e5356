"""Resolves the symbols and records of a methodology to types."""

from __future__ import annotations

import keyword
import re
from dataclasses import dataclass
from decimal import Decimal

from ..faults import Faults, Place, fault, nearest
from ..source.methodology import Methodology
from ..source.rule_file import RecordSpec, SymbolSpec
from . import types
from .units import MW, NO_UNIT, parse_unit

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*")
# Names that generated code uses for itself.
_RESERVED = frozenset(
    [
        "rules",
        "records",
        "fn",
        "procedures",
        "models",
        "findings",
        "self",
        "annotations",
        "dataclass",
        "Rules",
        "Sequence",
        "Number",
        "Instant",
        "Profile",
        "Condition",
        "Segment",
        "TYPE_CHECKING",
        "Any",
        "abs",
        "all",
        "any",
        "bool",
        "dict",
        "int",
        "iter",
        "len",
        "list",
        "max",
        "min",
        "next",
        "range",
        "reversed",
        "sorted",
        "str",
        "sum",
    ]
)
_PLAIN_TYPES = ("number", "integer", "profile", "time", "boolean", "text", "variable", "constraints")


@dataclass(frozen=True, slots=True)
class Declaration:
    """A symbol or a field. `spec` has been merged with the symbol that it is `like`."""

    name: str
    type: types.Type
    spec: SymbolSpec

    @property
    def required(self) -> bool:
        return self.spec.default is None and not isinstance(self.type, types.Optional)


@dataclass(frozen=True, slots=True)
class RecordDeclaration:
    name: str
    fields: dict[str, Declaration]
    spec: RecordSpec


@dataclass(frozen=True, slots=True)
class Declarations:
    """`records` are ordered so that each follows those that it holds."""

    symbols: dict[str, Declaration]
    records: dict[str, RecordDeclaration]
    variables: frozenset[str] = frozenset()

    def field_types(self, record: str) -> dict[str, types.Type]:
        if record == types.SEGMENT.name:
            level = types.Number(MW)
            return {"time_from": types.TIME, "time_to": types.TIME, "level_from": level, "level_to": level}
        return {name: field.type for name, field in self.records[record].fields.items()}

    def is_record(self, name: str) -> bool:
        return name in self.records or name == types.SEGMENT.name


def check_name(name: str, place: Place) -> None:
    if not _NAME.fullmatch(name):
        raise fault(place, f"{name!r} is not a name: use letters and digits, joined by single underscores")
    if keyword.iskeyword(name) or name in _RESERVED:
        raise fault(place, f"the name {name!r} is reserved")


def declare(methodology: Methodology) -> Declarations:
    faults = Faults()
    symbols, records = {}, {}
    for name, spec in methodology.symbols.items():
        with faults.gathering():
            symbols[name] = _declaration(name, spec, methodology)
    for name, record in methodology.records.items():
        fields = {}
        for field, spec in record.fields.items():
            with faults.gathering():
                fields[field] = _declaration(field, spec, methodology)
        records[name] = RecordDeclaration(name, fields, record)
        with faults.gathering():
            _check_record(records[name], methodology)
    faults.raise_any()
    variables = frozenset(rule.function_name for rule in methodology.rules.values() if rule.variable)
    return Declarations(symbols, _innermost_first(records), variables)


def _declaration(name: str, spec: SymbolSpec, methodology: Methodology) -> Declaration:
    check_name(name, spec.place)
    if spec.like:
        model = methodology.symbols.get(spec.like)
        if model is None or model.like:
            hint = nearest(spec.like, (each for each, other in methodology.symbols.items() if not other.like))
            raise fault(spec.at("like"), f"`like` needs a symbol declared in full, not {spec.like!r}{hint}")
        own = {key: getattr(spec, key) for key in spec.model_fields_set}
        place_keeper, spec = spec, model.model_copy(update=own)
        spec._raw = model.raw.updated(place_keeper.raw)
    if not spec.meaning:
        raise fault(spec.place, f"{name} needs a `meaning`")
    if spec.typical and Decimal(spec.typical[0]) > Decimal(spec.typical[1]):
        raise fault(spec.at("typical"), "`typical` runs from the lower value to the higher")
    return Declaration(name, _type(spec.type.strip(), spec, methodology), spec)


def _type(text: str, spec: SymbolSpec, methodology: Methodology) -> types.Type:
    if text.startswith("optional "):
        return types.Optional(types.present(_type(text.removeprefix("optional "), spec, methodology)))
    if text.startswith(("list of ", "table of ")):
        return types.ListOf(_type(text.partition(" of ")[2], spec, methodology))
    is_model, text = text.startswith("model of "), text.removeprefix("model of ")
    if text not in methodology.records and (is_model or text not in _PLAIN_TYPES):
        raise fault(
            spec.at("type"), f"unknown type {text!r}{nearest(text, [*_PLAIN_TYPES, *methodology.records])}"
        )

    numeric = ("unit", "valid", "typical", "tolerance")
    allowed = {
        "number": numeric,
        "integer": numeric,
        "profile": ("unit", "typical", "tolerance", "grid"),
        "text": ("choices",),
        "variable": ("unit", "typical"),
        "constraints": ("unit",),
    }.get(text, ("unit",) * is_model)
    for key in (*numeric, "grid", "choices"):
        if getattr(spec, key) and key not in allowed:
            raise fault(spec.at(key), f"`{key}` does not apply to the type {text}")
    try:
        unit = parse_unit(spec.unit) if spec.unit else NO_UNIT
    except ValueError as error:
        raise fault(spec.at("unit"), str(error)) from None
    if text == "profile" and not spec.unit:
        raise fault(spec.place, "a profile needs a `unit`")
    if is_model:
        return types.Model(text, unit)
    plain: dict[str, types.Type] = {
        "variable": types.Decided(unit),
        "constraints": types.Constraints(unit if spec.unit else None),
        "number": types.Number(unit),
        "integer": types.Number(unit, whole=True),
        "profile": types.Profile(unit),
        "time": types.TIME,
        "boolean": types.BOOLEAN,
        "text": types.Text(tuple(spec.choices)),
    }
    return plain.get(text, types.Record(text))


def _check_record(record: RecordDeclaration, methodology: Methodology) -> None:
    check_name(record.name, record.spec.place)
    if record.name in methodology.symbols:
        raise fault(record.spec.place, f"{record.name} is both a record and a symbol")
    for name in record.spec.key:
        if name not in record.spec.fields:
            raise fault(record.spec.at("key"), f"unknown field {name!r}{nearest(name, record.spec.fields)}")
        if name in record.fields and not isinstance(
            types.present(record.fields[name].type), types.Number | types.Text | types.Simple
        ):
            raise fault(record.spec.at("key"), f"{name} cannot be a key: use a number, a time or text")


def innermost(kind: types.Type) -> types.Type:
    while isinstance(kind, types.ListOf | types.Optional):
        kind = kind.item if isinstance(kind, types.ListOf) else kind.inner
    return kind


def _innermost_first(records: dict[str, RecordDeclaration]) -> dict[str, RecordDeclaration]:
    ordered: dict[str, RecordDeclaration] = {}

    def visit(record: RecordDeclaration, holders: tuple[str, ...]) -> None:
        if record.name in holders:
            raise fault(record.spec.place, f"the record {record.name} holds itself")
        for field in record.fields.values():
            held = innermost(field.type)
            if isinstance(held, types.Record) and held.name not in ordered:
                visit(records[held.name], (*holders, record.name))
        ordered.setdefault(record.name, record)

    for record in records.values():
        visit(record, ())
    return ordered
