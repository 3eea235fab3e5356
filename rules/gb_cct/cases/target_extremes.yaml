format: 1
calculation: gb-cct.target
cases:
  - name: two-januaries-one-with-a-negative-price-and-one-with-no-half-hours
    origin: derived
    clause: ["6.2", "7.14", "7.19"]
    readings: [CCT-2, CCT-3]
    given:
      months:
        - {month: "2016-01", bm_costs: 0, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: -40,
           inertia: [{time: 2016-01-15T02:00:00Z, generator_inertia: 158000}]}
        - {month: "2017-01", bm_costs: 1000, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 40, inertia: []}
    expect: {TARGET_BM_COSTS: 1000, CONS_HR: 148526.6, ROCOF_C: -225.9, CONSTRAINT_COST_TARGET: 148920.7}
    working: >
      2,000 / 200 x 2.51 = 25.1 MWh costs 25.1 x (0.62 x 50 - 40) = -£225.90, and nothing floors it. Each month's headroom
      is -2,108,240 + 72,750.11 x 30 = £74,263.30. The target adds 0.62 x 1,000.
