"""Implementations for the tests to check."""

import sys

from settlespec_conformance.protocol import Ready
from settlespec_conformance.transports.reference import ReferenceTransport
from support import ROOT

RULE = "gb-bm.bid-cashflow"
FAKE = ROOT / "tests" / "conformance" / "fake_adapter.py"
REFERENCE = f'"{sys.executable}" -m settlespec adapter'


def fake(behaviour, *arguments):
    return " ".join(f'"{each}"' for each in (sys.executable, FAKE, behaviour, *arguments))


class Vendor(ReferenceTransport):
    """An engine that declares one calculation. `alter` may change the outputs, given the inputs."""

    def __init__(self, engine, calculation, alter=lambda inputs, outputs: outputs):
        super().__init__(engine)
        self.calculation = calculation
        self.alter = alter

    def start(self):
        return Ready(name="vendor", calculations=[self.calculation])

    def ask(self, request):
        response = super().ask(request)
        if response.type == "result":
            response.outputs = self.alter(request.inputs, response.outputs)
        return response
