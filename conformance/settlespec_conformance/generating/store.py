"""The shipped generated cases: gzipped JSON lines in each methodology's `generated` folder.

A file's first line holds the digest of the rules that gave its answers. Under any other rules, only its
inputs are used, and the reference answers them again.
"""

from __future__ import annotations

import gzip
import zlib
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from settlespec_lang.faults import Place, fault
from settlespec_lang.library import Library
from settlespec_lang.source.yaml_text import display_path
from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.errors import InputError

from ..case import Case
from ..digest import case_key, digest_of_files, rule_files
from ..engine import Engine, methodology_of
from ..marking import answered_by_reference, mark
from ..suite import Suite
from ..variants import with_inputs_of
from .floats import survives_floats

FORMAT = 1
FOLDER = "generated"
SUFFIX = ".jsonl.gz"
_SINGLE_RULES = "_single-rules"
_READINGS = "_readings.json.gz"
_ROW_FIELDS = {"calculation", "rule", "why", "readings", "inputs", "expected"}

Row = dict[str, Any]


def rules_digest(library: Library, methodology: str) -> str:
    paths = rule_files(library, methodology)
    return digest_of_files(library.root, (path for path in paths if path.parent.name != "cases"))


def path_of(engine: Engine, calculation: str) -> Path:
    stem = _SINGLE_RULES if engine.calculation(calculation).single_rule else calculation.partition(".")[2]
    return engine.library.folders[methodology_of(calculation)] / FOLDER / f"{stem}{SUFFIX}"


def stored_files(folder: Path) -> list[Path]:
    return sorted((folder / FOLDER).glob(f"*{SUFFIX}"))


@contextmanager
def _reading(path: Path) -> Iterator[tuple[dict[str, Any], Iterable[str]]]:
    try:
        with gzip.open(path, "rt", encoding="utf-8") as file:
            header = exact_json.loads(file.readline())
            if header["format"] != FORMAT:
                raise ValueError(f"this release reads format {FORMAT}, not {header['format']}")
            yield header, file
    except (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError, AttributeError) as error:
        cause = f"cannot be read as generated cases ({error}); restore it, or run `settlespec cases --afresh`"
        raise fault(Place(display_path(path)), cause) from None


def _write(path: Path, lines: list[dict[str, Any]]) -> None:
    packed = gzip.compress("".join(exact_json.dumps(each) + "\n" for each in lines).encode(), mtime=0)
    unfinished = path.with_suffix(".tmp")
    try:
        path.parent.mkdir(exist_ok=True)
        unfinished.write_bytes(packed)
        unfinished.replace(path)
    except OSError as error:
        raise fault(Place(display_path(path)), f"cannot be written: {error.strerror}") from None


def read_file(path: Path, header_only: bool = False) -> tuple[dict[str, Any], list[Row]]:
    with _reading(path) as (header, lines):
        rows = [] if header_only else [exact_json.loads(line) for line in lines]
        count = sum(header["cases"].values())
        if any(row.keys() != _ROW_FIELDS for row in rows) or not header["rules"]:
            raise ValueError("a field is missing")
        if not header_only and len(rows) != count:
            raise ValueError("some cases are missing")
    return header, rows


def write_file(path: Path, rules: str, rows: list[Row]) -> None:
    counts = Counter(row["calculation"] for row in rows)
    _write(path, [{"format": FORMAT, "rules": rules, "cases": dict(counts)}, *rows])


def write_readings(library: Library, methodology: str, suite: Suite) -> None:
    """Which readings each written case rests on. Finding that out would double the time of a check."""
    found = {
        case_id: list(dict.fromkeys(choice.partition("=")[0] for choice in differing))
        for case_id, differing in suite.alternatives.items()
    }
    _write(library.folders[methodology] / FOLDER / _READINGS, [{"format": FORMAT, "readings": found}])


def readings_of_written_cases(engine: Engine, methodology: str) -> dict[str, list[str]]:
    """They bear on no verdict, so they are used even if the rules have changed since."""
    path = engine.library.folders[methodology] / FOLDER / _READINGS
    if not path.exists() or _has_amended_readings(engine, methodology):
        return {}
    with _reading(path) as (header, _):
        return dict(header["readings"])


def _has_amended_readings(engine: Engine, methodology: str) -> bool:
    """Whether an amendment is chosen, and some alternative applies only under an amendment."""
    library = engine.library
    return any(each.methodology == methodology for each in engine.amendments) and any(
        (overlay := library.alternative(reading.id, choice)) and overlay.only_with
        for reading in library.readings(methodology)
        for choice in reading.alternatives
    )


def is_in_step(library: Library, methodology: str) -> bool:
    paths = stored_files(library.folders[methodology])
    return {read_file(path, header_only=True)[0]["rules"] for path in paths} == {
        rules_digest(library, methodology)
    }


def calculations_with_cases(folder: Path) -> set[str]:
    return {name for path in stored_files(folder) for name in read_file(path, header_only=True)[0]["cases"]}


def unanswered_case(
    engine: Engine, name: str, inputs: Any, rule: str = "", prefix: str = "generated"
) -> Case:
    """It cites the clauses of the `rule` that it was chosen to test."""
    rules = engine.compiled(methodology_of(name)).book.rules
    return Case(
        id=f"{name}/{prefix}-{case_key(name, inputs)[1:9]}",
        calculation=name,
        origin="generated",
        citations=rules.get(rule, rules[name]).citations,
        inputs=inputs,
        expected={},
        single_rule=engine.calculation(name).single_rule,
    )


def add_stored(suite: Suite, engine: Engine, names: Collection[str]) -> None:
    """Reads only the files that hold cases of these calculations."""
    for path, methodology in {path_of(engine, name): methodology_of(name) for name in names}.items():
        if path.exists():
            header, rows = read_file(path)
            in_step = header["rules"] == rules_digest(engine.library, methodology)
            _add_rows(suite, engine, (row for row in rows if row["calculation"] in names), in_step)


def _add_rows(suite: Suite, engine: Engine, rows: Iterable[Row], in_step: bool) -> None:
    for row in rows:
        blank = unanswered_case(engine, row["calculation"], row["inputs"], row["rule"])
        case = replace(blank, expected=row["expected"], readings=tuple(row["readings"]), working=row["why"])
        if not in_step or engine.overlays_on(methodology_of(case.calculation)):
            try:
                case = _answered_again(engine, blank, case)
            except InputError as error:
                suite.set_aside[case.id] = str(error)
                continue
        suite.cases.append(case)


def _answered_again(engine: Engine, blank: Case, stored: Case) -> Case:
    case = answered_by_reference(engine, with_inputs_of(engine, blank))
    assert case.expected is not None
    assert stored.expected is not None
    changed = case.expected != stored.expected and mark(engine, case, stored.expected)
    if changed and not survives_floats(engine, case):
        raise InputError("", "under these rules, its answer turns on the last digit of a binary float")
    return replace(case, readings=stored.readings, working=stored.working)
