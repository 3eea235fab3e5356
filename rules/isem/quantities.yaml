format: 1
symbols:
  fpn: {like: qFPN}
  availability: {like: qAVAILO}
  firm_access: {like: qFAQ}
  orders: {meaning: The period's orders; they follow each other by number, type: table of Order}
  quantities: {meaning: Accepted quantities by order and band, type: table of Quantity}
  pricing_quantities: {meaning: Accepted quantities over an Imbalance Pricing Period, type: table of Quantity}
  pricing_length: {meaning: Length of an Imbalance Pricing Period, type: integer, unit: min}
  length: {meaning: Length of the period, type: integer, unit: min, valid: {above: 0}, typical: [5, 30]}
  quantities_over: {meaning: Accepted quantities over a period of any length, type: table of Quantity}

records:
  Order:
    meaning: A Bid Offer Acceptance.
    key: [number]
    fields:
      number: {like: o}
      levels: {like: qD}
      curtailment: {like: curtailment}
      pn: {meaning: The PN when it was issued; absent is the FPN, like: qPN, type: optional profile}

rules:
  - id: isem.pricing-length
    title: Length of a pricing period
    clause: day1.topic10
    summary: Five minutes.
    defines: pricing_length
    formula: 5

  - id: isem.quantities-over
    title: Quantities of a period's orders
    clause: day1.topic10
    summary: Measures each order from the one before it, and the first from the FPN.
    readings: IS-8
    defines: quantities_over
    inputs: [period_start, length, fpn, availability, firm_access, bands, orders]
    where:
      period_end: period_start + length
      issued: "sorted(orders, key=lambda order: order.number)"
      curves: "[during(p, period_start, period_end) for p in [fpn] + [order.levels for order in issued]]"
    requires:
      - that: floor(period_start, length) == period_start
        field: period_start
        else: "{period_start} is not the start of a period of {length} minutes"
      - for: gap in segments(uncovered(fpn, period_start, period_end))
        that: "False"
        field: fpn
        else: has no level from {gap.time_from} to {gap.time_to}
      - for: p in [availability] if p is not None for gap in segments(uncovered(p, period_start, period_end))
        that: "False"
        field: availability
        else: has no level from {gap.time_from} to {gap.time_to}
      - for: n in range(len(orders)) for gap in segments(uncovered(orders[n].levels, period_start, period_end))
        that: "False"
        field: orders[{n}].levels
        else: order {orders[n].number} has no level from {gap.time_from} to {gap.time_to}
      - for: |
          n in range(len(orders)) for p in [orders[n].pn] if p is not None
          for gap in segments(uncovered(p, period_start, period_end))
        that: "False"
        field: orders[{n}].pn
        else: the PN of order {orders[n].number} has no level from {gap.time_from} to {gap.time_to}
      - for: b in bands for nearer in [b.number - 1 if b.number > 0 else b.number + 1] if nearer != 0
        that: any(a.number == nearer for a in bands)
        field: bands
        else: there is a band {b.number} but no band {nearer}
      - for: a in bands for b in bands if b.number == a.number + 1
        that: a.limit <= b.limit
        field: bands
        else: the limits of bands {a.number} and {b.number}, {a.limit} and {b.limit} MW, are out of order
      - for: p in curves if lowest_level(p) < 0
        that: any(b.number < 0 for b in bands)
        field: bands
        else: output falls to {lowest_level(p)} MW, but there is no negative band
      - for: p in curves if highest_level(p) > 0
        that: any(b.number > 0 for b in bands)
        field: bands
        else: output rises to {highest_level(p)} MW, but there is no positive band
    formula: |
      [q
       for n in range(len(issued)) for order in [issued[n]]
       for q in order_quantities(o=order.number, qD=curves[n + 1], qD_before=curves[n], qFPN=curves[0],
                                 qPN=curves[0] if order.pn is None else order.pn,
                                 qAVAILO=availability, qFAQ=firm_access, curtailment=order.curtailment)]

  - id: isem.settlement-period-quantities
    title: Quantities for settlement
    clause: day1.topic10
    summary: Integrated over the half hour.
    defines: quantities
    formula: quantities_over(length=period_length)

  - id: isem.pricing-period-quantities
    title: Quantities for pricing
    clause: day1.topic10
    summary: Integrated over five minutes.
    defines: pricing_quantities
    formula: quantities_over(length=pricing_length)

  - id: isem.quantities
    title: Accepted quantities
    clause: [day1.topic10, day2.topic4, day2.topic5, day2.topic6, day2.topic7]
    summary: One unit's accepted offers and bids in one Imbalance Settlement Period, and their special parts.
    inputs: [period_start, fpn, availability, firm_access, bands, orders]
    outputs: [quantities]

  - id: isem.pricing-quantities
    title: Accepted quantities for pricing
    clause: day1.topic10
    summary: The same quantities in one Imbalance Pricing Period.
    inputs: [period_start, fpn, availability, firm_access, bands, orders]
    outputs: [pricing_quantities]
    cases:
      - name: five-minutes-of-a-ramp
        origin: derived
        given:
          period_start: 14:05
          fpn: [[14:00, 14:30, 100, 100]]
          bands: [{number: 1, limit: 136}, {number: 2, limit: 300}]
          orders: [{number: 1, levels: [[14:00, 14:30, 100, 280]]}]
        expect:
          pricing_quantities: [{order: 1, band: 1, QAO: 2.95, QAB: 0}, {order: 1, band: 2, QAO: 0.8, QAB: 0}]
        working: >
          From 14:05 to 14:10 the order rises from 130 to 160 MW, and passes 136 at 14:06. Band 1 has
          (33 × 1 + 36 × 4) / 60, and band 2 has 24 × 4 / 2 / 60.
      - name: off-the-five-minutes
        origin: derived
        given: {period_start: 14:07, fpn: [[14:00, 14:30, 100, 100]], bands: [{number: 1, limit: 136}], orders: []}
        rejects: period_start
        working: Pricing periods start on a multiple of five minutes.
