# Unless a case says otherwise: all demand is in the south; a unit costs £2/MWh for each GJ/MWh of its heat rate; and
# each has the prices of A, which bids 15 to its SEL and -10 below, and offers 60, or 90 from off.
format: 1
calculation: gb-cct.run
cases:
  - name: a-submitted-price-is-kept-past-midnight
    origin: derived
    clause: ["4.24", "4.12"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: &monthly [{month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      nodes: &two_nodes [{node: N, participation_factor: 0}, {node: S, participation_factor: 1}]
      lines: &lines [{line: NS, node_from: N, node_to: S}]
      interface_lines: &interface_lines [{boundary: B6, line: NS}]
      fuels: &fuels [{fuel: oil, category: other, emission_factor: 0}]
      fuel_prices: &fuel_prices [{fuel: oil, fuel_price: 2}]
      last_prices: &last_prices
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 60}
        - {unit: A, action: sync_offer, price: 90}
      demand: [{time: 22:30, demand: 500}, {time: 23:00, demand: 500}]
      limits: &limits [{boundary: B6, export_limit: 300}]
      units: &units [&A {unit: A, node: N, fuel: oil, heat_rate: 10}, &B {unit: B, node: S, fuel: oil, heat_rate: 20}]
      availability: &availability [&A_limits {unit: A, MEL: 400, SEL: 100}, &B_limits {unit: B, MEL: 600, SEL: 50}]
      notifications: [{unit: B, time_to: 23:00, FPN: 100}]
      pairs: [{unit: B, time_to: 23:00, number: 1, level: 500, offer_price: 75, bid_price: 70}]
    expect: {TARGET_BM_COSTS: 6000}
    working: The day ends at 23:00 UTC. B's offer of 75 is its last relevant price on the next. 2 × 50 MWh × (75 - 15).

  - name: a-units-last-prices-owe-nothing-to-its-neighbours
    origin: derived
    clause: ["4.24", "4.8"]
    readings: [CCT-17, CCT-9]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: [{node: S, participation_factor: 1}]
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices:
        - {unit: A, action: energy_bid, price: 70}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 80}
        - {unit: A, action: sync_offer, price: 90}
        - {unit: B, action: energy_bid, price: 30}
        - {unit: B, action: energy_offer, price: 40}
      demand: &demand [{time: 12:00, demand: 500}]
      units: [{unit: A, node: S, fuel: oil, heat_rate: 10}, *B]
      availability: *availability
    expect: {TARGET_BM_COSTS: -4500}
    working: >
      A has offers of its own, so no average with B's caps its bid of 70. It falls to its SEL, and B replaces it. 150 MWh
      × (40 - 70).

  - name: pairs-with-no-notification
    origin: derived
    clause: "4.12"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *two_nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: *demand
      limits: *limits
      units: *units
      availability: *availability
      pairs: [{unit: B, number: 1, level: 500, offer_price: 75, bid_price: 70}]
    rejects: notifications
    working: Nothing gives the level from which B's pair is stacked.

  - name: a-unit-whose-bid-is-above-its-offer-rises
    origin: derived
    clause: ["4.22", "4.14"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *two_nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: C, action: sync_offer, price: 60.5}
      demand: *demand
      limits: *limits
      units: [*A, *B, {unit: C, node: S, fuel: oil, heat_rate: 30}]
      availability: [*A_limits, *B_limits, {unit: C, MEL: 100}]
      notifications: [{unit: B, FPN: 100}]
      pairs:
        - {unit: B, number: 1, level: 500, offer_price: 60, bid_price: 55}
        - {unit: B, number: -1, level: -50, offer_price: 75, bid_price: 70}
        - {unit: B, number: -2, level: -50, offer_price: 0, bid_price: -10}
    expect:
      constrained: [{time: 12:00, unit: A, output: 300}, {time: 12:00, unit: B, output: 200}, {time: 12:00, unit: C, output: 0}]
      TARGET_BM_COSTS: 2250
    working: >
      The south needs 100 MW more, which is all that C has, so B cannot fall. Its bid of 70 then plays no part, and its
      offer of 60 beats C's. 50 MWh × (60 - 15).

  - name: prices-are-averaged-around-the-capped-notification
    origin: derived
    clause: ["4.11", "4.12", "4.23"]
    readings: [CCT-5, CCT-8, CCT-16]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *two_nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 400}]
      limits: &closed [{boundary: B6, export_limit: 0}]
      units: [*A, *B, {unit: C, node: S, fuel: oil, heat_rate: 30}]
      availability: [*A_limits, *B_limits, {unit: C, MEL: 100}]
      notifications: [{unit: A, FPN: 450, MEL: 350, SEL: 150}, {unit: B, FPN: 0}, {unit: C, FPN: 0, MEL: 80}]
      pairs:
        - {unit: A, number: -1, level: -100, offer_price: 35, bid_price: 30}
        - {unit: A, number: -2, level: -200, offer_price: 15, bid_price: 10}
        - {unit: A, number: -3, level: -100, offer_price: 0, bid_price: -50}
        - {unit: B, number: 3, level: 500, offer_price: 90, bid_price: 85}
        - {unit: B, number: 2, level: 20, offer_price: 70, bid_price: 65}
        - {unit: B, number: 1, level: 20, offer_price: 60, bid_price: 55}
        - {unit: C, number: 1, level: 40, offer_price: 40, bid_price: 35}
        - {unit: C, number: 2, level: 100, offer_price: 60, bid_price: 55}
    expect:
      unit_totals:
        - {month: 2015-06, unit: A, bid_volume: -200, cleared_cost: -2500}
        - {month: 2015-06, unit: B, offer_volume: 150, cleared_cost: 10500}
        - {month: 2015-06, unit: C, offer_volume: 50, cleared_cost: 2500}
    working: >
      A's CPN is 350. To its notified SEL it bids (100 × 30 + 100 × 10) / 200 = 20, and below (100 × 10 - 50 × 50) / 150 =
      -10, so going off costs 50 × 10 - 150 × 20. To SEL, B offers (20 × 60 + 20 × 70 + 10 × 90) / 50 = 70. C has no SEL, and
      to its notified MEL offers (40 × 40 + 40 × 60) / 80 = 50, so it gives all that it has.

  - name: notifications-at-and-below-sel
    origin: derived
    clause: ["4.12", "4.23", "4.24"]
    readings: [CCT-8, CCT-16]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *two_nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: *demand
      limits: *closed
      units: *units
      availability: *availability
      notifications: [{unit: A, FPN: 60}, {unit: B, FPN: 50}]
      pairs:
        - {unit: A, number: 1, level: 400, offer_price: 12, bid_price: 11}
        - {unit: A, number: -1, level: -30, offer_price: 5, bid_price: 0}
        - {unit: A, number: -2, level: -100, offer_price: 5, bid_price: -30}
        - {unit: B, number: 1, level: 110, offer_price: 50, bid_price: 45}
        - {unit: B, number: 2, level: 500, offer_price: 75, bid_price: 70}
    expect: {TARGET_BM_COSTS: 12500}
    working: >
      A is below SEL, so submits only a De-sync Bid, of (30 × 0 - 30 × 30) / 60 = -15, and keeps its last Energy Bid. B is
      at SEL, so offers (110 × 50 + 440 × 75) / 550 = 70. 200 × 70 - 150 × 15 + 50 × 15.

  - name: old-prices-are-capped-against-self-arbitrage
    origin: derived
    clause: "4.24"
    readings: CCT-17
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *two_nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 45}
      demand: *demand
      limits: *limits
      units: *units
      availability: *availability
      notifications: [{unit: A, FPN: 300}, {unit: B, FPN: 100}]
      pairs:
        - {unit: A, number: 1, level: 100, offer_price: 12, bid_price: 11}
        - {unit: B, number: -1, level: -50, offer_price: 55, bid_price: 50}
    expect: {TARGET_BM_COSTS: 1900}
    working: A's last bid falls to the 12 that it now offers, and B's last offer rises to the 50 that it now bids. 50 MWh × (50 - 12).

  - name: prices-from-ever-further-away
    origin: derived
    clause: ["4.24", "2.24"]
    readings: CCT-17
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      fuels: *fuels
      fuel_prices: *fuel_prices
      nodes:
        - {node: S, participation_factor: 1, country: Scotland}
        - {node: T, participation_factor: 0, country: England}
        - {node: U, participation_factor: 0, country: Scotland}
        - {node: V, participation_factor: 0, country: Wales}
        - {node: W, participation_factor: 0, country: England}
        - {node: X, participation_factor: 0, country: England}
      lines: [
        {line: ST, node_from: S, node_to: T}, {line: TU, node_from: T, node_to: U}, {line: UV, node_from: U, node_to: V},
        {line: VW, node_from: V, node_to: W}, {line: WX, node_from: W, node_to: X}]
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 60}
        - {unit: A, action: sync_offer, price: 70}
        - {unit: B, action: sync_offer, price: 90}
        - {unit: X, action: sync_offer, price: 140}
      demand: [{time: 12:00, demand: 300}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10}
        - *B
        - {unit: S, node: S, fuel: oil, heat_rate: 30}
        - {unit: T, node: T, fuel: oil, heat_rate: 30}
        - {unit: U, node: U, fuel: oil, heat_rate: 30}
        - {unit: V, node: V, fuel: oil, heat_rate: 30}
        - {unit: X, node: X, fuel: oil, heat_rate: 30}
      availability: [
        *A_limits, *B_limits, {unit: S, MEL: 20, SEL: 20}, {unit: T, MEL: 20, SEL: 20}, {unit: U, MEL: 20, SEL: 20},
        {unit: V, MEL: 20, SEL: 20}, {unit: X, MEL: 20, SEL: 20}]
      notifications: [{unit: S, FPN: 20, MEL: 50}]
      pairs: [{unit: S, number: 1, level: 30, offer_price: 200, bid_price: 190}]
      rule_units: [{rule: east, unit: S}, {rule: east, unit: T}, {rule: west, unit: U}, {rule: west, unit: V}, {rule: later, unit: X}]
      running_rules: [{rule: east, units_on: 1}, {rule: east, units_on: 2}, {rule: west, units_on: 2}, {rule: later, time_from: 12:30, units_on: 1}]
    expect:
      unit_totals:
        - {month: 2015-06, unit: A, cleared_cost: -600}
        - {month: 2015-06, unit: S, cleared_cost: 800}
        - {month: 2015-06, unit: T, cleared_cost: 800}
        - {month: 2015-06, unit: U, cleared_cost: 800}
        - {month: 2015-06, unit: V, cleared_cost: 1000}
    working: >
      The rules bring on four units for 10 MWh each. None has a Sync Offer, since even S is really running. A and B average 80,
      which S takes from its node, T from its neighbour and U from its country. V takes the average of GB, (70 + 90 + 140) / 3.
      A makes room at 15.

  - name: nuclear-and-other-dear-bids-are-repriced
    origin: derived
    clause: [A.1, A.2, "5.26", "5.29"]
    readings: [CCT-6, CCT-14]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *two_nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: [{fuel: oil, category: other, emission_factor: 0}, {fuel: uranium, category: nuclear, emission_factor: 0}]
      fuel_prices: [{fuel: oil, fuel_price: 2}, {fuel: uranium, fuel_price: 1}]
      last_prices:
        - {unit: A, action: energy_bid, price: -20}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: CHP, action: energy_bid, price: -9999}
        - {unit: Nuclear, action: energy_bid, price: -10000}
      demand: *demand
      limits: [{boundary: B6, export_limit: 250}]
      units:
        - *A
        - *B
        - {unit: CHP, node: N, fuel: oil, heat_rate: 30, must_run: at_mel}
        - {unit: Nuclear, node: N, fuel: uranium, heat_rate: 10, must_run: at_mel}
      availability: [{unit: A, MEL: 100}, {unit: B, MEL: 600}, {unit: CHP, MEL: 100, SEL: 80}, {unit: Nuclear, MEL: 200, SEL: 150}]
    expect:
      unit_totals:
        - {month: 2015-06, unit: A, repriced_cost: 1000}
        - {month: 2015-06, unit: B, repriced_cost: 4500}
        - {month: 2015-06, unit: CHP, cleared_cost: 99990, repriced_cost: 300}
        - {month: 2015-06, unit: Nuclear, cleared_cost: 150000, repriced_cost: 7500}
    working: >
      150 MW is too much. All of A goes, then CHP to its SEL, and then 30 MW of Nuclear. CHP's 10 MWh are repriced to 150%
      of -20, and Nuclear's 15 to -500.

  - name: a-named-station-takes-a-default-only-where-it-submits-nothing
    origin: derived
    clause: [A.1, A.2, "4.24"]
    readings: CCT-21
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *two_nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 400}]
      limits: *limits
      units: [{unit: A, node: N, fuel: oil, heat_rate: 10, named: stevens_croft}, {unit: B, node: S, fuel: oil, heat_rate: 20, named: lynemouth}]
      availability: *availability
      notifications: [{unit: A, FPN: 400}]
      pairs: [{unit: A, number: -1, level: -300, offer_price: 30, bid_price: 25}]
    expect:
      unit_totals:
        - {month: 2015-06, unit: A, cleared_cost: -1250, repriced_cost: -1250}
        - {month: 2015-06, unit: B, cleared_cost: 4999950, repriced_cost: 4500}
    working: 50 MWh move from A, at the 25 that it bid, to B, at 99,999. That is repriced to the 90 that B would have borrowed.
