"""An implementation that gave all its answers beforehand, on answer sheets."""

from __future__ import annotations

from collections.abc import Mapping

from ..digest import case_key
from ..outcome import Answer
from ..protocol import Ask, Declined, ProtocolError, Ready, Result


class RecordedTransport:
    """`answers` are by `case_key`."""

    takes_new_inputs = False

    def __init__(self, ready: Ready, answers: Mapping[str, Answer]) -> None:
        self.ready = ready
        self.answers = answers

    def start(self) -> Ready:
        return self.ready

    def ask(self, request: Ask) -> Result | Declined:
        key = case_key(request.calculation, request.inputs)
        answer = self.answers.get(key, Answer("skipped", message=f"the answer sheets leave {key} blank"))
        if answer.reply == "result":
            return Result(seq=request.seq, outputs=answer.outputs or {})
        if answer.reply in ("rejected", "skipped"):
            return Declined(type=answer.reply, seq=request.seq, message=answer.message)
        raise ProtocolError(answer.message)

    def close(self) -> None:
        pass
