format: 1
calculation: isem.quantities
cases:
  - name: ramp-ends-between-minutes-and-order-numbers-skip
    origin: derived
    clause: day1.topic10
    readings: [IS-1]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - {number: 4, levels: [[14:00, 14:07:30, 100, 160], [14:07:30, 14:30, 160, 160]]}
        - {number: 7, levels: [[14:00, 14:30, 180, 180]]}
    expect:
      quantities:
        - {order: 4, band: 1, QAO: 26.25, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 7, band: 1, QAO: 13.75, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Order 4 is 60 MW for 7.5 / 2 + 22.5 minutes, 26.25 MWh. Order 7 is measured from it, and takes the rest of
      80 MW x 0.5 h = 40 MWh.
