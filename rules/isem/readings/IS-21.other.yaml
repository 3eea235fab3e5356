format: 1
id: IS-21=other
title: Initial conditions bear only on a start within the run that carried over
methodology: isem
rules:
  - id: isem.first-start
    summary: It is an extra start if it falls within a run of the other kind that carried over.
    formula: other_continues and not continues and first(runs).time_from < first(other_runs).time_to
