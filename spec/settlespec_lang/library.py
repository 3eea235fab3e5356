"""A folder of rules with its registers: finds methodologies, readings and amendments by name."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from .faults import Faults, Place, fault, nearest
from .source import SHARED_FOLDER
from .source.fingerprint import files_under, fingerprint
from .source.yaml_text import display_path, load_yaml

if TYPE_CHECKING:  # Cached rules run without pydantic and the checker, so each method imports what it needs.
    from .checking.book import Book
    from .source.methodology import Methodology
    from .source.overlay import Overlay
    from .source.register import Reading, Register

AMENDMENTS_FOLDER = "amendments"
DEFAULT_CHOICE = "default"

_PACKAGES = Path(__file__).resolve().parents[1]
# An editable install copies the data once, so a checkout reads its own.
CHECKOUT = _PACKAGES.parent if (_PACKAGES / "documents").is_dir() and _PACKAGES.name == "spec" else None
BUNDLED_RULES = CHECKOUT / "rules" if CHECKOUT else _PACKAGES / "settlespec_data" / "rules"
BUNDLED_DOCUMENTS = _PACKAGES / "documents" if CHECKOUT else _PACKAGES / "settlespec_data" / "documents"


class UnknownNameError(LookupError):
    """The caller asked for something that the library does not hold."""


def _fingerprint_now(folder: Path) -> str:
    return fingerprint(files_under(folder, (".yaml", ".yml")))


class Library:
    """A `documents` folder inside `root` adds to the bundled registers, or replaces them by file name."""

    def __init__(self, root: Path | None = None, documents: Path = BUNDLED_DOCUMENTS) -> None:
        self.documents = documents
        self.root = root or BUNDLED_RULES
        self.folders = {
            path.parent.name.replace("_", "-"): path.parent
            for path in sorted(self.root.glob("*/symbols.yaml"))
        }
        if not self.folders:
            raise UnknownNameError(f"{self.root} is not a rules folder: no folder in it has a symbols.yaml")
        self._methodologies: dict[str, Methodology] = {}
        self._alternatives: dict[tuple[str, str], Overlay | None] = {}
        self._fingerprints: dict[Path, str] = {}

    @cached_property
    def registers(self) -> dict[str, Register]:
        """Those of the methodologies in this folder."""
        return {name: each for name, each in self._citable.items() if each.methodology in self.folders}

    @cached_property
    def _citable(self) -> dict[str, Register]:
        from .source.placed import validate
        from .source.register import Register

        folders, faults, registers = self._register_folders(), Faults(), {}
        with self._unchanged(folders):
            paths = {path.name: path for folder in folders for path in sorted(folder.glob("*.yaml"))}
            for path in paths.values():
                with faults.gathering():
                    register = validate(Register, load_yaml(path), Place(display_path(path), 1))
                    registers[register.id] = register
            faults.raise_any()
        return registers

    def _register_folders(self) -> list[Path]:
        return [self.documents, self.root / "documents"]

    def _rule_folders(self, name: str) -> list[Path]:
        if name not in self.folders:
            raise UnknownNameError(f"unknown methodology {name!r}{nearest(name, self.folders)}")
        return [self.folders[name], self.root / SHARED_FOLDER]

    def fingerprint(self, name: str) -> str:
        """Of the files that a methodology's book is made from, without parsing them."""
        return " ".join(map(self._as_first_seen, [*self._rule_folders(name), *self._register_folders()]))

    def _as_first_seen(self, folder: Path) -> str:
        if folder not in self._fingerprints:
            self._fingerprints[folder] = _fingerprint_now(folder)
        return self._fingerprints[folder]

    @contextmanager
    def _unchanged(self, folders: list[Path]) -> Iterator[None]:
        """What is read within must be what the fingerprints stand for."""
        before = list(map(self._as_first_seen, folders))
        yield
        for folder, seen in zip(folders, before, strict=True):
            if _fingerprint_now(folder) != seen:
                raise fault(Place(display_path(folder)), "its files changed while in use; start again")

    def readings(self, methodology: str) -> list[Reading]:
        return [
            reading
            for register in self.registers.values()
            if register.methodology == methodology
            for reading in register.readings
        ]

    def methodology(self, name: str) -> Methodology:
        from .source.methodology import load_methodology

        if name not in self._methodologies:
            with self._unchanged(self._rule_folders(name)):
                loaded = load_methodology(self.folders[name])
            self._methodologies[name] = loaded
        return self._methodologies[name]

    def book(self, name: str, overlays: Sequence[Overlay] = ()) -> Book:
        """The checked rules of a methodology, under those of the overlays that are written for it."""
        from .checking.book import check_methodology
        from .source.overlay import apply_overlays

        own = [overlay for overlay in overlays if overlay.methodology == name]
        return check_methodology(apply_overlays(self.methodology(name), own), self._citable)

    def read_now(self, names: Iterable[str]) -> None:
        """After this, the books of these methodologies need no file."""
        for name in names:
            self.methodology(name)
            self.readings(name)

    @property
    def amendments(self) -> dict[str, Path]:
        return {path.stem: path for path in sorted((self.root / AMENDMENTS_FOLDER).glob("*.yaml"))}

    def amendment(self, name_or_path: str) -> Overlay:
        from .source.overlay import load_overlay

        path = self.amendments.get(name_or_path, Path(name_or_path))
        if not path.is_file():
            hint = nearest(name_or_path, self.amendments)
            raise UnknownNameError(f"{name_or_path!r} is neither a bundled amendment nor a file{hint}")
        overlay = load_overlay(path, self.amendments)
        if overlay.methodology not in self.folders:
            hint = nearest(overlay.methodology, self.folders)
            raise UnknownNameError(f"{overlay.at('methodology')}: unknown methodology{hint}")
        return overlay

    def alternative(self, reading_id: str, choice: str) -> Overlay | None:
        """The overlay that selects a choice of a reading, or None for the default."""
        if (reading_id, choice) not in self._alternatives:
            self._alternatives[reading_id, choice] = self._alternative(reading_id, choice)
        return self._alternatives[reading_id, choice]

    def _alternative(self, reading_id: str, choice: str) -> Overlay | None:
        from .source.methodology import READINGS_FOLDER
        from .source.overlay import load_overlay

        known = {each.id: (name, each) for name in self.folders for each in self.readings(name)}
        if reading_id not in known:
            raise UnknownNameError(f"unknown reading {reading_id!r}{nearest(reading_id, known)}")
        methodology, reading = known[reading_id]
        if choice == DEFAULT_CHOICE:
            return None
        if choice not in reading.alternatives:
            choices = ", ".join([DEFAULT_CHOICE, *reading.alternatives])
            raise UnknownNameError(f"{reading_id} has no choice {choice!r}; its choices are: {choices}")
        overlay = load_overlay(self.folders[methodology] / READINGS_FOLDER / f"{reading_id}.{choice}.yaml")
        if (overlay.id, overlay.methodology) != (f"{reading_id}={choice}", methodology):
            raise fault(
                overlay.at("id"), f"expected the id {reading_id}={choice} and the methodology {methodology}"
            )
        return overlay
