format: 1
symbols:
  rr_offer_volume: {meaning: RRAO over all pairs, unit: MWh, valid: {min: 0}, typical: [0, 80]}
  rr_bid_volume: {meaning: RRAB over all pairs, unit: MWh, valid: {max: 0}, typical: [-80, 0]}
  IOD: {meaning: Replacement Reserve Instructed Offer Deviation, unit: MWh, typical: [-10, 20]}
  IBD: {meaning: Replacement Reserve Instructed Bid Deviation, unit: MWh, typical: [-20, 10]}
  BEDP: {meaning: Balancing Energy Deviation Price, unit: GBP/MWh}
  CDR: {meaning: Period RR Instruction Deviation Cashflow; positive is a credit, unit: GBP, typical: [-500, 500]}

rules:
  - id: gb-bm.all-rr-offers
    title: All RR offers
    clause: T3.9
    summary: Adds RRAO over the pairs.
    defines: rr_offer_volume
    formula: sum(RRAO() for n in distinct([v.pair for v in rr_volumes]))

  - id: gb-bm.all-rr-bids
    title: All RR bids
    clause: T3.9
    summary: Adds RRAB over the pairs.
    defines: rr_bid_volume
    formula: sum(RRAB() for n in distinct([v.pair for v in rr_volumes]))

  - id: gb-bm.offer-deviation
    title: Instructed Offer Deviation
    clause: [T3.22, "gb-rr-schedule:1.4.2"]
    summary: What the RR Schedule offers beyond the standard shape.
    defines: IOD
    formula: rr_offer_volume - TDSPO
    cases:
      - {name: fast-ramp, origin: derived, given: {rr_offer_volume: 0.5, TDSPO: 2}, expect: -1.5, working: 0.5 - 2}

  - id: gb-bm.bid-deviation
    title: Instructed Bid Deviation
    clause: [T3.22, "gb-rr-schedule:1.4.2"]
    summary: What the RR Schedule bids beyond the standard shape.
    defines: IBD
    formula: rr_bid_volume - TDSPB
    cases:
      - {name: slow-ramp, origin: derived, given: {rr_bid_volume: -14, TDSPB: -11}, expect: -3, working: -14 + 11}

  - id: gb-bm.deviation-price
    title: Balancing Energy Deviation Price
    clause: [T3.23, "gb-rr-schedule:1.4.2"]
    summary: Nothing is paid for a deviation.
    defines: BEDP
    formula: 0
    cases:
      - {name: zero, origin: document, expect: 0}

  - id: gb-bm.deviation-cashflow
    title: Deviation cashflow
    clause: T3.23
    summary: Both deviations at the deviation price.
    defines: CDR
    where:
      CDO: IOD * BEDP
      CDB: IBD * BEDP
    formula: CDO + CDB
    cases:
      - {name: unpaid, origin: derived, given: {IOD: 4, IBD: -1}, expect: 0, working: 4 × 0 - 1 × 0}
