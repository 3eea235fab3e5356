"""Every mutant of a methodology, each with a name that survives edits to other rules."""

from __future__ import annotations

import ast
import copy
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from types import CodeType

from settlespec_lang.checking.book import Book, Rule
from settlespec_lang.checking.citations import Citation

from ..compiled import Compiled
from . import slips
from .operators import SLIPS, alterations
from .units import Slot, Unit, units_of

_LIKENESS = 0.6
_CONTEXT = 24
_LONGEST = 100
_TOKEN = re.compile(r"fn\.item\(|, |'[^']*'|\w+|.", re.DOTALL)
_PLUMBING = re.compile(rf"\b(?:fn|rules|records|models|{SLIPS})\.|\b(\w+)=(?=\1\b[,)])|\(\)")


@dataclass(frozen=True, eq=False)
class Mutant:
    unit: Unit
    slot: Slot
    replacement: ast.AST
    change: str

    @property
    def rule(self) -> Rule:
        return self.unit.rule

    @property
    def citations(self) -> list[Citation]:
        return self.rule.citations

    @cached_property
    def _code(self) -> CodeType:
        return self.unit.compile({self.slot: self.replacement})

    def applied(self) -> AbstractContextManager[None]:
        return self.unit.running(self._code, **{SLIPS: slips})

    @property
    def name(self) -> str:
        """The same in each methodology that shares the rule."""
        return str(self).partition(".")[2]

    def __str__(self) -> str:
        return f"{self.rule.spec.id}: {self.change}"


def mutants_of(compiled: Compiled) -> list[Mutant]:
    fields = _field_lookalikes(compiled.book)
    seen = Counter[tuple[str, str]]()
    mutants = []
    for unit in units_of(compiled):
        lookalikes = fields | _name_lookalikes(unit, compiled.book)
        for slot in unit.slots():
            for replacement in alterations(slot, lookalikes, unit.by_hand):
                change = _describe(slot, replacement)
                seen[unit.rule.spec.id, change] += 1
                repeat = seen[unit.rule.spec.id, change]
                mutants.append(Mutant(unit, slot, replacement, change + f" #{repeat}" * (repeat > 1)))
    return mutants


def _describe(slot: Slot, replacement: ast.AST) -> str:
    """A lone name or number is shown within the expression that holds it."""
    before, after = slot.node, replacement
    if isinstance(before, ast.Name | ast.Constant | ast.Attribute) and isinstance(
        slot.parent, ast.expr | ast.keyword
    ):
        before, after = slot.parent, copy.copy(slot.parent)
        if slot.index is not None:
            setattr(after, slot.field, list(getattr(after, slot.field)))
        Slot(after, slot.field, slot.index, slot.node).put(replacement)
    old, new = _text(before), _text(after)
    if max(len(old), len(new)) > _LONGEST:
        same = next((n for n, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), 0)
        skipped = max(same - _CONTEXT, 0)
        old, new = ("…" * bool(skipped) + text[skipped:] for text in (old, new))
    return " → ".join(text if len(text) <= _LONGEST else text[:_LONGEST] + "…" for text in (old, new))


def _text(node: ast.AST) -> str:
    if isinstance(node, ast.For):
        return f"for {_text(node.target)} in {_text(node.iter)}"
    return _PLUMBING.sub("", _with_subscripts(ast.unparse(node)))


def _with_subscripts(text: str) -> str:
    """`fn.item(x, n)` as the rule has it, `x[n]`."""
    is_item, parts = [], []  # For each bracket that is open.
    for token in _TOKEN.findall(text):
        if token in ("fn.item(", "(", "[", "{"):
            is_item.append(token == "fn.item(")
            token = "" if is_item[-1] else token
        elif token in (")", "]", "}") and is_item:
            token = "]" if is_item.pop() else token
        elif token == ", " and is_item and is_item[-1]:
            token = "["
        parts.append(token)
    return "".join(parts)


def _name_lookalikes(unit: Unit, book: Book) -> dict[str, str]:
    symbols = book.declarations.symbols
    inputs = [each.arg for each in unit.tree.args.kwonlyargs]
    return _lookalikes({name: symbols[name].type for name in inputs if name in symbols})


def _field_lookalikes(book: Book) -> dict[str, str]:
    found: dict[str, str] = {}
    for record in ("Segment", *book.declarations.records):
        found |= {f".{a}": b for a, b in _lookalikes(book.declarations.field_types(record)).items()}
    return found


def _lookalikes(typed: Mapping[str, object]) -> dict[str, str]:
    def rivals(name: str) -> Iterator[tuple[float, str]]:
        for other, kind in typed.items():
            if other != name and kind == typed[name]:
                yield SequenceMatcher(None, name, other).ratio(), other

    best = {name: max(rivals(name), default=(0.0, "")) for name in typed}
    return {name: other for name, (likeness, other) in best.items() if likeness >= _LIKENESS}
