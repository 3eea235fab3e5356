format: 1
calculation: isem.quantities
cases:
  - name: only-the-curtailment-order-is-curtailed
    origin: derived
    clause: day2.topic5
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 80, 80]]
          curtailment: false
        - number: 2
          levels: [[14:00, 14:30, 50, 50]]
          curtailment: true
        - number: 3
          levels: [[14:00, 14:30, 40, 40]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -10, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: 1, QAO: 0, QAB: -15, QABNF: 0, QABCURL: -15, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 3, band: 1, QAO: 0, QAB: -5, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The bids are -20, -30 and -10 MW for half an hour. Only order 2 is a curtailment, and it is measured from order
      1: (50 - 80) / 2 = -15.

  - name: curtailment-starts-from-availability
    origin: derived
    clause: day2.topic5
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 80, 80]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 50, 50]]
          curtailment: true
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -15, QABNF: 0, QABCURL: -15, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The previous curve is Min(100, 80) = 80, so the bid and the curtailed quantity are both (50 - 80) / 2 = -15.

  - name: curtailment-above-the-previous-curve
    origin: derived
    clause: day2.topic5
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 130, 130]]
          curtailment: true
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 15, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      qDACURL = Min(130, 100) = 100, so nothing is curtailed. The inc calculation still gives 30 / 2 = 15.

  - name: curtailed-and-non-firm-overlap
    origin: derived
    clause: day2.topic5
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      firm_access: 80
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 60, 60]]
          curtailment: true
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -20, QABNF: -10, QABCURL: -20, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Neither quantity reduces the other: (60 - 100) / 2 = -20 is curtailed, and (80 - 100) / 2 = -10 is non-firm.
