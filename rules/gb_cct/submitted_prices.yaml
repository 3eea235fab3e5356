format: 1
symbols:
  notifications: {meaning: What units really notified, type: list of Notification, default: []}
  pairs: {meaning: Submitted bid-offer pairs, type: list of Pair, default: []}
  notification: {meaning: What a unit really notified, type: Notification}
  actions: {meaning: The six kinds of action, type: list of text, choices: [desync_bid, energy_bid, energy_offer, sync_offer, pump_offer, pump_bid]}
  is_bid: {meaning: Whether an action lowers net output, type: boolean}
  CPN: {meaning: Capped Physical Notification, unit: MW, typical: [-300, 700]}
  price_range: {meaning: "The levels over which a price is averaged, if its condition holds", type: optional LevelRange}
  pair_ranges: {meaning: The levels that each pair covers, type: list of PairRange}
  average_price: {meaning: "The volume-weighted price, if any pair covers the range", type: optional number, unit: GBP/MWh}
  level_range: {meaning: A range of levels, type: LevelRange}
  submitted_prices: {meaning: The prices that a unit's own submission gives, type: table of Price}

records:
  Notification:
    meaning: A unit's real position over a span. A limit that is left out is its availability.
    fields:
      unit: {like: unit}
      time_from: {like: time_from}
      time_to: {like: time_to}
      FPN: {like: FPN}
      MEL: {like: MEL, type: optional number}
      SEL: {like: SEL, type: optional number}
      MIL: {like: MIL, type: optional number}
  Pair:
    meaning: A bid-offer pair over a span.
    fields:
      unit: {like: unit}
      time_from: {like: time_from}
      time_to: {like: time_to}
      number: {meaning: "Pair number: positive above the notification, negative below", type: integer}
      level: {like: level, meaning: Its signed width}
      offer_price: {like: price, meaning: Offer price}
      bid_price: {like: price, meaning: Bid price}
    requires:
      - {that: number != 0, field: number, else: cannot be 0}
      - {that: number * level >= 0, field: level, else: "must have the sign of its pair, {number}"}
  LevelRange:
    meaning: A range of levels.
    fields:
      low: {like: level, meaning: Its bottom}
      high: {like: level, meaning: Its top}
  PairRange:
    meaning: The levels that a pair covers, and its prices.
    fields:
      low: {like: level, meaning: Its bottom}
      high: {like: level, meaning: Its top}
      offer_price: {like: price, meaning: Offer price}
      bid_price: {like: price, meaning: Bid price}
  Price:
    meaning: The price of one kind of action.
    key: [action]
    fields:
      action: {like: action}
      price: {like: price}

rules:
  - id: gb-cct.actions
    title: Kinds of action
    clause: ["4.7", "4.11", "4.15", "4.18"]
    summary: Four for generating, and two for pumping.
    defines: actions
    formula: '["desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid"]'

  - id: gb-cct.is-bid
    title: Bids and offers
    clause: ["4.11", "4.18"]
    summary: A bid lowers generation or raises pumping.
    defines: is_bid
    inputs: [action]
    formula: action in ["desync_bid", "energy_bid", "pump_bid"]

  - id: gb-cct.capped-notification
    title: Capped Physical Notification
    clause: ["4.12", "4.19"]
    summary: The notification, capped at the export limit.
    defines: CPN
    formula: min(FPN, MEL)
    cases:
      - {name: capped, origin: derived, given: {FPN: 400, MEL: 350}, expect: 350, working: MEL is the lesser.}

  - id: gb-cct.price-range
    title: The range of each price
    clause: ["4.23", "4.11", "4.18"]
    summary: Table 10's ranges and conditions.
    readings: [CCT-8, CCT-16]
    defines: price_range
    inputs: [action, CPN, MEL, SEL, MIL]
    decision:
      - {when: action == "desync_bid" and CPN > 0, then: "LevelRange(low=0, high=SEL)"}
      - {when: action == "energy_bid" and CPN > SEL, then: "LevelRange(low=SEL, high=CPN)"}
      - {when: action == "energy_offer" and SEL <= CPN < MEL, then: "LevelRange(low=CPN, high=MEL)"}
      - {when: action == "sync_offer" and CPN == 0, then: "LevelRange(low=0, high=SEL if SEL > 0 else MEL)"}
      - {when: action == "pump_offer" and CPN < 0, then: "LevelRange(low=CPN, high=0)"}
      - {when: action == "pump_bid" and 0 > CPN > MIL, then: "LevelRange(low=MIL, high=CPN)"}
      - otherwise: None
    cases:
      - name: a-sync-offer-ends-at-any-sel
        origin: derived
        readings: CCT-16
        given: {action: sync_offer, CPN: 0, MEL: 10, SEL: 0.5, MIL: 0}
        expect: {low: 0, high: 0.5}
        working: Only with an SEL of zero does the range run to MEL.

  - id: gb-cct.pair-ranges
    title: Stacking the pairs
    clause: ["4.12", "4.19"]
    summary: Positive pairs stack upward from the capped notification, and negative ones downward.
    readings: CCT-16
    defines: pair_ranges
    inputs: [pairs, CPN]
    formula: |
      [PairRange(low=min(inner, inner + p.level), high=max(inner, inner + p.level), offer_price=p.offer_price, bid_price=p.bid_price)
       for p in pairs
       for inner in [CPN + sum(q.level for q in pairs if 0 < q.number < p.number or p.number < q.number < 0)]]

  - id: gb-cct.average-price
    title: Volume-weighted price
    clause: ["4.12", "4.19", "4.23"]
    summary: Weights each pair's price by the MW of the range that it covers. Bids lie below the notification, and offers above.
    readings: CCT-16
    defines: average_price
    inputs: [action, level_range, pair_ranges, CPN]
    where:
      low: level_range.low if is_bid else max(level_range.low, CPN)
      high: min(level_range.high, CPN) if is_bid else level_range.high
      widths: "[max(min(p.high, high) - max(p.low, low), 0) for p in pair_ranges]"
      prices: "[p.bid_price if is_bid else p.offer_price for p in pair_ranges]"
    formula: sum(widths[n] * prices[n] for n in range(len(widths))) / sum(widths) if sum(widths) > 0 else None

  - id: gb-cct.submitted-prices
    title: Prices from a unit's own submission
    clause: ["4.11", "4.12", "4.18", "4.19", "4.23"]
    summary: Each of the six prices whose condition holds and whose range the pairs reach.
    readings: [CCT-8, CCT-16]
    defines: submitted_prices
    inputs: [notification, pairs, available]
    where:
      FPN: notification.FPN
      MEL: notification.MEL if notification.MEL is not None else available.MEL
      SEL: min(notification.SEL if notification.SEL is not None else available.SEL, MEL)
      MIL: notification.MIL if notification.MIL is not None else available.MIL
    formula: |
      [Price(action=action, price=price)
       for action in actions
       for level_range in [price_range(action=action)] if level_range is not None
       for price in [average_price(action=action, level_range=level_range)] if price is not None]
    cases:
      - name: part-loaded
        origin: derived
        readings: CCT-8
        given:
          notification: {unit: G, FPN: 300}
          available: &ccgt {MEL: 400, SEL: 200, MIL: 0}
          pairs: &four
            - {unit: G, number: 2, level: 500, offer_price: 80, bid_price: 70}
            - {unit: G, number: 1, level: 25, offer_price: 60, bid_price: 50}
            - {unit: G, number: -1, level: -50, offer_price: 45, bid_price: 30}
            - {unit: G, number: -2, level: -100, offer_price: 40, bid_price: 20}
            - {unit: G, number: -3, level: -500, offer_price: 35, bid_price: -20}
        expect: [{action: energy_offer, price: 75}, {action: energy_bid, price: 25}, {action: desync_bid, price: -10}]
        working: >
          300 to 400: (25 × 60 + 75 × 80) / 100. 300 to 200: (50 × 30 + 50 × 20) / 100. 200 to 0:
          (50 × 20 - 150 × 20) / 200.
      - name: capped-at-mel
        origin: derived
        clause: "4.12"
        readings: CCT-16
        given: {notification: {unit: G, FPN: 400, MEL: 250}, available: *ccgt, pairs: *four}
        expect: [{action: energy_bid, price: 30}, {action: desync_bid, price: 0}]
        working: >
          The CPN is 250, so there is no room for an offer. Pair -1 covers 250 to 200. Below SEL,
          (100 × 20 - 100 × 20) / 200.
      - name: shut-down
        origin: derived
        given: {notification: {unit: G, FPN: 0}, available: *ccgt, pairs: *four}
        expect: [{action: sync_offer, price: 77.5}]
        working: 0 to 200 gives (25 × 60 + 175 × 80) / 200. No other condition holds.
      - name: below-sel
        origin: derived
        readings: CCT-16
        given: {notification: {unit: G, FPN: 100}, available: *ccgt, pairs: *four}
        expect: [{action: desync_bid, price: 25}]
        working: Bids cover only 100 to 0, which gives (50 × 30 + 50 × 20) / 100.
      - name: no-sel
        origin: derived
        readings: CCT-16
        given: {notification: {unit: G, FPN: 0}, available: {MEL: 100, SEL: 0, MIL: 0}, pairs: *four}
        expect: [{action: sync_offer, price: 75}, {action: energy_offer, price: 75}]
        working: Both run from 0 to MEL, which gives (25 × 60 + 75 × 80) / 100.
      - name: pumping
        origin: derived
        clause: ["4.18", "4.19"]
        given: {notification: {unit: G, FPN: -100}, available: {MEL: 300, SEL: 100, MIL: -200}, pairs: *four}
        expect: [{action: pump_offer, price: 75}, {action: pump_bid, price: 25}]
        working: -100 to 0 gives (25 × 60 + 75 × 80) / 100, and -100 to -200 gives (50 × 30 + 50 × 20) / 100.
      - name: a-notified-mil
        origin: derived
        clause: "4.19"
        given: {notification: {unit: G, FPN: -100, MIL: -150}, available: {MEL: 300, SEL: 100, MIL: -200}, pairs: *four}
        expect: [{action: pump_offer, price: 75}, {action: pump_bid, price: 30}]
        working: The real MIL prevails over the availability, and pair -1 covers all of -100 to -150.
