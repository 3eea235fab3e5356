"""Draws inputs from a strategy, and shrinks one that fails.

Hypothesis's own search favours trivial values, and seeds itself from whatever modules are loaded. Feeding
it seeded bytes gives an even spread that depends on nothing but the seed.
"""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count
from typing import Any

from hypothesis import HealthCheck, Phase, Verbosity, given, settings
from hypothesis.database import ExampleDatabase, InMemoryExampleDatabase
from hypothesis.errors import HypothesisException
from hypothesis.strategies import SearchStrategy

_BYTES = 8192
_MISSES_ALLOWED = 200


class _StillFailsError(Exception):
    pass


class _OutOfTries(BaseException):
    """Not an Exception, so that Hypothesis lets it through."""


def _as_test(strategy: SearchStrategy[Any], body: Callable[[Any], None], kept: ExampleDatabase | None) -> Any:
    @settings(
        database=kept,
        derandomize=False,
        deadline=None,
        phases=[Phase.reuse, Phase.shrink],
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
        verbosity=Verbosity.quiet,
    )
    @given(strategy)
    def test(inputs: Any) -> None:
        body(inputs)

    return test


def _bytes(ticket: str) -> bytes:
    return random.Random(ticket).randbytes(_BYTES)


def draws(strategy: SearchStrategy[Any], seed: str) -> Iterator[tuple[str, Any]]:
    """Inputs without end, each with the ticket that draws it again."""
    drawn: list[Any] = []
    feed = _as_test(strategy, drawn.append, None).hypothesis.fuzz_one_input
    misses = 0
    for number in count():
        ticket = f"{seed}/{number}"
        feed(_bytes(ticket))
        misses = 0 if drawn else misses + 1
        if drawn:
            yield ticket, drawn.pop()
        elif misses > _MISSES_ALLOWED:
            return


def shrink(
    strategy: SearchStrategy[Any], ticket: str, fails: Callable[[Any], bool], go_on: Callable[[], bool]
) -> None:
    """Offers `fails` ever simpler inputs, all of them the strategy's own, starting from a ticket's."""

    def body(inputs: Any) -> None:
        if not go_on():
            raise _OutOfTries
        if fails(inputs):
            raise _StillFailsError

    test = _as_test(strategy, body, InMemoryExampleDatabase())
    with suppress(_OutOfTries):
        try:
            test.hypothesis.fuzz_one_input(_bytes(ticket))
        except _StillFailsError:
            with suppress(_StillFailsError, HypothesisException):
                test()
