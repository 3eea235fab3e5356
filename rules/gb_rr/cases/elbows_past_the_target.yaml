format: 1
calculation: gb-rr.schedule
cases:
  - name: run-up-elbow-past-the-target-is-dropped
    origin: derived
    clause: A2.3
    readings: [RR-2]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [-100, -100, -100, -100]
      run_up: {rates: [40, 5], elbows: [210]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 100]
        - [14:01, 14:58, 100, 100]
        - [14:58, 15:01, 100, 200]
    working: >
      At 15:00, two minutes reach 180; three pass 200. The elbow at 210 is beyond the target, so the ramp is one
      line. The 100 MW fall at 14:00 takes two minutes at 60 MW/min.

  - name: run-up-elbow-past-the-target-is-kept
    origin: derived
    clause: A2.3
    readings: [RR-2]
    under: RR-2=other
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [-100, -100, -100, -100]
      run_up: {rates: [40, 5], elbows: [210]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 100]
        - [14:01, 14:58, 100, 100]
        - [14:58, 15:00, 100, 210]
        - [15:00, 15:01, 210, 200]
    working: >
      At 15:00, two minutes reach 180. From 14:58 the elbow comes after 110 / 40 = 2.75 minutes, at 15:00:45, and Y
      = 211.25 passes. The elbow rounds down to 15:00 and the ramp returns to 200. The 100 MW fall at 14:00 takes
      two minutes at 60 MW/min.

  - name: run-down-elbow-past-the-target-is-dropped
    origin: derived
    clause: A2.3
    readings: [RR-2]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [40, 5], elbows: [190]}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:58, 300, 300]
        - [14:58, 15:01, 300, 200]
    working: >
      Two minutes reach 220; three pass 200. The elbow at 190 is beyond the target, so the ramp is one line. The 100
      MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: run-down-elbow-past-the-target-is-kept
    origin: derived
    clause: A2.3
    readings: [RR-2]
    under: RR-2=other
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [40, 5], elbows: [190]}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:58, 300, 300]
        - [14:58, 15:00, 300, 190]
        - [15:00, 15:01, 190, 200]
    working: >
      Two minutes reach 220. From 14:58 the elbow comes after 110 / 40 = 2.75 minutes, at 15:00:45, and Y = 188.75
      passes. The elbow rounds down to 15:00 and the ramp returns to 200. The 100 MW rise at 14:00 takes two minutes
      at 60 MW/min.

  - name: elbow-on-the-target-is-dropped
    origin: derived
    clause: A2.3
    readings: [RR-2]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [40, 5], elbows: [300]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:58, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      Two minutes reach 280; three are enough. The elbow, reached at 14:00:30, is at the target level and is
      dropped, so 300 comes at 14:01 and not at 14:00. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.
