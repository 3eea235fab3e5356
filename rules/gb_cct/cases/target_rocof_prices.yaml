format: 1
calculation: gb-cct.target
cases:
  - name: sale-is-at-the-discounted-overnight-price
    origin: derived
    clause: "7.18"
    readings: [CCT-2, CCT-3]
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 0
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 158000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 778.1
      CONSTRAINT_COST_TARGET: 75041.4
    working: >
      The shortfall of 2,000 gives 2,000 / 200 x 2.51 = 25.1 MWh. The sell price is 0.62 x 50 = £31, giving £778.10;
      replacement is free. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: replacement-is-not-discounted
    origin: derived
    clause: "7.19"
    readings: [CCT-2]
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 0
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 158000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 1731.9
      CONSTRAINT_COST_TARGET: 75995.2
    working: >
      The shortfall of 2,000 gives 2,000 / 200 x 2.51 = 25.1 MWh. The sell price is zero, and replacement costs 25.1 x
      69 = £1,731.90. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: negative-overnight-price-keeps-its-sign
    origin: derived
    clause: "7.15"
    readings: [CCT-2, CCT-3]
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: -20
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 158000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 1420.66
      CONSTRAINT_COST_TARGET: 75683.96
    working: >
      The shortfall of 2,000 gives 2,000 / 200 x 2.51 = 25.1 MWh. The sale is 25.1 x 0.62 x -20 = -311.24 and
      replacement 25.1 x 69 = 1,731.90: £1,420.66. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: each-month-uses-its-own-prices
    origin: derived
    clause: "7.14"
    readings: [CCT-2, CCT-3]
    given:
      months:
        - month: "2015-12"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 25
          Avg_ER_P: 44.5
          inertia:
            - {time: 2015-12-15T02:00:00Z, generator_inertia: 156000}
        - month: "2015-11"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-11-15T02:00:00Z, generator_inertia: 158000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 148526.6
      ROCOF_C: 5522
      CONSTRAINT_COST_TARGET: 154048.6
    working: >
      December is 4,000 short: 50.2 MWh at 0.62 x 25 + 44.5 = £60 is 3,012. November is 2,000 short: 25.1 MWh at £100
      is 2,510. The sum is £5,522. Headroom is 2 x (-2,108,240 + 72,750.11 x 30) = £148,526.60.

  - name: sale-is-a-credit
    origin: derived
    clause: "7.14"
    readings: [CCT-2, CCT-3]
    under: CCT-3=other
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 158000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 953.8
      CONSTRAINT_COST_TARGET: 75217.1
    working: >
      The shortfall of 2,000 gives 2,000 / 200 x 2.51 = 25.1 MWh. Replacement costs 25.1 x 69 = 1,731.90, less the
      sale's 25.1 x 31 = 778.10: £953.80. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.
