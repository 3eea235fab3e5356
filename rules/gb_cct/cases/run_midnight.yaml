# Unless a case says otherwise: all demand is in the south; a unit costs £2/MWh for each GJ/MWh of its heat rate; and
# each has the prices of A, which bids 15 to its SEL and -10 below, and offers 60, or 90 from off.
format: 1
calculation: gb-cct.run
cases:
  - name: a-falling-mel-outruns-the-run-down-rate-at-midnight
    origin: derived
    clause: ["3.20", "2.3"]
    readings: [CCT-11, CCT-15]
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
      demand: [{time: 22:00, demand: 500}, {time: 22:30, demand: 500}, {time: 23:00, demand: 500}]
      units: [{unit: A, node: S, fuel: oil, heat_rate: 10, run_down_rate: 1}, &B {unit: B, node: S, fuel: oil, heat_rate: 20}]
      availability:
        - {unit: A, time_to: 22:30, MEL: 200, SEL: 100}
        - {unit: A, time_from: 22:30, time_to: 23:00, MEL: 400, SEL: 100}
        - {unit: A, time_from: 23:00, MEL: 150, SEL: 100}
        - &B_limits {unit: B, MEL: 600}
    expect:
      unconstrained: [
        {time: 22:00, unit: A, FPN: 200}, {time: 22:30, unit: A, FPN: 400}, {time: 23:00, unit: A, FPN: 150},
        {time: 22:00, unit: B, FPN: 300}, {time: 22:30, unit: B, FPN: 100}, {time: 23:00, unit: B, FPN: 350}]
    working: The day ends at 23:00 UTC with A at 400 MW. Its MEL then falls by 250, and it follows.

  - name: time-off-is-counted-across-midnight
    origin: derived
    clause: "2.3"
    readings: CCT-11
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [
        {time: 21:00, demand: 300}, {time: 21:30, demand: 300}, {time: 22:00, demand: 50}, {time: 22:30, demand: 50},
        {time: 23:00, demand: 300}, {time: 23:30, demand: 300}, {time: &one_o_clock "2015-06-11T00:00:00Z", demand: 300}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10, MZT: 120, initial_output: 300}
        - *B
        - {unit: C, node: S, fuel: oil, heat_rate: 5, MZT: 180, initial_time: 30}
        - {unit: D, node: S, fuel: oil, heat_rate: 5, MZT: 150, initial_output: 20, initial_time: 600}
      availability:
        - &A_limits {unit: A, MEL: 400, SEL: 100}
        - *B_limits
        - {unit: C, MEL: 40}
        - {unit: D, time_to: 23:00, MEL: 0}
        - {unit: D, time_from: 23:00, MEL: 20}
    expect:
      constrained: [
        {time: 21:00, unit: A, output: 300}, {time: 21:30, unit: A, output: 300}, {time: *one_o_clock, unit: A, output: 240},
        {time: 22:00, unit: B, output: 50}, {time: 22:30, unit: B, output: 50}, {time: 23:00, unit: B, output: 300}, {time: 23:30, unit: B, output: 240},
        {time: 23:30, unit: C, output: 40}, {time: *one_o_clock, unit: C, output: 40},
        {time: 23:30, unit: D, output: 20}, {time: *one_o_clock, unit: D, output: 20}]
    working: >
      The day ends at 23:00 UTC. A stops at 22:00, when demand is below its SEL, C stopped at 20:30, and D trips at 21:00.
      Each is cheaper than B, and returns as its minimum zero time ends. The second run changes nothing.

  - name: time-on-is-counted-across-midnight
    origin: derived
    clause: ["2.3", "3.20"]
    readings: [CCT-11, CCT-15]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 22:00, demand: 300}, {time: 22:30, demand: 300}, {time: 23:00, demand: 300}, {time: 23:30, demand: 300}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10}
        - {unit: E, node: S, fuel: oil, heat_rate: 30, MNZT: 120, MZT: 120, initial_output: 0.5, initial_time: 30}
        - {unit: F, node: S, fuel: oil, heat_rate: 30, MNZT: 600, initial_output: 50, initial_time: 30}
      availability:
        - *A_limits
        - {unit: E, MEL: 100}
        - {unit: F, source: real_time, MEL: 100, SEL: 50}
        - {unit: F, time_from: 22:30, time_to: 23:00, MEL: 0}
    expect:
      constrained: [
        {time: 22:00, unit: A, output: 249.99}, {time: 22:30, unit: A, output: 299.99}, {time: 23:00, unit: A, output: 299.99}, {time: 23:30, unit: A, output: 300},
        {time: 22:00, unit: E, output: 0.01}, {time: 22:30, unit: E, output: 0.01}, {time: 23:00, unit: E, output: 0.01},
        {time: 22:00, unit: F, output: 50}]
    working: >
      E and F are dear, and started at 21:30. E has no SEL, so gives 0.01 MW until its two hours end. F stays at SEL until
      an outage ends its run, and need not return. The second run changes nothing.

  - name: each-run-ramps-from-its-own-last-output
    origin: derived
    clause: ["2.4", "4.22"]
    readings: CCT-11
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: [{node: N, participation_factor: 0}, {node: S, participation_factor: 1}]
      lines: [{line: NS, node_from: N, node_to: S}]
      interface_lines: [{boundary: B6, line: NS}]
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 22:30, demand: 500}, {time: 23:00, demand: 500}, {time: 23:30, demand: 500}]
      limits: [{boundary: B6}, {boundary: B6, time_to: 23:00, export_limit: 300}]
      units: [{unit: A, node: N, fuel: oil, heat_rate: 10, run_up_rate: 2, initial_output: 400}, *B]
      availability: [*A_limits, *B_limits]
    expect: {TARGET_BM_COSTS: 3150}
    working: >
      The market keeps A at 400 MW. The second run ends the day with it at 300, so it can only reach 360 at 23:00.
      (50 + 20) MWh × (60 - 15).
