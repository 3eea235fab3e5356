format: 1
calculation: gb-rr.schedule
cases:
  - name: eleven-minute-initial-ramp
    origin: derived
    clause: 3.3.3
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [9.5], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:54, 14:05, 200, 300]
        - [14:05, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      Ten minutes reach 295, so step 2 fails. The first candidate of step 3, t-6 to t+5, reaches 304.5. The 100 MW
      fall at 15:00 takes two minutes at 60 MW/min.

  - name: twenty-seven-minute-initial-ramp
    origin: derived
    clause: 3.3.3
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [3.8], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:38, 14:05, 200, 300]
        - [14:05, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      26 minutes reach 200 + 26 x 3.8 = 298.8. 27 minutes, t-22 to t+5, reach 302.6. The 100 MW fall at 15:00 takes
      two minutes at 60 MW/min.

  - name: thirty-minute-initial-ramp
    origin: derived
    clause: 3.3.3
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [2, 6.5], elbows: [240]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:35, 13:55, 200, 240]
        - [13:55, 14:05, 240, 300]
        - [14:05, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The elbow takes 40 / 2 = 20 minutes. 29 minutes reach 240 + 9 x 6.5 = 298.5; the last candidate, t-25 to t+5,
      reaches 305. The elbow tells this ramp from step 5's straight one. The 100 MW fall at 15:00 takes two minutes
      at 60 MW/min.

  - name: initial-ramp-at-the-first-non-zero-activation
    origin: derived
    clause: 3.3.3
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 0, 100, 100]
      run_up: {rates: [5.6], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:17, 200, 200]
        - [14:17, 14:35, 200, 300]
        - [14:35, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The first non-zero activation starts at 14:30. 17 minutes reach 295.2 and 18 reach 300.8, so the ramp starts
      at 14:17. The ramps at 14:00 and 14:15 are level and last one minute. The 100 MW fall at 15:00 takes two
      minutes at 60 MW/min.

  - name: downward-initial-ramp
    origin: derived
    clause: 3.3.3
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [-100, -100, -100, -100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [7], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:50, 14:05, 200, 100]
        - [14:05, 14:59, 100, 100]
        - [14:59, 15:01, 100, 200]
    working: >
      A negative activation is non-zero too. 14 minutes reach 200 - 98 = 102; 15 minutes, t-10 to t+5, reach 95. The
      return takes two minutes at 60 MW/min.

  - name: t-minus-4-to-t-plus-5-is-no-candidate
    origin: derived
    clause: [3.3.2, 3.3.3]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [88, 88, 88, 88]
      run_up: {rates: [10], elbows: []}
      run_down: {rates: [200], elbows: []}
      fpn: [[13:30, 13:55, 182, 182], [13:55, 13:56, 182, 200], [13:56, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:54, 14:05, 182, 288]
        - [14:05, 14:59, 288, 288]
        - [14:59, 15:00, 288, 200]
    working: >
      Towards 288, t-4 to t+4 reaches 280 and t-5 to t+5 reaches 282. From t-4, nine minutes would reach 290, but
      neither step lists that ramp. The next candidate, t-6 to t+5, reaches 292.
