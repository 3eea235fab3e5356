"""The base of every file model: strict about keys, and able to say where each value stands."""

from __future__ import annotations

from typing import Annotated, Any, Self, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ModelWrapValidatorHandler,
    PrivateAttr,
    StringConstraints,
    ValidationError,
    model_validator,
)
from pydantic_core import PydanticCustomError

from ..faults import Fault, Place, RuleError, nearest
from .yaml_text import PlacedMap

FORMAT = 1


def _supported(version: int) -> int:
    if version != FORMAT:
        raise ValueError(f"this release reads format {FORMAT}, not {version}; upgrade settlespec")
    return version


DECIMAL_PATTERN = r"^-?[0-9]{1,40}(\.[0-9]{1,40})?$"
DecimalText = Annotated[str, StringConstraints(pattern=DECIMAL_PATTERN)]
Format = Annotated[int, AfterValidator(_supported)]
OneOrMore = Annotated[
    list[str],
    BeforeValidator(
        lambda value: [value] if isinstance(value, str) else value, json_schema_input_type=str | list[str]
    ),
]


class Placed(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    _raw: PlacedMap = PrivateAttr()

    @model_validator(mode="wrap")
    @classmethod
    def _keep_places(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(data, PlacedMap):
            return handler(data)
        known = [field.alias or name for name, field in cls.model_fields.items()]
        unknown = {key: nearest(key, known) for key in data if key not in known}
        if unknown:
            raise PydanticCustomError("unknown_keys", "unknown keys", {"unknown": unknown})
        model = handler(data)
        model._raw = data
        return model

    @property
    def raw(self) -> PlacedMap:
        return self._raw

    @property
    def place(self) -> Place:
        return self._raw.place

    def at(self, key: str, inner: str | None = None) -> Place:
        """Where the value of a key stands, or the value of `inner` in the mapping under that key."""
        value = self._raw.get(key)
        return value.at(inner) if inner and isinstance(value, PlacedMap) else self._raw.at(key)


M = TypeVar("M", bound=Placed)


def validate(model: type[M], data: Any, place: Place) -> M:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise RuleError(fault for each in error.errors() for fault in _faults(each, data, place)) from None


def _faults(error: Any, data: Any, place: Place) -> list[Fault]:
    key = ""
    for step in error["loc"]:
        if isinstance(data, PlacedMap) and step in data:
            place, data, key = data.at(step), data[step], step
        elif isinstance(data, list) and isinstance(step, int) and step < len(data):
            data = data[step]
            place = data.place if isinstance(data, PlacedMap) else place
    if error["type"] == "unknown_keys":
        return [Fault(data.at(k), f"unknown key {k!r}{tail}") for k, tail in error["ctx"]["unknown"].items()]
    if error["type"] == "missing":
        return [Fault(place, f"{error['loc'][-1]!r} is required but missing")]
    cause = error["msg"].removeprefix("Value error, ").replace("Input should", "should")
    if error["type"] in ("model_type", "dict_type"):
        cause = "should be a mapping of keys to values"
    return [Fault(place, f"{key}: {cause}" if key else cause)]
