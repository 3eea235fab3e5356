format: 1
# When an order is released, and how it closes. Areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: sync-held-until-a-stated-time
    origin: derived
    clause: day2.topic1
    readings: IS-14
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200, minimum_stable: 100, minimum_on: 5, minimum_off: 5}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps: &offer_steps
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      notifications: &at-0 [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 0, level_to: 0}]
      instructions: [{unit: G, code: SYNC, issue_time: 10:00, effective_time: 10:00, until: 10:20}]
      meters: &started [{unit: G, period_start: 10:00, QM: 125/3}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: SYNC, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PSYN, effective_time: 10:20}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 100/3, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 25/3, QAB: 0}
    working: The SYNC rises, holds and falls for ten minutes each, 500 + 1000 + 500. The PSYN has the other 500.

  - name: sync-whose-stated-time-passes-on-the-way-up
    origin: derived
    clause: day2.topic1
    readings: IS-14
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *at-0
      instructions: [{unit: G, code: SYNC, issue_time: 10:00, effective_time: 10:00, until: 10:07}]
      meters: *started
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: SYNC, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PSYN, effective_time: 10:10}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 50/3, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 25, QAB: 0}
    working: A stated time only lengthens an order, so the SYNC reaches 100 MW at 10:10. It has 500 + 500, and the PSYN 1500.

  - name: desy-held-beyond-minimum-off-time
    origin: derived
    clause: day2.topic1
    readings: IS-14
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: [&at-100 {unit: G, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}]
      instructions: [{unit: G, code: DESY, issue_time: 10:00, effective_time: 10:00, until: 10:20}]
      meters: [{unit: G, period_start: 10:00, QM: 25/3}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: DESY, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PDES, effective_time: 10:20}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -100/3}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -25/3}
    working: Minimum Off Time ends at 10:15, before the stated time. The DESY takes 500 + 1000 + 500, and the PDES the other 500.

  - name: instructions-of-the-next-billing-period
    origin: derived
    clause: day2.topic1
    readings: IS-15
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: [*at-100]
      instructions:
        - {unit: G, code: MWOF, issue_time: 10:15, effective_time: 10:30, level: 150}
        - {unit: G, code: DESY, issue_time: 10:20, effective_time: 10:45}
      meters: [{unit: G, period_start: 10:00, QM: 50}]
    expect:
      period_orders: []
      periods: [{unit: G, period_start: 10:00, QD: 50}]
    working: Both are issued in this Billing Period, but take effect in the next. The unit follows its FPN.

  - name: closing-from-half-a-megawatt-above
    origin: derived
    clause: day2.topic1
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: &slow [{unit: G, direction: up, rate: 0.1}, {unit: G, direction: down, rate: 0.1}]
      offers: *offers
      offer_steps: *offer_steps
      notifications: &steadied [{unit: G, time_from: 09:30, time_to: 10:00, level_from: 99, level_to: 101}, *at-100]
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 100.5}]
      meters: &at-50 [{unit: G, period_start: 10:00, QM: 50}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 1/24, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0.1875, QAB: 0}
    working: The MWOF takes five minutes each way, 0.5 × 5. The PMWO has the rest of 0.5 × 27.5.

  - name: closing-from-half-a-megawatt-below
    origin: derived
    clause: day2.topic1
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *slow
      offers: *offers
      offer_steps: *offer_steps
      notifications: *steadied
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 99.5}]
      meters: *at-50
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -1/24}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -0.1875}
    working: The MWOF takes five minutes each way, 0.5 × 5. The PMWO has the rest of 0.5 × 27.5.
