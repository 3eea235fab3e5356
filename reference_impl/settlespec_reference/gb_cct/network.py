"""Walks the network from its first node."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..generated.gb_cct.records import Line, Node
    from ..generated.gb_cct.rulebook import Rules


def unreached(rules: Rules, *, nodes: Sequence[Node], lines: Sequence[Line]) -> Sequence[str]:
    pending = [each.node for each in nodes[:1]]
    visited = set(pending)
    while pending:
        new = [each for each in rules.neighbours(node=pending.pop(), lines=lines) if each not in visited]
        visited.update(new)
        pending += new
    return [each.node for each in nodes if each.node not in visited]
