"""Hypothesis strategies for small, valid, realistic plain inputs.

A module named for a methodology's package, with or without a suffix, holds `STRATEGIES` by calculation id.
One under `CALCULATION+AMENDMENT` draws the inputs that the amendment adds.
Importing this package does not load Hypothesis.
"""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy


@cache
def strategies_of(methodology: str) -> dict[str, SearchStrategy[Any]]:
    """The strategies written for a methodology's calculations."""
    package = methodology.replace("-", "_")
    found: dict[str, SearchStrategy[Any]] = {}
    for module in pkgutil.iter_modules(__path__):
        if module.name == package or module.name.startswith(f"{package}_"):
            found |= getattr(importlib.import_module(f"{__name__}.{module.name}"), "STRATEGIES", {})
    return found
