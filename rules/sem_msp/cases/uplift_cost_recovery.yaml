format: 1
calculation: sem-msp.uplift
cases:
  - name: no-uplift-when-costs-are-covered
    origin: derived
    clause: "N.37"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 60]
      operations:
        - {unit: A, MSQ: [100, 100], CR: 4000}
    expect:
      REVMIN: 5500
      UPLIFT: [0, 0]
      SMP: [50, 60]
    working: >
      Shadow prices pay 50 x 50 + 50 x 60 = €5,500, above the cost. Uplift cannot be negative, so that is REVMIN. Zero
      uplift is feasible, and is the only point at which the sum of squares is zero.

  - name: uplift-is-in-proportion-to-output
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50, 50]
      operations:
        - {unit: A, MSQ: [20, 40, 0], CR: 2000}
    expect:
      REVMIN: 2000
      UPLIFT: [10, 20, 0]
      SMP: [60, 70, 50]
    working: >
      The energies are 10, 20 and 0 MWh, earning €1,500. The least payment is the cost, €2,000, and 10 U1 + 20 U2 >=
      500. By Cauchy-Schwarz the one shortest such vector is in proportion to the energies: 500 / (100 + 400) x (10,
      20, 0). It pays REVMIN, within the limit.

  - name: period-length-scales-revenue
    origin: derived
    clause: "N.38"
    given:
      TPD: 1
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: A, MSQ: [20, 40], CR: 3500}
    expect:
      REVMIN: 3500
      UPLIFT: [5, 10]
      SMP: [55, 60]
    working: >
      Hour-long periods give 20 and 40 MWh, earning €3,000. The least payment is the cost, and 20 U1 + 40 U2 >= 500.
      By Cauchy-Schwarz the one shortest such vector is 500 / 2,000 x (20, 40). It pays REVMIN, within the limit.

  - name: each-run-of-a-unit-recovers-its-own-cost
    origin: derived
    clause: "N.37"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50, 50]
      operations:
        - {unit: A, MSQ: [100, 0, 0], CR: 3000}
        - {unit: A, MSQ: [0, 0, 100], CR: 1000}
    expect:
      REVMIN: 5500
      UPLIFT: [10, 0, 0]
      SMP: [60, 50, 50]
    working: >
      Each run earns €2,500. The second's profit does not count towards the first, which needs U1 >= 500 / 50 = 10.
      Every uplift can sit on its own lower bound, which is therefore the one optimum. REVMIN is 3,000 + 2,500.

  - name: neediest-unit-sets-the-uplift-for-all
    origin: derived
    clause: "N.37"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 30]
      operations:
        - {unit: A, MSQ: [100, 0], CR: 3000}
        - {unit: B, MSQ: [40, 0], CR: 1400}
    expect:
      REVMIN: 4900
      UPLIFT: [20, 0]
      SMP: [70, 30]
    working: >
      A needs U1 >= 500 / 50 = 10 and B needs U1 >= 400 / 20 = 20. The lower bounds (20, 0) are feasible, so they are
      the one optimum. All 70 MWh are paid €70: REVMIN is €4,900, more than the costs of €4,400.

  - name: overlapping-runs-share-a-period
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50, 50]
      operations:
        - {unit: A, MSQ: [20, 20, 0], CR: 1300}
        - {unit: B, MSQ: [0, 20, 20], CR: 1300}
    expect:
      REVMIN: 2600
      UPLIFT: [10, 20, 10]
      SMP: [60, 70, 60]
    working: >
      Each unit is €300 short: U1 + U2 >= 30 and U2 + U3 >= 30. Their sum is U1 + 2 U2 + U3 >= 60, whose one shortest
      solution is 60 / 6 x (1, 2, 1) by Cauchy-Schwarz. That meets both exactly, so it is the optimum, and REVMIN is
      the sum of the costs.

  - name: run-with-no-output-is-left-out
    origin: derived
    clause: "N.37"
    readings: [MSP-8]
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: A, MSQ: [100, 0], CR: 3000}
        - {unit: B, MSQ: [0, 0], CR: 700}
    expect:
      REVMIN: 3000
      UPLIFT: [10, 0]
      SMP: [60, 50]
    working: >
      No price can pay B, so its constraint is dropped and its cost is no part of REVMIN. A needs U1 >= 500 / 50 = 10.
      The lower bounds (10, 0) are feasible, so they are the one optimum.

  - name: run-of-under-a-megawatt-recovers-its-cost
    origin: derived
    clause: ["N.37", "N.38"]
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [40, 60]
      operations:
        - {unit: A, MSQ: [0.5, 0], CR: 25}
    expect:
      REVMIN: 25
      UPLIFT: [60, 0]
      SMP: [100, 60]
    working: >
      A's 0.25 MWh earn €10 at the Shadow Price. The other €15 need €60 of uplift in period 1, and none is of use in
      period 2.
