"""The commands for those who write rules: `lint`, `generate` and `coverage`."""

from __future__ import annotations

from collections import Counter
from itertools import groupby
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table
from rich.text import Text

from settlespec_conformance.display import printable
from settlespec_conformance.generating.store import read_file, stored_files
from settlespec_conformance.reports.summary import ORIGINS
from settlespec_lang.coverage import ClauseCoverage
from settlespec_lang.faults import nearest
from settlespec_lang.library import CHECKOUT, Library
from settlespec_lang.source.yaml_text import display_path

from ..authoring import generation, registers
from ..authoring import lint as linting
from ..errors import UsageError
from .messages import tell
from .options import Amend, Rules


def lint(amend: Amend = None, rules: Rules = None) -> None:
    """Report each fault in the rules, their cases, overlays and registers, with its file and line.

    Example: settlespec lint --amend my-amendment.yaml
    """
    library = Library(rules)
    faults = linting.lint(library, [library.amendment(name) for name in amend or ()])
    for fault in faults:
        typer.echo(printable(str(fault)))
    if faults:
        tell(f"{len(faults)} fault{'s' * (len(faults) > 1)}.")
        raise typer.Exit(2)
    typer.echo(f"No faults in {', '.join(library.folders)}.")


def generate(
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing, and exit 1 if a file is stale.")
    ] = False,
    only: Annotated[str | None, typer.Option(metavar="METHODOLOGY", help="Generate one methodology.")] = None,
    project: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The checkout; by default this one.")
    ] = None,
) -> None:
    """Write the reference's generated code, and the JSON Schemas, from the rules of a checkout.

    Example: settlespec generate --check
    """
    project = project or CHECKOUT
    if project is None:
        raise UsageError("generate works on a checkout of settlespec; name one with --project")
    files = generation.generated_files(project, only)
    changed = generation.stale(files) if check else generation.refresh(files)
    for path in changed:
        typer.echo(
            f"{'stale' if check else 'removed' if files[path] is None else 'wrote'}: {display_path(path)}"
        )
    if check and changed:
        tell("Run `settlespec generate`.")
        raise typer.Exit(1)
    typer.echo("The generated files are up to date.")


def coverage(
    only: Annotated[str, typer.Option(metavar="PREFIX", help="Show one methodology or document.")] = "",
    rules: Rules = None,
) -> None:
    """List every clause of every document, with its rules and its cases by origin.

    Example: settlespec coverage --only gb-rr
    """
    library = Library(rules)
    rows = [
        row
        for row in registers.coverage(library)
        if any(
            name.startswith(only) for name in (row.citation.document.id, row.citation.document.methodology)
        )
    ]
    if not rows:
        raise UsageError(
            f"--only {only!r} matches no methodology or document{nearest(only, library.folders)}"
        )
    generated = _generated_by_rule(library, {row.citation.document.methodology for row in rows})
    for row in rows:
        row.cases["generated"] += sum(generated[rule] for rule in row.rules)
    console = Console(highlight=False)
    for _, group in groupby(rows, key=lambda row: row.citation.document.id):
        clauses = list(group)
        document = clauses[0].citation.document
        console.print(Text(printable(f"{document.title} ({document.edition})"), "bold"), soft_wrap=True)
        console.print(_coverage_table(clauses))
        counts = Counter(map(_standing, clauses))
        console.print(f"{len(clauses)} clauses: {', '.join(f'{n} {name}' for name, n in counts.items())}.\n")


def _generated_by_rule(library: Library, methodologies: set[str]) -> Counter[str]:
    """As in a report, a shipped case counts for the rule that it was chosen to test."""
    paths = (
        path
        for name in methodologies & library.folders.keys()
        for path in stored_files(library.folders[name])
    )
    return Counter(row["rule"] or row["calculation"] for path in paths for row in read_file(path)[1])


def _standing(row: ClauseCoverage) -> str:
    status = row.citation.clause.status
    return status if status != "rule" else "in rules" if row.stated else "unaccounted for"


def _coverage_table(rows: list[ClauseCoverage]) -> Table:
    table = Table(box=None, pad_edge=False, padding=(0, 1))
    table.add_column("Clause", no_wrap=True)
    table.add_column("Rules", overflow="fold")
    for origin in ORIGINS:
        table.add_column(origin, justify="right", no_wrap=True)
    for row in rows:
        clause = row.citation.clause
        stated = [
            *row.rules,
            *[f"{row.invariants} invariant{'s' * (row.invariants > 1)}"] * bool(row.invariants),
        ]
        if clause.status != "rule" or not row.stated:
            stated.append(f"{_standing(row)}: {clause.reason}".strip(": "))
        counts = [str(row.cases[origin] or "-") for origin in ORIGINS]
        table.add_row(Text(printable(clause.id)), Text(printable(", ".join(stated))), *counts)
    return table


COMMANDS = (lint, generate, coverage)
