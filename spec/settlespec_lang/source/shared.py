"""Takes a shared text into a methodology, under that methodology's ids, currency and clauses."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..faults import Faults, Place, fault, nearest
from . import SHARED_FOLDER
from .model_file import Use
from .placed import validate
from .rule_file import RuleFile
from .yaml_text import PlacedMap, display_path, load_yaml

CURRENCY = "CURRENCY"


def load_shared(root: Path, name: str, use: Use, methodology: str) -> dict[Path, RuleFile]:
    """`root` is the rules folder. Each file's key names its topic."""
    texts = {path.name: path for path in (root / SHARED_FOLDER).glob("*/")}
    if name not in texts:
        folder = display_path(root / SHARED_FOLDER)
        raise fault(use.place, f"{folder} holds no shared text {name!r}{nearest(name, texts)}")
    files, known, faults = {}, [], Faults()
    for path in sorted(texts[name].glob("*.yaml")):
        with faults.gathering():
            data = load_yaml(path)
            _set_currency(data, use.currency)
            rules = data.get("rules") if isinstance(data, PlacedMap) else None
            if isinstance(rules, list) and all(isinstance(rule, PlacedMap) for rule in rules):
                known += [_adopt(rule, use, methodology) for rule in rules]
                rules[:] = [rule for rule in rules if rule["id"].partition(".")[2] not in use.without]
            files[path.with_stem(f"{name}_{path.stem}")] = validate(
                RuleFile, data, Place(display_path(path), 1)
            )
    faults.raise_any()
    for key in ("cites", "readings", "without"):
        for rule in getattr(use, key):
            if rule not in known:
                faults.add(use.at(key, rule), f"{name} has no rule {rule!r}{nearest(rule, known)}")
    faults.raise_any()
    return files


def _adopt(rule: PlacedMap, use: Use, methodology: str) -> str:
    name = str(rule.get("id", "")).partition(".")[2]
    rule["id"] = f"{methodology}.{name}"
    if name in use.cites:
        rule.put("clause", use.cites[name], use.at("cites", name))
    else:
        rule.put("clause", use.clause, use.at("clause"))
    if name in use.readings:
        rule.put("readings", use.readings[name], use.at("readings", name))
    return name


def _set_currency(data: Any, currency: str) -> None:
    if isinstance(data, dict):
        if isinstance(data.get("unit"), str):
            data["unit"] = data["unit"].replace(CURRENCY, currency)
        data = list(data.values())
    for item in data if isinstance(data, list) else ():
        _set_currency(item, currency)
