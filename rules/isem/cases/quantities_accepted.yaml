format: 1
calculation: isem.quantities
cases:
  - name: offer-above-fpn
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 20, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The first order is measured from FPN: (140 - 100) MW for half an hour is 20 MWh.

  - name: bid-below-fpn
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 70, 70]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -15, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      (70 - 100) MW for half an hour is -15 MWh. With no firm access figure the unit is fully firm, so QABNF is 0.

  - name: each-order-is-measured-from-the-one-before
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 2
          levels: [[14:00, 14:30, 150, 150]]
        - number: 1
          levels: [[14:00, 14:30, 120, 120]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 10, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: 1, QAO: 15, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Order 1 comes first, wherever it is listed: (120 - 100) / 2 = 10. Order 2 adds (150 - 120) / 2 = 15.

  - name: one-order-gives-an-offer-and-a-bid
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 80, 140]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 20/3, QAB: -5/3, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The ramp meets FPN at 14:10. The triangle below is -20 x 10 / 2 / 60 = -5/3, and the one above 40 x 20 / 2 / 60
      = 20/3. They are not netted.

  - name: only-the-half-hour-counts
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[13:30, 15:00, 100, 190]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 22.5, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The ramp is at 130 MW at 14:00 and 160 MW at 14:30, on average 45 MW above FPN: 22.5 MWh.
