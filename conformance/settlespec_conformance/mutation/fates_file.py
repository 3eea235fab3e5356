"""Writes every mutant's fate as JSON, and reads the survivors back."""

from __future__ import annotations

from pathlib import Path

from pydantic import ValidationError

from settlespec_lang.faults import Place, fault
from settlespec_lang.source.placed import FORMAT, Format, Placed
from settlespec_lang.source.text import UnreadableError, read_text
from settlespec_lang.source.yaml_text import display_path
from settlespec_reference.runtime import exact_json

from .score import Score


class _Fate(Placed):
    rule: str
    change: str
    killed_by: str | None
    by_written_case: bool
    by_core_calculation: bool | None
    equivalent_because: str | None


class _Methodology(Placed):
    id: str
    killed: int
    equivalent: int
    ill_typed: int
    untried: int = 0
    wrongly_listed: list[str]
    mutants: list[_Fate]


class _File(Placed):
    format: Format
    methodologies: list[_Methodology]


def fates_text(scores: list[Score]) -> str:
    file = _File(format=FORMAT, methodologies=[*map(_methodology, scores)])
    return exact_json.dumps(file.model_dump()) + "\n"


def _methodology(score: Score) -> _Methodology:
    return _Methodology(
        id=score.methodology,
        killed=score.killed,
        equivalent=score.equivalent,
        ill_typed=score.ill_typed,
        untried=score.untried,
        wrongly_listed=score.wrongly_listed,
        mutants=[
            _Fate(
                rule=fate.mutant.rule.spec.id,
                change=fate.mutant.change,
                killed_by=fate.killer,
                by_written_case=fate.by_written_case,
                by_core_calculation=fate.by_core_calculation,
                equivalent_because=fate.reason or None,
            )
            for fate in score.fates
        ],
    )


def read_survivors(path: Path, of_core: bool = False) -> dict[str, set[tuple[str, str]]]:
    """Rule and change, by methodology. `of_core` takes those that the core calculations missed."""
    place = Place(display_path(path))
    try:
        file = _File.model_validate(exact_json.loads(read_text(path)))
    except UnreadableError as error:
        raise fault(place, str(error)) from None
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"])) or "the whole"
        raise fault(place, f"is not a file that `mutate --json` wrote: {where}: {first['msg']}") from None
    except ValueError as error:
        raise fault(place, f"is not JSON: {error}") from None
    return {
        methodology.id: {
            (fate.rule, fate.change)
            for fate in methodology.mutants
            if (fate.by_core_calculation is False if of_core else fate.killed_by is None)
        }
        for methodology in file.methodologies
    }
