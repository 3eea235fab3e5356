format: 1
calculation: isem.quantities
cases:
  - name: bid-starts-from-availability
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 80, 80]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 50, 50]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -15, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      For decs the previous curve is Min(100, 80) = 80, so the bid is (50 - 80) / 2 = -15.

  - name: no-bid-above-availability
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 40, 40]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 60, 60]]
    expect:
      quantities: []
    working: >
      For decs the previous curve is Min(100, 40) = 40 and the current one Min(60, 40) = 40. For incs both are 100.
      Every quantity is zero.

  - name: offer-ignores-availability
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 80, 80]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 20, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Availability enters neither curve for incs: (140 - 100) / 2 = 20.

  - name: trip-ends-a-bid
    origin: derived
    clause: day1.topic10
    readings: [IS-1]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:12, 150, 150], [14:12, 14:30, 0, 0]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 70, 70]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -6, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Until 14:12 the previous curve is Min(100, 150) = 100, giving -30 x 12 / 60 = -6. After the trip both curves are
      0.

  - name: availability-caps-the-previous-order
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 120, 120]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 160, 160]]
        - number: 2
          levels: [[14:00, 14:30, 110, 110]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 30, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: 1, QAO: 0, QAB: -5, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: -5, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Order 1 is (160 - 100) / 2 = 30. Order 2 falls from Min(160, 120) = 120 to 110, -5 MWh; that is all above FPN,
      so it is all undo.
