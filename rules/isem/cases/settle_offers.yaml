format: 1
# Prices and times are chosen.
calculation: isem.settle
cases:
  - name: price-change-in-the-first-hour
    origin: derived
    clause: [day1.topic10, day2.topic1]
    readings: IS-12
    given:
      billing_start: 10:00
      billing_end: 12:00
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices
        [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}, {period_start: 11:00, price: 50},
         {period_start: 11:30, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
      offers:
        - {unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}
        - {unit: G, offer: new, format: complex, submitted: 10:10, time_from: 00:00, time_to: 23:00, no_load_cost: 0, start_cost: 0}
      offer_steps: &offer_steps
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
        - {unit: G, offer: new, direction: inc, step: 1, quantity: 200, price: 90}
        - {unit: G, offer: new, direction: dec, step: 1, quantity: 200, price: 30}
      notifications: &notifications [{unit: G, time_from: 09:00, time_to: 12:00, level_from: 100, level_to: 100}]
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 150}]
      meters:
        [{unit: G, period_start: 10:00, QM: 50}, {unit: G, period_start: 10:30, QM: 50},
         {unit: G, period_start: 11:00, QM: 50}, {unit: G, period_start: 11:30, QM: 50}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00, offer: base}
        - {unit: G, period_start: 10:00, order: 2, code: PMWO, effective_time: 10:05, offer: base}
        - {unit: G, period_start: 10:00, order: 3, code: PCOD, effective_time: 10:10, offer: base}
        - {unit: G, period_start: 10:30, order: 1, code: PCOD, effective_time: 10:10, offer: base}
        - {unit: G, period_start: 10:30, order: 2, code: PISP, effective_time: 10:30, offer: base}
        - {unit: G, period_start: 11:00, order: 1, code: PISP, effective_time: 10:30, offer: base}
        - {unit: G, period_start: 11:00, order: 2, code: PISP, effective_time: 11:00, offer: base}
        - {unit: G, period_start: 11:30, order: 1, code: PISP, effective_time: 11:00, offer: new}
        - {unit: G, period_start: 11:30, order: 2, code: PISP, effective_time: 11:30, offer: new}
    working: >
      The resubmission opens a PCOD at once. Its prices apply from 11:30, the first period whose gate was open at 10:10.

  - name: price-change-before-the-first-hour
    origin: derived
    clause: [day1.topic10, day2.topic2]
    readings: IS-12
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}]
      units: *units
      ramp_rates: *ramp_rates
      offers:
        - {unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}
        - {unit: G, offer: new, format: complex, submitted: 08:40, time_from: 00:00, time_to: 23:00, no_load_cost: 0, start_cost: 0}
      offer_steps: *offer_steps
      notifications: *notifications
      instructions: [{unit: G, code: MWOF, issue_time: 08:00, effective_time: 10:00, level: 150}]
      meters: [{unit: G, period_start: 10:00, QM: 50}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00, offer: base, complex_applies: true}
        - {unit: G, period_start: 10:00, order: 2, code: PMWO, effective_time: 10:05, offer: new, complex_applies: false}
    working: >
      The MWOF keeps the prices of 08:00, and is Complex by its timing. The PMWO has no Simple data, so it falls back to
      the day's Complex curves.

  - name: flags-and-tags-displace-simple-data
    origin: derived
    clause: day2.topic2
    given:
      billing_start: 10:00
      billing_end: 12:00
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: generator, capacity: 200, initial_level: 150}]
      ramp_rates: *ramp_rates
      offers:
        - {unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}
        - {unit: G, offer: quick, format: simple, time_from: 10:00, time_to: 11:30}
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 60}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
        - {unit: G, offer: quick, direction: inc, step: 1, quantity: 200, price: 90}
        - {unit: G, offer: quick, direction: dec, step: 1, quantity: 200, price: 30}
      notifications: *notifications
      instructions: []
      meters:
        [{unit: G, period_start: 10:00, QM: 75}, {unit: G, period_start: 10:30, QM: 75},
         {unit: G, period_start: 11:00, QM: 75}, {unit: G, period_start: 11:30, QM: 75}]
      trades: [{unit: G, time_from: 10:00, time_to: 12:00, qT: 100}]
      unit_periods: [{unit: G, period_start: 10:30, so_flagged: true}, {unit: G, period_start: 11:00, niv_tagged: true}]
    expect:
      periods:
        [{unit: G, period_start: 10:00, CPREMIUM: 1000}, {unit: G, period_start: 10:30, CPREMIUM: 250},
         {unit: G, period_start: 11:00, CPREMIUM: 250}, {unit: G, period_start: 11:30, CPREMIUM: 250}]
    working: >
      Each period has 25 MWh of offers. The first takes the Simple price of 90. The flagged, the tagged and the one with
      no Simple data take 60.

  - name: simple-offers-submitted-together-and-listed-out-of-order
    origin: derived
    clause: day2.topic2
    readings: IS-12
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers:
        - {unit: G, offer: new, format: simple, submitted: 08:00, time_from: 10:30, time_to: 11:00}
        - {unit: G, offer: base, format: simple, submitted: 08:00, time_from: 10:00, time_to: 10:30}
      offer_steps: *offer_steps
      notifications: *notifications
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 150, until: 11:00}]
      meters: [{unit: G, period_start: 10:00, QM: 73}, {unit: G, period_start: 10:30, QM: 75}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, offer: base}
        - {unit: G, period_start: 10:30, order: 1, code: MWOF, offer: new}
    working: >
      The MWOF is issued after gate closure and lasts through both periods. Each has its own Simple data.
