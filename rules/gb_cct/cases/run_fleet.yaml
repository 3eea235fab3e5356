# Unless a case says otherwise: all demand is in the south; A, in the north, costs £20/MWh and bids 15 to its SEL of
# 100 MW and -10 below; B, in the south, costs £40/MWh and offers 60, or 90 from off. Prices that a unit lacks are the other's.
format: 1
calculation: gb-cct.run
cases:
  - name: a-start-cost-changes-the-merit-order
    origin: derived
    clause: ["3.15", "3.1"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: &monthly [{month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      nodes: &nodes [{node: N, participation_factor: 0}, {node: S, participation_factor: 1}]
      lines: &lines [{line: NS, node_from: N, node_to: S}]
      interface_lines: &interface_lines [{boundary: B6, line: NS}]
      fuels: &fuels [{fuel: oil, category: other, emission_factor: 0}]
      fuel_prices: &fuel_prices [{fuel: oil, fuel_price: 2}]
      demand: [{time: 12:00, demand: 450}]
      limits: [{boundary: B6}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20, start_cost: 600}
        - {unit: C, node: S, fuel: oil, heat_rate: 30}
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}, {unit: C, MEL: 100}]
      last_prices: &last_prices
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 90}
    expect:
      unconstrained:
        - {time: 12:00, unit: A, FPN: 400}
        - {time: 12:00, unit: B, FPN: 0, IsOperating: false}
        - {time: 12:00, unit: C, FPN: 50}
    working: >
      The last 25 MWh cost 1,000 + 600 from B, and 1,500 from C.

  - name: a-stop-cost-keeps-a-unit-on
    origin: derived
    clause: "3.15"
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
      limits: [{boundary: B6}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20, stop_cost: 600, initial_output: 50}
      availability: &availability [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}]
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 90}
        - {unit: A, action: energy_offer, price: 25}
    expect:
      unconstrained:
        - {time: 12:00, unit: A, FPN: 250}
        - {time: 12:00, unit: B, FPN: 50}
    working: >
      Keeping B at SEL costs 25 MWh × (40 - 20), which is less than 600.

  - name: must-run-units
    origin: derived
    clause: ["3.17", "3.18"]
    readings: CCT-14
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: &demand [{time: 12:00, demand: 500}]
      limits: [{boundary: B6}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20, must_run: at_sel}
        - {unit: C, node: S, fuel: oil, heat_rate: 30, must_run: at_mel}
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}, {unit: C, MEL: 80, SEL: 20}]
      last_prices: *last_prices
    expect:
      unconstrained:
        - {time: 12:00, unit: A, FPN: 370}
        - {time: 12:00, unit: B, FPN: 50}
        - {time: 12:00, unit: C, FPN: 80}
    working: >
      C runs at MEL and B at SEL, though both are dearer than A.

  - name: an-outage-overrides-dynamics
    origin: derived
    clause: ["3.20", "2.3"]
    readings: CCT-15
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 400}, {time: 12:30, demand: 400}]
      limits: [{boundary: B6}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10, run_down_rate: 1, MNZT: 240, initial_output: 400, initial_time: 30}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
      availability:
        - {unit: A, time_to: 12:30, MEL: 400, SEL: 100}
        - {unit: A, time_from: 12:30, source: real_time, MEL: 0}
        - {unit: B, time_to: 12:00, MEL: 600, SEL: 50}
      last_prices: *last_prices
    expect:
      unconstrained:
        - {time: 12:00, unit: A, FPN: 400}
        - {time: 12:30, unit: A, FPN: 0}
        - {time: 12:00, unit: B, FPN: 0}
        - {time: 12:30, unit: B, FPN: 400, MEL: 600}
    working: >
      A trips from full load inside its minimum time. B has only its last submission.

  - name: ex-post-units
    origin: derived
    clause: ["3.7", "3.21", "3.22", "5.9", "5.11", "5.20"]
    readings: CCT-14
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 600}]
      limits: &limits [{boundary: B6, export_limit: 300}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: PV, node: N, kind: solar, capacity: 100, region: R}
        - {unit: Moyle, node: N, kind: interconnector}
        - {unit: New, node: N, fuel: oil, heat_rate: 50, commissioned: "2015-03-01T00:00:00Z"}
      availability: *availability
      last_prices: *last_prices
      solar_factors: [{region: R, load_factor: 0.6}]
      interconnector_fpns: [{unit: Moyle, FPN: -20}]
      interconnector_trades: [{unit: Moyle, traded: 30}]
      metered: [{unit: New, output: 70}]
    expect:
      constrained:
        - {time: 12:00, unit: A, output: 220}
        - {time: 12:00, unit: B, output: 300}
        - {time: 12:00, unit: PV, output: 60}
        - {time: 12:00, unit: Moyle, output: -50}
        - {time: 12:00, unit: New, output: 70}
      TARGET_BM_COSTS: 4050
    working: >
      The ex-post units give 60 - 50 + 70 = 80 MW in the north, and cannot move. A falls from 400 to 220. 90 MWh × (60
      - 15).

  - name: wind-is-bid-off-and-repriced
    origin: derived
    clause: ["5.2", "5.7", "5.26", "5.29", "4.27", A.2]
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
        - {unit: W, node: N, kind: wind, capacity: 200}
        - {unit: E, node: N, kind: embedded_wind, capacity: 400, region: R}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
      availability: [{unit: B, MEL: 600, SEL: 50}]
      last_prices:
        - {unit: W, action: energy_bid, price: -80}
        - {unit: B, action: energy_bid, price: 30}
        - {unit: B, action: desync_bid, price: 0}
        - {unit: B, action: energy_offer, price: 60}
      metered: [{unit: W, output: 40, instructed: -60}]
      wind_factors: [{region: R, load_factor: 0.8}]
    expect:
      unit_totals:
        - {month: 2015-06, unit: W, bid_volume: -50, cleared_cost: 4000, repriced_cost: 4000}
        - {month: 2015-06, unit: E, bid_volume: -10, cleared_cost: 999990, repriced_cost: 800}
        - {month: 2015-06, unit: B, offer_volume: 60, cleared_cost: 3600}
      TARGET_BM_COSTS: 8400
    working: >
      Wind gives 100 + 320 MW, which is 120 too much. All of W goes first, and then 20 MW of E, repriced from -99,999
      to -80. 4,000 + 800 + 3,600.

  - name: a-reserve-unit-can-only-go-off
    origin: derived
    clause: ["3.19", "5.24", "5.25", "5.22", "1.4"]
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
        - {unit: R, node: N, fuel: oil, heat_rate: 50, sbr_from: "2014-10-01T00:00:00Z"}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
      availability: [{unit: B, MEL: 600, SEL: 50}]
      last_prices:
        - {unit: B, action: energy_bid, price: 30}
        - {unit: B, action: desync_bid, price: 0}
        - {unit: B, action: energy_offer, price: 60}
      metered: [{unit: R, output: 320}]
    expect:
      unit_totals:
        - {month: 2015-06, unit: R, bid_volume: -160, cleared_cost: 17777760, repriced_cost: 0}
        - {month: 2015-06, unit: B, offer_volume: 160, repriced_cost: 9600}
      TARGET_BM_COSTS: 9600
    working: >
      R is 20 MW over the limit, but its only action is to lose all 320. That is repriced to nothing, which leaves 160
      MWh × 60.

  - name: water-goes-to-the-peak
    origin: derived
    clause: "5.13"
    readings: CCT-12
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 300}, {time: 12:30, demand: 600}]
      limits: [{boundary: B6}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: H, node: S, kind: run_of_river}
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}, {unit: H, MEL: 150}]
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 90}
        - {unit: H, action: energy_bid, price: 0}
        - {unit: H, action: energy_offer, price: 100}
        - {unit: H, action: sync_offer, price: 100}
      inflows: [{unit: H, month: 2015-06, energy: 36000}]
    expect:
      unconstrained:
        - {time: 12:00, unit: A, FPN: 300}
        - {time: 12:30, unit: A, FPN: 400}
        - {time: 12:00, unit: B, FPN: 0}
        - {time: 12:30, unit: B, FPN: 100}
        - {time: 12:00, unit: H, FPN: 0}
        - {time: 12:30, unit: H, FPN: 100}
    working: >
      An hour of June brings 50 MWh. It displaces B at 12:30, not A at 12:00.

  - name: pumped-storage
    origin: derived
    clause: ["5.14", "5.15", "5.16", "5.17", "5.18", "5.12", "4.17"]
    readings: [CCT-11, CCT-13]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 200}, {time: 12:30, demand: 600}]
      limits: [{boundary: B6}, {boundary: B6, time_to: 12:30, export_limit: 260}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: P, node: S, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.75}
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}, {unit: P, MEL: 100, MIL: -100}]
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 90}
        - {unit: P, action: energy_bid, price: 25}
        - {unit: P, action: energy_offer, price: 120}
        - {unit: P, action: sync_offer, price: 120}
        - {unit: P, action: pump_offer, price: 30}
        - {unit: P, action: pump_bid, price: 5}
      reservoirs: [{reservoir: Loch, head_capacity: 500, head_level: 100}]
    expect:
      unconstrained:
        - {time: 12:00, unit: A, FPN: 300}
        - {time: 12:30, unit: A, FPN: 400}
        - {time: 12:00, unit: B, FPN: 0}
        - {time: 12:30, unit: B, FPN: 125}
        - {time: 12:00, unit: P, FPN: 0, pump_load: 100, IsOperating: false}
        - {time: 12:30, unit: P, FPN: 75, pump_load: 0}
      TARGET_BM_COSTS: 825
    working: >
      Pumping at 20 returns 0.75 × 40, so P pumps 100 MW and then generates 75. The limit takes 40 MW off A. Pumping
      less costs 20 MWh × (30 - 15), and the lost water 15 MWh × (60 - 25). Bringing B on instead would cost 1,875.

  - name: pumping-absorbs-an-export
    origin: derived
    clause: ["4.15", "4.16", "4.20", "4.21", "5.18"]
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
      limits: [{boundary: B6}, {boundary: B6, time_to: 12:30, export_limit: 300}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: P, node: N, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.75}
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}, {unit: P, MEL: 100, MIL: -100}]
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: P, action: pump_bid, price: 28}
        - {unit: P, action: sync_offer, price: 30}
      reservoirs: [{reservoir: Loch, head_capacity: 500, head_level: 100}]
    readings: CCT-13
    expect: {TARGET_BM_COSTS: 2162.5}
    working: >
      The market leaves P idle. Pumping 100 MW costs 50 MWh × (60 - 28), and returning the water 37.5 MWh × (30 - 15).
      That is less than the 2,250 of bidding A down.

  - name: a-pump-gives-no-inertia
    origin: derived
    clause: ["7.17", "3.24"]
    readings: CCT-20
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 01:00, demand: 300}, {time: 01:30, demand: 600}]
      units:
        - {unit: A, node: N, fuel: oil, heat_rate: 10, inertia: 140000}
        - {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: P, node: S, kind: pumped_storage, reservoir: R, pump_efficiency: 0.8, inertia: 20000}
      reservoirs: [{reservoir: R, head_capacity: 16, head_level: 0}]
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 600, SEL: 50}, {unit: P, MEL: 100, SEL: 10, MIL: -100}]
      last_prices:
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 90}
        - {unit: P, action: energy_bid, price: 0}
        - {unit: P, action: desync_bid, price: 0}
        - {unit: P, action: pump_bid, price: 0}
        - {unit: P, action: energy_offer, price: 100}
        - {unit: P, action: sync_offer, price: 100}
        - {unit: P, action: pump_offer, price: 100}
    expect:
      ROCOF_C: 25100
    working: >
      P stores energy at 20 / 0.8 and displaces B at 40, so it pumps at 01:00 and generates at 01:30. While it pumps the
      shortfall is 20,000 MVA, which is 251 MWh at 31 + 69. While it generates there is none.
