format: 1
symbols:
  last_prices: {meaning: Each unit's last relevant prices before the first half hour, type: table of LastPrice, default: []}
  own_last_prices: {meaning: The last price of each kind that the unit's submissions gave, type: table of Price}
  peers: {meaning: "The current or last prices of one kind, of the units of one fuel type", type: list of PeerPrice}
  country: {meaning: The country of the unit's node, type: text}
  fuel_type: {meaning: "A unit's fuel, or its kind if it has none", type: text}
  own_prices: {meaning: "A unit's current prices, and its last of any other kind", type: table of Price}
  peer_price: {meaning: "The nearest average of other units' prices, if there is any", type: optional number, unit: GBP/MWh}
  borrowed_prices: {meaning: The nearest averages of other units' prices, type: table of Price}
  capped_prices: {meaning: "A unit's prices, submitted or from 4.24", type: table of Price}
  outside_bm_price: {meaning: The size of the default price of a unit that takes no part in the Balancing Mechanism, unit: GBP/MWh}
  sbr_price: {meaning: The default price of a reserve unit, unit: GBP/MWh}
  default_price: {meaning: "The price that stands in for a submission, if the unit has one", type: optional number, unit: GBP/MWh}
  model_prices: {meaning: The prices that the second run uses, type: table of ModelPrice}

records:
  LastPrice:
    meaning: The last price of one kind that a unit's submissions gave.
    key: [unit, action]
    fields:
      unit: {like: unit}
      action: {like: action}
      price: {like: price}
  PeerPrice:
    meaning: A unit's current or last price, and where the unit is.
    fields:
      node: {like: node}
      country: {like: country}
      price: {like: price}
  ModelPrice:
    meaning: A price in the second run.
    key: [action]
    fields:
      action: {like: action}
      price: {like: price}
      fallback_price: {like: fallback_price, meaning: "The price that 4.24 gives, where a default stands in its place"}

rules:
  - id: gb-cct.fuel-type
    title: Fuel type
    clause: ["4.24", "3.20"]
    summary: Units that burn nothing are grouped by their kind.
    defines: fuel_type
    inputs: [generator]
    formula: generator.fuel if generator.fuel is not None else generator.kind

  - id: gb-cct.own-prices
    title: The last relevant price
    clause: "4.24"
    summary: Option (i). A price that the submission does not give keeps its last value.
    defines: own_prices
    inputs: [submitted_prices, own_last_prices]
    formula: submitted_prices + [p for p in own_last_prices if p.action not in [s.action for s in submitted_prices]]
    cases:
      - name: only-the-missing-price-is-carried
        origin: derived
        given: {submitted_prices: [{action: energy_bid, price: 30}], own_last_prices: [{action: energy_bid, price: 10}, {action: sync_offer, price: 90}]}
        expect: [{action: energy_bid, price: 30}, {action: sync_offer, price: 90}]
        working: The new bid replaces the old, and the Sync Offer stays.

  - id: gb-cct.peer-price
    title: Other units' prices
    clause: "4.24"
    summary: Options (ii) to (v). The average for the fuel type at the node, its neighbours, its country or GB.
    readings: CCT-17
    defines: peer_price
    inputs: [peers, node, neighbours, country]
    where:
      circles: |
        [[p.price for p in peers if p.node == node],
         [p.price for p in peers if p.node in neighbours],
         [p.price for p in peers if p.country == country],
         [p.price for p in peers]]
    formula: first((sum(prices) / len(prices) for prices in circles if len(prices) > 0), default=None)
    cases:
      - name: at-the-node
        origin: derived
        given:
          peers: [{node: A, country: Wales, price: 10}, {node: A, country: Wales, price: 20}, &next {node: B, country: England, price: 40}]
          node: A
          neighbours: [B]
          country: Wales
        expect: 15
        working: Option (ii) gives (10 + 20) / 2.
      - name: next-door
        origin: derived
        given: {peers: [*next, &welsh {node: C, country: Wales, price: 70}], node: A, neighbours: [B], country: Wales}
        expect: 40
        working: Option (iii), though the neighbour is in another country.
      - name: in-the-country
        origin: derived
        given: {peers: [*welsh, &far {node: D, country: Scotland, price: 100}], node: A, neighbours: [B], country: Wales}
        expect: 70
        working: Option (iv).
      - name: in-gb
        origin: derived
        given: {peers: [*far, {node: E, country: England, price: 60}], node: A, neighbours: [B], country: Wales}
        expect: 80
        working: Option (v) gives (100 + 60) / 2.

  - id: gb-cct.capped-prices
    title: The cap against self-arbitrage
    clause: "4.24"
    summary: No fall-back offer is below a submitted bid of the unit, and no fall-back bid is above one of its offers.
    readings: CCT-17
    defines: capped_prices
    inputs: [submitted_prices, own_prices, borrowed_prices]
    where:
      fallbacks: "[p for p in own_prices + borrowed_prices if p.action not in [s.action for s in submitted_prices]]"
      pump_actions: '["pump_offer", "pump_bid"]'
      offers: |
        [Price(action=p.action,
               price=max([p.price] + [s.price for s in submitted_prices
                                      if is_bid(action=s.action) and (s.action in pump_actions) == (p.action in pump_actions)]))
         for p in fallbacks if not is_bid(action=p.action)]
      bids: |
        [Price(action=p.action,
               price=min([p.price] + [s.price for s in submitted_prices + offers
                                      if not is_bid(action=s.action) and (s.action in pump_actions) == (p.action in pump_actions)]))
         for p in fallbacks if is_bid(action=p.action)]
    formula: submitted_prices + offers + bids
    cases:
      - name: a-borrowed-bid-is-capped
        origin: derived
        readings: CCT-17
        given: {submitted_prices: &offer [{action: sync_offer, price: 40}], own_prices: *offer, borrowed_prices: [{action: energy_bid, price: 55}, {action: pump_bid, price: 60}]}
        expect: [{action: sync_offer, price: 40}, {action: energy_bid, price: 40}, {action: pump_bid, price: 60}]
        working: Buying at 40 and selling back at 55 would pay. Pumping is taken apart.
      - name: an-old-offer-is-collared
        origin: derived
        readings: CCT-17
        given: {submitted_prices: [&bid {action: energy_bid, price: 50}], own_prices: [*bid, {action: energy_offer, price: 45}], borrowed_prices: []}
        expect: [{action: energy_bid, price: 50}, {action: energy_offer, price: 50}]
        working: The submitted bid stands, and the old offer rises to it.

  - {id: gb-cct.outside-bm-price, title: Default price outside the BM, clause: ["5.7", "5.26"], summary: High enough to be a last resort., defines: outside_bm_price, formula: 99999}
  - {id: gb-cct.sbr-price, title: Default price of reserve, clause: "5.25", summary: The least economical action., defines: sbr_price, formula: -111111}

  - id: gb-cct.repricing-group
    title: Categories of unit
    clause: [A.1, "5.25"]
    summary: The categories that default prices and repricing tell apart.
    defines: repricing_group
    inputs: [generator, role, fuels]
    where:
      u: generator
    decision:
      - {when: role == "sbr", then: '"sbr"'}
      - {when: u.kind == "wind", then: '"bm_wind"'}
      - {when: u.kind == "embedded_wind", then: '"non_bm_wind"'}
      - {when: u.named is not None, then: u.named}
      - {when: any(u.fuel is not None and f.fuel == u.fuel and f.category == "nuclear" for f in fuels), then: '"nuclear"'}
      - otherwise: '"other"'

  - id: gb-cct.default-price
    title: Default prices
    clause: ["5.7", "5.25", "5.26"]
    summary: Reserve units and wind outside the BM always take a default. The two named stations do when they submit nothing.
    readings: CCT-21
    defines: default_price
    inputs: [repricing_group, action, submitted_prices]
    decision:
      - {when: repricing_group == "sbr" and action == "desync_bid", then: sbr_price}
      - {when: repricing_group == "non_bm_wind" and action == "energy_bid", then: -outside_bm_price}
      - when: repricing_group in ["lynemouth", "stevens_croft"] and action not in [s.action for s in submitted_prices]
        then: -outside_bm_price if is_bid else outside_bm_price
      - otherwise: None
    cases:
      - {name: reserve, origin: document, clause: "5.25", given: {repricing_group: sbr, action: desync_bid, submitted_prices: []}, expect: -111111}
      - {name: embedded-wind, origin: document, clause: ["5.7", "5.26"], given: {repricing_group: non_bm_wind, action: energy_bid, submitted_prices: []}, expect: -99999}
      - name: lynemouth-offer
        origin: derived
        readings: CCT-21
        given: {repricing_group: lynemouth, action: sync_offer, submitted_prices: []}
        expect: 99999
        working: It submitted nothing.

  - id: gb-cct.model-prices
    title: Prices in the second run
    clause: ["4.12", "4.19", "4.24", "5.26"]
    summary: The default where there is one, and otherwise the submitted price or its fall-back.
    defines: model_prices
    inputs: [repricing_group, submitted_prices, capped_prices]
    formula: |
      [ModelPrice(action=action, price=price, fallback_price=found if standing is not None else None)
       for action in actions
       for standing in [default_price(action=action)]
       for found in [first((p.price for p in capped_prices if p.action == action), default=None)]
       for price in [standing if standing is not None else found] if price is not None]
