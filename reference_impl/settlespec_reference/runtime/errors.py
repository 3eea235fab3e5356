"""The errors that a calculation can end in."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches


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
    """The tail of an 'unknown name' message: the nearest name, or else all of them."""
    names = list(known)
    nearest = get_close_matches(name, names, n=1)
    return f"; did you mean {nearest[0]!r}?" if nearest else f"; expected one of {', '.join(names)}"
