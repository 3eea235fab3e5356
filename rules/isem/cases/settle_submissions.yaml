format: 1
# Which notification and which offer data an order sees. Every ramp is at 60 MW a minute.
calculation: isem.settle
cases:
  - name: one-default-offer-gives-way-to-another
    origin: derived
    clause: day2.topic2
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 60}, {unit: G, direction: down, rate: 60}]
      offers:
        - {unit: G, offer: old, format: default, time_to: 10:30, no_load_cost: 1000, start_cost: 6000}
        - {unit: G, offer: new, format: default, time_from: 10:30, no_load_cost: 1000, start_cost: 6000}
      offer_steps: &two-curves
        - &old-inc {unit: G, offer: old, direction: inc, step: 1, quantity: 200, price: 80}
        - &old-dec {unit: G, offer: old, direction: dec, step: 1, quantity: 200, price: 30}
        - {unit: G, offer: new, direction: inc, step: 1, quantity: 200, price: 90}
        - {unit: G, offer: new, direction: dec, step: 1, quantity: 200, price: 35}
      notifications: [&at-100 {unit: G, time_from: 10:00, time_to: 11:00, level_from: 100, level_to: 100}]
      instructions: &up-at-the-gate [{unit: G, code: MWOF, issue_time: 09:00, effective_time: 10:20, level: 160, until: 11:00}]
      meters: &meters [{unit: G, period_start: 10:00, QM: 59.5}, {unit: G, period_start: 10:30, QM: 80}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 9.5, inc_price: 80}
        - {unit: G, period_start: 10:30, order: 1, band: 1, QAO: 30, inc_price: 90}
    working: One order adds 60 MW for 9.5 minutes and then for 30. Each period takes the default that covers it.

  - name: default-offer-that-ended-with-the-last-billing-period
    origin: derived
    clause: day2.topic2
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers:
        - {unit: G, offer: new, format: default, time_from: 10:00, no_load_cost: 1000, start_cost: 6000}
        - {unit: G, offer: old, format: default, time_to: 10:00, no_load_cost: 1000, start_cost: 6000}
      offer_steps: *two-curves
      notifications: [*at-100]
      instructions: *up-at-the-gate
      meters: *meters
    expect:
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAO: 9.5, inc_price: 90}]
    working: The old offer covers no period here, so it is no rival to the new one, which prices 60 MW for 9.5 minutes.

  - name: the-later-submission-stands-though-it-starts-earlier
    origin: derived
    clause: day2.topic2
    readings: IS-12
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers:
        - {unit: G, offer: new, format: complex, submitted: 07:30, time_from: 09:30, time_to: 10:30, no_load_cost: 1000, start_cost: 6000}
        - {unit: G, offer: old, format: complex, submitted: 07:00, time_from: 10:00, time_to: 10:30, no_load_cost: 1000, start_cost: 6000}
      offer_steps: *two-curves
      notifications: [*at-100]
      instructions: *up-at-the-gate
      meters: *meters
    expect:
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAO: 9.5, inc_price: 90}]
    working: Both offers cover the period and were known at 09:00, so the one made at 07:30 prices the 60 MW for 9.5 minutes.

  - name: instruction-issued-at-gate-closure
    origin: derived
    clause: day2.topic2
    readings: IS-12
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers:
        - &default {unit: G, offer: old, format: default, no_load_cost: 1000, start_cost: 6000}
        - {unit: G, offer: new, format: simple, time_from: 10:00, time_to: 10:30}
      offer_steps: *two-curves
      notifications: [*at-100]
      instructions: *up-at-the-gate
      meters: *meters
    expect:
      period_orders: [{unit: G, period_start: 10:00, order: 1, complex_applies: false, offer: new}]
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAO: 9.5, inc_price: 90}]
    working: The gate is that of the period from 10:00, not of 10:20. It closes at 09:00, and 09:00 is not before it.

  - name: resubmission-that-meets-only-the-second-gate
    origin: derived
    clause: day2.topic7
    readings: IS-12
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: *prices
      units: *units
      notifications:
        - {unit: G, submitted: 09:15, time_from: 10:00, time_to: 11:00, level_from: 60, level_to: 60}
        - {unit: G, submitted: 08:00, time_from: 10:30, time_to: 11:00, level_from: 120, level_to: 120}
        - &first-pn {unit: G, submitted: 08:00, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
      meters: [{unit: G, period_start: 10:00, QM: 50}, {unit: G, period_start: 10:30, QM: 30}]
    expect:
      periods: [{unit: G, period_start: 10:00, QFPN: 50}, {unit: G, period_start: 10:30, QFPN: 30}]
    working: The gates close at 09:00 and 09:30, so the 60 MW submitted at 09:15 replaces only the second period.

  - name: no-premium-on-an-offer-grown-by-a-lower-pn
    origin: derived
    clause: [day2.topic7, day1.topic11]
    readings: IS-12
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: generator, capacity: 200, initial_level: 140}]
      ramp_rates: *ramp_rates
      offers: [*default]
      offer_steps: &one-curve [*old-inc, *old-dec]
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 80}]
      notifications: [*first-pn, {unit: G, submitted: 08:30, time_from: 10:00, time_to: 10:30, level_from: 80, level_to: 80}]
      instructions: [{unit: G, code: MWOF, issue_time: 08:00, effective_time: 10:00, level: 140, until: 10:30}]
      meters: [{unit: G, period_start: 10:00, QM: 70}]
    expect:
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAO: 30, QAOTOTSO: 10}]
      statement: [{unit: G, CIMB: 1500, CPREMIUM: 600}]
    working: The order saw the 100 MW submitted as it was issued. Of its 60 MW above the FPN only 40 earn the premium, of 30.

  - name: no-discount-on-a-bid-grown-by-a-higher-pn
    origin: derived
    clause: [day2.topic7, day1.topic11]
    readings: IS-12
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: &at-40 [{unit: G, kind: generator, capacity: 200, initial_level: 40}]
      ramp_rates: *ramp_rates
      offers: [*default]
      offer_steps: *one-curve
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 120}]
      notifications: [*at-100, {unit: G, submitted: 08:30, time_from: 10:00, time_to: 10:30, level_from: 120, level_to: 120}]
      instructions: [&held-at-40 {unit: G, code: MWOF, issue_time: 08:00, effective_time: 10:00, level: 40, until: 10:30}]
      meters: [{unit: G, period_start: 10:00, QM: 20}]
    expect:
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAB: -40, QABTOTSO: -10}]
      statement: [{unit: G, CIMB: -2000, CDISCOUNT: 600}]
    working: The order saw 100 MW. Of its 80 MW below the FPN only 60 earn the discount, of 20.

  - name: orders-issued-before-any-notification
    origin: derived
    clause: [day2.topic7, day2.topic6]
    readings: [IS-11, IS-12]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *at-40
      ramp_rates: *ramp_rates
      offers: [*default]
      offer_steps: *one-curve
      notifications: [{unit: G, submitted: 08:30, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}]
      instructions: [*held-at-40, {unit: G, code: MWOF, issue_time: 08:10, effective_time: 10:15, level: 160, until: 10:30}]
      meters: [{unit: G, period_start: 10:00, QM: 48}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAB: -30, QABTOTSO: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 28, QAOOPO: 14.5, QAOTOTSO: 14}
    working: >
      The FPN stands in for the PN. The second order adds 120 MW for 14 minutes on average, and undoes 60 MW for 14.5.
      From 10:16 it is above the PN, so the formulas count that 60 MW as trade opposite TSO for 14 minutes.
