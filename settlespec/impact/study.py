"""Gathers everything that is reported about each option."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from settlespec_conformance.engine import Engine, methodology_of
from settlespec_lang.checking.declarations import innermost
from settlespec_lang.checking.types import Record

from ..batch.inputs import Batch
from ..batch.runner import Manner, Runner
from ..batch.workers import Workers
from .comparison import Comparison, Contrast
from .data_job import ImpactJob, Row
from .options import Option
from .rule_changes import Change, declaration_changes, downstream, rule_changes
from .smallest import Smallest, smallest
from .tally import Tally


@dataclass(slots=True)
class Impact:
    """Of one option. `cases` are the worked cases whose answers change, out of `cases_run`."""

    option: Option
    tally: Tally = field(default_factory=Tally)
    changes: list[Change] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    calculations: list[str] = field(default_factory=list)
    new_results: list[str] = field(default_factory=list)
    cases: dict[str, Contrast] = field(default_factory=dict)
    cases_run: int = 0
    reaches_calculation: bool = False
    smallest: Smallest | None = None
    drawn: int = 0


@dataclass(slots=True)
class Study:
    """`meanings` says what each result is, and `warnings` what was assumed."""

    calculation: str
    baseline: list[str]
    impacts: list[Impact]
    meanings: dict[str, str]
    warnings: list[str]

    @property
    def has_data(self) -> bool:
        return self.impacts[0].tally.seen.inputs > 0


def study(
    baseline: Engine,
    options: list[Option],
    calculation: str,
    batch: Batch,
    workers: Workers,
    manner: Manner,
    on_rows: Callable[[str, list[Row]], None],
) -> Study:
    """`on_rows` is given each option's rows as they come, since they are not kept."""
    impacts = [Impact(option) for option in options]
    engines = [baseline, *(option.engine for option in options)]
    runners = [Runner(engine, calculation, manner, engines) for engine in engines]
    job = ImpactJob(
        runners[0], {option.name: runner for option, runner in zip(options, runners[1:], strict=True)}
    )
    for found in batch.results(job, workers):
        for impact in impacts:
            impact.tally.add(found[impact.option.name])
            on_rows(impact.option.name, found[impact.option.name].rows)
    for impact in impacts:
        _examine_rules(impact, baseline, calculation)
    if baseline.calculation(calculation).judging and impacts[0].tally.seen.inputs:
        batch.notes.add(
            "this calculation is solved, so a change may be only another of several optima, or within its gap"
        )
    meanings = {name: text for engine in engines for name, text in _meanings(engine, calculation).items()}
    return Study(calculation, [each.id for each in baseline.overlays], impacts, meanings, batch.notes.lines())


def _examine_rules(impact: Impact, baseline: Engine, calculation: str) -> None:
    amended = impact.option.engine
    before, after = (engine.compiled(methodology_of(calculation)).book for engine in (baseline, amended))
    impact.changes = [*rule_changes(before, after), *declaration_changes(before, after)]
    changed = {change.id for change in impact.changes}
    later = downstream(after, changed)
    touched = [*later, *(rule for name, rule in after.rules.items() if name in changed)]
    impact.rules = [rule.spec.id for rule in later if rule.spec.kind != "calculation"]
    impact.calculations = [rule.spec.id for rule in touched if rule.spec.kind == "calculation"]
    impact.new_results = [
        n for n in after.rules[calculation].outputs if n not in before.rules[calculation].outputs
    ]
    impact.reaches_calculation = any(rule.spec.id == calculation for rule in touched)

    comparison, known = Comparison(baseline, amended), []
    ranked = sorted(touched, key=lambda rule: (rule.spec.id != calculation, rule.spec.kind != "calculation"))
    for name in (rule.spec.id for rule in ranked if comparison.takes_the_same_cases(rule.spec.id)):
        for case, inputs in comparison.worked_inputs(name):
            impact.cases_run += 1
            if found := comparison.contrast(name, inputs):
                impact.cases[case] = found
                known += [found] * (name == calculation)
    if (example := impact.tally.seen.example) is not None and not any(each.valid_in_both for each in known):
        known += filter(None, [comparison.contrast(calculation, example)])
    if impact.reaches_calculation:
        impact.smallest, impact.drawn = smallest(comparison, calculation, known)


def _meanings(engine: Engine, calculation: str) -> dict[str, str]:
    """By charge: of each result, and of each field of one."""
    book = engine.compiled(methodology_of(calculation)).book
    rule, declared = book.rules[calculation], book.declarations
    meanings = {}
    pending = [(name, declared.symbols[name]) for name in (*rule.outputs, *rule.spec.details)]
    while pending:
        name, declaration = pending.pop()
        meanings[name] = declaration.spec.meaning
        if isinstance(kind := innermost(declaration.type), Record) and kind.name in declared.records:
            pending += [(f"{name}.{key}", each) for key, each in declared.records[kind.name].fields.items()]
    return meanings
