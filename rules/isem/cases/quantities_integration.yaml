format: 1
calculation: isem.quantities
cases:
  - name: fpn-crossed-between-minutes
    origin: derived
    clause: day1.topic10
    readings: [IS-1]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:01, 70, 130], [14:01, 14:30, 130, 130]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 14.625, QAB: -0.125,
           QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The ramp meets FPN after half a minute. Each triangle is 30 x 0.5 / 2 / 60 = 0.125, and the offer adds 30 x 29 /
      60 = 14.5.

  - name: fpn-crossed-between-minutes-sampled
    origin: derived
    clause: day1.topic10
    under: IS-1=other
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      bands: [{number: 1, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:01, 70, 130], [14:01, 14:30, 130, 130]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 14.75, QAB: -0.25,
           QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      At 14:00 and 14:01, qAB is -30 and 0, and qAO is 0 and 30. Joined, each triangle is 30 x 1 / 2 / 60 = 0.25, and
      the offer adds 30 x 29 / 60 = 14.5.

  - name: band-edge-crossed-between-minutes
    origin: derived
    clause: day1.topic10
    readings: [IS-1]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 40, 40]]
      bands: [{number: 1, limit: 70}, {number: 2, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:01, 40, 100], [14:01, 14:30, 100, 100]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 14.875, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 2, QAO: 14.625, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      The ramp passes 70 MW after half a minute. Band 1 is 30 x (0.25 + 29.5) / 60 = 14.875; band 2 is 30 x (0.25 +
      29) / 60 = 14.625.

  - name: band-edge-crossed-between-minutes-sampled
    origin: derived
    clause: day1.topic10
    under: IS-1=other
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 40, 40]]
      bands: [{number: 1, limit: 70}, {number: 2, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:01, 40, 100], [14:01, 14:30, 100, 100]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 14.75, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 2, QAO: 14.75, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Each band holds 0 MW at 14:00 and 30 MW from 14:01. Joined, each is 30 x (0.5 + 29) / 60 = 14.75.
