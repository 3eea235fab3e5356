"""The rule language: load rule files, check their types and units, and generate code from them."""

import time

# A source file that changed after this may not be the one that is running.
IMPORTED_AT_NS = time.time_ns()
