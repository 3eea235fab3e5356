"""Watches rules as they are applied: to record each step, and to test their invariants."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

INVARIANTS_SUFFIX = "__invariants"


@dataclass(slots=True)
class Step:
    """One application of a rule, with the applications that it made in turn."""

    function: str
    inputs: dict[str, Any]
    result: Any = None
    steps: list[Step] = field(default_factory=list)


def traced(rules_class: type, functions: Iterable[str], steps: list[Step]) -> object:
    """Rules that append to `steps` each application of the named functions."""
    rules = rules_class()
    open_lists = [steps]

    def recording(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
        def apply(**inputs: Any) -> Any:
            step = Step(name, inputs)
            open_lists[-1].append(step)
            open_lists.append(step.steps)
            try:
                step.result = function(**inputs)
            finally:
                open_lists.pop()
            return step.result

        return apply

    for name in functions:
        setattr(rules, name, recording(name, getattr(rules, name)))
    return rules


def verifying(rules_class: type) -> object:
    """Rules that raise InvariantError as soon as a result breaks one of its invariants."""
    rules = rules_class()

    def verified(name: str, function: Callable[..., Any], check: Callable[..., None]) -> Callable[..., Any]:
        def apply(**inputs: Any) -> Any:
            result = function(**inputs)
            check(**inputs, **(result if isinstance(result, dict) else {name: result}))
            return result

        return apply

    for name in _with_invariants(rules_class):
        setattr(rules, name, verified(name, getattr(rules, name), getattr(rules, name + INVARIANTS_SUFFIX)))
    return rules


@lru_cache(maxsize=8)
def _with_invariants(rules_class: type) -> list[str]:
    return [
        name.removesuffix(INVARIANTS_SUFFIX) for name in dir(rules_class) if name.endswith(INVARIANTS_SUFFIX)
    ]
