title: Instruction profiles with their bands
calculation: isem.settle
given:
  billing_start: 10:00
  billing_end: 12:00
  parameters: {PIMP: 10, PREV: 1, PCC: 0.015, PVMO: 0.4, FPUG: 0.2, FDOG: 0.2, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
  units: [{unit: G, kind: generator, capacity: 400, minimum_stable: 120, initial_level: 150}]
  ramp_rates: [{unit: G, direction: up, rate: 10}, {unit: G, direction: down, rate: 8}]
  offers: [{unit: G, offer: default, format: default, no_load_cost: 0, start_cost: 0}]
  offer_steps:
    - {unit: G, offer: default, direction: inc, step: 1, quantity: 200, price: 40}
    - {unit: G, offer: default, direction: inc, step: 2, quantity: 270, price: 50}
    - {unit: G, offer: default, direction: inc, step: 3, quantity: 340, price: 65}
    - {unit: G, offer: default, direction: dec, step: 1, quantity: 200, price: 30}
    - {unit: G, offer: default, direction: dec, step: 2, quantity: 270, price: 40}
    - {unit: G, offer: default, direction: dec, step: 3, quantity: 340, price: 55}
  notifications: [{unit: G, time_from: 10:00, time_to: 12:00, level_from: 150, level_to: 150}]
  instructions:
    - {unit: G, code: MWOF, issue_time: 10:04, effective_time: 10:06, level: 240}
    - {unit: G, code: MWOF, issue_time: 10:40, effective_time: 10:42, level: 320}
    - {unit: G, code: MWOF, issue_time: 11:18, effective_time: 11:20, level: 150}
  prices:
    [{period_start: 10:00, price: 50}, {period_start: 10:30, price: 50},
     {period_start: 11:00, price: 50}, {period_start: 11:30, price: 50}]
  meters:
    [{unit: G, period_start: 10:00, QM: 104}, {unit: G, period_start: 10:30, QM: 139},
     {unit: G, period_start: 11:00, QM: 153}, {unit: G, period_start: 11:30, QM: 84}]
