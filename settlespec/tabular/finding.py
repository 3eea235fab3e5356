"""Tells, among the paths that a user gives, which are the tables of one input."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..files.headings import matching_name
from ..files.source import TABLES, WORKBOOKS, Source
from .plan import SETTINGS, Plan
from .reading import is_remark


@dataclass(frozen=True, slots=True)
class TableSet:
    """The files of one input. `unused` are the other files of their folder."""

    place: str
    sources: list[Source]
    unused: list[Source]


def find_inputs(
    opened: list[tuple[Path, list[Source]]], plan: Plan, only_with_settings: bool
) -> list[Source | TableSet]:
    """A workbook is one input, and so is a folder of tables, and so are all the tables that are named singly.

    `opened` holds each path with its files.
    `only_with_settings` is for a calculation that takes other tables too, such as Elexon's.
    """
    names = [SETTINGS, *plan.tables]
    telling = [SETTINGS] if only_with_settings else names

    def is_table(source: Source) -> bool:
        by_name = source.suffix in ("", ".txt") and matching_name(source.stem, names)
        return source.suffix in TABLES or bool(by_name)

    def are_one_input(sources: list[Source]) -> bool:
        return any(is_table(each) and matching_name(each.stem, telling) for each in sources)

    def is_whole_input(source: Source) -> bool:
        if only_with_settings:
            return source.suffix in WORKBOOKS and source.is_workbook and _has_settings(source)
        return source.is_workbook

    singly = [s for _, sources in opened for s in sources if s.named and is_table(s) and not s.is_workbook]
    singly *= are_one_input(singly)
    found: list[Source | TableSet] = [TableSet(str(singly[0].path.parent), singly, [])] if singly else []
    for path, sources in opened:
        if path.is_dir() and are_one_input(sources):
            unused = [each for each in sources if not is_table(each) and not is_remark(each.stem)]
            found.append(TableSet(str(path), list(filter(is_table, sources)), unused))
        else:
            others = [each for each in sources if each not in singly]
            found += [TableSet(str(s.path), [s], []) if is_whole_input(s) else s for s in others]
    return found


def _has_settings(workbook: Source) -> bool:
    return any(matching_name(name, [SETTINGS]) for name in workbook.sheets)
