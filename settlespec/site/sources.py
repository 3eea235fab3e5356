"""Gathers the generated pages, the manual and the assets into one folder of plain Markdown."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path

from settlespec_conformance.engine import Engine

from .command_line import command_line_page
from .manual import listed_pages, manual_files
from .pages import Navigation, entry, generated_pages

HOME = "index.md"
COMMAND_LINE = "command-line.md"
_ASSETS = Path(__file__).parent / "assets"
_FONT = "ziamath/fonts/STIXTwoMath-Regular.ttf"
_CONTENTS = b"<!-- contents -->"


@dataclass(frozen=True, slots=True)
class Sources:
    navigation: Navigation
    warnings: list[str]


def write_sources(engine: Engine, methodologies: Sequence[str], outline: Navigation, folder: Path) -> Sources:
    """`outline` is the navigation in mkdocs.yml. A written page that it omits ends its last section."""
    pages, files = generated_pages(engine, methodologies), manual_files()
    sections = []
    for name, (overview, *rest) in pages.sections.items():
        own = [entry("Running it", f"{name}.md")] * (f"{name}.md" in files)
        sections.append(entry(engine.library.methodology(name).header.title, [overview, *own, *rest]))
    placed = set(listed_pages([outline, sections]))
    ((title, last),) = outline[-1].items()
    navigation = [
        *outline[:-1],
        {title: [*last, *(path for path in files if path.endswith(".md") and path not in placed)]},
        entry("Methodologies", sections),
        *[entry("Amendments", pages.amendments)] * bool(pages.amendments),
    ]
    files[HOME] = files[HOME].replace(_CONTENTS, pages.contents.encode())
    files[COMMAND_LINE] = command_line_page().encode()
    files |= {path: text.encode() for path, text in pages.files.items()}
    for path, data in (files | _assets()).items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(data)
    return Sources(navigation, pages.warnings)


def _assets() -> dict[str, bytes]:
    files = {f"assets/{path.name}": path.read_bytes() for path in _ASSETS.iterdir()}
    files["assets/maths.ttf"] = Path(str(distribution("ziamath").locate_file(_FONT))).read_bytes()
    return files


def add_offline_search(site: Path) -> None:
    """A page opened from a file may load scripts, but cannot fetch the index or the theme's worker."""
    index = (site / "search/search_index.json").read_text("utf-8")
    (site / "search/search_index.js").write_text(f"var __index = {index}", "utf-8")
    (worker,) = (site / "assets/javascripts/workers").glob("search.*.min.js")
    source = json.dumps(worker.read_text("utf-8"))
    (site / "search/worker.js").write_text(f"var __searchWorker = {source}", "utf-8")
