"""A symbol's declaration in words."""

from __future__ import annotations

from settlespec_conformance.display import one_line
from settlespec_lang.checking import types
from settlespec_lang.checking.declarations import Declaration, innermost

_BOUNDS = {"min": "at least", "max": "at most", "above": "above", "below": "below"}
_KINDS = {"integer": "whole number", "boolean": "true or false"}


def kind(declaration: Declaration) -> tuple[str, str]:
    """Its type, and apart from that the record with which the type ends, if it does."""
    held = innermost(declaration.type)
    words = declaration.spec.type.split()
    if isinstance(held, types.Record | types.Model):
        return " ".join(words[:-1]), words[-1]
    return " ".join(_KINDS.get(word, word) for word in words), ""


def limits(declaration: Declaration) -> list[str]:
    spec = declaration.spec
    bounds = spec.valid.model_dump(exclude_none=True) if spec.valid else {}
    found = [f"{_BOUNDS[name]} {value}" for name, value in bounds.items()]
    if spec.choices:
        found.append(f"one of {', '.join(spec.choices)}")
    if spec.default is not None:
        found.append(f"{one_line(spec.default) if spec.default != [] else 'empty'} if left out")
    if spec.tolerance:
        found.append(f"judged to within {spec.tolerance}")
    if spec.grid:
        found.append(f"in steps of {' and '.join(filter(None, (spec.grid.time, spec.grid.level)))}")
    return found


def summary(declaration: Declaration) -> str:
    spec = declaration.spec
    unit = f" in {spec.unit}" if spec.unit else ""
    facts = [" ".join(kind(declaration)).strip() + unit, *limits(declaration)]
    return f"{spec.meaning} ({'; '.join(facts)})"
