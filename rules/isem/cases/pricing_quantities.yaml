format: 1
# Areas are in MW min, and 60 of those make a MWh.
calculation: isem.pricing-quantities
cases:
  - name: down-through-two-negative-bands-and-back
    origin: derived
    clause: [day1.topic10, day2.topic6]
    readings: IS-8
    given:
      period_start: 14:00
      fpn: &at-0 [[14:00, 14:05, 0, 0]]
      bands: [{number: -2, limit: -80}, {number: -1, limit: -40}]
      orders: [{number: 1, levels: [[14:00, 14:05, 0, -100]]}, {number: 2, levels: *at-0}]
    expect:
      pricing_quantities:
        - {order: 1, band: -1, QAO: 0, QAB: -8/3}
        - {order: 1, band: -2, QAO: 0, QAB: -1.5}
        - {order: 2, band: -1, QAO: 8/3, QAB: 0, QAOOPO: 8/3}
        - {order: 2, band: -2, QAO: 1.5, QAB: 0, QAOOPO: 1.5}
    working: >
      The first order passes -40 MW after two minutes. Band -1 has 40 × 4, and band -2, stretched to -100, has
      60 × 3 / 2. The second undoes both.

  - name: curtailment-that-falls-through-fpn-and-firm-access
    origin: derived
    clause: [day2.topic4, day2.topic5]
    given:
      period_start: 14:00
      fpn: &at-100 [[14:00, 14:05, 100, 100]]
      firm_access: 80
      bands: &one-band [{number: 1, limit: 200}]
      orders: &falling [{number: 1, curtailment: true, levels: [[14:00, 14:05, 120, 70]]}]
    expect:
      pricing_quantities: [{order: 1, band: 1, QAO: 1/3, QAB: -0.75, QABCURL: -0.75, QABNF: -2/3}]
    working: >
      It passes the FPN at 14:02 and the firm access at 14:04. It offers 20 × 2 / 2, and bids 30 × 3 / 2, of which
      20 × 2 lies above 80 MW.

  - name: non-firm-bid-from-a-lower-availability
    origin: derived
    clause: day2.topic4
    given: {period_start: 14:00, fpn: *at-100, availability: [[14:00, 14:05, 90, 90]], firm_access: 80, bands: *one-band, orders: *falling}
    expect:
      pricing_quantities: [{order: 1, band: 1, QAO: 1/3, QAB: -1/3, QABCURL: -1/3, QABNF: -0.25}]
    working: The bid starts from 90 MW, at 14:03. It is 20 × 2 / 2, of which 10 × 1.5 lies above 80 MW.

  - name: orders-exactly-at-their-pns
    origin: derived
    clause: day2.topic7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:05, -84, -84]]
      bands: [{number: -1, limit: -200}]
      orders:
        - {number: 1, levels: &at-minus-60 [[14:00, 14:05, -60, -60]], pn: *at-minus-60}
        - {number: 2, levels: &at-minus-96 [[14:00, 14:05, -96, -96]], pn: *at-minus-96}
    expect:
      pricing_quantities:
        - {order: 1, band: -1, QAO: 2, QAB: 0, QAOTOTSO: 2}
        - {order: 2, band: -1, QAO: 0, QAB: -3, QABTOTSO: -3}
    working: Neither order left the PN that it saw, so all of 24 × 5 and of 36 × 5 is trade opposite TSO.
