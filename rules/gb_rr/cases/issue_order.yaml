format: 1
calculation: gb-rr.schedule
cases:
  - name: later-boa-with-the-lower-number-is-on-top
    origin: derived
    clause: 3.3.1
    readings: RR-10
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: &fast {rates: [200], elbows: []}
      run_down: *fast
      fpn: [[13:30, 15:00, 200, 200]]
      acceptances:
        - {number: 1, time: 12:50, levels: [[13:30, 14:00, 230, 230]]}
        - {number: 2, time: 12:40, levels: [[13:30, 14:00, 260, 260]]}
    expect:
      schedule: [[13:59, 14:00, 230, 300], [14:00, 14:59, 300, 300], [14:59, 15:00, 300, 200]]
    working: Number 1 was issued later, so the baseline at 13:59 is 230. Each change takes under a minute.
  - name: last-instruction-is-the-last-issued
    origin: derived
    clause: 3.3.1
    readings: RR-10
    given:
      hour: 14:00
      gate_closure: 13:00
      activations: [100, 100, 100, 100]
      run_up: *fast
      run_down: *fast
      fpn: [[13:30, 15:00, 200, 200]]
      rr_instructions:
        - {number: 1, time: 14:02, levels: [[14:55, 15:05, 300, 170]]}
        - {number: 2, time: 13:35, levels: [[14:55, 15:10, 300, 140]]}
    expect:
      schedule: [[13:59, 14:00, 200, 300], [14:00, 14:59, 300, 300], [14:59, 15:00, 300, 170]]
    working: Number 1 was issued last, so the baseline after the hour is its final 170 MW.
