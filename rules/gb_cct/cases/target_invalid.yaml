format: 1
calculation: gb-cct.target
cases:
  - name: repeated-month
    origin: derived
    clause: "2.4"
    given:
      months:
        - month: "2016-01"
          bm_costs: 100
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
        - month: "2016-01"
          bm_costs: 200
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
    rejects: months
    working: >
      January 2016 is given twice, so it has no single cost.

  - name: month-that-does-not-exist
    origin: derived
    clause: "2.4"
    given:
      months:
        - month: "2015-13"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          Avg_ER_P: 69
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 170000}
    rejects: months
    working: >
      A year has no thirteenth month.

  - name: repeated-half-hour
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
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 158000}
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 150000}
    rejects: months
    working: >
      The half hour from 02:00 has two values of inertia.

  - name: missing-replacement-price
    origin: derived
    clause: "7.19"
    given:
      months:
        - month: "2016-01"
          bm_costs: 0
          VWA_Op_Reserve_P: 30
          CMM_V: 0
          Avg_Overnight_P: 50
          inertia:
            - {time: 2016-01-15T02:00:00Z, generator_inertia: 158000}
    rejects: months
    working: >
      There is a shortfall, but no Avg_ER_P to price its replacement.
