format: 1
symbols:
  SBP: {meaning: System Buy Price, unit: GBP/MWh, typical: [-50, 300]}
  SSP: {meaning: System Sell Price, unit: GBP/MWh, typical: [-50, 300]}
  QNDO: {meaning: Non-Delivered Offer Volume, unit: MWh, valid: {min: 0}, typical: [0, 50]}
  QNDB: {meaning: Non-Delivered Bid Volume, unit: MWh, valid: {max: 0}, typical: [-50, 0]}
  paid_offers: {meaning: The offer volumes with the price paid for each, type: list of Paid}
  paid_bids: {meaning: The bid volumes with the price paid for each, type: list of Paid}
  undelivered_offers: {meaning: QNDO shared among the offers, type: list of Paid}
  undelivered_bids: {meaning: QNDB shared among the bids, type: list of Paid}
  CNDO: {meaning: Non-Delivered Offer Charge, unit: GBP, typical: [0, 2000]}
  CNDB: {meaning: Non-Delivered Bid Charge, unit: GBP, typical: [0, 2000]}
  CND: {meaning: BM Unit Period Non-Delivery Charge; positive is a debit, unit: GBP, typical: [0, 2000]}

records:
  Paid:
    meaning: A volume at one price.
    fields:
      volume: {meaning: Its energy, unit: MWh, typical: [-50, 50]}
      price: {meaning: Its price, unit: GBP/MWh, typical: [-50, 300]}

rules:
  - id: gb-bm.undelivered-offer-volume
    title: Non-Delivered Offer Volume
    clause: [T4.8, "gb-rr-schedule:1.4.3"]
    summary: The shortfall on the expected volume, up to all that was offered.
    defines: QNDO
    formula: min(max(QME - QM, 0), offer_volume + rr_offer_volume)
    cases:
      - {name: up-to-the-offers, origin: derived, given: {QME: 100, QM: 60, offer_volume: 20, rr_offer_volume: 5}, expect: 25, working: "min(40, 25)"}
      - {name: over-delivered, origin: derived, given: {QME: 100, QM: 101, offer_volume: 20, rr_offer_volume: 5}, expect: 0, working: "max(-1, 0)"}

  - id: gb-bm.undelivered-bid-volume
    title: Non-Delivered Bid Volume
    clause: [T4.8, "gb-rr-schedule:1.4.3"]
    summary: The excess over the expected volume, up to all that was bid.
    defines: QNDB
    formula: max(min(QME - QM, 0), bid_volume + rr_bid_volume)
    cases:
      - {name: up-to-the-bids, origin: derived, given: {QME: 60, QM: 100, bid_volume: -20, rr_bid_volume: -5}, expect: -25, working: "max(-40, -25)"}
      - {name: over-delivered, origin: derived, given: {QME: 60, QM: 59, bid_volume: -20, rr_bid_volume: -5}, expect: 0, working: "min(1, 0)"}

  - id: gb-bm.paid-offers
    title: Offers and their prices
    clause: [T4.8, "gb-rr-schedule:1.4.3"]
    summary: Each pair at its price, each standard shape at its clearing price, and the deviation at its own.
    readings: BM-12
    defines: paid_offers
    formula: |
      [Paid(volume=QAO(n=p.pair), price=p.offer_price) for p in prices]
      + [Paid(volume=row.DSPO, price=row.RRAP) for row in standard_volumes]
      + [Paid(volume=max(IOD, 0), price=BEDP)]

  - id: gb-bm.paid-bids
    title: Bids and their prices
    clause: [T4.8, "gb-rr-schedule:1.4.3"]
    summary: Each pair at its price, each standard shape at its clearing price, and the deviation at its own.
    readings: BM-12
    defines: paid_bids
    formula: |
      [Paid(volume=QAB(n=p.pair), price=p.bid_price) for p in prices]
      + [Paid(volume=row.DSPB, price=row.RRAP) for row in standard_volumes]
      + [Paid(volume=min(IBD, 0), price=BEDP)]

  - id: gb-bm.undelivered-offers
    title: Sharing the non-delivered offer volume
    clause: T4.8
    summary: It fills the offers from the highest price down.
    readings: BM-12
    defines: undelivered_offers
    where:
      ranked: "sorted(paid_offers, key=lambda p: -p.price)"
    formula: |
      [Paid(volume=min(max(QNDO - sum(ranked[j].volume for j in range(k)), 0), ranked[k].volume), price=ranked[k].price)
       for k in range(len(ranked))]
    cases:
      - name: dearest-first
        origin: derived
        readings: BM-12
        given: {QNDO: 12, paid_offers: [{volume: 10, price: 60}, {volume: 10, price: 40}, {volume: 5, price: 90}]}
        expect: [{volume: 5, price: 90}, {volume: 7, price: 60}, {volume: 0, price: 40}]
        working: 5 at £90, and the other 7 at £60.

  - id: gb-bm.undelivered-bids
    title: Sharing the non-delivered bid volume
    clause: T4.8
    summary: It fills the bids from the lowest price up.
    readings: BM-12
    defines: undelivered_bids
    where:
      ranked: "sorted(paid_bids, key=lambda p: p.price)"
    formula: |
      [Paid(volume=max(min(QNDB - sum(ranked[j].volume for j in range(k)), 0), ranked[k].volume), price=ranked[k].price)
       for k in range(len(ranked))]
    cases:
      - name: cheapest-first
        origin: derived
        readings: BM-12
        given: {QNDB: -12, paid_bids: [{volume: -10, price: 20}, {volume: -10, price: 40}, {volume: -5, price: -30}]}
        expect: [{volume: -5, price: -30}, {volume: -7, price: 20}, {volume: 0, price: 40}]
        working: 5 at -£30, and the other 7 at £20.

  - id: gb-bm.undelivered-offer-charge
    title: Non-Delivered Offer Charge
    clause: T4.8
    summary: Takes back what an undelivered offer was paid above the System Buy Price.
    defines: CNDO
    formula: sum(p.volume * max(p.price - SBP, 0) * tlm for p in undelivered_offers)
    cases:
      - name: only-above-the-system-price
        origin: derived
        given: {SBP: 70, tlm: 0.98, undelivered_offers: [{volume: 5, price: 90}, {volume: 7, price: 60}]}
        expect: 98
        working: 5 × 20 × 0.98

  - id: gb-bm.undelivered-bid-charge
    title: Non-Delivered Bid Charge
    clause: T4.8
    summary: Takes back what an undelivered bid gained by a price below the System Sell Price.
    defines: CNDB
    formula: sum(p.volume * min(p.price - SSP, 0) * tlm for p in undelivered_bids)
    cases:
      - name: only-below-the-system-price
        origin: derived
        given: {SSP: 10, tlm: 1.02, undelivered_bids: [{volume: -5, price: -30}, {volume: -7, price: 20}]}
        expect: 204
        working: -5 × -40 × 1.02

  - id: gb-bm.non-delivery-charge
    title: Non-Delivery Charge
    clause: T4.8
    summary: The charges on offers and on bids.
    defines: CND
    formula: CNDO + CNDB
    cases:
      - {name: both, origin: derived, given: {CNDO: 98, CNDB: 204}, expect: 302, working: 98 + 204}
