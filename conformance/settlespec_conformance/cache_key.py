"""Names a compilation by the content of everything that it depends on."""

from __future__ import annotations

import hashlib
import sys
from collections.abc import Sequence
from importlib.util import MAGIC_NUMBER, find_spec
from pathlib import Path
from typing import TYPE_CHECKING

import settlespec_lang
import settlespec_reference
from settlespec_lang.library import Library
from settlespec_lang.source.fingerprint import files_under, fingerprint

if TYPE_CHECKING:
    from settlespec_lang.source.overlay import Overlay

REFERENCE_FOLDER = Path(settlespec_reference.__file__).parent
LANGUAGE_FOLDER = Path(settlespec_lang.__file__).parent

# Those that the generator uses, each with the file that states its version.
_LIBRARIES = {"jinja2": "__init__.py", "pydantic": "version.py", "yaml": "__init__.py"}


def cache_key(library: Library, methodology: str, overlays: Sequence[Overlay]) -> str | None:
    """None if the program has changed on disk, since its files may then not be what is running."""
    rules = library.fingerprint(methodology)
    try:
        paths = _program_files(library.folders[methodology].name)
        program = fingerprint(paths)
        if any(path.stat().st_ctime_ns >= settlespec_lang.IMPORTED_AT_NS for path in paths):
            return None
    except OSError:
        return None
    changes = [(each.id, [(file.place, file.raw) for file in each.files]) for each in overlays]
    python = sys.version, MAGIC_NUMBER, sys.flags.optimize
    return hashlib.sha256(ascii((methodology, rules, changes, program, python)).encode()).hexdigest()


def _program_files(package: str) -> list[Path]:
    specs = ((find_spec(name), file) for name, file in _LIBRARIES.items())
    return [
        *files_under(LANGUAGE_FOLDER, (".py", ".j2")),
        *files_under(REFERENCE_FOLDER / package, (".py",)),
        *files_under(REFERENCE_FOLDER / "generated" / package, (".py",)),
        Path(__file__).with_name("compiled.py"),
        *(Path(spec.origin).with_name(file) for spec, file in specs if spec and spec.origin),
    ]
