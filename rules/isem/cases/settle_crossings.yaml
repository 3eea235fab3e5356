format: 1
# Orders beside an FPN that changes. Areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: offer-on-an-order-that-the-fpn-crosses
    origin: derived
    clause: [day2.topic6, day2.topic7]
    readings: [IS-11, IS-18]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200, initial_level: 100}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps: &offer_steps
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 80}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      notifications:
        - {unit: G, time_from: 09:30, time_to: 10:30, level_from: 95, level_to: 95}
        - &rising {unit: G, submitted: 08:30, time_from: 10:00, time_to: 10:30, level_from: 70, level_to: 130}
      instructions:
        - &held {unit: G, code: MWOF, issue_time: 08:00, effective_time: 09:30, level: 100, until: 10:30}
        - {unit: G, code: MWOF, issue_time: 09:45, effective_time: 09:45, level: 110, until: 10:30}
      meters: [{unit: G, period_start: 10:00, QM: 55}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 3.75, QAB: -3.75, QAOTOTSO: 125/48, QABTOTSO: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 5, QAB: 0, QAOOPO: 25/12, QAOTOTSO: 5/12}
    working: >
      The FPN passes 95, 100 and 110 MW after 12.5, 15 and 20 minutes. The first order offers and bids 30 × 15 / 2, and
      25 × 12.5 / 2 of the offer lies below the PN that it saw. The second undoes 25 + 100 of the bid, the 25 while
      above the FPN.

  - name: bid-on-an-order-that-the-fpn-crosses
    origin: derived
    clause: [day2.topic6, day2.topic7]
    readings: [IS-11, IS-18]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: [{unit: G, time_from: 09:30, time_to: 10:30, level_from: 105, level_to: 105}, *rising]
      instructions: [*held, {unit: G, code: MWOF, issue_time: 09:45, effective_time: 09:45, level: 90, until: 10:30}]
      meters: [{unit: G, period_start: 10:00, QM: 45}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 3.75, QAB: -3.75, QAOTOTSO: 0, QABTOTSO: -125/48}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -5, QABBPO: -25/12, QABTOTSO: -5/12}
    working: >
      The FPN passes 90, 100 and 105 MW after 10, 15 and 17.5 minutes. The first order offers and bids 30 × 15 / 2, and
      25 × 12.5 / 2 of the bid lies above the PN that it saw. The second undoes 100 + 25 of the offer, the 25 while
      below the FPN.

  - name: held-at-the-pn-while-the-fpn-falls-through-two-bands
    origin: derived
    clause: [day1.topic10, day2.topic7]
    readings: IS-17
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: [{unit: G, kind: storage, capacity: 200, initial_level: 0}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: -60, price: 30}
        - {unit: G, offer: base, direction: inc, step: 2, quantity: -30, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: -60, price: 10}
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}
        - {unit: G, submitted: 08:30, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: -60}
      instructions: [{unit: G, code: MWOF, issue_time: 08:00, effective_time: 10:00, level: 0, until: 10:30}]
      meters: [{unit: G, period_start: 10:00, QM: 0}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: -1, QAO: 11.25, QAOTOTSO: 11.25}
        - {unit: G, period_start: 10:00, order: 1, band: -2, QAO: 3.75, QAOTOTSO: 3.75}
    working: >
      The FPN passes -30 MW at 10:15, so the bands have 30 × 22.5 and 30 × 7.5. The order never left the PN that it saw,
      so all of that is trade opposite TSO.
