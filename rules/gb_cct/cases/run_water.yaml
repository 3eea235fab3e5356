# Unless a case says otherwise: the run is the last half hour of 10 June and the first of 11 June. A has 400 MW at £20/MWh,
# and B 600 MW at £40. The river H has 150 MW, and 36,000 MWh for June's 720 hours, so 50 MWh for the run.
format: 1
calculation: gb-cct.run
cases:
  - name: water-is-kept-for-a-dearer-day
    origin: derived
    clause: "5.13"
    readings: CCT-12
    date: 2015-06-10
    given:
      gap: 0
      monthly: &monthly
        - {month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}
        - {month: 2015-07, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}
      nodes: &nodes [{node: N, participation_factor: 0}, {node: S, participation_factor: 1}]
      lines: &lines [{line: NS, node_from: N, node_to: S}]
      interface_lines: &interface_lines [{boundary: B6, line: NS}]
      fuels: &fuels [{fuel: oil, category: other, emission_factor: 0}]
      fuel_prices: &fuel_prices [{fuel: oil, fuel_price: 2}]
      demand: &rising [{time: 22:30, demand: 300}, {time: 23:00, demand: 600}]
      limits: &no_limit [{boundary: B6}]
      units: &units
        - &A {unit: A, node: N, fuel: oil, heat_rate: 10}
        - &B {unit: B, node: S, fuel: oil, heat_rate: 20}
        - &H {unit: H, node: S, kind: run_of_river}
      availability: &availability [&A_400 {unit: A, MEL: 400}, &B_600 {unit: B, MEL: 600}, &H_150 {unit: H, MEL: 150}]
      last_prices: &last_prices
        - {unit: A, action: energy_bid, price: 15}
        - {unit: B, action: energy_offer, price: 60}
        - {unit: B, action: sync_offer, price: 90}
        - {unit: H, action: energy_bid, price: 0}
        - {unit: H, action: energy_offer, price: 50}
        - {unit: H, action: sync_offer, price: 50}
      inflows: &inflows [&june {unit: H, month: 2015-06, energy: 36000}]
    expect:
      water_plan: [{time: 22:30, unit: H, energy: 0}, {time: 23:00, unit: H, energy: 50}]
      unconstrained:
        - {time: 22:30, unit: A, FPN: 300}
        - {time: 22:30, unit: B, FPN: 0}
        - {time: 22:30, unit: H, FPN: 0}
        - {time: 23:00, unit: A, FPN: 400}
        - {time: 23:00, unit: B, FPN: 100}
        - {time: 23:00, unit: H, FPN: 100}
    working: All 50 MWh displace B on the second day, not A on the first.

  - name: water-goes-early-to-a-dearer-day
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
      demand: [{time: 22:30, demand: 600}, {time: 23:00, demand: 300}]
      limits: *no_limit
      units: *units
      availability: *availability
      last_prices: *last_prices
      inflows: *inflows
    expect:
      water_plan: [{time: 22:30, unit: H, energy: 50}, {time: 23:00, unit: H, energy: 0}]
      unconstrained:
        - {time: 22:30, unit: A, FPN: 400}
        - {time: 22:30, unit: B, FPN: 100}
        - {time: 22:30, unit: H, FPN: 100}
        - {time: 23:00, unit: A, FPN: 300}
        - {time: 23:00, unit: B, FPN: 0}
        - {time: 23:00, unit: H, FPN: 0}
    working: >
      The first day takes the water of both.

  - name: water-is-shared-until-it-is-worth-the-same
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
      demand: [{time: 22:30, demand: 430}, {time: 23:00, demand: 470}]
      limits: *no_limit
      units: *units
      availability: *availability
      last_prices: *last_prices
      inflows: *inflows
    expect:
      water_plan: [{time: 22:30, unit: H, energy: 15}, {time: 23:00, unit: H, energy: 35}]
      unconstrained:
        - {time: 22:30, unit: A, FPN: 400}
        - {time: 22:30, unit: B, FPN: 0}
        - {time: 22:30, unit: H, FPN: 30}
        - {time: 23:00, unit: A, FPN: 400}
        - {time: 23:00, unit: B, FPN: 0}
        - {time: 23:00, unit: H, FPN: 70}
    working: >
      B would give 30 and 70 MW. Together that is just the 50 MWh.

  - name: no-water-passes-to-the-next-month
    origin: derived
    clause: "5.13"
    readings: CCT-12
    date: 2015-06-30
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *rising
      limits: *no_limit
      units: *units
      availability: *availability
      last_prices: *last_prices
      inflows: [*june, {unit: H, month: 2015-07, energy: 74400}]
    expect:
      unconstrained:
        - {time: 22:30, unit: A, FPN: 250}
        - {time: 22:30, unit: B, FPN: 0}
        - {time: 22:30, unit: H, FPN: 50}
        - {time: 23:00, unit: A, FPN: 400}
        - {time: 23:00, unit: B, FPN: 100}
        - {time: 23:00, unit: H, FPN: 100}
    working: >
      June's half hour has 25 MWh, though it saves only £20 a MWh. July's has 74,400 / 1,488 = 50.

  - name: water-follows-the-price-of-fuel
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
      fuel_prices: [{fuel: oil, fuel_price: 5, time_to: 23:00}, {fuel: oil, fuel_price: 2, time_from: 23:00}]
      demand: *rising
      limits: *no_limit
      units: *units
      availability: *availability
      last_prices: *last_prices
      inflows: *inflows
    expect:
      water_plan: [{time: 22:30, unit: H, energy: 50}, {time: 23:00, unit: H, energy: 0}]
    working: >
      On the first day A costs £50/MWh, which is more than B costs on the second.

  - name: wind-makes-a-day-cheap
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
      demand: [{time: 22:30, demand: 550}, {time: 23:00, demand: 600}]
      limits: *no_limit
      units: [*A, *B, *H, {unit: W, node: S, kind: wind, capacity: 300}]
      availability: *availability
      last_prices: [{unit: A, action: energy_bid, price: 15}, {unit: B, action: energy_offer, price: 60}, {unit: B, action: sync_offer, price: 90},
                    {unit: H, action: energy_bid, price: 0}, {unit: H, action: energy_offer, price: 50}, {unit: H, action: sync_offer, price: 50},
                    {unit: W, action: energy_bid, price: -50}]
      inflows: *inflows
      metered: [{unit: W, output: 0, time_to: 23:00}, {unit: W, output: 210, time_from: 23:00}]
    expect:
      water_plan: [{time: 22:30, unit: H, energy: 50}, {time: 23:00, unit: H, energy: 0}]
    working: >
      Wind leaves 550 and 390 MW, so B runs only on the first day.

  - name: water-cannot-displace-what-must-run
    origin: derived
    clause: "5.13"
    readings: [CCT-12, CCT-14]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 22:30, demand: 530}, {time: 23:00, demand: 600}]
      limits: *no_limit
      units: [*A, {unit: B, node: S, fuel: oil, heat_rate: 20, must_run: at_sel}, *H]
      availability: [*A_400, *H_150, {unit: B, MEL: 600, SEL: 50, time_to: 23:00}, {unit: B, MEL: 600, SEL: 180, time_from: 23:00}]
      last_prices: *last_prices
      inflows: *inflows
    expect:
      water_plan: [{time: 22:30, unit: H, energy: 40}, {time: 23:00, unit: H, energy: 10}]
    working: >
      B must give 50 MW and then 180. Beyond that and A's 400 MW, it would give 80 and 20 MW, which is just the 50 MWh.

  - name: water-covers-a-shortage-first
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
      demand: [{time: 22:30, demand: 460}, {time: 23:00, demand: 600}]
      limits: *no_limit
      units: *units
      availability: [*A_400, *H_150, {unit: B, MEL: 0, time_to: 23:00}, {unit: B, MEL: 600, time_from: 23:00}]
      last_prices: *last_prices
      inflows: *inflows
    expect:
      water_plan: [{time: 22:30, unit: H, energy: 30}, {time: 23:00, unit: H, energy: 20}]
    working: >
      With B out, the first day lacks 60 MW. The other 20 MWh displace B on the second.

  - name: two-rivers-share-one-peak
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
      demand: *rising
      limits: *no_limit
      units: [*A, *B, *H, {unit: J, node: S, kind: run_of_river, VOM: 5}]
      availability: [*A_400, *B_600, *H_150, {unit: J, MEL: 30}]
      last_prices: *last_prices
      inflows: [*june, {unit: J, month: 2015-06, energy: 18000}]
    expect:
      water_plan: [{time: 22:30, unit: H, energy: 0}, {time: 23:00, unit: H, energy: 50}, {time: 22:30, unit: J, energy: 10}, {time: 23:00, unit: J, energy: 15}]
    working: >
      J has 25 MWh, but its 30 MW can release only 15 in the dear half hour. The other 10 displace A, for £20 less J's £5.

  - name: a-ramp-draws-water-early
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
      demand: *rising
      limits: *no_limit
      units: [*A, *B, {unit: H, node: S, kind: run_of_river, initial_output: 100, run_down_rate: 2}]
      availability: *availability
      last_prices: *last_prices
      inflows: *inflows
    expect:
      unconstrained:
        - {time: 22:30, unit: A, FPN: 260}
        - {time: 22:30, unit: B, FPN: 0}
        - {time: 22:30, unit: H, FPN: 40}
        - {time: 23:00, unit: A, FPN: 400}
        - {time: 23:00, unit: B, FPN: 140}
        - {time: 23:00, unit: H, FPN: 60}
      TARGET_BM_COSTS: 0
    working: >
      The plan keeps everything, but H can fall only 60 MW from 100. That leaves 30 MWh. The penalty is no part of the
      target.

  - name: the-second-run-keeps-the-water-too
    origin: derived
    clause: "5.13"
    readings: [CCT-12, CCT-13]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *rising
      limits: &first_day_limit [{boundary: B6}, {boundary: B6, export_limit: 260, time_to: 23:00}]
      units: *units
      availability: *availability
      last_prices: *last_prices
      inflows: *inflows
    expect:
      constrained:
        - {time: 22:30, unit: A, output: 260}
        - {time: 22:30, unit: B, output: 40}
        - {time: 22:30, unit: H, output: 0}
        - {time: 23:00, unit: A, output: 400}
        - {time: 23:00, unit: B, output: 100}
        - {time: 23:00, unit: H, output: 100}
      TARGET_BM_COSTS: 1500
    working: >
      H offers 50, but its water is kept. B replaces 20 MWh of A, at 90 - 15.

  - name: the-second-run-draws-as-a-last-resort
    origin: derived
    clause: "5.13"
    readings: [CCT-12, CCT-13]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      interface_lines: *interface_lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: *rising
      limits: *first_day_limit
      units: *units
      availability: [*A_400, *H_150, {unit: B, MEL: 0, time_to: 23:00}, {unit: B, MEL: 600, time_from: 23:00}]
      last_prices: *last_prices
      inflows: *inflows
    expect:
      constrained:
        - {time: 22:30, unit: A, output: 260}
        - {time: 22:30, unit: B, output: 0}
        - {time: 22:30, unit: H, output: 40}
        - {time: 23:00, unit: A, output: 400}
        - {time: 23:00, unit: B, output: 140}
        - {time: 23:00, unit: H, output: 60}
      TARGET_BM_COSTS: 1900
    working: >
      With B out, only H can replace 20 MWh of A, at 50 - 15. The next day it is 20 MWh short, which B gives at 60 - 0.

  - name: a-commissioning-river-takes-no-water
    origin: derived
    clause: ["5.13", "3.21"]
    readings: [CCT-12, CCT-24]
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      fuels: *fuels
      fuel_prices: [{fuel: oil, fuel_price: 5, time_to: 22:30}, {fuel: oil, fuel_price: 2, time_from: 22:30}]
      demand: [{time: 22:00, demand: 700}, {time: 22:30, demand: 420}, {time: 23:00, demand: 480}]
      units:
        - *B
        - {unit: A, node: N, fuel: oil, heat_rate: 10, must_run: at_sel}
        - {unit: H, node: S, kind: run_of_river, commissioned: "2014-12-10T23:30:00Z"}
      availability: [{unit: A, MEL: 400, SEL: 100}, {unit: B, MEL: 300}, *H_150]
      last_prices: *last_prices
      inflows: *inflows
      metered: [{unit: H, output: 80}]
    expect:
      water_plan: [{time: 22:00, unit: H, energy: 10}, {time: 23:00, unit: H, energy: 40}]
      constrained: [
        {time: 22:00, unit: A, output: 400}, {time: 22:30, unit: A, output: 400}, {time: 23:00, unit: A, output: 400},
        {time: 22:00, unit: H, output: 80}, {time: 22:30, unit: H, output: 20}, {time: 23:00, unit: H, output: 80},
        {time: 22:00, unit: B, output: 220}]
    working: >
      H follows its meter until 22:30, however dear the fuel. The hour after that has 50 MWh, which just keep B off. The
      second run changes nothing.

  - name: no-penalty-buys-more-than-the-months-water
    origin: derived
    clause: "5.13"
    readings: CCT-12
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *nodes
      lines: *lines
      fuels: *fuels
      fuel_prices: *fuel_prices
      demand: [{time: 22:30, demand: 1060}]
      units: *units
      availability: *availability
      last_prices: *last_prices
      inflows: *inflows
    rejects: demand
    working: A and B leave 60 MW, and the half hour's 25 MWh give only 50.
