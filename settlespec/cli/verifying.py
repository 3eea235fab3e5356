"""The `verify` command."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer
from pydantic import ValidationError

from settlespec_conformance.display import printable
from settlespec_conformance.reports import html, summary
from settlespec_conformance.reports.json_report import Report
from settlespec_conformance.verification import discrepancies, remarked
from settlespec_reference.runtime import exact_json

from ..errors import UsageError
from ..files.source import Source
from .batches import with_amendments
from .options import Amend, Rules, engine_for

_SHOWN = 10


def verify(
    path: Annotated[Path, typer.Argument(metavar="REPORT", help="A report from --json or --html.")],
    amend: Amend = None,
    rules: Rules = None,
) -> None:
    """Mark a report's answers again. Exit 1 if the report says anything that they do not earn.

    Example: settlespec verify report.html
    """
    text = Source(path).text
    is_page = text.lstrip().startswith("<")
    stated = _read(path, text, is_page)
    earned = remarked(
        with_amendments(engine_for(rules, amend, None), stated.amendments, stated.readings), stated
    )
    found = list(discrepancies(stated, earned))
    if is_page and not found and not html.shows(text, stated):
        found.append("the page shows something other than the report inside it")
    lines = [*found[:_SHOWN], *[f"and {len(found) - _SHOWN} more"] * (len(found) > _SHOWN)]
    if stated.digest != earned.digest:
        lines.append(
            f"Its digest is not that of these rules and cases. It names settlespec {stated.settlespec}."
        )
    lines += summary.notes(earned)
    lines.append(f"{'NOT verified' if found else 'Verified'}. Marked again: {summary.verdict(earned)}")
    typer.echo("\n".join(printable(line).replace("\n", " ") for line in lines))
    raise typer.Exit(1 if found else 0)


def _read(path: Path, text: str, is_page: bool) -> Report:
    try:
        data = html.embedded_json(text) if is_page else text
        if data is None:
            raise ValueError("it holds no answers; give the report from --json or --html")
        return Report.model_validate(exact_json.loads(data))
    except ValidationError as error:
        first = error.errors()[0]
        cause = f"{'.'.join(map(str, first['loc']))}: {first['msg']}".lstrip(": ")
        raise UsageError(f"{path}: is not a report that this release can read: {cause}") from None
    except ValueError as error:
        raise UsageError(f"{path}: is not a report: {error}") from None
