"""The written pages, from docs/, and their places in the navigation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from settlespec_lang.library import BUNDLED_RULES

# The manual and mkdocs.yml stand beside the rules, in a checkout and in the wheel alike.
MANUAL = BUNDLED_RULES.parent / "docs"
CONFIGURATION = BUNDLED_RULES.parent / "mkdocs.yml"

_LINK = re.compile(r"\[([^\]]*)\]\(([^)#:\s]+)(#[^)]*)?\)")


def manual_files() -> dict[str, bytes]:
    """By path. A link to a file of the checkout that the site lacks becomes plain text."""
    files = {}
    for path in sorted(MANUAL.rglob("*")):
        if path.is_file() and not path.name.startswith("."):
            data = _without_outside_links(path).encode() if path.suffix == ".md" else path.read_bytes()
            files[path.relative_to(MANUAL).as_posix()] = data
    return files


def _without_outside_links(page: Path) -> str:
    def kept(link: re.Match[str]) -> str:
        return link[0] if (page.parent / link[2]).resolve().is_relative_to(MANUAL.resolve()) else link[1]

    return _LINK.sub(kept, page.read_text("utf-8"))


def listed_pages(navigation: Any) -> Iterator[str]:
    if isinstance(navigation, str):
        yield navigation
    else:
        for each in navigation.values() if isinstance(navigation, dict) else navigation:
            yield from listed_pages(each)
