format: 1
calculation: sem-msp.uplift
cases:
  - name: unit-with-no-cost-needs-uplift-at-a-negative-price
    origin: derived
    clause: ["N.37", "N.38"]
    given:
      {TPD: 0.5, alpha: 0, beta: 1, delta: 1, PCAP: 1000, PFLOOR: -100, shadow_prices: [-20, 60],
       operations: [{unit: A, MSQ: [100, 0], CR: 0}, {unit: B, MSQ: [0, 100.5], CR: 1000}]}
    expect: {REVMIN: 3015, UPLIFT: [20, 0], SMP: [0, 60]}
    working: >
      A must be paid at least nothing, so period 1 needs 20. B earns 60 x 100.5 x 0.5 = €3,015, above its cost, and that
      is all that is paid.

  - name: last-of-two-dozen-runs-sets-the-uplift
    origin: derived
    clause: ["N.37", "N.38"]
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 40]
      operations: [
        {unit: A, MSQ: [100, 0], CR: 1000}, {unit: B, MSQ: [100, 0], CR: 1000}, {unit: C, MSQ: [100, 0], CR: 1000},
        {unit: D, MSQ: [100, 0], CR: 1000}, {unit: E, MSQ: [100, 0], CR: 1000}, {unit: F, MSQ: [100, 0], CR: 1000},
        {unit: G, MSQ: [100, 0], CR: 1000}, {unit: H, MSQ: [100, 0], CR: 1000}, {unit: I, MSQ: [100, 0], CR: 1000},
        {unit: J, MSQ: [100, 0], CR: 1000}, {unit: K, MSQ: [100, 0], CR: 1000}, {unit: L, MSQ: [100, 0], CR: 1000},
        {unit: M, MSQ: [100, 0], CR: 1000}, {unit: N, MSQ: [100, 0], CR: 1000}, {unit: O, MSQ: [100, 0], CR: 1000},
        {unit: P, MSQ: [100, 0], CR: 1000}, {unit: Q, MSQ: [100, 0], CR: 1000}, {unit: R, MSQ: [100, 0], CR: 1000},
        {unit: S, MSQ: [100, 0], CR: 1000}, {unit: T, MSQ: [100, 0], CR: 1000}, {unit: U, MSQ: [100, 0], CR: 1000},
        {unit: V, MSQ: [100, 0], CR: 1000}, {unit: W, MSQ: [100, 0], CR: 1000}, {unit: X, MSQ: [100, 0], CR: 3000}]
    expect: {REVMIN: 72000, UPLIFT: [10, 0], SMP: [60, 40]}
    working: Each run makes 50 MWh, and only X needs more than €50 for each, €60. All 24 are then paid €3,000.
