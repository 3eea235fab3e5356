"""An adapter for the rule gb-bm.bid-cashflow that misbehaves, as its argument says, on its first case."""

import json
import sys
import time
from decimal import Decimal

behaviour = sys.argv[1]
MISBEHAVIOURS = {
    "crash": lambda: sys.exit("out of memory"),
    "hang": lambda: time.sleep(60),
    "chatter": lambda: print("debug: hello"),
    "nan": lambda: print('{"type": "result", "seq": 1, "outputs": {"CB": NaN}}'),
    "wrong-seq": lambda: print('{"type": "result", "seq": 7, "outputs": {"CB": -1422}}'),
    "no-outputs": lambda: print('{"type": "result", "seq": 1}'),
    "skip": lambda: print('{"type": "skipped", "seq": 1}'),
    "reject": lambda: print('{"type": "rejected", "seq": 1, "message": "<b>no</b> [red]\\u001b[2J"}'),
}

if behaviour == "noisy":
    print("Acme Settlement 3.1")
    sys.stderr.write("x" * 1_000_000)
for line in sys.stdin:
    request = json.loads(line, parse_float=Decimal)
    if request["type"] == "start":
        declared = [] if behaviour == "declares-nothing" else ["gb-bm.bid-cashflow"]
        print(json.dumps({"type": "ready", "name": "<fake>", "version": "1", "calculations": declared}))
    elif request["seq"] == 1 and behaviour in MISBEHAVIOURS:
        MISBEHAVIOURS[behaviour]()
    else:
        assert request.keys() == {"type", "seq", "calculation", "inputs"}
        given = request["inputs"]
        cashflow = given["QAB"] * given["tlm"] * given["bid_price"]
        print(json.dumps({"type": "result", "seq": request["seq"], "outputs": {"CB": str(cashflow)}}))
    sys.stdout.flush()
