"""The messages between settlespec and an implementation. docs/protocol.md describes them."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, ValidationError

PROTOCOL = 1


class Message(BaseModel):
    """Fields that it does not know are ignored, so that either side may add some."""

    model_config = ConfigDict(strict=True)


class Start(Message):
    type: Literal["start"] = "start"
    protocol: int = PROTOCOL


class Ready(Message):
    type: Literal["ready"] = "ready"
    name: str = "unnamed"
    version: str = ""
    calculations: list[str]


class Ask(Message):
    type: Literal["case"] = "case"
    seq: int
    calculation: str
    inputs: Any


class Result(Message):
    type: Literal["result"] = "result"
    seq: int
    outputs: dict[str, Any]


class Declined(Message):
    """`rejected` means that the input is invalid, and `skipped` that it is not supported."""

    type: Literal["rejected", "skipped"]
    seq: int
    message: str = ""


Request = Annotated[Start | Ask, Field(discriminator="type")]
Response = Annotated[Ready | Result | Declined, Field(discriminator="type")]

_REQUEST: TypeAdapter[Request] = TypeAdapter(Request)
_RESPONSE: TypeAdapter[Response] = TypeAdapter(Response)


class ProtocolError(Exception):
    """The other side broke the protocol, or could not be reached."""


def read_request(data: Any) -> Request:
    try:
        return _REQUEST.validate_python(data)
    except ValidationError as error:
        raise _invalid(error) from None


def read_response(data: Any) -> Response:
    try:
        return _RESPONSE.validate_python(data)
    except ValidationError as error:
        raise _invalid(error) from None


def _invalid(error: ValidationError) -> ProtocolError:
    first = error.errors()[0]
    field = ".".join(map(str, first["loc"][1:])) or "type"
    return ProtocolError(f"not a valid message: {field}: {first['msg'][:200]}")
