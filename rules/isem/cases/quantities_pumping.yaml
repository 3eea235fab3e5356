format: 1
calculation: isem.quantities
cases:
  - name: the-only-negative-band-stretches
    origin: derived
    clause: day1.topic10
    readings: [IS-8]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -20, -20]]
      bands: [{number: -1, limit: -50}]
      orders: [{number: 1, levels: [[14:00, 14:30, -80, -80]]}]
    expect:
      quantities:
        - {order: 1, band: -1, QAO: 0, QAB: -30, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: Output is never above zero, so one negative band is enough. It stretches to -80 MW, and holds 60 MW for half an hour.
