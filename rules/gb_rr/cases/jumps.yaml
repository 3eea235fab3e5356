format: 1
calculation: gb-rr.schedule
cases:
  - name: start-before-the-hour-tries-the-later-side-first
    origin: derived
    clause: 3.2.1
    readings: [RR-1]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 13:59, 220, 220]
        - [13:59, 15:00, 200, 200]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      At 13:59 the baseline jumps from 220 to 200. Neither side reaches 300 in one minute. Both would in two, and
      the later side, 200, is tried first. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: start-before-the-hour-falls-back-to-the-earlier-side
    origin: derived
    clause: 3.2.1
    readings: [RR-1]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 13:59, 260, 260]
        - [13:59, 15:00, 200, 200]
    expect:
      schedule:
        - [13:59, 14:00, 260, 300]
        - [14:00, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      At 13:59 the baseline jumps from 260 to 200. In one minute the later side reaches only 260. The earlier side
      reaches 320, and is tried before any longer candidate. The 100 MW fall at 15:00 takes two minutes at 60
      MW/min.

  - name: earlier-side-of-a-start-can-reverse-the-direction
    origin: derived
    clause: 3.2.1
    readings: [RR-1]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [30], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 13:59, 350, 350]
        - [13:59, 15:00, 200, 200]
    expect:
      schedule:
        - [13:59, 14:00, 350, 300]
        - [14:00, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      At 13:59 the baseline jumps from 350 to 200. Running up from 200 for one minute reaches only 230. From 350 the
      ramp runs down, and 350 - 60 = 290 meets 300. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: start-after-the-quarter-hour-centre-takes-the-earlier-side
    origin: derived
    clause: 3.2.1
    readings: [RR-1]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [120], elbows: []}
      fpn:
        - [13:30, 14:59, 200, 200]
        - [14:59, 15:00, 150, 150]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 150]
    working: >
      At 14:59 the profile jumps from 300 to 250. Seen from the centre, 14:52:30, it is 300, and one minute reaches
      only 180, above the baseline of 150. The later side would pass but is not tried. Two minutes are enough. The
      100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: start-before-the-quarter-hour-centre-takes-the-later-side
    origin: derived
    clause: 3.2.1
    readings: [RR-1, RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 100, 100, 100]
      run_up: {rates: [7], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:05, 220, 220]
        - [14:05, 15:00, 200, 200]
    expect:
      schedule:
        - [13:59, 14:05, 220, 220]
        - [14:05, 14:20, 200, 300]
        - [14:20, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      From 14:06 the initial ramp reaches 200 + 14 x 7 = 298. At 14:05 the FPN jumps from 220 to 200; seen from the
      centre, 14:07:30, it is 200, and 15 minutes reach 305. The step stays in the schedule. The 100 MW fall at
      15:00 takes two minutes at 60 MW/min.

  - name: start-on-the-hour-takes-only-the-later-side
    origin: derived
    clause: 3.2.1
    readings: [RR-1, RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 100, 100, 100]
      run_up: {rates: [4.5], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:00, 250, 250]
        - [14:00, 15:00, 200, 200]
    expect:
      schedule:
        - [13:59, 14:20, 250, 300]
        - [14:20, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      At 14:00 the FPN jumps from 250 to 200. That start is inside the hour, so only 200 is tried, and 20 minutes
      reach 290. From 250 at 13:59 the ramp passes, and displaces the one at 14:00. The 100 MW fall at 15:00 takes
      two minutes at 60 MW/min.

  - name: end-inside-the-hour-takes-only-the-later-side
    origin: derived
    clause: 3.2.1
    readings: [RR-1]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:01, 200, 200]
        - [14:01, 15:00, 290, 290]
    expect:
      schedule:
        - [13:58, 14:02, 200, 390]
        - [14:02, 14:59, 390, 390]
        - [14:59, 15:01, 390, 290]
    working: >
      At 14:01 the profile jumps from 300 to 390, and only 390 counts. Two minutes reach 320 and three reach 380;
      four, to 14:02, reach 440. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: end-at-the-end-of-the-hour-takes-the-later-side
    origin: derived
    clause: 3.2.1
    readings: [RR-1]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [120], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:00, 300, 200]
    working: >
      At 15:00 the profile jumps from 300 to the baseline, 200. The first candidate aims at the later side, and 300
      - 120 = 180 meets it. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.
