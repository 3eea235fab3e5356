"""An example of each calculation: the input of one of its cases, and the reference's whole output."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from settlespec_conformance.engine import Engine
from settlespec_reference.runtime import exact_json

from .cases import ShownCase

_LINE_LENGTH = 108


@dataclass(frozen=True, slots=True)
class Example:
    case: str
    inputs: str
    outputs: str


def example(engine: Engine, cases: list[ShownCase]) -> Example | None:
    """The document's own if it has one, or else one of middling size."""
    valid = [each for each in cases if not (each.case.expects_rejection or each.under or each.contradicted)]
    printed = [each for each in valid if each.case.origin == "document"]
    by_size = sorted(printed or valid, key=lambda each: len(exact_json.dumps(each.case.inputs)))
    if not by_size:
        return None
    chosen = by_size[len(by_size) // 2]
    outputs = engine.run(chosen.case.calculation, chosen.case.inputs)
    return Example(chosen.name, indented(chosen.case.inputs), indented(outputs))


def indented(value: Any, margin: str = "") -> str:
    """JSON with exact numbers. What fits on a line stays on one."""
    line = exact_json.dumps(value)
    nests = isinstance(value, dict) or (
        isinstance(value, list) and any(isinstance(v, dict | list) for v in value)
    )
    if not nests or not value or (margin and len(margin + line) <= _LINE_LENGTH):
        return line
    inner = margin + "  "
    if isinstance(value, dict):
        items = [f"{inner}{json.dumps(key)}: {indented(item, inner)}" for key, item in value.items()]
    else:
        items = [inner + indented(item, inner) for item in value]
    return line[0] + "\n" + ",\n".join(items) + "\n" + margin + line[-1]
