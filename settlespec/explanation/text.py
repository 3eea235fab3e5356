"""A trace as lines of text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from settlespec_conformance.compiled import Compiled
from settlespec_conformance.display import one_line
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_lang.faults import nearest
from settlespec_lang.library import DEFAULT_CHOICE
from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.shapes import NumberShape
from settlespec_reference.runtime.trace import Step

from .abridging import abridged, representatives, step_count
from .steps import results, statement, trace

_REPEATABLE_LENGTH = 40
_MOST_STEPS = 2000
_LONGEST_LIST, _LONGEST_ABRIDGED_LIST = 20, 2
_ABRIDGED = "Abridged. To see every step, narrow it with --at NAME=VALUE or give --depth."


def explain(
    engine: Engine, name: str, inputs: Any, depth: int | None = None, at: Sequence[str] = ()
) -> list[str]:
    """Lines of text. Rules nested deeper than `depth` are left out; with none, a long trace is abridged.

    `at` holds texts such as `unit=A`; only the rules applied to all of those values are shown.
    """
    compiled = engine.compiled(methodology_of(name))
    wanted = dict(_named_value(text, compiled) for text in at)
    whole = trace(engine, name, inputs)
    steps = list(_applied_to(wanted, whole))
    if not steps:
        raise InputError("--at", f"no rule is applied to {' and '.join(at)}")
    shown = representatives(steps) if depth is None and step_count(steps) > _MOST_STEPS else None
    explainer = _Explainer(compiled, engine.readings, depth, shown, briefly=step_count([whole]) > _MOST_STEPS)
    return [*explainer.siblings(steps, 0), *([] if shown is None else [_ABRIDGED])]


def _named_value(text: str, compiled: Compiled) -> tuple[str, Any]:
    name, equals, value = text.partition("=")
    if not equals:
        raise InputError("--at", f"expected NAME=VALUE, not {text!r}")
    if name not in compiled.symbols:
        raise InputError("--at", f"unknown symbol {name!r}{nearest(name, compiled.symbols)}")
    try:
        return name, compiled.symbols[name].shape.read(value)
    except InputError as error:
        raise InputError(f"--at {name}", error.cause) from None


def _applied_to(wanted: dict[str, Any], step: Step) -> Iterator[Step]:
    """The outermost applications that were given all of the wanted values."""
    if all(name in step.inputs and step.inputs[name] == value for name, value in wanted.items()):
        yield step
    else:
        for inner in step.steps:
            yield from _applied_to(wanted, inner)


class _Explainer:
    """A rule's formula, a constant, and a long value are each written out only once.

    `shown`, if given, holds the ids of the steps to show. `briefly` cuts long lists short.
    """

    def __init__(
        self,
        compiled: Compiled,
        readings: dict[str, str],
        depth: int | None,
        shown: set[int] | None,
        briefly: bool,
    ) -> None:
        self.shown = shown
        self.briefly = briefly
        self.readings = readings
        self.symbols = compiled.symbols
        self.rules = compiled.book.by_function
        self.depth = depth
        self.stated: set[str] = set()
        self.last_shown: dict[str, Any] = {}

    def siblings(self, steps: Sequence[Step], level: int) -> Iterator[str]:
        if self.depth is not None and level > self.depth:
            return
        left_out: Counter[str] = Counter()
        for step in steps:
            if self.shown is None or id(step) in self.shown:
                yield from self.lines(step, level)
            elif step.inputs:
                left_out[self.rules[step.function].spec.id] += 1
        if left_out:
            yield f"{'│ ' * level}… also {', '.join(f'{name} × {count}' for name, count in left_out.items())}"

    def lines(self, step: Step, level: int) -> Iterator[str]:
        rule, margin = self.rules[step.function], "│ " * level
        first_time = step.function not in self.stated
        if not (first_time or step.inputs):
            return
        self.stated.add(step.function)
        if first_time:
            yield f"{margin}{rule.spec.id}: {rule.spec.title}"
            yield f"{margin}│ clause   {'; '.join(map(str, rule.citations))}"
            yield from (f"{margin}│ rule     {' '.join(text.split())}" for text in statement(rule))
            if chosen := [f"{name}={self.readings.get(name, DEFAULT_CHOICE)}" for name in rule.spec.readings]:
                yield f"{margin}│ reading  {', '.join(chosen)}"
        else:
            yield f"{margin}{rule.spec.id} ({', '.join(each.clause.id for each in rule.citations)})"
        for name, value in step.inputs.items():
            plain = self.symbols[name].shape.write(value)
            text = self.text(name, plain, is_outcome=False)
            repeated = len(text) > _REPEATABLE_LENGTH and self.last_shown.get(name) == plain
            yield f"{margin}│ given    {name} {'as above' if repeated else '= ' + text}"
            self.last_shown[name] = plain
        yield from self.siblings(step.steps, level + 1)
        for name, value in results(rule, step).items():
            plain = self.symbols[name].shape.write(value)
            self.last_shown[name] = plain
            yield f"{margin}└ {name} = {self.text(name, plain, is_outcome=level == 0)}"

    def text(self, symbol: str, plain: Any, is_outcome: bool) -> str:
        shape = self.symbols[symbol].shape
        unit = shape.unit if isinstance(shape, NumberShape) else ""
        longest = _LONGEST_LIST if is_outcome or self.shown is None else _LONGEST_ABRIDGED_LIST
        return f"{abridged(plain, longest) if self.briefly else one_line(plain)} {unit}".strip()
