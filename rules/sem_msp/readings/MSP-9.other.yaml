format: 1
id: MSP-9=other
title: Even a unit on outage is raised to its minimum
methodology: sem-msp
rules:
  - id: sem-msp.usable-availability
    summary: It is always raised to the minimum.
    formula: max(AA, MINGEN)
