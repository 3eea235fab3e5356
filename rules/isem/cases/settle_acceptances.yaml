format: 1
# Bands, ramp rates, prices and times are chosen; areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: fpn-ramping
    origin: derived
    clause: day2.topic3
    readings: [IS-7, IS-15]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50}]
      units: &units [{unit: G, kind: generator, capacity: 200, initial_level: 10}]
      ramp_rates: &ramp_rates [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 3}]
      offers: &offers [{unit: G, offer: base, format: default, no_load_cost: 1000, start_cost: 6000}]
      offer_steps: &offer_steps
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 5, price: 40}
        - {unit: G, offer: base, direction: inc, step: 2, quantity: 20, price: 45}
        - {unit: G, offer: base, direction: inc, step: 3, quantity: 40, price: 60}
        - {unit: G, offer: base, direction: inc, step: 4, quantity: 100, price: 80}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 5, price: 10}
        - {unit: G, offer: base, direction: dec, step: 2, quantity: 20, price: 20}
        - {unit: G, offer: base, direction: dec, step: 3, quantity: 40, price: 30}
        - {unit: G, offer: base, direction: dec, step: 4, quantity: 100, price: 40}
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 30}]
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 10, level_to: 50}]
      instructions: [{unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 60}]
      meters: [{unit: G, period_start: 10:00, QM: 1675/60}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PMWO, effective_time: 10:05}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 2, QAO: 32.5/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 1, band: 3, QAO: 1235/360, QAB: 0}
        - {unit: G, period_start: 10:00, order: 1, band: 4, QAO: 520/360, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 3, QAO: 325/360, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 4, QAO: 2375/360, QAB: 0}
      periods: [{unit: G, period_start: 10:00, QD: 1675/60, QFPN: 15, QEX: 15}]
      statement: [{unit: G, CIMB: 3875/6, CPREMIUM: 3415/12, CUNIMB: 0, CFC: 0}]
    working: >
      As on the slides, order 1 has offers in bands 2 to 4 and order 2 in bands 3 and 4. The MWOF reaches 60 MW at 10:05
      and meets the FPN again at 10:15, at 30 MW. Its triangle is 6.5, 13 and 26/3 minutes wide at 20, 30 and 40 MW,
      which gives 32.5, 1235/6 and 260/3. The PMWO's area is 0, 65/6, 65/3 and 25 minutes wide at 30, 40, 50 and 60 MW,
      which gives 325/6 and 2375/6. CIMB is 50 × 775/60. The premium is 10 × 1560/360 + 30 × 2895/360.

  - name: multiple-mwof
    origin: derived
    clause: day2.topic3
    readings: IS-7
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: &prices-2 [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}]
      units: &units-2 [{unit: G, kind: generator, capacity: 200, initial_level: 100}]
      ramp_rates: [{unit: G, direction: up, rate: 4}, {unit: G, direction: down, rate: 4}]
      offers: *offers
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 50, price: 40}
        - {unit: G, offer: base, direction: inc, step: 2, quantity: 90, price: 45}
        - {unit: G, offer: base, direction: inc, step: 3, quantity: 110, price: 60}
        - {unit: G, offer: base, direction: inc, step: 4, quantity: 200, price: 80}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 50, price: 10}
        - {unit: G, offer: base, direction: dec, step: 2, quantity: 90, price: 20}
        - {unit: G, offer: base, direction: dec, step: 3, quantity: 110, price: 30}
        - {unit: G, offer: base, direction: dec, step: 4, quantity: 200, price: 40}
      trades: [{unit: G, time_from: 10:00, time_to: 11:00, qT: 100}]
      notifications: [{unit: G, time_from: 10:00, time_to: 11:00, level_from: 100, level_to: 100}]
      instructions:
        - {unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 120}
        - {unit: G, code: MWOF, issue_time: 10:15, effective_time: 10:15, level: 80}
      meters: [{unit: G, period_start: 10:00, QM: 52.5}, {unit: G, period_start: 10:30, QM: 40}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: PMWO, effective_time: 10:05}
        - {unit: G, period_start: 10:00, order: 3, code: MWOF, effective_time: 10:15}
        - {unit: G, period_start: 10:00, order: 4, code: PMWO, effective_time: 10:25}
        - {unit: G, period_start: 10:30, order: 1, code: PMWO, effective_time: 10:25}
        - {unit: G, period_start: 10:30, order: 2, code: PISP, effective_time: 10:30}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 3, QAO: 75/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 1, band: 4, QAO: 25/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 3, QAO: 100/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 4, QAO: 100/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 3, band: 2, QAO: 0, QAB: -25/60}
        - {unit: G, period_start: 10:00, order: 3, band: 3, QAO: 0, QAB: -75/60}
        - {unit: G, period_start: 10:00, order: 4, band: 2, QAO: 0, QAB: -37.5/60}
        - {unit: G, period_start: 10:00, order: 4, band: 3, QAO: 0, QAB: -12.5/60}
        - {unit: G, period_start: 10:30, order: 1, band: 2, QAO: 0, QAB: -12.5/60}
        - {unit: G, period_start: 10:30, order: 1, band: 3, QAO: 0, QAB: -37.5/60}
        - {unit: G, period_start: 10:30, order: 2, band: 2, QAO: 0, QAB: -287.5/60}
        - {unit: G, period_start: 10:30, order: 2, band: 3, QAO: 0, QAB: -262.5/60}
      periods: [{unit: G, period_start: 10:00, QD: 52.5}, {unit: G, period_start: 10:30, QD: 40}]
    working: >
      The orders and bands with a quantity are the slides'. Each 20 MW takes 5 minutes. Orders 1 and 3 add triangles 10
      minutes wide, split 75 to 25; order 2 adds a strip 10 minutes wide. Order 4 holds 80 MW from 10:25 and is back at
      10:35: a triangle of 50 in each period. The PISP has the rest of 300 in each band. QD is (3000 + 300 - 150) / 60,
      then 40.

  - name: trip
    origin: derived
    clause: [day2.topic3, day1.topic12]
    readings: [IS-7, IS-14, IS-24]
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: *prices-2
      units: *units
      ramp_rates: *ramp_rates
      offers: *offers
      offer_steps: *offer_steps
      notifications:
        - {unit: G, time_from: 10:00, time_to: 10:30, level_from: 10, level_to: 50}
        - {unit: G, time_from: 10:30, time_to: 11:00, level_from: 50, level_to: 50}
      availabilities:
        - {unit: G, time_from: 10:00, time_to: 10:04, level_from: 100, level_to: 100}
        - {unit: G, time_from: 10:04, time_to: 11:00, level_from: 0, level_to: 0}
      instructions:
        - {unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 60}
        - {unit: G, code: TRIP, issue_time: 10:09, effective_time: 10:04}
      meters: [{unit: G, period_start: 10:00, QM: 1.5}, {unit: G, period_start: 10:30, QM: 0}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: TRIP, effective_time: 10:04}
        - {unit: G, period_start: 10:30, order: 1, code: TRIP, effective_time: 10:04}
        - {unit: G, period_start: 10:30, order: 2, code: PISP, effective_time: 10:30}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 2, QAO: 32.5/60, QAB: 0}
        - {unit: G, period_start: 10:00, order: 1, band: 3, QAO: 1235/360, QAB: 0}
        - {unit: G, period_start: 10:00, order: 1, band: 4, QAO: 520/360, QAB: 0, QAOUNDEL: 0.5}
      periods: [{unit: G, period_start: 10:00, QD: 2}, {unit: G, period_start: 10:30, QD: 0}]
    working: >
      The MWOF's offers are those of fpn-ramping. With no availability, neither the TRIP nor the PISP has a bid. The
      unit is dispatched from 10 to 50 MW for 4 minutes, which is 2 MWh; the 0.5 MWh that it fell short is undelivered
      on the dearest band.

  - name: undo
    origin: derived
    clause: day2.topic6
    readings: IS-7
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units-2
      ramp_rates: [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 10}]
      offers: *offers
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 50, price: 40}
        - {unit: G, offer: base, direction: inc, step: 2, quantity: 90, price: 45}
        - {unit: G, offer: base, direction: inc, step: 3, quantity: 120, price: 60}
        - {unit: G, offer: base, direction: inc, step: 4, quantity: 150, price: 70}
        - {unit: G, offer: base, direction: inc, step: 5, quantity: 200, price: 90}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 50, price: 10}
        - {unit: G, offer: base, direction: dec, step: 2, quantity: 90, price: 20}
        - {unit: G, offer: base, direction: dec, step: 3, quantity: 120, price: 30}
        - {unit: G, offer: base, direction: dec, step: 4, quantity: 150, price: 40}
        - {unit: G, offer: base, direction: dec, step: 5, quantity: 200, price: 55}
      trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 100}]
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 100, level_to: 100}]
      instructions:
        - {unit: G, code: MWOF, issue_time: 10:00, effective_time: 10:00, level: 180}
        - {unit: G, code: MWOF, issue_time: 10:02, effective_time: 10:02, level: 130}
      meters: [{unit: G, period_start: 10:00, QM: 64.25}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: MWOF, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: MWOF, effective_time: 10:02}
        - {unit: G, period_start: 10:00, order: 3, code: PMWO, effective_time: 10:03}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 3, QAO: 280/60, QAB: 0, QAOOPO: 0}
        - {unit: G, period_start: 10:00, order: 1, band: 4, QAO: 270/60, QAB: 0, QAOOPO: 0}
        - {unit: G, period_start: 10:00, order: 1, band: 5, QAO: 90/60, QAB: 0, QAOOPO: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 3, QAO: 0, QAB: -200/60, QABBPO: -200/60}
        - {unit: G, period_start: 10:00, order: 2, band: 4, QAO: 0, QAB: -260/60, QABBPO: -260/60}
        - {unit: G, period_start: 10:00, order: 2, band: 5, QAO: 0, QAB: -90/60, QABBPO: -90/60}
        - {unit: G, period_start: 10:00, order: 3, band: 3, QAO: 500/60, QAB: 0, QAOOPO: 0}
        - {unit: G, period_start: 10:00, order: 3, band: 4, QAO: 265/60, QAB: 0, QAOOPO: 0}
      statement: [{unit: G, CIMB: 712.5, CPREMIUM: 22100/60, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 102.5}]
    working: >
      As on the slides, only order 2 undoes, in bands 3 to 5. Order 1 is a triangle 16, 12 and 6 minutes wide at 100,
      120 and 150 MW. Order 2 keeps a triangle to 130 MW, of 80 and 10, and undoes the rest. The PMWO is 24, 26 and 27
      minutes wide at 100, 120 and 130 MW. The premium is (10 × 780 + 20 × 535 + 40 × 90) / 60, and CABBPO is (20 × 200
      + 10 × 260 - 5 × 90) / 60.

  - name: trade-opposite-tso
    origin: derived
    clause: day2.topic7
    readings: [IS-7, IS-12]
    given:
      billing_start: 10:00
      billing_end: 12:30
      parameters: *parameters
      prices:
        [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50}, {period_start: 11:00, price: 50},
         {period_start: 11:30, price: 50}, {period_start: 12:00, price: 50}]
      units: [{unit: G, kind: generator, capacity: 200, initial_level: 20}]
      ramp_rates: [{unit: G, direction: up, rate: 0.5}, {unit: G, direction: down, rate: 11}]
      offers: *offers
      offer_steps:
        - {unit: G, offer: base, direction: inc, step: 1, quantity: 5, price: 40}
        - {unit: G, offer: base, direction: inc, step: 2, quantity: 30, price: 45}
        - {unit: G, offer: base, direction: inc, step: 3, quantity: 45, price: 60}
        - {unit: G, offer: base, direction: inc, step: 4, quantity: 60, price: 70}
        - {unit: G, offer: base, direction: inc, step: 5, quantity: 100, price: 90}
        - {unit: G, offer: base, direction: dec, step: 1, quantity: 5, price: 10}
        - {unit: G, offer: base, direction: dec, step: 2, quantity: 30, price: 20}
        - {unit: G, offer: base, direction: dec, step: 3, quantity: 45, price: 30}
        - {unit: G, offer: base, direction: dec, step: 4, quantity: 60, price: 40}
        - {unit: G, offer: base, direction: dec, step: 5, quantity: 100, price: 55}
      notifications:
        - {unit: G, time_from: 10:00, time_to: 12:30, level_from: 20, level_to: 20}
        - {unit: G, submitted: 10:25, time_from: 11:45, time_to: 11:50, level_from: 20, level_to: 10}
        - {unit: G, submitted: 10:25, time_from: 11:50, time_to: 12:30, level_from: 10, level_to: 10}
      instructions: [{unit: G, code: MWOF, issue_time: 10:20, effective_time: 10:20, level: 65}]
      meters:
        [{unit: G, period_start: 10:00, QM: 10}, {unit: G, period_start: 10:30, QM: 16},
         {unit: G, period_start: 11:00, QM: 24}, {unit: G, period_start: 11:30, QM: 31},
         {unit: G, period_start: 12:00, QM: 32.5}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: PISP, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: MWOF, effective_time: 10:20}
        - {unit: G, period_start: 10:30, order: 1, code: MWOF, effective_time: 10:20}
        - {unit: G, period_start: 11:00, order: 1, code: MWOF, effective_time: 10:20}
        - {unit: G, period_start: 11:30, order: 1, code: MWOF, effective_time: 10:20}
        - {unit: G, period_start: 11:30, order: 2, code: PMWO, effective_time: 11:50}
        - {unit: G, period_start: 12:00, order: 1, code: PMWO, effective_time: 11:50}
        - {unit: G, period_start: 12:00, order: 2, code: PISP, effective_time: 12:00}
      accepted:
        - {unit: G, period_start: 10:00, order: 2, band: 2, QAO: 25/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 10:30, order: 1, band: 2, QAO: 275/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 10:30, order: 1, band: 3, QAO: 100/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:00, order: 1, band: 2, QAO: 5, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:00, order: 1, band: 3, QAO: 425/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:00, order: 1, band: 4, QAO: 100/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:30, order: 1, band: 2, QAO: 3375/660, QAB: 0, QAOTOTSO: 725/660}
        - {unit: G, period_start: 11:30, order: 1, band: 3, QAO: 337.5/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:30, order: 1, band: 4, QAO: 3212.5/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:30, order: 1, band: 5, QAO: 287.5/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:30, order: 2, band: 2, QAO: 1300/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:30, order: 2, band: 3, QAO: 112.5/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:30, order: 2, band: 4, QAO: 1462.5/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 11:30, order: 2, band: 5, QAO: 537.5/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 12:00, order: 1, band: 2, QAO: 900/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 12:00, order: 1, band: 3, QAO: 37.5/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 12:00, order: 1, band: 4, QAO: 187.5/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 12:00, order: 1, band: 5, QAO: 12.5/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 12:00, order: 2, band: 2, QAO: 5700/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 12:00, order: 2, band: 3, QAO: 412.5/60, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 12:00, order: 2, band: 4, QAO: 4762.5/660, QAB: 0, QAOTOTSO: 0}
        - {unit: G, period_start: 12:00, order: 2, band: 5, QAO: 1637.5/660, QAB: 0, QAOTOTSO: 0}
    working: >
      As on the slides, the MWOF has offers in bands 2 to 5 of the fourth period, and trade opposite TSO only in band 2.
      It reaches 65 MW at 11:50 and comes down through y MW (65 - y) / 11 minutes later. Between 20 and 30 MW it has
      2600/11, and between the new FPN and 20 MW it has 775/11. Of that, 50/11 is where the order is below the old PN,
      which leaves 725/11. The pseudo orders are issued after the resubmission, and fill each band up to 65 MW.
