"""Long runs of `gb-cct.run`: progress, resuming, and a folder of results."""

CALCULATION = "gb-cct.run"
