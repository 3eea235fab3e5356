# Unless a case says otherwise: all demand is in the south; A, in the north, costs £20/MWh and bids 15 to its SEL of
# 100 MW and -10 below; B, in the south, costs £40/MWh and offers 60, or 90 from off. Prices that a unit lacks are the other's.
format: 1
calculation: gb-cct.run
cases:
  - name: two-node-export
    origin: derived
    clause: ["2.4", "1.3", "1.9", "2.2", "2.10", "2.17", "2.33", "3.3", "3.24", "4.1", "4.2", "4.3", "4.6", "4.7", "4.9", "4.26"]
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
      limits: &limits [{boundary: B6, export_limit: 300}]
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
      unconstrained:
        - {time: 12:00, unit: A, FPN: 400, MEL: 400, FPN_to_SEL: -300, SRMC: 20, pump_load: 0, IsOperating: true}
        - {time: 12:00, unit: B, FPN: 100, MEL: 600, FPN_to_SEL: -50, SRMC: 40, pump_load: 0, IsOperating: true}
      constrained: [{time: 12:00, unit: A, output: 300}, {time: 12:00, unit: B, output: 200}]
      unit_totals:
        - {month: 2015-06, unit: A, offer_volume: 0, bid_volume: -50, cleared_cost: -750}
        - {month: 2015-06, unit: B, offer_volume: 50, bid_volume: 0, cleared_cost: 3000}
      TARGET_BM_COSTS: 2250
      CONS_HR: 74263.3
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: 75658.3
    working: >
      The market runs A at 400 MW and B at 100. Only 300 MW can flow south, so 50 MWh is bid off A at 15 and bought
      from B at 60, for 2,250. CONS_HR is -2,108,240 + 30 × 72,750.11, and noon has no ROCOF cost. 0.62 × 2,250 +
      74,263.3.

  - name: no-limit-binds
    origin: derived
    clause: "4.8"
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
      limits: [{boundary: B6, export_limit: 400}]
      units: *units
      availability: *availability
      last_prices: *last_prices
    expect:
      TARGET_BM_COSTS: 0
    working: >
      The flow is exactly at its limit, and no bid is above an offer.

  - name: import-limit-on-a-reversed-line
    origin: derived
    clause: ["2.12", "2.15", "4.11"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: [{node: N, participation_factor: 0.8}, {node: S, participation_factor: 0.2}]
      lines: [{line: SN, node_from: S, node_to: N}]
      interface_lines: [{boundary: B6, line: SN, flow_coefficient: -1}]
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 300}]
      limits: [{boundary: B6, export_limit: 0, import_limit: 220}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10}
        - {unit: B, node: N, fuel: oil, heat_rate: 20}
      availability: *availability
      last_prices: *last_prices
    expect:
      TARGET_BM_COSTS: 1875
    working: >
      A is now in the south and meets all 300 MW, so the north imports its 240 MW. 20 MW is too much, but B cannot run
      below its SEL of 50. 25 MWh × (90 - 15).

  - name: a-line-in-two-interfaces
    origin: derived
    clause: ["2.10", "2.25"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: [{node: N, participation_factor: 0}, {node: M, participation_factor: 0.2}, {node: S, participation_factor: 0.8}]
      lines: [{line: NM, node_from: N, node_to: M}, {line: MS, node_from: M, node_to: S}, {line: NS, node_from: N, node_to: S}]
      interface_lines: [{boundary: B4, line: NM}, {boundary: B4, line: NS}, {boundary: B6, line: MS}, {boundary: B6, line: NS}]
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 500}, {time: 12:30, demand: 500}]
      limits:
        - {boundary: B4, export_limit: 380}
        - {boundary: B6, export_limit: 300}
        - {boundary: B6, time_from: 12:30, time_to: 13:00, export_limit: 200}
      units: *units
      availability: *availability
      last_prices: *last_prices
    expect:
      TARGET_BM_COSTS: 2700
    working: >
      M takes 100 MW, so B4 carries all of A and B6 100 MW less. B4 holds A to 380 at 12:00, and the outage on B6
      holds it to 300 at 12:30. (10 + 50) MWh × (60 - 15).

  - name: constraint-object
    origin: derived
    clause: ["2.11", "2.24"]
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
      limits: [{boundary: B6}, {boundary: local, export_limit: 250}]
      units: *units
      availability: *availability
      last_prices: *last_prices
      constraint_terms: [{boundary: local, unit: A, coefficient: 2}, {boundary: local, line: NS, coefficient: -1}]
    expect:
      TARGET_BM_COSTS: 3375
    working: >
      The line carries all of A, so the constraint is 2A - A ≤ 250. 75 MWh × (60 - 15).

  - name: a-unit-kept-on-for-voltage
    origin: derived
    clause: "2.24"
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
      units: *units
      availability: *availability
      last_prices: *last_prices
      rule_units: [{rule: volts, unit: B}]
      running_rules: [{rule: volts, units_on: 1}]
    expect:
      TARGET_BM_COSTS: 1875
    working: >
      The market leaves B off. It is brought to its SEL, and A makes room. 25 MWh × (90 - 15).

  - name: factors-short-of-one
    origin: derived
    clause: "2.7"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: [{node: N, participation_factor: 0.1}, {node: S, participation_factor: 0.8}]
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: *limits
      units: *units
      availability: *availability
      last_prices: *last_prices
    rejects: nodes
    working: >
      They sum to 0.9.

  - name: unknown-node
    origin: derived
    clause: "2.9"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: [{line: NS, node_from: N, node_to: South}]
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: *limits
      units: *units
      availability: *availability
      last_prices: *last_prices
    rejects: lines
    working: >
      No node is called South.

  - name: unknown-line
    origin: derived
    clause: "2.10"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: [{boundary: B6, line: SN}]
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: *limits
      units: *units
      availability: *availability
      last_prices: *last_prices
    rejects: interface_lines
    working: >
      No line is called SN.

  - name: a-limit-that-nothing-meets
    origin: derived
    clause: "2.4"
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
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 150, SEL: 50}]
      last_prices: *last_prices
    rejects: limits
    working: >
      The south needs 500 MW, and can get only 300 + 150.

  - name: an-interface-that-power-can-go-round
    origin: derived
    clause: ["2.9", "2.10"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: [{line: NS, node_from: N, node_to: S}, {line: bypass, node_from: N, node_to: S}]
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: *limits
      units: *units
      availability: *availability
      last_prices: *last_prices
    expect: {TARGET_BM_COSTS: 0}
    working: >
      Lines are virtual, so the line outside the interface carries the other 100 MW.

  - name: an-island
    origin: derived
    clause: "2.8"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: [{node: N, participation_factor: 0}, {node: S, participation_factor: 0.9}, {node: I, participation_factor: 0.1}]
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *demand
      limits: *limits
      units: *units
      availability: *availability
      last_prices: *last_prices
    rejects: lines
    working: >
      No line reaches the demand at I.

  - name: two-constraint-objects
    origin: derived
    clause: "2.11"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: [{node: N, participation_factor: 0}, {node: M, participation_factor: 0.2}, {node: S, participation_factor: 0.8}]
      lines: &chain [{line: NM, node_from: N, node_to: M}, {line: MS, node_from: M, node_to: S}]
      constraint_terms: [{boundary: local, line: MS}, {boundary: site, unit: A, coefficient: -0.5}, {boundary: site, line: NM, coefficient: -0.5}]
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 500}, {time: 12:30, demand: 500}]
      limits: [{boundary: local, export_limit: 250}, {boundary: site, import_limit: 380}, {boundary: site, time_from: 12:30, import_limit: 320}]
      units: *units
      availability: *availability
      last_prices: *last_prices
    expect: {TARGET_BM_COSTS: 2925}
    working: >
      M takes 100 MW, so the limit on MS holds A to 350. The other object adds up to -A, and its tighter limit holds A
      to 320 at 12:30. (25 + 40) MWh × (60 - 15).

  - name: rounded-factors-lose-no-demand
    origin: derived
    clause: ["2.7", "2.15", "2.33"]
    readings: CCT-27
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: [{node: N, participation_factor: 0.3333331}, {node: M, participation_factor: 0.3333331}, {node: S, participation_factor: 0.3333331}]
      lines: *chain
      interface_lines: [{boundary: B6, line: NM}]
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 12:00, demand: 60000}]
      limits: [{boundary: B6, export_limit: 30000}]
      units: *units
      availability: [{unit: A, MEL: 60000}, {unit: B, MEL: 20000}]
      last_prices: *last_prices
    expect: {TARGET_BM_COSTS: 375000}
    working: >
      The factors sum to 0.9999993, and stand for thirds. M and S take 40,000 MW, which is 10,000 too much. 5,000 MWh ×
      (90 - 15).
