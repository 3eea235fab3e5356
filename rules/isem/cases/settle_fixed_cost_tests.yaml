format: 1
# A period of no load costs 500 and a start 6000.
calculation: isem.settle
cases:
  - name: commitment-on-simple-data
    origin: derived
    clause: day2.topic8
    readings: IS-22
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
      notifications: &notifications [{unit: G, time_from: 10:00, time_to: 13:00, level_from: 0, level_to: 0}]
      instructions: &instructions
        - {unit: G, code: SYNC, issue_time: 10:30, effective_time: 10:30}
        - {unit: G, code: DESY, issue_time: 11:29, effective_time: 11:29}
      meters: &meters
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 295/6},
         {unit: G, period_start: 11:00, QM: 295/6}, {unit: G, period_start: 11:30, QM: 0},
         {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs: []
      make_whole: []
      statement: [{unit: G, CFC: 0}]
    working: >
      The SYNC is issued after gate closure and no period is flagged, so no fixed cost is payable.

  - name: commitment-before-gate-closure
    origin: derived
    clause: day2.topic8
    readings: IS-22
    given:
      billing_start: 10:00
      billing_end: 13:00
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: generator, capacity: 200, minimum_stable: 100, initial_level: 0, minimum_on: 59}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *notifications
      instructions:
        - {unit: G, code: SYNC, issue_time: 08:00, effective_time: 10:30}
        - {unit: G, code: DESY, issue_time: 11:59, effective_time: 11:59}
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 295/6},
         {unit: G, period_start: 11:00, QM: 295/6}, {unit: G, period_start: 11:30, QM: 295/6},
         {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:30, CNL: 500, CSU: 6000, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
    working: >
      The SYNC is Complex by its timing, and is the first order until it closes at 11:30. The last period has only
      pseudo orders, which are Simple.

  - name: commitment-not-delivered
    origin: derived
    clause: day2.topic8
    readings: IS-22
    given:
      billing_start: 10:00
      billing_end: 13:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: &unit_periods
        [{unit: G, period_start: 10:00, so_flagged: true}, {unit: G, period_start: 10:30, so_flagged: true},
         {unit: G, period_start: 11:00, so_flagged: true}, {unit: G, period_start: 11:30, so_flagged: true},
         {unit: G, period_start: 12:00, so_flagged: true}, {unit: G, period_start: 12:30, so_flagged: true}]
      notifications: *notifications
      instructions: *instructions
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 0}, {unit: G, period_start: 11:00, QM: 0},
         {unit: G, period_start: 11:30, QM: 0}, {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs: []
      statement: [{unit: G, CFC: 0}]
    working: >
      The meter reads zero throughout, so nothing is payable and every offer is undelivered.

  - name: start-without-a-sync
    origin: derived
    clause: day2.topic8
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
      instructions:
        - {unit: G, code: MWOF, issue_time: 10:30, effective_time: 10:30, level: 100}
        - {unit: G, code: DESY, issue_time: 11:29, effective_time: 11:29}
      meters: *meters
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:30, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
    working: >
      No load is payable, but a start only after a SYNC.

  - name: own-imbalance-is-not-refunded
    origin: derived
    clause: day2.topic8
    readings: IS-23
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: &prices-2 [{period_start: 10:00, price: 50}]
      units: &units-2 [{unit: G, kind: generator, capacity: 200}]
      trades: &trades [{unit: G, time_from: 10:00, time_to: 10:30, qT: 100}]
      notifications: &notifications-2 [{unit: G, time_from: 09:00, time_to: 12:00, level_from: 100, level_to: 100}]
      meters: &meters-2 [{unit: G, period_start: 10:00, QM: 49.5}]
    expect:
      statement: [{unit: G, CIMB: -25, CFC: 0, total: -25}]
    working: >
      The unit has no orders, so no Complex data applies. Its 0.5 MWh shortfall is within tolerance.

  - name: own-imbalance-is-refunded
    origin: derived
    clause: day2.topic8
    under: IS-23=other
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices-2
      units: *units-2
      trades: *trades
      notifications: *notifications-2
      meters: *meters-2
    expect:
      statement: [{unit: G, CIMB: -25, CFC: 25, total: 0}]
    working: >
      The cost is 0 and the revenue -25, so the make-whole payment is 25.

  - name: metered-only-after-the-run
    origin: derived
    clause: day2.topic8
    readings: IS-22
    given:
      billing_start: 10:00
      billing_end: 12:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *unit_periods
      notifications: *notifications
      instructions: *instructions
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 0}, {unit: G, period_start: 11:00, QM: 0},
         {unit: G, period_start: 11:30, QM: 2}]
    expect:
      fixed_costs: []
    working: >
      The run ends at 11:30, so the only reading falls outside it and the start was not delivered.

  - name: saved-start-costs-as-much-as-saved-no-load
    origin: derived
    clause: day2.topic8
    readings: IS-9
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 500}]
      offer_steps: *offer_steps
      unit_periods: *unit_periods
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 100, level_to: 100}
      meters: [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 0}]
    expect:
      fixed_costs: [{unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 500}]
      statement: [{unit: G, CFC: -1000}]
    working: >
      The unit is held off through its market run. The start and the period of no load are both recovered: 500 + 500.

  - name: restart-that-bridges-two-market-runs
    origin: derived
    clause: day2.topic8
    readings: IS-9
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
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:30, time_to: 12:00, level_from: 100, level_to: 100}
        - {unit: G, time_from: 12:00, time_to: 12:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 12:30, time_to: 13:00, level_from: 100, level_to: 100}
      instructions:
        - {unit: G, code: SYNC, issue_time: 10:30, effective_time: 10:30}
        - {unit: G, code: DESY, issue_time: 10:59, effective_time: 10:59}
        - {unit: G, code: SYNC, issue_time: 11:30, effective_time: 11:30}
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 48}, {unit: G, period_start: 11:00, QM: 0},
         {unit: G, period_start: 11:30, QM: 49}, {unit: G, period_start: 12:00, QM: 50}, {unit: G, period_start: 12:30, QM: 50}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 11:30, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 12:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 12:30, CNL: 0, CSU: 0, CNLR: 0, CSUR: 6000}
    working: >
      The start at 11:30 is the second within the first market run, so it is payable. The market start at 12:30 is the
      second within that physical run, so it is recoverable.

  - name: fpn-touches-zero-in-two-separate-spans
    origin: derived
    clause: day2.topic8
    readings: IS-20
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
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 100, level_to: 0}
        - {unit: G, time_from: 11:00, time_to: 11:30, level_from: 0, level_to: 100}
        - {unit: G, time_from: 11:30, time_to: 12:00, level_from: 0, level_to: 0}
        - {unit: G, time_from: 12:00, time_to: 12:30, level_from: 100, level_to: 0}
        - {unit: G, time_from: 12:30, time_to: 13:00, level_from: 0, level_to: 100}
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 0}, {unit: G, period_start: 11:00, QM: 0},
         {unit: G, period_start: 11:30, QM: 0}, {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 6000}
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 6000}
        - {unit: G, period_start: 12:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 6000}
        - {unit: G, period_start: 12:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 6000}
      statement: [{unit: G, CFC: -26000}]
    working: >
      The FPN rises from zero four times, and the unit is held off throughout: 4 × (500 + 6000) is recovered.
