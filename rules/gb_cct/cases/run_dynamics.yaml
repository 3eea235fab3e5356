# Unless a case says otherwise: all demand is in the south; a unit costs £2/MWh for each GJ/MWh of its heat rate; and
# each has the prices of A, which bids 15 to its SEL and -10 below, and offers 60, or 90 from off.
format: 1
calculation: gb-cct.run
cases:
  - name: run-up-and-run-down-rates
    origin: derived
    clause: "2.3"
    readings: CCT-15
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
      demand: [{time: 12:00, demand: 500}, {time: 12:30, demand: 500}, {time: 13:00, demand: 100}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10, run_up_rate: 2, run_down_rate: 5, initial_output: 200}
        - &B {unit: B, node: S, fuel: oil, heat_rate: 20}
        - {unit: C, node: S, fuel: oil, heat_rate: 30, run_down_rate: 2, initial_output: 100}
      availability: [&A_limits {unit: A, MEL: 400, SEL: 100}, &B_limits {unit: B, MEL: 600}, {unit: C, MEL: 200}]
    expect:
      unconstrained: [
        {time: 12:00, unit: A, FPN: 260}, {time: 12:30, unit: A, FPN: 250}, {time: 13:00, unit: A, FPN: 100},
        {time: 12:00, unit: B, FPN: 200}, {time: 12:30, unit: B, FPN: 250}, {time: 13:00, unit: B, FPN: 0},
        {time: 12:00, unit: C, FPN: 40}, {time: 12:30, unit: C, FPN: 0}, {time: 13:00, unit: C, FPN: 0}]
    working: >
      A rises by 60 MW from 200, and must then be within 150 of the last 100. C is the dearest, but cannot stop from
      100 MW, so it falls by 60 first. B gives the rest.

  - name: starts-and-stops-within-sel-or-one-ramp
    origin: derived
    clause: "2.3"
    readings: CCT-15
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 500}, {time: 12:30, demand: 500}, {time: 13:00, demand: 20}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10, run_up_rate: 5, run_down_rate: 6}
        - *B
        - {unit: C, node: S, fuel: oil, heat_rate: 15, run_up_rate: 1, run_down_rate: 1}
      availability: [*A_limits, *B_limits, {unit: C, MEL: 200, SEL: 80}]
    expect:
      unconstrained: [
        {time: 12:00, unit: A, FPN: 150}, {time: 12:30, unit: A, FPN: 180}, {time: 13:00, unit: A, FPN: 0},
        {time: 12:00, unit: B, FPN: 270}, {time: 12:30, unit: B, FPN: 240}, {time: 13:00, unit: B, FPN: 20},
        {time: 12:00, unit: C, FPN: 80}, {time: 12:30, unit: C, FPN: 80}, {time: 13:00, unit: C, FPN: 0}]
    working: >
      Only B can give 20 MW, so A and C stop. A's ramps are above its SEL, so it starts to 150 MW and stops from 180.
      C's are 30 MW, so it starts to its SEL and stops from it.

  - name: minimum-zero-time
    origin: derived
    clause: "2.3"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 50}, {time: 12:30, demand: 300}, {time: 13:00, demand: 300}, {time: 13:30, demand: 300}]
      units: [{unit: A, node: S, fuel: oil, heat_rate: 10, MZT: 70, initial_output: 300}, *B]
      availability: [*A_limits, *B_limits]
    expect:
      unconstrained: [
        {time: 12:00, unit: A, FPN: 0}, {time: 12:30, unit: A, FPN: 0}, {time: 13:00, unit: A, FPN: 0}, {time: 13:30, unit: A, FPN: 300},
        {time: 12:00, unit: B, FPN: 50}, {time: 12:30, unit: B, FPN: 300}, {time: 13:00, unit: B, FPN: 300}, {time: 13:30, unit: B, FPN: 0}]
    working: >
      Demand is below A's SEL at 12:00. Two half hours off are short of 70 minutes, so it returns after three.

  - name: a-minimum-non-zero-time-binds-only-a-new-run
    origin: derived
    clause: "2.3"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 500}, {time: 12:30, demand: 300}, {time: 13:00, demand: 300}, {time: 13:30, demand: 300}]
      units:
        - &A {unit: A, node: S, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, fuel: oil, heat_rate: 20, MNZT: 70}
        - {unit: C, node: S, fuel: oil, heat_rate: 40, MNZT: 120, initial_output: 50}
      availability: [*A_limits, {unit: B, MEL: 600, SEL: 50}, {unit: C, MEL: 100, SEL: 50}]
    expect:
      unconstrained: [
        {time: 12:00, unit: A, FPN: 400}, {time: 12:30, unit: A, FPN: 250}, {time: 13:00, unit: A, FPN: 250}, {time: 13:30, unit: A, FPN: 300},
        {time: 12:00, unit: B, FPN: 100}, {time: 12:30, unit: B, FPN: 50}, {time: 13:00, unit: B, FPN: 50}, {time: 13:30, unit: B, FPN: 0},
        {time: 12:00, unit: C, FPN: 0}, {time: 12:30, unit: C, FPN: 0}, {time: 13:00, unit: C, FPN: 0}, {time: 13:30, unit: C, FPN: 0}]
    working: >
      The peak's 50 MWh cost 4,000 from C. From B they cost 2,000, and 2 × 25 × (40 - 20) more to stay on for 70
      minutes. C has no initial_time, so it has run long enough to stop at once.

  - name: a-must-run-unit-follows-its-outage
    origin: derived
    clause: ["3.17", "3.18", "3.20"]
    readings: [CCT-14, CCT-15]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: &flat [{time: 12:00, demand: 300}, {time: 12:30, demand: 300}, {time: 13:00, demand: 300}]
      units: [*A, {unit: M, node: S, fuel: oil, heat_rate: 30, must_run: at_sel, MNZT: 120, MZT: 120}]
      availability:
        - *A_limits
        - {unit: M, time_to: 12:30, MEL: 200, SEL: 50}
        - {unit: M, time_from: 12:30, time_to: 13:00, MEL: 0}
        - {unit: M, time_from: 13:00, MEL: 200, SEL: 50}
    expect:
      unconstrained: [
        {time: 12:00, unit: A, FPN: 250}, {time: 12:30, unit: A, FPN: 300}, {time: 13:00, unit: A, FPN: 250},
        {time: 12:00, unit: M, FPN: 50}, {time: 12:30, unit: M, FPN: 0}, {time: 13:00, unit: M, FPN: 50}]
    working: M runs whenever it is available, so neither minimum time holds it.

  - name: a-reserve-contract-ends
    origin: derived
    clause: ["5.23", "5.24", "3.19"]
    readings: CCT-15
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: *flat
      units: [*A, {unit: R, node: S, fuel: oil, heat_rate: 5, MNZT: 120, MZT: 120, sbr_from: 12:00, sbr_to: 13:00}]
      availability: [*A_limits, {unit: R, MEL: 150}]
      metered: [{unit: R, time_to: 12:30, output: 100}, {unit: R, time_from: 12:30, output: 0}]
    expect:
      unconstrained: [
        {time: 12:00, unit: A, FPN: 200}, {time: 12:30, unit: A, FPN: 300}, {time: 13:00, unit: A, FPN: 150},
        {time: 12:00, unit: R, FPN: 100, SRMC: 0}, {time: 12:30, unit: R, FPN: 0}, {time: 13:00, unit: R, FPN: 150, SRMC: 10}]
    working: >
      R follows its meter until 13:00, and is then the cheapest unit. Its minimum times do not apply on a day when it
      is ex post.

  - name: a-must-run-unit-follows-a-rising-mel
    origin: derived
    clause: ["3.17", "2.3"]
    readings: [CCT-14, CCT-15]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: &two_half_hours [{time: 12:00, demand: 500}, {time: 12:30, demand: 500}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10, run_up_rate: 2}
        - *B
        - {unit: M, node: S, fuel: oil, heat_rate: 30, must_run: at_mel, run_up_rate: 2, initial_output: 200}
      availability: [*A_limits, *B_limits, {unit: M, time_to: 12:30, MEL: 200}, {unit: M, time_from: 12:30, MEL: 300}]
    expect:
      unconstrained: [
        {time: 12:00, unit: A, FPN: 100}, {time: 12:30, unit: A, FPN: 160},
        {time: 12:00, unit: B, FPN: 200}, {time: 12:30, unit: B, FPN: 40},
        {time: 12:00, unit: M, FPN: 200}, {time: 12:30, unit: M, FPN: 300}]
    working: Both A and M rise by 60 MW a half hour. Only M is forced to rise by more, and so only its limit widens.

  - name: a-must-run-unit-is-bid-down-and-follows-a-rising-sel
    origin: derived
    clause: ["3.17", "2.4", "4.22"]
    readings: [CCT-14, CCT-15]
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
      demand: *two_half_hours
      limits: [{boundary: B6}, {boundary: B6, time_to: 12:30, export_limit: 100}]
      units: [{unit: A, node: N, fuel: oil, heat_rate: 10, must_run: at_mel, run_up_rate: 2, initial_output: 400}, *B]
      availability: [{unit: A, time_to: 12:30, MEL: 400, SEL: 100}, {unit: A, time_from: 12:30, MEL: 400, SEL: 300}, *B_limits]
    expect:
      constrained: [
        {time: 12:00, unit: A, output: 100}, {time: 12:30, unit: A, output: 300},
        {time: 12:00, unit: B, output: 400}, {time: 12:30, unit: B, output: 200}]
      TARGET_BM_COSTS: 9000
    working: >
      The market has A at MEL, and the limit takes it to SEL. Its SEL then rises by 200 MW, which it follows but cannot
      exceed. (150 + 50) MWh × (60 - 15).

  - name: a-start-is-weighed-against-half-an-hour-of-fuel
    origin: derived
    clause: ["3.15", "3.1"]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 100}, {time: 12:30, demand: 100}]
      units:
        - {unit: A, node: S, fuel: oil, heat_rate: 10, start_cost: 505}
        - *B
        - {unit: C, node: S, fuel: oil, heat_rate: 10, start_cost: 495}
      availability:
        - {unit: A, time_to: 12:30, MEL: 50}
        - {unit: A, time_from: 12:30, MEL: 0}
        - *B_limits
        - {unit: C, time_to: 12:30, MEL: 0}
        - {unit: C, time_from: 12:30, MEL: 50}
    expect:
      unconstrained: [
        {time: 12:00, unit: A, FPN: 0}, {time: 12:30, unit: A, FPN: 0},
        {time: 12:00, unit: B, FPN: 100}, {time: 12:30, unit: B, FPN: 50},
        {time: 12:00, unit: C, FPN: 0}, {time: 12:30, unit: C, FPN: 50}]
    working: Either start would save 25 MWh × (40 - 20) = 500, which pays for C's and not for A's.

  - name: a-fast-unit-still-starts-and-stops-by-its-ramp
    origin: derived
    clause: "2.3"
    readings: CCT-15
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:00, demand: 50}, {time: 12:30, demand: 400}, {time: 13:00, demand: 400}, {time: 13:30, demand: 400}, {time: 14:00, demand: 50}]
      units: [{unit: A, node: S, fuel: oil, heat_rate: 10, run_up_rate: 10, run_down_rate: 11}, *B]
      availability: [*A_limits, *B_limits]
    expect:
      constrained: [
        {time: 12:30, unit: A, output: 300}, {time: 13:00, unit: A, output: 400}, {time: 13:30, unit: A, output: 330},
        {time: 12:00, unit: B, output: 50}, {time: 12:30, unit: B, output: 100}, {time: 13:30, unit: B, output: 70}, {time: 14:00, unit: B, output: 50}]
    working: >
      A can cross from SEL to MEL in a half hour, but starts to only 300 MW and stops from only 330. The second run
      changes nothing.
