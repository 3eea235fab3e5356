"""Overlays: the one mechanism behind amendments and alternative readings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..faults import Faults, Place, fault, nearest
from .methodology import Methodology, WrittenCase
from .placed import FORMAT, Format, Placed, validate
from .rule_file import BODY_KEYS, RecordSpec, RuleSpec, Slug, SymbolSpec
from .yaml_text import PlacedMap, display_path, load_yaml

ADDED_RULES_TOPIC = "overlaid"


class Overlay(Placed):
    """Changes to one methodology. An entry for something that exists gives only the keys that change."""

    format: Format = FORMAT
    id: str
    title: str
    summary: str = ""
    methodology: Slug
    symbols: dict[str, dict[str, Any]] = {}
    records: dict[str, dict[str, Any]] = {}
    rules: list[dict[str, Any]] = []


def load_overlay(path: Path) -> Overlay:
    return validate(Overlay, load_yaml(path), Place(display_path(path), 1))


def apply_overlays(base: Methodology, overlays: Sequence[Overlay]) -> Methodology:
    """The methodology with each overlay applied in turn. Two that change one thing are in conflict."""
    result = replace(
        base,
        symbols=dict(base.symbols),
        records=dict(base.records),
        rules=dict(base.rules),
        topics=dict(base.topics),
        cases=dict(base.cases),
    )
    merger, faults = _Merger(result), Faults()
    for overlay in overlays:
        for name, changes in overlay.raw.get("symbols", {}).items():
            with faults.gathering():
                merger.symbol(name, changes)
        for name, changes in overlay.raw.get("records", {}).items():
            with faults.gathering():
                merger.record(name, changes)
        for changes in overlay.raw.get("rules", []):
            with faults.gathering():
                merger.rule(overlay, changes)
    faults.raise_any()
    return result


class _Merger:
    def __init__(self, methodology: Methodology) -> None:
        self.methodology = methodology
        self.changed: dict[str, Place] = {}

    def claim(self, what: str, place: Place) -> None:
        if what in self.changed:
            raise fault(place, f"conflict: {what} is also changed at {self.changed[what]}")
        self.changed[what] = place

    def symbol(self, name: str, changes: PlacedMap) -> None:
        self.claim(f"the symbol {name}", changes.place)
        old = self.methodology.symbols.get(name)
        merged = old.raw.updated(changes) if old else changes
        self.methodology.symbols[name] = validate(SymbolSpec, merged, changes.place)

    def record(self, name: str, changes: PlacedMap) -> None:
        old = self.methodology.records.get(name)
        merged = old.raw.updated(changes) if old else changes
        for key, value in changes.items():
            if key == "fields" and isinstance(value, PlacedMap):
                for field in value:
                    self.claim(f"the field {name}.{field}", value.at(field))
                if old:
                    merged[key] = old.raw[key].updated(value)
            else:
                self.claim(f"the `{key}` of {name}", changes.at(key))
        self.methodology.records[name] = validate(RecordSpec, merged, changes.place)

    def rule(self, overlay: Overlay, changes: PlacedMap) -> None:
        rules = self.methodology.rules
        rule_id = str(changes.get("id", ""))
        old = rules.get(rule_id)
        if not old and "defines" not in changes and "outputs" not in changes:
            raise fault(changes.at("id"), f"there is no rule {rule_id!r} to change{nearest(rule_id, rules)}")
        if "procedure" in changes:
            raise fault(changes.at("procedure"), "an overlay is data, so it cannot hold a procedure")
        if changes.keys() - {"id", "cases"}:
            self.claim(f"the rule {rule_id}", changes.place)
        merged = changes
        if old:
            replaced = BODY_KEYS if changes.keys() & set(BODY_KEYS) else ()
            merged = old.raw.updated(changes, without=("cases", *replaced))
        rules[rule_id] = rule = validate(RuleSpec, merged, changes.place)
        if old and (dropped := {*(old.outputs or ()), *old.details} - {*(rule.outputs or ()), *rule.details}):
            raise fault(
                changes.place, f"an overlay may add results, but not remove {', '.join(sorted(dropped))}"
            )
        self.methodology.topics.setdefault(rule_id, ADDED_RULES_TOPIC)
        for spec in rule.cases:
            case = WrittenCase(rule_id, spec, overlay.id)
            self.claim(f"the case {case.id}", spec.place)
            self.methodology.cases[case.id] = case
