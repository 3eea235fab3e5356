"""A strategy for any rule, made from the types and typical ranges of its symbols and from known inputs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from hypothesis import strategies as st

from ..engine import Engine, methodology_of
from ..selection import stored_cases
from .parts import Dice
from .typical import TypicalValues
from .variation import Variation, constants_of


def inputs_of(engine: Engine, name: str, known: Sequence[Any] | None = None) -> st.SearchStrategy[Any]:
    """Some draws are invalid. Varying a `known` input, by default a case's, keeps its parts in step."""
    book = engine.compiled(methodology_of(name)).book
    fields = {each: book.declarations.symbols[each] for each in engine.calculation(name).inputs.fields}
    constants = constants_of(engine, name)
    if known is None:
        known = [case.inputs for case in stored_cases(engine, [name]).cases if not case.expects_rejection]

    @st.composite
    def inputs(draw: st.DrawFn) -> Any:
        values = TypicalValues(Dice(draw), book.declarations)
        if known and fields and values.dice.between(0, 7):
            return Variation(values, constants).of(known, fields)
        return values.record(fields)

    return inputs()
