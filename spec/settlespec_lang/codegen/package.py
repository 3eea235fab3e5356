"""Generates the Python package of one methodology, through the Jinja2 templates."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..checking.book import Book, Rule
from ..templates import template_environment
from . import functions, literals, shapes
from .layout import lay_out

if TYPE_CHECKING:
    from jinja2 import Environment

_RUNTIME = "settlespec_reference.runtime"
_TEXT = re.compile(r'''"""(?:\\.|[^"\\])*"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*' '''.strip())


def generate_package(book: Book) -> dict[str, str]:
    """Source by module name, ordered so that each module follows those that it imports."""
    topics: dict[str, list[Rule]] = {}
    for rule in book.rules.values():
        topics.setdefault(rule.topic, []).append(rule)
    title = book.source.header.title
    modules = {
        "__init__": _module(book, title, ""),
        "records": _module(book, f"{title}: records", _render("records", book)),
    }
    for topic, rules in topics.items():
        code = _render("topic", book, rules=rules)
        modules[f"{topic}_rules"] = _module(book, f"{title}: {topic.replace('_', ' ')}", code, topic)
    code = _render("rulebook", book, topics=topics)
    modules["rulebook"] = _module(
        book, f"{title}: every rule", code, siblings=[f"{each}_rules" for each in topics]
    )
    modules["shapes"] = _module(book, f"{title}: inputs and outputs", _render("shapes", book))
    return modules


def _rule_docstring(rule: Rule) -> str:
    spec = rule.spec
    sources = [f"{citation}." for citation in rule.citations]
    readings = [f"Readings: {', '.join(spec.readings)}."] if spec.readings else []
    steps = (
        [f"{number}. {step}" for number, step in enumerate(spec.procedure.steps, 1)] if spec.procedure else []
    )
    return literals.docstring([[f"{spec.title} ({spec.id})."], [spec.summary], steps, sources + readings], 4)


@cache
def _templates() -> Environment:
    environment = template_environment(Path(__file__).parent / "templates", autoescape=False)
    environment.globals.update(
        functions=functions, literals=literals, shapes=shapes, lay_out=lay_out, rule_docstring=_rule_docstring
    )
    return environment


def _render(template: str, book: Book, **values: Any) -> str:
    return _templates().get_template(f"{template}.py.j2").render(book=book, **values).strip()


def _module(book: Book, title: str, code: str, topic: str = "", siblings: list[str] | None = None) -> str:
    """Adds the heading, and imports exactly what the code uses."""
    names = set(re.findall(r"(?<![.\w])[A-Za-z_]\w*", _TEXT.sub("", code)))
    needs_rules, is_shapes = bool(topic), "_symbols" in names
    typing = ["TYPE_CHECKING"] * needs_rules + sorted(names & {"Any"})
    own = sorted([*(names & {"records"}), *(siblings or ())])
    standard = [
        ("collections.abc", sorted(names & {"Sequence"})),
        ("dataclasses", sorted(names & {"dataclass"})),
        ("typing", typing),
    ]
    project = [
        (f"settlespec_reference.{book.source.package}", [f"{topic} as procedures"] * ("procedures" in names)),
        (_RUNTIME, ["functions as fn"] * ("fn" in names)),
        (_RUNTIME, sorted(names & {"models", *(("shapes", "model_shapes") if is_shapes else ())})),
        (f"{_RUNTIME}.calculation", sorted(names & {"Calculation", "Judging"}) * is_shapes),
        (f"{_RUNTIME}.instants", sorted(names & {"Instant"})),
        (f"{_RUNTIME}.numbers", sorted(names & {"Number"})),
        (f"{_RUNTIME}.profile", sorted(names & {"Condition", "Profile"})),
    ]
    blocks = [
        [_import(*each) for each in block if each[1]]
        for block in (
            standard,
            sorted(project, key=lambda each: each[0]),
            [(".", own), (".rulebook", ["Rules"] * ("Rules()" in code and not topic))],
        )
    ]
    heading = [[f"{title}."], [f"Generated from rules/{book.source.package}. Do not edit."]]
    text = _render(
        "module",
        book,
        heading=heading,
        imports=[each for each in blocks if each],
        needs_rules=needs_rules,
        code=code,
    )
    return text + "\n"


def _import(module: str, names: list[str]) -> str:
    line = f"from {module} import {', '.join(names)}"
    return (
        line
        if len(line) <= 110
        else f"from {module} import (\n" + "".join(f"    {n},\n" for n in names) + ")"
    )
