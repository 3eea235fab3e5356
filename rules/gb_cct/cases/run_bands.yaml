# Unless a case says otherwise: all demand is in the south; A, in the north, costs £20/MWh and bids 15 to its SEL of
# 100 MW and -10 below; B, in the south, costs £40/MWh and offers 60, or 90 from off. Prices that a unit lacks are the other's.
format: 1
calculation: gb-cct.run
cases:
  - name: de-synchronising
    origin: derived
    clause: ["4.10", "4.11", "4.13"]
    readings: CCT-8
    date: 2015-06-10
    given:
      gap: 0
      monthly: &monthly [{month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      nodes: &nodes [{node: N, participation_factor: 0}, {node: S, participation_factor: 1}]
      lines: &lines [{line: NS, node_from: N, node_to: S}]
      interface_lines: &interface_lines [{boundary: B6, line: NS}]
      fuels: &fuels [{fuel: oil, category: other, emission_factor: 0}]
      fuel_prices: &fuel_prices [{fuel: oil, fuel_price: 2}]
      demand: &demand [{time: 12:00, demand: 500}]
      limits: [{boundary: B6, export_limit: 50}]
      units: &units
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
      availability: &availability [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}]
      last_prices: &last_prices
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 90}
    expect:
      TARGET_BM_COSTS: 10250
    working: >
      A cannot run at 50 MW, so it goes off. It pays 150 MWh × 15, is paid 50 MWh × 10, and B is paid 200 MWh × 60.

  - name: the-sync-price-covers-all-output
    origin: derived
    clause: ["4.10", "4.13"]
    readings: CCT-5
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 300}]
      limits: [{boundary: B6, export_limit: 100}]
      units: *units
      availability: *availability
      last_prices: *last_prices
    expect:
      TARGET_BM_COSTS: 7500
    working: >
      B was off, and rises to 200 MW. 100 MWh × (90 - 15).

  - name: the-de-sync-bid-cannot-go-first
    origin: derived
    clause: ["4.14", "4.22"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: &limits [{boundary: B6, export_limit: 300}]
      units: *units
      availability: *availability
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: 50}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 90}
        - {unit: B, action: desync_bid, price: -10}
    expect:
      TARGET_BM_COSTS: 2250
    working: >
      The De-sync Bid pays more, but is reached only through the whole Energy Bid. Going off costs 200 × 60 - 150 × 15
      - 50 × 50 = 7,250, so the Energy Bid is taken. 50 MWh × (60 - 15).

  - name: a-unit-is-not-bid-and-offered-at-once
    origin: derived
    clause: ["4.22", "4.12"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: [{boundary: B6}]
      units: *units
      availability: *availability
      last_prices: *last_prices
      notifications: [{unit: B, FPN: 100}]
      pairs:
        - {unit: B, number: 1, level: 500, offer_price: 60, bid_price: 55}
        - {unit: B, number: -1, level: -100, offer_price: 75, bid_price: 70}
    expect:
      TARGET_BM_COSTS: 0
    working: >
      B submits a bid of 70 and an offer of 60, but can move only one way. It cannot fall, since A is at MEL, and to
      rise would cost 60 - 15.

  - name: arbitrage-between-units
    origin: derived
    clause: "4.8"
    readings: CCT-9
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: [{boundary: B6}]
      units: *units
      availability: *availability
      last_prices:
        - {unit: A, action: energy_bid, price: 70}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 80}
        - {unit: A, action: sync_offer, price: 90}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: energy_bid, price: 30}
    expect:
      TARGET_BM_COSTS: -1500
    working: >
      A pays 70 to fall to its SEL, and B replaces it at 60. 150 MWh × (60 - 70). Going off would cost a further 50 ×
      (60 + 10).

  - name: a-borrowed-price
    origin: derived
    clause: "4.24"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: *limits
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: C, node: S, fuel: oil, heat_rate: 30}
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}, {unit: C, MEL: 0}]
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 25}
        - {unit: C, action: energy_offer, price: 80}
    expect:
      TARGET_BM_COSTS: 3250
    working: >
      B has no offer of its own. C, at the same node, comes before A at the next. 50 MWh × (80 - 15).

  - name: minimum-non-zero-time
    origin: derived
    clause: ["2.4", "4.22"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 300}, {time: 12:30, demand: 300}, {time: 13:00, demand: 300}]
      limits: [{boundary: B6}, {boundary: B6, time_to: 12:30, export_limit: 280}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20, MNZT: 45}
      availability: *availability
      last_prices: *last_prices
    expect:
      TARGET_BM_COSTS: 3750
    working: >
      B is needed only at 12:00, but 45 minutes keep it on for two half hours. 2 × 25 MWh × (90 - 15).

  - name: run-down-rate
    origin: derived
    clause: ["2.4", "4.22"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 500}, {time: 12:30, demand: 500}]
      limits: [{boundary: B6}, {boundary: B6, time_from: 12:30, export_limit: 300}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10, run_down_rate: 2, initial_output: 400}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
      availability: *availability
      last_prices: *last_prices
    expect:
      TARGET_BM_COSTS: 3150
    working: >
      A falls by 60 MW a half hour at most, so must be at 360 before it is at 300. (20 + 50) MWh × (60 - 15).

  - name: a-run-carries-into-the-next-month
    origin: derived
    clause: ["2.4", "1.3", "7.7"]
    readings: [CCT-11, CCT-23]
    date: 2015-06-30
    given:
      gap: 0
      monthly:
        - {month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}
        - {month: 2015-07, VWA_Op_Reserve_P: 40, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 22:30, demand: 300}, {time: 23:00, demand: 300}, {time: 23:30, demand: 300}]
      limits: [{boundary: B6}, {boundary: B6, time_to: 23:00, export_limit: 280}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10, inertia: 150000}
        - {unit: B, node: S, fuel: oil, heat_rate: 20, inertia: 10000, MNZT: 60}
      availability: *availability
      last_prices: *last_prices
    expect:
      month_results:
        - {month: 2015-06, half_hours_left_out: 1439, TARGET_BM_COSTS: 1875, CONS_HR: 74263.3, ROCOF_C: 0, CONSTRAINT_COST_TARGET: 75425.8}
        - {month: 2015-07, half_hours_left_out: 1486, TARGET_BM_COSTS: 1875, CONS_HR: 801764.4, ROCOF_C: 12550, CONSTRAINT_COST_TARGET: 815476.9}
      CONSTRAINT_COST_TARGET: 890902.7
    working: >
      July starts at 23:00 UTC. B is brought on for the last half hour of June and must stay for the first of July, at
      25 MWh × (90 - 15) each. While it runs there is no shortfall of inertia. At 23:30 there is one of 10,000 MVA,
      which is 125.5 MWh at 31 + 69.

  - name: an-open-action-with-no-price
    origin: derived
    clause: "4.24"
    readings: CCT-17
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: *limits
      units: *units
      availability: *availability
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
    rejects: pairs
    working: >
      B has room to rise, and no unit of its fuel has ever offered.
