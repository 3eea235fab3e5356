"""Splits delimited text into rows, whatever its separator, and reads cells as people type them."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from functools import lru_cache

from settlespec_reference.runtime.instants import Instant, parse_instant
from settlespec_reference.runtime.numbers import Number, exact

from ..errors import UsageError
from .source import Source

_SEPARATORS = ",;\t|"
_COMPACT_TIME = re.compile(r"(\d{8})(\d{6})")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([,. \u00a0\u202f'])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_TRUTH = {"true": True, "t": True, "yes": True, "y": True, "1": True}
_TRUTH |= {"false": False, "f": False, "no": False, "n": False, "0": False, "": False}


def separator_of(source: Source) -> str:
    lines = source.head.split("\n")[:30]
    return max(_SEPARATORS, key=lambda separator: max(line.count(separator) for line in lines))


def rows(source: Source) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not blank, with its line number."""
    reader = csv.reader(source.lines(), delimiter=separator_of(source), skipinitialspace=True)
    try:
        for row in reader:
            cells = list(map(str.strip, row))
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        raise UsageError(f"{source.path}:{reader.line_num}: invalid CSV: {error}") from None


@lru_cache(maxsize=1024)
def heading_key(heading: str) -> str:
    """`timeFrom`, `Time From` and `time_from` are one heading."""
    return re.sub(r"[\W_]", "", heading).lower()


@lru_cache(maxsize=65536)
def read_number(text: str, commas_may_be_decimal: bool) -> Number:
    """Raises ValueError, also where a comma could be either a decimal mark or a thousands separator."""
    text = text.replace("\u2212", "-")
    grouped = _GROUPED.fullmatch(text)
    marks = re.sub(r"[\d+-]", "", text)
    if grouped and marks == "," and commas_may_be_decimal:
        raise ValueError(f"in {text!r} the comma could mark decimals or thousands; save with decimal points")
    if grouped and marks != ".":
        return exact(text.replace(grouped[1], "").replace(",", "."))
    return exact(text.replace(",", ".") if marks == "," and commas_may_be_decimal else text)


@lru_cache(maxsize=65536)
def read_time(text: str) -> Instant:
    """ISO 8601, or YYYYMMDDhhmmss. A time with no zone is in UTC."""
    compact = _COMPACT_TIME.fullmatch(text)
    return parse_instant(f"{compact[1]}T{compact[2]}" if compact else text)


def read_flag(text: str) -> bool:
    if text.lower() not in _TRUTH:
        raise ValueError(f"{text[:40]!r} is neither true nor false")
    return _TRUTH[text.lower()]
