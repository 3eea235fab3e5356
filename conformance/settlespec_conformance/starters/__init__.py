"""Writes the source of a new adapter."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path

from settlespec_lang.templates import template_environment
from settlespec_reference.runtime import shapes

from ..display import printable
from ..engine import Engine, methodology_of
from ..protocol import PROTOCOL
from ..selection import names_in


def starter_source(engine: Engine, language: str, only: Sequence[str]) -> str:
    """A single rule is included only if `only` names it, or selects no whole calculation."""
    selected = names_in(engine, only)
    names = [
        name for name in selected if name in only or not engine.calculation(name).single_rule
    ] or selected
    calculations = [
        {
            "id": json.dumps(name),
            "words": name.replace(".", "-").split("-"),
            "comment": list(_comment(engine, name)),
        }
        for name in names
    ]
    environment = template_environment(
        Path(__file__).parent,
        autoescape=False,
        keep_trailing_newline=True,
    )
    return environment.get_template(f"{language}.j2").render(calculations=calculations, protocol=PROTOCOL)


def _comment(engine: Engine, name: str) -> Iterator[str]:
    """Lines for a line comment, from which a rule's text cannot break out."""
    book, calculation = engine.compiled(methodology_of(name)).book, engine.calculation(name)
    yield from _wrapped(f"{name}: {book.rules[name].spec.summary}", "")
    for title, record in (("Inputs", calculation.inputs), ("Outputs", engine.answer_shape(name))):
        yield title
        for symbol, field in record.fields.items():
            meaning = book.declarations.symbols[symbol].spec.meaning
            yield from _wrapped(
                f"{symbol}{'?' * (not field.required)}: {_form(field.shape)}. {meaning}", "  "
            )


def _wrapped(text: str, margin: str) -> list[str]:
    line = printable(" ".join(text.split()))
    return textwrap.wrap(
        line, 105, initial_indent=margin, subsequent_indent=margin * 3, break_on_hyphens=False
    )


def _form(shape: shapes.Shape) -> str:
    match shape:
        case shapes.OptionalShape():
            return _form(shape.inner)
        case shapes.ProfileShape():
            return "profile"
        case shapes.ListShape():
            return f"[{_form(shape.item)}]"
        case shapes.RecordShape():
            fields = (f"{n}{'?' * (not f.required)}: {_form(f.shape)}" for n, f in shape.fields.items())
            return "{" + ", ".join(fields) + "}"
        case shapes.NumberShape():
            return shape.unit or ("integer" if shape.whole else "number")
        case shapes.TextShape():
            return " | ".join(shape.choices) or "text"
    return "time" if isinstance(shape, shapes.TimeShape) else "boolean"
