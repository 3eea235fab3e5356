format: 1
calculation: isem.quantities
cases:
  - name: bid-undoes-part-of-an-offer
    origin: derived
    clause: day2.topic6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
        - number: 2
          levels: [[14:00, 14:30, 110, 110]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 20, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: 1, QAO: 0, QAB: -15, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: -15, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Order 1 is 40 / 2 = 20. For order 2, qDAPO = Max(Min(110, 140), 100) = 110, so all of (110 - 140) / 2 = -15 is
      undo. It stays above its PN, so none is trade opposite TSO.

  - name: offer-undoes-part-of-a-bid
    origin: derived
    clause: day2.topic6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 60, 60]]
        - number: 2
          levels: [[14:00, 14:30, 90, 90]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 0, QAB: -20, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: 1, QAO: 15, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 15, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Order 1 is -40 / 2 = -20. For order 2, qDAPO = Min(Max(90, 60), 100) = 90, so all of (90 - 60) / 2 = 15 is undo.
      It stays below its PN, so none is trade opposite TSO.

  - name: bid-undo-stops-at-fpn
    origin: derived
    clause: day2.topic6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
        - number: 2
          levels: [[14:00, 14:30, 80, 80]]
          pn: [[14:00, 14:30, 140, 140]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 20, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: 1, QAO: 0, QAB: -30, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: -20, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Order 1 is 20. Order 2 is (80 - 140) / 2 = -30. qDAPO = Max(80, 100) = 100, so (100 - 140) / 2 = -20 is undo.
      Its PN equals the previous curve, so none is trade opposite TSO.

  - name: offer-undo-stops-at-fpn
    origin: derived
    clause: day2.topic6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -20, -20]]
      bands: [{number: -2, limit: -100}, {number: -1, limit: -40}, {number: 1, limit: 100}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, -70, -70]]
        - number: 2
          levels: [[14:00, 14:30, 0, 0]]
          pn: [[14:00, 14:30, -70, -70]]
    expect:
      quantities:
        - {order: 1, band: -2, QAO: 0, QAB: -15, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: -1, QAO: 0, QAB: -10, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: -2, QAO: 15, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 15, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 2, band: -1, QAO: 20, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 10, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Order 1 is -20 MW in band -1 and -30 MW in band -2. Order 2 rises 30 MW in band -2 and 40 MW in band -1. qDAPO =
      Min(0, -20) = -20, so 30 and 20 MW of those are undo. Each is halved for MWh. Its PN equals the previous curve,
      so none is trade opposite TSO.

  - name: offer-undo-ignores-availability
    origin: derived
    clause: day2.topic6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      availability: [[14:00, 14:30, 50, 50]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 60, 60]]
        - number: 2
          levels: [[14:00, 14:30, 90, 90]]
    expect:
      quantities:
        - {order: 2, band: 1, QAO: 15, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 15, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Order 1 is above availability, so it gives no bid. For incs the previous curve is still 60, and order 2 is (90 -
      60) / 2 = 15, all below FPN and so all undo.
