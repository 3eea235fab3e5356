format: 1
calculation: isem.settle
cases:
  - name: offer-quantities-out-of-order
    origin: derived
    clause: day1.topic10
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: inc, step: 2, quantity: 120, price: 50}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
        - {unit: G, offer: base, direction: dec, step: 2, quantity: 120, price: 35}
      notifications: &notifications [{unit: G, time_from: 09:00, time_to: 12:00, level_from: 100, level_to: 100}]
      instructions: &instructions [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 150}]
      meters: &meters [{unit: G, period_start: 10:00, QM: 50}]
    rejects: offer_steps
    working: >
      The second step ends below the first.

  - name: unknown-instruction-code
    origin: derived
    clause: day2.topic1
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: &offer_steps
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      notifications: *notifications
      instructions: [{unit: G, code: STOP, issue_time: 10:00, effective_time: 10:00}]
      meters: *meters
    rejects: instructions[0].code
    working: >
      The slides define no STOP.

  - name: curtailment-closed-but-never-opened
    origin: derived
    clause: day2.topic5
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: wind, capacity: 100}]
      ramp_rates: []
      offers: []
      offer_steps: []
      notifications: *notifications
      instructions:
        - {unit: G, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 50}
        - {unit: G, code: CRLO, issue_time: 10:10, effective_time: 10:10}
      meters: *meters
    rejects: instructions
    working: >
      Only a constraint is open.

  - name: maximisation-closed-but-never-opened
    origin: derived
    clause: day2.topic1
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *notifications
      instructions: [{unit: G, code: MXOF, issue_time: 10:00, effective_time: 10:00, level: 100}]
      meters: *meters
    rejects: instructions
    working: >
      There is no MXON.

  - name: missing-meter-reading
    origin: derived
    clause: day1.topic3
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *notifications
      instructions: *instructions
      meters: []
    rejects: meters
    working: >
      The period has no Metered Quantity.

  - name: missing-price
    origin: derived
    clause: day1.topic3
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: []
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *notifications
      instructions: *instructions
      meters: *meters
    rejects: prices
    working: >
      The period has no imbalance price.

  - name: gap-in-the-notification
    origin: derived
    clause: day1.topic10
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: [{unit: G, time_from: 10:00, time_to: 10:20, level_from: 100, level_to: 100}]
      instructions: *instructions
      meters: *meters
    rejects: notifications
    working: >
      There is no FPN after 10:20.

  - name: ramp-rates-for-a-wind-unit
    origin: derived
    clause: day2.topic5
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: wind, capacity: 200}]
      ramp_rates: *ramp_rates
      notifications: *notifications
      meters: *meters
    rejects: ramp_rates[0].unit
    working: >
      A wind unit's profiles are instantaneous, so the rates would go unused.

  - name: notification-for-a-supplier-unit
    origin: derived
    clause: day1.topic1
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: supplier, FNIEP: 0.5, RMVIP: 0.5}]
      notifications: *notifications
      meters: *meters
    rejects: notifications[0].unit
    working: >
      Only a generator unit has accepted quantities, so the notification would go unused.
