"""The calculations that version 1 of the protocol fixes, and the readings that it settles for them."""

from __future__ import annotations

from collections.abc import Iterable

CORE_CALCULATIONS = (
    "gb-rr.schedule",
    "gb-bm.volumes",
    "isem.quantities",
    "isem.charges",
    "sem-msp.uplift",
    "gb-cct.target",
)
_LAST_SETTLED = {"RR": 8, "BM": 7, "IS": 10, "MSP": 13, "CCT": 10}


def is_open(reading: str, calculation: str) -> bool:
    """A reading registered after the protocol was fixed must not fail a program written to it."""
    series, _, number = reading.partition("-")
    return calculation in CORE_CALCULATIONS and int(number) > _LAST_SETTLED.get(series, 0)


def leaves_validity_open(calculation: str, readings: Iterable[str]) -> bool:
    """Of a core calculation, the protocol calls an input invalid only through a reading that it settles."""
    return calculation in CORE_CALCULATIONS and all(is_open(each, calculation) for each in readings)
