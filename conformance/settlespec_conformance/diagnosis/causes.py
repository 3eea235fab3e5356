"""Groups the cases that did not pass by their cause, taking the strongest evidence first."""

from __future__ import annotations

import re
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence

from settlespec_lang.checking.citations import Citation

from ..engine import methodology_of
from ..mutation.trial import Trial
from ..outcome import CaseResult, Cause, Evidence
from ..reach import is_solved
from ..variants import Variants, is_right_under
from .imitation import Imitator
from .intermediates import first_departure
from .suspects import likeliest_clause, outputs_sentence
from .traits import shared_trait

# Processor time for all the searching in one check. What is left over is grouped by the cases' own clauses.
SEARCH_SECONDS = 6.0
_UNSTEADY = "The first of these passes when asked again. Look for a value kept from one case to the next."


def find_causes(
    variants: Variants, results: Sequence[CaseResult], search: bool = True, unsteady: Collection[str] = ()
) -> list[Cause]:
    """Wrong answers come before cases with no answer, and then larger groups before smaller."""
    by_calculation: dict[str, list[CaseResult]] = {}
    for result in results:
        by_calculation.setdefault(result.case.calculation, []).append(result)
    failing = [each for each in by_calculation.values() if any(r.status != "passed" for r in each)]
    deadline = time.process_time() + SEARCH_SECONDS * search
    merged: dict[tuple[str, ...], Cause] = {}
    for done, group in enumerate(sorted(failing, key=lambda each: each[0].case.single_rule)):
        now = time.process_time()
        share = (deadline - now) / min(len(failing) - done, 3)
        for cause in _Inquiry(variants, group, now + share).causes(unsteady):
            key = (cause.text, *map(str, cause.citations))
            if merged.setdefault(key, cause) is not cause:
                merged[key].results.extend(cause.results)
    return sorted(merged.values(), key=lambda cause: (cause.evidence == "behaviour", -len(cause.results)))


def _reading_text(choice: str) -> str:
    return f"These answers are right under another reading. To declare it, use --reading {choice}."


def _amendment_text(name: str) -> str:
    if name.startswith("no "):
        return f"These answers are right without the amendment {name.removeprefix('no ')}."
    return f"These answers are right under the amendment {name}. To check against it, use --amend {name}."


def _behaviour(result: CaseResult) -> str:
    if result.status == "failed":
        return (
            "It answers an input that is invalid."
            if result.case.expects_rejection
            else "It rejects a valid input."
        )
    if result.answer.reply == "skipped":
        return "It skips these cases."
    first_words = re.split(r"[:;(\n]", result.message)[0].strip()
    return (
        re.sub(r"seq \d+ with seq -?\d+", "with the wrong seq", first_words[:1].upper() + first_words[1:])
        + "."
    )


class _Inquiry:
    """Into one calculation. Each kind of evidence takes the failures that it explains from those left."""

    def __init__(self, variants: Variants, results: list[CaseResult], deadline: float) -> None:
        self.variants = variants
        self.engine = variants.engine
        self.results = results
        self.deadline = deadline
        self.name = results[0].case.calculation
        self.book = self.engine.compiled(methodology_of(self.name)).book
        self.left = [result for result in results if result.mismatches]

    def causes(self, unsteady: Collection[str]) -> Iterator[Cause]:
        if self.name in unsteady:
            yield self._take("behaviour", _UNSTEADY, [], self.left)
        wrong = len(self.left)
        if self._has_time():
            yield from self._other_rules(wrong)
        yield from self._grouped("constraint", self._broken_constraint)
        if not is_solved(self.engine, self.name):
            yield from self._grouped("intermediate", self._departure)
            yield from self._mutants()
        yield from self._by_clause()
        self.left = [result for result in self.results if result.status != "passed" and not result.mismatches]
        yield from self._grouped("behaviour", lambda result: (_behaviour(result), []))

    def _has_time(self) -> bool:
        return bool(self.left) and time.process_time() < self.deadline

    def _take(
        self, evidence: Evidence, text: str, citations: list[Citation], taken: list[CaseResult]
    ) -> Cause:
        ids = {result.case.id for result in taken}
        self.left = [result for result in self.left if result.case.id not in ids]
        return Cause(evidence, text, citations, taken)

    def _grouped(
        self, evidence: Evidence, finding: Callable[[CaseResult], tuple[str, list[Citation]] | None]
    ) -> Iterator[Cause]:
        groups: dict[tuple[str, ...], Cause] = {}
        for result in self.left:
            if found := finding(result):
                key = (found[0], *map(str, found[1]))
                groups.setdefault(key, Cause(evidence, *found, [])).results.append(result)
        for cause in groups.values():
            yield self._take(evidence, cause.text, cause.citations, cause.results)

    def _other_rules(self, wrong: int) -> Iterator[Cause]:
        readings, amendments = self.variants.readings(self.name), self.variants.amendments(self.name)
        for result in self.left:
            if self._has_time():
                case, outputs = result.case, result.answer.outputs or {}
                result.readings = [n for n, other in readings.items() if is_right_under(other, case, outputs)]
                result.amendments = [
                    n for n, other in amendments.items() if is_right_under(other, case, outputs)
                ]
        while counts := Counter(
            name for result in self.left for name in (*result.readings, *result.amendments)
        ):
            [(name, count)] = counts.most_common(1)
            taken = [result for result in self.left if name in (*result.readings, *result.amendments)]
            # A few matches among many failures are chance, unless the reading explains all that rest on it.
            resting = [r for r in self.results if name.partition("=")[0] in r.case.readings]
            if count < wrong / 2 and not (resting and count >= len(resting) / 2):
                return
            if name in amendments:
                yield self._take("amendment", _amendment_text(name), [], taken)
            else:
                yield self._take("reading", _reading_text(name), self._clauses_of_reading(name), taken)

    def _clauses_of_reading(self, choice: str) -> list[Citation]:
        return [
            Citation(register, clause)
            for register in self.engine.library.registers.values()
            for reading in register.readings
            if reading.id == choice.partition("=")[0]
            for clause in register.clauses
            if clause.id in reading.clause
        ]

    def _broken_constraint(self, result: CaseResult) -> tuple[str, list[Citation]] | None:
        clause = next((each.clause for each in result.mismatches if each.clause), None)
        registers = self.engine.library.registers.values() if clause else ()
        cited = (Citation(register, each) for register in registers for each in register.clauses)
        return ("The answer breaks this clause.", [c for c in cited if str(c) == clause]) if clause else None

    def _departure(self, result: CaseResult) -> tuple[str, list[Citation]] | None:
        outputs = result.answer.outputs or {}
        if outputs.keys() <= self.engine.calculation(self.name).outputs.fields.keys():
            return None
        rule = first_departure(Trial(self.engine, result.case), outputs)
        if rule is None or rule.function.name in (result.case.expected or ()):
            return None
        return (
            f"The first value that it returns wrong is {rule.function.name} ({rule.spec.id}).",
            rule.citations,
        )

    def _mutants(self) -> Iterator[Cause]:
        if self._has_time():
            for mutant, taken in Imitator(self.engine, self.book.id, self.deadline).explain(
                self.left, self._passes()
            ):
                text = f"The rules give these answers when altered in {mutant}"
                yield self._take("mutant", text, mutant.citations, taken)

    def _by_clause(self) -> Iterator[Cause]:
        if not self.left:
            return
        clause, counted = likeliest_clause(self.book, self.left, self.results)
        trait = shared_trait(self.left, self._passes(), self.engine.calculation(self.name).inputs)
        sentences = ("Not traced to one rule.", trait, outputs_sentence(self.left), counted)
        first = sorted(self.left, key=lambda result: str(clause) not in map(str, result.case.citations))
        yield self._take("cases", " ".join(filter(None, sentences)), [clause], first)

    def _passes(self) -> list[CaseResult]:
        return [r for r in self.results if r.status == "passed" and not r.case.expects_rejection]
