"""The commands that work on the suite itself. `mutate` has a module of its own."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from settlespec_conformance.engine import methodology_of
from settlespec_conformance.generating import store
from settlespec_conformance.selection import names_in
from settlespec_lang.source.yaml_text import display_path

from ..errors import UsageError
from .messages import tell
from .mutating import mutate
from .options import Rules, engine_for
from .suite_options import Only, prefixes

if TYPE_CHECKING:
    from settlespec_conformance.generating.search import Search


def cases(
    only: Only = None,
    effort: Annotated[
        float, typer.Option(metavar="X", min=0, help="Scale the search; 0 only answers the cases again.")
    ] = 1,
    afresh: Annotated[bool, typer.Option("--afresh", help="Keep none of the stored cases.")] = False,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing, and exit 1 if the rules have changed since.")
    ] = False,
    rules: Rules = None,
) -> None:
    """Bring the generated cases into step with the rules, and search for any that the suite lacks.

    Example: settlespec cases --only gb-rr
    """
    engine = engine_for(rules, None, None)
    names = names_in(engine, prefixes(only))
    chosen = list(dict.fromkeys(map(methodology_of, names)))
    if check:
        stale = [name for name in chosen if not store.is_in_step(engine.library, name)]
        typer.echo(
            f"Run `settlespec cases` for: {', '.join(stale)}."
            if stale
            else "The generated cases are in step."
        )
        raise typer.Exit(1 if stale else 0)
    if afresh and (not effort or set(names) != set(names_in(engine, [f"{each}." for each in chosen]))):
        raise UsageError("--afresh drops all of a methodology's cases, so it must search the whole of it")

    from settlespec_conformance.generating.search import Search

    faults = []
    for methodology in chosen:
        search = Search(engine, methodology, effort, afresh)
        digest = store.rules_digest(engine.library, methodology)
        try:
            for done in search.steps(names) if effort else ():
                tell(done)
        finally:  # After Ctrl-C, the next run goes on from what was found.
            for path, count in _save(search, digest).items():
                typer.echo(f"{display_path(path)}: {count} cases")
        faults += search.faults
    for fault in faults[:10]:
        tell(f"The reference is at fault, so this input was left out. {fault}")
    raise typer.Exit(1 if faults else 0)


def _save(search: Search, digest: str) -> dict[Path, int]:
    library, files = search.engine.library, search.files()
    for path, rows in files.items():
        store.write_file(path, digest, rows)
    for path in set(store.stored_files(library.folders[search.methodology])) - files.keys():
        path.unlink()
    store.write_readings(library, search.methodology, search.written)
    return {path: len(rows) for path, rows in files.items()}


COMMANDS = (mutate, cases)
