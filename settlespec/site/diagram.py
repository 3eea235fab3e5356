"""Lays out a methodology's flow in layers, from its sources down to its calculations."""

from __future__ import annotations

import textwrap
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean

from markupsafe import Markup

from .addresses import Addresses
from .flow import Flow
from .templating import render

_MOST_IN_A_LAYER = 6
_BETWEEN_LAYERS = 30
_LINE_HEIGHT = 15
_LETTER_WIDTH = 7
_GAP = 14
_SWEEPS = 12


@dataclass(eq=False, slots=True)
class _Node:
    """One with no lines is a bend in an edge that passes through its layer."""

    layer: int
    lines: list[str] = field(default_factory=list)
    href: str = ""
    is_calculation: bool = False
    x: float = 0
    y: float = 0
    neighbours: list[_Node] = field(default_factory=list)

    @property
    def width(self) -> float:
        return max(map(len, self.lines)) * _LETTER_WIDTH + 18 if self.lines else 0

    @property
    def height(self) -> float:
        return max(len(self.lines), 1) * _LINE_HEIGHT + 12


def diagram(flow: Flow, addresses: Addresses) -> Markup:
    nodes = {
        page: _Node(
            layer,
            textwrap.wrap(flow.title(page), 20 if is_calculation else 14, max_lines=3, placeholder="…"),
            addresses.page(page),
            is_calculation,
        )
        for page, layer in _layers(flow).items()
        for is_calculation in [flow.pages[page][0].spec.kind == "calculation"]
    }
    routes = [
        [nodes[page], *map(_Node, range(nodes[page].layer + 1, nodes[target].layer)), nodes[target]]
        for page, targets in flow.feeds.items()
        for target in targets
    ]
    for upper, lower in (pair for route in routes for pair in pairwise(route)):
        upper.neighbours.append(lower)
        lower.neighbours.append(upper)
    everything = list(dict.fromkeys([*nodes.values(), *(node for route in routes for node in route)]))
    _place(everything)
    return render(
        "diagram.svg",
        nodes=nodes.values(),
        paths=map(_path, routes),
        width=round(max((node.x + node.width / 2 for node in everything), default=0) + _GAP),
        height=round(max((node.y + node.height / 2 for node in everything), default=0) + _GAP),
        line_height=_LINE_HEIGHT,
    )


def _layers(flow: Flow) -> dict[str, int]:
    """Each page stands just above the first that it feeds, or higher if that layer is full."""
    heights: dict[str, int] = {}
    for page in reversed(flow.pages):
        height = max((heights[target] + 1 for target in flow.feeds[page]), default=0)
        while list(heights.values()).count(height) >= _MOST_IN_A_LAYER:
            height += 1
        heights[page] = height
    return {page: max(heights.values()) - heights[page] for page in flow.pages}


def _place(nodes: list[_Node]) -> None:
    """Draws each node towards its neighbours, down and up in turn, which undoes most crossings."""
    layers = [[node for node in nodes if node.layer == n] for n in sorted({node.layer for node in nodes})]
    top = float(_GAP)
    for layer in layers:
        _spread(layer, dict.fromkeys(layer, 0))
        height = max(node.height for node in layer)
        for node in layer:
            node.y = top + height / 2
        top += height + _BETWEEN_LAYERS + 3 * len(layer)
    for sweep in range(_SWEEPS):
        step = -1 if sweep % 2 else 1
        for layer in layers[::step]:
            wanted = {
                node: fmean([n.x for n in node.neighbours if n.layer == node.layer - step] or [node.x])
                for node in layer
            }
            layer.sort(key=wanted.__getitem__)
            _spread(layer, dict.fromkeys(layer, 0) if sweep < _SWEEPS - 3 else wanted)
    left = min((node.x - node.width / 2 for node in nodes), default=0) - _GAP
    for node in nodes:
        node.x -= left


def _spread(layer: list[_Node], wanted: dict[_Node, float]) -> None:
    for index, node in enumerate(layer):
        before = layer[index - 1]
        clear = before.x + (before.width + node.width) / 2 + _GAP if index else wanted[node]
        node.x = max(wanted[node], clear)
    drift = fmean(node.x - wanted[node] for node in layer)
    for node in layer:
        node.x -= drift


def _path(route: list[_Node]) -> str:
    steps = [f"M{route[0].x:.0f} {route[0].y:.0f}"]
    for upper, lower in pairwise(route):
        top, bottom = upper.y + upper.height / 2, lower.y - lower.height / 2
        middle = (top + bottom) / 2
        x = lower.x + max(-lower.width / 3, min(lower.width / 3, (upper.x - lower.x) / 5))
        steps.append(
            f"V{top:.0f}C{upper.x:.0f} {middle:.0f} {x:.0f} {middle - 6:.0f} {x:.0f} {bottom - 6:.0f}"
        )
    return "".join(steps) + "v5"
