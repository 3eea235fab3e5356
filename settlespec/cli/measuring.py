"""The commands that work on the suite itself: `mutate` and `cases`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from settlespec_conformance.display import printable
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_conformance.generating import store
from settlespec_conformance.mutation.score import Score, measure
from settlespec_conformance.reach import rules_reached
from settlespec_conformance.selection import names_in
from settlespec_lang.source.yaml_text import display_path
from settlespec_reference.runtime import exact_json

from ..errors import UsageError
from ..files.output import write_atomically
from .options import Rules, engine_for, tell
from .suite_options import Only, prefixes

if TYPE_CHECKING:
    from settlespec_conformance.generating.search import Search


def mutate(
    only: Only = None,
    sample: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Try only N mutants of each methodology.")
    ] = None,
    seed: Annotated[int, typer.Option(metavar="S", help="Which sample.")] = 0,
    minimum: Annotated[
        float, typer.Option(metavar="PERCENT", min=0, max=100, help="Exit 1 below this score.")
    ] = 98,
    json: Annotated[
        Path | None, typer.Option("--json", metavar="FILE", help="Write every mutant's fate.")
    ] = None,
    rules: Rules = None,
) -> None:
    """Alter the rules and procedures one step at a time, and count how often the suite notices.

    Example: settlespec mutate --only gb-bm --sample 50
    """
    engine = engine_for(rules, None, None)
    names = names_in(engine, prefixes(only))
    scores = []
    for methodology in dict.fromkeys(map(methodology_of, names)):
        tell(f"Mutating {methodology}")
        scores.append(
            measure(engine, methodology, _rules_under(engine, names).__contains__, sample, str(seed))
        )
        typer.echo(printable("\n".join(_lines(scores[-1]))) + "\n")
    if json:
        write_atomically(
            json, exact_json.dumps({"format": 1, "methodologies": [*map(_plain, scores)]}) + "\n"
        )
    short = [each.methodology for each in scores if each.percent < minimum or each.wrongly_listed]
    if short:
        tell(f"Below {minimum:g}%, or with a wrong list of equivalent mutants: {', '.join(short)}.")
    raise typer.Exit(1 if short else 0)


def _rules_under(engine: Engine, names: list[str]) -> set[str]:
    """Naming a whole calculation selects every rule that it applies."""
    whole = [name for name in names if not engine.calculation(name).single_rule]
    books = {name: engine.compiled(methodology_of(name)).book for name in whole}
    return {*names, *(rule.spec.id for name in whole for rule in rules_reached(books[name], name))}


def _lines(score: Score) -> list[str]:
    lines = [f"SURVIVED    {fate.mutant}" for fate in score.survivors if not fate.reason]
    for reason in dict.fromkeys(fate.reason for fate in score.survivors if fate.reason):
        lines += [f"equivalent  {fate.mutant}" for fate in score.survivors if fate.reason == reason]
        lines.append(f"  because   {reason}")
    lines += [f"Listed as equivalent, but killed or gone: {name}" for name in score.wrongly_listed]
    lines.append(
        f"{score.methodology}: {len(score.fates)} mutants, {score.equivalent} of them equivalent; "
        f"{score.ill_typed} more are ill-typed and left out"
    )
    for label, (killed, counted) in score.shares().items():
        if counted:  # Rounded down, so that 97.96 does not read as 98.
            lines.append(f"  {1000 * killed // counted / 10:5.1f}%  {killed} of {counted} killed by {label}")
    return lines


def _plain(score: Score) -> dict[str, Any]:
    return {
        "id": score.methodology,
        "killed": score.killed,
        "equivalent": score.equivalent,
        "ill_typed": score.ill_typed,
        "wrongly_listed": score.wrongly_listed,
        "mutants": [
            {
                "rule": fate.mutant.rule.spec.id,
                "change": fate.mutant.change,
                "killed_by": fate.killer,
                "by_written_case": fate.by_written_case,
                "by_core_calculation": fate.by_core_calculation,
                "equivalent_because": fate.reason or None,
            }
            for fate in score.fates
        ],
    }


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
