format: 1
# Limits on output: wind orders, availability and firm access. Areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: constraint-above-a-failing-wind
    origin: derived
    clause: day2.topic5
    readings: IS-16
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50, PCURL: 30}]
      units: &units [{unit: W, kind: wind, capacity: 100}]
      notifications: [{unit: W, time_from: 10:00, time_to: 10:30, level_from: 60, level_to: 60}]
      availabilities:
        - {unit: W, time_from: 10:10, time_to: 10:30, level_from: 70, level_to: 30}
        - {unit: W, time_from: 10:00, time_to: 10:10, level_from: 90, level_to: 70}
      instructions: [{unit: W, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 70}]
      meters: [{unit: W, period_start: 10:00, QM: 26.25}]
    expect:
      accepted: []
      periods: [{unit: W, period_start: 10:00, QD: 26.25, CUNIMB: 0}]
    working: >
      The limit never binds. The order follows the FPN until the availability falls through it at 10:15, and then the
      availability: 15 × 60 + 15 × 45. Lost availability is no bid.

  - name: flagged-wind-orders-go-by-effective-time
    origin: derived
    clause: [day2.topic5, day2.topic8]
    readings: IS-23
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      unit_periods: [{unit: W, period_start: 10:00, so_flagged: true}]
      trades: [{unit: W, time_from: 10:00, time_to: 10:30, qT: 100}]
      notifications: &at-100 [{unit: W, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}]
      instructions:
        - {unit: W, code: CURL, issue_time: 09:50, effective_time: 10:10, level: 40}
        - {unit: W, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 70}
      meters: [{unit: W, period_start: 10:00, QM: 25}]
    expect:
      accepted:
        - {unit: W, period_start: 10:00, order: 1, band: 1, QAB: -15, QABCURL: 0}
        - {unit: W, period_start: 10:00, order: 2, band: 1, QAB: -10, QABCURL: -10}
      make_whole: []
      statement: [{unit: W, CIMB: -1250, CDISCOUNT: 750, CCURL: 200, CFC: 0, total: -300}]
    working: >
      The constraint takes effect first and takes 30 × 30, and the curtailment 30 × 20 more. Wind is not made whole,
      even in a flagged period, so the 10 MWh curtailed stay paid back at 30.

  - name: constraint-open-for-five-weeks
    origin: derived
    clause: day2.topic5
    date: 2020-02-05
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      notifications: *at-100
      instructions: [{unit: W, code: LOCL, issue_time: "2020-01-01T10:00:00Z", effective_time: "2020-01-01T10:00:00Z", level: 70}]
      meters: [{unit: W, period_start: 10:00, QM: 35}]
    expect:
      accepted: [{unit: W, period_start: 10:00, order: 1, band: 1, QAB: -15}]
    working: Nothing has closed the order, so it still takes 30 × 30.

  - name: small-non-firm-bid-after-an-offer
    origin: derived
    clause: day2.topic4
    readings: IS-15
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      sites: [{site: S, firm_access: 60}]
      units: [{unit: G, kind: generator, capacity: 200, site: S, initial_level: 100}]
      ramp_rates: [{unit: G, direction: up, rate: 3}, {unit: G, direction: down, rate: 3}]
      offers: [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 100, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 98, level_to: 104}]
      meters: [{unit: G, period_start: 10:00, QM: 50}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 1/6, QAB: 0, QABNF: 0}
        - {unit: G, period_start: 10:00, order: 1, band: 2, QAO: 0, QAB: -2/3, QABNF: -2/3}
    working: >
      The FPN passes the held 100 MW at 10:10, so the order offers 2 × 10 / 2 and bids 4 × 20 / 2. With any bid, the
      site's only unit has its 60 MW of firm access, and all of this one lies above that.
