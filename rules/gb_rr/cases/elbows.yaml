format: 1
calculation: gb-rr.schedule
cases:
  - name: run-up-through-two-elbows
    origin: derived
    clause: A2.2A
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [20, 5, 25], elbows: [240, 255]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:56, 13:58, 200, 240]
        - [13:58, 14:01, 240, 255]
        - [14:01, 14:03, 255, 300]
        - [14:03, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The elbows come after 40 / 20 = 2 minutes and 15 / 5 = 3 more. Six minutes reach 255 + 25 = 280; seven, t-4 to
      t+3, reach 305. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: run-down-through-two-elbows
    origin: derived
    clause: A2.2B
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [20, 5, 25], elbows: [260, 245]}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:56, 300, 300]
        - [14:56, 14:58, 300, 260]
        - [14:58, 15:01, 260, 245]
        - [15:01, 15:03, 245, 200]
    working: >
      The elbows come after 40 / 20 = 2 minutes and 15 / 5 = 3 more. Six minutes reach 245 - 25 = 220; seven, t-4 to
      t+3, reach 195. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: run-up-starting-between-elbows
    origin: derived
    clause: A2.2A
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [2, 10, 30], elbows: [150, 220]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:57, 13:59, 200, 220]
        - [13:59, 14:02, 220, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      200 is above the first elbow, so the second rate applies: 20 / 10 = 2 minutes to 220. Four minutes reach 280
      and five reach 310. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: run-down-starting-between-elbows
    origin: derived
    clause: A2.2B
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [2, 10, 30], elbows: [350, 280]}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:57, 300, 300]
        - [14:57, 14:59, 300, 280]
        - [14:59, 15:02, 280, 200]
    working: >
      300 is below the first elbow, so the second rate applies: 20 / 10 = 2 minutes to 280. Four minutes reach 220
      and five reach 190. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: run-up-starting-on-an-elbow
    origin: derived
    clause: A2.2A
    readings: [RR-3]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [5, 30], elbows: [200]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:58, 14:02, 200, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      On the elbow the rate beyond it, 30, applies. Three minutes reach 290 and four reach 320. The 100 MW fall at
      15:00 takes two minutes at 60 MW/min.

  - name: run-down-starting-on-an-elbow
    origin: derived
    clause: A2.2B
    readings: [RR-3]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [5, 30], elbows: [300]}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:58, 300, 300]
        - [14:58, 15:02, 300, 200]
    working: >
      On the elbow the rate beyond it, 30, applies. Three minutes reach 210 and four reach 180. The 100 MW rise at
      14:00 takes two minutes at 60 MW/min.

  - name: run-up-elbow-after-the-end-time
    origin: derived
    clause: A2.2A
    readings: [RR-3]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [30, 1], elbows: [350]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:58, 14:02, 200, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The elbow is 150 / 30 = 5 minutes away, so Y runs from y0: 290 after three minutes and 320 after four. Working
      back from the elbow would give 346 after one. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: run-down-elbow-after-the-end-time
    origin: derived
    clause: A2.2B
    readings: [RR-3]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [30, 1], elbows: [150]}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:58, 300, 300]
        - [14:58, 15:02, 300, 200]
    working: >
      The elbow is 150 / 30 = 5 minutes away, so Y runs from y0: 210 after three minutes and 180 after four. Working
      back from the elbow would give 154 after one. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.
