format: 1
id: RR-5=other
title: The schedule runs only from the initial ramp to the final one
methodology: gb-rr
rules:
  - id: gb-rr.ramped-boundaries
    summary: Only those at which the activation changes.
    where:
      steps: "[0] + activations + [0]"
    formula: "[boundaries[n] for n in range(quarters + 1) if steps[n] != steps[n + 1]]"
  - id: gb-rr.unramped
    summary: Between the initial ramp and the final one, the schedule is FPN plus activation.
    formula: during(P, start(first(ramps).levels), end(last(ramps).levels))
