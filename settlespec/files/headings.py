"""Matches a heading to a name, whatever its case and spacing, and checks any unit that it states."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import lru_cache

_WITH_UNIT = re.compile(r"(.+?)(?:[(\[]([^()\[\]]*)[)\]]|[\s_]([kMG]Wh?))", re.I)
_LONGEST_HEADING = 200
_SPELLINGS = (("£", "gbp"), ("€", "eur"), (" per ", "/"), ("gmt", "utc"), (" ", ""))


@lru_cache(maxsize=1024)
def heading_key(heading: str) -> str:
    """`timeFrom`, `Time From` and `time_from` are one heading."""
    return re.sub(r"[^\w#]|_", "", heading).lower()


@lru_cache(maxsize=1024)
def split_unit(heading: str) -> tuple[str, str]:
    """Of `QM (MWh)`, `QM [MWh]` and `QM_MWh`. The unit may be empty."""
    found = _WITH_UNIT.fullmatch(heading) if len(heading) <= _LONGEST_HEADING else None
    return (found[1].strip(), (found[2] or found[3] or "").strip()) if found else (heading, "")


def matching_name(heading: str, names: Collection[str]) -> str | None:
    """Case counts only where it must, as between the symbols `qAO` and `QAO`."""
    for text in (heading, split_unit(heading)[0]):
        if text in names:
            return text
        if len(alike := [name for name in names if heading_key(name) == heading_key(text)]) == 1:
            return alike[0]
    return None


def check_unit(name: str, stated: str, wanted: str) -> None:
    """Raises ValueError. Nothing is converted, since a wrong label is as likely as a wrong figure."""
    if stated and _spelt(stated) != _spelt(wanted):
        needed = f"must be in {wanted}" if wanted else "has no unit"
        raise ValueError(f"{name} is labelled {stated[:40]}, but {needed}")


def _spelt(unit: str) -> str:
    unit = unit.lower()
    for other, usual in _SPELLINGS:
        unit = unit.replace(other, usual)
    return unit
