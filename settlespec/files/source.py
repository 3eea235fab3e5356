"""An input file, recognised by its content. A large one is read piece by piece."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from settlespec_lang.source.encoding import ASSUMED, Encoding
from settlespec_lang.source.text import MAX_FILE_BYTES, decode, find_encoding, opened, read_bytes
from settlespec_lang.source.yaml_text import MAX_YAML_BYTES, parse_yaml

from ..errors import UsageError
from ..notes import Notes
from . import streaming, workbook
from .json_text import parse_json

ENCODING_NOTE = f"text that is not Unicode is read as {ASSUMED}; for another code page give --encoding"
LARGEST_READ_WHOLE = 2**18
_HEAD_LENGTH = 20_000
_YAML = (".yaml", ".yml")
_JSON_LINES = (".jsonl", ".ndjson")
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
TABLES = (*WORKBOOKS, ".csv", ".tsv")


@dataclass
class Source:
    """`named` is false for a file that was only found in a folder.

    `code_page` is for text that is not Unicode. If one is assumed, `notes` are told, or else Python warns.
    """

    path: Path
    named: bool = True
    code_page: str | None = None
    notes: Notes | None = field(default=None, compare=False)
    _told: bool = field(default=False, compare=False, init=False)

    @cached_property
    def text(self) -> str:
        with streaming.naming_file(self.path):
            data = read_bytes(self.path, MAX_YAML_BYTES if self.suffix in _YAML else MAX_FILE_BYTES)
            encoding = find_encoding([data], self.code_page)
            text = decode(data, encoding)
        self._tell_if_assumed(encoding)
        return text

    def _tell_if_assumed(self, encoding: Encoding) -> None:
        if self.notes is None:
            encoding.warn_if_assumed(str(self.path))
        elif encoding.sample and not self._told:
            self.notes.add(ENCODING_NOTE, f"{self.path}:{encoding.line} reads {encoding.sample!r}")
            self._told = True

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
    def _encoding(self) -> Encoding | None:
        """None for a file that is read whole: a small one, or a pipe, which cannot be read twice."""
        if not self.path.is_file() or self.path.stat().st_size <= LARGEST_READ_WHOLE:
            return None
        self._tell_if_assumed(encoding := streaming.encoding_of(self.path, self.code_page))
        return encoding

    def chunks(self) -> Iterator[str]:
        return streaming.chunks(self.path, self._encoding) if self._encoding else iter([self.text])

    def blocks(self) -> Iterator[str]:
        return streaming.blocks(self.chunks(), self.path)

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
        openings = tuple("{[/#`" if self.suffix == ".json" else "{[")  # A comment is then refused as JSON.
        return not self.is_workbook and self.head.lstrip().startswith(openings)

    @property
    def is_empty(self) -> bool:
        if self.suffix not in (*TABLES, *_YAML, *_JSON_LINES, ".json") and not self.named:
            return False  # It may not be text.
        return not self.is_workbook and len(self.head) < _HEAD_LENGTH and not self.head.strip()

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
            for number, line in enumerate(streaming.lines(self.blocks()), start=1):
                if line.strip():
                    yield f"{self.path}:{number}", parse_json(line, self.path, number)
        elif self.is_structured:
            yield str(self.path), parse_json(self.text, self.path)


def is_hidden(path: Path) -> bool:
    """Excel keeps a file named ~$ beside a workbook that is open."""
    return path.name.startswith((".", "~$"))


def open_sources(path: Path, code_page: str | None, notes: Notes) -> list[Source]:
    """A folder stands for the files directly in it."""
    if not path.is_dir():
        return [Source(path, True, code_page, notes)]
    try:
        within = [each for each in sorted(path.iterdir()) if not is_hidden(each)]
    except OSError as error:
        raise UsageError(f"{path}: cannot be read: {error.strerror}") from None
    folders = list(filter(Path.is_dir, within))
    if not (found := list(filter(Path.is_file, within))):
        hint = f"; name the folders in it, such as {folders[0]}" if folders else ""
        raise UsageError(f"{path}: the folder holds no files{hint}")
    for folder in folders:
        if not folder.name.startswith("_"):
            notes.add("folders within a folder are not read", str(folder))
    return [Source(each, False, code_page, notes) for each in found]
