"""YAML with every scalar kept as text: PyYAML would read 16:30 as 990, and 0.1 as a float."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..faults import Place, fault
from .text import UnreadableError, read_text

MAX_YAML_BYTES = 64 * 2**20


class PlacedMap(dict[str, Any]):
    """A mapping that knows where it and each of its values were written."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, Place] = {}

    def at(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key] = value
        self.places[key] = place

    def updated(self, changes: PlacedMap, without: tuple[str, ...] = ()) -> PlacedMap:
        merged = PlacedMap(changes.place)
        for key, value in self.items():
            if key not in without:
                merged.put(key, value, self.at(key))
        for key, value in changes.items():
            merged.put(key, value, changes.at(key))
        return merged


def display_path(path: Path) -> str:
    try:
        return str(path.relative_to(Path.cwd()))
    except ValueError:
        return str(path)


def load_yaml(path: Path) -> Any:
    try:
        return parse_yaml(read_text(path, MAX_YAML_BYTES), display_path(path))
    except UnreadableError as error:
        raise fault(Place(display_path(path)), str(error)) from None


def parse_yaml(text: str, file: str) -> Any:
    """Text, None, lists and PlacedMaps."""
    from .yaml_events import build  # Cached rules run without PyYAML.

    return build(text, file)
