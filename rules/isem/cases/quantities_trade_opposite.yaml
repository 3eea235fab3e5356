format: 1
calculation: isem.quantities
cases:
  - name: offer-enlarged-by-a-lower-fpn
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 150, 150]]
          pn: [[14:00, 14:30, 120, 120]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 25, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 10, QABTOTSO: 0}
    working: >
      QAO = 50 / 2 = 25. As 150 >= 120, the previous curve without the trade is Max(100, 120), giving 30 / 2 = 15. The
      difference is 10.

  - name: offer-shrunk-by-a-higher-fpn
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 150, 150]]
          pn: [[14:00, 14:30, 80, 80]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 25, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The previous curve without the trade is Max(100, 80) = 100, so both quantities are 25 and the difference is 0.

  - name: offer-exactly-at-its-pn
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 150, 150]]
          pn: [[14:00, 14:30, 150, 150]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 25, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 25, QABTOTSO: 0}
    working: >
      The test qD >= qPN holds at equality. The previous curve becomes 150 and leaves nothing, so all of 50 / 2 = 25
      is due to the trade.

  - name: offer-ramps-through-its-pn
    origin: derived
    clause: day2.topic7
    readings: [IS-1]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 100, 160]]
          pn: [[14:00, 14:30, 120, 120]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 15, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 20/3, QABTOTSO: 0}
    working: >
      QAO = 60 x 30 / 2 / 60 = 15. Until 14:10 the order is below its PN, the previous curve stays at FPN and the
      difference is 0. From then it is 120 - 100 = 20 MW: 20 x 20 / 60 = 20/3.

  - name: bid-enlarged-by-a-higher-fpn
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 50, 50]]
          pn: [[14:00, 14:30, 80, 80]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -25, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: -10}
    working: >
      QAB = -50 / 2 = -25. As 50 <= 80, the previous curve without the trade is Min(100, 80), giving -15. The
      difference is -10.

  - name: bid-shrunk-by-a-lower-fpn
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 50, 50]]
          pn: [[14:00, 14:30, 120, 120]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -25, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The previous curve without the trade is Min(100, 120) = 100, so both quantities are -25 and the difference is 0.

  - name: bid-exactly-at-its-pn
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 50, 50]]
          pn: [[14:00, 14:30, 50, 50]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -25, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: -25}
    working: >
      The test qD <= qPN holds at equality. The previous curve becomes 50 and leaves nothing, so all of -50 / 2 = -25
      is due to the trade.

  - name: bid-that-was-an-offer-when-issued
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 90, 90]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 50, 50]]
          pn: [[14:00, 14:30, 40, 40]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -20, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The order is above its PN, so the previous curve stays Min(100, 90) = 90. Both quantities are (50 - 90) / 2 =
      -20 and the difference is 0.

  - name: availability-below-the-pn
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 70, 70]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 50, 50]]
          pn: [[14:00, 14:30, 80, 80]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -10, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The previous curve is Min(100, 70) = 70 with the trade and Min(100, 80, 70) = 70 without. Both give -10, so the
      difference is 0.

  - name: absent-pn-is-the-fpn
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 60, 60]]
        - number: 2
          levels: [[14:00, 14:30, 130, 130]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -20, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: 1, QAO: 35, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 20, QABBPO: 0, QAOTOTSO: 20, QABTOTSO: 0}
    working: >
      Order 1 is -20. Order 2 is (130 - 60) / 2 = 35, of which (100 - 60) / 2 = 20 is undo. Its PN is the FPN and 130
      >= 100, so the previous curve without the trade is Max(60, 100), giving 15. The formula leaves 35 - 15 = 20,
      although no PN changed.
