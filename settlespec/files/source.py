"""An input file, recognised by its content. A large one is read piece by piece."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from settlespec_lang.source.text import opened, read_text
from settlespec_lang.source.yaml_text import MAX_YAML_BYTES, parse_yaml
from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.numbers import MAX_DIGITS

from ..errors import UsageError
from . import streaming, workbook

LARGEST_READ_WHOLE = 2**18
_HEAD_LENGTH = 20_000
_YAML = (".yaml", ".yml")
_JSON_LINES = (".jsonl", ".ndjson")
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
TABLES = (*WORKBOOKS, ".csv", ".tsv")
STRUCTURED = (*_YAML, *_JSON_LINES, ".json")


@dataclass
class Source:
    """`named` is false for a file that was only found in a folder."""

    path: Path
    named: bool = True

    @cached_property
    def text(self) -> str:
        with streaming.naming_file(self.path):
            return read_text(self.path, MAX_YAML_BYTES) if self.suffix in _YAML else read_text(self.path)

    @cached_property
    def is_workbook(self) -> bool:
        """By its content, since exports are often text named .xls. A pipe cannot be looked at first."""
        if not self.path.is_file():
            return self.suffix in WORKBOOKS
        with streaming.naming_file(self.path), opened(self.path) as stream:
            return stream.read(4) in _WORKBOOK_MARKS

    @cached_property
    def sheets(self) -> dict[str, workbook.Rows]:
        return workbook.read_sheets(self.path)

    @cached_property
    def _encoding(self) -> str | None:
        """None for a file that is read whole: a small one, or a pipe, which cannot be read twice."""
        large = self.path.is_file() and self.path.stat().st_size > LARGEST_READ_WHOLE
        return streaming.encoding_of(self.path) if large else None

    def chunks(self) -> Iterator[str]:
        return streaming.chunks(self.path, self._encoding) if self._encoding else iter([self.text])

    def lines(self) -> Iterator[str]:
        return streaming.lines(self.chunks(), self.path)

    @cached_property
    def head(self) -> str:
        return next(self.chunks(), "")[:_HEAD_LENGTH]

    def release(self) -> None:
        """Forgets the text, so that a run over many files holds one at a time."""
        if self.path.is_file():
            for name in ("text", "head", "sheets"):
                self.__dict__.pop(name, None)

    @property
    def suffix(self) -> str:
        return Path(self.path.name.lower().removesuffix(".gz")).suffix

    @property
    def stem(self) -> str:
        return self.path.name[: len(Path(self.path.name.lower().removesuffix(".gz")).stem)]

    @property
    def is_structured(self) -> bool:
        """Whether it is JSON or YAML."""
        if self.suffix in (*_YAML, *_JSON_LINES):
            return True
        return not self.is_workbook and self.head.lstrip()[:1] in ("{", "[")

    @property
    def is_one_json_value(self) -> bool:
        return self.is_structured and self.suffix not in (*_YAML, *_JSON_LINES)

    @cached_property
    def values(self) -> list[tuple[str, Any]] | None:
        """All of `each_value`, or None if the file is neither JSON nor YAML."""
        return list(self.each_value()) if self.is_structured else None

    def each_value(self) -> Iterator[tuple[str, Any]]:
        """Each JSON or YAML value in the file, with its place."""
        if self.suffix in _YAML:
            yield str(self.path), parse_yaml(self.text, str(self.path))
        elif self.suffix in _JSON_LINES:
            for number, line in enumerate(self.lines(), start=1):
                if line.strip():
                    yield f"{self.path}:{number}", self._json(line, number)
        elif self.is_structured:
            yield str(self.path), self._json(self.text, None)

    def _json(self, text: str, line: int | None) -> Any:
        try:
            return exact_json.loads(text)
        except json.JSONDecodeError as error:
            hint = "; a file with one input on each line must be named .jsonl" * (
                error.msg == "Extra data" and not line
            )
            raise UsageError(f"{self.path}:{line or error.lineno}: invalid JSON: {error.msg}{hint}") from None
        except ValueError as error:
            too_long = "integer string conversion" in str(error)  # Python's own limit, which is above ours.
            cause = f"a number may have at most {MAX_DIGITS} digits" if too_long else f"invalid JSON: {error}"
            raise UsageError(f"{self.path}{f':{line}' if line else ''}: {cause}") from None


def is_hidden(path: Path) -> bool:
    """Excel keeps a file named ~$ beside a workbook that is open."""
    return path.name.startswith((".", "~$"))


def open_sources(paths: list[Path]) -> Iterator[Source]:
    """A folder stands for the files directly in it."""
    for path in paths:
        if path.is_dir():
            found = [each for each in sorted(path.iterdir()) if each.is_file() and not is_hidden(each)]
            if not found:
                raise UsageError(f"{path}: the folder holds no files")
            yield from (Source(each, named=False) for each in found)
        else:
            yield Source(path)


def calculation_inputs(source: Source) -> Iterator[tuple[str, Any]]:
    """Each input with its place. One may be wrapped as `{"inputs": ...}`, as it is in a report."""
    place = None
    for place, value in source.each_value():
        wrapped = isinstance(value, dict) and isinstance(value.get("inputs"), dict)
        yield place, value["inputs"] if wrapped else value
    if place is None:
        raise UsageError(
            f"{source.path}: holds no input; `settlespec calculations --examples DIR --as json|csv|xlsx` "
            "shows what is expected"
        )
