# Unless a case says otherwise: all demand is in the south; a unit costs £2/MWh for each GJ/MWh of its heat rate; and
# each has the prices of A, which bids 15 to its SEL and -10 below, and offers 60, or 90 from off.
format: 1
calculation: gb-cct.run
cases:
  - name: each-pumping-price-holds-one-way
    origin: derived
    clause: ["4.17", "4.20", "4.21"]
    readings: CCT-13
    date: 2015-06-10
    given:
      gap: 0
      monthly: &monthly [{month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      nodes: &one_node [{node: S, participation_factor: 1}]
      fuels: &fuels [{fuel: oil, category: other, emission_factor: 0}]
      fuel_prices: &fuel_prices [{fuel: oil, fuel_price: 2}]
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
        - &southern_A {unit: A, node: S, fuel: oil, heat_rate: 10}
        - &B {unit: B, node: S, fuel: oil, heat_rate: 20}
        - &P {unit: P, node: S, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.8}
      reservoirs: &reservoirs [{reservoir: Loch, head_capacity: 500, head_level: 100}]
      availability: &with_storage [&A_limits {unit: A, MEL: 400, SEL: 100}, &B_limits {unit: B, MEL: 600}, {unit: P, MEL: 100, MIL: -100}]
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
      nodes: &two_nodes [{node: N, participation_factor: 0}, {node: S, participation_factor: 1}]
      lines: &lines [{line: NS, node_from: N, node_to: S}]
      interface_lines: &interface_lines [{boundary: B6, line: NS}]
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
      units: [&A {unit: A, node: N, fuel: oil, heat_rate: 10}, *B, *P]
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

  - name: a-pump-bid-runs-to-the-notified-mil
    origin: derived
    clause: ["4.19", "4.23", "4.18"]
    readings: [CCT-13, CCT-16]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *two_nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: &absorbing
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: P, action: pump_bid, price: 28}
        - {unit: P, action: sync_offer, price: 30}
      demand: &flat [{time: 12:00, demand: 500}, {time: 12:30, demand: 500}]
      limits: &first_half_hour [{boundary: B6}, {boundary: B6, time_to: 12:30, export_limit: 300}]
      units: &pump_in_the_north [*A, *B, {unit: P, node: N, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.75}]
      reservoirs: *reservoirs
      availability: *with_storage
      notifications: [{unit: P, FPN: -20, MIL: -60}]
      pairs: &two_bids
        - {unit: P, number: -1, level: -20, offer_price: 50, bid_price: 38}
        - {unit: P, number: -2, level: -100, offer_price: 50, bid_price: 20}
    expect: {TARGET_BM_COSTS: 2112.5}
    working: >
      From -20 to -60 MW the bids average (20 × 38 + 20 × 20) / 40 = 29. The market leaves P idle. Pumping 100 MW costs 50
      MWh × (60 - 29), and returning the water 37.5 MWh × (30 - 15), which beats the 2,250 of bidding A down.

  - name: an-idle-pump-submits-no-pump-bid
    origin: derived
    clause: ["4.23", "4.24"]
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
      last_prices: *absorbing
      demand: *flat
      limits: *first_half_hour
      units: *pump_in_the_north
      reservoirs: *reservoirs
      availability: *with_storage
      notifications: [{unit: P, FPN: 0}]
      pairs: *two_bids
    expect: {TARGET_BM_COSTS: 2162.5}
    working: >
      Table 10 needs an FPN below zero, so the last price holds. 50 MWh × (60 - 28) + 37.5 MWh × (30 - 15).

  - name: generation-ends-when-the-tail-is-full-or-the-head-empty
    origin: derived
    clause: ["5.15", "5.16"]
    readings: CCT-11
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: &no_arbitrage
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 60}
        - {unit: P, action: energy_bid, price: 0}
        - {unit: P, action: pump_bid, price: 0}
        - {unit: P, action: energy_offer, price: 100}
        - {unit: P, action: sync_offer, price: 100}
        - {unit: P, action: pump_offer, price: 100}
        - {unit: B, action: sync_offer, price: 90}
      demand: [{time: 12:00, demand: 600}, {time: 12:30, demand: 200}]
      units: [*southern_A, *B, *P, &Q {unit: Q, node: S, kind: pumped_storage, reservoir: Llyn, pump_efficiency: 0.8}]
      reservoirs:
        - {reservoir: Loch, head_capacity: 900, head_level: 500, tail_capacity: 300, tail_level: 280}
        - {reservoir: Llyn, head_capacity: 900, head_level: 10, tail_capacity: 900, tail_level: 500}
      availability: [*A_limits, *B_limits, {unit: P, MEL: 100, MIL: -100}, &Q_limits {unit: Q, MEL: 100, MIL: -100}]
    expect:
      constrained: [
        {time: 12:00, unit: A, output: 400}, {time: 12:30, unit: A, output: 275}, {time: 12:00, unit: B, output: 140},
        {time: 12:00, unit: P, output: 40}, {time: 12:30, unit: P, pump_load: 50},
        {time: 12:00, unit: Q, output: 20}, {time: 12:30, unit: Q, pump_load: 25}]
    working: >
      Water displaces B at 40, and is pumped back at 20 / 0.8. Loch's tail has room for 20 MWh, and Llyn's head holds 10.
      The second run changes nothing.

  - name: pumping-ends-when-the-tail-is-empty-or-the-head-full
    origin: derived
    clause: ["5.15", "5.14"]
    readings: CCT-11
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *no_arbitrage
      demand: [{time: 12:00, demand: 200}, {time: 12:30, demand: 600}]
      units: [*southern_A, *B, *P, *Q, {unit: Old, node: S, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.6}]
      reservoirs:
        - {reservoir: Loch, head_capacity: 900, head_level: 100, tail_capacity: 900, tail_level: 16}
        - {reservoir: Llyn, head_capacity: 100, head_level: 92, tail_capacity: 900, tail_level: 500}
      availability: [*A_limits, *B_limits, {unit: P, MEL: 100, MIL: -25}, *Q_limits, {unit: Old, MEL: 0, MIL: -100}]
    expect:
      constrained: [
        {time: 12:00, unit: A, output: 265}, {time: 12:30, unit: A, output: 400}, {time: 12:30, unit: B, output: 152},
        {time: 12:00, unit: P, pump_load: 25}, {time: 12:00, unit: Old, pump_load: 20}, {time: 12:30, unit: P, output: 32},
        {time: 12:00, unit: Q, pump_load: 20}, {time: 12:30, unit: Q, output: 16}]
    working: >
      Loch's tail holds 16 MWh. P lifts 10 at its MIL, Old lifts the other 6, and P releases them all. Llyn's head has
      room for 8. Even 20 / 0.6 is below B's 40, and the second run changes nothing.
