format: 1
rules:
  - id: gb-rr.ramp-rates
    title: Rates for the direction
    clause: [A2.2A, A2.2B]
    summary: Run-up rates for a ramp up, and run-down rates for a ramp down.
    defines: ramp_rates
    inputs: [direction, run_up, run_down]
    decision:
      - when: direction > 0
        then: run_up
      - otherwise: run_down
    cases:
      - name: down
        origin: derived
        clause: A2.2B
        given: {direction: -1, run_up: {rates: [10], elbows: []}, run_down: {rates: [5, 2], elbows: [80]}}
        expect: {rates: [5, 2], elbows: [80]}
        working: Step 2B uses the run-down declaration.

  - id: gb-rr.elbows-behind
    title: Elbows already passed
    clause: [A2.2A, A2.2B]
    summary: Counts the elbows at or behind the start, which also picks the rate that applies there.
    readings: RR-3
    defines: elbows_behind
    inputs: [ramp_rates, direction, y0]
    formula: len([E for E in ramp_rates.elbows if direction * (E - y0) <= 0])
    cases:
      - name: on-an-elbow
        origin: derived
        clause: A2.2A
        readings: RR-3
        given: {ramp_rates: &example {rates: [12.5, 3, 11], elbows: [330, 345]}, direction: 1, y0: 330}
        expect: 1
        working: Only 345 is above 330, so the 3 MW/min rate applies.

  - id: gb-rr.elbow-time
    title: Elbow Point Time
    clause: [A2.2A, A2.2B]
    summary: When a ramp reaches its next elbow.
    defines: EPT
    inputs: [t_from, y_from, E, rate]
    formula: t_from + abs(E - y_from) / rate
    cases:
      - {name: red-elbow-2, origin: document, clause: "3.2", given: {t_from: 14:15, y_from: 212.5, E: 330, rate: 12.5}, expect: 14:24:24}
      - {name: red-elbow-3, origin: document, clause: "3.2", given: {t_from: 14:24:24, y_from: 330, E: 345, rate: 3}, expect: 14:29:24}
      - {name: green-elbow-2, origin: document, clause: "3.2", given: {t_from: 14:14, y_from: 225, E: 330, rate: 12.5}, expect: 14:22:24}
      - {name: green-elbow-3, origin: document, clause: "3.2", given: {t_from: 14:22:24, y_from: 330, E: 345, rate: 3}, expect: 14:27:24}
      - {name: four-minute-run-down, origin: document, clause: P4, given: {t_from: 09:13, y_from: 100, E: 80, rate: 5}, expect: 09:17}
      - name: green-crossing
        origin: derived
        clause: "3.2"
        given: {t_from: 14:27:24, y_from: 345, E: 415, rate: 11}
        expect: 14:33:45.818182
        working: 70 MW at 11 MW/min takes 6 min 21.8 s. The document's "approximately 14:33:40" is a slip.

  - id: gb-rr.level-reached
    title: Level reached at the end time
    clause: [A2.2A, A2.2B]
    summary: Carries on from the last elbow reached, at the rate beyond it.
    readings: RR-3
    defines: Y
    inputs: [t_from, y_from, t1, direction, rate]
    formula: y_from + direction * (t1 - t_from) * rate
    cases:
      - {name: red, origin: document, clause: "3.2", given: {t_from: 14:29:24, y_from: 345, t1: 14:35, direction: 1, rate: 11}, expect: 406.6}
      - {name: green, origin: document, clause: "3.2", given: {t_from: 14:27:24, y_from: 345, t1: 14:35, direction: 1, rate: 11}, expect: 428.6}
      - name: down
        origin: derived
        clause: A2.2B
        given: {t_from: 09:10, y_from: 20, t1: 09:20, direction: -1, rate: 3.5}
        expect: -15
        working: 20 - 10 × 3.5

  - id: gb-rr.run
    title: A ramp at the declared rates
    clause: [A2.2A, A2.2B]
    summary: Follows the declared rates from (t0, y0) until t1, through each elbow on the way.
    readings: RR-3
    defines: run
    inputs: [t0, y0, t1, direction, run_up, run_down]
    procedure:
      steps:
        - Take the rates for the direction, and skip the elbows already passed.
        - Find when each further elbow is reached, and stop at the first that comes after t1.
        - Find the level at t1 from the last point reached.
      calls: [ramp_rates, elbows_behind, EPT, Y]
    invariants:
      - says: every elbow is reached after the start and no later than the end
        for: point in run.elbow_points
        that: t0 < point.EPT <= t1
    cases:
      - name: red
        origin: document
        clause: "3.2"
        given: {t0: 14:15, y0: 212.5, t1: 14:35, direction: 1, run_up: *example, run_down: &unused {rates: [1], elbows: []}}
        expect: {elbow_points: [{EPT: 14:24:24, E: 330}, {EPT: 14:29:24, E: 345}], Y: 406.6}
      - name: green
        origin: document
        clause: "3.2"
        given: {t0: 14:14, y0: 225, t1: 14:35, direction: 1, run_up: *example, run_down: *unused}
        expect: {elbow_points: [{EPT: 14:22:24, E: 330}, {EPT: 14:27:24, E: 345}], Y: 428.6}
      - name: down-with-an-elbow-out-of-reach
        origin: derived
        clause: A2.2B
        readings: RR-3
        given: {t0: 09:10, y0: 100, t1: 09:20, direction: -1, run_up: *unused, run_down: {rates: [10, 2, 50], elbows: [80, 20]}}
        expect: {elbow_points: [{EPT: 09:12, E: 80}], Y: 64}
        working: 20 MW at 10 takes 2 min. 20 MW is 30 min further on, so Y = 80 - 8 × 2.
      - name: elbow-reached-at-the-end-time
        origin: derived
        clause: A2.2A
        given: {t0: 14:15, y0: 280, t1: 14:19, direction: 1, run_up: *example, run_down: *unused}
        expect: {elbow_points: [{EPT: 14:19, E: 330}], Y: 330}
        working: 50 MW at 12.5 takes exactly 4 min, and only a later elbow stops the modelling.
