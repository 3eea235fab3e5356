format: 1
calculation: gb-rr.schedule
cases:
  - name: one-minute-ramp
    origin: derived
    clause: 3.3.2
    readings: [RR-1]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [120], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:00, 200, 300]
        - [14:00, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The first candidate, t-1 to t, reaches 200 + 120 = 320, which meets 300. The 100 MW fall at 15:00 takes two
      minutes at 60 MW/min.

  - name: two-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [70], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The one-minute candidate reaches 200 + 1 x 70 = 270, short of 300. The next, t-1 to t+1, reaches 340 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: three-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [40], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:58, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The two-minute candidate reaches 200 + 2 x 40 = 280, short of 300. The next, t-2 to t+1, reaches 320 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: four-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [30], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:58, 14:02, 200, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The three-minute candidate reaches 200 + 3 x 30 = 290, short of 300. The next, t-2 to t+2, reaches 320 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: five-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [22], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:57, 14:02, 200, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The four-minute candidate reaches 200 + 4 x 22 = 288, short of 300. The next, t-3 to t+2, reaches 310 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: six-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [18], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:57, 14:03, 200, 300]
        - [14:03, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The five-minute candidate reaches 200 + 5 x 18 = 290, short of 300. The next, t-3 to t+3, reaches 308 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: seven-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [15], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:56, 14:03, 200, 300]
        - [14:03, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The six-minute candidate reaches 200 + 6 x 15 = 290, short of 300. The next, t-4 to t+3, reaches 305 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: eight-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [13], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:56, 14:04, 200, 300]
        - [14:04, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The seven-minute candidate reaches 200 + 7 x 13 = 291, short of 300. The next, t-4 to t+4, reaches 304 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: nine-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [12], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:55, 14:04, 200, 300]
        - [14:04, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The eight-minute candidate reaches 200 + 8 x 12 = 296, short of 300. The next, t-5 to t+4, reaches 308 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: ten-minute-ramp
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [11], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:55, 14:05, 200, 300]
        - [14:05, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The nine-minute candidate reaches 200 + 9 x 11 = 299, short of 300. The next, t-5 to t+5, reaches 310 and is
      accepted. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: short-ramps-at-every-boundary
    origin: derived
    clause: 3.3.2
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [30, 100, 75, 30]
      run_up: {rates: [20], elbows: []}
      run_down: {rates: [11], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 230]
        - [14:01, 14:13, 230, 230]
        - [14:13, 14:17, 230, 300]
        - [14:17, 14:28, 300, 300]
        - [14:28, 14:31, 300, 275]
        - [14:31, 14:42, 275, 275]
        - [14:42, 14:47, 275, 230]
        - [14:47, 14:58, 230, 230]
        - [14:58, 15:01, 230, 200]
    working: >
      Rises of 30 and 70 MW at 20 MW/min need two and four minutes. Falls of 25, 45 and 30 MW at 11 MW/min need
      three, five and three. An odd minute goes before the boundary.
