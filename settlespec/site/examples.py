"""An example of each calculation: the input of one of its cases, and the reference's whole output."""

from __future__ import annotations

from dataclasses import dataclass

from settlespec_conformance.engine import Engine
from settlespec_reference.runtime import exact_json

from ..files.readable_json import readable_json
from .cases import ShownCase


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
    return Example(chosen.name, readable_json(chosen.case.inputs), readable_json(outputs))
