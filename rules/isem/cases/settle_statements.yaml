format: 1
calculation: isem.settle
cases:
  - name: up-and-back-with-losses-and-a-shortfall
    origin: derived
    clause: day1.topic11
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.5, PVMO: 0.4, FPUG: 0.2, FDOG: 0.2, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: [{period_start: 10:00, price: 60}, {period_start: 10:30, price: 90}]
      units: [{unit: G, kind: generator, capacity: 200, loss_factor: 0.98, initial_level: 100}]
      ramp_rates:
        - {unit: G, direction: up, rate: 5}
        - {unit: G, direction: down, rate: 10}
      trades: [{unit: G, time_from: 10:00, time_to: 11:00, qT: 98}]
      notifications: [{unit: G, time_from: 10:00, time_to: 11:00, level_from: 100, level_to: 100}]
      offers:
        - {unit: G, offer: standing, format: default, no_load_cost: 600, start_cost: 3000}
        - {unit: G, offer: hour, format: simple, time_from: 10:00, time_to: 11:00}
      offer_steps:
        - {unit: G, offer: standing, direction: inc, step: 1, quantity: 200, price: 70}
        - {unit: G, offer: standing, direction: dec, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: hour, direction: inc, step: 1, quantity: 120, price: 80}
        - {unit: G, offer: hour, direction: inc, step: 2, quantity: 200, price: 100}
        - {unit: G, offer: hour, direction: dec, step: 1, quantity: 120, price: 30}
        - {unit: G, offer: hour, direction: dec, step: 2, quantity: 200, price: 50}
      instructions:
        - {unit: G, code: MWOF, issue_time: 10:05, effective_time: 10:10, level: 150}
        - {unit: G, code: MWOF, issue_time: 10:38, effective_time: 10:40, level: 100}
      meters: [{unit: G, period_start: 10:00, QM: 62.5}, {unit: G, period_start: 10:30, QM: 60}]
    expect:
      periods:
        - {unit: G, period_start: 10:00, QEX: 49, QD: 62.5, CIMB: 735, CPREMIUM: 372.4, CDISCOUNT: 0, CABBPO: 0, CUNIMB: 0}
        - {unit: G, period_start: 10:30, QEX: 49, QD: 725/12, CIMB: 882, CPREMIUM: 784/15, CDISCOUNT: 0, CABBPO: 0, CUNIMB: 0}
      statement: [{unit: G, CFC: 0, total: 6125/3}]
    working: >
      Both instructions come after gate closure, so the simple offer applies. The unit reaches 150 MW at 10:20 and is
      back at 10:45. Above FPN that is 360 MW minutes below 120 MW and 390 above in the first period, and 280 and 345
      in the second. The first premium is 0.98 x (6 x 20 + 6.5 x 40). At 90 only the upper band earns one, and the
      meter's shortfall of 25 MW minutes, inside tolerance, comes off it: 0.98 x 320/60 x 10.

  - name: a-start-made-whole-after-one-dear-period
    origin: derived
    clause: day2.topic8
    given:
      billing_start: 10:00
      billing_end: 12:00
      parameters: *parameters
      prices:
        - {period_start: 10:00, price: 50}
        - {period_start: 10:30, price: 50}
        - {period_start: 11:00, price: 120}
        - {period_start: 11:30, price: 50}
      units: [{unit: G, kind: generator, capacity: 100, minimum_stable: 60, minimum_on: 60, initial_level: 0}]
      ramp_rates:
        - {unit: G, direction: up, rate: 6}
        - {unit: G, direction: down, rate: 6}
      notifications: [{unit: G, time_from: 10:00, time_to: 12:00, level_from: 0, level_to: 0}]
      offers: [{unit: G, offer: standing, format: default, no_load_cost: 600, start_cost: 3000}]
      offer_steps:
        - {unit: G, offer: standing, direction: inc, step: 1, quantity: 100, price: 80}
        - {unit: G, offer: standing, direction: dec, step: 1, quantity: 100, price: 40}
      instructions:
        - {unit: G, code: SYNC, issue_time: 08:00, effective_time: 10:10}
        - {unit: G, code: DESY, issue_time: 11:15, effective_time: 11:20}
      meters:
        - {unit: G, period_start: 10:00, QM: 15}
        - {unit: G, period_start: 10:30, QM: 30}
        - {unit: G, period_start: 11:00, QM: 25}
        - {unit: G, period_start: 11:30, QM: 0}
    expect:
      fixed_costs:
        - {unit: G, period_start: 10:00, CNL: 300, CSU: 3000, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 10:30, CNL: 300, CSU: 0, CNLR: 0, CSUR: 0}
        - {unit: G, period_start: 11:00, CNL: 300, CSU: 0, CNLR: 0, CSUR: 0}
      make_whole: [{unit: G, period_start: 10:00, COCMWP: 9500, CREVMWP: 6600, CMWP: 2900}]
      statement: [{unit: G, CIMB: 5250, CPREMIUM: 1350, CUNIMB: 0, CFC: 2900, total: 9500}]
    working: >
      The unit runs from 10:10 to 11:30 with ten-minute ramps: 15, 30 and 25 MWh. Its costs are 70 x 80, three half
      hours of no-load and a start: 9,500. It earns 45 x 80 and 25 x 120, or 6,600, so the rent of the dear period
      lessens the make-whole payment.

  - name: a-constraint-that-outlasts-a-curtailment
    origin: derived
    clause: day2.topic5
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: [{period_start: 10:00, price: 60, PCURL: 45}, {period_start: 10:30, price: 40, PCURL: 45}]
      units: [{unit: W, kind: wind, capacity: 100}]
      trades: [{unit: W, time_from: 10:00, time_to: 11:00, qT: 80}]
      notifications: [{unit: W, time_from: 10:00, time_to: 11:00, level_from: 80, level_to: 80}]
      availabilities: [{unit: W, time_from: 10:00, time_to: 11:00, level_from: 80, level_to: 80}]
      instructions:
        - {unit: W, code: CURL, issue_time: 10:10, effective_time: 10:10, level: 50}
        - {unit: W, code: LOCL, issue_time: 10:20, effective_time: 10:20, level: 20}
        - {unit: W, code: CRLO, issue_time: 10:40, effective_time: 10:40}
        - {unit: W, code: LCLO, issue_time: 10:50, effective_time: 10:50}
      meters: [{unit: W, period_start: 10:00, QM: 25}, {unit: W, period_start: 10:30, QM: 20}]
    expect:
      periods:
        - {unit: W, period_start: 10:00, QD: 25, CIMB: -900, CCURL: 150, CDISCOUNT: 300, CUNIMB: 0}
        - {unit: W, period_start: 10:30, QD: 20, CIMB: -800, CCURL: -25, CDISCOUNT: 600, CUNIMB: 0}
      statement: [{unit: W, CFC: 0, total: -675}]
    working: >
      The curtailment takes 30 MW for 20 and then 10 minutes: 10 and 5 MWh. The constraint takes a further 30 MW
      until 10:40 and all 60 MW until 10:50: 5 and 15 MWh. The constraint nets to its deemed price of zero, which
      leaves 15 MWh at the curtailment price of 45. With no offer data there are no fixed costs.

  - name: two-units-and-a-site-supplier-share-firm-access
    origin: derived
    clause: day2.topic4
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}]
      sites: [{site: S, firm_access: 120}]
      units:
        - {unit: A, kind: generator, site: S, capacity: 100, initial_level: 100}
        - {unit: B, kind: generator, site: S, capacity: 100, initial_level: 60}
        - {unit: V, kind: site_supplier, site: S}
      ramp_rates:
        - {unit: A, direction: up, rate: 4}
        - {unit: A, direction: down, rate: 4}
        - {unit: B, direction: up, rate: 2}
        - {unit: B, direction: down, rate: 2}
      trades:
        - {unit: A, time_from: 10:00, time_to: 10:30, qT: 100}
        - {unit: B, time_from: 10:00, time_to: 10:30, qT: 60}
      notifications:
        - {unit: A, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
        - {unit: B, time_from: 10:00, time_to: 10:30, level_from: 60, level_to: 60}
      offers:
        - {unit: A, offer: period, format: simple, time_from: 10:00, time_to: 10:30}
        - {unit: B, offer: period, format: simple, time_from: 10:00, time_to: 10:30}
      offer_steps:
        - {unit: A, offer: period, direction: inc, step: 1, quantity: 100, price: 80}
        - {unit: A, offer: period, direction: dec, step: 1, quantity: 100, price: 20}
        - {unit: B, offer: period, direction: inc, step: 1, quantity: 100, price: 80}
        - {unit: B, offer: period, direction: dec, step: 1, quantity: 100, price: 20}
      instructions:
        - {unit: A, code: MWOF, issue_time: 09:55, effective_time: 10:00, level: 60}
        - {unit: B, code: MWOF, issue_time: 09:55, effective_time: 10:00, level: 40}
      meters:
        - {unit: A, period_start: 10:00, QM: 33.5}
        - {unit: B, period_start: 10:00, QM: 21.5}
        - {unit: V, period_start: 10:00, QM: -5}
    expect:
      statement:
        - {unit: A, CIMB: -825, CDISCOUNT: 225, CFC: 0, total: -600}
        - {unit: B, CIMB: -425, CDISCOUNT: 112.5, CFC: 0, total: -312.5}
        - {unit: V, CIMB: -250, CIMP: 0, CREV: 0, CCA: 0, CVMO: 0, total: -250}
    working: >
      The site notifies 50 + 30 - 5 MWh against 60 of firm access, so 15 is not firm. The bids are 50/3 and 25/3 MWh,
      so A bears 10 and B 5, and they are firm to 80 and 50 MW. Below those levels lie 7.5 and 3.75 MWh, discounted by
      30. A's meter is 1/6 MWh over; that falls on its first order, whose non-firm part is larger, so it costs nothing
      more. The site exports, so V pays no tariff.

  - name: a-trip-is-an-imbalance-and-no-bid
    origin: derived
    clause: day2.topic3
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: [{period_start: 10:00, price: 80}, {period_start: 10:30, price: 200}]
      units: [{unit: G, kind: generator, capacity: 200, initial_level: 100}]
      ramp_rates:
        - {unit: G, direction: up, rate: 5}
        - {unit: G, direction: down, rate: 5}
      trades: [{unit: G, time_from: 10:00, time_to: 11:00, qT: 100}]
      notifications: [{unit: G, time_from: 10:00, time_to: 11:00, level_from: 100, level_to: 100}]
      availabilities:
        - {unit: G, time_from: 10:00, time_to: 10:15, level_from: 200, level_to: 200}
        - {unit: G, time_from: 10:15, time_to: 11:00, level_from: 0, level_to: 0}
      offers:
        - {unit: G, offer: standing, format: default, no_load_cost: 600, start_cost: 3000}
        - {unit: G, offer: hour, format: simple, time_from: 10:00, time_to: 11:00}
      offer_steps:
        - {unit: G, offer: standing, direction: inc, step: 1, quantity: 200, price: 70}
        - {unit: G, offer: standing, direction: dec, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: hour, direction: inc, step: 1, quantity: 200, price: 90}
        - {unit: G, offer: hour, direction: dec, step: 1, quantity: 200, price: 30}
      instructions: [{unit: G, code: TRIP, issue_time: 10:15, effective_time: 10:15}]
      meters: [{unit: G, period_start: 10:00, QM: 24}, {unit: G, period_start: 10:30, QM: 0}]
    expect:
      accepted: []
      periods:
        - {unit: G, period_start: 10:00, QD: 25, CIMB: -2080, CDISCOUNT: 0, CUNIMB: -8}
        - {unit: G, period_start: 10:30, QD: 0, CIMB: -10000, CDISCOUNT: 0, CUNIMB: 0}
      statement: [{unit: G, CFC: 0, total: -12088}]
    working: >
      Availability falls with the output, so no bid is accepted, and the missing 26 and 50 MWh are bought at the
      imbalance price. The meter is 1 MWh short of dispatch, of which the 1 MW tolerance covers half: 0.5 x 0.2 x 80.

  - name: a-short-supplier-at-a-negative-price
    origin: derived
    clause: day1.topic5
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}, {period_start: 10:30, price: -20, FCIMP: 1.2, FCCA: 2}]
      units: [{unit: V, kind: supplier, FNIEP: 0.4, RMVIP: 0.25}]
      trades:
        - {unit: V, market: day_ahead, time_from: 10:00, time_to: 11:00, qT: -200}
        - {unit: V, market: intraday, time_from: 10:30, time_to: 11:00, qT: -20}
      meters: [{unit: V, period_start: 10:00, QM: -100}, {unit: V, period_start: 10:30, QM: -120}]
    expect:
      statement: [{unit: V, CIMB: 200, CIMP: -1220, CREV: -99, CCA: -170, CUNIMB: 0, total: -1289, CVMO: -88}]
    working: >
      It bought 100 and 110 MWh, so it is paid 20 for each of the 10 that it is short. CIMP is 5 x (100 + 1.2 x 120),
      CREV 220 x (0.75 x 0.4 + 0.25 x 0.6), CCA 0.5 x (100 + 2 x 120) and CVMO 0.4 x 220.

  - name: a-restart-at-the-instant-of-stopping
    origin: derived
    clause: day2.topic8
    readings: [IS-9, IS-20]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}]
      units: [{unit: G, kind: generator, capacity: 100, minimum_stable: 60, initial_level: 60}]
      ramp_rates: &six-a-minute [{unit: G, direction: up, rate: 6}, {unit: G, direction: down, rate: 6}]
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 60}]
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 60, level_to: 60}]
      offers: &standing [{unit: G, offer: standing, format: default, no_load_cost: 600, start_cost: 3000}]
      offer_steps: &one-band
        - {unit: G, offer: standing, direction: inc, step: 1, quantity: 100, price: 80}
        - {unit: G, offer: standing, direction: dec, step: 1, quantity: 100, price: 40}
      instructions:
        - {unit: G, code: DESY, issue_time: 08:00, effective_time: 10:00}
        - {unit: G, code: SYNC, issue_time: 08:00, effective_time: 10:10}
      meters: [{unit: G, period_start: 10:00, QM: 20}]
    expect:
      fixed_costs: [{unit: G, period_start: 10:00, CNL: 0, CSU: 3000, CNLR: 0, CSUR: 0}]
    working: The dispatch falls to zero at 10:10 and rises from it, so one market run holds two physical ones. The second is payable.

  - name: an-fpn-that-touches-zero-rises-from-it
    origin: derived
    clause: day2.topic1
    readings: [IS-15, IS-20]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}]
      units: [{unit: G, kind: generator, capacity: 100, initial_level: 0}]
      ramp_rates: *six-a-minute
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:10, level_from: 60, level_to: 0}
        - {unit: G, time_from: 10:10, time_to: 10:30, level_from: 0, level_to: 60}
      offers: *standing
      offer_steps: *one-band
      meters: [{unit: G, period_start: 10:00, QM: 0}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: PISP, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: POFF, effective_time: 10:10}
    working: The unit is held off under a pseudo instruction when its FPN rises from zero at 10:10.

  - name: a-changing-fpn-is-firm-only-to-its-mean
    origin: derived
    clause: day2.topic4
    readings: IS-25
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}]
      sites: [{site: S, firm_access: 400}]
      units: [{unit: G, kind: generator, site: S, capacity: 100, initial_level: 40}]
      ramp_rates: *six-a-minute
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 70}]
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 40, level_to: 100}]
      offers: *standing
      offer_steps: *one-band
      meters: [{unit: G, period_start: 10:00, QM: 20}]
    expect:
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAB: -15, QABNF: -3.75}]
      statement: [{unit: G, CDISCOUNT: 112.5}]
    working: >
      The site is within its firm access, so the unit's is 35 / 0.5 = 70 MW. It is held at 40 MW, a bid of 15 MWh, and
      the FPN's triangle above 70 MW is 30 x 15 / 2 / 60. The rest is discounted by 10.

  - name: a-better-wind-forecast-is-not-trade-opposite-tso
    origin: derived
    clause: [day2.topic5, day2.topic7]
    readings: IS-16
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}]
      units: [{unit: W, kind: wind, capacity: 100}]
      trades: [{unit: W, time_from: 10:00, time_to: 10:30, qT: 80}]
      notifications:
        - {unit: W, time_from: 10:00, time_to: 10:30, level_from: 60, level_to: 60}
        - {unit: W, submitted: 08:30, time_from: 10:00, time_to: 10:30, level_from: 80, level_to: 80}
      instructions: [{unit: W, code: LOCL, issue_time: 08:00, effective_time: 08:00, level: 20}]
      meters: [{unit: W, period_start: 10:00, QM: 10}]
    expect:
      accepted: [{unit: W, period_start: 10:00, order: 1, band: 1, QAB: -30, QABTOTSO: 0}]
      statement: [{unit: W, CIMB: -1500, CDISCOUNT: 1500, total: 0}]
    working: The constraint takes 60 MW from the final notification, and all 30 MWh net to the deemed price of zero.
