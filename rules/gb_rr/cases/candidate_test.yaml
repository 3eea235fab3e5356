format: 1
calculation: gb-rr.schedule
cases:
  - name: candidate-starts-on-the-sloping-baseline
    origin: derived
    clause: 3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [25.5], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:00, 140, 200]
        - [14:00, 15:00, 200, 200]
    expect:
      schedule:
        - [13:57, 14:02, 194, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The baseline rises 2 MW/min to 200 at 14:00. From 196 at 13:58, four minutes reach 298, short of 300. From 194
      at 13:57, five minutes reach 321.5. A start of 200 would have passed in four. The 100 MW fall at 15:00 takes
      two minutes at 60 MW/min.

  - name: candidate-aims-at-the-profile-at-its-end
    origin: derived
    clause: 3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [25.5], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:00, 200, 200]
        - [14:00, 14:10, 200, 220]
        - [14:10, 15:00, 220, 220]
    expect:
      schedule:
        - [13:57, 14:02, 200, 304]
        - [14:02, 14:10, 304, 320]
        - [14:10, 14:59, 320, 320]
        - [14:59, 15:01, 320, 220]
    working: >
      FPN + RRA rises 2 MW/min from 300 at 14:00, so it is 304 at 14:02. Four minutes reach 302, which passes 300
      but not 304. Five minutes, from 13:57, reach 327.5. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: profile-between-the-ends-is-ignored
    origin: derived
    clause: 3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [11], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:00, 200, 200]
        - [14:00, 14:01, 200, 180]
        - [14:01, 14:02, 180, 200]
        - [14:02, 15:00, 200, 200]
    expect:
      schedule:
        - [13:55, 14:05, 200, 300]
        - [14:05, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The FPN dips between 14:00 and 14:02, so FPN + RRA is 280 at 14:01; three minutes reach only 233. Nine minutes
      reach 299 and ten reach 310. The ramp joins its two ends and does not follow the dip. The 100 MW fall at 15:00
      takes two minutes at 60 MW/min.

  - name: reaching-the-target-exactly-going-up
    origin: derived
    clause: A2.3
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [25], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:58, 14:02, 200, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      Four minutes give Y = 200 + 4 x 25 = 300. Y >= y1 holds with equality, so the candidate is accepted. The 100
      MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: reaching-the-target-exactly-going-down
    origin: derived
    clause: A2.3
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [25], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:58, 300, 300]
        - [14:58, 15:02, 300, 200]
    working: >
      Four minutes give Y = 300 - 4 x 25 = 200. Y <= y1 holds with equality, so the candidate is accepted. The 100
      MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: accepted-ramp-ends-on-the-target
    origin: derived
    clause: A2.3
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [99], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      One minute reaches 299. Two minutes give Y = 398; the last point takes y1 = 300 at t1 = 14:01, not Y and not
      the time of crossing. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.
