format: 1
calculation: isem.settle
cases:
  - name: supplier
    origin: derived
    clause: [day1.topic1, day1.topic5, day1.topic6, day1.topic7, day1.topic8]
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: [{period_start: 10:00, price: 50}, {period_start: 10:30, price: -20, FCIMP: 2, FCCA: 3}]
      units: &units [{unit: V, kind: supplier, FNIEP: 0.6, RMVIP: 0.25}]
      trades: [{unit: V, time_from: 10:00, time_to: 11:00, qT: -380}]
      meters: [{unit: V, period_start: 10:00, QM: -200}, {unit: V, period_start: 10:30, QM: -180}]
    expect:
      statement: [{unit: V, CIMB: -700, CIMP: -2800, CREV: -209, CCA: -14.8, total: -3723.8, CVMO: -152}]
    working: >
      CIMB is 50 × -10 - 20 × 10. CIMP is 5 × -(200 + 2 × 180), CREV is -380 × 0.55, CCA is 0.02 × -(200 + 3 × 180), and
      CVMO, outside the total, is 0.4 × -380.

  - name: site-that-imports-and-then-exports
    origin: derived
    clause: [day1.topic5, day1.topic8]
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}]
      sites: [{site: S}]
      units: [{unit: G, kind: generator, capacity: 200, site: S}, {unit: V, kind: site_supplier, site: S}]
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 4, level_to: 4}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 100, level_to: 100}
      meters:
        [{unit: G, period_start: 10:00, QM: 2}, {unit: G, period_start: 10:30, QM: 50},
         {unit: V, period_start: 10:00, QM: -6}, {unit: V, period_start: 10:30, QM: -6}]
    expect:
      statement: [{unit: G, CIMB: 2600, CIMP: 0}, {unit: V, CIMB: -600, CIMP: -20, CREV: 0, CCA: 0, CVMO: -1.6}]
    working: >
      The site imports 4 MWh in the first period, and exports in the second.

  - name: administered-period
    origin: derived
    clause: day1.topic4
    readings: IS-19
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 35, administered: true}]
      units: [{unit: G, kind: generator, capacity: 200}, {unit: V, kind: supplier, FNIEP: 0.6, RMVIP: 0.25}]
      ramp_rates: [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
      offers: [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      notifications: &notifications [{unit: G, time_from: 09:00, time_to: 12:00, level_from: 100, level_to: 100}]
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 150}]
      meters: [{unit: G, period_start: 10:00, QM: 10}, {unit: V, period_start: 10:00, QM: -20}]
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 100}]
    expect:
      accepted: []
      statement: [{unit: G, CIMB: -1400, CUNIMB: 0, total: -1400}, {unit: V, CIMB: -700, CIMP: 0, total: -700, CVMO: 0}]
    working: >
      35 × (10 - 50) and 35 × -20, and nothing else.

  - name: under-test-with-losses-at-low-frequency
    origin: derived
    clause: [day1.topic9, day1.topic14]
    readings: IS-2
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50, FRQAVG: 49.95}, {period_start: 10:30, price: 50}]
      units: [{unit: G, kind: generator, capacity: 200, loss_factor: 0.98}]
      trades: [{unit: G, time_from: 10:00, time_to: 11:00, qT: 100}]
      notifications: *notifications
      unit_periods: [{unit: G, period_start: 10:00, PTESTTARIFF: 2}]
      meters: [{unit: G, period_start: 10:00, QM: 60}, {unit: G, period_start: 10:30, QM: 45, loss_factor: 1.02}]
    expect:
      periods:
        - {unit: G, period_start: 10:00, QMLF: 58.8, CIMB: 440, CTEST: -117.6, CUNIMB: -34.3}
        - {unit: G, period_start: 10:30, QMLF: 45.9, CIMB: -205, CTEST: 0, CUNIMB: -45.9}
    working: >
      TOLOG is 0.05 × 200 / 2 + 1 = 6 MW, so (10 - 3) × 0.98 MWh is outside it, at 0.1 × 50. Then TOLUG is 1 MW, so (5 -
      0.5) × 1.02 MWh is outside it, at 0.2 × 50.

  - name: average-price-over-two-hours
    origin: derived
    clause: day1.topic2
    readings: [IS-5, IS-13]
    given:
      billing_start: 10:00
      billing_end: 12:00
      parameters: {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04, aggregated_length: 120}
      prices:
        [{period_start: 10:00, price: 50, WFIMB: 1}, {period_start: 10:30, price: 50, WFIMB: 1},
         {period_start: 11:00, price: 50, WFIMB: 2}, {period_start: 11:30, price: 50, WFIMB: 4}]
      units: *units
      trades: [{unit: V, time_from: 10:00, time_to: 12:00, qT: -100}, {unit: V, time_from: 10:00, time_to: 11:00, qT: -10}]
      meters:
        [{unit: V, period_start: 10:00, QM: -50}, {unit: V, period_start: 10:30, QM: -52},
         {unit: V, period_start: 11:00, QM: -54}, {unit: V, period_start: 11:30, QM: -60}]
    expect:
      periods:
        [{unit: V, period_start: 10:00, QEX: -53}, {unit: V, period_start: 10:30, QEX: -55},
         {unit: V, period_start: 11:00, QEX: -50}, {unit: V, period_start: 11:30, QEX: -52}]
    working: >
      Against the two-hour trade the imbalance is -216 + 200 = -16, shared as -2, -2, -4 and -8. The one-hour trade adds
      -5 to each of its own periods.
