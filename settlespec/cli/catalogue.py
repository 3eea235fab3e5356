"""The whole calculations, and an example input for each, taken from its worked cases."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from settlespec_conformance.case import read_case
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_conformance.selection import names_in
from settlespec_lang.checking.book import Rule
from settlespec_lang.faults import RuleError


def calculations(engine: Engine, prefixes: list[str]) -> list[Rule]:
    """A single rule is included only if it is named in full."""
    names = [n for n in names_in(engine, prefixes) if n in prefixes or not engine.calculation(n).single_rule]
    return [engine.compiled(methodology_of(name)).book.rules[name] for name in names]


def example_input(engine: Engine, name: str) -> dict[str, Any] | None:
    """The valid case that fills in the most fields, and of those the shortest."""
    compiled, found = engine.compiled(methodology_of(name)), []
    for written in compiled.book.source.cases.values():
        if written.calculation == name and written.spec.rejects is None and not written.spec.under:
            with suppress(RuleError):  # An amendment may have made it invalid.
                found.append(read_case(written, compiled).inputs)
    return min(found, key=lambda each: (-sum(map(bool, each.values())), len(str(each))), default=None)
