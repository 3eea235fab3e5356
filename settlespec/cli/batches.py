"""The `export` command, and the way back for `check --answers`."""

from __future__ import annotations

from dataclasses import replace
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

from settlespec_conformance.digest import case_key
from settlespec_conformance.engine import Engine
from settlespec_conformance.protocol import Ready
from settlespec_conformance.selection import Scope, names_in, select
from settlespec_conformance.transports.recorded import RecordedTransport
from settlespec_conformance.variants import Variants

from ..errors import UsageError
from ..sheets.answers import AnswerSheets
from ..sheets.export import FORMAT, export_cases, refuse_used_folder
from ..sheets.manifest import Manifest, find_manifest
from ..vendor import with_settings
from .messages import tell
from .options import Amend, Reading, Rules, engine_for
from .suite_options import Only, Random, Seed, SettingsFile, prefixes, seed_or_fresh


def export(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    only: Only = None,
    single_rules: Annotated[
        bool, typer.Option("--single-rules", help="Export each single rule too.")
    ] = False,
    random: Random = 0,
    seed: Seed = None,
    settings_file: SettingsFile = None,
    amend: Amend = None,
    reading: Reading = None,
    rules: Rules = None,
) -> None:
    """Write the suite's inputs, and blank answer sheets, as CSV and JSON.

    Example: settlespec export batch --only gb-bm.volumes
    """
    refuse_used_folder(folder)
    engine, settings = with_settings(engine_for(rules, amend, reading), settings_file, reading or ())
    scope = Scope(prefixes(only), settings.calculations, random, seed_or_fresh(seed))
    names = [n for n in names_in(engine, scope.only) if single_rules or not engine.calculation(n).single_rule]
    cases = select(Variants(engine), scope, names).cases
    manifest = Manifest(
        format=FORMAT,
        name="",
        version="",
        settlespec=version("settlespec"),
        only=list(scope.only),
        amendments=[each.id for each in engine.amendments],
        readings=engine.readings,
        random=random,
        seed=scope.seed if random else 0,
    )
    count = export_cases(engine, cases, manifest, folder)
    tell(f"Wrote {count} cases to {folder}. Its README.txt says how to answer them.")


def as_exported(path: Path, engine: Engine, scope: Scope) -> tuple[Engine, Scope, RecordedTransport]:
    """The vendor declares each calculation for which it has filled in an answer."""
    exported = replace(scope, claimed=())
    if manifest := find_manifest(path):
        if scope.random and (scope.random, scope.seed) != (manifest.random, manifest.seed):
            raise UsageError("--random and --seed were fixed by `export`, so leave them out")
        engine = with_amendments(engine, manifest.amendments, manifest.readings | engine.readings)
        scope = replace(scope, random=manifest.random, seed=manifest.seed)
        exported = Scope(manifest.only, (), manifest.random, manifest.seed)
    names = names_in(engine, exported.only)
    keys: dict[str, str] = {}
    # Whole calculations first, since drawing for every single rule is slow and seldom needed.
    for wanted in ([name for name in names if not engine.calculation(name).single_rule], names):
        cases = select(Variants(engine), exported, wanted).cases
        keys = {case_key(case.calculation, case.inputs): case.calculation for case in cases}
        try:
            answers = AnswerSheets(engine, keys).read(path)
            break
        except UsageError:
            if wanted is names:
                raise
    declared = sorted({keys[key] for key in answers})
    name, release = (manifest.name, manifest.version) if manifest else ("", "")
    ready = Ready(
        name=name or f"the answers in {path.resolve().name}", version=release, calculations=declared
    )
    return engine, scope, RecordedTransport(ready, answers)


def with_amendments(engine: Engine, ids: list[str], readings: dict[str, str]) -> Engine:
    """Under the amendments that a file names by id. One that is not bundled must be among the engine's."""
    given = {each.id: each for each in engine.amendments}
    for name in ids:
        if name not in given and name not in engine.library.amendments:
            raise UsageError(f"the amendment {name!r} is not bundled; give its file with --amend")
    named = [given.pop(name) if name in given else engine.library.amendment(name) for name in ids]
    return engine.variant([*named, *given.values()], readings)
