format: 1
symbols:
  direction: {meaning: Up or down, type: text, choices: [up, down]}
  steps: {meaning: One unit's ramp rates in one direction, type: list of RampStep}
  low: {meaning: The bottom of a unit's range, unit: MW, typical: [0, 150]}
  high: {meaning: The top of a unit's range, unit: MW, typical: [150, 500]}
  ramp_time: {meaning: RampTime, unit: min}
  dwell_time: {meaning: DwellTime, unit: min}
  unlimited_ramp: {meaning: The ramp rate that stands for no limit, unit: MW/min}
  single_ramp: {meaning: "The single Ramp Rate, per Trading Period; None for no limit", type: optional number, unit: MW, typical: [10, 300]}
  start_limit: {meaning: Greatest output in the first period of a run, unit: MW}
  stop_limit: {meaning: Greatest output in the last period of a run, unit: MW}
  ramp: {meaning: "A single Ramp Rate, per Trading Period", unit: MW, valid: {above: 0}, typical: [10, 300]}

rules:
  - id: sem-msp.ramp-time
    title: Time to cross the range
    clause: [N.21A, N.21B]
    summary: Each rate applies up to its breakpoint. The first rate with none, or the last given, applies above.
    readings: [MSP-10, MSP-16]
    defines: ramp_time
    inputs: [steps, low, high]
    where:
      ordered: "sorted(steps, key=lambda step: step.number)"
      count: first([step.number for step in ordered if step.breakpoint is None], default=len(ordered))
      edges: |
        [low] + [min(max(step.breakpoint, low), high) for step in ordered if step.number < count and step.breakpoint is not None]
        + [high]
    requires:
      - {for: i in range(len(ordered)), that: "ordered[i].number == i + 1", field: ramps, else: "{ordered[i].unit} has no {ordered[i].direction} rate {i + 1}"}
      - for: i in range(1, count) for a in [ordered[i - 1]] for b in [ordered[i]]
        that: a.breakpoint is None or b.breakpoint is None or a.breakpoint < b.breakpoint
        field: ramps
        else: the {b.direction} breakpoints of {b.unit} must rise with their numbers
    formula: sum((edges[i + 1] - edges[i]) / ordered[i].rate for i in range(count))
    cases:
      - name: breakpoints-inside-and-outside-the-range
        origin: derived
        clause: N.21A
        given:
          low: 100
          high: 300
          steps:
            - {unit: A, direction: up, number: 1, rate: 1, breakpoint: 50}
            - {unit: A, direction: up, number: 2, rate: 2, breakpoint: 140}
            - {unit: A, direction: up, number: 3, rate: 8, breakpoint: 400}
            - {unit: A, direction: up, number: 4, rate: 0.1}
        expect: 40
        working: 40 / 2 + 160 / 8
      - name: rates-after-the-last-breakpoint-are-not-used
        origin: derived
        clause: N.21A
        given:
          low: 0
          high: 100
          steps: [{unit: A, direction: up, number: 1, rate: 5}, {unit: A, direction: up, number: 2, rate: 1, breakpoint: 50}]
        expect: 20
        working: Breakpoint 1 is not provided, so rate 1 applies at every level.

  - id: sem-msp.dwell-time
    title: Time spent dwelling
    clause: [N.21A, N.21B]
    summary: Every Dwell Time whose trigger is in the range, its ends included.
    readings: MSP-10
    defines: dwell_time
    inputs: [dwells, low, high]
    formula: sum(row.time for row in dwells if low <= row.trigger <= high)
    cases:
      - name: ends-count
        origin: derived
        given: {low: 100, high: 300, dwells: [{unit: A, trigger: 99, time: 1}, {unit: A, trigger: 100, time: 4}, {unit: A, trigger: 300, time: 6}]}
        expect: 10
        working: 4 + 6

  - {id: sem-msp.unlimited-ramp, title: Ramp rate of an Interconnector Unit, clause: [N.21A, N.21B], summary: So high that only the Interconnector's own ramp binds., defines: unlimited_ramp, formula: 99999.9}

  - id: sem-msp.single-ramp
    title: Single Ramp Rate
    clause: [N.21A, N.21B]
    summary: The output range over the time to cross it. Pumped storage counts from zero. With no rate or no range there is no limit.
    readings: [MSP-1, MSP-10, MSP-16]
    defines: single_ramp
    inputs: [submission, direction, availability, min_stable, TPD]
    where:
      u: submission.unit
      declared: u.max_ramp_up if direction == "up" else u.max_ramp_down
      steps: "[step for step in submission.ramps if step.direction == direction]"
      low: 0 if u.kind == "pumped-storage" else min(min_stable)
      high: max(availability)
    decision:
      - {when: u.kind == "interconnector", then: unlimited_ramp * minutes(TPD)}
      - {when: u.kind == "demand-side", then: None if declared is None else declared * minutes(TPD)}
      - {when: len(steps) == 0 or high <= low, then: None}
      - {otherwise: (high - low) / (ramp_time + dwell_time(dwells=submission.dwells)) * minutes(TPD)}
    cases:
      - name: up
        origin: derived
        clause: N.21A
        readings: MSP-10
        given:
          submission: &steam
            unit: {unit: A}
            ramps: [{unit: A, direction: up, rate: 5}, {unit: A, direction: down, rate: 20}]
            dwells: [{unit: A, trigger: 110, time: 20}]
          direction: up
          availability: [250, 300]
          min_stable: [100, 120]
        expect: 100
        working: The range is 300 - 100. 200 / (40 + 20) × 30.
      - name: down
        origin: derived
        clause: N.21B
        readings: MSP-1
        given: {submission: *steam, direction: down, availability: [250, 300], min_stable: [100, 120]}
        expect: 200
        working: 200 / (10 + 20) × 30
      - name: no-range
        origin: derived
        readings: MSP-1
        given: {submission: *steam, direction: down, availability: [90], min_stable: [90]}
        expect: null
        working: The formula would be 0 / 0.
      - name: no-rate-is-no-limit
        origin: derived
        readings: MSP-16
        given: {submission: {unit: {unit: A}}, direction: up, availability: [300], min_stable: [100]}
        expect: null
        working: No rate is provided.
      - name: pumped-storage-from-zero
        origin: derived
        clause: N.21A
        given:
          submission:
            unit: {unit: S, kind: pumped-storage, reservoir: R, efficiency: 0.7}
            ramps: [{unit: S, direction: up, rate: 6}]
            dwells: [{unit: S, trigger: 30, time: 10}]
          direction: up
          availability: [60]
          min_stable: [-70]
        expect: 90
        working: 60 / (10 + 10) × 30
      - name: demand-side
        origin: derived
        clause: N.21B
        given: {submission: {unit: {unit: D, kind: demand-side, max_ramp_up: 1, max_ramp_down: 2}}, direction: down, availability: [9], min_stable: [0]}
        expect: 60
        working: 2 × 60 × 0.5
      - name: interconnector-unit
        origin: derived
        clause: N.21A
        given: {submission: {unit: {unit: I, kind: interconnector, interconnector: M}}, direction: up, availability: [9], min_stable: [0]}
        expect: 2999997
        working: 99999.9 × 60 × 0.5

  - id: sem-msp.limit-on-starting
    title: Limit on starting
    clause: N.23A.2.f
    summary: The Block Load and half the rising ramp, but never less than the minimum.
    readings: MSP-2
    defines: start_limit
    inputs: [MINGEN, block_load, ramp]
    formula: max(MINGEN, block_load + ramp / 2)
    cases:
      - {name: block-load, origin: derived, readings: MSP-2, given: {MINGEN: 40, block_load: 30, ramp: 60}, expect: 60, working: "max(40, 30 + 30)"}
      - {name: minimum-above-the-ramp, origin: derived, given: {MINGEN: 100, ramp: 60}, expect: 100, working: "max(100, 0 + 30)"}

  - id: sem-msp.limit-on-stopping
    title: Limit before stopping
    clause: N.23A.2.g
    summary: The minimum and half the falling ramp.
    defines: stop_limit
    inputs: [MINGEN, ramp]
    formula: MINGEN + ramp / 2
    cases:
      - {name: half-the-ramp, origin: derived, given: {MINGEN: 100, ramp: 60}, expect: 130, working: 100 + 30}
