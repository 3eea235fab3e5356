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
      nodes: &one_node [{node: S, participation_factor: 1}]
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

  - name: each-pumping-price-holds-one-way
    origin: derived
    clause: ["4.17", "4.20", "4.21"]
    readings: CCT-13
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 25}
        - {unit: B, action: sync_offer, price: 30}
        - {unit: P, action: energy_bid, price: 20}
        - {unit: P, action: energy_offer, price: 100}
        - {unit: P, action: sync_offer, price: 100}
        - {unit: P, action: pump_offer, price: 200}
        - {unit: P, action: pump_bid, price: 5}
      demand: &peak [{time: 12:00, demand: 300}, {time: 12:30, demand: 440}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10}
        - *B
        - &P {unit: P, node: S, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.8}
      reservoirs: &reservoirs [{reservoir: Loch, head_capacity: 500, head_level: 100}]
      availability: &with_storage [*A_limits, {unit: B, MEL: 600}, {unit: P, MEL: 100, MIL: -100}]
    expect:
      constrained: [
        {time: 12:00, unit: A, output: 350}, {time: 12:30, unit: A, output: 400},
        {time: 12:00, unit: P, pump_load: 50}, {time: 12:30, unit: P, output: 40}]
      TARGET_BM_COSTS: 0
    working: >
      P pumps 50 MW to keep B off at the peak. A MWh more would cost 25 - 5 + 0.8 × (100 - 15), and a MWh less 200 - 15 +
      0.8 × (30 - 20). Either would pay at the other's pumping price.

  - name: a-pump-whose-bid-is-above-its-offer-pumps-less
    origin: derived
    clause: ["4.22", "4.19", "4.21"]
    readings: CCT-13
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
        - {unit: A, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 43}
        - {unit: P, action: energy_bid, price: 33}
        - {unit: P, action: energy_offer, price: 100}
        - {unit: P, action: sync_offer, price: 100}
      demand: *peak
      limits: [{boundary: B6}, {boundary: B6, time_to: 12:30, export_limit: 330}]
      units: [*A, *B, *P]
      reservoirs: *reservoirs
      availability: *with_storage
      notifications: [{unit: P, FPN: -50}]
      pairs:
        - {unit: P, number: 1, level: 50, offer_price: 30, bid_price: 30}
        - {unit: P, number: -1, level: -50, offer_price: 50, bid_price: 50}
    expect:
      constrained: [
        {time: 12:00, unit: A, output: 330}, {time: 12:30, unit: A, output: 400}, {time: 12:30, unit: B, output: 16},
        {time: 12:00, unit: P, pump_load: 30}, {time: 12:30, unit: P, output: 24}]
      TARGET_BM_COSTS: 230
    working: >
      The market pumps 50 MW, and the limit takes 20 off A. Pumping less costs 30 + 0.8 × (43 - 33) a MWh, which beats
      B's 43, and the Pump Bid of 50 plays no part. 10 MWh × (30 - 15) + 8 MWh × (43 - 33).
