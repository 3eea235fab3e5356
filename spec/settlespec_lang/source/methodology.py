"""One methodology's files, gathered into a whole."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from ..faults import Faults, Place, fault
from .placed import Placed, validate
from .rule_file import CaseSpec, MethodologySpec, RecordSpec, RuleFile, RuleSpec, SymbolSpec
from .shared import load_shared
from .yaml_text import PlacedMap, display_path, load_yaml

READINGS_FOLDER = "readings"


@dataclass(frozen=True, slots=True)
class WrittenCase:
    """`overlay` names the overlay that wrote the case, if one did."""

    calculation: str
    spec: CaseSpec
    overlay: str | None = None

    @property
    def id(self) -> str:
        return f"{self.calculation}/{self.spec.name}"


@dataclass(slots=True)
class Methodology:
    """`topics` gives each rule's file, which names its generated module."""

    header: MethodologySpec
    symbols: dict[str, SymbolSpec] = field(default_factory=dict)
    records: dict[str, RecordSpec] = field(default_factory=dict)
    rules: dict[str, RuleSpec] = field(default_factory=dict)
    topics: dict[str, str] = field(default_factory=dict)
    cases: dict[str, WrittenCase] = field(default_factory=dict)

    @property
    def package(self) -> str:
        return self.header.id.replace("-", "_")


def load_methodology(folder: Path) -> Methodology:
    faults = Faults()
    files: dict[Path, RuleFile] = {}
    for path in sorted([*folder.rglob("*.yaml"), *folder.rglob("*.yml")]):
        if path.relative_to(folder).parts[0] != READINGS_FOLDER:
            with faults.gathering():
                files[path] = _load_rule_file(path)
    faults.raise_any()

    headers = [file.methodology for file in files.values() if file.methodology]
    if len(headers) != 1:
        raise fault(Place(display_path(folder)), "exactly one file here must have a `methodology` header")
    methodology = Methodology(headers[0])
    if methodology.package != folder.name:
        faults.add(headers[0].at("id"), f"this methodology belongs in a folder named {methodology.package}")
    for name, use in headers[0].uses.items():
        with faults.gathering():
            files = load_shared(folder.parent, name, use, headers[0].id) | files
    for path, file in files.items():
        _gather(methodology, file, path.stem.replace("-", "_"), faults)
    faults.raise_any()
    return methodology


def _load_rule_file(path: Path) -> RuleFile:
    place = Place(display_path(path), 1)
    data = load_yaml(path)
    if isinstance(data, list):  # A bare list of rules is format 1.
        rules, data = data, PlacedMap(place)
        data.put("rules", rules, place)
    return validate(RuleFile, data, place)


def _gather(methodology: Methodology, file: RuleFile, topic: str, faults: Faults) -> None:
    for name, symbol in file.symbols.items():
        _add(methodology.symbols, name, symbol, faults)
    for name, record in file.records.items():
        _add(methodology.records, name, record, faults)
    cases = [WrittenCase(file.calculation or "", case) for case in file.cases]
    for rule in file.rules:
        _add(methodology.rules, rule.id, rule, faults)
        methodology.topics[rule.id] = topic
        cases += [WrittenCase(rule.id, case) for case in rule.cases]
    for case in cases:
        earlier = methodology.cases.setdefault(case.id, case)
        if earlier is not case:
            faults.add(case.spec.place, f"{case.id} is already written at {earlier.spec.place}")


P = TypeVar("P", bound=Placed)


def _add(known: dict[str, P], name: str, item: P, faults: Faults) -> None:
    earlier = known.setdefault(name, item)
    if earlier is not item:
        faults.add(item.place, f"{name} is already declared at {earlier.place}")
