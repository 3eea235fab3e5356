"""The report as CSV and as JSON. Rows are written as they come, so that none need be kept."""

from __future__ import annotations

import shutil
from dataclasses import asdict
from typing import Any, TextIO

from settlespec_reference.runtime import exact_json

from ..files.output import csv_rows
from .comparison import Contrast
from .data_job import EXACT, Row
from .study import Impact, Study
from .tally import Charge, Total, in_natural_order

FORMAT = 1
COLUMNS = ("option", *Row._fields)


class RowWriter:
    """`json_rows` holds the rows until the rest of the JSON report is known."""

    def __init__(self, csv: TextIO | None, json_rows: TextIO | None) -> None:
        self._csv, self._json_rows, self._separator = csv, json_rows, ""
        if csv:
            csv.write(csv_rows([COLUMNS]))

    def __call__(self, option: str, rows: list[Row]) -> None:
        if self._csv:
            self._csv.write(csv_rows((option, *row) for row in rows))
        if self._json_rows and rows:
            lines = (exact_json.dumps(dict(zip(COLUMNS, (option, *row), strict=True))) for row in rows)
            self._json_rows.write(self._separator + ",\n".join(lines))
            self._separator = ",\n"

    def write_json(self, study: Study, stream: TextIO) -> None:
        assert self._json_rows
        report = {
            "format": FORMAT,
            "calculation": study.calculation,
            "baseline": study.baseline,
            "warnings": study.warnings,
            "options": list(map(_option, study.impacts)),
        }
        stream.write(exact_json.dumps(report).removesuffix("}") + ', "rows": [\n')
        self._json_rows.seek(0)
        shutil.copyfileobj(self._json_rows, stream)
        stream.write("\n]}\n")


def _option(impact: Impact) -> dict[str, Any]:
    tally, found = impact.tally, impact.smallest
    return {
        "name": impact.option.name,
        "title": impact.option.title,
        "effective": {each.id: str(each.effective) for each in impact.option.overlays if each.effective},
        "changes": list(map(asdict, impact.changes)),
        "downstream": {
            "rules": impact.rules,
            "calculations": impact.calculations,
            "new_results": impact.new_results,
            "cases_run": impact.cases_run,
            "cases": [{"id": name, "changes": _changes(each)} for name, each in impact.cases.items()],
        },
        "smallest_input": found
        and {
            "inputs": found.contrast.inputs,
            "changes": _changes(found.contrast),
            "irreducible": found.irreducible,
        },
        "inputs": tally.seen.inputs,
        "changed_inputs": tally.seen.changed,
        "totals": [_total(charge, total) for charge, total in tally.totals.items()],
        "by_unit": _breakdown("unit", tally.by_unit),
        "by_period": _breakdown("period", tally.by_period),
    }


def _changes(contrast: Contrast) -> list[dict[str, str]]:
    return [{"result": m.path, "before": m.expected, "after": m.actual} for m in contrast.mismatches]


def _total(charge: Charge, total: Total) -> dict[str, Any]:
    figures = {name: getattr(total, name).normalize(EXACT) for name in ("before", "after", "change")}
    return {"charge": charge.name, "measure": charge.measure, **figures}


def _breakdown(name: str, tables: dict[Charge, dict[str, Total]]) -> list[dict[str, Any]]:
    return [
        {name: label, **_total(charge, table[label])}
        for charge, table in tables.items()
        for label in sorted(table, key=in_natural_order)
    ]
