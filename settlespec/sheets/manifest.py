"""The file that records what was exported, so that the same cases can be marked."""

from __future__ import annotations

from pathlib import Path

from pydantic import NonNegativeInt

from settlespec_lang.faults import Place
from settlespec_lang.source.placed import Format, Placed, validate

from ..errors import UsageError
from ..files.source import Source

FILE = "manifest.json"


class Manifest(Placed):
    """The vendor may fill in `name` and `version`."""

    format: Format
    name: str
    version: str
    settlespec: str
    only: list[str]
    amendments: list[str]
    readings: dict[str, str]
    random: NonNegativeInt
    seed: int


def find_manifest(answers: Path) -> Manifest | None:
    """In the folder of the answers, or in the one above it if that is an export's."""
    folder = answers.resolve() if answers.is_dir() else answers.resolve().parent
    for path in (folder / FILE, *[folder.parent / FILE] * (folder.name == "answers")):
        if path.is_file():
            if not (values := Source(path).values):
                raise UsageError(f"{path}: is not JSON")
            return validate(Manifest, values[0][1], Place(str(path)))
    return None
