format: 1
rules:
  - id: gb-bm.unsubmitted-price
    title: Price of an unsubmitted pair
    clause: T3.4B
    summary: Nothing is paid for volume on a pair that the party did not submit.
    defines: unsubmitted_price
    formula: 0

  - id: gb-bm.prices
    title: The prices of every pair
    clause: [T3.4B, T3.10]
    summary: The submitted pairs, and any other that has volume.
    defines: prices
    formula: |
      [Price(pair=w.pair, submitted=True, offer_price=w.offer_price, bid_price=w.bid_price) for w in widths]
      + [Price(pair=n, submitted=False, offer_price=unsubmitted_price, bid_price=unsubmitted_price)
         for n in distinct([v.pair for v in volumes]) if n not in [w.pair for w in widths]]
    cases:
      - name: unsubmitted-pair-is-free
        origin: derived
        given:
          widths: [{pair: -1, qBO: [[10:00, 10:30, -53, -53]], offer_price: 40, bid_price: -70}]
          volumes: [{acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -6.5}]
        expect:
          - {pair: -1, submitted: true, offer_price: 40, bid_price: -70}
          - {pair: -2, submitted: false, offer_price: 0, bid_price: 0}
        working: Pair -2 was not submitted.

  - id: gb-bm.ranges
    title: The range of every pair
    clause: [T3.4A.1, T3.4A.3, T3.4B]
    summary: Each pair runs from the range of the pair before it to its own. Unsubmitted pairs lie outermost.
    readings: BM-9
    defines: ranges
    inputs: [FPN, widths, Hi, Lo]
    where:
      U: U(n=top)
      L: L(n=bottom)
      positive: |
        [Range(pair=w.pair, inner=U(n=w.pair - 1), outer=BOUR(n=w.pair, U=U(n=w.pair))) for w in widths if w.pair > 0]
      negative: |
        [Range(pair=w.pair, inner=L(n=w.pair + 1), outer=BOLR(n=w.pair, L=L(n=w.pair))) for w in widths if w.pair < 0]
      above: "[Range(pair=top + 1, inner=BOUR(n=top), outer=created_BOUR())] if creates_positive_pair else []"
      below: "[Range(pair=bottom - 1, inner=BOLR(n=bottom), outer=created_BOLR())] if creates_negative_pair else []"
    formula: below + negative + positive + above
    cases:
      - name: unsubmitted-pair-after-a-skipped-number
        origin: derived
        clause: T3.4B
        readings: BM-9
        given:
          FPN: [[10:00, 10:30, 66, 66]]
          widths: [{pair: -2, qBO: [[10:00, 10:30, -53, -53]], offer_price: 40, bid_price: -70}]
          Hi: [[10:00, 10:30, 0, 0]]
          Lo: [[10:00, 10:30, 0, 0]]
        expect:
          - {pair: -2, inner: [[10:00, 10:30, 66, 66]], outer: [[10:00, 10:30, 13, 13]]}
          - {pair: -3, inner: [[10:00, 10:30, 13, 13]], outer: [[10:00, 10:30, 0, 0]]}
        working: Pair -2 reaches 66 - 53 = 13. The FPN is positive, so a new pair covers 13 down to 0.
