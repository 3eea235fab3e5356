"""The formula tree. Nodes compare by identity, so that later passes can annotate them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields
from decimal import Decimal
from functools import cache

from ..faults import Place


@dataclass(eq=False, slots=True)
class Node:
    place: Place


@dataclass(eq=False, slots=True)
class Literal(Node):
    value: Decimal | str | bool | None


@dataclass(eq=False, slots=True)
class Name(Node):
    name: str


@dataclass(eq=False, slots=True)
class Attribute(Node):
    record: Node
    name: str


@dataclass(eq=False, slots=True)
class Index(Node):
    items: Node
    position: Node


@dataclass(eq=False, slots=True)
class Negate(Node):
    operand: Node


@dataclass(eq=False, slots=True)
class Arithmetic(Node):
    operator: str  # + - * /
    left: Node
    right: Node


@dataclass(eq=False, slots=True)
class Power(Node):
    base: Node
    exponent: int


@dataclass(eq=False, slots=True)
class Compare(Node):
    operator: str  # < <= > >= == != in, not in
    left: Node
    right: Node


@dataclass(eq=False, slots=True)
class IsNone(Node):
    operand: Node
    negated: bool


@dataclass(eq=False, slots=True)
class Not(Node):
    operand: Node


@dataclass(eq=False, slots=True)
class Logic(Node):
    operator: str  # and, or
    operands: list[Node]


@dataclass(eq=False, slots=True)
class Conditional(Node):
    condition: Node
    then: Node
    otherwise: Node


@dataclass(eq=False, slots=True)
class Call(Node):
    """Of a built-in function, of the rule that defines a symbol, or of a record."""

    function: str
    arguments: list[Node]
    keywords: dict[str, Node]


@dataclass(eq=False, slots=True)
class Items(Node):
    items: list[Node]


@dataclass(eq=False, slots=True)
class For(Node):
    variable: str
    items: Node


@dataclass(eq=False, slots=True)
class Comprehension(Node):
    """Each clause is a For, or a condition on the variables before it."""

    clauses: list[Node]
    element: Node


@dataclass(eq=False, slots=True)
class Sorted(Node):
    over: For
    keys: list[Node]


@dataclass(eq=False, slots=True)
class Message(Node):
    """Text with values written into it."""

    parts: list[Node]


@dataclass(eq=False, slots=True)
class Problem(Node):
    """An invalid input, or a broken invariant if it has no field."""

    field: Message | None
    message: Message


@dataclass(eq=False, slots=True)
class Variable(Node):
    """One new variable of a model."""

    lowest: Node | None
    highest: Node | None
    label: Message
    whole: bool
    tolerance: str | None


@dataclass(eq=False, slots=True)
class Constraints(Node):
    """One row of a model for each pass through the clauses."""

    clauses: list[Node]
    relation: str  # <= >= ==
    left: Node
    right: Node
    label: Message


@dataclass(eq=False, slots=True)
class Model(Node):
    """Its constraints are `included` through a group, its `own`, or `implied` by those."""

    solution: str
    variables: list[Name]
    included: list[Name]
    own: list[Name]
    implied: list[Name]
    objective: Node


@dataclass(eq=False, slots=True)
class Finding(Node):
    """A fault in an answer. Its `words` are the field, what was expected, and what was given."""

    clause: str
    words: list[Message]


@cache
def _parts(kind: type) -> list[str]:
    return [field.name for field in fields(kind) if field.name != "place"]


def children(node: Node) -> Iterator[Node]:
    kind: type = type(node)
    for name in _parts(kind):
        value = getattr(node, name)
        if isinstance(value, Node):
            yield value
        elif isinstance(value, list):
            yield from value
        elif isinstance(value, dict):
            yield from value.values()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def free_names(node: Node, bound: frozenset[str] = frozenset()) -> Iterator[Name]:
    """Each use of a name that no `for` binds, in reading order."""
    if isinstance(node, Name) and node.name not in bound:
        yield node
    for child in children(node):
        yield from free_names(child, bound)
        if isinstance(child, For):  # It binds its variable for the siblings that follow.
            bound |= {child.variable}
