"""Pictures in place of the documents' figures. Each draws the reference's work on a file of inputs/."""

from __future__ import annotations

import importlib
import importlib.util
from dataclasses import dataclass

from markupsafe import Markup

from settlespec_conformance.engine import Engine
from settlespec_lang.faults import RuleError
from settlespec_lang.library import UnknownNameError
from settlespec_reference.runtime.errors import InputError, UndefinedError


@dataclass(frozen=True, slots=True)
class Picture:
    title: str
    caption: str
    svg: Markup
    calculation: str


def pictures_of(engine: Engine, methodology: str, warnings: list[str]) -> list[Picture]:
    """Changed rules may no longer take a picture's input, or give what it draws. It is then left out."""
    module = f"{__name__}.{methodology.replace('-', '_')}"
    if not importlib.util.find_spec(module):
        return []
    from .canvas import Run, drawn

    pictures = []
    for name, draw in getattr(importlib.import_module(module), "PICTURES", {}).items():
        try:
            if run := Run.of(name, engine):
                caption, svg = drawn(name, draw, run)
                pictures.append(Picture(run.title, caption, svg, run.calculation))
        except (
            InputError,
            UndefinedError,
            UnknownNameError,
            RuleError,
            LookupError,
            AttributeError,
        ) as error:
            warnings.append(f"the picture {name} is left out, because these rules do not fit it: {error}")
    return pictures
