"""What is wrong in a rule file, and where."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True, order=True, slots=True)
class Place:
    file: str
    line: int = 0

    def down(self, lines: int) -> Place:
        return Place(self.file, self.line + lines)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True, order=True, slots=True)
class Fault:
    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class RuleError(Exception):
    """One or more faults. With none, it only unwinds from a fault that is already recorded."""

    def __init__(self, faults: Iterable[Fault] = ()) -> None:
        self.faults = sorted(set(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def fault(place: Place, message: str) -> RuleError:
    return RuleError([Fault(place, message)])


class Faults:
    """Gathers faults, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, place: Place, message: str) -> None:
        self.found.append(Fault(place, message))

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except RuleError as error:
            self.found += error.faults

    def raise_any(self) -> None:
        if self.found:
            raise RuleError(self.found)


def nearest(name: str, known: Iterable[str]) -> str:
    """The tail of an 'unknown name' message."""
    names = list(known)
    by_case = {each.lower(): each for each in names}
    close = get_close_matches(name, names, n=1) or [
        by_case[each] for each in get_close_matches(name.lower(), list(by_case), n=1)
    ]
    if close:
        return f"; did you mean {close[0]!r}?"
    return f"; expected one of {', '.join(names)}" if 0 < len(names) <= 12 else ""
