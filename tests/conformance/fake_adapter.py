"""An adapter for the rule gb-bm.bid-cashflow that misbehaves, as its argument says, on its second case."""

import json
import os
import subprocess
import sys
import time
from decimal import Decimal
from pathlib import Path


def flood(stream, text):
    while True:
        stream.write(text * 10000)


def hang_with_a_child():
    child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
    Path(f"{sys.argv[2]}.new").write_text(f"{os.getpid()} {child.pid}")
    os.replace(f"{sys.argv[2]}.new", sys.argv[2])
    time.sleep(60)


MISBEHAVIOURS = {
    "crash": lambda: sys.exit("out of memory"),
    "hang": hang_with_a_child,
    "chatter": lambda: print("debug: hello"),
    "flood-lines": lambda: flood(sys.stdout, "\n"),
    "flood-one-line": lambda: flood(sys.stdout, "x"),
    "flood-log": lambda: flood(sys.stderr, "x"),
    "nan": lambda: print('{"type": "result", "seq": 2, "outputs": {"CB": NaN}}'),
    "nested": lambda: print('{"type": "result", "seq": 2, "outputs": {"CB": ' + "[" * 400 + "]" * 400 + "}}"),
    "wrong-seq": lambda: print('{"type": "result", "seq": 7, "outputs": {"CB": -1422}}'),
    "no-outputs": lambda: print('{"type": "result", "seq": 2}'),
    "missing-field": lambda: print('{"type": "result", "seq": 2, "outputs": {"cb": 1}}'),
    "skip": lambda: print('{"type": "skipped", "seq": 2}'),
    "reject": lambda: print(
        '{"type": "rejected", "seq": 2, "message": "<b>no</b> [red]\\u001b[2J]]>\\u0000\\ud800"}'
    ),
}


def answer(request, declared=("gb-bm.bid-cashflow",)):
    if request["type"] == "start":
        return {"type": "ready", "name": "<fake>", "version": "1", "calculations": list(declared)}
    assert request.keys() == {"type", "seq", "calculation", "inputs"}
    given = request["inputs"]
    cashflow = given["QAB"] * given.get("tlm", 1) * given["bid_price"]
    return {"type": "result", "seq": request["seq"], "outputs": {"CB": str(cashflow)}}


def serve(behaviour):
    if behaviour == "noisy":
        print('Acme Settlement 3.1\n{"level": "info", "event": "starting"}')
        sys.stderr.write("x" * 1_000_000)
    for line in sys.stdin:
        request = json.loads(line, parse_float=Decimal)
        if request.get("seq") == 2 and behaviour in MISBEHAVIOURS:
            MISBEHAVIOURS[behaviour]()
        else:
            print(json.dumps(answer(request, ()) if behaviour == "declares-nothing" else answer(request)))
        sys.stdout.flush()


if __name__ == "__main__":
    serve(sys.argv[1])
