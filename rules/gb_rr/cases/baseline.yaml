format: 1
calculation: gb-rr.schedule
cases:
  - name: boa-before-gate-closure-sets-the-baseline
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 12:59
          levels: [[13:30, 14:00, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:01, 230, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The BOA was issued before Gate Closure, so the baseline at 13:59 is 230. One minute reaches 290, short of 300;
      two minutes are enough. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: boa-at-gate-closure-is-left-out
    origin: derived
    clause: 3.3.1
    readings: [RR-8]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 13:00
          levels: [[13:30, 14:00, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      A BOA issued at 13:00 is not prior to Gate Closure, so the baseline at 13:59 is the FPN, 200. Each 100 MW
      change takes two minutes at 60 MW/min.

  - name: boa-after-gate-closure-is-left-out
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 13:01
          levels: [[13:30, 14:00, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The BOA was issued after Gate Closure, so the baseline at 13:59 is the FPN, 200. Each 100 MW change takes two
      minutes at 60 MW/min.

  - name: gate-closure-at-55-minutes-admits-a-later-boa
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:05
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 13:02
          levels: [[13:30, 14:00, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:01, 230, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      Gate Closure is at H-55, so the BOA of 13:02 counts and the baseline at 13:59 is 230. The 70 MW rise takes two
      minutes. The 100 MW fall at 15:00 takes two minutes at 60 MW/min.

  - name: later-of-overlapping-boas-sets-the-baseline
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 2
          time: 12:45
          levels: [[13:30, 14:00, 235, 235]]
        - number: 3
          time: 12:55
          levels: [[13:30, 14:00, 230, 230]]
        - number: 1
          time: 12:35
          levels: [[13:30, 14:00, 210, 210]]
    expect:
      schedule:
        - [13:59, 14:01, 230, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      All three BOAs precede Gate Closure. BOA 3 was issued last, though it is listed neither first nor last, so the
      baseline at 13:59 is 230. The 70 MW rise takes two minutes. The 100 MW fall at 15:00 takes two minutes at 60
      MW/min.

  - name: baseline-returns-to-fpn-when-a-boa-ends
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - number: 1
          time: 12:50
          levels: [[13:30, 13:50, 230, 230]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 200]
    working: >
      The BOA modifies the FPN only until 13:50, so the baseline at 13:59 is 200. Each 100 MW change takes two
      minutes at 60 MW/min.

  - name: rr-instruction-sets-the-level-after-the-hour
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      rr_instructions:
        - number: 1
          time: 13:35
          levels:
            - [14:05, 14:50, 300, 300]
            - [14:50, 15:10, 300, 220]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 220]
    working: >
      The RR Instruction's final level, 220, is the baseline from 15:00, although the instruction reaches it only at
      15:10. From 300 at 14:59, one minute reaches 240 and two are enough. The 100 MW rise at 14:00 takes two
      minutes at 60 MW/min.

  - name: last-of-two-rr-instructions-sets-the-level
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      rr_instructions:
        - number: 2
          time: 14:05
          levels: [[14:55, 15:05, 300, 230]]
        - number: 1
          time: 13:35
          levels: [[14:55, 15:10, 300, 210]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:59, 300, 300]
        - [14:59, 15:01, 300, 230]
    working: >
      Instruction 2 is listed first but was issued last, so its final level, 230, is the baseline from 15:00. The 70
      MW fall takes two minutes. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: final-fpn-sets-the-level-without-an-rr-instruction
    origin: derived
    clause: 3.3.1
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn:
        - [13:30, 14:45, 200, 200]
        - [14:45, 15:00, 200, 230]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:45, 300, 300]
        - [14:45, 14:59, 300, 328]
        - [14:59, 15:01, 328, 230]
    working: >
      With no RR Instruction the baseline from 15:00 is flat at the final FPN, 230; the slope does not continue. At
      14:59 FPN + RRA is 228 + 100 = 328, and the 98 MW fall takes two minutes. The 100 MW rise at 14:00 takes two
      minutes at 60 MW/min.
