"""The shapes that hold others: optional values, lists and records."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import InputError, suggestion
from .base import Shape, wrong_kind


@dataclass(frozen=True, slots=True)
class OptionalShape:
    inner: Shape

    def read(self, raw: Any) -> Any:
        return None if raw is None else self.inner.read(raw)

    def write(self, value: Any) -> Any:
        return None if value is None else self.inner.write(value)


@dataclass(frozen=True, slots=True)
class ListShape:
    item: Shape

    @property
    def key(self) -> tuple[str, ...]:
        """The fields that identify a row, if this list is a keyed table."""
        return self.item.key if isinstance(self.item, RecordShape) else ()

    def read(self, raw: Any) -> list[Any]:
        if not isinstance(raw, list | tuple):
            raise wrong_kind("a list", raw)
        items = []
        for index, item in enumerate(raw):
            try:
                items.append(self.item.read(item))
            except InputError as error:
                raise error.within(f"[{index}]") from None
        if self.key:
            self._refuse_repeats(items, raw)
        return items

    def _refuse_repeats(self, rows: list[Any], raw: Any) -> None:
        seen: dict[tuple[Any, ...], int] = {}
        for index, row in enumerate(rows):
            earlier = seen.setdefault(tuple(getattr(row, name) for name in self.key), index)
            if earlier != index:
                named = " and ".join(f"{name} {raw[index].get(name)}" for name in self.key)
                raise InputError(f"[{index}]", f"repeats the {named} of item {earlier}")

    def write(self, value: list[Any]) -> list[Any]:
        return [self.item.write(item) for item in value]


@dataclass(frozen=True, slots=True)
class Field:
    """A field that is not `required` takes `default`, as plain data, when it is absent or null."""

    shape: Shape
    required: bool = True
    default: Any = None


@dataclass(frozen=True, slots=True)
class RecordShape:
    fields: Mapping[str, Field]
    build: Callable[..., Any] = dict
    key: tuple[str, ...] = ()
    check: Callable[..., None] | None = None

    def read(self, raw: Any) -> Any:
        if type(raw) is not dict and not isinstance(raw, Mapping):
            raise wrong_kind(f"an object with {', '.join(self.fields) or 'no fields'}", raw)
        for name in raw:
            if name not in self.fields:
                raise InputError(str(name), f"unknown field{suggestion(str(name), self.fields)}")
        values = {}
        for name, field in self.fields.items():
            given = raw.get(name)
            if field.required and name not in raw:
                raise InputError(name, "is required but missing")
            try:
                values[name] = field.shape.read(field.default if given is None else given)
            except InputError as error:
                raise error.within(name) from None
        if self.check:
            self.check(**values)
        return self.build(**values)

    def write(self, value: Any) -> dict[str, Any]:
        if isinstance(value, dict):
            return {name: field.shape.write(value[name]) for name, field in self.fields.items()}
        return {name: field.shape.write(getattr(value, name)) for name, field in self.fields.items()}
