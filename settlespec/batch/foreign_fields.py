"""Lets one input serve rules that differ in their fields, as when an amendment adds one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from settlespec_reference.runtime import shapes


def without_foreign(value: Any, shape: shapes.Shape, others: Sequence[shapes.Shape]) -> Any:
    """The input less the fields that only `others` know. A field that none knows stays, and is refused."""
    others = [each.inner if isinstance(each, shapes.OptionalShape) else each for each in others]
    match shape, value:
        case shapes.OptionalShape(), _:
            return without_foreign(value, shape.inner, others)
        case shapes.ListShape(), list() if others:
            items = [each.item for each in others if isinstance(each, shapes.ListShape)]
            return [without_foreign(item, shape.item, items) for item in value]
        case shapes.RecordShape(), dict() if others:
            kept = {}
            for name, given in value.items():
                theirs = [
                    o.fields[name].shape
                    for o in others
                    if isinstance(o, shapes.RecordShape) and name in o.fields
                ]
                if name in shape.fields:
                    kept[name] = without_foreign(given, shape.fields[name].shape, theirs)
                elif not theirs:
                    kept[name] = given
            return kept
    return value
