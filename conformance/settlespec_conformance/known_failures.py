"""Sets a check's results against the failures that the vendor says it knows of."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from .engine import Engine
from .outcome import CaseResult
from .selection import Scope, methodologies_in


@dataclass(frozen=True, slots=True)
class KnownFailures:
    """Of the `entries`, those that still fail are neither `unexpected_passes` nor `stale`."""

    entries: dict[str, str] = field(default_factory=dict)
    unexpected_passes: list[str] = field(default_factory=list)
    stale: list[str] = field(default_factory=list)


def entry_for(case_id: str, entries: Mapping[str, str]) -> str | None:
    return next((entry for entry in entries if fnmatchcase(case_id, entry)), None)


def stale_entries(entries: Mapping[str, str], ids: Sequence[str], engine: Engine, scope: Scope) -> list[str]:
    """Those that match no case, unless they are about a part of the suite that `--only` leaves out."""

    def left_out(entry: str) -> bool:
        stem = entry.partition("*")[0].partition("/")[0]
        selected = any(stem.startswith(prefix) for prefix in scope.only or [""])
        return not selected and bool(methodologies_in(engine, [stem]))

    return [e for e in entries if not any(fnmatchcase(each, e) for each in ids) and not left_out(e)]


def review(
    entries: Mapping[str, str], results: Sequence[CaseResult], engine: Engine, scope: Scope
) -> KnownFailures:
    statuses = {entry: {r.status for r in results if fnmatchcase(r.case.id, entry)} for entry in entries}
    return KnownFailures(
        dict(entries),
        [entry for entry, found in statuses.items() if found == {"passed"}],
        stale_entries(entries, [result.case.id for result in results], engine, scope),
    )
