format: 1
symbols:
  tied_offers: {meaning: The pairs that share their price with another, type: list of Offer}
  tie_breaks: {meaning: The random value drawn for each tied pair, type: table of TieBreak, default: []}
  place: {meaning: "A tied pair's position, from 0", type: integer, valid: {min: 0}, typical: [0, 100]}
  draw: {meaning: A random value from zero to one, typical: [0, 1]}
  price: {meaning: A pair's price, unit: EUR/MWh, typical: [-100, 300]}
  priority_dispatch: {meaning: Whether the unit has Priority Dispatch, type: boolean}
  broken_price: {meaning: A tied pair's price once the tie is broken, unit: EUR/MWh}

records:
  TieBreak:
    meaning: The draw for one tied pair
    key: [unit, period, pair]
    fields:
      unit: {like: unit}
      period: {like: until, meaning: "The pair's period, if it has one"}
      pair: {meaning: The pair's number, type: integer}
      draw: {like: draw}

rules:
  - id: sem-msp.tied-offers
    title: Tied pairs
    clause: N.21H
    summary: Pairs with the same price as another that applies in the same period. With no adder, none needs a draw.
    readings: MSP-4
    defines: tied_offers
    where:
      rows: "[row for s in makers if tie_breaking_adder > 0 for row in s.offers]"
      prices: "[row.price for row in rows]"
    formula: |
      [row for same in grouped(rows, prices, distinct(prices)) for row in same
       if len([o for o in same if o.period is None or row.period is None or o.period == row.period]) > 1]
    cases:
      - name: interconnector-pairs-tie-only-within-a-period
        origin: derived
        given:
          tie_breaking_adder: 0.001
          makers:
            - {unit: {unit: A}, offers: [{unit: A, pair: 1, quantity: 50, price: 30}, {unit: A, pair: 2, quantity: 90, price: 40}]}
            - unit: {unit: I, kind: interconnector, interconnector: M}
              offers:
                - {unit: I, period: 1, quantity: 9, price: 40}
                - {unit: I, period: 2, quantity: 9, price: 55}
                - {unit: I, period: 3, quantity: 9, price: 55}
        expect: [{unit: A, period: null, pair: 2, price: 40}, {unit: I, period: 1, pair: 1, price: 40}]
        working: The two pairs at €55 never apply together.

  - id: sem-msp.draw
    title: The reference's random value
    clause: N.21H
    summary: Steps of the golden ratio from a seeded start, so that draws repeat from run to run and keep apart.
    readings: MSP-4
    defines: draw
    inputs: [seed, place]
    where:
      turns: 0.618034 * (place + 1) + 0.414214 * seed
    formula: turns - floor(turns, 1)
    invariants:
      - {that: 0 <= draw <= 1, says: A draw is from zero to one.}

  - id: sem-msp.tie-breaks
    title: Draws for the tied pairs
    clause: N.21H
    summary: One for each tied pair.
    readings: MSP-4
    defines: tie_breaks
    formula: |
      [TieBreak(unit=row.unit, period=row.period, pair=row.pair, draw=draw())
       for place in range(len(tied_offers)) for row in [tied_offers[place]]]

  - id: sem-msp.broken-price
    title: Price once the tie is broken
    clause: N.21H
    summary: Lower with Priority Dispatch, and higher without.
    defines: broken_price
    inputs: [price, priority_dispatch, draw, tie_breaking_adder]
    formula: price + (-draw if priority_dispatch else draw) * tie_breaking_adder
    cases:
      - {name: priority, origin: derived, given: {price: 40, priority_dispatch: true, draw: 0.25, tie_breaking_adder: 1}, expect: 39.75, working: 40 - 0.25 × 1}
      - {name: no-priority, origin: derived, given: {price: 40, priority_dispatch: false, draw: 0.25, tie_breaking_adder: 1}, expect: 40.25, working: 40 + 0.25 × 1}
