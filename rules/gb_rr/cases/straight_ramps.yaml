format: 1
calculation: gb-rr.schedule
cases:
  - name: initial-ramp-too-slow-is-straight
    origin: derived
    clause: 3.3.5
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [2, 5], elbows: [240]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:35, 14:05, 200, 300]
        - [14:05, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      Thirty minutes reach only 240 + 10 x 5 = 290, so step 3 fails. The ramp is straight from t-25 to t+5, with no
      elbow. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: straight-ramp-up-between-activations
    origin: derived
    clause: 3.3.5
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [10, 110, 110, 110]
      run_up: {rates: [6], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 210]
        - [14:01, 14:10, 210, 210]
        - [14:10, 14:20, 210, 310]
        - [14:20, 14:59, 310, 310]
        - [14:59, 15:01, 310, 200]
    working: >
      At 14:15 ten minutes reach only 270. It is not the first activation, so the ramp is straight from t-5 to t+5.
      The 10 MW rise at 14:00 and the 110 MW fall at 15:00 take two minutes each.

  - name: straight-ramp-down-ignores-elbows
    origin: derived
    clause: 3.3.5
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [110, 110, 110, 10]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [8, 6], elbows: [270]}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 310]
        - [14:01, 14:40, 310, 310]
        - [14:40, 14:50, 310, 210]
        - [14:50, 14:59, 210, 210]
        - [14:59, 15:01, 210, 200]
    working: >
      At 14:45 ten minutes reach only 270 - 5 x 6 = 240. It is not the last activation, so the ramp is straight from
      t-5 to t+5. The 110 MW rise at 14:00 and the 10 MW fall at 15:00 take two minutes each.

  - name: straight-ramps-around-an-idle-quarter-hour
    origin: derived
    clause: 3.3.5
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 0, 100, 100]
      run_up: {rates: [9.5], elbows: []}
      run_down: {rates: [5], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:54, 14:05, 200, 300]
        - [14:05, 14:10, 300, 300]
        - [14:10, 14:20, 300, 200]
        - [14:20, 14:25, 200, 200]
        - [14:25, 14:35, 200, 300]
        - [14:35, 14:55, 300, 300]
        - [14:55, 15:15, 300, 200]
    working: >
      No 100 MW change fits in ten minutes. Only 14:00 gets an initial ramp (11 minutes at 9.5 MW/min) and only
      15:00 a final one (20 minutes at 5 MW/min). The ramps at 14:15 and 14:30 are straight.

  - name: straight-ramp-at-an-idle-start-of-the-hour
    origin: derived
    clause: 3.3.5
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 10, 10, 10]
      run_up: {rates: [6], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:00, 100, 100]
        - [14:00, 15:00, 200, 200]
    expect:
      schedule:
        - [13:55, 14:05, 100, 200]
        - [14:05, 14:14, 200, 200]
        - [14:14, 14:16, 200, 210]
        - [14:16, 14:59, 210, 210]
        - [14:59, 15:00, 210, 200]
    working: >
      The FPN jumps 100 MW at 14:00 and ten minutes give only 60. Step 3 belongs to 14:15, so this ramp is straight
      from t-5. The 10 MW rise at 14:15 takes two minutes and the fall at 15:00 one.

  - name: straight-ramp-starts-on-the-later-side-of-a-jump
    origin: derived
    clause: 3.3.5
    readings: [RR-1]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [2], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 13:35, 150, 150]
        - [13:35, 15:00, 200, 200]
    expect:
      schedule:
        - [13:35, 14:05, 200, 300]
        - [14:05, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      At 13:35 the baseline jumps from 150 to 200. Thirty minutes give only 60 MW, so both sides fail step 3. The
      straight ramp takes the later side, 200. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.
