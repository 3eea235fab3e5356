title: Accepted quantities by order and band
calculation: isem.quantities
given:
  period_start: 14:00
  fpn: [[14:00, 14:30, 80, 80]]
  bands: [{number: 1, limit: 110}, {number: 2, limit: 160}, {number: 3, limit: 220}]
  orders:
    - {number: 1, levels: [[14:00, 14:06, 80, 140], [14:06, 14:24, 140, 140], [14:24, 14:30, 140, 80]]}
    - number: 2
      levels: [[14:00, 14:06, 80, 140], [14:06, 14:12, 140, 140], [14:12, 14:18, 140, 200], [14:18, 14:30, 200, 80]]
