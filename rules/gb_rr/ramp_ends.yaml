format: 1
rules:
  - id: gb-rr.start-levels
    title: Where a ramp may start
    clause: [3.2.1, A2.1]
    summary: >
      The profile's level at t0. At a jump before the hour, the later side and then the earlier. At a jump inside
      it, the side that faces the centre of the quarter hour before the boundary.
    readings: RR-1
    defines: start_levels
    inputs: [P, t0, t, hour]
    requires:
      - that: floor(t - t0, time_step) == t - t0
        field: t0
        else: must be a whole number of minutes from the boundary, {t}
    decision:
      - when: start(P) < t0 < hour
        then: distinct([just_after(P, t0), just_before(P, t0)])
      - when: t0 > t - quarter_hour / 2
        then: "[just_before(P, t0)]"
      - otherwise: "[just_after(P, t0)]"
    cases:
      - name: baseline-at-14-15
        origin: document
        clause: "3.2"
        given: {P: &falling [[14:08, 14:18, 300, 175]], t0: 14:15, t: 14:30, hour: 14:00}
        expect: [212.5]
      - name: baseline-at-14-14
        origin: document
        clause: "3.2"
        given: {P: *falling, t0: 14:14, t: 14:30, hour: 14:00}
        expect: [225]
      - name: both-sides-before-the-hour
        origin: document
        clause: 3.2.1
        readings: RR-1
        given: {P: &jump [[14:00, 14:15, 500, 500], [14:15, 14:18, 212.5, 175]], t0: 14:15, t: 14:30, hour: 14:30}
        expect: [212.5, 500]
        working: The example treats 14:15 as outside the hour, so the hour is taken to start at 14:30.
      - name: before-the-centre
        origin: derived
        readings: RR-1
        given: {P: *jump, t0: 14:15, t: 14:30, hour: 14:00}
        expect: [212.5]
        working: The centre, 14:22:30, is later than 14:15, so the later side counts.
      - name: after-the-centre
        origin: derived
        readings: RR-1
        given: {P: [[14:15, 14:23, 80, 80], [14:23, 14:30, 60, 60]], t0: 14:23, t: 14:30, hour: 14:00}
        expect: [80]
        working: The centre, 14:22:30, is earlier than 14:23, so the earlier side counts.
      - name: on-the-centre
        origin: derived
        clause: 3.3.2
        given: {P: *jump, t0: 14:22:30, t: 14:30, hour: 14:00}
        rejects: t0
        working: Every candidate starts a whole number of minutes before its boundary, so none starts on the centre.

  - id: gb-rr.end-level
    title: Where a ramp must end
    clause: [3.2.1, A2.1]
    summary: The profile's level at t1; at a jump, the later side.
    readings: RR-1
    defines: y1
    inputs: [P, t1]
    formula: just_after(P, t1)
    cases:
      - name: later-side
        origin: derived
        readings: RR-1
        given: {P: [[14:15, 14:30, 100, 100], [14:30, 14:45, 240, 240]], t1: 14:30}
        expect: 240
        working: The ramp must reach the new quarter hour's level.

  - id: gb-rr.direction
    title: Direction of a ramp
    clause: A2.1
    summary: A ramp is upward unless it must end lower than it starts.
    defines: direction
    decision:
      - when: y1 >= y0
        then: 1
      - otherwise: -1
    cases:
      - {name: up-from-212-5, origin: document, clause: 3.2.1, given: {y0: 212.5, y1: 415}, expect: 1}
      - {name: down-from-500, origin: document, clause: 3.2.1, given: {y0: 500, y1: 415}, expect: -1}
      - {name: level, origin: derived, given: {y0: 50, y1: 50}, expect: 1, working: Equal levels take step 2A.}
