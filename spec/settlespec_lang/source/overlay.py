"""Overlays: the one mechanism behind amendments and alternative readings."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Self

from pydantic import PrivateAttr, field_validator, model_validator

from ..faults import Faults, Place, fault, nearest
from .methodology import Methodology, WrittenCase
from .placed import FORMAT, Format, OneOrMore, Placed, validate
from .rule_file import BODY_KEYS, CaseSpec, RecordSpec, RuleId, RuleSpec, Slug, SymbolSpec
from .yaml_text import PlacedMap, display_path, load_yaml

ADDED_RULES_TOPIC = "overlaid"
# Within these bodies too, an overlay gives only the keys that change.
_MERGED_BY_KEY = ("constraint", "variable", "model")


class Changes(Placed):
    """One file of an overlay. An entry for something that exists gives only the keys that change."""

    format: Format = FORMAT
    includes: OneOrMore = []
    symbols: dict[str, dict[str, Any]] = {}
    records: dict[str, dict[str, Any]] = {}
    rules: list[dict[str, Any]] = []
    calculation: RuleId | None = None
    cases: list[CaseSpec] = []

    @model_validator(mode="after")
    def _cases_have_an_owner(self) -> Self:
        if self.cases and not self.calculation:
            raise ValueError("`cases` must name their `calculation`")
        return self


class Overlay(Changes):
    """Changes to one methodology. A reading with `only_with` is idle unless an amendment adds that rule."""

    id: str
    title: str
    summary: str = ""
    methodology: Slug
    effective: datetime.date | None = None
    only_with: RuleId | None = None

    _included: dict[Path, Changes] = PrivateAttr(default_factory=dict)

    @field_validator("effective", mode="before")
    @classmethod
    def _is_a_written_date(cls, value: Any) -> Any:
        """Pydantic alone would read 2027 as a count of seconds."""
        try:
            return datetime.date.fromisoformat(value) if isinstance(value, str) else value
        except ValueError:
            raise ValueError("should be a date such as 2027-04-01") from None

    @property
    def files(self) -> list[Changes]:
        """What it includes, innermost first, and then itself."""
        return [*self._included.values(), self]

    @property
    def included_paths(self) -> list[Path]:
        return list(self._included)

    @property
    def rule_ids(self) -> set[str]:
        return {str(rule.get("id")) for file in self.files for rule in file.rules}


def load_overlay(path: Path, bundled: Mapping[str, Path] | None = None) -> Overlay:
    """It may include any of the `bundled` amendments by name."""
    overlay = validate(Overlay, load_yaml(path), Place(display_path(path), 1))
    overlay._included = dict(_included(overlay, overlay, (path.resolve(),), bundled or {}))
    return overlay


def _included(
    top: Overlay, file: Changes, trail: tuple[Path, ...], bundled: Mapping[str, Path]
) -> Iterator[tuple[Path, Changes]]:
    for name in file.includes:
        path, place = bundled.get(name, trail[-1].parent / name).resolve(), file.at("includes")
        if not path.is_file():
            raise fault(place, f"{name!r} is neither a file nor a bundled amendment{nearest(name, bundled)}")
        if path in trail:
            raise fault(place, f"{name} includes itself")
        data = load_yaml(path)
        model = Overlay if isinstance(data, dict) and "id" in data else Changes
        part = validate(model, data, Place(display_path(path), 1))
        if isinstance(part, Overlay) and part.methodology != top.methodology:
            raise fault(place, f"{name} amends {part.methodology}, not {top.methodology}")
        if isinstance(part, Overlay) and part.effective and not top.effective:
            raise fault(place, f"{name} has an `effective` date, so {top.id} must state its own")
        yield from _included(top, part, (*trail, path), bundled)
        yield path, part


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
        for file in overlay.files:
            merger.writer = overlay, file
            for name, changes in file.raw.get("symbols", {}).items():
                with faults.gathering():
                    merger.symbol(name, changes)
            for name, changes in file.raw.get("records", {}).items():
                with faults.gathering():
                    merger.record(name, changes)
            for changes in file.raw.get("rules", []):
                with faults.gathering():
                    merger.rule(changes)
            with faults.gathering():
                merger.cases(file.calculation or "", file.cases)
        faults.raise_any()
    return result


class _Merger:
    writer: tuple[Overlay, Changes]

    def __init__(self, methodology: Methodology) -> None:
        self.methodology = methodology
        self.changed: dict[str, tuple[Place, Overlay, Changes]] = {}
        self.added: set[str] = set()

    def claim(self, what: str, place: Place) -> None:
        """An overlay may change again what a file that it includes has changed."""
        overlay, file = self.writer
        if what in self.changed:
            earlier, other, other_file = self.changed[what]
            if other is not overlay or other_file is file:
                message = f"conflict: {what} is also changed at {earlier}"
                raise fault(place, f"{message}, so {other.id} and {overlay.id} cannot both apply")
        self.changed[what] = place, overlay, file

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

    def rule(self, changes: PlacedMap) -> None:
        rules = self.methodology.rules
        rule_id = str(changes.get("id", ""))
        old = rules.get(rule_id)
        if not old and "defines" not in changes and "outputs" not in changes:
            raise fault(changes.at("id"), f"there is no rule {rule_id!r} to change{nearest(rule_id, rules)}")
        if "procedure" in changes:
            raise fault(changes.at("procedure"), "an overlay is data, so it cannot hold a procedure")
        if changes.keys() - {"id", "cases"}:
            if rule_id in self.added and not changes.keys() & {"defines", "outputs"}:
                self.added.remove(rule_id)  # One later overlay may build on a rule that another has added.
                del self.changed[f"the rule {rule_id}"]
            self.claim(f"the rule {rule_id}", changes.place)
        if not old:
            self.added.add(rule_id)
        merged = changes
        if old:
            replaced = BODY_KEYS if changes.keys() & set(BODY_KEYS) else ()
            merged = old.raw.updated(changes, without=("cases", *replaced))
            for key in _MERGED_BY_KEY:
                if isinstance(old.raw.get(key), PlacedMap) and isinstance(changes.get(key), PlacedMap):
                    merged[key] = old.raw[key].updated(changes[key])
        rules[rule_id] = rule = validate(RuleSpec, merged, changes.place)
        if old and (dropped := {*(old.outputs or ()), *old.details} - {*(rule.outputs or ()), *rule.details}):
            raise fault(
                changes.place, f"an overlay may add results, but not remove {', '.join(sorted(dropped))}"
            )
        self.methodology.topics.setdefault(rule_id, ADDED_RULES_TOPIC)
        self.cases(rule_id, rule.cases)

    def cases(self, rule_id: str, cases: list[CaseSpec]) -> None:
        for spec in cases:
            case = WrittenCase(rule_id, spec, self.writer[0].id)
            self.claim(f"the case {case.id}", spec.place)
            self.methodology.cases[case.id] = case
