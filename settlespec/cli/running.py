"""The commands that run the reference on a user's files: `run` and `explain`."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from settlespec_conformance.display import printable
from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.errors import InputError

from .. import explanation
from ..elexon.market import Market, is_market_file
from ..elexon.volume_table import CALCULATION, COLUMNS, volume_table
from ..errors import UsageError
from ..files.output import csv_text, refuse_overwriting, write_atomically
from ..files.source import Source, calculation_inputs, open_sources
from .options import Amend, Calculation, Reading, Rules, engine_for, tell

T = TypeVar("T")


def run(
    calculation: Calculation,
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...", help="Inputs (.json, .yaml, .jsonl), or Elexon's files or their folder."
        ),
    ],
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write here, not to standard output.")
    ] = None,
    amend: Amend = None,
    reading: Reading = None,
    rules: Rules = None,
) -> None:
    """Run the reference. Inputs give a line of JSON each; Elexon's files give a CSV table.

    Example: settlespec run gb-bm.volumes pn.csv bod.csv boalf.csv --out volumes.csv
    """
    engine = engine_for(rules, amend, reading)
    engine.calculation(calculation)
    sources = list(open_sources(files))
    read = [source.path for source in sources if source.named or is_market_file(source)]
    refuse_overwriting([out], [*read, *map(Path, amend or ())])
    if out and out.suffix.lower() in (".xls", ".xlsx", ".ods"):
        raise UsageError(f"--out {out}: results are written as .csv or .json, not as a workbook")
    if calculation == CALCULATION and (any(map(is_market_file, sources)) or sources[0].values is None):
        market = Market(sources)
        table = volume_table(engine, market)
        for warning in market.warnings:
            tell(f"warning: {warning}")
        as_json = out and out.suffix.lower() in (".json", ".jsonl")
        text = (
            _json_lines([table] if out and out.suffix.lower() == ".json" else table)
            if as_json
            else csv_text(COLUMNS, table)
        )
    elif out and out.suffix.lower() == ".csv":
        raise UsageError(f"--out {out}: only market files give a table; these inputs give JSON")
    else:
        text = _json_lines(_for_each_input(sources, lambda inputs: engine.run(calculation, inputs)))
    if out:
        write_atomically(out, text)
    else:
        typer.echo(text, nl=False)


def explain(
    calculation: Calculation,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An input: .json, .yaml or .jsonl.")],
    depth: Annotated[int | None, typer.Option(metavar="N", min=0, help="Show rules only this deep.")] = None,
    amend: Amend = None,
    reading: Reading = None,
    rules: Rules = None,
) -> None:
    """Show each rule applied to an input, with its clause, formula and values.

    Example: settlespec explain gb-rr.schedule examples/rr-schedule.yaml --depth 2
    """
    engine = engine_for(rules, amend, reading)
    engine.calculation(calculation)
    texts = _for_each_input(
        [Source(file)], lambda inputs: explanation.explain(engine, calculation, inputs, depth)
    )
    typer.echo(printable("\n\n".join("\n".join(lines) for lines in texts)))


def _for_each_input(sources: list[Source], apply: Callable[[Any], T]) -> list[T]:
    """All of the results, so that a late fault leaves no partial output."""
    results = []
    for place, inputs in (each for source in sources for each in calculation_inputs(source)):
        try:
            results.append(apply(inputs))
        except InputError as error:
            raise UsageError(f"{place}: {error}") from None
    return results


def _json_lines(values: list[Any]) -> str:
    return "".join(exact_json.dumps(value) + "\n" for value in values)


COMMANDS = (run, explain)
