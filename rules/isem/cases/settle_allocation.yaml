format: 1
# Biased and undelivered quantities. Areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: bias-among-offers-at-one-price
    origin: derived
    clause: day1.topic13
    readings: IS-4
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps:
        - &inc {unit: G, offer: base, direction: inc, step: 2, quantity: 200, price: 80}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 50, price: 20}
        - &dec {unit: G, offer: base, direction: dec, step: 2, quantity: 200, price: 30}
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 30}]
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}]
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 100}]
      meters: [{unit: G, period_start: 10:00, QM: 125/3}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 12.5, QAOBIAS: 12.5}
        - {unit: G, period_start: 10:00, order: 1, band: 2, QAO: 25/6, QAOBIAS: 2.5}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 125/12, QAOBIAS: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 2, QAO: 175/12, QAOBIAS: 0}
    working: >
      The MWOF has 750 and 250 in the two bands, and the PMWO 625 and 875. Every inc price is 80, so the bias of 15 MWh
      goes by order and then by band.

  - name: bias-among-bids-at-one-price
    origin: derived
    clause: day1.topic13
    readings: IS-4
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: [{unit: G, offer: base, direction: inc, step: 1, quantity: 50, price: 60}, *inc, *dec]
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 90}]
      notifications: &at-100 [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}]
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 0}]
      meters: [{unit: G, period_start: 10:00, QM: 25/3}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAB: -25/6, QABBIAS: -25/6}
        - {unit: G, period_start: 10:00, order: 1, band: 2, QAB: -12.5, QABBIAS: -5/6}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAB: -175/12, QABBIAS: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 2, QAB: -125/12, QABBIAS: 0}
    working: >
      The MWOF has 250 and 750 in the two bands, and the PMWO 875 and 625. Every dec price is 30, so the bias of -5 MWh
      goes by order and then by band.

  - name: bias-and-surplus-under-a-megawatt-hour
    origin: derived
    clause: [day1.topic13, day1.topic14]
    readings: [IS-2, IS-15]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: generator, capacity: 200, initial_level: 80}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: &one-band [*inc, *dec]
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 99}]
      notifications: *at-100
      meters: [{unit: G, period_start: 10:00, QM: 40.8}]
    expect:
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAB: -10, QABBIAS: -0.5, QABUNDEL: -0.8}]
      statement: [{unit: G, CUNIMB: -2.1}]
    working: The bias is 49.5 - 50. Of the surplus, 0.3 MWh is outside the 1 MW tolerance, and loses a tenth of 50 and of 20.

  - name: shortfall-under-a-megawatt-hour-beyond-tolerance
    origin: derived
    clause: day1.topic14
    readings: [IS-2, IS-15]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: generator, capacity: 200, initial_level: 120}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *one-band
      notifications: *at-100
      meters: [{unit: G, period_start: 10:00, QM: 58.6}]
    expect:
      statement: [{unit: G, CUNIMB: -12.8}]
    working: The tolerance is 1.2 MW, or 0.6 MWh. The other 0.8 MWh pays a fifth of 50, and of the premium of 30.
