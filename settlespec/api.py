"""The Python API. The names in `__all__` are the interface meant for programs.

Records are dicts and lists of text, booleans, ints and Decimals, laid out as the JSON of the command line.
"""

from __future__ import annotations

import io
import os
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeAlias

from settlespec_conformance.engine import Engine
from settlespec_conformance.transports.functions import FunctionTransport, as_json
from settlespec_lang.faults import RuleError
from settlespec_lang.library import Library, UnknownNameError
from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.errors import InputError, UndefinedError

from . import explanation
from .batch.inputs import Batch
from .batch.local_times import BARE_TIME_IN_A_RECORD, bare_time_finder
from .batch.runner import Manner, RefusedInputError, Runner
from .batch.workers import Workers
from .batch.written import WrittenInput
from .errors import UsageError
from .notes import Notes

__all__ = ["InputError", "UsageError", "check", "explain", "impact", "run"]

_Record: TypeAlias = dict[str, Any]
_Name: TypeAlias = str | os.PathLike[str]


def run(
    calculation: str,
    inputs: Mapping[str, Any],
    *,
    amend: Sequence[_Name] = (),
    readings: Mapping[str, str] | None = None,
    rules: _Name | None = None,
) -> _Record:
    """The reference's outputs for one input.

    `amend` holds bundled amendments or files, `readings` maps a reading's id to its choice, and `rules` is a
    folder of rules to use for the bundled one.
    """
    notes, given = Notes(), _given(inputs, "the input")
    with _usage_errors():
        runner = Runner(_engine(amend, readings, rules), calculation, Manner())
        chosen, results = runner.results(given, notes)
        _note_bare_time(given, chosen, notes)
        outputs = chosen.outputs.write(results)
    _warn(notes.lines())
    return outputs


def explain(
    calculation: str,
    inputs: Mapping[str, Any],
    *,
    amend: Sequence[_Name] = (),
    readings: Mapping[str, str] | None = None,
    rules: _Name | None = None,
) -> _Record:
    """How the outputs were reached: `rule`, `title`, `clauses`, `statement`, `inputs` and `outputs`.

    Under `steps` is a record of the same kind for each rule that this one applied.
    """
    notes, given = Notes(), _given(inputs, "the input")
    with _usage_errors():
        runner = Runner(_engine(amend, readings, rules), calculation, Manner())
        engine = runner.engine_for(given, notes)
        steps = explanation.as_records(engine, calculation, runner.plain_inputs(given, engine))
        _note_bare_time(given, engine.calculation(calculation), notes)
    _warn(notes.lines())
    return steps


def check(
    functions: Mapping[str, Callable[[_Record], Mapping[str, Any]]],
    *,
    random: int = 0,
    seed: int = 0,
    require_rejections: bool = False,
    amend: Sequence[_Name] = (),
    readings: Mapping[str, str] | None = None,
    rules: _Name | None = None,
) -> _Record:
    """The report of `settlespec check --json`, on your function for each calculation. See its `conforms`.

    A function takes the inputs and returns the outputs. It rejects an input by raising InputError.
    With `require_rejections`, answering any invalid input counts against it.
    """
    from settlespec_conformance.check import run_check
    from settlespec_conformance.reports.assembly import assemble
    from settlespec_conformance.reports.json_report import json_report
    from settlespec_conformance.selection import Scope

    if not isinstance(functions, Mapping) or not functions or not all(map(callable, functions.values())):
        raise UsageError("check needs a function for each calculation, as {'gb-bm.volumes': function}")
    if random < 0:
        raise UsageError(f"random is a number of cases, so it cannot be {random}")
    with _usage_errors():
        engine = _engine(amend, readings, rules)
        for name in functions:
            engine.calculation(name)
        scope = Scope(list(functions), (), random, seed, require_rejections=require_rejections)
        outcome = run_check(engine, FunctionTransport(functions), scope)
        if outcome.interrupted:
            raise KeyboardInterrupt
        report: _Record = exact_json.loads(json_report(assemble(engine, outcome, {})))
    return report


def impact(
    amendment: _Name,
    calculation: str,
    inputs: Iterable[Mapping[str, Any]] = (),
    *,
    amend: Sequence[_Name] = (),
    readings: Mapping[str, str] | None = None,
    rules: _Name | None = None,
) -> _Record:
    """The report of `settlespec impact --json`. `amend` and `readings` set the baseline."""
    from .impact import exports, options, study

    if isinstance(inputs, Mapping | str):
        raise UsageError("impact takes a list of inputs; put a single one in a list")
    with _usage_errors():
        baseline = _engine(amend, readings, rules)
        compared = options.read_options([os.fspath(amendment)], baseline, calculation)
        records = (_given(each, f"inputs[{index}]", "inputs") for index, each in enumerate(inputs))
        batch = Batch(calculation, options.versions(baseline, compared, calculation), [], records=records)
        writer = exports.RowWriter(None, io.StringIO())
        try:
            found = study.study(baseline, compared, calculation, batch, Workers(1, None), Manner(), writer)
        except RefusedInputError as error:
            raise InputError(*error.args) from None
        writer.write_json(found, text := io.StringIO())
    report: _Record = exact_json.loads(text.getvalue())
    return report


def _given(inputs: Mapping[str, Any], place: str, group: str = "") -> WrittenInput:
    try:
        return WrittenInput(place, group, as_json(inputs))
    except (TypeError, ValueError) as error:
        raise InputError(place * bool(group), str(error)) from None


def _note_bare_time(given: WrittenInput, calculation: Calculation, notes: Notes) -> None:
    if path := bare_time_finder(calculation.inputs)(given.inputs):
        notes.add(BARE_TIME_IN_A_RECORD, path)


def _engine(amend: Sequence[_Name], readings: Mapping[str, str] | None, rules: _Name | None) -> Engine:
    if isinstance(amend, str | os.PathLike):
        raise UsageError(f"amend takes a list, such as [{os.fspath(amend)!r}]")
    names = [os.fspath(each) for each in amend]
    # Only what is bundled is kept between calls, since the user's own files may change.
    bundled = rules is None and set(names) <= _bundled().library.amendments.keys()
    base = (
        _bundled() if bundled else Engine(Library(Path(rules)) if rules is not None else _bundled().library)
    )
    engine = base.variant([base.library.amendment(name) for name in names], readings or {})
    for overlay in engine.overlays:
        engine.compiled(overlay.methodology)
    for overlay in engine.idle:
        warnings.warn(
            f"{overlay.id} changes nothing without an amendment that adds {overlay.only_with}", stacklevel=3
        )
    return engine


@lru_cache(maxsize=1)
def _bundled() -> Engine:
    return Engine()


def _warn(lines: list[str]) -> None:
    for line in lines:
        warnings.warn(line, stacklevel=3)


@contextmanager
def _usage_errors() -> Iterator[None]:
    try:
        yield
    except (RuleError, UnknownNameError) as error:
        raise UsageError(str(error)) from None
    except UndefinedError as error:
        raise InputError("", str(error)) from None
