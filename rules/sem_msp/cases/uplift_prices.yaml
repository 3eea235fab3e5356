format: 1
calculation: sem-msp.uplift
cases:
  - name: cap-limits-the-price-but-not-the-uplift
    origin: derived
    clause: "N.23"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 100
      PFLOOR: -100
      shadow_prices: [90, 50]
      operations:
        - {unit: A, MSQ: [20, 20], CR: 1800}
    expect:
      REVMIN: 1800
      UPLIFT: [20, 20]
      SMP: [100, 70]
    working: >
      The unit earns €1,400, so U1 + U2 >= 40 and REVMIN is its cost. The sum of squares is least only at (20, 20).
      The cap is no constraint in N.38: step 4 cuts 110 to 100 afterwards, and period 2 does not make up the loss.

  - name: negative-shadow-price-counts-against-revenue
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [-20, 60]
      operations:
        - {unit: A, MSQ: [20, 20], CR: 600}
    expect:
      REVMIN: 600
      UPLIFT: [10, 10]
      SMP: [-10, 70]
    working: >
      The unit earns -200 + 600 = €400, so U1 + U2 >= 20 and REVMIN is its cost. The sum of squares is least only at
      (10, 10). The price of -10 is above the floor, and stands.
