"""Tells, among the paths that a user gives, which are the tables of one input."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..files.headings import matching_name
from ..files.source import TABLES, Source, open_sources
from .plan import SETTINGS, Plan
from .reading import is_remark


@dataclass(frozen=True, slots=True)
class TableSet:
    """The files of one input. `unused` are the other files of their folder."""

    place: str
    sources: list[Source]
    unused: list[Source]


def find_inputs(paths: list[Path], plan: Plan, only_with_settings: bool) -> list[Source | TableSet]:
    """A workbook is one input, and so is a folder of tables, and so are the tables that are named singly.

    `only_with_settings` is for a calculation that takes other tables too, such as Elexon's.
    """
    names = [SETTINGS] if only_with_settings else [SETTINGS, *plan.tables]
    found: list[Source | TableSet] = []
    singly: list[Source] = []
    for path in paths:
        sources = list(open_sources([path]))
        if not path.is_dir() and _is_text_table(sources[0], [SETTINGS, *plan.tables]):
            singly += sources
        elif path.is_dir() and any(
            _is_text_table(s, names) and matching_name(s.stem, names) for s in sources
        ):
            tables = [each for each in sources if _is_table(each, [SETTINGS, *plan.tables])]
            others = [each for each in sources if each not in tables and not is_remark(each.stem)]
            found.append(TableSet(str(path), tables, others))
        else:
            found += _workbooks_as_inputs(sources, only_with_settings)
    if singly and not (only_with_settings and not any(matching_name(s.stem, names) for s in singly)):
        return [*found, TableSet(str(singly[0].path.parent), singly, [])]
    if singly:  # Market files keep the order in which they were given.
        return list(open_sources(paths))
    return found


def _is_table(source: Source, names: list[str]) -> bool:
    return source.suffix in TABLES or (
        source.suffix in ("", ".txt") and bool(matching_name(source.stem, names))
    )


def _is_text_table(source: Source, names: list[str]) -> bool:
    return _is_table(source, names) and not source.is_workbook and not source.is_structured


def _workbooks_as_inputs(sources: list[Source], only_with_settings: bool) -> Iterator[Source | TableSet]:
    for source in sources:
        is_input = source.is_workbook and not (
            only_with_settings and not (source.suffix in TABLES and _has_settings(source))
        )
        yield TableSet(str(source.path), [source], []) if is_input else source


def _has_settings(workbook: Source) -> bool:
    return any(matching_name(name, [SETTINGS]) for name in workbook.sheets)
