format: 1
# A period of no load costs 500 and a start 6000. Every period is SO flagged, so that Complex data applies.
calculation: isem.settle
cases:
  - name: held-off-into-the-billing-period
    origin: derived
    clause: day2.topic8
    given:
      billing_start: 10:00
      billing_end: 13:00
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices
        [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}, {period_start: 11:00, price: 50},
         {period_start: 11:30, price: 50}, {period_start: 12:00, price: 50}, {period_start: 12:30, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200, minimum_stable: 100, initial_level: 0}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 100}, {unit: G, direction: down, rate: 100}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps: &offer_steps
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      unit_periods: &unit_periods
        [{unit: G, period_start: 10:00, so_flagged: true}, {unit: G, period_start: 10:30, so_flagged: true},
         {unit: G, period_start: 11:00, so_flagged: true}, {unit: G, period_start: 11:30, so_flagged: true},
         {unit: G, period_start: 12:00, so_flagged: true}, {unit: G, period_start: 12:30, so_flagged: true}]
      notifications: [{unit: G, time_from: 10:00, time_to: 13:00, level_from: 100, level_to: 100}]
      instructions: &instructions [{unit: G, code: SYNC, issue_time: 11:00, effective_time: 11:00}]
      meters: &meters
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 0},
         {unit: G, period_start: 11:00, QM: 295/6}, {unit: G, period_start: 11:30, QM: 295/6},
         {unit: G, period_start: 12:00, QM: 295/6}, {unit: G, period_start: 12:30, QM: 295/6}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
    working: >
      The market run carries over and the physical one does not, so the first start is payable.

  - name: kept-on-into-the-billing-period
    origin: derived
    clause: day2.topic8
    given:
      billing_start: 10:00
      billing_end: 13:00
      parameters: *parameters
      prices: *prices
      units: &units-2 [{unit: G, kind: generator, capacity: 200, minimum_stable: 100, initial_level: 100}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *unit_periods
      notifications:
        - {unit: G, time_from: 10:00, time_to: 11:00, level_from: 0, level_to: 0}
        - {unit: G, time_from: 11:00, time_to: 13:00, level_from: 100, level_to: 100}
      instructions: []
      meters:
        [{unit: G, period_start: 10:00, QM: 295/6}, {unit: G, period_start: 10:30, QM: 295/6},
         {unit: G, period_start: 11:00, QM: 295/6}, {unit: G, period_start: 11:30, QM: 295/6},
         {unit: G, period_start: 12:00, QM: 295/6}, {unit: G, period_start: 12:30, QM: 295/6}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 10:30, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 0, CNLR: 0, CSUR: 6000}
    working: >
      The physical run carries over, so it has no start, and the first market start is recovered.

  - name: market-start-on-the-boundary
    origin: derived
    clause: day2.topic8
    readings: IS-15
    given:
      billing_start: 10:00
      billing_end: 13:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *unit_periods
      notifications:
        - {unit: G, time_from: 09:30, time_to: 10:00, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:00, time_to: 13:00, level_from: 100, level_to: 100}
      instructions: *instructions
      meters: *meters
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
    working: >
      The FPN is zero just before 10:00, so nothing carries over, and this is a deferred start.

  - name: stopped-by-an-earlier-instruction
    origin: derived
    clause: day2.topic8
    given:
      billing_start: 10:00
      billing_end: 13:00
      parameters: *parameters
      prices: *prices
      units: *units-2
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *unit_periods
      notifications: [{unit: G, time_from: 09:30, time_to: 13:00, level_from: 100, level_to: 100}]
      instructions:
        - {unit: G, code: DESY, issue_time: 09:40, effective_time: 09:40}
        - {unit: G, code: SYNC, issue_time: 11:00, effective_time: 11:00}
      meters: *meters
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
    working: >
      The DESY has the unit off by 10:00, while its market run carries over.

  - name: start-after-the-carried-run
    origin: derived
    clause: day2.topic8
    readings: IS-21
    given:
      billing_start: 10:00
      billing_end: 13:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *unit_periods
      notifications: &notifications
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 0, level_to: 0}
        - {unit: G, time_from: 11:00, time_to: 13:00, level_from: 100, level_to: 100}
      instructions: *instructions
      meters: *meters
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
    working: >
      Only the market run carries over, so as written the first start is payable, though the market starts then too.

  - name: start-after-the-carried-run-is-matched
    origin: derived
    clause: day2.topic8
    under: IS-21=other
    given:
      billing_start: 10:00
      billing_end: 13:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *unit_periods
      notifications: *notifications
      instructions: *instructions
      meters: *meters
    expect:
      fixed_costs: [{unit: G, period_start: 10:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}]
    working: >
      The start is outside the run that carried over, and matches the market's own.

  - name: notification-that-stops-short-of-the-billing-period
    origin: derived
    clause: day2.topic8
    readings: IS-15
    given:
      billing_start: 10:00
      billing_end: 11:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *unit_periods
      notifications:
        - {unit: G, time_from: 09:30, time_to: 09:45, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:00, time_to: 11:30, level_from: 100, level_to: 100}
      instructions: *instructions
      meters: *meters
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
    working: >
      No FPN is given just before 10:00, so it does not step there and the market run carries over. The physical one
      does not, so the first start is payable.
