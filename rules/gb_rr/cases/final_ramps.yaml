format: 1
calculation: gb-rr.schedule
cases:
  - name: final-ramp-ends-after-the-hour
    origin: derived
    clause: 3.3.4
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [4], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:55, 300, 300]
        - [14:55, 15:20, 300, 200]
    working: >
      Ten minutes reach only 260, so step 4 starts at 14:55. It meets the baseline after 100 / 4 = 25 minutes. The
      100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: final-ramp-ends-inside-the-hour
    origin: derived
    clause: 3.3.4
    readings: [RR-5, RR-7]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 0, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [4], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:25, 300, 300]
        - [14:25, 14:50, 300, 200]
        - [14:50, 15:00, 200, 200]
    working: >
      The last activation ends at 14:30 and ten minutes reach only 260. From 14:25 the ramp meets the FPN after 100
      / 4 = 25 minutes. The FPN fills the rest of the hour. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: final-ramp-runs-for-days
    origin: derived
    clause: 3.3.4
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [0.025], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:55, 300, 300]
        - [14:55, 2020-01-18T09:35:00Z, 300, 200]
    working: >
      From 14:55 on 15 January the ramp takes 100 / 0.025 = 4,000 minutes, which is 2 days, 18 hours and 40 minutes.
      The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: upward-final-ramp
    origin: derived
    clause: 3.3.4
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [-100, -100, -100, -100]
      run_up: {rates: [5], elbows: []}
      run_down: {rates: [60], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 100]
        - [14:01, 14:55, 100, 100]
        - [14:55, 15:15, 100, 200]
    working: >
      After a downward activation the final ramp runs up. Ten minutes reach only 150; from 14:55 it takes 100 / 5 =
      20 minutes. The fall at 14:00 takes two minutes.

  - name: final-ramp-follows-its-elbow
    origin: derived
    clause: 3.3.4
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [4, 2], elbows: [240]}
      fpn: [[13:30, 15:00, 200, 200]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:55, 300, 300]
        - [14:55, 15:10, 300, 240]
        - [15:10, 15:30, 240, 200]
    working: >
      Ten minutes reach only 260. From 14:55 the elbow takes 60 / 4 = 15 minutes, and the last 40 MW take 40 / 2 =
      20 more. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: final-ramp-meets-a-sloping-fpn
    origin: derived
    clause: 3.3.4
    readings: [RR-5, RR-7]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 0, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [4], elbows: []}
      fpn:
        - [13:30, 14:30, 200, 200]
        - [14:30, 15:00, 200, 230]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:25, 300, 300]
        - [14:25, 14:46, 300, 216]
        - [14:46, 15:00, 216, 230]
    working: >
      At 14:35 the ramp from 14:25 is at 260 and the FPN at 205. The gap of 55 closes at 4 + 1 MW/min, so they meet
      at 14:46, at 216, below the far-future level of 230. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: final-ramp-ends-at-a-jump-on-its-own-level
    origin: derived
    clause: 3.3.4
    readings: [RR-5, RR-7]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [2], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      rr_instructions:
        - number: 1
          time: 13:35
          levels: [[14:40, 14:50, 300, 280]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:40, 300, 300]
        - [14:40, 15:00, 300, 260]
    working: >
      From 14:40 the ramp is at 300 - 20 x 2 = 260 at 15:00, where the profile jumps from 200 to 280. The ramp has
      passed the later side, so it ends there at 260. It displaces the ramp of 14:59 to 15:01 at that boundary. The
      100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: final-ramp-ignores-the-earlier-side-of-a-jump
    origin: derived
    clause: 3.3.4
    readings: [RR-7]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 0]
      run_up: {rates: [60], elbows: []}
      run_down: {rates: [5], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      rr_instructions:
        - number: 1
          time: 13:35
          levels: [[14:40, 15:12, 300, 140]]
    expect:
      schedule:
        - [13:59, 14:01, 200, 300]
        - [14:01, 14:40, 300, 300]
        - [14:40, 15:12, 300, 140]
    working: >
      From 14:40 the ramp reaches 200 just at 15:00, where the profile jumps from 200 to 140. Only the later side
      counts, so it runs on for 60 / 5 = 12 minutes. The 100 MW rise at 14:00 takes two minutes at 60 MW/min.

  - name: final-ramp-ignores-an-acceptance-that-lasts-for-hours
    origin: derived
    clause: [3.3.1, 3.3.4]
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: {rates: [200], elbows: []}
      run_down: {rates: [1], elbows: []}
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - {number: 1, time: 12:35, levels: [[13:30, 17:00, 250, 250]]}
    expect:
      schedule:
        - [13:59, 14:00, 250, 300]
        - [14:00, 14:55, 300, 300]
        - [14:55, 16:35, 300, 200]
    working: >
      The acceptance sets the baseline to 250 only until 15:00. From then it is the FPN's 200 for as long as is
      needed, so the ramp from 14:55 falls 100 MW in 100 minutes.
