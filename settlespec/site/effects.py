"""Finds a worked case whose answer an overlay changes, by running it both ways."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import reduce
from typing import Any, cast

from markupsafe import Markup

from settlespec_conformance.case import Case, read_case
from settlespec_conformance.display import is_profile, one_line
from settlespec_conformance.engine import Engine
from settlespec_conformance.judge import Mismatch, compare
from settlespec_conformance.reach import is_solved, rules_reached
from settlespec_lang.faults import RuleError
from settlespec_lang.source.methodology import WrittenCase
from settlespec_lang.source.overlay import Overlay
from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.shapes import Shape

from .cases import ShownCase
from .sketch import sketch
from .values import field_shape, profiles_in, unit_of


@dataclass(frozen=True, slots=True)
class Effect:
    """In each of the `changes`, `expected` is the value before, and `actual` the value after."""

    shown: ShownCase
    changes: list[Mismatch]
    drawing: Markup


def effect_of(overlay: Overlay, changed_rules: set[str], before: Engine, after: Engine) -> Effect | None:
    """A changed value is preferred to an input that only one side accepts."""
    compiled, refusal = after.compiled(overlay.methodology), None
    for written in _candidates(overlay, changed_rules, before, after):
        try:
            case = read_case(written, compiled)
        except RuleError:
            continue
        old, new = _answer(before, case), _answer(after, case)
        shown = ShownCase(case, after.calculation(case.calculation), [], contradicted=False)
        if isinstance(old, dict) and isinstance(new, dict):
            outputs = before.calculation(case.calculation).outputs
            if changes := compare(old, new, outputs):
                return Effect(shown, [_tidied(each, outputs) for each in changes], _drawing(old, new))
        elif not refusal and type(old) is not type(new) and _same_inputs(before, after, case):
            words = (
                f"rejected: {each}" if isinstance(each, InputError) else "accepted" for each in (old, new)
            )
            refusal = Effect(shown, [Mismatch("The input", next(words), next(words))], Markup())
    return refusal


def _candidates(overlay: Overlay, changed: set[str], before: Engine, after: Engine) -> list[WrittenCase]:
    """Those written with the overlay in mind come first, and then those of whole calculations."""
    book, earlier = (each.compiled(overlay.methodology).book for each in (after, before))
    cases = book.source.cases.values()
    reaching = {
        name
        for name in {case.calculation for case in cases} & earlier.rules.keys()
        if overlay.symbols or overlay.records or any(r.spec.id in changed for r in rules_reached(book, name))
    }
    solved = {name for name in reaching if is_solved(after, name)}

    def rank(case: WrittenCase) -> tuple[bool, ...]:
        spec = case.spec
        meant = overlay.id in (case.overlay, *spec.under) or overlay.id.partition("=")[0] in spec.readings
        is_single = book.rules[case.calculation].spec.kind != "calculation"
        return not meant, case.calculation in solved, is_single, spec.origin != "document"

    return sorted((case for case in cases if case.calculation in reaching), key=rank)


def _answer(engine: Engine, case: Case) -> dict[str, Any] | InputError:
    """Of a solved calculation, only what every right answer shares."""
    calculation = engine.calculation(case.calculation)
    try:
        outputs = engine.run(case.calculation, _known(case.inputs, calculation.inputs))
    except InputError as error:
        return error
    if judging := calculation.judging:
        return {name: outputs[name] for name in (*judging.determined, *judging.stored.fields)}
    return outputs


def _known(value: Any, shape: Shape | None) -> Any:
    """Without the fields that only the other side has."""
    if isinstance(value, list):
        return [_known(item, shape) for item in value]
    if isinstance(value, dict) and not is_profile([value]):
        shapes = {name: field_shape(shape, name) for name in value}
        return {name: _known(value[name], inner) for name, inner in shapes.items() if inner}
    return value


def _same_inputs(before: Engine, after: Engine, case: Case) -> bool:
    old, new = (each.calculation(case.calculation).inputs.fields.keys() for each in (before, after))
    return old == new


def _drawing(old: dict[str, Any], new: dict[str, Any]) -> Markup:
    earlier = dict(profiles_in(old))
    for label, profile in profiles_in(new):
        if earlier.get(label, profile) != profile:
            return sketch([(f"{label} before", earlier[label])], [(f"{label} after", profile)])
    return Markup()


def _tidied(change: Mismatch, outputs: Shape) -> Mismatch:
    """Numbers gain their unit, and are rounded to six places."""
    names = re.sub(r"\[.*?\]", "", change.path).split(".")
    unit = unit_of(reduce(field_shape, names, cast("Shape | None", outputs)))

    def short(text: str) -> str:
        text = f"{text} {unit}".strip() if re.fullmatch(r"-?[\d.]+", text) else text
        text = re.sub(r"(?<![:\d])\d+\.\d{7,}", lambda match: one_line(Decimal(match[0])), text)
        return re.sub(r"(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::00|(:[\d.]+))Z", r"\1 \2\3", text)

    return replace(
        change, path=short(change.path), expected=short(change.expected), actual=short(change.actual)
    )
