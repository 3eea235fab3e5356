format: 1
calculation: gb-cct.target
cases:
  - name: discount-applies-to-bm-costs-alone
    origin: derived
    clause: "1.3"
    readings: [CCT-2, CCT-3]
    given:
      months:
        - month: "2016-01"
          bm_costs: 1000000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 158000}
    expect:
      TARGET_BM_COSTS: 1000000
      CONS_HR: 74263.3
      ROCOF_C: 2510
      CONSTRAINT_COST_TARGET: 696773.3
    working: >
      The inertia shortfall is 2,000. 2,000 / 200 x 2.51 = 25.1 MWh, at 0.62 x 50 + 69 = £100, is £2,510. Headroom is
      -2,108,240 + 72,750.11 x 30 = £74,263.30. BM costs are reported whole and discounted only in the target: 620,000
      + 74,263.30 + 2,510 = £696,773.30.

  - name: large-bm-costs-keep-their-pence
    origin: derived
    clause: "1.3"
    given:
      months:
        - month: "2016-01"
          bm_costs: 123456789.55
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
    expect:
      TARGET_BM_COSTS: 123456789.55
      CONS_HR: 74263.3
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: 76617472.821
    working: >
      0.62 x 123,456,789.55 = 76,543,209.521. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30. Inertia is ample,
      so the target is their sum, £76,617,472.821.

  - name: negative-bm-costs-lower-the-target
    origin: derived
    clause: "1.3"
    readings: [CCT-9]
    given:
      months:
        - month: "2016-01"
          bm_costs: -500000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
    expect:
      TARGET_BM_COSTS: -500000
      CONS_HR: 74263.3
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: -235736.7
    working: >
      Arbitrage can leave BM costs below zero, and 1.3 has no floor. Headroom is -2,108,240 + 72,750.11 x 30 =
      £74,263.30. 0.62 x -500,000 + 74,263.30 = -£235,736.70.

  - name: twelve-months-make-a-scheme-year
    origin: derived
    clause: "2.4"
    given:
      months:
        - month: "2015-04"
          bm_costs: 100000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-04-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-05"
          bm_costs: 200000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-05-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-06"
          bm_costs: 300000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-06-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-07"
          bm_costs: 400000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-07-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-08"
          bm_costs: 500000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-08-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-09"
          bm_costs: 600000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-09-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-10"
          bm_costs: 700000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-10-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-11"
          bm_costs: 800000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-11-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-12"
          bm_costs: 900000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-12-15T02:00:00Z, generator_inertia: 170000}
        - month: "2016-01"
          bm_costs: 1000000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
        - month: "2016-02"
          bm_costs: 1100000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-02-15T02:00:00Z, generator_inertia: 170000}
        - month: "2016-03"
          bm_costs: 1200000
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-03-15T02:00:00Z, generator_inertia: 170000}
    expect:
      TARGET_BM_COSTS: 7800000
      CONS_HR: 891159.6
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: 5727159.6
    working: >
      BM costs are 100,000 x (1 + 2 + ... + 12) = £7,800,000. Headroom is -2,108,240 + 72,750.11 x 30 = 74,263.30 a
      month, £891,159.60 in all. Inertia is ample. 4,836,000 + 891,159.60 = £5,727,159.60.
