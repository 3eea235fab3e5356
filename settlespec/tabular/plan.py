"""Which tables an input has: `settings` for its single values, and one for each list."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from settlespec_reference.runtime import shapes

from ..sheets.layout import bare, column_shapes

FORMAT = 1
SETTINGS = "settings"
SETTINGS_COLUMNS = ("name", "value", "unit")


@dataclass(slots=True)
class ListTable:
    """`root` names the one column of a list of plain values, and is empty for a list of records."""

    shape: shapes.ListShape
    required: bool
    columns: dict[str, shapes.Shape] = field(default_factory=dict)

    @property
    def root(self) -> str:
        return "" if isinstance(bare(self.shape.item), shapes.RecordShape) else "value"


@dataclass(slots=True)
class Plan:
    """Names are dotted paths, such as `parameters.PIMP`."""

    settings: dict[str, shapes.Shape] = field(default_factory=dict)
    tables: dict[str, ListTable] = field(default_factory=dict)


def plan_of(versions: Iterable[shapes.RecordShape]) -> Plan:
    """With several versions of the rules, it has the tables and columns of them all."""
    plan = Plan()
    for version in versions:
        for name, each in _leaves(version, ""):
            if isinstance(shape := bare(each.shape), shapes.ListShape):
                table = plan.tables.setdefault(name, ListTable(shape, each.required))
                if (found := column_shapes(shape, table.root)).keys() > table.columns.keys():
                    table.shape = shape
                table.columns |= found
            else:
                plan.settings[name] = shape
    return plan


def _leaves(record: shapes.RecordShape, path: str) -> Iterator[tuple[str, shapes.Field]]:
    for name, each in record.fields.items():
        if isinstance(inner := bare(each.shape), shapes.RecordShape):
            yield from _leaves(inner, f"{path}{name}.")
        else:
            yield path + name, each
