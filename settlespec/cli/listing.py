"""The command for newcomers: `calculations`."""

from __future__ import annotations

import shlex
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from settlespec_conformance.display import printable
from settlespec_reference.runtime.calculation import Calculation

from ..errors import UsageError
from ..files.output import csv_rows, write_bytes_atomically
from ..files.readable_json import readable_json
from ..tabular.plan import plan_of
from ..tabular.writing import as_tables, workbook_bytes
from . import catalogue
from .messages import tell
from .options import Amend, Rules, engine_for
from .suite_options import Only, prefixes


class Form(StrEnum):
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"


def calculations(
    only: Only = None,
    examples: Annotated[
        Path | None,
        typer.Option(metavar="DIR", file_okay=False, help="Write an example input for each here."),
    ] = None,
    form: Annotated[
        Form | None,
        typer.Option(
            "--as",
            metavar="json|csv|xlsx",
            case_sensitive=False,
            help="Each example as JSON, the default, as a folder of CSV tables, or as a workbook.",
        ),
    ] = None,
    amend: Amend = None,
    rules: Rules = None,
) -> None:
    """List the calculations, and write an example input for each.

    Example: settlespec calculations --only isem.settle --examples examples --as xlsx
    """
    if form and not examples:
        raise UsageError("--as needs --examples DIR, the folder to write to")
    engine = engine_for(rules, amend, None)
    listed = {rule.spec.id: rule.spec.title for rule in catalogue.calculations(engine, prefixes(only))}
    if not listed:
        raise UsageError("--only matches single rules alone; name one in full")
    files: dict[Path, bytes] = {}
    for name in listed if examples else ():
        if (inputs := catalogue.example_input(engine, name)) is None:
            tell(f"warning: {name} has no worked case to serve as an example")
        elif examples:
            files |= _files(examples, name, inputs, engine.calculation(name), form or Form.JSON)
    for path in files:
        if path.exists():
            raise UsageError(f"{path}: exists already, and may hold your work; choose another folder")
    for path, data in files.items():
        write_bytes_atomically(path, data)
    width = max(map(len, listed))
    typer.echo(printable("\n".join(f"{name:{width}}  {title}" for name, title in listed.items())))
    if examples and files:
        path = examples / min(files).relative_to(examples).parts[0]
        name = path.name if form is Form.CSV else path.stem
        tell(f"Wrote the examples to {examples}. Try: settlespec run {name} {shlex.quote(str(path))}")


def _files(
    folder: Path, name: str, inputs: dict[str, Any], calculation: Calculation, form: Form
) -> dict[Path, bytes]:
    if form is Form.JSON:
        return {folder / f"{name}.json": (readable_json(inputs) + "\n").encode()}
    tables = as_tables(inputs, plan_of([calculation.inputs]))
    if form is Form.XLSX:
        return {folder / f"{name}.xlsx": workbook_bytes(tables)}
    return {folder / name / f"{table}.csv": csv_rows(grid).encode() for table, grid in tables.items()}


COMMANDS = (calculations,)
