"""JSON Schemas of the rule files, the protocol, the report and each calculation."""

from __future__ import annotations

from typing import Any

from pydantic import TypeAdapter

from settlespec_conformance.protocol import Request, Response
from settlespec_conformance.reports.json_report import Report
from settlespec_lang.checking import types
from settlespec_lang.checking.book import Book
from settlespec_lang.checking.declarations import Declaration
from settlespec_lang.source.overlay import Overlay
from settlespec_lang.source.register import Register
from settlespec_lang.source.rule_file import RuleFile, SymbolSpec

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_DECIMAL_TEXT = r"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$"
_TIME = {"type": "string", "format": "date-time"}
_LEVEL = {"type": ["number", "string"], "pattern": _DECIMAL_TEXT}
_SEGMENT = {
    "type": "object",
    "properties": {"time_from": _TIME, "time_to": _TIME, "level_from": _LEVEL, "level_to": _LEVEL},
    "required": ["time_from", "time_to", "level_from", "level_to"],
}
_BOUNDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}


def format_schemas() -> dict[str, dict[str, Any]]:
    """By name. Those of YAML files describe them with numbers as text, which is how they are read."""
    formats: dict[str, Any] = {
        "rule-file": RuleFile,
        "register": Register,
        "overlay": Overlay,
        "protocol-request": Request,
        "protocol-response": Response,
        "report": Report,
    }
    return {name: _DIALECT | TypeAdapter(model).json_schema() for name, model in formats.items()}


def calculation_schemas(book: Book) -> dict[str, dict[str, Any]]:
    writer, schemas = _SchemaWriter(book), {}
    symbols = book.declarations.symbols
    for name, rule in book.rules.items():
        if rule.spec.kind == "calculation":
            for part, names in (("inputs", list(rule.function.inputs)), ("outputs", rule.outputs)):
                schema = writer.record([symbols[each] for each in names], closed=part == "inputs")
                schemas[f"{name}.{part}"] = _DIALECT | {"title": f"{rule.spec.title}: {part}"} | schema
    return schemas


class _SchemaWriter:
    def __init__(self, book: Book) -> None:
        self.records = book.declarations.records

    def record(self, fields: list[Declaration], closed: bool) -> dict[str, Any]:
        properties = {}
        for field in fields:
            description = field.spec.meaning + (f" ({field.spec.unit})" if field.spec.unit else "")
            properties[field.name] = {"description": description} | self.value(field.type, field.spec, closed)
        required = [field.name for field in fields if field.required]
        return {
            "type": "object",
            "properties": properties,
            "required": required,
            "additionalProperties": not closed,
        }

    def value(self, kind: types.Type, spec: SymbolSpec, closed: bool) -> dict[str, Any]:
        match kind:
            case types.Optional():
                return {"anyOf": [self.value(kind.inner, spec, closed), {"type": "null"}]}
            case types.ListOf():
                return {"type": "array", "items": self.value(kind.item, spec, closed)}
            case types.Record():
                return self.record(list(self.records[kind.name].fields.values()), closed)
            case types.Profile():
                return {"type": "array", "items": _SEGMENT}
            case types.Text():
                return {"enum": list(kind.choices)} if kind.choices else {"type": "string"}
            case types.Number():
                bounds = spec.valid.model_dump(exclude_none=True) if spec.valid else {}
                limits = {_BOUNDS[name]: float(value) for name, value in bounds.items()}
                return {
                    "type": ["integer" if kind.whole else "number", "string"],
                    "pattern": _DECIMAL_TEXT,
                } | limits
        return _TIME if kind == types.TIME else {"type": "boolean"}
