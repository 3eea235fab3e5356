format: 1
calculation: sem-msp.uplift
cases:
  - name: alpha-tilts-uplift-to-the-cheaper-period
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0.1
      beta: 0.9
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: PEAK, MSQ: [20, 20], CR: 1200}
        - {unit: BASE, MSQ: [20, 180], CR: 1000}
    expect:
      REVMIN: 6400
      UPLIFT: [110/9, 70/9]
      SMP: [560/9, 520/9]
    working: >
      PEAK is €200 short, so U1 + U2 >= 20; BASE is covered. Payments are 6,000 + 20 U1 + 100 U2, least only at (20,
      0): REVMIN is €6,400. The objective is strictly convex and rises with each uplift, so U1 + U2 = 20 and the
      slopes are equal: 0.1 x 20 + 1.8 U1 = 0.1 x 100 + 1.8 U2. Then U1 - U2 = 40/9, giving (110/9, 70/9). That pays
      about 7,022, within the limit of 12,800.

  - name: uplift-stops-at-zero
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0.5
      beta: 0.5
      delta: 1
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
      0): REVMIN is €6,400. The objective's slopes are 10 + U1 and 50 + U2. They would be equal at (30, -10), which
      constraint 2 forbids. At (20, 0) they are 30 and 50, so moving any uplift to period 2 costs more. The objective
      is strictly convex, so this is the one optimum.

  - name: beta-of-zero-minimises-payments
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 1
      beta: 0
      delta: 1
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
      0): REVMIN is €6,400. With beta 0 the objective is those payments, so it has the same single optimum.

  - name: weights-are-used-as-given
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0.2
      beta: 0.4
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: A, MSQ: [20, 20], CR: 1200}
        - {unit: B, MSQ: [20, 0], CR: 0}
    expect:
      REVMIN: 1700
      UPLIFT: [8.75, 11.25]
      SMP: [58.75, 61.25]
    working: >
      N.38 asks only that neither weight is negative. A needs U1 + U2 = 20, and the periods have 20 and 10 MWh, so
      REVMIN is 1500 + 200. The slopes are equal where 4 + 0.8 U1 = 2 + 0.8 U2.
