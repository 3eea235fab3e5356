format: 1
id: make-whole-on-acceptances
title: Leave a unit's own imbalance out of its make-whole payment
summary: >
  An example, not a real proposal. The part of the imbalance component that no delivered acceptance explains is
  counted as a cost too, so that it cancels, and the make-whole payment no longer refunds it.
methodology: isem
rules:
  - id: isem.energy-cost
    summary: The delivered acceptances at their own prices, and the rest of the imbalance at the imbalance price.
    where:
      accepted_energy: sum(s.accepted.QAOLF - s.QAOUNDEL + s.accepted.QABLF - s.QABUNDEL for s in allocated)
    formula: |
      sum(a.inc_price * (a.QAOLF - s.QAOUNDEL) + a.dec_price * (a.QABLF - s.QABUNDEL) for s in allocated for a in [s.accepted])
      + PIMB * (QMLF - QEX - accepted_energy)
  - id: isem.settle
    cases:
      - name: oversold-unit-bears-its-own-imbalance
        origin: derived
        clause: day2.topic8
        given:
          billing_start: 10:00
          billing_end: 10:30
          parameters: {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
          prices: [{period_start: 10:00, price: 50}]
          units: [{unit: G, kind: generator, capacity: 200, initial_level: 100}]
          ramp_rates: [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
          offers: [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
          offer_steps:
            - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
            - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
          trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 120}]
          notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}]
          unit_periods: [{unit: G, period_start: 10:00, so_flagged: true}]
          meters: [{unit: G, period_start: 10:00, QM: 50}]
        expect:
          statement: [{unit: G, CIMB: -500, CFC: 0, total: -500}]
        working: The unit sold 60 MWh and made 50. Cost and revenue are both 50 × -10, so nothing is refunded.
