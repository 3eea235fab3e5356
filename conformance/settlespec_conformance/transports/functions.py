"""A vendor's Python functions as an implementation, called in this process."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Mapping
from typing import Any

from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.errors import InputError

from ..protocol import Ask, Declined, ProtocolError, Ready, Result, refuse_deep_nesting
from .python_host import plain


def as_json(value: Any) -> Any:
    """A copy as JSON would carry it. Raises TypeError or ValueError."""
    try:
        return exact_json.loads(exact_json.dumps(plain(value)))
    except RecursionError:
        raise ValueError("it is nested too deeply") from None


class FunctionTransport:
    takes_new_inputs = True

    def __init__(self, functions: Mapping[str, Callable[[dict[str, Any]], Mapping[str, Any]]]) -> None:
        self.functions = functions

    def start(self) -> Ready:
        return Ready(name="Python functions", calculations=list(self.functions))

    def ask(self, request: Ask) -> Result | Declined:
        """Only InputError rejects an input. Any other exception is a failure, even where one was due."""
        try:
            outputs = as_json(self.functions[request.calculation](as_json(request.inputs)))
        except InputError as error:
            return Declined(type="rejected", seq=request.seq, message=str(error))
        except Exception:
            raise ProtocolError(traceback.format_exc(limit=-2)) from None
        if not isinstance(outputs, dict):
            raise ProtocolError(f"the function returned {str(outputs)[:40]}, not a record of outputs")
        refuse_deep_nesting(outputs)
        return Result(seq=request.seq, outputs=outputs)

    def close(self) -> None:
        pass
