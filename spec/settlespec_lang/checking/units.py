"""Units of measure. Nothing converts by itself: minutes and hours are as distinct as £ and €."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from ..faults import nearest

_BASES = ("GBP", "EUR", "MW", "MVA", "GJ", "therm", "tonne", "kg", "Hz", "h", "min", "s")
_NAMES: dict[str, dict[str, int]] = {
    **{base: {base: 1} for base in _BASES},
    "MWh": {"MW": 1, "h": 1},
    "£": {"GBP": 1},
    "€": {"EUR": 1},
    "1": {},
}
_FACTOR = re.compile(r"([^\s^]+)(?:\^([1-9]))?")


@dataclass(frozen=True, slots=True)
class Unit:
    powers: tuple[tuple[str, int], ...] = ()

    def __mul__(self, other: Unit) -> Unit:
        powers = Counter(dict(self.powers))
        powers.update(dict(other.powers))
        return Unit(tuple((base, powers[base]) for base in _BASES if powers[base]))

    def __pow__(self, exponent: int) -> Unit:
        return Unit(tuple((base, power * exponent) for base, power in self.powers))

    def __truediv__(self, other: Unit) -> Unit:
        return self * other**-1

    def __str__(self) -> str:
        powers = dict(self.powers)
        if "MW" in powers and powers["MW"] == powers.get("h"):
            powers["MWh"] = powers.pop("MW")
            del powers["h"]
        written = {
            base: base if abs(power) == 1 else f"{base}^{abs(power)}" for base, power in powers.items()
        }
        above = "*".join(text for base, text in written.items() if powers[base] > 0)
        below = "".join(f"/{text}" for base, text in written.items() if powers[base] < 0)
        return (above or "1") + below if powers else ""


def parse_unit(text: str) -> Unit:
    """Read a unit such as `GBP/MWh` or `MW*s`. Raises ValueError."""
    unit = Unit()
    pieces = re.split(r"([*/])", text)
    for operator, factor in zip(["*", *pieces[1::2]], pieces[::2], strict=True):
        match = _FACTOR.fullmatch(factor.strip())
        if not match or match[1] not in _NAMES:
            raise ValueError(f"unknown unit {factor.strip()!r}{nearest(factor.strip(), _NAMES)}")
        power = int(match[2] or 1) * (1 if operator == "*" else -1)
        unit *= Unit(tuple(_NAMES[match[1]].items())) ** power
    return unit


NO_UNIT = Unit()
MW, HOURS, MINUTES = parse_unit("MW"), parse_unit("h"), parse_unit("min")
