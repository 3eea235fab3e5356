"""The whole calculations, and an example input for each, taken from its worked cases."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from settlespec_conformance.case import read_case
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_conformance.selection import names_in
from settlespec_lang.checking.book import Rule
from settlespec_lang.faults import RuleError
from settlespec_reference.runtime import exact_json

_INDENT = "  "


def calculations(engine: Engine, prefixes: list[str]) -> list[Rule]:
    """A single rule is included only if it is named in full."""
    names = [n for n in names_in(engine, prefixes) if n in prefixes or not engine.calculation(n).single_rule]
    return [engine.compiled(methodology_of(name)).book.rules[name] for name in names]


def example_input(engine: Engine, name: str) -> dict[str, Any] | None:
    """The valid case that fills in the most fields, and of those the shortest."""
    compiled, found = engine.compiled(methodology_of(name)), []
    for written in compiled.book.source.cases.values():
        if written.calculation == name and written.spec.rejects is None and not written.spec.under:
            with suppress(RuleError):  # An amendment may have made it invalid.
                found.append(read_case(written, compiled).inputs)
    return min(found, key=lambda each: (-sum(map(bool, each.values())), len(str(each))), default=None)


def readable_json(value: Any, margin: str = "") -> str:
    """A line for each field and each row."""
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    if not any(isinstance(each, dict | list) for each in items) and (margin or not items):
        return exact_json.dumps(value)
    inner = margin + _INDENT
    keys = [f"{exact_json.dumps(key)}: " if isinstance(value, dict) else "" for key in value]
    lines = [inner + key + readable_json(item, inner) for key, item in zip(keys, items, strict=True)]
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return f"{opening}\n" + ",\n".join(lines) + f"\n{margin}{closing}"
