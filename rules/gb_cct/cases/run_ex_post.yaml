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
        - &southern_A {unit: A, node: S, fuel: oil, heat_rate: 10}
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
      demand: [{time: 12:00, demand: 600}, {time: 12:30, demand: 600}, {time: 13:00, demand: 600}]
      limits:
        - {boundary: B6, export_limit: 350, when_unit: W, when_at_least: 100}
        - {boundary: B6, export_limit: 300, when_unit: W, when_at_least: 50, when_below: 100}
        - {boundary: B6, export_limit: 380, when_unit: W, when_below: 50}
      units:
        - &A {unit: A, node: N, fuel: oil, heat_rate: 10}
        - &B {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: W, node: N, kind: embedded_wind, capacity: 200}
        - {unit: PV, node: S, kind: solar, capacity: 20}
      availability: [*A_limits, *B_limits]
      metered:
        - {unit: W, time_to: 12:30, output: 100}
        - {unit: W, time_from: 12:30, time_to: 13:00, output: 99.5}
        - {unit: W, time_from: 13:00, output: 0}
        - {unit: PV, output: 20}
    expect: {TARGET_BM_COSTS: 8313.75}
    working: >
      The north sends 500 MW against a limit of 350, then 499.5 against 300, and then 400 against 380.
      (75 + 99.75 + 10) MWh × (60 - 15).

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
        - *southern_A
        - {unit: P, node: S, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.8, commissioned: "2015-03-01T00:00:00Z"}
      reservoirs: [{reservoir: Loch, head_capacity: 100, head_level: 0}]
      availability: [*A_limits]
      metered: [{unit: P, output: 80}]
    expect:
      unconstrained: [{time: 12:00, unit: A, FPN: 220}, {time: 12:00, unit: P, FPN: 80}]
    working: P's output is an input, so it stands though the head is empty.

  - name: units-change-their-treatment
    origin: derived
    clause: ["3.21", "5.23", "5.24"]
    readings: [CCT-14, CCT-24, CCT-25]
    date: 2016-09-30
    given:
      gap: 0
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      monthly: [{month: 2016-09, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      demand: [{time: 10:30, demand: 110}, {time: 11:00, demand: 300}]
      units:
        - *southern_A
        - *B
        - {unit: Spring, node: S, fuel: oil, heat_rate: 5, commissioned: "2016-03-30T11:00:00Z"}
        - {unit: New, node: S, fuel: oil, heat_rate: 5, commissioned: 11:00}
        - {unit: R, node: S, fuel: oil, heat_rate: 50, sbr_from: 11:00}
      availability: [*A_limits, *B_limits, {unit: Spring, MEL: 60}, {unit: R, MEL: 50}]
      metered: [{unit: Spring, output: 20}, {unit: New, output: 40}, {unit: R, output: -3}]
    expect:
      unconstrained: [
        {time: 10:30, unit: A, FPN: 0}, {time: 11:00, unit: A, FPN: 200},
        {time: 10:30, unit: B, FPN: 90}, {time: 11:00, unit: B, FPN: 0},
        {time: 10:30, unit: Spring, FPN: 20}, {time: 11:00, unit: Spring, FPN: 60},
        {time: 10:30, unit: New, FPN: 0}, {time: 11:00, unit: New, FPN: 40},
        {time: 10:30, unit: R, FPN: 0, MEL: 50}, {time: 11:00, unit: R, FPN: 0, MEL: 0}]
    working: >
      At 10:30, Spring's metered 20 MW leave too little for A. At 11:00 its six months end and it is the cheapest unit,
      New is connected, and R's contract starts. R is then drawing power, so gives nothing.

  - name: commissioning-ends-with-a-short-month
    origin: derived
    clause: "3.21"
    readings: CCT-24
    date: 2016-02-29
    given:
      gap: 0
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      monthly:
        - {month: 2016-02, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}
        - {month: 2016-03, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}
      demand: [{time: 23:30, demand: 300}, {time: &march "2016-03-01T00:00:00Z", demand: 300}]
      units:
        - *southern_A
        - {unit: Late, node: S, fuel: oil, heat_rate: 30, commissioned: "2015-08-31T11:00:00Z"}
        - {unit: Early, node: S, fuel: oil, heat_rate: 30, commissioned: "2015-08-29T22:45:00Z"}
      availability: [*A_limits, {unit: Late, MEL: 60}, {unit: Early, MEL: 60}]
      metered: [{unit: Late, output: 20}, {unit: Early, output: 30}]
    expect:
      unconstrained: [
        {time: 23:30, unit: A, FPN: 250}, {time: *march, unit: A, FPN: 300},
        {time: 23:30, unit: Late, FPN: 20}, {time: *march, unit: Late, FPN: 0},
        {time: 23:30, unit: Early, FPN: 30}, {time: *march, unit: Early, FPN: 0}]
    working: >
      There is no 31 February, so Late's six months end with the month. Early's began at 23:45 on the UK clock, and end
      at 23:45 on the 29th. Both are then dearer than A.

  - name: what-counts-of-a-notification-or-a-meter
    origin: derived
    clause: ["3.22", "5.20", "5.3", "5.4"]
    readings: CCT-25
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
        - *southern_A
        - {unit: IFA, node: S, kind: interconnector}
        - {unit: W, node: S, kind: embedded_wind, capacity: 200, region: R}
        - {unit: V, node: S, kind: embedded_wind, capacity: 50, region: R}
      availability: [*A_limits]
      interconnector_fpns: [{unit: IFA, account: X, FPN: 100}, {unit: IFA, account: Y, FPN: -20}, {unit: IFA, account: E, administrator: true, FPN: 30}]
      interconnector_trades: [{unit: IFA, traded: 15}, {unit: IFA, traded: -5}]
      metered: [{unit: W, output: 60}, {unit: V, output: -2}]
      wind_factors: [{region: R, load_factor: 0.4}]
    expect:
      unconstrained: [{time: 12:00, unit: A, FPN: 170}, {time: 12:00, unit: IFA, FPN: 70}, {time: 12:00, unit: W, FPN: 60}, {time: 12:00, unit: V, FPN: 0}]
    working: >
      IFA gives 100 - 20 - (15 - 5), without the administrator's account. Each meter prevails over the load factor, and
      V's shows that it generates nothing.

  - name: wind-is-bid-off-in-order-of-price
    origin: derived
    clause: ["5.2", "4.6", "4.24"]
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
        - {unit: A, action: energy_bid, price: -50}
        - {unit: A, action: desync_bid, price: -60}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: W, action: energy_bid, price: -80}
        - {unit: V, action: energy_bid, price: -30}
        - {unit: H, action: energy_bid, price: 20}
      demand: [{time: 12:00, demand: 700}]
      limits: [{boundary: B6, export_limit: 470}]
      units:
        - *A
        - *B
        - {unit: W, node: N, kind: wind, capacity: 100}
        - {unit: V, node: N, kind: wind, capacity: 100}
        - {unit: U, node: N, kind: wind, capacity: 100}
        - {unit: H, node: N, kind: run_of_river}
      availability: [*A_limits, *B_limits, {unit: H, MEL: 0}]
      inflows: [{unit: H, month: 2015-06, energy: 0}]
      metered: [{unit: W, output: 100}, {unit: V, output: 100}, {unit: U, output: 20}]
    expect: {TARGET_BM_COSTS: 7250}
    working: >
      U takes the average of the other wind, -55, in which the river has no part. 150 MW is too much. All of V goes, and
      then 50 MW of A. 50 × 30 + 25 × 50 + 75 × 60.
