"""A rule as a function: its inputs, then statements in the order in which they run."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

from ..formula import tree
from .types import Type


@dataclass(frozen=True, slots=True)
class Bind:
    name: str
    value: tree.Node


@dataclass(frozen=True, slots=True)
class Refuse:
    """Raises the first of a comprehension of Problems."""

    problems: tree.Comprehension


@dataclass(frozen=True, slots=True)
class Return:
    """`binds` are computed only once the condition holds."""

    value: tree.Node
    condition: tree.Node | None = None
    binds: list[Bind] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class ReturnOutputs:
    values: list[tree.Name]


@dataclass(frozen=True, slots=True)
class Delegate:
    """Hands over to the procedure's hand-written body."""


@dataclass(frozen=True, slots=True)
class Report:
    """Ends the judging of an answer with these findings, if there are any."""

    findings: tree.Node


Statement: TypeAlias = Bind | Refuse | Report | Return | ReturnOutputs | Delegate


@dataclass(slots=True)
class Function:
    """`uses` names the symbols whose rules it applies. `constants` are the names that stand for one."""

    name: str
    inputs: dict[str, Type]
    result: Type | None = None
    statements: list[Statement] = field(default_factory=list)
    uses: list[str] = field(default_factory=list)
    types: dict[tree.Node, Type] = field(default_factory=dict)
    constants: set[tree.Node] = field(default_factory=set)


def formulas(statement: Statement) -> list[tree.Node]:
    match statement:
        case Bind():
            return [statement.value]
        case Refuse():
            return [statement.problems]
        case Report():
            return [statement.findings]
        case Return():
            return [node for node in (statement.condition, statement.value) if node]
        case ReturnOutputs():
            return list(statement.values)
    return []
