format: 1
calculation: isem.quantities
cases:
  - name: offer-split-across-bands
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 30, 30]]
      bands: [{number: 1, limit: 50}, {number: 2, limit: 100}, {number: 3, limit: 150}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 120, 120]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 10, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 2, QAO: 25, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 3, QAO: 10, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Limits are output levels counted from zero. From 30 to 120 MW, band 1 holds 20 MW, band 2 holds 50 and band 3
      holds 20; each is halved for MWh.

  - name: ramping-fpn-crosses-a-band-edge
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 60, 120]]
      bands: [{number: 1, limit: 100}, {number: 2, limit: 200}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 120, 120]]
    expect:
      quantities:
        - {order: 1, band: 1, QAO: 20/3, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 2, QAO: 25/3, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      FPN reaches 100 MW at 14:20. Band 1 is the triangle 40 x 20 / 2 / 60 = 20/3. Band 2 is 20 MW for 20 minutes and
      then a 10-minute triangle: (400 + 100) / 60 = 25/3.

  - name: top-band-stretches-to-the-order
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 80, 80]]
      bands: [{number: 1, limit: 50}, {number: 2, limit: 100}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      quantities:
        - {order: 1, band: 2, QAO: 30, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Output above the last limit belongs to the last band, so all of (140 - 80) / 2 = 30 is in band 2.

  - name: top-band-stretches-to-fpn
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 160, 160]]
      bands: [{number: 1, limit: 50}, {number: 2, limit: 100}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, 120, 120]]
    expect:
      quantities:
        - {order: 1, band: 2, QAO: 0, QAB: -20, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Both curves are above the last limit of 100 MW, so (120 - 160) / 2 = -20 is in band 2.

  - name: offer-in-negative-bands
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -90, -90]]
      bands: [{number: -2, limit: -100}, {number: -1, limit: -40}, {number: 1, limit: 100}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, -20, -20]]
    expect:
      quantities:
        - {order: 1, band: -2, QAO: 25, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: -1, QAO: 10, QAB: 0, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Consuming less is an offer. Band -2 holds the rise from -90 to -40, 25 MWh; band -1 that from -40 to -20, 10
      MWh.

  - name: bid-through-zero
    origin: derived
    clause: day1.topic10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 30, 30]]
      bands: [{number: -2, limit: -100}, {number: -1, limit: -40}, {number: 1, limit: 100}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, -20, -20]]
    expect:
      quantities:
        - {order: 1, band: -1, QAO: 0, QAB: -10, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
        - {order: 1, band: 1, QAO: 0, QAB: -15, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Bands 1 and -1 meet at zero. The fall from 30 to 0 is -15 MWh in band 1, and from 0 to -20 is -10 MWh in band
      -1.

  - name: lowest-band-stretches
    origin: derived
    clause: day1.topic10
    readings: [IS-8]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -60, -60]]
      bands: [{number: -2, limit: -100}, {number: -1, limit: -40}, {number: 1, limit: 100}]
      orders:
        - number: 1
          levels: [[14:00, 14:30, -130, -130]]
    expect:
      quantities:
        - {order: 1, band: -2, QAO: 0, QAB: -35, QABNF: 0, QABCURL: 0, QAOOPO: 0, QABBPO: 0, QAOTOTSO: 0, QABTOTSO: 0}
    working: >
      Band -2 extends below its limit of -100 MW, and takes all of (-130 + 60) / 2 = -35.
