"""Names the likeliest clause for failures that no stronger evidence explains."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from settlespec_lang.checking.book import Book
from settlespec_lang.checking.citations import Citation

from ..outcome import CaseResult
from ..reach import rules_reached

_NAMED = 4


def wrong_outputs(failures: Sequence[CaseResult]) -> Counter[str]:
    """In how many cases each output, or column of one, is wrong."""
    return Counter(
        name
        for result in failures
        for name in dict.fromkeys(re.sub(r"\[.*?\]| .*", "", each.path) for each in result.mismatches)
    )


def outputs_sentence(failures: Sequence[CaseResult]) -> str:
    wrong = wrong_outputs(failures).most_common(_NAMED)
    return f"Most often wrong: {', '.join(f'{name} ({count})' for name, count in wrong)}."


def likeliest_clause(
    book: Book, failures: Sequence[CaseResult], results: Sequence[CaseResult]
) -> tuple[Citation, str]:
    """With a sentence of evidence. Written cases each aim at one clause, so they guide best.

    Clauses that bear on the wrong outputs come first, and then rank by failures² ÷ cases.
    """
    guides = [result for result in failures if result.case.origin != "generated"] or failures
    generated = guides[0].case.origin == "generated"
    alike = [r for r in results if (r.case.origin == "generated") == generated and r.case.expected]
    cases = Counter(str(each) for result in alike for each in result.case.citations)
    failed = Counter(str(each) for result in guides for each in result.case.citations)
    cited = {str(each): each for result in guides for each in result.case.citations}
    bearing = _clauses_bearing_on(book, failures)
    ranked = sorted(failed, key=lambda n: (n not in bearing, -(failed[n] ** 2) / max(cases[n], 1)))
    counted = [f"{failed[name]} of {cases[name]} for {cited[name].clause.id}" for name in ranked[:_NAMED]]
    kind = "generated" if generated else "written"
    return cited[ranked[0]], f"Failures among the {kind} cases: {'; '.join(counted)}."


def _clauses_bearing_on(book: Book, failures: Sequence[CaseResult]) -> set[str]:
    """Those behind the simplest of the outputs that are wrong most often."""
    wrong = wrong_outputs(failures)
    reaches = [
        rules_reached(book, name, through_inputs=True)
        for name, rule in book.rules.items()
        if wrong[rule.function.name] == max(wrong.values())
    ]
    return {str(each) for rule in min(reaches, key=len, default=[]) for each in rule.citations}
