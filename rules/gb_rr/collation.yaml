format: 1
rules:
  - id: gb-rr.ramped-boundaries
    title: Boundaries that get a ramp
    clause: 3.3.2
    summary: All five, unless the hour has no activation at all.
    readings: RR-5
    defines: ramped_boundaries
    decision:
      - when: any(activation != 0 for activation in activations)
        then: boundaries
      - otherwise: "[]"
    cases:
      - name: unchanged-boundaries-too
        origin: derived
        readings: RR-5
        given: {activations: [0, 40, 40, 0], boundaries: &boundaries [09:00, 09:15, 09:30, 09:45, 10:00]}
        expect: *boundaries
        working: Step 2 names all five, whether or not the activation changes.

  - id: gb-rr.ramps
    title: Ramps that the schedule includes
    clause: 3.3.6
    summary: The initial and final ramps, and each other ramp that neither of them overlaps.
    readings: RR-5
    defines: ramps
    inputs: [P, hour, activations, run_up, run_down]
    where:
      found: "[boundary_ramp(t=t) for t in ramped_boundaries]"
      outer: "[r for r in found if r is not None and r.t in [first_boundary, last_boundary]]"
    decision:
      - when: len(ramped_boundaries) == 0
        then: "[]"
      - otherwise: |
          [r for r in found
           if r is not None
           and not any(o.t != r.t and start(o.levels) < end(r.levels) and start(r.levels) < end(o.levels)
                       for o in outer)]

  - id: gb-rr.unramped
    title: Between the ramps
    clause: 3.3.6
    summary: Inside the hour and outside every ramp, the schedule is FPN plus activation.
    readings: RR-5
    defines: unramped
    formula: during(P, hour, hour_end)

  - id: gb-rr.collation
    title: Collation
    clause: 3.3.6
    summary: The rounded ramps, laid over the rest of the hour, which is then rounded too.
    readings: [RR-4, RR-9]
    defines: schedule
    inputs: [ramps, P, hour]
    decision:
      - when: len(ramps) == 0
        then: profile([])
      - otherwise: rounded(unrounded=overlay([unramped] + [r.levels for r in ramps]))
    cases:
      - name: fpn-resumes-from-the-rounded-minute
        origin: derived
        readings: RR-9
        given: &mid-minute
          hour: 09:00
          P: [[09:00, 09:15, 145, 145], [09:15, 10:00, 115, 160]]
          ramps: [{t: 09:15, step: 4, unrounded: [[09:10, 09:27:30, 145, 127.5]], levels: [[09:10, 09:27, 145, 127.5]]}]
        expect: [[09:00, 09:10, 145, 145], [09:10, 09:27, 145, 127.5], [09:27, 10:00, 127, 160]]
        working: The profile rises 1 MW a minute from 115 at 09:15, so it is 127 at 09:27.
      - name: fpn-resumes-from-the-meeting-point
        origin: derived
        under: RR-9=other
        given: *mid-minute
        expect: [[09:00, 09:10, 145, 145], [09:10, 09:27, 145, 127.5], [09:27, 10:00, 127.5, 160]]
        working: The point (09:27:30, 127.5) ends the ramp and starts the rest, and rounds to 09:27.
