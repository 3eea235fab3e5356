format: 1
symbols:
  half_ramp: {meaning: Half of a ramp of the standard product, type: integer, unit: min}
  activation: {meaning: One quarter hour's activation, type: Activation}
  product_points: {meaning: The line through an activation's four points, type: profile, unit: MW}
  products: {meaning: Each activation's line in order of time, type: list of profile, unit: MW}
  qDSP: {meaning: Deemed Standard Product Shape, type: profile, unit: MW, typical: [-150, 150]}
  qDSP_before: {meaning: "The previous activation's shape, or zero", type: profile, unit: MW, typical: [-150, 150]}
  qDSPV: {meaning: Deemed Standard Product Volume, type: profile, unit: MW, typical: [-150, 150]}
  DSPO: {meaning: Period Deemed Standard Product Offer Volume, unit: MWh, valid: {min: 0}, typical: [0, 40]}
  DSPB: {meaning: Period Deemed Standard Product Bid Volume, unit: MWh, valid: {max: 0}, typical: [-40, 0]}
  standard_volumes: {meaning: What each activation's shape puts in the period, type: table of StandardVolume}
  TDSPO: {meaning: Total Deemed Standard Product Offer Volume, unit: MWh, valid: {min: 0}, typical: [0, 80]}
  TDSPB: {meaning: Total Deemed Standard Product Bid Volume, unit: MWh, valid: {max: 0}, typical: [-80, 0]}

records:
  StandardVolume:
    meaning: The part of an activation's standard shape that falls in the period.
    key: [start]
    fields:
      start: {meaning: Start of the quarter hour, type: time}
      DSPO: {like: DSPO}
      DSPB: {like: DSPB}
      RRAP: {like: RRAP}

rules:
  - id: gb-bm.half-ramp
    title: Half of a standard ramp
    clause: T3.1.5
    summary: The standard product ramps for five minutes on each side of a boundary.
    defines: half_ramp
    formula: 5

  - id: gb-bm.product-points
    title: Points of an activation
    clause: T3.1.5
    summary: From the previous quarter hour's level to its own, and then to zero.
    defines: product_points
    where:
      s: activation.start
      e: s + minutes(quarter_hour)
      previous: sum(a.activated for a in rr_activations if a.start + minutes(quarter_hour) == s)
    formula: |
      through([s - half_ramp, s + half_ramp, e - half_ramp, e + half_ramp],
              [previous, activation.activated, activation.activated, 0])
    cases:
      - name: after-another-activation
        origin: derived
        given:
          activation: &second {start: 09:15, activated: 80, RRAP: 55}
          rr_activations: [{start: 09:00, activated: 100, RRAP: 60}, *second, {start: 09:30, activated: 7, RRAP: 1}]
        expect: [[09:10, 09:20, 100, 80], [09:20, 09:25, 80, 80], [09:25, 09:35, 80, 0]]
        working: The points are at s-5, s+5, e-5 and e+5.

  - id: gb-bm.product-shape
    title: Deemed Standard Product Shape
    clause: T3.17
    summary: The shape once `count` activations are laid down. Outside its points each is the one before, and at first 0.
    defines: qDSP
    formula: |
      during(overlay([flat(0, period_start, period_end)] + [products[j] for j in range(count)]),
             period_start, period_end)
    cases:
      - name: second-over-the-first
        origin: derived
        given:
          period_start: 09:00
          period_end: 09:30
          count: 2
          products:
            - [[08:55, 09:05, 0, 100], [09:05, 09:10, 100, 100], [09:10, 09:20, 100, 0]]
            - [[09:10, 09:20, 100, 80], [09:20, 09:25, 80, 80], [09:25, 09:35, 80, 0]]
        expect:
          [[09:00, 09:05, 50, 100], [09:05, 09:10, 100, 100], [09:10, 09:20, 100, 80], [09:20, 09:25, 80, 80],
           [09:25, 09:30, 80, 40]]
        working: The second replaces the first from 09:10. Each end of the period is half way along a ramp.

  - id: gb-bm.product-volume
    title: Deemed Standard Product Volume
    clause: T3.18
    summary: What an activation adds to the shape before it.
    defines: qDSPV
    formula: qDSP - qDSP_before
    cases:
      - name: across-a-boundary
        origin: derived
        given: {qDSP: [[09:10, 09:20, 100, 80]], qDSP_before: [[09:10, 09:20, 100, 0]]}
        expect: [[09:10, 09:20, 0, 80]]
        working: 100 - 100, and 80 - 0.

  - id: gb-bm.product-offer
    title: Standard product offer
    clause: T3.19
    summary: The energy of the positive part.
    defines: DSPO
    formula: integral(max(qDSPV, 0))
    cases:
      - {name: tail, origin: derived, given: {qDSPV: [[09:25, 09:30, 0, 48]]}, expect: 2, working: "Q/48, with Q = 96."}

  - id: gb-bm.product-bid
    title: Standard product bid
    clause: T3.19
    summary: The energy of the negative part.
    defines: DSPB
    formula: integral(min(qDSPV, 0))
    cases:
      - {name: tail, origin: derived, given: {qDSPV: [[09:25, 09:30, 0, -24]]}, expect: -1, working: "Q/48, with Q = -48."}

  - id: gb-bm.standard-volumes
    title: Standard product volumes of the period
    clause: [T3.17, T3.18, T3.19]
    summary: A row for each activation whose shape reaches the period, as those of the neighbouring quarter hours do.
    defines: standard_volumes
    where:
      ordered: "sorted(rr_activations, key=lambda a: a.start)"
      products: "[product_points(activation=a) for a in ordered]"
    formula: |
      [row
       for j in range(len(ordered))
       for added in [qDSPV(qDSP=qDSP(count=j + 1), qDSP_before=qDSP(count=j))]
       for row in [StandardVolume(start=ordered[j].start, RRAP=ordered[j].RRAP,
                                  DSPO=DSPO(qDSPV=added), DSPB=DSPB(qDSPV=added))]
       if row.DSPO != 0 or row.DSPB != 0]
    cases:
      - name: four-quarter-hours-reach-a-period
        origin: derived
        given:
          period_start: 09:00
          period_end: 09:30
          rr_activations:
            - {start: 09:30, activated: 24, RRAP: 4}
            - {start: 08:45, activated: 48, RRAP: 1}
            - {start: 09:00, activated: 96, RRAP: 2}
            - {start: 09:15, activated: -48, RRAP: 3}
            - {start: 09:45, activated: 99, RRAP: 5}
        expect:
          - {start: 08:45, DSPO: 1, DSPB: 0, RRAP: 1}
          - {start: 09:00, DSPO: 22, DSPB: 0, RRAP: 2}
          - {start: 09:15, DSPO: 0, DSPB: -11, RRAP: 3}
          - {start: 09:30, DSPO: 0.5, DSPB: 0, RRAP: 4}
        working: A neighbour gives Q/48. One in the period gives Q/4 - Q/48.

  - id: gb-bm.total-product-offers
    title: Total standard product offers
    clause: T3.19
    summary: Adds DSPO over the quarter hours.
    defines: TDSPO
    formula: sum(row.DSPO for row in standard_volumes)

  - id: gb-bm.total-product-bids
    title: Total standard product bids
    clause: T3.19
    summary: Adds DSPB over the quarter hours.
    defines: TDSPB
    formula: sum(row.DSPB for row in standard_volumes)
