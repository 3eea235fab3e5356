format: 1
symbols:
  bands: {meaning: The bands of output that the unit has priced, type: table of Band}
  ceiling_level: {meaning: The highest level that an order moves through, unit: MW, typical: [0, 400]}
  floor_level: {meaning: The lowest level that an order moves through, unit: MW, typical: [-100, 200]}
  qBOUR: {meaning: Bid Offer Upper Range, unit: MW}
  qBOLR: {meaning: Bid Offer Lower Range, unit: MW}
  ranges: {meaning: The bands that an order reaches, type: table of Range}
  inner: {meaning: A band's edge nearer to zero, unit: MW, typical: [-100, 200]}
  outer: {meaning: A band's edge further from zero, unit: MW, typical: [-200, 400]}
  qDA: {meaning: The adjusted current curve, type: profile, unit: MW, typical: [-100, 400]}
  qDA_before: {meaning: The adjusted previous curve, type: profile, unit: MW, typical: [-100, 400]}
  qBOA: {meaning: The move between two curves that falls in a band, type: profile, unit: MW, typical: [-100, 100]}
  qAO: {meaning: The upward part of a move, type: profile, unit: MW, typical: [0, 100]}
  qAB: {meaning: The downward part of a move, type: profile, unit: MW, typical: [-100, 0]}
  power: {meaning: A quantity as a function of time, type: profile, unit: MW, typical: [-100, 400]}
  energy: {meaning: A quantity over the period, unit: MWh}

records:
  Band:
    meaning: A range of output with one inc price and one dec price.
    key: [number]
    fields:
      number: {like: i}
      limit: {meaning: Its edge furthest from zero, unit: MW, typical: [-200, 400]}
    requires:
      - {that: number != 0, field: number, else: cannot be 0}
      - {that: number * limit >= 0, field: limit, else: "the limit of band {number} must have the sign of its number"}

  Range:
    meaning: A band with both its edges.
    key: [band]
    fields:
      band: {like: i}
      inner: {like: inner}
      outer: {like: outer}

rules:
  - id: isem.upper-range
    title: Bid Offer Upper Range
    clause: day1.topic10
    summary: The top of a positive band. The last band stretches to hold any action above it.
    defines: qBOUR
    where:
      limit: first(b.limit for b in bands if b.number == i)
    decision:
      - when: i == 0
        then: 0
      - when: any(b.number > i for b in bands)
        then: limit
      - otherwise: max(limit, ceiling_level)
    cases:
      - name: last-band-stretches
        origin: derived
        given: {i: 2, bands: &bands [{number: -1, limit: -50}, {number: 1, limit: 80}, {number: 2, limit: 120}], ceiling_level: 150}
        expect: 150
        working: The action at 150 MW is above the last quantity, 120 MW.
      - {name: lower-band-stays, origin: derived, given: {i: 1, bands: *bands, ceiling_level: 150}, expect: 80, working: Band 2 lies above it.}

  - id: isem.lower-range
    title: Bid Offer Lower Range
    clause: day1.topic10
    summary: The bottom of a negative band. The lowest band stretches to hold any action below it.
    readings: IS-8
    defines: qBOLR
    where:
      limit: first(b.limit for b in bands if b.number == i)
    decision:
      - when: i == 0
        then: 0
      - when: any(b.number < i for b in bands)
        then: limit
      - otherwise: min(limit, floor_level)
    cases:
      - {name: lowest-band-stretches, origin: derived, readings: IS-8, given: {i: -1, bands: *bands, floor_level: -70}, expect: -70, working: -70 is below -50.}

  - id: isem.ranges
    title: Bands reached
    clause: day1.topic10
    summary: The bands that share some output with an order's move. Its quantity in any other is zero.
    defines: ranges
    formula: |
      [Range(band=b.number)
       for b in bands
       for inner in [qBOUR(i=b.number - 1) if b.number > 0 else qBOLR(i=b.number + 1)]
       for outer in [qBOUR(i=b.number) if b.number > 0 else qBOLR(i=b.number)]
       if min(inner, outer) < ceiling_level and max(inner, outer) > floor_level]

  - id: isem.banded-move
    title: Bid Offer Acceptance Quantity
    clause: [day1.topic10, day2.topic4, day2.topic5, day2.topic6, day2.topic7]
    summary: >
      The current curve less the previous one, each held within the band. With their own adjusted curves, this is
      also qBOANF, qBOACURL, qBOAPO and qBOAWTOTSO.
    defines: qBOA
    decision:
      - when: i > 0
        then: max(min(qDA, outer), inner) - max(min(qDA_before, outer), inner)
      - otherwise: min(max(qDA, outer), inner) - min(max(qDA_before, outer), inner)
    cases:
      - name: through-a-negative-band
        origin: derived
        clause: day1.topic10
        given: {i: -2, inner: -20, outer: -40, qDA_before: [[10:00, 10:30, -25, -25]], qDA: [[10:00, 10:30, 0, -60]]}
        expect: [[10:00, 10:10, 5, 5], [10:10, 10:20, 5, -15], [10:20, 10:30, -15, -15]]
        working: The curve is held between -20 and -40, which it passes at 10:10 and 10:20; then -25 is taken off.

  - id: isem.offer-part
    title: Accepted offer
    clause: [day1.topic10, day2.topic6, day2.topic7]
    summary: The positive part of a move worked out with the inputs for incs. Also qAOOPO and qAOWTOTSO.
    defines: qAO
    inputs: [i, inner, outer, qDA, qDA_before]
    formula: max(qBOA, 0)

  - id: isem.bid-part
    title: Accepted bid
    clause: [day1.topic10, day2.topic4, day2.topic5, day2.topic6, day2.topic7]
    summary: The negative part of a move worked out with the inputs for decs. Also qABNF, qABCURL, qABBPO and qABWTOTSO.
    defines: qAB
    inputs: [i, inner, outer, qDA, qDA_before]
    formula: min(qBOA, 0)

  - id: isem.energy
    title: Integration over the period
    clause: [day1.topic10, day2.topic1]
    summary: Each straight segment's mean MW times its minutes, summed, over 60.
    readings: IS-1
    defines: energy
    formula: integral(power)
    cases:
      - name: two-segments
        origin: derived
        clause: day2.topic1
        given: {power: [[10:00, 10:10, 40, 100], [10:10, 10:30, 100, 130]]}
        expect: 50
        working: (0.5 × 140 × 10 + 0.5 × 230 × 20) / 60
