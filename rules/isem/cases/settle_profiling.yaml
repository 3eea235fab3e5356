format: 1
# Bands, ramp rates, prices and times are chosen; areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: from-sync-to-held-off
    origin: derived
    clause: day2.topic1
    readings: [IS-10, IS-14]
    given:
      billing_start: 10:00
      billing_end: 12:00
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices:
        [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}, {period_start: 11:00, price: 50},
         {period_start: 11:30, price: 50}]
      units:
        - {unit: G, kind: generator, capacity: 200, initial_level: 0, minimum_stable: 100, maximisation: 150, minimum_on: 20, minimum_off: 10}
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps: &offer_steps
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
      notifications:
        - {unit: G, time_from: 10:00, time_to: 11:45, level_from: 0, level_to: 0}
        - {unit: G, time_from: 11:45, time_to: 12:00, level_from: 0, level_to: 100}
      instructions:
        - {unit: G, code: SYNC, issue_time: 10:00, effective_time: 10:00}
        - {unit: G, code: MXON, issue_time: 10:25, effective_time: 10:25}
        - {unit: G, code: MXOF, issue_time: 10:40, effective_time: 10:40, level: 100}
        - {unit: G, code: DESY, issue_time: 10:50, effective_time: 10:50}
      meters:
        [{unit: G, period_start: 10:00, QM: 50}, {unit: G, period_start: 10:30, QM: 50},
         {unit: G, period_start: 11:00, QM: 50}, {unit: G, period_start: 11:30, QM: 50}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: SYNC, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PSYN, effective_time: 10:20}
        - {unit: G, period_start: 10:00, order: 3, code: MXON, effective_time: 10:25}
        - {unit: G, period_start: 10:30, order: 1, code: PSYN, effective_time: 10:20}
        - {unit: G, period_start: 10:30, order: 2, code: MXON, effective_time: 10:25}
        - {unit: G, period_start: 10:30, order: 3, code: PMXN, effective_time: 10:30}
        - {unit: G, period_start: 10:30, order: 4, code: MXOF, effective_time: 10:40}
        - {unit: G, period_start: 10:30, order: 5, code: PMXF, effective_time: 10:45}
        - {unit: G, period_start: 10:30, order: 6, code: DESY, effective_time: 10:50}
        - {unit: G, period_start: 11:00, order: 1, code: DESY, effective_time: 10:50}
        - {unit: G, period_start: 11:00, order: 2, code: PDES, effective_time: 11:10}
        - {unit: G, period_start: 11:30, order: 1, code: PISP, effective_time: 11:30}
        - {unit: G, period_start: 11:30, order: 2, code: POFF, effective_time: 11:45}
      periods:
        [{unit: G, period_start: 10:00, QD: 2625/60}, {unit: G, period_start: 10:30, QD: 3125/60},
         {unit: G, period_start: 11:00, QD: 0}, {unit: G, period_start: 11:30, QD: 0}]
    working: >
      PSYN waits for the minimum on time. PMXN falls on a boundary, so there is no PISP, and none at 11:00 while the
      DESY is active. PDES comes 10 minutes after zero, and POFF when the FPN rises. PSYN is still closing at 10:30. QD
      is 500 + 1500 + 625, then 1500 + 625 + 500 + 500.

  - name: duplicate-mwof-at-the-end-of-minimum-on-time
    origin: derived
    clause: day2.topic1
    readings: IS-10
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: &prices [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}]
      units: [{unit: G, kind: generator, capacity: 200, initial_level: 0, minimum_stable: 100, minimum_on: 20}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: &notifications [{unit: G, time_from: 10:00, time_to: 12:00, level_from: 0, level_to: 0}]
      instructions:
        - {unit: G, code: SYNC, issue_time: 10:00, effective_time: 10:00}
        - {unit: G, code: MWOF, issue_time: 10:20, effective_time: 10:20, level: 100}
      meters: &meters [{unit: G, period_start: 10:00, QM: 50}, {unit: G, period_start: 10:30, QM: 50}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: SYNC, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: MWOF, effective_time: 10:20}
        - {unit: G, period_start: 10:30, order: 1, code: MWOF, effective_time: 10:20}
        - {unit: G, period_start: 10:30, order: 2, code: PISP, effective_time: 10:30}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 2000/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 500/60, QAB: 0}
        - {unit: G, period_start: 10:30, order: 1, band: 1, QAO: 500/60, QAB: 0}
        - {unit: G, period_start: 10:30, order: 2, band: 1, QAO: 2500/60, QAB: 0}
    working: >
      The MWOF displaces both PSYN and PMWO, and holds 100 MW until the PISP. The SYNC has 500 + 1000 + 500, and each
      later closing ramp is a triangle of 500.

  - name: the-later-issued-instruction-stands
    origin: derived
    clause: day2.topic1
    readings: [IS-10, IS-15]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: &prices-2 [{period_start: 10:00, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: &notifications-2 [{unit: G, time_from: 09:00, time_to: 12:00, level_from: 100, level_to: 100}]
      instructions:
        - {unit: G, code: MWOF, issue_time: 10:05, effective_time: 10:10, level: 120}
        - {unit: G, code: MWOF, issue_time: 10:01, effective_time: 10:10, level: 180}
      meters: &meters-2 [{unit: G, period_start: 10:00, QM: 50}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:10}
        - {unit: G, period_start: 10:00, order: 2, code: PMWO, effective_time: 10:12}
      periods: [{unit: G, period_start: 10:00, QD: 3380/60}]
    working: >
      With no last instructed level, the unit follows its FPN until 10:10. Then it goes to 120 MW: 3000 + 20 + 20 × 18.

  - name: effective-until-time
    origin: derived
    clause: day2.topic1
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *notifications-2
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 150, until: 10:40}]
      meters: *meters
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:30, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:30, order: 2, code: PMWO, effective_time: 10:40}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 1375/60, QAB: 0}
        - {unit: G, period_start: 10:30, order: 1, band: 1, QAO: 625/60, QAB: 0}
        - {unit: G, period_start: 10:30, order: 2, band: 1, QAO: 875/60, QAB: 0}
    working: >
      The MWOF is active until 10:40, so there is no PISP. It has 1500 - 125, and then 500 + 125; the PMWO has the rest
      of 1500.

  - name: undo-outlasts-its-period
    origin: derived
    clause: [day2.topic1, day2.topic6]
    readings: IS-18
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *notifications-2
      instructions: &instructions
        - {unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 150, until: 11:15}
        - {unit: G, code: MWOF, issue_time: 10:15, effective_time: 10:15, level: 100}
      meters: *meters
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: MWOF, effective_time: 10:15}
        - {unit: G, period_start: 10:00, order: 3, code: PMWO, effective_time: 10:20}
        - {unit: G, period_start: 10:30, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:30, order: 2, code: MWOF, effective_time: 10:15}
        - {unit: G, period_start: 10:30, order: 3, code: PISP, effective_time: 10:30}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 1375/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -625/60, QABBPO: -625/60}
        - {unit: G, period_start: 10:30, order: 1, band: 1, QAO: 25, QAB: 0}
        - {unit: G, period_start: 10:30, order: 2, band: 1, QAO: 0, QAB: -25, QABBPO: -25}
    working: >
      The first MWOF buys 50 MW until 11:15. The second undoes 125 + 500 of that, and all of it in the next period.

  - name: undo-ends-with-its-period
    origin: derived
    clause: day2.topic1
    under: IS-18=other
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: *prices
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *notifications-2
      instructions: *instructions
      meters: *meters
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 1375/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -625/60, QABBPO: -625/60}
    working: >
      Neither MWOF is the last order before 10:30, and the PMWO holds the FPN, so the second period has no quantity.

  - name: instruction-from-before-the-billing-period
    origin: derived
    clause: day2.topic1
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices-2
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications: *notifications-2
      instructions: [{unit: G, code: MWOF, issue_time: 09:40, effective_time: 09:40, level: 150}]
      meters: *meters-2
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: PMWO, effective_time: 09:45}
        - {unit: G, period_start: 10:00, order: 2, code: PISP, effective_time: 10:00}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 125/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 1375/60, QAB: 0}
    working: >
      The PMWO closes from 150 MW in the first 5 minutes, and the PISP has the rest of 1500.

  - name: pumping
    origin: derived
    clause: [day2.topic1, day1.topic10]
    readings: IS-8
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices-2
      units: [{unit: G, kind: storage, capacity: 200}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: -50, price: 20}
        - {unit: G, offer: base, direction: inc, step: 2, quantity: 50, price: 70}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: -50, price: 10}
        - {unit: G, offer: base, direction: dec, step: 2, quantity: 50, price: 60}
      notifications: *notifications
      instructions: [{unit: G, code: PGEN, issue_time: 10:00, effective_time: 10:00, level: -60}]
      meters: [{unit: G, period_start: 10:00, QM: -27}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: PGEN, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PPGE, effective_time: 10:06}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: -1, QAO: 0, QAB: -6}
        - {unit: G, period_start: 10:00, order: 2, band: -1, QAO: 0, QAB: -21}
      statement: [{unit: G, CIMB: -1350, CDISCOUNT: 1080, total: -270}]
    working: >
      The PGEN is a triangle 12 minutes wide and 60 MW deep, in the stretched negative band. The whole is 180 + 60 × 24,
      which is 27 MWh, bought at 10.

  - name: down-through-two-break-points
    origin: derived
    clause: day2.topic1
    readings: IS-14
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices-2
      units: *units
      ramp_rates:
        - {unit: G, direction: up, rate: 10}
        - {unit: G, direction: down, above: 150, rate: 5}
        - {unit: G, direction: down, above: 100, rate: 10}
        - {unit: G, direction: down, rate: 2}
      offers: *offers
      offer_steps: *offer_steps
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 200, level_to: 200}]
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 80}]
      meters: *meters-2
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PMWO, effective_time: 10:25}
      periods: [{unit: G, period_start: 10:00, QD: 3675/60}]
    working: >
      It takes 10 minutes to 150 MW, 5 more to 100 and 10 more to 80. QD is 175 × 10 + 125 × 5 + 90 × 10 + 80 × 5.

  - name: fpn-rises-and-offer-changes-as-minimum-off-time-ends
    origin: derived
    clause: day2.topic1
    readings: IS-10
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices-2
      units: [{unit: G, kind: generator, capacity: 200, initial_level: 100, minimum_off: 10}]
      ramp_rates: *ramp_rates
      offers:
        - {unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}
        - {unit: G, offer: noon, format: simple, submitted: 10:20, time_from: 12:00, time_to: 12:30}
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 200, price: 40}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 200, price: 30}
        - {unit: G, offer: noon, direction: inc, step: 1, quantity: 200, price: 90}
        - {unit: G, offer: noon, direction: dec, step: 1, quantity: 200, price: 30}
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:20, level_from: 0, level_to: 0}
        - {unit: G, time_from: 10:20, time_to: 10:30, level_from: 0, level_to: 50}
      instructions: [{unit: G, code: DESY, issue_time: 10:00, effective_time: 10:00}]
      meters: *meters-2
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: DESY, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PDES, effective_time: 10:20}
    working: >
      The unit is at zero from 10:10, so PDES comes at 10:20. The instruction active until then is physical, and POFF
      and PCOD follow only a pseudo one.

  - name: pumping-fpn-that-touches-zero-does-not-rise
    origin: derived
    clause: day2.topic1
    readings: IS-15
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices-2
      units: [{unit: G, kind: storage, capacity: 200, initial_level: 0}]
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: -50, price: 20}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: -50, price: 10}
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:15, level_from: -50, level_to: 0}
        - {unit: G, time_from: 10:15, time_to: 10:30, level_from: 0, level_to: -50}
      meters: [{unit: G, period_start: 10:00, QM: 0}]
    expect:
      period_orders: [{unit: G, period_start: 10:00, order: 1, code: PISP, effective_time: 10:00}]
      accepted: [{unit: G, period_start: 10:00, order: 1, band: -1, QAO: 12.5, QAB: 0}]
    working: >
      At 10:15 the FPN falls from zero, so there is no POFF. The PISP holds the unit off, for two triangles of 375.
