format: 1
calculation: gb-rr.schedule
cases:
  - name: ramp-of-thirty-one-minutes-is-straightened
    origin: derived
    clause: [3.3.3, 3.3.5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [305, 305, 305, 305]
      run_up: {rates: [10], elbows: []}
      run_down: {rates: [100], elbows: []}
      fpn: [[13:30, 15:00, 100, 100]]
    expect:
      schedule: [[13:35, 14:05, 100, 405], [14:05, 14:58, 405, 405], [14:58, 15:02, 405, 100]]
    working: >
      The last candidate, t-25 to t+5, climbs 300 MW and falls 5 short. There is none from t-26, so the ramp is straight
      from 13:35. The fall of 305 MW at 100 MW/min needs the four-minute candidate.

  - name: acceptance-past-the-hour-does-not-set-the-level-after-it
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [20, 20, 20, 20]
      run_up: {rates: [10], elbows: []}
      run_down: {rates: [10], elbows: []}
      fpn: [[13:30, 15:00, 100, 100]]
      acceptances:
        - {number: 1, time: 12:50, levels: [[14:30, 15:30, 160, 160]]}
    expect:
      schedule: [[13:59, 14:01, 100, 120], [14:01, 14:59, 120, 120], [14:59, 15:01, 120, 100]]
    working: >
      With no RR Instruction, the baseline from 15:00 is the FPN at the end of the hour, 100 MW, and not the
      acceptance's 160. Inside the hour the level is FPN + RRA. Each change of 20 MW takes two minutes.

  - name: activation-below-one-megawatt-is-scheduled
    origin: derived
    clause: [3.3.2, 3.3.6]
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0.4, 0, 0, 0]
      run_up: {rates: [10], elbows: []}
      run_down: {rates: [10], elbows: []}
      fpn: [[13:30, 15:00, 100, 100]]
    expect:
      schedule: [[13:59, 14:00, 100, 100.4], [14:00, 14:14, 100.4, 100.4], [14:14, 14:15, 100.4, 100], [14:15, 15:00, 100, 100]]
    working: Any activation but zero counts. The first candidate, t-1 to t, serves at every boundary.

  - name: seconds-decide-which-instruction-is-last
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [20, 20, 20, 20]
      run_up: {rates: [10], elbows: []}
      run_down: {rates: [10], elbows: []}
      fpn: [[13:30, 15:00, 100, 100]]
      rr_instructions:
        - {number: 1, time: 13:35:45, levels: [[14:55, 15:05, 120, 110]]}
        - {number: 2, time: 13:35:15, levels: [[14:55, 15:05, 120, 80]]}
    expect:
      schedule: [[13:59, 14:01, 100, 120], [14:01, 14:59, 120, 120], [14:59, 15:00, 120, 110]]
    working: Instruction 1 is the last by 30 seconds, so the baseline from 15:00 is 110 MW. That fall takes one minute.
