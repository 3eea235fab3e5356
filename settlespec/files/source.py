"""An input file, read once and recognised by its content."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from settlespec_lang.source.text import UnreadableError, read_text
from settlespec_lang.source.yaml_text import parse_yaml
from settlespec_reference.runtime import exact_json

from ..errors import UsageError


@dataclass
class Source:
    """`named` is false for a file that was only found in a folder."""

    path: Path
    named: bool = True

    @cached_property
    def text(self) -> str:
        try:
            return read_text(self.path)
        except UnreadableError as error:
            raise UsageError(f"{self.path}: {error}") from None

    @property
    def suffix(self) -> str:
        return Path(self.path.name.lower().removesuffix(".gz")).suffix

    @cached_property
    def values(self) -> list[tuple[str, Any]] | None:
        """Each JSON or YAML value in the file with its place, or None if the file is neither."""
        if self.suffix in (".yaml", ".yml"):
            return [(str(self.path), parse_yaml(self.text, str(self.path)))]
        if self.suffix in (".jsonl", ".ndjson"):
            lines = enumerate(self.text.split("\n"), start=1)
            return [(f"{self.path}:{n}", self._json(line, n)) for n, line in lines if line.strip()]
        if self.text.lstrip()[:1] in ("{", "["):
            return [(str(self.path), self._json(self.text, None))]
        return None

    def _json(self, text: str, line: int | None) -> Any:
        try:
            return exact_json.loads(text)
        except json.JSONDecodeError as error:
            hint = "; a file with one input on each line must be named .jsonl" * (
                error.msg == "Extra data" and not line
            )
            raise UsageError(f"{self.path}:{line or error.lineno}: invalid JSON: {error.msg}{hint}") from None
        except ValueError as error:
            raise UsageError(f"{self.path}{f':{line}' if line else ''}: invalid JSON: {error}") from None


def open_sources(paths: list[Path]) -> Iterator[Source]:
    """A folder stands for the files directly in it."""
    for path in paths:
        if path.is_dir():
            found = [
                each for each in sorted(path.iterdir()) if each.is_file() and not each.name.startswith(".")
            ]
            if not found:
                raise UsageError(f"{path}: the folder holds no files")
            yield from (Source(each, named=False) for each in found)
        else:
            yield Source(path)


def calculation_inputs(source: Source) -> list[tuple[str, Any]]:
    """Each input with its place. One may be wrapped as `{"inputs": ...}`, as it is in a report."""
    if not source.values:
        raise UsageError(f"{source.path}: holds no input; expected a JSON object, YAML, or JSON lines")
    return [
        (
            place,
            value["inputs"] if isinstance(value, dict) and isinstance(value.get("inputs"), dict) else value,
        )
        for place, value in source.values
    ]
