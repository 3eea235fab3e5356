format: 1
calculation: isem.quantities
cases:
  - name: non-firm-down-to-firm-access
    origin: derived
    clause: day2.topic4
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 130, 130]]
      firm_access: 80
      bands: [{number: 1, limit: 50}, {number: 2, limit: 100}, {number: 3, limit: 150}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 40, 40]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -5, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 2, QAO: 0, QAB: -25, QABNF: -10, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 3, QAO: 0, QAB: -15, QABNF: -15, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The bid from 130 to 40 is -30, -50 and -10 MW in bands 3, 2 and 1. qDANF = Min(Max(40, 80), 130) = 80, so -30 MW
      of band 3 and -20 MW of band 2 are non-firm. Each is halved for MWh.

  - name: non-firm-over-successive-orders
    origin: derived
    clause: day2.topic4
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      firm_access: 80
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 90, 90]]
        - number: 2
          levels: [[14:00, 14:30, 60, 60]]
        - number: 3
          levels: [[14:00, 14:30, 50, 50]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -5, QABNF: -5, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: 1, QAO: 0, QAB: -15, QABNF: -5, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 3, band: 1, QAO: 0, QAB: -5, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The bids are -10, -30 and -10 MW. qDANF is 90 (the order) against 100, then 80 (firm access) against 90, then 60
      (the previous curve) against 60: -10, -10 and 0 MW. Each is halved for MWh.

  - name: zero-firm-access-is-not-full-firmness
    origin: derived
    clause: day2.topic4
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 30, 30]]
      firm_access: 0
      bands: [{number: -2, limit: -100}, {number: -1, limit: -40}, {number: 1, limit: 100}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, -20, -20]]
    expect:
      quantities:
        - {order: 1, band: -1, QAO: 0, QAB: -10, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 1, QAO: 0, QAB: -15, QABNF: -15, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      qDANF = Min(Max(-20, 0), 30) = 0. The -15 MWh above zero is non-firm; the -10 MWh below zero is not.

  - name: non-firm-starts-from-availability
    origin: derived
    clause: day2.topic4
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 90, 90]]
      firm_access: 80
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 70, 70]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -10, QABNF: -5, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The previous curve is Min(100, 90) = 90. The bid is (70 - 90) / 2 = -10, and its non-firm part (80 - 90) / 2 =
      -5.

  - name: offer-is-never-non-firm
    origin: derived
    clause: day2.topic4
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      firm_access: 80
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 20, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      qDANF = Min(Max(140, 80), 100) = 100, the previous curve, so QABNF is 0. The offer is 40 / 2 = 20.
