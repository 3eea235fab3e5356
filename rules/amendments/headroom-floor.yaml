format: 1
id: headroom-floor
title: Floor each month's headroom cost at zero
summary: An example, not a real proposal. A month of cheap reserve no longer lowers the constraint cost target.
methodology: gb-cct
rules:
  - id: gb-cct.headroom-cost
    summary: A regression on the reserve price and the volume of margin managed, or zero if that is more.
    formula: max(0, headroom_intercept + headroom_per_price * VWA_Op_Reserve_P + headroom_per_volume * CMM_V)
  - id: gb-cct.target
    cases:
      - name: a-cheap-month-offsets-nothing
        origin: derived
        clause: "6.2"
        given:
          months:
            - {month: 2015-06, bm_costs: 0, VWA_Op_Reserve_P: 10, CMM_V: 0, Avg_Overnight_P: 35, Avg_ER_P: 45, inertia: []}
            - {month: 2015-07, bm_costs: 0, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 35, Avg_ER_P: 45, inertia: []}
        expect: {CONS_HR: 74263.3, CONSTRAINT_COST_TARGET: 74263.3}
        working: June's -1,380,738.9 becomes 0, and July's is -2,108,240 + 30 × 72,750.11.
