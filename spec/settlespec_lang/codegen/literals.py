"""Python spellings of values and types. All text from a rule passes through here, and stays text."""

from __future__ import annotations

import json
import re
import textwrap
from decimal import Decimal
from typing import Any

from ..checking import types
from ..source.placed import DECIMAL_PATTERN
from .layout import WIDTH


def string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False) if text.isprintable() else ascii(text)


def is_decimal(text: str) -> bool:
    return bool(re.fullmatch(DECIMAL_PATTERN, text))


def number(value: Decimal | str) -> str:
    value = Decimal(value)
    return str(int(value)) if value == value.to_integral_value() else f'fn.exact("{value:f}")'


def data(value: Any) -> str:
    """Text, None, and lists and mappings of them."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{string(key)}: {data(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(data, value)) + "]"
    return "None" if value is None else string(value)


def docstring(paragraphs: list[list[str]], indent: int) -> str:
    """Each paragraph is a list of entries, and each entry starts a line."""
    margin = " " * indent
    blocks = [
        "\n".join(line for entry in entries for line in _wrapped(entry, WIDTH - indent - 6))
        for entries in paragraphs
    ]
    text = "\n\n".join(block for block in blocks if block)
    return textwrap.indent(f'"""{text}\n"""' if "\n" in text else f'"""{text}"""', margin)


def _wrapped(entry: str, width: int) -> list[str]:
    printable = "".join(character if character.isprintable() else " " for character in entry)
    lines = textwrap.wrap(" ".join(printable.split()), width, break_long_words=False, break_on_hyphens=False)
    return [line.replace("\\", "\\\\").replace('"', '\\"') for line in lines]


def record_class(name: str, prefix: str) -> str:
    return f"fn.{name}" if name == types.SEGMENT.name else prefix + name


def annotation(kind: types.Type, records: str = "records.") -> str:
    match kind:
        case types.Number():
            return "int" if kind.whole else "Number"
        case types.Decided():
            return "models.Term"
        case types.Constraints():
            return "Sequence[models.Row]"
        case types.Model():
            return f"models.Model[{record_class(kind.solution, records)}]"
        case types.FINDING:
            return "models.Finding"
        case types.Profile():
            return "Profile"
        case types.Text():
            return "str"
        case types.Record():
            return record_class(kind.name, records)
        case types.ListOf():
            return f"Sequence[{annotation(kind.item, records)}]"
        case types.Optional():
            return "None" if kind == types.NONE else f"{annotation(kind.inner, records)} | None"
    return {types.TIME: "Instant", types.BOOLEAN: "bool", types.CONDITION: "Condition"}.get(kind, "Any")
