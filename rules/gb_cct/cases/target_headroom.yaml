format: 1
calculation: gb-cct.target
cases:
  - name: headroom-intercept-has-no-floor
    origin: derived
    clause: "6.2"
    readings: [CCT-4]
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 0
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: -2108240
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: -2108240
    working: >
      With both variables at zero the intercept remains, -£2,108,240, and nothing raises it to zero. Inertia is ample
      and there are no BM costs, so that is the target.

  - name: headroom-follows-the-reserve-price
    origin: derived
    clause: "6.2"
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 100
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 5166771
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: 5166771
    working: >
      -2,108,240 + 72,750.11 x 100 = £5,166,771. Inertia is ample and there are no BM costs, so that is the target.

  - name: headroom-follows-the-margin-volume
    origin: derived
    clause: "6.2"
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 0
          CMM_V: 100000
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 2188639
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: 2188639
    working: >
      -2,108,240 + 42.96879 x 100,000 = £2,188,639. Inertia is ample and there are no BM costs, so that is the target.

  - name: negative-headroom-month-offsets-a-positive-one
    origin: derived
    clause: "6.2"
    readings: [CCT-4]
    given:
      months:
        - month: "2015-11"
          bm_costs: 0
          VWA_Op_Reserve_P: 20
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-11-15T02:00:00Z, generator_inertia: 170000}
        - month: "2015-12"
          bm_costs: 0
          VWA_Op_Reserve_P: 20
          CMM_V: 25000
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-12-15T02:00:00Z, generator_inertia: 170000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: -232255.85
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: -232255.85
    working: >
      Each month has its own intercept. November is -2,108,240 + 72,750.11 x 20 = -653,237.80. December adds 42.96879
      x 25,000 = 1,074,219.75 to the same figure, 420,981.95. The sum is -£232,255.85. Inertia is ample and there are
      no BM costs, so that is the target.
