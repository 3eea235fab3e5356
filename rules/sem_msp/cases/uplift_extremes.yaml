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
