format: 1
symbols:
  months: {meaning: Each month's costs and prices, type: table of Month}
  bm_costs: {meaning: "A month's balancing costs, after repricing", unit: GBP, typical: [-1000000, 60000000]}
  VWA_Op_Reserve_P: {meaning: The month's operational reserve price, unit: GBP/MWh, typical: [5, 80]}
  CMM_V: {meaning: The month's Constrained Margin Management Volume, unit: MWh, typical: [0, 50000]}
  DF: {meaning: The discount factor}
  headroom_intercept: {meaning: The constant of the headroom regression, unit: GBP}
  headroom_per_price: {meaning: Headroom cost for each £/MWh of reserve price, unit: MWh}
  headroom_per_volume: {meaning: Headroom cost for each MWh of margin managed, unit: GBP/MWh}
  headroom_cost: {meaning: "CONS_HR for one month", unit: GBP}
  TARGET_BM_COSTS: {meaning: Balancing costs after repricing, unit: GBP, typical: [-1000000, 500000000]}
  CONS_HR: {meaning: Headroom replacement cost, unit: GBP, typical: [-2000000, 30000000]}
  ROCOF_C: {meaning: Cost of managing the rate of change of frequency, unit: GBP, typical: [0, 20000000]}
  CONSTRAINT_COST_TARGET: {meaning: The constraint cost target, unit: GBP}

records:
  Month:
    meaning: What the target needs to know of a month.
    key: [month]
    fields:
      month: {like: month}
      bm_costs: {like: bm_costs}
      VWA_Op_Reserve_P: {like: VWA_Op_Reserve_P}
      CMM_V: {like: CMM_V}
      Avg_Overnight_P: {like: Avg_Overnight_P}
      Avg_ER_P: {like: Avg_ER_P}
      inertia: {like: inertia}
    requires:
      - {that: is_month(month), field: month, else: "must be a month such as 2015-06, not '{month}'"}
      # A night that runs over either end of the month may be listed with it.
      - for: n in range(len(inertia)) for t in [inertia[n].time]
        that: month in [local_month(local_day_start(t, -1)), local_month(local_day_start(t, 1))]
        field: inertia[{n}].time
        else: "{t} is not in the month {month}"

rules:
  - id: gb-cct.discount-factor
    title: Discount factor
    clause: ["1.3", "1.10"]
    summary: Allows for means cheaper than the Balancing Mechanism.
    defines: DF
    formula: 0.62
    cases:
      - {name: as-printed, origin: document, clause: "1.3", expect: 0.62}

  - id: gb-cct.headroom-intercept
    title: Constant of the headroom regression
    clause: "6.2"
    summary: The first term of CONS_HR.
    defines: headroom_intercept
    formula: -2108240
    cases:
      - {name: as-printed, origin: document, clause: "6.2", expect: -2108240}

  - id: gb-cct.headroom-per-price
    title: Coefficient of the reserve price
    clause: "6.2"
    summary: The second term of CONS_HR.
    defines: headroom_per_price
    formula: 72750.110
    cases:
      - {name: as-printed, origin: document, clause: "6.2", expect: 72750.110}

  - id: gb-cct.headroom-per-volume
    title: Coefficient of the margin volume
    clause: "6.2"
    summary: The third term of CONS_HR.
    defines: headroom_per_volume
    formula: 42.96879
    cases:
      - {name: as-printed, origin: document, clause: "6.2", expect: 42.96879}

  - id: gb-cct.headroom-cost
    title: A month's headroom replacement cost
    clause: "6.2"
    summary: A regression on the reserve price and the volume of margin managed.
    readings: CCT-4
    defines: headroom_cost
    formula: headroom_intercept + headroom_per_price * VWA_Op_Reserve_P + headroom_per_volume * CMM_V
    cases:
      - {name: typical, origin: derived, given: {VWA_Op_Reserve_P: 40, CMM_V: 10000}, expect: 1231452.3, working: "-2,108,240 + 2,910,004.4 + 429,687.9"}
      - {name: negative, origin: derived, readings: CCT-4, given: {VWA_Op_Reserve_P: 10, CMM_V: 0}, expect: -1380738.9, working: "-2,108,240 + 727,501.1"}

  - id: gb-cct.total-bm-costs
    title: Balancing costs of all months
    clause: ["2.4", "4.4"]
    summary: Adds the months' costs, after repricing.
    defines: TARGET_BM_COSTS
    formula: sum(m.bm_costs for m in months)

  - id: gb-cct.total-headroom-cost
    title: Headroom replacement cost of all months
    clause: ["1.3", "6.2"]
    summary: Adds the months' headroom costs.
    defines: CONS_HR
    formula: sum(headroom_cost(VWA_Op_Reserve_P=m.VWA_Op_Reserve_P, CMM_V=m.CMM_V) for m in months)

  - id: gb-cct.total-rocof-cost
    title: ROCOF cost of all months
    clause: ["1.3", "7.14"]
    summary: Adds the months' ROCOF costs.
    readings: CCT-23
    defines: ROCOF_C
    where:
      listed: "sorted([h for m in months for h in m.inertia], key=lambda h: h.time)"
    requires:
      - for: n in range(1, len(listed))
        that: listed[n].time != listed[n - 1].time
        field: months
        else: the half hour from {listed[n].time} is listed in two months, and would be counted twice
    formula: sum(rocof_cost(inertia=m.inertia, Avg_Overnight_P=m.Avg_Overnight_P, Avg_ER_P=m.Avg_ER_P) for m in months)

  - id: gb-cct.constraint-cost-target
    title: Constraint cost target
    clause: ["1.3", "1.10", "4.4"]
    summary: Discounted balancing costs, with headroom and ROCOF in full.
    defines: CONSTRAINT_COST_TARGET
    formula: DF * TARGET_BM_COSTS + CONS_HR + ROCOF_C
    cases:
      - name: only-balancing-costs-are-discounted
        origin: derived
        given: {TARGET_BM_COSTS: 1000000, CONS_HR: 200000, ROCOF_C: 30000}
        expect: 850000
        working: 620,000 + 200,000 + 30,000

  - id: gb-cct.target
    title: The target, from monthly costs
    clause: "1.3"
    summary: The constraint cost target for any number of months whose balancing costs are known.
    inputs: [months]
    outputs: [TARGET_BM_COSTS, CONS_HR, ROCOF_C, CONSTRAINT_COST_TARGET]
