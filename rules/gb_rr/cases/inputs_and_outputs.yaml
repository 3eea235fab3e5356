format: 1
calculation: gb-rr.schedule
cases:
  - name: no-activation-gives-no-schedule
    origin: derived
    clause: 3.1
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 0, 0, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule: []
    working: >
      The output is the schedule for the activations within the hour, and there are none.

  - name: schedule-starts-before-midnight
    origin: derived
    clause: 3.1
    date: 2021-03-28
    given:
      hour: 00:00
      gate_closure: 2021-03-27T23:00:00Z
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[2021-03-27T23:30:00Z, 01:00, 200, 200]]
    expect:
      schedule:
        - [2021-03-27T23:59:00Z, 00:01, 200, 300]
        - [00:01, 00:59, 300, 300]
        - [00:59, 01:01, 300, 200]
    working: >
      The first ramp starts on the day before. UK clocks change at 01:00 UTC on this day, which does not move a UTC
      time. Each 100 MW change takes two minutes at 60 MW/min.

  - name: schedule-ends-after-midnight
    origin: derived
    clause: 3.1
    date: 2020-12-31
    given:
      hour: 23:00
      gate_closure: 22:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[22:30, 2021-01-01T00:00:00Z, 200, 200]]
    expect:
      schedule:
        - [22:59, 23:01, 200, 300]
        - [23:01, 23:59, 300, 300]
        - [23:59, 2021-01-01T00:01:00Z, 300, 200]
    working: >
      The hour ends at midnight, so the last ramp ends in the next year. Each 100 MW change takes two minutes at 60
      MW/min.
