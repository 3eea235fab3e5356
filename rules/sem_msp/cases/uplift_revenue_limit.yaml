format: 1
calculation: sem-msp.uplift
cases:
  - name: slack-limit-lets-uplift-spread-evenly
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: PEAK, MSQ: [20, 20], CR: 1200}
        - {unit: BASE, MSQ: [20, 180], CR: 1000}
    expect:
      REVMIN: 6400
      UPLIFT: [10, 10]
      SMP: [60, 60]
    working: >
      PEAK is €200 short, so U1 + U2 >= 20; BASE is covered. Payments are 6,000 + 20 U1 + 100 U2, least only at (20,
      0): REVMIN is €6,400. The sum of squares is least only at (10, 10), which pays 7,200, within the limit of
      12,800.

  - name: limit-moves-uplift-to-the-cheaper-period
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 0.05
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: PEAK, MSQ: [20, 20], CR: 1200}
        - {unit: BASE, MSQ: [20, 180], CR: 1000}
    expect:
      REVMIN: 6400
      UPLIFT: [16, 4]
      SMP: [66, 54]
    working: >
      PEAK is €200 short, so U1 + U2 >= 20; BASE is covered. Payments are 6,000 + 20 U1 + 100 U2, least only at (20,
      0): REVMIN is €6,400. The limit is 1.05 x 6,400 = 6,720, so 20 U1 + 100 U2 <= 720. Both constraints bind at (16,
      4). There the gradient (32, 8) is 38 x (1, 1) - 0.3 x (20, 100). Both multipliers are positive and the objective
      is strictly convex, so this is the one optimum.

  - name: delta-of-zero-allows-only-the-least-payment
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 0
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: PEAK, MSQ: [20, 20], CR: 1200}
        - {unit: BASE, MSQ: [20, 180], CR: 1000}
    expect:
      REVMIN: 6400
      UPLIFT: [20, 0]
      SMP: [70, 50]
    working: >
      PEAK is €200 short, so U1 + U2 >= 20; BASE is covered. Payments are 6,000 + 20 U1 + 100 U2, least only at (20,
      0): REVMIN is €6,400. With delta 0 that is the only feasible point.

  - name: negative-minimum-revenue-is-widened-by-its-magnitude
    origin: derived
    clause: "N.38"
    readings: [MSP-13]
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 0.05
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [-50, -50]
      operations:
        - {unit: PEAK, MSQ: [20, 20], CR: -800}
        - {unit: BASE, MSQ: [20, 180], CR: -6000}
    expect:
      REVMIN: -5600
      UPLIFT: [16.5, 3.5]
      SMP: [-33.5, -46.5]
    working: >
      PEAK earns -€1,000, so U1 + U2 >= 20; BASE earns -€5,000 and is covered. Payments are -6,000 + 20 U1 + 100 U2,
      least at (20, 0): REVMIN is -€5,600. The limit is -5,600 + 0.05 x 5,600, so 20 U1 + 100 U2 <= 680. Both bind at
      (16.5, 3.5), where the gradient (33, 7) is 39.5 x (1, 1) - 0.325 x (20, 100). Both multipliers are positive and
      the objective is strictly convex, so this is the one optimum.
