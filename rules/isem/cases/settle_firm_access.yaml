format: 1
# Bands, ramp rates, prices and times are chosen; areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: non-firm
    origin: derived
    clause: day2.topic4
    readings: IS-7
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}]
      sites: [{site: S, firm_access: 80}]
      units: [{unit: G, kind: generator, capacity: 200, site: S, initial_level: 100}]
      ramp_rates: [{unit: G, direction: up, rate: 3}, {unit: G, direction: down, rate: 3}]
      offers: [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 50, price: 40}
        - {unit: G, offer: base, direction: inc, step: 2, quantity: 90, price: 45}
        - {unit: G, offer: base, direction: inc, step: 3, quantity: 110, price: 60}
        - {unit: G, offer: base, direction: inc, step: 4, quantity: 200, price: 80}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 50, price: 10}
        - {unit: G, offer: base, direction: dec, step: 2, quantity: 90, price: 20}
        - {unit: G, offer: base, direction: dec, step: 3, quantity: 110, price: 30}
        - {unit: G, offer: base, direction: dec, step: 4, quantity: 200, price: 40}
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 100}]
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}]
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 70}]
      meters: [{unit: G, period_start: 10:00, QM: 37.5}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PMWO, effective_time: 10:10}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 2, QAO: 0, QAB: -400/180, QABNF: -100/60}
        - {unit: G, period_start: 10:00, order: 1, band: 3, QAO: 0, QAB: -500/180, QABNF: -500/180}
        - {unit: G, period_start: 10:00, order: 2, band: 2, QAO: 0, QAB: -1000/180, QABNF: -150/60}
        - {unit: G, period_start: 10:00, order: 2, band: 3, QAO: 0, QAB: -350/180, QABNF: -350/180}
      statement: [{unit: G, CIMB: -625, CDISCOUNT: 325/3}]
    working: >
      As on the slides, both orders are non-firm in bands 2 and 3. At 100, 90, 80 and 70 MW the MWOF is 20, 40/3, 20/3
      and 0 minutes wide, and the PMWO 10, 40/3, 50/3 and 20. Only the 650/3 below 80 MW earns the discount, of 30.

  - name: site-shares-its-firm-access
    origin: derived
    clause: [day2.topic4, day1.topic5]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      sites: [{site: S, firm_access: 120}]
      units:
        [{unit: A, kind: wind, capacity: 100, site: S}, {unit: B, kind: wind, capacity: 100, site: S},
         {unit: V, kind: site_supplier, site: S}]
      notifications:
        - {unit: A, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
        - {unit: B, time_from: 10:00, time_to: 10:30, level_from: 60, level_to: 60}
      instructions:
        - {unit: A, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 60}
        - {unit: B, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 40}
      meters:
        [{unit: A, period_start: 10:00, QM: 30}, {unit: B, period_start: 10:00, QM: 20},
         {unit: V, period_start: 10:00, QM: -5}]
    expect:
      accepted:
        - {unit: A, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -20, QABNF: -10}
        - {unit: B, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -10, QABNF: -5}
      statement: [{unit: A, CIMB: 1500}, {unit: B, CIMB: 1000}, {unit: V, CIMB: -250, CIMP: 0, CVMO: 0}]
    working: >
      The site is 80 - 5 - 60 = 15 MWh over its firm access. A has two thirds of the bids, so it is firm to (50 - 10) /
      0.5 = 80 MW, and B to (30 - 5) / 0.5 = 50 MW. The site exports, so V pays no tariff.

  - name: four-priority-outcomes
    origin: derived
    clause: day2.topic5
    readings: IS-6
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50, PCURL: 30}]
      sites: [{site: SB, firm_access: 60}, {site: SD, firm_access: 60}]
      units:
        [{unit: A, kind: wind, capacity: 100}, {unit: B, kind: wind, capacity: 100, site: SB},
         {unit: C, kind: wind, capacity: 100}, {unit: D, kind: wind, capacity: 100, site: SD}]
      trades:
        [{unit: A, time_from: 10:00, time_to: 10:30, qT: 100}, {unit: B, time_from: 10:00, time_to: 10:30, qT: 100},
         {unit: C, time_from: 10:00, time_to: 10:30, qT: 100}, {unit: D, time_from: 10:00, time_to: 10:30, qT: 100}]
      notifications:
        - {unit: A, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
        - {unit: B, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
        - {unit: C, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
        - {unit: D, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
      instructions:
        - {unit: A, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 80}
        - {unit: B, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 80}
        - {unit: C, code: CURL, issue_time: 10:00, effective_time: 10:00, level: 80}
        - {unit: D, code: CURL, issue_time: 10:00, effective_time: 10:00, level: 80}
      meters:
        [{unit: A, period_start: 10:00, QM: 40}, {unit: B, period_start: 10:00, QM: 40},
         {unit: C, period_start: 10:00, QM: 40}, {unit: D, period_start: 10:00, QM: 40}]
    expect:
      statement:
        [{unit: A, CIMB: -500, CDISCOUNT: 500, CCURL: 0, total: 0},
         {unit: B, CIMB: -500, CDISCOUNT: 0, CCURL: 0, total: -500},
         {unit: C, CIMB: -500, CDISCOUNT: 0, CCURL: 200, total: -300},
         {unit: D, CIMB: -500, CDISCOUNT: 0, CCURL: 200, total: -300}]
    working: >
      Each loses 10 MWh. Firm and constrained, A pays back nothing. Non-firm and constrained, B pays the imbalance price
      of 50. Curtailed, C and D pay the curtailment price of 30, firm or not.
