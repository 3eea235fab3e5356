"""The Jinja2 settings that generated code, reports and the site share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from jinja2 import Environment


def template_environment(folder: Path, *, autoescape: bool, **options: Any) -> Environment:
    """An unknown name is an error. Every caller must say whether it writes HTML, which is escaped."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined  # A cached run never needs it.

    return Environment(
        loader=FileSystemLoader(folder),
        autoescape=autoescape,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        **options,
    )
