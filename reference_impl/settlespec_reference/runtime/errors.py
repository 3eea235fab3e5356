"""The errors that a calculation can end in."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches

_MOST_NAMES_LISTED = 40


class InputError(ValueError):
    """An input is invalid. `field` is a path such as `run_up.rates[0]`."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(field, cause)
        self.field = field
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.field}: {self.cause}" if self.field else self.cause

    def within(self, parent: str) -> InputError:
        """The same error, seen from the record or list that holds the field."""
        joint = "." if self.field and not self.field.startswith("[") else ""
        return InputError(f"{parent}{joint}{self.field}", self.cause)


class InfeasibleError(InputError):
    """Nothing meets every constraint of a model."""


class UndefinedError(ArithmeticError):
    """A formula has no value on these inputs, as when it divides by zero."""


class SolverError(UndefinedError):
    """The solver gave no answer that can be trusted."""


class InvariantError(AssertionError):
    """A result breaks something that its rule promises."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """The tail of an 'unknown name' message: the nearest name, or else all of them if they are few."""
    names = list(known)
    by_case = {each.lower(): each for each in names}
    alike = get_close_matches(name, names, n=1) or get_close_matches(name.lower(), by_case, n=1)
    if alike:
        return f"; did you mean {alike[0] if alike[0] in names else by_case[alike[0]]!r}?"
    return f"; expected one of {', '.join(names)}" if 0 < len(names) <= _MOST_NAMES_LISTED else ""
