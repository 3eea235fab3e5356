"""The `mutate` command."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from settlespec_conformance.display import printable
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_conformance.mutation.fates_file import fates_text, read_survivors
from settlespec_conformance.mutation.mutants import Mutant
from settlespec_conformance.mutation.score import Score, measure
from settlespec_conformance.reach import rules_reached
from settlespec_conformance.selection import names_in
from settlespec_lang.faults import nearest

from ..errors import UsageError
from ..files.output import write_atomically
from .messages import tell
from .options import Rules, engine_for
from .suite_options import Only, prefixes

_MINIMUM = 98


def mutate(
    only: Only = None,
    rule: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", help="Alter this rule, and none that it applies. Repeatable."),
    ] = None,
    sample: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Try only N mutants of each methodology.")
    ] = None,
    seed: Annotated[int, typer.Option(metavar="S", help="Which sample.")] = 0,
    minimum: Annotated[
        float | None,
        typer.Option(
            metavar="PERCENT", min=0, max=100, help="Exit 1 below this score.", show_default=str(_MINIMUM)
        ),
    ] = None,
    survivors_of: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Try only what survived in this --json file. It gives no score."),
    ] = None,
    core: Annotated[
        bool, typer.Option("--core", help="With --survivors-of: what survived the core calculations.")
    ] = False,
    whole: Annotated[
        bool, typer.Option("--whole", help="Use the cases of whole calculations, and of no single rule.")
    ] = False,
    json: Annotated[
        Path | None, typer.Option("--json", metavar="FILE", help="Write every mutant's fate.")
    ] = None,
    rules: Rules = None,
) -> None:
    """Alter the rules and procedures one step at a time, and count how often the suite notices.

    Example: settlespec mutate --only gb-bm --sample 50
    """
    if survivors_of and minimum is not None:
        raise UsageError("--survivors-of gives no score, so it cannot be held to --minimum")
    if core and not survivors_of:
        raise UsageError("--core needs --survivors-of")
    engine = engine_for(rules, None, None)
    chosen = _chosen_rules(engine, prefixes(only), rule or [])
    methodologies = [each for each in engine.library.folders if each in map(methodology_of, chosen)]

    earlier = read_survivors(survivors_of, core) if survivors_of else None
    if earlier is not None:
        if earlier.keys().isdisjoint(methodologies):
            raise UsageError(f"{survivors_of}: has no mutants of {' or '.join(methodologies)}")
        methodologies = [each for each in methodologies if each in earlier]
    minimum = _MINIMUM if minimum is None else minimum

    scores, short = [], []
    for methodology in methodologies:
        tell(f"Mutating {methodology}")
        if earlier is None:
            score = measure(
                engine, methodology, lambda each: each.rule.spec.id in chosen, sample, str(seed), not whole
            )
            _show(score, _left(score, core), _shares(score, whole))
            is_short = score.percent < minimum
        else:
            again = {(name, change) for name, change in earlier[methodology] if name in chosen}
            score = measure(engine, methodology, _among(again), sample, str(seed), not whole)
            left = _left(score, core)
            _show(score, left, _progress(score, len(again), len(left)))
            is_short = bool(left)
        scores.append(score)
        if is_short or score.wrongly_listed:
            short.append(methodology)
    if json:
        write_atomically(json, fates_text(scores))
    if short:
        complaint = "With survivors still" if survivors_of else f"Below {minimum:g}%"
        tell(f"{complaint}, or with a wrong list of equivalent mutants: {', '.join(short)}.")
    raise typer.Exit(1 if short else 0)


def _among(survivors: set[tuple[str, str]]) -> Callable[[Mutant], bool]:
    return lambda mutant: (mutant.rule.spec.id, mutant.change) in survivors


def _left(score: Score, core: bool) -> list[Mutant]:
    """The survivors that are not equivalent, of the core calculations or of the whole suite."""
    alive = [fate for fate in score.fates if not fate.by_core_calculation] if core else score.survivors
    return [fate.mutant for fate in alive if fate.killer or not fate.reason]


def _chosen_rules(engine: Engine, only: list[str], named: list[str]) -> set[str]:
    """Naming a whole calculation in `only` selects every rule that it applies."""
    names = names_in(engine, only)
    whole = [name for name in names if not engine.calculation(name).single_rule]
    books = {name: engine.compiled(methodology_of(name)).book for name in whole}
    under = {*names, *(rule.spec.id for name in whole for rule in rules_reached(books[name], name))}
    for name in named:
        if name not in under:
            where = " under --only" * bool(only)
            raise UsageError(f"--rule {name!r} is no rule{where}{nearest(name, sorted(under))}")
    return set(named) or under


def _show(score: Score, survivors: list[Mutant], summary: list[str]) -> None:
    lines = [f"SURVIVED    {mutant}" for mutant in survivors]
    for reason in dict.fromkeys(fate.reason for fate in score.survivors if fate.reason):
        lines += [f"equivalent  {fate.mutant}" for fate in score.survivors if fate.reason == reason]
        lines.append(f"  because   {reason}")
    lines += [f"Listed as equivalent, but killed or gone: {name}" for name in score.wrongly_listed]
    typer.echo(printable("\n".join(lines + summary)) + "\n")


def _shares(score: Score, whole: bool) -> list[str]:
    lines = [
        f"{score.methodology}: {len(score.fates)} mutants, {score.equivalent} of them equivalent; "
        f"{score.ill_typed} more are ill-typed and left out"
        + f"; {score.untried} were not tried"
        * bool(score.untried)
    ]
    lines += ["  The cases of single rules are left out of the suite."] * whole
    for label, (killed, counted) in score.shares().items():
        if counted:  # Rounded down, so that 97.96 does not read as 98.
            lines.append(f"  {1000 * killed // counted / 10:5.1f}%  {killed} of {counted} killed by {label}")
    return lines


def _progress(score: Score, earlier: int, left: int) -> list[str]:
    tried = len(score.fates)
    return [
        f"{score.methodology}: of {earlier} earlier survivors, {tried - score.equivalent - left} are killed, "
        f"{score.equivalent} are equivalent and {left} survive"
        + f"; {earlier - tried} are gone, ill-typed or outside the sample"
        * (earlier > tried),
        f"  This is no score: {score.untried} mutants were not tried.",
    ]
