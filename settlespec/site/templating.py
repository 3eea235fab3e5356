"""Renders pages: Markdown headings around blocks of HTML, in which the rules' text is only ever text."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment
from markupsafe import Markup, escape

from settlespec_conformance.display import printable
from settlespec_lang.templates import template_environment

_MARKDOWN = re.compile(r"[\\`*_{}\[\]#!|~^=+]")
_LABEL = str.maketrans('"{}<>&`*_[]\\', "”()‹›+'×‗()/")


def one_spaced(text: object) -> str:
    return printable(" ".join(str(text).split()))


def prose(text: str) -> Markup:
    """What stands between backticks is set as code."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(one_spaced(text)))))


def message(text: str) -> Markup:
    """What stands between braces is a value to be filled in."""
    return Markup(re.sub(r"\{([^{}]*)\}", r"<var>\1</var>", str(escape(one_spaced(text)))))


def inert(text: str) -> Markup:
    """For a line that Markdown reads, such as a heading."""
    pieces = (
        _MARKDOWN.sub(lambda m: f"&#{ord(m[0])};", escape(c)) if c not in "'\"" else c
        for c in one_spaced(text)
    )
    return Markup("".join(pieces))


def contents_label(text: str) -> Markup:
    """For an attribute of a Markdown heading, which has no way to escape what would end it."""
    return Markup(f'data-toc-label="{one_spaced(text).translate(_LABEL)}"')


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _as_text(value: Any) -> Any:
    """Markdown marks its own placeholders with control characters, and splits blocks at blank lines."""
    return value if isinstance(value, Markup) or not isinstance(value, str) else one_spaced(value)


@cache
def _environment() -> Environment:
    environment = template_environment(
        Path(__file__).parent / "templates",
        autoescape=True,
        finalize=_as_text,
    )
    environment.filters |= {each.__name__: each for each in (prose, message, inert, contents_label, counted)}
    return environment


def render(template: str, **values: Any) -> Markup:
    text = _environment().get_template(f"{template}.j2").render(**values)
    # The search index drops tags, and would run one cell's words into the next.
    return Markup(re.sub(r"(</(?:dt|dd|td|th)>|<br>)(?=\S)", r"\1 ", text))
