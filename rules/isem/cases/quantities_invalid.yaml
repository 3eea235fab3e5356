format: 1
calculation: isem.quantities
cases:
  - name: repeated-band-number
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 120}, {number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
    rejects: bands
    working: >
      Band 1 is given twice, so it has no single limit.

  - name: band-numbered-zero
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 0, limit: 50}, {number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
    rejects: bands
    working: >
      Index 0 is the fixed edge at 0 MW; the formulas define bands only above and below it.

  - name: band-limits-out-of-order
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}, {number: 2, limit: 120}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
    rejects: bands
    working: >
      Band 2 would start at 200 MW and end at 120 MW.

  - name: repeated-order-number
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
        - number: 1
          levels: [[14:00, 14:30, 120, 120]]
    rejects: orders
    working: >
      Two orders are numbered 1, so neither has a definite previous curve.

  - name: order-stops-before-the-period-ends
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:20, 140, 140]]
    rejects: orders
    working: >
      The order has no level from 14:20 to 14:30.

  - name: negative-output-without-a-negative-band
    origin: derived
    clause: day1.topic10
    readings: [IS-8]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, -20, -20]]
    rejects: bands
    working: >
      The order goes to -20 MW, and no band holds output below zero.
