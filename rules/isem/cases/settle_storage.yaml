format: 1
# Areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: small-battery-through-every-band
    origin: derived
    clause: day1.topic10
    readings: IS-17
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}]
      units: [{unit: B, kind: storage, capacity: 2}]
      ramp_rates: &ramp_rates [{unit: B, direction: up, rate: 1}, {unit: B, direction: down, rate: 1}]
      offers: &offers [{unit: B, offer: base, format: default, no_load_cost: 0, start_cost: 0}]
      offer_steps:
        - {unit: B, offer: base, direction: inc, step: 3, quantity: 2, price: 60}
        - {unit: B, offer: base, direction: inc, step: 2, quantity: -1, price: 35}
        - {unit: B, offer: base, direction: inc, step: 1, quantity: -2, price: 30}
        - {unit: B, offer: base, direction: dec, step: 4, quantity: 2, price: 40}
        - {unit: B, offer: base, direction: dec, step: 3, quantity: 0.5, price: 20}
        - {unit: B, offer: base, direction: dec, step: 2, quantity: -1, price: 10}
        - {unit: B, offer: base, direction: dec, step: 1, quantity: -2, price: 5}
      notifications: [{unit: B, time_from: 10:00, time_to: 10:30, level_from: 2, level_to: 2}]
      instructions: [{unit: B, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: -2, until: 10:30}]
      meters: [{unit: B, period_start: 10:00, QM: -13/15}]
    expect:
      accepted:
        - {unit: B, period_start: 10:00, order: 1, band: 2, inc_price: 60, dec_price: 40, QAB: -117/160}
        - {unit: B, period_start: 10:00, order: 1, band: 1, inc_price: 60, dec_price: 20, QAB: -113/480}
        - {unit: B, period_start: 10:00, order: 1, band: -1, inc_price: 35, dec_price: 10, QAB: -11/24}
        - {unit: B, period_start: 10:00, order: 1, band: -2, inc_price: 30, dec_price: 5, QAB: -53/120}
    working: >
      The bands end at 2, 0.5, -1 and -2 MW, and each price applies from zero outwards. The ramp is half way through
      them after 0.75, 1.75, 2.5 and 3.5 minutes, so they give 1.5 × 29.25, 0.5 × 28.25, 27.5 and 26.5.

  - name: break-point-below-zero
    origin: derived
    clause: day2.topic1
    readings: IS-14
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: &units [{unit: B, kind: storage, capacity: 300}]
      ramp_rates:
        [{unit: B, direction: up, rate: 5}, {unit: B, direction: up, above: -50, rate: 25}, {unit: B, direction: down, rate: 25}]
      offers: *offers
      offer_steps: &pumping-steps
        - {unit: B, offer: base, direction: inc, step: 1, quantity: -300, price: 30}
        - {unit: B, offer: base, direction: dec, step: 1, quantity: -300, price: 10}
      notifications: [{unit: B, time_from: 10:00, time_to: 10:30, level_from: -100, level_to: -100}]
      instructions: [{unit: B, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: -25}]
      meters: [{unit: B, period_start: 10:00, QM: -21}]
    expect:
      periods: [{unit: B, period_start: 10:00, QD: -505/24}]
    working: Ten minutes to -50 MW and one more to -25, so 10 × 75 + 37.5 + 19 × 25 = 1262.5 is drawn.

  - name: pumping-too-much-under-test
    origin: derived
    clause: [day1.topic9, day1.topic14]
    readings: IS-2
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      unit_periods: [{unit: B, period_start: 10:00, PTESTTARIFF: 4}]
      notifications: [{unit: B, time_from: 10:00, time_to: 10:30, level_from: -300, level_to: -300}]
      meters: [{unit: B, period_start: 10:00, QM: -154}]
    expect:
      statement: [{unit: B, CUNIMB: -25, CTEST: 0}]
    working: >
      The tolerance is 1% of 300 MW, or 1.5 MWh, so 2.5 of the 4 MWh are charged at 0.2 × 50. The testing tariff falls
      only on generation.

  - name: firm-access-is-never-below-zero
    origin: derived
    clause: day2.topic4
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      sites: [{site: S, firm_access: 60}]
      units: [{unit: B, kind: storage, capacity: 300, site: S, initial_level: -40}, {unit: W, kind: wind, capacity: 100, site: S}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *pumping-steps
      notifications:
        - {unit: B, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: W, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}
      meters: [{unit: B, period_start: 10:00, QM: -20}, {unit: W, period_start: 10:00, QM: 50}]
    expect:
      accepted: [{unit: B, period_start: 10:00, order: 1, band: -1, QAB: -20, QABNF: 0}]
      statement: [{unit: B, CDISCOUNT: 800}, {unit: W, CDISCOUNT: 0}]
    working: >
      The site notifies 20 MWh above its firm access, and only B has a bid. Its share is max(0 - 20, 0), so all its
      pumping is firm and earns 20 × (50 - 10).
