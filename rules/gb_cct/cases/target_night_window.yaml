format: 1
calculation: gb-cct.target
cases:
  - name: night-edges-in-winter
    origin: derived
    clause: "7.17"
    readings: [CCT-1, CCT-2, CCT-3]
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-14T22:30:00Z, generator_inertia: 159000}
            - {time: 2016-01-14T23:00:00Z, generator_inertia: 158000}
            - {time: 2016-01-15T04:30:00Z, generator_inertia: 156000}
            - {time: 2016-01-15T05:00:00Z, generator_inertia: 152000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 7530
      CONSTRAINT_COST_TARGET: 81793.3
    working: >
      In January the clock shows UTC. The half hours from 23:00 and 04:30 are in the night; those from 22:30 and 05:00
      are not. The shortfalls that count are 2,000 and 4,000. 6,000 / 200 x 2.51 = 75.3 MWh, at 0.62 x 50 + 69 = £100,
      is £7,530. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: night-edges-in-summer
    origin: derived
    clause: "7.17"
    readings: [CCT-1, CCT-2, CCT-3]
    given:
      months:
        - month: "2015-07"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-07-14T21:30:00Z, generator_inertia: 159000}
            - {time: 2015-07-14T22:00:00Z, generator_inertia: 158000}
            - {time: 2015-07-15T03:30:00Z, generator_inertia: 156000}
            - {time: 2015-07-15T04:00:00Z, generator_inertia: 152000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 7530
      CONSTRAINT_COST_TARGET: 81793.3
    working: >
      In July the clock is an hour ahead, so these start at 22:30, 23:00, 04:30 and 05:00. The shortfalls that count
      are 2,000 and 4,000. 6,000 / 200 x 2.51 = 75.3 MWh, at 0.62 x 50 + 69 = £100, is £7,530. Headroom is -2,108,240
      + 72,750.11 x 30 = £74,263.30.

  - name: night-on-which-the-clocks-go-forward
    origin: derived
    clause: "7.17"
    readings: [CCT-1, CCT-2, CCT-3]
    given:
      months:
        - month: "2016-03"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-03-26T22:30:00Z, generator_inertia: 159000}
            - {time: 2016-03-26T23:00:00Z, generator_inertia: 158000}
            - {time: 2016-03-27T03:30:00Z, generator_inertia: 156000}
            - {time: 2016-03-27T04:00:00Z, generator_inertia: 152000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 7530
      CONSTRAINT_COST_TARGET: 81793.3
    working: >
      The clocks go forward at 01:00 UTC on 27 March, so these start at 22:30, 23:00, 04:30 and 05:00 by the clock.
      The shortfalls that count are 2,000 and 4,000. 6,000 / 200 x 2.51 = 75.3 MWh, at 0.62 x 50 + 69 = £100, is
      £7,530. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: night-on-which-the-clocks-go-back
    origin: derived
    clause: "7.17"
    readings: [CCT-1, CCT-2, CCT-3]
    given:
      months:
        - month: "2015-10"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-10-24T21:30:00Z, generator_inertia: 159000}
            - {time: 2015-10-24T22:00:00Z, generator_inertia: 158000}
            - {time: 2015-10-25T04:30:00Z, generator_inertia: 156000}
            - {time: 2015-10-25T05:00:00Z, generator_inertia: 152000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 7530
      CONSTRAINT_COST_TARGET: 81793.3
    working: >
      The clocks go back at 01:00 UTC on 25 October, so these start at 22:30, 23:00, 04:30 and 05:00 by the clock. The
      shortfalls that count are 2,000 and 4,000. 6,000 / 200 x 2.51 = 75.3 MWh, at 0.62 x 50 + 69 = £100, is £7,530.
      Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.

  - name: repeated-clock-hour-counts-twice
    origin: derived
    clause: "7.17"
    readings: [CCT-1, CCT-2, CCT-3]
    given:
      months:
        - month: "2015-10"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2015-10-25T00:00:00Z, generator_inertia: 159000}
            - {time: 2015-10-25T01:00:00Z, generator_inertia: 158000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 3765
      CONSTRAINT_COST_TARGET: 78028.3
    working: >
      Both half hours start at 01:00 by the clock, once in summer time and once after it. They are distinct, and 1,000
      and 2,000 short. 3,000 / 200 x 2.51 = 37.65 MWh, at 0.62 x 50 + 69 = £100, is £3,765. Headroom is -2,108,240 +
      72,750.11 x 30 = £74,263.30.

  - name: summer-time-starts-on-its-day-not-with-april
    origin: derived
    clause: "7.17"
    readings: [CCT-1, CCT-2, CCT-3]
    given:
      months:
        - month: "2016-03"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-03-26T22:00:00Z, generator_inertia: 159000}
            - {time: 2016-03-27T22:00:00Z, generator_inertia: 158000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 2510
      CONSTRAINT_COST_TARGET: 76773.3
    working: >
      22:00 UTC is 22:00 by the clock on 26 March and 23:00 on the 27th. Only the second counts, 2,000 short. 2,000 /
      200 x 2.51 = 25.1 MWh, at 0.62 x 50 + 69 = £100, is £2,510. Headroom is -2,108,240 + 72,750.11 x 30 =
      £74,263.30.

  - name: every-half-hour-counts
    origin: derived
    clause: "7.17"
    readings: [CCT-1, CCT-2, CCT-3]
    under: CCT-1=other
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-14T22:30:00Z, generator_inertia: 159000}
            - {time: 2016-01-14T23:00:00Z, generator_inertia: 158000}
            - {time: 2016-01-15T04:30:00Z, generator_inertia: 156000}
            - {time: 2016-01-15T05:00:00Z, generator_inertia: 152000}
            - {time: 2016-01-15T12:00:00Z, generator_inertia: 144000}
    expect:
      TARGET_BM_COSTS: 0
      CONS_HR: 74263.3
      ROCOF_C: 38905
      CONSTRAINT_COST_TARGET: 113168.3
    working: >
      With no night window, 1,000 + 2,000 + 4,000 + 8,000 + 16,000 all count. 31,000 / 200 x 2.51 = 389.05 MWh, at
      0.62 x 50 + 69 = £100, is £38,905. Headroom is -2,108,240 + 72,750.11 x 30 = £74,263.30.
