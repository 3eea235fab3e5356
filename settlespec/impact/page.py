"""The report as one self-contained page. Its charts are SVG, so every label stays text."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from settlespec_conformance.display import field_lines, printable
from settlespec_lang.templates import template_environment

from . import summary
from .study import Study
from .summary import Line

_UNITS_SHOWN = 15
_PERIODS_SHOWN = 96


@dataclass(frozen=True, slots=True)
class Scale:
    """Places values between the lowest and the highest, zero included, as percentages."""

    lowest: Decimal
    highest: Decimal

    @classmethod
    def of(cls, lines: list[Line]) -> Scale:
        values = [Decimal(0), *(change for line in lines for change in line.changes)]
        return cls(min(values), max(values))

    def at(self, value: Decimal | int) -> float:
        return round(float(100 * (value - self.lowest) / ((self.highest - self.lowest) or 1)), 2)

    def bar(self, value: Decimal) -> tuple[float, float]:
        """Its lower edge and its length."""
        return self.at(min(value, Decimal(0))), round(abs(self.at(value) - self.at(0)), 2)


def _in_spans(lines: list[Line]) -> list[Line]:
    """Neighbouring periods are added together when there are too many to draw."""
    step = -(-len(lines) // _PERIODS_SHOWN)
    spans = [lines[start : start + step] for start in range(0, len(lines), step)]
    return [s[0] if len(s) == 1 else summary.merged(f"{s[0].label} to {s[-1].label}", s) for s in spans]


def html_page(study: Study) -> str:
    environment = template_environment(Path(__file__).parent / "templates", autoescape=True)
    sections = [
        (
            charge,
            summary.leading(summary.breakdown(study, charge, by_unit=True), _UNITS_SHOWN),
            _in_spans(summary.breakdown(study, charge, by_unit=False)),
        )
        for charge in summary.changed_charges(study)
    ]
    page = environment.get_template("impact.html.j2").render(
        study=study,
        summary=summary,
        amount=summary.amount,
        sections=sections,
        Scale=Scale,
        field_lines=field_lines,
    )
    return printable(page) + "\n"
