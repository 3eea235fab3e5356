"""The sentences and counts that every form of report shares."""

from __future__ import annotations

from collections.abc import Iterator

from ..engine import methodology_of
from ..outcome import CaseResult, Outcome, tally

ORIGINS = ("document", "derived", "generated")
DISCLAIMER = (
    "This is not an approval by any market operator. Derived cases and readings are model-labelled, "
    "and the rules follow the editions named in their registers."
)


def verdict(outcome: Outcome) -> str:
    if not outcome.results:
        return "Does not conform: the implementation declares no calculation that has cases."
    counts = ", ".join(f"{count} {status}" for status, count in tally(outcome.results).items() if count)
    return f"{'Conforms' if outcome.conforms else 'Does not conform'}: {counts}."


def groups(outcome: Outcome) -> dict[str, list[CaseResult]]:
    """Results by calculation. A methodology's single rules are counted together."""
    grouped: dict[str, list[CaseResult]] = {}
    for result in outcome.results:
        name = result.case.calculation
        grouped.setdefault(
            f"{methodology_of(name)} single rules" if result.case.single_rule else name, []
        ).append(result)
    return dict(sorted(grouped.items()))


def passed_by_kind(results: list[CaseResult]) -> list[str]:
    """`passed/cases` for each origin, and then for the inputs that must be rejected."""
    kinds = [
        [r for r in results if r.case.origin == origin and not r.case.expects_rejection] for origin in ORIGINS
    ]
    kinds.append([result for result in results if result.case.expects_rejection])
    return [f"{tally(kind)['passed']}/{len(kind)}" if kind else "-" for kind in kinds]


def notes(outcome: Outcome) -> Iterator[str]:
    if outcome.amendments:
        yield f"Amendments: {', '.join(outcome.amendments)}."
    if outcome.readings:
        yield f"Readings: {', '.join(f'{name}={choice}' for name, choice in outcome.readings.items())}."
    if outcome.unclaimed:
        yield f"Not declared, so not checked: {', '.join(outcome.unclaimed)}."
    if outcome.untested:
        listed = ", ".join(outcome.untested[:4]) + (", and others" if len(outcome.untested) > 4 else "")
        yield f"Declared, but with no case of their own ({len(outcome.untested)}): {listed}."
    if outcome.set_aside:
        yield f"Cases that the chosen amendments or readings make invalid: {len(outcome.set_aside)}."


def reading_advice(result: CaseResult) -> str:
    if result.matches:
        flags = " or ".join(f"--reading {choice}" for choice in result.matches)
        return f"This answer is right under another reading. To declare it, use {flags}."
    return f"The expected answer rests on {', '.join(result.case.readings)}." if result.case.readings else ""
