"""The report as one self-contained page, which carries the JSON report inside it."""

from __future__ import annotations

import base64
import gzip
import re
import zlib
from pathlib import Path

from settlespec_lang.templates import template_environment

from ..display import printable
from ..outcome import conform
from . import summary
from .json_report import Report, json_report
from .plot import paired_profiles, plot

_MOST_PLOTS = 12
_MOST_IN_FULL = 300
_MOST_BYTES = 2**30
_PACKED = re.compile(r'<script type="application/gzip" id="report">([A-Za-z0-9+/=]*)</script>')
_IMAGE = re.compile(r'src="data:image/svg\+xml;base64,[A-Za-z0-9+/=]*"')


def html_report(report: Report) -> str:
    packed = base64.b64encode(gzip.compress(json_report(report).encode(), 6, mtime=0)).decode()
    return _page(report, packed, drawn=True)


def embedded_json(page: str) -> str | None:
    """Raises ValueError if it is there but damaged."""
    if not (match := _PACKED.search(page)):
        return None
    try:
        return zlib.decompressobj(wbits=31).decompress(base64.b64decode(match[1]), _MOST_BYTES).decode()
    except zlib.error as error:
        raise ValueError(f"the report inside the page is damaged: {error}") from None


def shows(page: str, report: Report) -> bool:
    """Whether a page is what the report gives. Its plots are left out, since they vary with matplotlib."""
    bare = _IMAGE.sub('src=""', _PACKED.sub(lambda match: match[0].replace(match[1], ""), page))
    return bare == _page(report, "", drawn=False)


def _page(report: Report, packed: str, drawn: bool) -> str:
    environment = template_environment(
        Path(__file__).parent / "templates",
        autoescape=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    in_full = summary.problems(report)[:_MOST_IN_FULL]
    profiles = [(case.id, *each) for case in in_full for each in paired_profiles(case.expected, case.actual)]
    plots: dict[str, list[tuple[str, str]]] = {}
    for case_id, name, expected, actual in profiles[:_MOST_PLOTS]:
        plots.setdefault(case_id, []).append((name, plot(expected, actual) if drawn else ""))
    page = environment.get_template("report.html.j2").render(
        report=report,
        summary=summary,
        conform=conform,
        in_full={case.id for case in in_full},
        plots=plots,
        packed=packed,
    )
    return page + "\n"
