"""The bundled reference as an implementation, in this process or served to another."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from importlib.metadata import version
from typing import TextIO

from settlespec_lang.library import UnknownNameError
from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.errors import InputError, InvariantError

from ..engine import Engine, methodology_of
from ..generating.store import calculations_with_cases
from ..protocol import PROTOCOL, Ask, Declined, ProtocolError, Ready, Result, read_request
from ..selection import methodologies_in


class ReferenceTransport:
    """With `verify`, invariants are tested too, except under an overlay, which is free to break them."""

    takes_new_inputs = True

    def __init__(self, engine: Engine, verify: bool = False, only: Sequence[str] = ()) -> None:
        self.engine = engine
        self.verify = verify
        self.only = only

    def start(self) -> Ready:
        """Declares what the suite can test, though it answers for any rule."""
        declared = []
        for methodology in methodologies_in(self.engine, self.only):
            book = self.engine.compiled(methodology).book
            tested = calculations_with_cases(self.engine.library.folders[methodology])
            tested |= {case.calculation for case in book.source.cases.values()}
            declared += [name for name, rule in book.rules.items() if name in tested or rule.spec.outputs]
        return Ready(name="settlespec reference", version=version("settlespec"), calculations=declared)

    def ask(self, request: Ask) -> Result | Declined:
        verify = self.verify and not self.engine.overlays_on(methodology_of(request.calculation))
        try:
            return Result(
                seq=request.seq, outputs=self.engine.run(request.calculation, request.inputs, verify)
            )
        except InputError as error:
            return Declined(type="rejected", seq=request.seq, message=str(error))
        except UnknownNameError as error:
            return Declined(type="skipped", seq=request.seq, message=str(error))
        except InvariantError as error:
            raise ProtocolError(f"the result breaks an invariant: {error}") from None

    def close(self) -> None:
        pass


def serve(engine: Engine, lines: Iterable[bytes], output: TextIO) -> None:
    """Answers each request until the input ends. Raises ProtocolError at a line that is not one."""
    reference = ReferenceTransport(engine)
    for number, line in enumerate(lines, start=1):
        if not line.strip():
            continue
        try:
            request = read_request(exact_json.loads(line.decode("utf-8-sig")))
        except (ValueError, ProtocolError) as error:
            raise ProtocolError(f"line {number} of the input: {error}") from None
        if not isinstance(request, Ask) and request.protocol != PROTOCOL:
            raise ProtocolError(f"this release speaks protocol {PROTOCOL}, not {request.protocol}")
        response = reference.ask(request) if isinstance(request, Ask) else reference.start()
        output.write(exact_json.dumps(dict(response)) + "\n")
        output.flush()
