format: 1
symbols:
  t0: {meaning: When a ramp starts, type: time}
  y0: {meaning: The level at which a ramp starts, like: level}
  y1: {meaning: The level at which a ramp ends, like: level}
  stages: {meaning: "A unit's ramp rates, lowest break point first", type: list of RampRate}
  ramp: {meaning: A move at the unit's ramp rates, like: qD}
  fpn_highest: {meaning: The FPN's highest level, like: level}
  fpn_lowest: {meaning: The FPN's lowest level, like: level}
  closing_ramp: {meaning: The move back to the FPN that closes an order, like: qD}

rules:
  - id: isem.ramp-stages
    title: A unit's ramp rates
    clause: day2.topic1
    summary: In each direction, one rate with no break point and then one above each break point.
    defines: stages
    requires:
      - for: direction in ['up', 'down']
        that: len([r for r in ramp_rates if r.direction == direction and r.above is None]) == 1
        field: ramp_rates
        else: unit {unit} needs exactly one ramp {direction} rate with no break point
      - for: r in ramp_rates if r.above is not None
        that: len([s for s in ramp_rates if s.direction == r.direction and s.above is not None and s.above == r.above]) == 1
        field: ramp_rates
        else: unit {unit} has two ramp {r.direction} rates above {r.above} MW
    formula: "sorted(ramp_rates, key=lambda r: (r.above is not None, 0 if r.above is None else r.above))"

  - id: isem.ramp
    title: A ramp at the declared rates
    clause: day2.topic1
    summary: Moves from one level to another, changing rate at each break point between them.
    readings: IS-14
    defines: ramp
    where:
      own: "[r for r in stages if r.direction == ('up' if y1 > y0 else 'down')]"
      passed: "[r.above for r in own if r.above is not None and min(y0, y1) < r.above < max(y0, y1)]"
      levels: "[y0] + sorted(passed, key=lambda y: abs(y - y0)) + [y1]"
      durations: |
        [abs(levels[n + 1] - levels[n])
         / last([r.rate for r in own if r.above is None or r.above <= min(levels[n], levels[n + 1])])
         for n in range(len(levels) - 1)]
    formula: through([t0 + sum(durations[k] for k in range(n)) for n in range(len(levels))], levels)
    cases:
      - name: up-through-two-break-points
        origin: derived
        given:
          t0: 10:00
          y0: 80
          y1: 230
          stages: &stages
            - {unit: G, direction: up, rate: 2}
            - {unit: G, direction: down, rate: 4}
            - {unit: G, direction: up, above: 100, rate: 10}
            - {unit: G, direction: down, above: 120, rate: 20}
            - {unit: G, direction: up, above: 200, rate: 5}
        expect: [[10:00, 10:10, 80, 100], [10:10, 10:20, 100, 200], [10:20, 10:26, 200, 230]]
        working: 20 MW at 2, 100 MW at 10 and 30 MW at 5.
      - name: down-from-a-break-point
        origin: derived
        given: {t0: 10:00, y0: 120, y1: 100, stages: *stages}
        expect: [[10:00, 10:05, 120, 100]]
        working: All of the move is below 120 MW, so it is 20 MW at 4.

  - id: isem.closing-ramp
    title: Return to the FPN
    clause: [day1.topic10, day2.topic1]
    summary: Ramps towards the FPN until it first meets or passes it.
    readings: IS-14
    defines: closing_ramp
    where:
      gap: just_after(FPN, t0) - y0
      sign: 1 if gap > 0 else -1
      onward: ramp(y1=fpn_highest if gap > 0 else fpn_lowest)
    decision:
      - when: t0 >= end(FPN)
        then: flat(y0, t0, t0)
      - when: gap == 0
        then: flat(y0, t0, t0)
      - otherwise: during(onward, t0, first_reach(sign * onward, sign * during(FPN, t0, end(onward)), end(onward)))
    cases:
      - name: meets-a-rising-fpn
        origin: derived
        given: {t0: 10:10, y0: 80, FPN: [[10:00, 10:30, 40, 70]], fpn_lowest: 40, fpn_highest: 70, stages: *stages}
        expect: [[10:10, 10:16, 80, 56]]
        working: The FPN is 50 MW at 10:10, and the gap of 30 MW closes at 4 + 1 MW a minute.
      - name: fpn-steps-past-the-ramp
        origin: derived
        readings: IS-14
        given: {t0: 10:00, y0: 20, FPN: [[10:00, 10:10, 90, 90], [10:10, 10:30, 30, 30]], fpn_lowest: 30, fpn_highest: 90, stages: *stages}
        expect: [[10:00, 10:10, 20, 40]]
        working: At 10:10 the ramp has reached 40 MW, and the FPN drops below it.
