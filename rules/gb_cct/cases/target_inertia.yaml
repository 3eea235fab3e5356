format: 1
calculation: gb-cct.target
cases:
  - name: inertia-on-the-threshold-costs-nothing
    origin: derived
    clause: "7.17"
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 160000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 0
      CONSTRAINT_COST_TARGET: 74263.3
    working: >
      200,000 required less 40,000 from demand leaves 160,000, which the generators meet exactly. Headroom is
      -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: inertia-one-below-the-threshold
    origin: derived
    clause: "7.17"
    readings: [CCT-2, CCT-3]
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 159999}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 1.255
      CONSTRAINT_COST_TARGET: 74264.555
    working: >
      The shortfall is 200,000 - 40,000 - 159,999 = 1. 1 / 200 x 2.51 = 0.01255 MWh, at 0.62 x 50 + 69 = £100, is
      £1.255. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: no-generator-inertia-leaves-that-of-demand
    origin: derived
    clause: "7.17"
    readings: [CCT-2, CCT-3]
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 0}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 200800
      CONSTRAINT_COST_TARGET: 275063.3
    working: >
      Zero is a value, and the shortfall is 200,000 - 40,000. 160,000 / 200 x 2.51 = 2,008 MWh, at 0.62 x 50 + 69 =
      £100, is £200,800. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: surplus-inertia-does-not-offset-a-shortfall
    origin: derived
    clause: "7.17"
    readings: [CCT-2, CCT-3]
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
            - {time: 2016-01-15T02:30:00Z, generator_inertia: 160001}
            - {time: 2016-01-15T03:00:00Z, generator_inertia: 190000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 2510
      CONSTRAINT_COST_TARGET: 76773.3
    working: >
      The maximum is taken in each half hour before the sum, so the shortfalls below 160,000 are 2,000, 0 and 0. 2,000
      / 200 x 2.51 = 25.1 MWh, at 0.62 x 50 + 69 = £100, is £2,510. Headroom is -2,108,240 + 72,750.11 x 30 =
      £74,263.30.

  - name: half-hours-weigh-half-an-hour
    origin: derived
    clause: "7.17"
    readings: [CCT-2, CCT-3]
    under: CCT-2=other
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
      ROCOF_C: 1255
      CONSTRAINT_COST_TARGET: 75518.3
    working: >
      The shortfall of 2,000 gives 2,000 / 200 x 2.51 = 25.1 MW. For 0.5 h that is 12.55 MWh, at 0.62 x 50 + 69 =
      £100: £1,255. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.
