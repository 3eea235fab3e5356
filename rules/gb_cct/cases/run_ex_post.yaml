# Unless a case says otherwise: all demand is in the south; a unit costs £2/MWh for each GJ/MWh of its heat rate; and
# each has the prices of A, which bids 15 to its SEL and -10 below, and offers 60, or 90 from off.
format: 1
calculation: gb-cct.run
cases:
  - name: the-market-does-not-turn-wind-down
    origin: derived
    clause: ["5.2", "5.4", "7.17"]
    readings: [CCT-14, CCT-20]
    date: 2015-06-10
    given:
      gap: 0
      monthly: &monthly [{month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      nodes: &one_node [{node: S, participation_factor: 1}]
      fuels: &fuels [{fuel: oil, category: other, emission_factor: 0}]
      fuel_prices: &fuel_prices [{fuel: oil, fuel_price: 2}]
      last_prices: &last_prices
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 60}
        - {unit: A, action: sync_offer, price: 90}
      demand: [{time: 01:00, demand: 300}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20, inertia: 140000}
        - {unit: W, node: S, kind: embedded_wind, capacity: 200}
        - {unit: V, node: S, kind: embedded_wind, capacity: 50, inertia: 10000}
      availability: [&A_limits {unit: A, MEL: 400, SEL: 100}, &B_limits {unit: B, MEL: 600}]
      metered: [{unit: W, output: 200}, {unit: V, output: 0.5}]
    expect:
      unconstrained: [{time: 01:00, unit: A, FPN: 0}, {time: 01:00, unit: B, FPN: 99.5}, {time: 01:00, unit: W, FPN: 200}, {time: 01:00, unit: V, FPN: 0.5}]
      ROCOF_C: 12550
    working: >
      Wind leaves 99.5 MW, just short of A's SEL, so the dearer B runs. V generates, however little, so the shortfall of
      inertia is 10,000 MVA. That is 125.5 MWh at 31 + 69.

  - name: a-limit-depends-on-wind
    origin: derived
    clause: "2.14"
    readings: CCT-22
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: &two_nodes [{node: N, participation_factor: 0}, {node: S, participation_factor: 1}]
      lines: &lines [{line: NS, node_from: N, node_to: S}]
      interface_lines: &interface_lines [{boundary: B6, line: NS}]
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 600}, {time: 12:30, demand: 600}]
      limits:
        - {boundary: B6, export_limit: 300, when_unit: W, when_at_least: 100}
        - {boundary: B6, export_limit: 350, when_unit: W, when_below: 100}
      units:
        - &A {unit: A, node: N, fuel: oil, heat_rate: 10}
        - &B {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: W, node: N, kind: embedded_wind, capacity: 200}
      availability: [*A_limits, *B_limits]
      metered: [{unit: W, time_to: 12:30, output: 100}, {unit: W, time_from: 12:30, output: 99.5}]
    expect: {TARGET_BM_COSTS: 7863.75}
    working: >
      At 12:00 the north sends 500 MW against a limit of 300, and at 12:30 it sends 499.5 against 350.
      (100 + 74.75) MWh × (60 - 15).

  - name: a-limit-depends-on-a-dispatched-unit
    origin: derived
    clause: "2.14"
    readings: CCT-22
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
      demand: [{time: 12:00, demand: 500}]
      limits: [{boundary: B6}, {boundary: B6, export_limit: 300, when_unit: A, when_at_least: 100}]
      units: [*A, *B]
      availability: [*A_limits, *B_limits]
    rejects: limits
    working: Only an ex-post output can choose a limit.

  - name: a-commissioning-unit-draws-on-no-reservoir
    origin: derived
    clause: ["3.21", "5.15"]
    readings: CCT-24
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 300}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10}
        - {unit: P, node: S, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.8, commissioned: "2015-03-01T00:00:00Z"}
      reservoirs: [{reservoir: Loch, head_capacity: 100, head_level: 0}]
      availability: [*A_limits]
      metered: [{unit: P, output: 80}]
    expect:
      unconstrained: [{time: 12:00, unit: A, FPN: 220}, {time: 12:00, unit: P, FPN: 80}]
    working: P's output is an input, so it stands though the head is empty.
