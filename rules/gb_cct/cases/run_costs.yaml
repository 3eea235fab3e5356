# The marginal costs of Table 5. Only A is available, so no other unit needs a price.
format: 1
calculation: gb-cct.run
cases:
  - name: each-fuel-as-the-support-year-turns
    origin: derived
    clause: ["3.8", "3.9", "3.10", "3.13", "3.14"]
    readings: CCT-19
    date: 2016-03-31
    given:
      gap: 0
      nodes: &one_node [{node: S, participation_factor: 1}]
      last_prices: &last_prices
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 60}
        - {unit: A, action: sync_offer, price: 90}
      monthly:
        - {month: 2016-03, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}
        - {month: 2016-04, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}
      fuels:
        - {fuel: gas, category: gas, emission_factor: 50}
        - {fuel: coal, category: coal, emission_factor: 90, calorific_value: 0.025}
        - {fuel: lpg, category: lpg, emission_factor: 60, calorific_value: 0.05}
        - {fuel: slurry, category: coal, emission_factor: 0.8}
      fuel_prices: [{fuel: gas, fuel_price: 4}, {fuel: coal, fuel_price: 1.5}, {fuel: lpg, fuel_price: 8}, {fuel: slurry, fuel_price: 3}]
      carbon_prices: [{time_to: 23:00, carbon_price: 0.005}, {time_from: 23:00, carbon_price: 0.01}]
      support_rates: [{fuel: slurry, support_rate: 0.5}]
      demand: [{time: 22:30, demand: 150}, {time: 23:00, demand: 150}]
      units:
        - {unit: A, node: S, fuel: gas, efficiency: 0.5, VOM: 1}
        - {unit: C, node: S, fuel: coal, heat_rate: 10, VOM: 2}
        - {unit: L, node: S, fuel: lpg, heat_rate: 10}
        - {unit: S, node: S, fuel: slurry, heat_rate: 10}
      availability: [{unit: A, MEL: 400}, {unit: C, MEL: 0}, {unit: L, MEL: 0}, {unit: S, MEL: 0}]
    expect:
      unconstrained: [
        {time: 22:30, unit: A, SRMC: 38.28}, {time: 23:00, unit: A, SRMC: 40.02},
        {time: 22:30, unit: C, SRMC: 37.186}, {time: 23:00, unit: C, SRMC: 41.479},
        {time: 22:30, unit: L, SRMC: 93.614}, {time: 23:00, unit: L, SRMC: 96.56},
        {time: 22:30, unit: S, SRMC: 35.04}, {time: 23:00, unit: S, SRMC: 35.08}]
    working: >
      April starts at 23:00 UTC. A: 7.2 × (4 + 0.25) + 2 × 3.34 + 1, and 7.2 × (4 + 0.5) + 2 × 3.31 + 1. C: 10 × (1.5 +
      0.45 + 1.5686) + 2, and 10 × (1.5 + 0.9 + 1.5479) + 2. L: 10 × (8 + 0.3 + 0.05307 / 0.05), and 10 × (8 + 0.6 +
      0.0528 / 0.05). S has its own rate: 10 × (3 + 0.004 + 0.5), and 10 × (3 + 0.008 + 0.5).

  - name: the-first-half-hour-of-table-3
    origin: derived
    clause: "3.10"
    date: 2015-03-31
    given:
      gap: 0
      nodes: *one_node
      last_prices: *last_prices
      monthly: [{month: 2015-04, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      fuels: &coal [{fuel: coal, category: coal, emission_factor: 0}]
      fuel_prices: &coal_price [{fuel: coal, fuel_price: 2}]
      demand: &at_23_00 [{time: 23:00, demand: 150}]
      units: &units [{unit: A, node: S, fuel: coal, heat_rate: 10}]
      availability: &availability [{unit: A, MEL: 400}]
    expect: {unconstrained: [{time: 23:00, unit: A, SRMC: 35.686}]}
    working: It is 1 April 2015 on the UK clock. 10 × (2 + 1.5686).

  - name: the-half-hour-before-table-3
    origin: derived
    clause: "3.10"
    readings: CCT-19
    date: 2015-03-31
    given:
      gap: 0
      nodes: *one_node
      last_prices: *last_prices
      monthly: [{month: 2015-03, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      fuels: *coal
      fuel_prices: *coal_price
      demand: &at_22_30 [{time: 22:30, demand: 150}]
      units: *units
      availability: *availability
    rejects: support_rates
    working: It is 23:30 on 31 March 2015 on the UK clock, and no rate is given.

  - name: the-last-half-hour-of-table-3
    origin: derived
    clause: "3.10"
    date: 2017-03-31
    given:
      gap: 0
      nodes: *one_node
      last_prices: *last_prices
      monthly: [{month: 2017-03, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      fuels: *coal
      fuel_prices: *coal_price
      demand: *at_22_30
      units: *units
      availability: *availability
    expect: {unconstrained: [{time: 22:30, unit: A, SRMC: 35.479}]}
    working: 10 × (2 + 1.5479)

  - name: the-half-hour-after-table-3
    origin: derived
    clause: "3.10"
    readings: CCT-19
    date: 2017-03-31
    given:
      gap: 0
      nodes: *one_node
      last_prices: *last_prices
      monthly: [{month: 2017-04, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      fuels: *coal
      fuel_prices: *coal_price
      demand: *at_23_00
      units: *units
      availability: *availability
    rejects: support_rates
    working: It is 1 April 2017 on the UK clock, and no rate is given.

  - name: prices-outside-the-run-are-not-read
    origin: derived
    clause: "3.8"
    date: 2015-06-10
    given:
      gap: 0
      monthly: [{month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      nodes: *one_node
      last_prices: *last_prices
      fuels: *coal
      fuel_prices:
        - {fuel: coal, time_to: 12:00, fuel_price: 7}
        - {fuel: coal, time_to: 12:00, fuel_price: 6}
        - {fuel: coal, time_from: 11:00, time_to: 12:00, fuel_price: 5}
        - {fuel: coal, time_from: 11:00, time_to: 14:00, fuel_price: 2}
        - {fuel: coal, time_from: 12:30, time_to: 14:00, fuel_price: 3}
      demand: [{time: 12:00, demand: 150}]
      units: *units
      availability: *availability
    expect: {unconstrained: [{time: 12:00, unit: A, SRMC: 35.686}]}
    working: Only the price of 2 holds from 12:00 to 12:30. The others overlap it, or one another, outside the run. 10 × (2 + 1.5686).
