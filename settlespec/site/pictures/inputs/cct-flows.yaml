title: Flow across a boundary in both runs
calculation: gb-cct.run
given:
  gap: 0
  monthly: [{month: 2020-01, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
  nodes: [{node: N, participation_factor: 0}, {node: S, participation_factor: 1}]
  lines: [{line: NS, node_from: N, node_to: S}]
  interface_lines: [{boundary: B6, line: NS}]
  limits:
    - {boundary: B6, export_limit: 420}
    - {boundary: B6, time_from: 09:30, time_to: 11:30, export_limit: 280}
  fuels: [{fuel: oil, category: other, emission_factor: 0}]
  fuel_prices: [{fuel: oil, fuel_price: 2}]
  units: [{unit: A, node: N, fuel: oil, heat_rate: 10}, {unit: B, node: S, fuel: oil, heat_rate: 20}]
  availability: [{unit: A, MEL: 600, SEL: 100}, {unit: B, MEL: 600, SEL: 20}]
  last_prices:
    - {unit: A, action: energy_bid, price: 15}
    - {unit: A, action: desync_bid, price: -10}
    - {unit: B, action: energy_offer, price: 60}
    - {unit: B, action: sync_offer, price: 90}
  demand:
    [{time: 06:00, demand: 260}, {time: 06:30, demand: 290}, {time: 07:00, demand: 340}, {time: 07:30, demand: 400},
     {time: 08:00, demand: 460}, {time: 08:30, demand: 500}, {time: 09:00, demand: 520}, {time: 09:30, demand: 510},
     {time: 10:00, demand: 480}, {time: 10:30, demand: 440}, {time: 11:00, demand: 390}, {time: 11:30, demand: 340},
     {time: 12:00, demand: 300}, {time: 12:30, demand: 270}]
