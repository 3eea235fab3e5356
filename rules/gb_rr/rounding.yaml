format: 1
rules:
  - id: gb-rr.time-step
    title: Resolution of times
    clause: [A2.rounding, "3.1"]
    summary: A schedule's times are whole minutes, and candidates are a minute apart.
    defines: time_step
    formula: 1

  - id: gb-rr.level-step
    title: Resolution of levels
    clause: [A2.rounding, "3.1"]
    summary: A schedule's levels are tenths of a MW.
    defines: level_step
    formula: 0.1
    cases:
      - {name: a-tenth, origin: document, expect: 0.1}

  - id: gb-rr.rounded
    title: Rounding
    clause: A2.rounding
    summary: Times go down to the minute and levels to the nearest tenth. A segment within one minute becomes a step.
    readings: RR-4
    defines: rounded
    formula: |
      profile([Segment(time_from=floor(s.time_from, time_step), time_to=floor(s.time_to, time_step),
                       level_from=round(s.level_from, level_step), level_to=round(s.level_to, level_step))
               for s in segments(unrounded)])
    cases:
      - name: three-row-ramp
        origin: document
        clause: "3.2"
        given: {unrounded: [[14:14, 14:22:24, 225, 330], [14:22:24, 14:27:24, 330, 345], [14:27:24, 14:35, 345, 415]]}
        expect: [[14:14, 14:22, 225, 330], [14:22, 14:27, 330, 345], [14:27, 14:35, 345, 415]]
      - name: halves-and-a-step
        origin: derived
        readings: RR-4
        given: {unrounded: [[14:00, 14:02:10, -0.25, 10], [14:02:10, 14:02:50, 10, 12], [14:02:50, 14:05, 12, 20.25]]}
        expect: [[14:00, 14:02, -0.3, 10], [14:02, 14:05, 12, 20.3]]
        working: Both middle points fall to 14:02, and both halves go away from zero.
