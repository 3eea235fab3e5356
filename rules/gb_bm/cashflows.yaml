format: 1
rules:
  - id: gb-bm.offer-cashflow
    title: Offer cashflow
    clause: T3.10
    summary: Accepted offers, adjusted for losses, at the offer price.
    defines: CO
    formula: QAO * tlm * offer_price
    cases:
      - {name: with-losses, origin: derived, given: {QAO: 10, tlm: 0.98, offer_price: 75}, expect: 735, working: 10 × 0.98 × 75}

  - id: gb-bm.bid-cashflow
    title: Bid cashflow
    clause: T3.10
    summary: Accepted bids, adjusted for losses, at the bid price. At a positive price the party pays.
    defines: CB
    formula: QAB * tlm * bid_price
    cases:
      - {name: draxx-5, origin: document, clause: [T3.10, "gb-mel-fpn:1.1.3"], given: {QAB: -90, tlm: 1, bid_price: 15.80}, expect: -1422}
      - {name: draxx-5-from-the-mel, origin: document, clause: "gb-mel-fpn:1.1.3", given: {QAB: -22.5, tlm: 1, bid_price: 15.80}, expect: -355.50}
      - {name: draxx-5-overpaid, origin: document, clause: "gb-mel-fpn:1.1.3", given: {QAB: -67.5, tlm: 1, bid_price: 15.80}, expect: -1066.50}
      - {name: negative-price, origin: derived, given: {QAB: -20, tlm: 1.01, bid_price: -70}, expect: 1414, working: -20 × 1.01 × -70}

  - id: gb-bm.unit-cashflow
    title: Period BM Unit Cashflow
    clause: T3.11
    summary: The offer and bid cashflows of every pair.
    defines: cashflow
    formula: |
      sum(CO(QAO=QAO(n=p.pair), offer_price=p.offer_price) + CB(QAB=QAB(n=p.pair), bid_price=p.bid_price)
          for p in prices)

  - id: gb-bm.priced-volumes
    title: Cashflow by acceptance and pair
    clause: [T3.10, T3.11]
    summary: Each volume with the cashflow that it would give alone.
    defines: rows
    formula: |
      [PricedVolume(acceptance=v.acceptance, pair=v.pair, submitted=p.submitted,
                    offer_volume=v.offer_volume, bid_volume=v.bid_volume,
                    cashflow=cashflow(volumes=[v], prices=[p]))
       for v in volumes for p in prices if p.pair == v.pair]
