format: 1
rules:
  - id: gb-rr.meets-target
    title: Whether a candidate works
    clause: A2.3
    summary: It works if it gets at least as far as the required level.
    defines: meets_target
    formula: direction * (Y - y1) >= 0
    cases:
      - {name: red-falls-short, origin: document, clause: "3.2", given: {direction: 1, Y: 406.6, y1: 415}, expect: false}
      - {name: green-gets-there, origin: document, clause: "3.2", given: {direction: 1, Y: 428.6, y1: 415}, expect: true}
      - {name: exactly-down, origin: derived, given: {direction: -1, Y: 80, y1: 80}, expect: true, working: Y ≤ y1 holds.}

  - id: gb-rr.keeps-elbow
    title: Elbows in an accepted ramp
    clause: A2.3
    summary: An elbow stays in the ramp only if it comes before the target level.
    readings: RR-2
    defines: keeps_elbow
    formula: direction * (E - y1) < 0
    cases:
      - {name: before-the-target, origin: document, clause: "3.2", given: {direction: 1, E: 345, y1: 415}, expect: true}
      - name: on-the-target
        origin: derived
        readings: RR-2
        given: {direction: -1, E: 80, y1: 80}
        expect: false
        working: An elbow at the target level is left out.

  - id: gb-rr.accepted-ramp
    title: Testing a candidate
    clause: ["3.2", A2.3]
    summary: A candidate that works becomes its start, its elbows, and the target point itself.
    defines: accepted_ramp
    inputs: [t0, y0, t1, y1, run_up, run_down]
    where:
      kept: "[point for point in run.elbow_points if keeps_elbow(E=point.E)]"
    decision:
      - when: not meets_target(Y=run.Y)
        then: None
      - otherwise: through([t0] + [point.EPT for point in kept] + [t1], [y0] + [point.E for point in kept] + [y1])
    cases:
      - name: red-is-rejected
        origin: document
        clause: "3.2"
        given:
          {t0: 14:15, y0: 212.5, t1: 14:35, y1: 415,
           run_up: &example {rates: [12.5, 3, 11], elbows: [330, 345]}, run_down: &unused {rates: [1], elbows: []}}
        expect: null
      - name: green-is-accepted
        origin: document
        clause: "3.2"
        given: {t0: 14:14, y0: 225, t1: 14:35, y1: 415, run_up: *example, run_down: *unused}
        expect: [[14:14, 14:22:24, 225, 330], [14:22:24, 14:27:24, 330, 345], [14:27:24, 14:35, 345, 415]]
