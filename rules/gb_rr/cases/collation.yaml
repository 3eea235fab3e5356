format: 1
calculation: gb-rr.schedule
cases:
  - name: fpn-shape-is-kept-between-ramps
    origin: derived
    clause: 3.3.6
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:18, 200, 200]
        - [14:18, 14:22, 200, 240]
        - [14:22, 14:25, 240, 240]
        - [14:25, 15:00, 200, 200]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:18, 300, 300]
        - [14:18, 14:22, 300, 340]
        - [14:22, 14:25, 340, 340]
        - [14:25, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      No ramp covers 14:18 to 14:25, so the schedule there is FPN + 100, with its slope and its step at 14:25. Each
      100 MW change takes two minutes at 60 MW/min.

  - name: idle-quarter-hours-are-scheduled
    origin: derived
    clause: 3.3.6
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 100, 0, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:14, 200, 200]
        - [14:14, 14:16, 200, 300]
        - [14:16, 14:29, 300, 300]
        - [14:29, 14:31, 300, 200]
        - [14:31, 15:00, 200, 200]
    working: >
      All five boundaries are tested. At 14:00, 14:45 and 15:00 the first candidate, t-1 to t, is level and passes,
      so the schedule runs from 13:59 to 15:00. Each 100 MW change takes two minutes at 60 MW/min.

  - name: schedule-runs-from-initial-to-final-ramp-only
    origin: derived
    clause: 3.3.6
    readings: [RR-5]
    under: RR-5=other
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 100, 0, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [14:14, 14:16, 200, 300]
        - [14:16, 14:29, 300, 300]
        - [14:29, 14:31, 300, 200]
    working: >
      The activation changes only at 14:15 and 14:30, and nothing is scheduled outside those two ramps. Each 100 MW
      change takes two minutes at 60 MW/min.

  - name: fpn-jump-at-an-unchanged-activation-is-ramped
    origin: derived
    clause: 3.3.2
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:30, 200, 200]
        - [14:30, 15:00, 270, 270]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:29, 300, 300]
        - [14:29, 14:31, 300, 370]
        - [14:31, 14:59, 370, 370]
        - [14:59, 15:01, 370, 270]
    working: >
      The activation does not change at 14:30, but the boundary is tested: the 70 MW jump in FPN takes two minutes.
      Each 100 MW change takes two minutes at 60 MW/min.

  - name: fpn-jump-at-an-unchanged-activation-stays-a-step
    origin: derived
    clause: 3.3.2
    readings: [RR-5]
    under: RR-5=other
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:30, 200, 200]
        - [14:30, 15:00, 270, 270]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:30, 300, 300]
        - [14:30, 14:59, 370, 370]
        - [14:59, 15:01, 370, 270]
    working: >
      The activation does not change at 14:30, so there is no ramp and FPN + RRA steps from 300 to 370. Each 100 MW
      change takes two minutes at 60 MW/min.

  - name: initial-ramp-displaces-an-overlapping-ramp
    origin: derived
    clause: 3.3.6
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 100, 100, 100]
      run_up: {rates: [5.5], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:00, 180, 180]
        - [14:00, 15:00, 200, 200]
    expect:
      schedule:
        - [14:00, 14:01, 200, 200]
        - [14:01, 14:20, 200, 300]
        - [14:20, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The initial ramp needs 19 minutes (18 give 99 MW), so it starts at 14:01. The 20 MW rise at 14:00 needs four,
      13:58 to 14:02. They overlap, so that ramp goes whole and FPN fills 14:00 to 14:01. The 100 MW fall at 15:00
      takes two minutes at 60 MW/min.

  - name: initial-ramp-keeps-a-ramp-that-it-only-touches
    origin: derived
    clause: 3.3.6
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [0, 100, 100, 100]
      run_up: {rates: [5.6], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:00, 180, 180]
        - [14:00, 15:00, 200, 200]
    expect:
      schedule:
        - [13:58, 14:02, 180, 200]
        - [14:02, 14:20, 200, 300]
        - [14:20, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The initial ramp needs 18 minutes (17 give 95.2 MW), so it starts at 14:02. The 20 MW rise at 14:00 needs
      four, 13:58 to 14:02. They share one instant and both stay. The 100 MW fall at 15:00 takes two minutes at 60
      MW/min.

  - name: final-ramp-displaces-an-overlapping-ramp
    origin: derived
    clause: 3.3.6
    readings: [RR-5, RR-7]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [72, 72, 72, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [4], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      rr_instructions:
        - number: 1
          time: 13:35
          levels: [[14:57, 15:03, 200, 178]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 272]
        - [14:01, 14:40, 272, 272]
        - [14:40, 14:58, 272, 200]
        - [14:58, 15:00, 200, 200]
    working: >
      The final ramp takes 72 / 4 = 18 minutes from 14:40. The 22 MW fall to the baseline at 15:00 needs six, 14:57
      to 15:03. They overlap, so that ramp goes whole and FPN fills 14:58 to 15:00. The rise at 14:00 takes two
      minutes.

  - name: overlap-is-judged-after-rounding
    origin: derived
    clause: 3.3.6
    readings: [RR-4, RR-5, RR-7]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [70, 70, 70, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [4], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      rr_instructions:
        - number: 1
          time: 13:35
          levels: [[14:57, 15:03, 200, 178]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 270]
        - [14:01, 14:40, 270, 270]
        - [14:40, 14:57, 270, 200]
        - [14:57, 15:03, 200, 178]
    working: >
      The final ramp takes 70 / 4 = 17.5 minutes from 14:40, and 14:57:30 rounds down to 14:57. The 22 MW fall at
      15:00 needs six minutes, 14:57 to 15:03, so it no longer overlaps and stays. The rise at 14:00 takes two
      minutes.

  - name: no-ramp-at-an-idle-end-of-the-hour-when-step-2-fails
    origin: derived
    clause: 3.3.6
    readings: [RR-5]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 0, 0, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [11], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      rr_instructions:
        - number: 1
          time: 13:35
          levels: [[14:55, 15:10, 200, 50]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:10, 300, 300]
        - [14:10, 14:20, 300, 200]
        - [14:20, 15:00, 200, 200]
    working: >
      The fall at 14:15 takes ten minutes at 11 MW/min. At 15:00 the baseline is 150 MW below the FPN and ten
      minutes give only 110. Step 4 belongs to 14:15 and step 5 omits H+60, so the schedule ends at 15:00. The 100
      MW rise at 14:00 takes two minutes at 60 MW/min.
