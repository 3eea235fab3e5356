"""A vendor's settings file: what it claims, how it reads the documents, and what it knows that it fails."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

from pydantic import StringConstraints

from settlespec_lang.faults import Place, fault
from settlespec_lang.library import UnknownNameError
from settlespec_lang.source.placed import FORMAT, Format, OneOrMore, Placed, validate
from settlespec_lang.source.yaml_text import display_path, load_yaml

from .engine import Engine
from .selection import names_in


class Settings(Placed):
    """`known_failures` gives a reason for each case id, in which `*` stands for any text."""

    format: Format = FORMAT
    calculations: OneOrMore = []  # noqa: RUF012 (pydantic copies defaults)
    readings: dict[str, str] = {}  # noqa: RUF012
    known_failures: dict[str, Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]] = {}  # noqa: RUF012


def load_settings(path: Path, engine: Engine) -> Settings:
    """Raises RuleError, with the line, at a name that the rules do not know."""
    settings = validate(Settings, load_yaml(path), Place(display_path(path), 1))
    for name, choice in settings.readings.items():
        try:
            engine.library.alternative(name, choice)
        except UnknownNameError as error:
            raise fault(settings.at("readings", name), str(error)) from None
    try:
        if settings.calculations:
            names_in(engine, settings.calculations)
    except UnknownNameError as error:
        raise fault(settings.at("calculations"), str(error)) from None
    return settings
