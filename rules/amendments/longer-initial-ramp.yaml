format: 1
id: longer-initial-ramp
title: Allow the initial ramp 35 minutes
summary: An example, not a real proposal. Slow units may start ramping at H-30, where the FPN begins.
methodology: gb-rr
rules:
  - id: gb-rr.longest-initial-ramp
    formula: 35
  - id: gb-rr.schedule
    cases:
      - name: initial-ramp-of-33-minutes
        origin: derived
        clause: 3.3.3
        given:
          hour: 14:00
          gate_closure: 13:00
          activations: [33, 33, 33, 33]
          run_up: {rates: [1], elbows: []}
          run_down: {rates: [33], elbows: []}
          fpn: [[13:30, 15:00, 100, 100]]
        expect:
          schedule: [[13:32, 14:05, 100, 133], [14:05, 14:59, 133, 133], [14:59, 15:00, 133, 100]]
        working: 33 MW at 1 MW/min takes 33 minutes, and ends at t+5.
