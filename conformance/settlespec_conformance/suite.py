"""Builds the suite: the written cases, brought into line with any amendments and readings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from settlespec_lang.faults import Faults
from settlespec_lang.source.methodology import WrittenCase
from settlespec_reference.runtime.errors import InputError

from .case import Case, read_case
from .engine import Engine, NoValueError, methodology_of
from .marking import answered_by_reference
from .variants import Variants, reference_agrees, with_inputs_of


@dataclass(slots=True)
class Suite:
    """`set_aside` gives, by case id, why the chosen overlays cannot use a written case.

    `alternatives` gives, by case id, each other reading that changes its answer, as `ID=CHOICE`.
    """

    cases: list[Case] = field(default_factory=list)
    set_aside: dict[str, str] = field(default_factory=dict)
    alternatives: dict[str, list[str]] = field(default_factory=dict)


def build_suite(
    engine: Engine,
    wanted: Callable[[str], bool] = lambda _: True,
    methodologies: Iterable[str] | None = None,
    found_before: Mapping[str, Sequence[str]] = {},
) -> Suite:
    """The written cases of every calculation that is `wanted`.

    `found_before` gives, by case id, the readings on which it rests, so that no alternative need be run.
    """
    suite, faults, variants = Suite(), Faults(), Variants(engine)
    chosen = {f"{name}={choice}" for name, choice in engine.readings.items()}
    for methodology in engine.library.folders if methodologies is None else methodologies:
        source = engine.compiled(methodology).book.source
        written = [
            c for c in source.cases.values() if wanted(c.calculation) and chosen.issuperset(c.spec.under)
        ]
        for each in written:
            with faults.gathering():
                try:
                    _add(suite, _under_overlays(each, engine), variants, found_before.get(each.id))
                except NoValueError as error:
                    faults.add(each.spec.place, f"with the chosen amendments or readings, {error}")
                except InputError as error:
                    suite.set_aside[each.id] = str(error)
        _require_most_cases(suite, engine, written, faults)
    faults.raise_any()
    return suite


def _require_most_cases(suite: Suite, engine: Engine, written: list[WrittenCase], faults: Faults) -> None:
    """A pass on the few cases that an overlay leaves valid would not be earned."""
    kept = Counter(case.calculation for case in suite.cases if not case.expects_rejection)
    lost = [case for case in written if case.id in suite.set_aside]
    for name, count in Counter(case.calculation for case in lost).items():
        if count > kept[name] and not engine.calculation(name).single_rule:
            example = next(case.id for case in lost if case.calculation == name)
            faults.add(
                engine.overlays_on(methodology_of(name))[-1].place,
                f"{count} cases of {name} become invalid and only {kept[name]} remain, so the overlay needs "
                f"cases of its own; in {example}, {suite.set_aside[example]}",
            )


def _under_overlays(written: WrittenCase, engine: Engine) -> Case:
    """Where an overlay changes a case's answer, the answer comes from the reference and says so."""
    methodology = methodology_of(written.calculation)
    home = engine.home_of(written.overlay, dict(choice.split("=") for choice in written.spec.under))
    if written.calculation not in home.compiled(methodology).calculations:
        home = engine  # The case is for a rule that another overlay adds.
    case = read_case(written, home.compiled(methodology))
    if home.compiled(methodology) is engine.compiled(methodology) or not reference_agrees(home, case):
        return case

    case = with_inputs_of(engine, case)
    if reference_agrees(engine, case):
        return case
    working = "An amendment or a reading changes this answer, so it comes from the reference."
    return replace(answered_by_reference(engine, case), working=working)


def _add(suite: Suite, case: Case, variants: Variants, found: Sequence[str] | None) -> None:
    if found is None:
        suite.alternatives[case.id] = differing = _differing(case, variants)
        found = [choice.partition("=")[0] for choice in differing]
    suite.cases.append(replace(case, readings=tuple(dict.fromkeys([*case.readings, *found]))))


def _differing(case: Case, variants: Variants) -> list[str]:
    others = variants.readings(case.calculation).items() if case.expected is not None else ()
    return [choice for choice, other in others if not reference_agrees(other, with_inputs_of(other, case))]
