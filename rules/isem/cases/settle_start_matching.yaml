format: 1
# Every period is flagged, so Complex data applies. A period of no load costs 500 and a start 6000. The unit takes a
# minute between zero and 100 MW.
calculation: isem.settle
cases:
  - name: run-that-fills-the-gap-between-two-market-runs
    origin: derived
    clause: day2.topic8
    given:
      billing_start: 10:00
      billing_end: 11:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices
        [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}, {period_start: 11:00, price: 50},
         {period_start: 11:30, price: 50}]
      units: &off [{unit: G, kind: generator, capacity: 200, minimum_stable: 100, initial_level: 0}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 100}, {unit: G, direction: down, rate: 100}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps: &offer_steps
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      unit_periods: &flagged
        [{unit: G, period_start: 10:00, so_flagged: true}, {unit: G, period_start: 10:30, so_flagged: true},
         {unit: G, period_start: 11:00, so_flagged: true}, {unit: G, period_start: 11:30, so_flagged: true}]
      notifications:
        - &off-before {unit: G, time_from: 09:30, time_to: 10:00, level_from: 0, level_to: 0}
        - &on-at-first {unit: G, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 0, level_to: 0}
        - {unit: G, time_from: 11:00, time_to: 11:30, level_from: 100, level_to: 100}
      instructions:
        - {unit: G, code: SYNC, issue_time: 10:30, effective_time: 10:30}
        - {unit: G, code: DESY, issue_time: 10:59, effective_time: 10:59}
      meters: [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 145/3}, {unit: G, period_start: 11:00, QM: 0}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 6000}
        - {unit: G, period_start: 10:30, CNL: 500, CSU: 6000, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 6000}
    working: Runs that only meet end to end do not overlap. So this is a pure commitment between two pure decommitments.

  - name: market-run-that-starts-as-an-earlier-run-ends
    origin: derived
    clause: day2.topic8
    given:
      billing_start: 10:00
      billing_end: 11:30
      parameters: *parameters
      prices: *prices
      units: *off
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *flagged
      notifications:
        - &off-at-first {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - &on-later {unit: G, time_from: 10:30, time_to: 11:30, level_from: 100, level_to: 100}
      instructions:
        - {unit: G, code: SYNC, issue_time: 10:00, effective_time: 10:00}
        - {unit: G, code: DESY, issue_time: 10:29, effective_time: 10:29}
        - {unit: G, code: SYNC, issue_time: 11:00, effective_time: 11:00}
      meters: [{unit: G, period_start: 10:00, QM: 145/3}, {unit: G, period_start: 10:30, QM: 0}, {unit: G, period_start: 11:00, QM: 295/6}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 500, CSU: 6000, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
    working: The first run is a pure commitment. The second is the first to overlap the market run, so it is a deferred start.

  - name: market-run-that-ends-on-the-boundary
    origin: derived
    clause: day2.topic8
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
      notifications: [{unit: G, time_from: 09:30, time_to: 10:00, level_from: 100, level_to: 100}, *off-at-first, *on-later]
      instructions: [{unit: G, code: SYNC, issue_time: 10:15, effective_time: 10:15}]
      meters: [&from-the-sync {unit: G, period_start: 10:00, QM: 145/6}, {unit: G, period_start: 10:30, QM: 50}]
    expect:
      fixed_costs: [{unit: G, period_start: 10:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}]
    working: The FPN is zero after the boundary, so neither initial condition is on. The SYNC is an early start, and earns only no load.

  - name: unit-that-follows-its-fpn-up-on-the-boundary
    origin: derived
    clause: day2.topic8
    readings: IS-15
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: &following [{unit: G, kind: generator, capacity: 200, minimum_stable: 100}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *flagged
      notifications: [*off-before, *on-at-first]
      instructions: [{unit: G, code: MWOF, issue_time: 10:20, effective_time: 10:20, level: 200}]
      meters: [{unit: G, period_start: 10:00, QM: 395/6}]
    expect:
      periods: [{unit: G, period_start: 10:00, QD: 395/6}]
      fixed_costs: []
    working: >
      Until its first instruction the unit follows its FPN, so both kinds of operation start at 10:00 and no start is
      saved. The MWOF adds 100 × 9.5 MW min to the 50 MWh.

  - name: trip-on-the-boundary
    origin: derived
    clause: day2.topic8
    readings: [IS-14, IS-15]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *following
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *flagged
      notifications: [*on-at-first]
      availabilities:
        - {unit: G, time_from: 10:00, time_to: 10:15, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:15, time_to: 10:30, level_from: 200, level_to: 200}
      instructions:
        - {unit: G, code: TRIP, issue_time: 10:00, effective_time: 10:00}
        - {unit: G, code: SYNC, issue_time: 10:15, effective_time: 10:15}
      meters: [*from-the-sync]
    expect:
      fixed_costs: [{unit: G, period_start: 10:00, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}]
    working: The dispatch is zero just after the boundary and the FPN is not. With ICPOPO off and ICPOMO on, the first start is payable.

  - name: fpn-that-steps-to-zero-and-from-it
    origin: derived
    clause: day2.topic8
    readings: IS-20
    given:
      billing_start: 10:00
      billing_end: 12:00
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: generator, capacity: 1, initial_level: 1}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      unit_periods: *flagged
      notifications:
        - *off-before
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 1}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 0, level_to: 1}
        - {unit: G, time_from: 11:00, time_to: 11:30, level_from: 1, level_to: 0}
        - {unit: G, time_from: 11:30, time_to: 12:00, level_from: 1, level_to: 0}
      meters:
        [{unit: G, period_start: 10:00, QM: 0.5}, {unit: G, period_start: 10:30, QM: 0.5},
         {unit: G, period_start: 11:00, QM: 0.5}, {unit: G, period_start: 11:30, QM: 0.5}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 0, CSU: 0, CNLR: 0, CSUR: 6000}
        - {unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 0, CSUR: 6000}
        - {unit: G, period_start: 11:30, CNL: 0, CSU: 0, CNLR: 0, CSUR: 6000}
    working: >
      The FPN leaves zero at 10:00, 10:30 and 11:30. The unit is kept on from before the Billing Period, so all three
      starts are saved. Both kinds of operation cover every period.
