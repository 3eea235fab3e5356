"""Writes the suite's inputs, with blank answer sheets. Neither case ids nor answers go out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from settlespec_conformance.case import Case
from settlespec_conformance.digest import case_key
from settlespec_conformance.engine import Engine
from settlespec_reference.runtime import exact_json

from ..errors import UsageError
from ..files.output import csv_text, write_atomically
from .layout import columns, to_rows
from .manifest import FILE, Manifest

FORMAT = 1
HEADINGS = ("case", "reply", "message")
_GUIDE = """\
inputs/ holds the cases of each calculation, as JSON and again as CSV.
For each calculation that you claim, fill in one of its two sheets in answers/. A workbook serves too.
Some inputs are invalid on purpose: give these the reply "rejected".

JSON  Put the outputs in "outputs".
CSV   Give each item of a list, and each segment of a profile, a row of its own, and repeat the case.
      Where there is a column "name#", number the items of that list in it.
      If a right answer leaves every cell blank, give the reply "result".

Put your system's name and version in manifest.json, and then run:

    settlespec check --answers THIS_FOLDER --html report.html
"""


def refuse_used_folder(folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise UsageError(f"{folder}: is not an empty folder, and answers in it could be overwritten")


def export_cases(engine: Engine, cases: Sequence[Case], manifest: Manifest, folder: Path) -> int:
    """Gives the number of different inputs. They go in order of key, which hides the invalid ones."""
    inputs: dict[str, dict[str, Any]] = {}
    for case in cases:
        inputs.setdefault(case.calculation, {})[case_key(case.calculation, case.inputs)] = case.inputs
    for name, by_key in inputs.items():
        keys, shape = sorted(by_key), engine.calculation(name).inputs
        rows = [{"case": key} | row for key in keys for row in to_rows(by_key[key], shape)]
        used = dict.fromkeys(column for row in rows for column in row)
        headings = list(dict.fromkeys(["case", *(each for each in columns(shape) if each in used), *used]))
        blanks = [{"case": key, "reply": "", "message": "", "outputs": None} for key in keys]
        for path, text in {
            f"inputs/{name}.json": _json(name, ({"case": key, "inputs": by_key[key]} for key in keys)),
            f"inputs/{name}.csv": _csv(headings, rows),
            f"answers/{name}.json": _json(name, blanks),
            f"answers/{name}.csv": _csv([*HEADINGS, *columns(engine.answer_shape(name))], blanks),
        }.items():
            write_atomically(folder / path, text)
    write_atomically(folder / "README.txt", _GUIDE)
    write_atomically(folder / FILE, manifest.model_dump_json(indent=2) + "\n")
    return sum(map(len, inputs.values()))


def _json(name: str, cases: Iterable[dict[str, Any]]) -> str:
    lines = ",\n".join(map(exact_json.dumps, cases))
    return f'{{"format": {FORMAT}, "calculation": "{name}", "cases": [\n{lines}\n]}}\n'


def _csv(headings: list[str], rows: Iterable[dict[str, Any]]) -> str:
    return csv_text(headings, (dict.fromkeys(headings) | row for row in rows))
