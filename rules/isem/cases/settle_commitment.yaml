format: 1
# A period of no load costs 500 and a start 6000. Every period is SO flagged, so that Complex data applies.
calculation: isem.settle
cases:
  - name: pure-commitment
    origin: derived
    clause: day2.topic8
    readings: IS-9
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
      notifications: [{unit: G, time_from: 10:00, time_to: 13:00, level_from: 0, level_to: 0}]
      instructions: &instructions
        - {unit: G, code: SYNC, issue_time: 10:30, effective_time: 10:30}
        - {unit: G, code: DESY, issue_time: 11:29, effective_time: 11:29}
      meters: &meters
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 295/6},
         {unit: G, period_start: 11:00, QM: 295/6}, {unit: G, period_start: 11:30, QM: 0},
         {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:30, CNL: 500, CSU: 6000, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
      make_whole: [{unit: G, period_start: 10:30, COCMWP: 32800/3, CREVMWP: 14750/3, CMWP: 18050/3}]
      statement: [{unit: G, CFC: 18050/3, total: 32800/3}]
    working: >
      The start and both periods of no load are payable. The unit makes 295/3 MWh, which costs 40 and earns 50 a MWh, so
      it is made whole to 7000 + 40 × 295/3.

  - name: pure-decommitment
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
      notifications: &notifications
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:30, time_to: 11:30, level_from: 100, level_to: 100}
        - {unit: G, time_from: 11:30, time_to: 13:00, level_from: 0, level_to: 0}
      instructions: []
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 0}, {unit: G, period_start: 11:00, QM: 0},
         {unit: G, period_start: 11:30, QM: 0}, {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 6000}
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
      make_whole: []
      statement: [{unit: G, CFC: -7000}]
    working: >
      The start and both periods of no load are recovered.

  - name: early-start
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
      notifications:
        - {unit: G, time_from: 10:00, time_to: 11:00, level_from: 0, level_to: 0}
        - {unit: G, time_from: 11:00, time_to: 12:00, level_from: 100, level_to: 100}
        - {unit: G, time_from: 12:00, time_to: 13:00, level_from: 0, level_to: 0}
      instructions: &instructions-2
        - {unit: G, code: SYNC, issue_time: 10:30, effective_time: 10:30}
        - {unit: G, code: DESY, issue_time: 11:59, effective_time: 11:59}
      meters: &meters-2
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 295/6},
         {unit: G, period_start: 11:00, QM: 295/6}, {unit: G, period_start: 11:30, QM: 295/6},
         {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs: [{unit: G, period_start: 10:30, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}]
    working: >
      The market had the start. No load is payable for the period added before.

  - name: deferred-start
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
      notifications: &notifications-2
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:30, time_to: 12:00, level_from: 100, level_to: 100}
        - {unit: G, time_from: 12:00, time_to: 13:00, level_from: 0, level_to: 0}
      instructions:
        - {unit: G, code: SYNC, issue_time: 11:00, effective_time: 11:00}
        - {unit: G, code: DESY, issue_time: 11:59, effective_time: 11:59}
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 0},
         {unit: G, period_start: 11:00, QM: 295/6}, {unit: G, period_start: 11:30, QM: 295/6},
         {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs: [{unit: G, period_start: 10:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}]
    working: >
      The start still happens. No load is recovered for the period lost.

  - name: early-off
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
      notifications: *notifications-2
      instructions: *instructions
      meters: *meters
    expect:
      fixed_costs: [{unit: G, period_start: 11:30, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}]
    working: >
      No load is recovered for the period lost at the end.

  - name: deferred-off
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
      instructions: *instructions-2
      meters: *meters-2
    expect:
      fixed_costs: [{unit: G, period_start: 11:30, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}]
    working: >
      No load is payable for the period added at the end.

  - name: keep-on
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
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 100, level_to: 100}
        - {unit: G, time_from: 11:00, time_to: 11:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 11:30, time_to: 12:00, level_from: 100, level_to: 100}
        - {unit: G, time_from: 12:00, time_to: 13:00, level_from: 0, level_to: 0}
      instructions: *instructions-2
      meters: *meters-2
    expect:
      fixed_costs:
        - {unit: G, period_start: 11:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 11:30, CNL: 0, CSU: 0, CNLR: 0, CSUR: 6000}
    working: >
      No load is payable between the market's two runs, and the second start is recovered.

  - name: two-shift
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
      notifications: *notifications-2
      instructions:
        - {unit: G, code: SYNC, issue_time: 10:30, effective_time: 10:30}
        - {unit: G, code: DESY, issue_time: 10:59, effective_time: 10:59}
        - {unit: G, code: SYNC, issue_time: 11:30, effective_time: 11:30}
        - {unit: G, code: DESY, issue_time: 11:59, effective_time: 11:59}
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 295/6},
         {unit: G, period_start: 11:00, QM: 0}, {unit: G, period_start: 11:30, QM: 295/6},
         {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 0}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 11:30, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
    working: >
      No load is recovered while the unit is off, and its second start is payable.

  - name: multiple-shifting-added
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
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:30, time_to: 13:00, level_from: 100, level_to: 100}
      instructions:
        - {unit: G, code: SYNC, issue_time: 10:30, effective_time: 10:30}
        - {unit: G, code: DESY, issue_time: 10:59, effective_time: 10:59}
        - {unit: G, code: SYNC, issue_time: 11:30, effective_time: 11:30}
        - {unit: G, code: DESY, issue_time: 11:59, effective_time: 11:59}
        - {unit: G, code: SYNC, issue_time: 12:30, effective_time: 12:30}
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 295/6},
         {unit: G, period_start: 11:00, QM: 0}, {unit: G, period_start: 11:30, QM: 295/6},
         {unit: G, period_start: 12:00, QM: 0}, {unit: G, period_start: 12:30, QM: 295/6}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 11:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 11:30, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 12:00, CNL: 0, CSU: 0, CNLR: 500, CSUR: 0}
        - {unit: G, period_start: 12:30, CNL: 0, CSU: 6000, CNLR: 0, CSUR: 0}
    working: >
      The market had the first start, and the other two are payable. No load is recovered between them.

  - name: multiple-shifting-prevented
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
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 100, level_to: 100}
        - {unit: G, time_from: 11:00, time_to: 11:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 11:30, time_to: 12:00, level_from: 100, level_to: 100}
        - {unit: G, time_from: 12:00, time_to: 12:30, level_from: 0, level_to: 0}
        - {unit: G, time_from: 12:30, time_to: 13:00, level_from: 100, level_to: 100}
      instructions: [{unit: G, code: SYNC, issue_time: 10:30, effective_time: 10:30}]
      meters:
        [{unit: G, period_start: 10:00, QM: 0}, {unit: G, period_start: 10:30, QM: 295/6},
         {unit: G, period_start: 11:00, QM: 295/6}, {unit: G, period_start: 11:30, QM: 295/6},
         {unit: G, period_start: 12:00, QM: 295/6}, {unit: G, period_start: 12:30, QM: 295/6}]
    expect:
      fixed_costs:
        - {unit: G, period_start: 11:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 11:30, CNL: 0, CSU: 0, CNLR: 0, CSUR: 6000}
        - {unit: G, period_start: 12:00, CNL: 500, CSU: 0, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 12:30, CNL: 0, CSU: 0, CNLR: 0, CSUR: 6000}
    working: >
      The first start happens, and the other two are recovered. No load is payable between them.
