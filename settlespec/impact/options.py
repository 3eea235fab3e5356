"""The options that are compared: each is the baseline with more amendments or other readings."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from settlespec_conformance.engine import Engine, methodology_of
from settlespec_lang.source.overlay import Overlay
from settlespec_reference.runtime.calculation import Calculation

from ..errors import UsageError


@dataclass(frozen=True, slots=True)
class Option:
    """`overlays` are those that it adds to the baseline's."""

    name: str
    engine: Engine
    overlays: list[Overlay]

    @property
    def title(self) -> str:
        return "; ".join(each.title for each in self.overlays) or "The default reading"


def read_options(texts: list[str], baseline: Engine, calculation: str) -> list[Option]:
    """`,` separates options, and `+` stacks the parts of one. A file's own name may hold either."""
    if methodology_of(calculation) not in baseline.library.folders:
        baseline.calculation(calculation)
    given = [name for text in texts for name in _split(text, ",")]
    for name in given:
        if given.count(name) > 1:
            raise UsageError(f"the option {name} is given twice")
    options = [_option(name, baseline, calculation) for name in given]
    if calculation not in baseline.compiled(methodology_of(calculation)).calculations:
        options[0].engine.calculation(calculation)
        raise UsageError(f"{calculation} is new in {options[0].name}, so there is nothing to compare it with")
    if len({option.name for option in options}) < len(options):  # Two files share an id.
        return [replace(option, name=name) for option, name in zip(options, given, strict=True)]
    return options


def versions(baseline: Engine, options: list[Option], calculation: str) -> list[Calculation]:
    return [engine.calculation(calculation) for engine in (baseline, *(each.engine for each in options))]


def _split(text: str, separator: str) -> list[str]:
    return [text] if Path(text).is_file() else [part.strip() for part in text.split(separator)]


def _option(name: str, baseline: Engine, calculation: str) -> Option:
    library, methodology = baseline.library, methodology_of(calculation)
    amendments, readings = list(baseline.amendments), dict(baseline.readings)
    chosen: dict[str, str] = {}
    overlays: list[Overlay] = []
    ids = []
    for part in _split(name, "+"):
        reading, equals, choice = part.partition("=")
        if equals and not Path(part).is_file():
            if chosen.setdefault(reading, choice) != choice:
                raise UsageError(f"{name}: {reading} is given as both {chosen[reading]} and {choice}")
            overlays += filter(None, [library.alternative(reading, choice)])
            ids.append(part)
        else:
            amendments.append(library.amendment(part))
            overlays.append(amendments[-1])
            ids.append(amendments[-1].id)
    engine = baseline.variant(amendments, readings | chosen)
    for overlay in overlays:
        if overlay.methodology != methodology:
            raise UsageError(f"{overlay.id} changes {overlay.methodology}, so it cannot affect {calculation}")
        if overlay.id in (each.id for each in engine.idle):
            raise UsageError(
                f"{overlay.id} changes nothing without an amendment that adds {overlay.only_with}; "
                "give one with --amend"
            )
    engine.compiled(methodology)
    return Option("+".join(ids), engine, overlays)
