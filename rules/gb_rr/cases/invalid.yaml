format: 1
calculation: gb-rr.schedule
cases:
  - name: fpn-with-a-gap
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:20, 200, 200]
        - [14:25, 15:00, 200, 200]
    rejects: fpn
    working: >
      The FPN is required from H-30 to H+60, and 14:20 to 14:25 is missing.

  - name: fpn-starting-late
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[14:00, 15:00, 200, 200]]
    rejects: fpn
    working: >
      The FPN is required from H-30, 13:30, and starts at 14:00.

  - name: fpn-ending-early
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 14:45, 200, 200]]
    rejects: fpn
    working: >
      The FPN is required until H+60, 15:00, and ends at 14:45.

  - name: zero-run-up-rate
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [0], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    rejects: run_up
    working: >
      A ramp at 0 MW/min never reaches another level, and Appendix 2 divides by the rate.

  - name: negative-run-down-rate
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [-10], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    rejects: run_down
    working: >
      Step 2B subtracts the run-down rate, so a rate is a positive magnitude.

  - name: run-up-elbows-falling
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [10, 20, 30], elbows: [260, 240]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    rejects: run_up
    working: >
      Elbows are listed in the order of travel, so run-up elbows must rise.

  - name: run-down-elbows-rising
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [10, 20, 30], elbows: [240, 260]}
      fpn: [[13:30, 15:00, 200, 200]]
    rejects: run_down
    working: >
      Elbows are listed in the order of travel, so run-down elbows must fall.

  - name: too-few-rates-for-the-elbows
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [10], elbows: [250]}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    rejects: run_up
    working: >
      One elbow needs two rates; none is given beyond 250 MW.

  - name: too-many-rates-for-the-elbows
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [10, 20], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    rejects: run_down
    working: >
      Two rates need one elbow to say where the second starts.

  - name: three-activations
    origin: derived
    clause: 3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    rejects: activations
    working: >
      The hour has four quarter hours, each with an activation.
