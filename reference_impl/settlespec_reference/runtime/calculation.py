"""A calculation: a function of the rules with the shapes of its inputs and outputs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from .shapes import RecordShape


@dataclass(frozen=True, slots=True)
class Judging:
    """The outputs of a solved calculation that an `answer` gives, and those that a case has `stored`.

    Those that are `determined` are the same in every right answer.
    """

    answer: RecordShape
    stored: RecordShape
    determined: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Calculation:
    """`details` are results beyond the outputs, for tables and invariants; vendors do not give them.

    `carries` names, for an output, the input that it becomes in the next run of a series.
    """

    function: str
    inputs: RecordShape
    outputs: RecordShape
    details: RecordShape | None = None
    single_rule: bool = False
    judging: Judging | None = None
    carries: Mapping[str, str] = field(default_factory=dict)

    def evaluate(self, rules: object, values: dict[str, Any]) -> dict[str, Any]:
        """Exact outputs and details, from exact inputs."""
        result = getattr(rules, self.function)(**values)
        return {self.function: result} if self.single_rule else dict(result)

    def run(self, rules: object, inputs: Any) -> dict[str, Any]:
        """Plain outputs, from plain inputs."""
        return self.outputs.write(self.evaluate(rules, self.inputs.read(inputs)))
