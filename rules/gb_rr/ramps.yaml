format: 1
rules:
  - id: gb-rr.final-ramp
    title: Final ramp
    clause: [3.3.4, A2.3, P6]
    summary: >
      Leaves at t-5 at the declared rates, and runs for as long as it takes to meet the profile. Even at its slowest
      rate it has passed the constant baseline by `far_future`.
    readings: RR-7
    defines: final_ramp
    inputs: [P, t, hour, run_up, run_down]
    where:
      t0: t - half_ramp
      t1: t + half_ramp
      y0: first(start_levels)
      settled: just_before(P, end(P))
      far_future: end(P) + abs(settled - y0) / min(ramp_rates.rates)
      unlimited: run(t1=far_future)
      R: |
        through([t0] + [point.EPT for point in unlimited.elbow_points] + [far_future],
                [y0] + [point.E for point in unlimited.elbow_points] + [unlimited.Y])
      target: during(overlay([P, flat(settled, end(P), far_future)]), t1, far_future)
    formula: during(R, t0, first_reach(direction * R, direction * target))
    cases:
      - name: lasts-for-hours
        origin: derived
        clause: P6
        given:
          P: [[10:45, 11:00, -60, -60], [11:00, 12:00, 100, 100]]
          t: 11:00
          hour: 10:00
          run_up: {rates: [0.5], elbows: []}
          run_down: {rates: [1], elbows: []}
        expect: [[10:55, 16:15, -60, 100]]
        working: 160 MW at 0.5 MW/min takes 320 minutes from 10:55.

  - id: gb-rr.straight-ramp
    title: Straight ramp
    clause: [3.3.5, P8]
    summary: Ignores the declared rates. It ends at t+5, and lasts 30 minutes if it is the initial ramp, or else ten.
    readings: RR-1
    defines: straight_ramp
    inputs: [P, t, hour, first_boundary]
    where:
      t1: t + half_ramp
      t0: t1 - longest_initial_ramp if t == first_boundary else t - half_ramp
    formula: through([t0, t1], [first(start_levels), y1])
    cases:
      - name: earliest-start
        origin: document
        clause: ["3.1", 3.3.5]
        given: {P: [[08:30, 09:00, 20, 20], [09:00, 09:15, 120, 120]], t: 09:00, hour: 09:00, first_boundary: 09:00}
        expect: [[08:35, 09:05, 20, 120]]
        working: The times, H-25 to t+5, are printed. The levels are those of section 2.2's example.

  - id: gb-rr.boundary-ramp
    title: The ramp for a boundary
    clause: "3.3"
    summary: >
      A short ramp if one works. Failing that, a slow ramp at the first or last boundary. Failing that, a straight
      one, except at H+60.
    readings: RR-5
    defines: boundary_ramp
    inputs: [P, t, hour, first_boundary, last_boundary, run_up, run_down]
    where:
      short: workable_ramp(candidates=short_candidates)
      initial: workable_ramp(candidates=initial_candidates()) if t == first_boundary else None
    decision:
      - when: short is not None
        then: Ramp(step=2, unrounded=short, levels=rounded(unrounded=short))
      - when: initial is not None
        then: Ramp(step=3, unrounded=initial, levels=rounded(unrounded=initial))
      - when: t == last_boundary
        then: Ramp(step=4, unrounded=final_ramp, levels=rounded(unrounded=final_ramp))
      - when: t == hour_end
        then: None
      - otherwise: Ramp(step=5, unrounded=straight_ramp, levels=rounded(unrounded=straight_ramp))
    cases:
      - name: three-row-ramp
        origin: document
        clause: ["3.2", 3.3.3]
        given:
          P: [[14:00, 14:08, 300, 300], [14:08, 14:18, 300, 175], [14:18, 14:25, 175, 175],
              [14:25, 14:30, 175, 237.5], [14:30, 14:33, 377.5, 415], [14:33, 14:45, 415, 415]]
          t: 14:30
          hour: 14:00
          first_boundary: 14:30
          last_boundary: 14:45
          run_up: {rates: [12.5, 3, 11], elbows: [330, 345]}
          run_down: &five {rates: [5], elbows: []}
        expect: {levels: [[14:14, 14:22, 225, 330], [14:22, 14:27, 330, 345], [14:27, 14:35, 345, 415]]}
      - name: run-down-09-13-to-09-17
        origin: document
        clause: [P4, 3.3.2]
        given:
          {P: [[09:00, 09:15, 100, 100], [09:15, 09:30, 80, 80]], t: 09:15,
           hour: 09:00, first_boundary: 09:00, last_boundary: 09:30, run_up: *five, run_down: *five}
        expect: {levels: [[09:13, 09:17, 100, 80]]}
      - name: figure-11
        origin: document
        clause: [P5, 3.3.3]
        given:
          {P: [[08:30, 09:00, 0, 0], [09:00, 09:15, 135, 135]], t: 09:00,
           hour: 09:00, first_boundary: 09:00, last_boundary: 09:15, run_up: *five, run_down: *five}
        expect: {levels: [[08:38, 09:05, 0, 135]]}
        working: A 27-minute ramp is printed as starting 22 minutes early. The levels and the rate are chosen.
      - name: figure-21
        origin: document
        clause: 3.3.2
        given:
          {P: [[14:15, 14:30, 100, 100], [14:30, 14:45, 143, 143]], t: 14:30,
           hour: 14:00, first_boundary: 14:15, last_boundary: 14:45, run_up: *five, run_down: *five}
        expect: {levels: [[14:25, 14:34, 100, 143]]}
        working: The times of the ninth candidate are printed. The levels and the rate are chosen to need it.
