"""Takes from a shrunk failure the rows and optional inputs that it does not need.

Hypothesis makes values simple, but is poor at taking items out of a shuffled list.
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import Any

from settlespec_reference.runtime import shapes

from ..display import is_profile
from ..examiner import Examiner
from ..generating.fresh import random_case
from ..outcome import CaseResult

MOST_SECONDS = 5


def pruned(examiner: Examiner, failure: CaseResult) -> CaseResult:
    deadline = time.monotonic() + MOST_SECONDS
    name = failure.case.calculation
    shape = examiner.variants.engine.calculation(name).inputs

    def smaller(than: CaseResult) -> CaseResult | None:
        for inputs in _with_less(than.case.inputs, shape):
            if time.monotonic() > deadline:
                break
            if case := random_case(examiner.variants, name, inputs, prefix="shrunk"):
                result = examiner.examine(case)
                if (result.status, result.answer.reply) == (than.status, than.answer.reply):
                    return result
        return None

    while not failure.case.single_rule and (found := smaller(failure)):
        failure = found
    return failure


def _with_less(inputs: dict[str, Any], shape: shapes.RecordShape) -> Iterator[dict[str, Any]]:
    for name in inputs:
        if not shape.fields[name].required:
            yield {key: value for key, value in inputs.items() if key != name}
    yield from _with_fewer_rows(inputs)


def _with_fewer_rows(record: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """A profile stays whole, since a gap in one rests on a reading."""
    for name, rows in record.items():
        if isinstance(rows, list) and rows and isinstance(rows[0], dict) and not is_profile(rows):
            yield from (record | {name: fewer} for fewer in _fewer(rows))
            for n, row in enumerate(rows):
                yield from (
                    record | {name: [*rows[:n], each, *rows[n + 1 :]]} for each in _with_fewer_rows(row)
                )


def _fewer(rows: list[dict[str, Any]]) -> Iterator[list[dict[str, Any]]]:
    """Without ever shorter runs of rows, down to one."""
    for power in reversed(range(max(len(rows) - 1, 1).bit_length())):
        size = 2**power
        for start in range(0, len(rows), size):
            if not _skips_a_step(kept := rows[:start] + rows[start + size :]):
                yield kept


def _skips_a_step(rows: list[dict[str, Any]]) -> bool:
    """Pairs and bands stack outwards from zero, and a skipped number rests on a reading too."""
    numbers = {row["number"] for row in rows if "number" in row and "levels" not in row}
    return any(abs(n) > 1 and n - (1 if n > 0 else -1) not in numbers for n in numbers)
