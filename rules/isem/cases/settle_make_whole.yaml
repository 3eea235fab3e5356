format: 1
# Areas are in MW min, and 60 of those make a MWh. Unless a case says otherwise, a period of no load costs 500, a start
# costs 6000, and the unit takes a minute between zero and 100 MW.
calculation: isem.settle
cases:
  - name: runs-that-share-a-period-are-made-whole-together
    origin: derived
    clause: day2.topic8
    readings: IS-20
    given:
      billing_start: 10:00
      billing_end: 11:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}, {period_start: 11:00, price: 50}]
      units: &off [{unit: G, kind: generator, capacity: 200, minimum_stable: 100, initial_level: 0}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 100}, {unit: G, direction: down, rate: 100}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps: &offer_steps
        - &inc {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - &dec {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      unit_periods: &flagged
        [{unit: G, period_start: 10:00, so_flagged: true}, {unit: G, period_start: 10:30, so_flagged: true},
         {unit: G, period_start: 11:00, so_flagged: true}]
      notifications: &at-0 [{unit: G, time_from: 10:00, time_to: 11:30, level_from: 0, level_to: 0}]
      instructions:
        - {unit: G, code: SYNC, issue_time: 10:10, effective_time: 10:10}
        - {unit: G, code: DESY, issue_time: 10:34, effective_time: 10:34}
        - {unit: G, code: SYNC, issue_time: 10:50, effective_time: 10:50}
        - {unit: G, code: DESY, issue_time: 10:59, effective_time: 10:59}
        - {unit: G, code: SYNC, issue_time: 11:10, effective_time: 11:10}
        - {unit: G, code: DESY, issue_time: 11:19, effective_time: 11:19}
      meters: [{unit: G, period_start: 10:00, QM: 32.5}, {unit: G, period_start: 10:30, QM: 22.5}, {unit: G, period_start: 11:00, QM: 15}]
    expect:
      make_whole:
        - {unit: G, period_start: 10:00, COCMWP: 15200, CREVMWP: 2750, CMWP: 12450}
        - {unit: G, period_start: 11:00, COCMWP: 7100, CREVMWP: 750, CMWP: 6350}
      statement: [{unit: G, CFC: 18800}]
    working: >
      The first two runs share the period from 10:30, and give 2400 + 900, or 55 MWh. They cost 55 × 40, two starts and
      two periods of no load. The second ends at 11:00, so the third stands alone: 15 × 40 + 6000 + 500. Energy earns 50.

  - name: an-undo-counts-as-revenue
    origin: derived
    clause: [day2.topic8, day2.topic6]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: &following [{unit: G, kind: generator, capacity: 200, minimum_stable: 100}]
      ramp_rates: [{unit: G, direction: up, rate: 60}, {unit: G, direction: down, rate: 60}]
      offers: *offers
      offer_steps: [{unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 80}, *dec]
      unit_periods: *flagged
      trades: &sold [{unit: G, time_from: 10:00, time_to: 10:30, qT: 100}]
      notifications: &at-100 [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}]
      instructions:
        - {unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 160, until: 10:30}
        - {unit: G, code: MWOF, issue_time: 10:15, effective_time: 10:15, level: 100}
      meters: [{unit: G, period_start: 10:00, QM: 65}]
    expect:
      make_whole: [{unit: G, period_start: 10:00, COCMWP: 1925, CREVMWP: 1925, CMWP: 0}]
      statement: [{unit: G, CIMB: 750, CPREMIUM: 885, CDISCOUNT: 0, CABBPO: 290, CFC: 0}]
    working: >
      Each ramp takes a minute, so 29.5 MWh is offered and 14.5 undone. That costs 29.5 × 80 - 14.5 × 30, and earns
      15 × 50 + 29.5 × 30 + 14.5 × 20.

  - name: complex-start-in-a-simple-period
    origin: derived
    clause: day2.topic8
    readings: [IS-22, IS-23]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *following
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      trades: *sold
      notifications: *at-100
      instructions:
        - {unit: G, code: DESY, issue_time: 10:00, effective_time: 10:00}
        - {unit: G, code: SYNC, issue_time: 08:00, effective_time: 10:20}
      meters: [{unit: G, period_start: 10:00, QM: 50/3}]
    expect:
      fixed_costs: [{unit: G, period_start: 10:00, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}]
      make_whole: [{unit: G, period_start: 10:00, COCMWP: 5000, CREVMWP: -1000, CMWP: 6000}]
    working: >
      The first order is Simple, but the restart goes by its own SYNC, which was issued before gate closure. The bids
      of 100 × 20 come to 100/3 MWh, and at 30 they take 1000 off both the cost and the revenue.

  - name: complex-order-with-no-quantity
    origin: derived
    clause: day2.topic8
    readings: [IS-22, IS-23]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *following
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      trades: *sold
      notifications: *at-100
      instructions: [{unit: G, code: MWOF, issue_time: 08:00, effective_time: 10:00, level: 100}]
      meters: [{unit: G, period_start: 10:00, QM: 45}]
    expect:
      make_whole: []
      statement: [{unit: G, CIMB: -250, CFC: 0}]
    working: The order holds the unit at its FPN, so Complex data settles nothing, and the shortfall of 5 MWh is not refunded.

  - name: the-first-order-sets-the-fixed-costs
    origin: derived
    clause: [day2.topic8, day2.topic2]
    readings: [IS-12, IS-22]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *off
      ramp_rates: *ramp_rates
      offers:
        - {unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 500}
        - {unit: G, offer: day, format: complex, submitted: 08:30, time_from: 10:00, time_to: 10:30, no_load_cost: 2000, start_cost: 900}
      offer_steps:
        - *inc
        - *dec
        - {unit: G, offer: day, direction: inc, step: 1, quantity: 200, price: 45}
        - {unit: G, offer: day, direction: dec, step: 1, quantity: 200, price: 35}
      unit_periods: *flagged
      notifications: *at-0
      instructions: [{unit: G, code: SYNC, issue_time: 08:00, effective_time: 10:00}]
      meters: [{unit: G, period_start: 10:00, QM: 295/6}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: SYNC, offer: base}
        - {unit: G, period_start: 10:00, order: 2, code: PSYN, offer: day}
      fixed_costs: [{unit: G, period_start: 10:00, CNL: 500, CSU: 500, CNLR: 0, CSUR: 0}]
    working: The SYNC was issued before the day's offer, so the default gives both costs. Only the PSYN uses the dearer offer.

  - name: start-first-metered-in-its-second-period
    origin: derived
    clause: day2.topic8
    readings: IS-22
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: *prices
      units: *off
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *flagged
      notifications: *at-0
      instructions: [{unit: G, code: SYNC, issue_time: 10:25, effective_time: 10:25}]
      meters: [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 50}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 10:30, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
    working: One reading in the run delivers the start, which belongs to the run's first period. No load needs a reading of its own.
