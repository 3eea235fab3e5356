"""Builds a YAML document's values from the parser's events, within limits on depth and aliases."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import yaml

from ..faults import Place, fault
from .yaml_text import PlacedMap

MAX_DEPTH = 64
MAX_ALIASED_VALUES = 1_000_000
_CHARACTERS_IN_A_VALUE = 100  # A long text counts as many values.

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def build(text: str, file: str) -> Any:
    try:
        return _Builder(yaml.parse(text, Loader=_Loader), file).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 0
        raise fault(Place(file, line), f"invalid YAML: {error.problem}{_unseen_cause(text, line)}") from None
    except yaml.YAMLError as error:
        raise fault(Place(file), f"invalid YAML: {str(error).splitlines()[0]}") from None


def _unseen_cause(text: str, line: int) -> str:
    """Of a fault that an editor does not show. The parser may notice it a line late."""
    for near in text.split("\n", line)[max(line - 2, 0) : line]:
        if near.lstrip(" ").startswith("\t"):
            return "; indent with spaces, not tabs"
        if "\u00a0" in near:
            return "; there is a no-break space here, where a plain one may be meant"
    return ""


class _Builder:
    """Builds from events, so that depth and alias expansion are bounded before anything recurses."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # The value, its size and its height.
        self.deepest = 0
        self.count = 0
        self.aliased = 0

    def document(self) -> Any:
        values: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if values:
                    raise fault(self.place(event), "a file holds one YAML document")
                values.append(self.value(event, 0))
        return values[0] if values else None

    def place(self, event: Any) -> Place:
        block = getattr(event, "style", None) in ("|", ">")
        return Place(self.file, event.start_mark.line + 1 + block)

    def value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        deepest_before, self.deepest = self.deepest, 0
        self.reach(event, depth)
        if event.tag:
            raise fault(self.place(event), f"YAML tags such as {event.tag} are not allowed")
        count_before = self.count
        self.count += 1
        result: Any
        if isinstance(event, yaml.ScalarEvent):
            result = None if not event.style and event.value in ("", "~", "null") else event.value
            self.count += len(event.value) // _CHARACTERS_IN_A_VALUE
        elif isinstance(event, yaml.SequenceStartEvent):
            result = [self.value(item, depth + 1) for item in self.children()]
        else:
            result = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (result, self.count - count_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return result

    def reach(self, event: Any, depth: int) -> None:
        if depth > self.deepest:
            self.deepest = depth
            if depth > MAX_DEPTH:
                raise fault(self.place(event), f"nested more than {MAX_DEPTH} deep")

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise fault(self.place(event), f"the alias *{event.anchor} has no anchor before it")
        result, size, height = self.anchors[event.anchor]
        self.reach(event, depth + height)
        self.count += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise fault(self.place(event), f"aliases expand to more than {MAX_ALIASED_VALUES:,} values")
        return result

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, start: Any, depth: int) -> PlacedMap:
        result = PlacedMap(self.place(start))
        for key_event in self.children():
            key, key_place = self.value(key_event, depth + 1), self.place(key_event)
            if not isinstance(key, str):
                raise fault(key_place, "a key must be text")
            if key in result:
                raise fault(key_place, f"the key {key!r} is already given on line {result.at(key).line}")
            event = next(self.events)
            scalar = isinstance(event, yaml.ScalarEvent)
            result.put(key, self.value(event, depth + 1), self.place(event) if scalar else key_place)
        return result
