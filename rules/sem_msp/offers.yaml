format: 1
symbols:
  pair_period: {like: until, meaning: "A pair's Trading Period, if it is not for the whole day"}
  period_key: {meaning: "A pair's Trading Period, or 0 for the whole day", type: integer}
  priced_offers: {meaning: One unit's pairs with their ties broken, type: list of Offer}
  pairs: {meaning: The pairs that apply to a unit in one period, type: list of Offer}
  pairs_in_use: {meaning: The pairs whose prices apply within a range, type: list of Offer}
  slices: {meaning: "A unit's offer over its range, cheapest first", type: list of Band}
  level: {meaning: An output, unit: MW, typical: [0, 500]}
  BC: {meaning: The cost of an output at the unit's offered prices, unit: EUR/h}

rules:
  - id: sem-msp.period-key
    title: The set that a pair belongs to
    clause: N.21G
    summary: An Interconnector Unit may give a set of pairs for each period. The set for the whole day comes before them.
    defines: period_key
    inputs: [pair_period]
    formula: 0 if pair_period is None else pair_period

  - id: sem-msp.priced-offers
    title: A unit's pairs with ties broken
    clause: [N.21H, N.21G]
    summary: As offered, quantities rise and prices do not fall with the pair's number.
    defines: priced_offers
    where:
      ordered: "sorted(submission.offers, key=lambda row: (period_key(pair_period=row.period), row.pair))"
      own: "[row for row in tie_breaks if row.unit == submission.unit.unit]"
    requires:
      - for: |
          i in range(1, len(ordered)) for a in [ordered[i - 1]] for b in [ordered[i]]
          if period_key(pair_period=a.period) == period_key(pair_period=b.period)
        that: a.quantity < b.quantity and a.price <= b.price
        field: offers
        else: pair {b.pair} of {b.unit} must have a higher quantity than pair {a.pair}, and no lower a price
    formula: |
      [Offer(unit=row.unit, period=row.period, pair=row.pair, quantity=row.quantity,
             price=broken_price(price=row.price, priority_dispatch=submission.unit.priority_dispatch,
                                draw=sum(t.draw for t in own if t.pair == row.pair
                                         and period_key(pair_period=t.period) == period_key(pair_period=row.period))))
       for row in ordered]

  - id: sem-msp.period-pairs
    title: Pairs for a period
    clause: N.21G
    summary: The period's own, or else the day's. The overlap period repeats those of the day's first periods.
    defines: pairs
    where:
      own: "[row for row in priced_offers if row.period is not None and row.period == h - floor(h, TPCOUNT) + 1]"
    formula: own if len(own) > 0 else [row for row in priced_offers if row.period is None]
    cases:
      - name: overlap-repeats-the-morning
        origin: derived
        given: {h: 49, TPCOUNT: 48, priced_offers: [{unit: I, period: 2, quantity: 9, price: 20}, {unit: I, period: 48, quantity: 9, price: 70}]}
        expect: [{unit: I, period: 2, pair: 1, price: 20}]
        working: Period 50 is 06:30, like period 2.

  - id: sem-msp.pairs-in-use
    title: Pairs within the range
    clause: N.21G
    summary: From the first whose quantity is above the bottom of the range to the first that reaches its top.
    readings: MSP-3
    defines: pairs_in_use
    inputs: [pairs, low, high]
    formula: |
      [pairs[i] for i in range(len(pairs))
       if (pairs[i].quantity > low or i == len(pairs) - 1) and (i == 0 or pairs[i - 1].quantity < high)]

  - id: sem-msp.slices
    title: Offer over the range
    clause: [N.21G, N.35]
    summary: Each price applies up to its quantity, and the last up to Availability. Cheaper slices are scheduled first.
    readings: MSP-3
    defines: slices
    inputs: [pairs, low, high]
    where:
      edges: "[low] + [pairs_in_use[i].quantity for i in range(len(pairs_in_use) - 1)] + [high]"
    formula: |
      sorted([Band(width=edges[i + 1] - edges[i], price=pairs_in_use[i].price)
              for i in range(len(pairs_in_use)) if edges[i + 1] > edges[i]], key=lambda band: band.price)
    cases:
      - name: availability-between-quantities
        origin: derived
        clause: N.21G
        readings: MSP-3
        given:
          low: 0
          high: 150
          pairs: &three [{unit: A, pair: 1, quantity: 100, price: 20}, {unit: A, pair: 2, quantity: 200, price: 30}, {unit: A, pair: 3, quantity: 250, price: 45}]
        expect: [{width: 100, price: 20}, {width: 50, price: 30}]
        working: €30 applies up to its own 200 MW.
      - name: as-the-text
        origin: derived
        clause: N.21G
        under: MSP-3=other
        given: {low: 0, high: 150, pairs: *three}
        expect: [{width: 150, price: 20}]
        working: Pair 1 is the last below Availability, so €20 applies from 100 to 150 MW too.
      - name: last-price-extends
        origin: derived
        clause: N.21G
        given: {low: 0, high: 300, pairs: *three}
        expect: [{width: 100, price: 20}, {width: 100, price: 30}, {width: 100, price: 45}]
        working: €45 applies from 200 MW to Availability.
      - name: export-range
        origin: derived
        clause: N.21G
        given:
          low: -40
          high: 60
          pairs: [{unit: I, pair: 1, quantity: -50, price: 10}, {unit: I, pair: 2, quantity: 0, price: 25}, {unit: I, pair: 3, quantity: 30, price: 35}]
        expect: [{width: 40, price: 25}, {width: 60, price: 35}]
        working: Pair 2 is the first above -40 MW, and pair 3 the last below 60 MW.

  - id: sem-msp.bid-cost
    title: Cost of an output
    clause: [N.35, N.23B.1]
    summary: Each slice's price on the part of it that lies between zero and the output. An export earns its price.
    defines: BC
    inputs: [slices, low, level]
    formula: |
      sum(slices[i].price * (min(max(level - bottom, 0), slices[i].width) - min(max(-bottom, 0), slices[i].width))
          for i in range(len(slices)) for bottom in [low + sum(slices[j].width for j in range(i))])
    cases:
      - {name: two-slices, origin: derived, clause: N.35, given: {low: 0, level: 130, slices: [{width: 100, price: 20}, {width: 50, price: 30}]}, expect: 2900, working: 100 × 20 + 30 × 30}
      - {name: export, origin: derived, clause: N.23B.1, given: {low: -40, level: -10, slices: [{width: 40, price: 25}, {width: 60, price: 35}]}, expect: -250, working: -10 × 25}
