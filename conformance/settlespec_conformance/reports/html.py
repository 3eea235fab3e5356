"""The report as one self-contained page."""

from __future__ import annotations

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..display import field_lines, printable
from ..outcome import Outcome, tally
from . import summary


def html_report(outcome: Outcome) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    documents = {c.document.id: c.document for result in outcome.results for c in result.case.citations}
    page = environment.get_template("report.html.j2").render(
        outcome=outcome, summary=summary, tally=tally, field_lines=field_lines, documents=documents.values()
    )
    return printable(page) + "\n"
