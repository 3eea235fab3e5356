"""Decides whether an input makes a fair case."""

from __future__ import annotations

from dataclasses import replace

from settlespec_reference.runtime.errors import InputError

from ..case import Case
from ..marking import answered_by_reference
from ..variants import Variants, reference_agrees, with_inputs_of
from .floats import survives_floats


def answered(variants: Variants, blank: Case) -> Case | None:
    """None if the reference rejects the input."""
    try:
        return answered_by_reference(variants.engine, blank)
    except InputError:
        return None
    except (LookupError, ValueError, AssertionError):
        if blank.single_rule:  # A procedure relies on its callers for inputs that fit together.
            return None
        raise


def admitted(variants: Variants, case: Case) -> Case | None:
    """The case with the readings that it rests on, or None if a correct program could fail it."""
    name = case.calculation
    if not survives_floats(variants.engine, case):
        return None
    others = variants.readings(name).items()
    differing = [
        choice for choice, other in others if not reference_agrees(other, with_inputs_of(other, case))
    ]
    if variants.open_readings(name).keys() & differing:
        return None
    return replace(case, readings=tuple(dict.fromkeys(choice.partition("=")[0] for choice in differing)))
