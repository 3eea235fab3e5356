format: 1
id: RR-8=inclusive
title: An acceptance issued at Gate Closure counts
methodology: gb-rr
rules:
  - id: gb-rr.in-baseline
    summary: What was issued at or before Gate Closure counts.
    formula: issued <= gate_closure
