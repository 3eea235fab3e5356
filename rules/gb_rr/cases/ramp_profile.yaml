format: 1
calculation: gb-rr.schedule
cases:
  - name: downward-activation-starts-on-run-down-rates
    origin: derived
    clause: A2.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [-100, -100, -100, -100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [30], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:58, 14:02, 200, 100]
        - [14:02, 14:59, 100, 100]
        - [14:59, 15:01, 100, 200]
    working: >
      At 14:00, y1 = 100 is below y0 = 200, so the run-down rate applies: three minutes reach 110 and four are
      enough. The return takes two minutes at the run-up rate.

  - name: falling-import-uses-run-up-rates
    origin: derived
    clause: A2.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [30], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, -150, -150]]
    expect:
      schedule:
        - [13:58, 14:02, -150, -50]
        - [14:02, 14:59, -50, -50]
        - [14:59, 15:01, -50, -150]
    working: >
      y1 = -50 is above y0 = -150, so the run-up rate applies although the magnitude falls: three minutes reach -60
      and four are enough. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: direction-follows-levels-not-the-activation
    origin: derived
    clause: A2.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [30], elbows: []}
      fpn:
        - [13:30, 14:00, 400, 400]
        - [14:00, 15:00, 200, 200]
    expect:
      schedule:
        - [13:58, 14:02, 400, 300]
        - [14:02, 14:58, 300, 300]
        - [14:58, 15:02, 300, 200]
    working: >
      The activation is upward, but y0 = 400 and y1 = 200 + 100 = 300, so the run-down rate applies. Each 100 MW
      fall, at 14:00 and 15:00, takes four minutes at 30 MW/min.

  - name: activation-is-added-to-fpn-not-the-baseline
    origin: derived
    clause: A2.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 12:35
          levels: [[13:30, 14:30, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:01, 230, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The earlier acceptance makes the baseline 230 until 14:30. It sets the start at 13:59, but inside the hour the
      profile is FPN + RRA = 300, not 330. The 70 MW rise takes two minutes. The 100 MW fall at 15:00 takes two
      minutes at 60 MW/min.

  - name: idle-quarter-hours-follow-fpn
    origin: derived
    clause: A2.1
    readings: [RR-6]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 0, 0, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 12:35
          levels: [[14:10, 14:50, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:14, 300, 300]
        - [14:14, 14:16, 300, 200]
        - [14:16, 14:44, 200, 200]
        - [14:44, 14:46, 200, 300]
        - [14:46, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The baseline is 230 from 14:10 to 14:50, but the idle quarter hours take FPN + 0 = 200. Each 100 MW change
      takes two minutes at 60 MW/min.

  - name: idle-quarter-hours-follow-the-baseline
    origin: derived
    clause: A2.1
    readings: [RR-6]
    under: RR-6=other
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 0, 0, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 12:35
          levels: [[14:10, 14:50, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:14, 300, 300]
        - [14:14, 14:16, 300, 230]
        - [14:16, 14:44, 230, 230]
        - [14:44, 14:46, 230, 300]
        - [14:46, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The idle quarter hours take the baseline, 230; the active ones stay at FPN + RRA = 300. Changes of 70 and 100
      MW each take two minutes at 60 MW/min.

  - name: initial-ramp-leaves-from-fpn
    origin: derived
    clause: A2.1
    readings: [RR-5, RR-6]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 12:35
          levels: [[13:30, 14:20, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:00, 230, 200]
        - [14:00, 14:14, 200, 200]
        - [14:14, 14:16, 200, 300]
        - [14:16, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The profile is the baseline, 230, before 14:00 and FPN + 0 = 200 after it; that 30 MW fall takes one minute.
      Each 100 MW change takes two minutes at 60 MW/min.

  - name: initial-ramp-leaves-from-the-baseline
    origin: derived
    clause: A2.1
    readings: [RR-5, RR-6]
    under: RR-6=other
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 12:35
          levels: [[13:30, 14:20, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:14, 230, 230]
        - [14:14, 14:16, 230, 300]
        - [14:16, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The idle first quarter hour takes the baseline, 230, so the ramp at 14:00 is level from 13:59. The 70 MW rise
      at 14:15 takes two minutes. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.
