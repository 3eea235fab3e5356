"""Compares two books: which rules and declarations differ, how, and what depends on them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from settlespec_lang.checking.book import Book, Rule
from settlespec_lang.checking.declarations import innermost
from settlespec_lang.checking.function import Bind, Return
from settlespec_lang.checking.types import Record
from settlespec_lang.source.placed import Placed
from settlespec_lang.source.rule_file import BODY_KEYS

_ALGEBRA = ("where", "formula", "decision")
_COMPUTING = (
    "defines",
    "inputs",
    "requires",
    "where",
    *BODY_KEYS,
    "details",
    "judging",
    "carries",
    "invariants",
)
# In a constraint and in a model, the keys that algebra compares, or that are only words.
_SEEN_BY_ALGEBRA = {"constraint": ("that", "for", "at"), "model": ("minimise",)}


@dataclass(frozen=True, slots=True)
class Change:
    """`verdict` is added, removed, equivalent, differs or undecided; for what has no formula, changed."""

    id: str
    title: str
    clauses: tuple[str, ...]
    before: str
    after: str
    verdict: str
    difference: str = ""


def rule_changes(before: Book, after: Book) -> list[Change]:
    changes = []
    for name, rule in (before.rules | after.rules).items():
        old, new = before.rules.get(name), after.rules.get(name)
        texts = [_text(_computing(each)) if each else "" for each in (old, new)]
        if texts[0] != texts[1]:
            if old and new and rule.spec.kind == "calculation":
                texts = list(_differing(_computing(old), _computing(new)))
            verdict = _verdict(old, new) if old and new else ("added" if new else "removed", "")
            changes.append(
                Change(name, rule.spec.title, tuple(map(str, rule.citations)), texts[0], texts[1], *verdict)
            )
    return changes


def declaration_changes(before: Book, after: Book) -> list[Change]:
    """Of the symbols and records that both declare. A new one shows in the rules that use it."""
    old: dict[str, Placed] = {**before.source.symbols, **before.source.records}
    new: dict[str, Placed] = {**after.source.symbols, **after.source.records}
    changes = []
    for name in (each for each in old if each in new and old[each].raw != new[each].raw):
        title = new[name].raw.get("meaning") or name
        changes.append(Change(name, title, (), *_differing(old[name].raw, new[name].raw), "changed"))
    return changes


def _differing(old: Mapping[str, Any], new: Mapping[str, Any]) -> tuple[str, str]:
    """Each declaration without the keys and fields that the other shares."""

    def only(one: Mapping[str, Any], other: Mapping[str, Any]) -> dict[str, Any]:
        return {
            key: only(value, other.get(key, {})) if key == "fields" else value
            for key, value in one.items()
            if value != other.get(key)
        }

    return _text(only(old, new)), _text(only(new, old))


def _computing(rule: Rule) -> dict[str, Any]:
    """The keys that decide its value. A replaced formula may leave parts of `where` unused."""
    parts = {key: rule.spec.raw[key] for key in _COMPUTING if rule.spec.raw.get(key) is not None}
    statements = rule.function.statements
    binds = [*statements, *(bind for each in statements if isinstance(each, Return) for bind in each.binds)]
    used = {each.name for each in binds if isinstance(each, Bind)}
    parts["where"] = {name: text for name, text in parts.get("where", {}).items() if name in used}
    return {key: value for key, value in parts.items() if value not in ({}, [])}


def _verdict(old: Rule, new: Rule) -> tuple[str, str]:
    from settlespec_lang.symbolic.difference import difference

    if new.spec.kind == "calculation":
        return "changed", ""
    found = difference(old.function, new.function)
    if found.verdict == "equivalent" and _beyond_algebra(old) != _beyond_algebra(new):
        return "undecided", "the formulas are equivalent, but other parts of the rule change"
    return found.verdict, found.text


def _beyond_algebra(rule: Rule) -> dict[str, Any]:
    return {
        key: {k: v for k, v in value.items() if k not in _SEEN_BY_ALGEBRA[key]}
        if key in _SEEN_BY_ALGEBRA
        else value
        for key, value in _computing(rule).items()
        if key not in _ALGEBRA
    }


def _text(parts: Mapping[str, Any]) -> str:
    shown = {key: value for key, value in parts.items() if key != "defines"}
    if "formula" in shown and "defines" in parts:
        shown[f"{parts['defines']} ="] = shown.pop("formula")
    return "\n".join(_lines(shown))


def _lines(value: Any) -> Iterator[str]:
    """Laid out much as it was written."""
    if isinstance(value, Mapping):
        for key, item in value.items():
            label, lines = key if key.endswith(" =") else f"{key}:", list(_lines(item))
            if len(lines) == 1 and not isinstance(item, Mapping):
                yield f"{label} {lines[0]}"
            else:
                yield from (label, *(f"  {line}" for line in lines))
    elif isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
        for item in value:
            yield from (f"{'  ' if index else '- '}{line}" for index, line in enumerate(_lines(item)))
    elif isinstance(value, list):
        yield f"[{', '.join(map(str, value))}]"
    else:
        yield from str(value).strip().splitlines()


def downstream(book: Book, changed: set[str]) -> list[Rule]:
    """The other rules that depend, directly or not, on a changed rule, symbol or record."""
    reached = {name for name in changed if name in book.rules}
    names = (changed - reached) | {book.rules[name].function.name for name in reached}
    while found := [
        rule
        for name, rule in book.rules.items()
        if name not in reached
        and names & {*rule.function.uses, *rule.function.inputs, *_records_in(rule, book)}
    ]:
        reached |= {rule.spec.id for rule in found}
        names |= {rule.function.name for rule in found}
    return [rule for name, rule in book.rules.items() if name in reached - changed]


def _records_in(rule: Rule, book: Book) -> set[str]:
    """The records that its inputs hold, however deeply."""
    found: set[str] = set()
    kinds = list(rule.function.inputs.values())
    while kinds:
        kind = innermost(kinds.pop())
        if isinstance(kind, Record) and kind.name not in found and kind.name in book.declarations.records:
            found.add(kind.name)
            kinds += book.declarations.field_types(kind.name).values()
    return found
