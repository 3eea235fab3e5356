format: 1
calculation: gb-rr.schedule
cases:
  - name: elbow-time-rounds-down
    origin: derived
    clause: A2.rounding
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [25, 20], elbows: [245]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:57, 13:58, 200, 245]
        - [13:58, 14:02, 245, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The elbow takes 45 / 25 = 1.8 minutes. Four minutes reach 245 + 2.2 x 20 = 289 and five reach 309. From 13:57
      the elbow is at 13:58:48, which rounds down to 13:58. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: final-ramp-end-rounds-down
    origin: derived
    clause: A2.rounding
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [6], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:55, 300, 300]
        - [14:55, 15:11, 300, 200]
    working: >
      The final ramp takes 100 / 6 minutes from 14:55 and meets the baseline at 15:11:40. The time rounds down and
      the level stays 200. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: levels-round-to-the-nearest-tenth
    origin: derived
    clause: A2.rounding
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:00, 190, 200]
        - [14:00, 14:45, 200, 200]
        - [14:45, 15:00, 200, 210]
    expect:
      schedule:
        - [13:59, 14:01, 199.7, 300]
        - [14:01, 14:45, 300, 300]
        - [14:45, 14:59, 300, 309.3]
        - [14:59, 15:01, 309.3, 210]
    working: >
      The baseline at 13:59 is 190 + 10 x 29/30 = 199.667, which rounds up. FPN + RRA at 14:59 is 300 + 10 x 14/15 =
      309.333, which rounds down. Both changes take two minutes at 60 MW/min.

  - name: positive-halves-round-up
    origin: derived
    clause: A2.rounding
    readings: [RR-4]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200.25, 200.25]]
    expect:
      schedule:
        - [13:59, 14:01, 200.3, 300.3]
        - [14:01, 14:59, 300.3, 300.3]
        - [14:59, 15:01, 300.3, 200.3]
    working: >
      200.25 and 300.25 round away from zero, not to the even tenth. Each 100 MW change takes two minutes at 60
      MW/min.

  - name: negative-halves-round-down
    origin: derived
    clause: A2.rounding
    readings: [RR-4]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, -200.25, -200.25]]
    expect:
      schedule:
        - [13:59, 14:01, -200.3, -100.3]
        - [14:01, 14:59, -100.3, -100.3]
        - [14:59, 15:01, -100.3, -200.3]
    working: >
      -200.25 and -100.25 round away from zero, not upwards. Each 100 MW change takes two minutes at 60 MW/min.

  - name: two-elbows-in-one-minute-make-a-step
    origin: derived
    clause: A2.rounding
    readings: [RR-4]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [40, 20, 30], elbows: [250, 260]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:58, 13:59, 200, 250]
        - [13:59, 14:02, 260, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The elbows come after 1.25 and 1.75 minutes. Three minutes reach 260 + 1.25 x 30 = 297.5 and four pass. From
      13:58 the elbows are at 13:59:15 and 13:59:45, so both round to 13:59. The 100 MW fall at 15:00 takes two
      minutes at 60 MW/min.

  - name: candidate-is-assessed-before-rounding
    origin: derived
    clause: A2.rounding
    readings: [RR-4]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [24.99], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:57, 14:02, 200, 300]
        - [14:02, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      Four minutes reach 299.96, which would round to 300 but is short of it. Five minutes pass. The 100 MW fall at
      15:00 takes two minutes at 60 MW/min.

  - name: fpn-points-between-ramps-are-rounded
    origin: derived
    clause: A2.rounding
    readings: [RR-4]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:20, 200, 200]
        - [14:20, 14:22:30, 200, 210.26]
        - [14:22:30, 14:25, 210.26, 200]
        - [14:25, 15:00, 200, 200]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:20, 300, 300]
        - [14:20, 14:22, 300, 310.3]
        - [14:22, 14:25, 310.3, 300]
        - [14:25, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      FPN + RRA peaks at 310.26 at 14:22:30, outside any ramp. That point becomes 310.3 at 14:22. Each 100 MW change
      takes two minutes at 60 MW/min.
