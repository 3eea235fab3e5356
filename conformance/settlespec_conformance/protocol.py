"""The messages between settlespec and an implementation. docs/protocol.md describes them."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, TypeAdapter, ValidationError

from settlespec_reference.runtime import exact_json

PROTOCOL = 1
DEFAULT_TIMEOUT = 30.0
MAX_MESSAGE_BYTES = 32 * 2**20
_MAX_DEPTH = 40


def _whole(value: object) -> object:
    """As with any number, 7.0 and "7" serve for 7."""
    is_other_form = isinstance(value, str | Decimal) and re.fullmatch(r"[0-9]{1,18}(\.0*)?", str(value))
    return int(Decimal(str(value))) if is_other_form else value


def _text(value: object) -> object:
    return "" if value is None else str(value) if isinstance(value, int | Decimal) else value


Whole = Annotated[int, BeforeValidator(_whole)]
Text = Annotated[str, BeforeValidator(_text)]


class Message(BaseModel):
    """Fields that it does not know are ignored, so that either side may add some."""

    model_config = ConfigDict(strict=True)


class Start(Message):
    type: Literal["start"] = "start"
    protocol: int = PROTOCOL


class Ready(Message):
    type: Literal["ready"] = "ready"
    name: str = "unnamed"
    version: Text = ""
    calculations: list[str]


class Ask(Message):
    type: Literal["case"] = "case"
    seq: Whole
    calculation: str
    inputs: Any


class Result(Message):
    type: Literal["result"] = "result"
    seq: Whole
    outputs: dict[str, Any]


class Declined(Message):
    """`rejected` means that the input is invalid, and `skipped` that it is not supported."""

    type: Literal["rejected", "skipped"]
    seq: Whole
    message: Text = ""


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


def parse_response(text: str) -> Response:
    try:
        data = exact_json.loads(text)
    except ValueError as error:
        raise ProtocolError(f"it wrote something that is not JSON ({error}): {text[:120]}") from None
    if text.count("[") + text.count("{") > _MAX_DEPTH:
        refuse_deep_nesting(data)
    return read_response(data)


def refuse_deep_nesting(data: Any) -> None:
    """No report could be written that held such an answer."""
    level = [data] if isinstance(data, dict | list) else []
    for _ in range(_MAX_DEPTH):
        inner = (each.values() if isinstance(each, dict) else each for each in level)
        if not (level := [item for items in inner for item in items if isinstance(item, dict | list)]):
            return
    raise ProtocolError(f"its answer is nested more than {_MAX_DEPTH} deep")


def as_ready(response: Response) -> Ready:
    if not isinstance(response, Ready):
        raise ProtocolError(f"it answered `start` with `{response.type}`, not `ready`")
    return response


def as_answer(response: Response, request: Ask) -> Result | Declined:
    if isinstance(response, Ready):
        raise ProtocolError("it answered a case with `ready`")
    if response.seq != request.seq:
        raise ProtocolError(f"it answered seq {request.seq} with seq {response.seq}")
    return response


def _invalid(error: ValidationError) -> ProtocolError:
    first = error.errors()[0]
    field = ".".join(map(str, first["loc"][1:])) or "type"
    return ProtocolError(f"not a valid message: {field}: {first['msg'][:200]}")
