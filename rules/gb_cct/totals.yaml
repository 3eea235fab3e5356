format: 1
symbols:
  money_step: {meaning: The precision to which a share of a cost is fixed before it is summed, unit: GBP}
  flows: {meaning: Each boundary's flows and limits in each half hour, type: table of Flow}
  one_flow: {meaning: A boundary in one half hour, type: Flow}
  month_names: {meaning: The months that the run reaches, type: list of text}
  month_inputs: {meaning: What the target needs to know of each month of the run, type: table of Month}
  month_results: {meaning: Each month's target, type: table of MonthResult}
  unit_totals: {meaning: Each unit's volumes and costs in each month, type: table of UnitTotal}
  boundary_totals: {meaning: Each boundary's congestion and cost in each month, type: table of BoundaryTotal}
  first_run_overload: {meaning: How far the first run's flow is beyond a limit, unit: MW}
  at_limit: {meaning: Whether the second run's flow is at a limit, type: boolean}
  period_totals: {meaning: Each half hour's actions and overloads, type: list of PeriodTotal}
  offer_volume: {meaning: Offers accepted, unit: MWh}
  bid_volume: {meaning: "Bids accepted, as a negative number", unit: MWh}
  cleared_cost: {meaning: Cost at the prices that cleared, unit: GBP}

records:
  MonthResult:
    meaning: A month's target.
    key: [month]
    fields:
      month: {like: month}
      half_hours_left_out: {meaning: "The month's half hours that the run does not cover. CONS_HR is a whole month's even so.", type: integer}
      offer_volume: {like: offer_volume}
      bid_volume: {like: bid_volume}
      cleared_cost: {like: cleared_cost}
      TARGET_BM_COSTS: {like: TARGET_BM_COSTS}
      CONS_HR: {like: CONS_HR}
      ROCOF_C: {like: ROCOF_C}
      CONSTRAINT_COST_TARGET: {like: CONSTRAINT_COST_TARGET}
  UnitTotal:
    meaning: A unit's actions in a month.
    key: [month, unit]
    fields:
      month: {like: month}
      unit: {like: unit}
      offer_volume: {like: offer_volume}
      bid_volume: {like: bid_volume}
      cleared_cost: {like: cleared_cost}
      repriced_cost: {like: cost, meaning: Cost after repricing}
  PeriodTotal:
    meaning: All units and boundaries in a half hour.
    fields:
      month: {like: month}
      bid_volume: {like: bid_volume}
      repriced_cost: {like: cost, meaning: Cost after repricing}
      overloads: {meaning: The first run's overload of each boundary, type: list of number, unit: MW}
      at_limits: {meaning: Whether the second run holds each boundary at a limit, type: list of boolean}
  BoundaryTotal:
    meaning: A boundary in a month. The row with no boundary holds what is not attributed to any.
    key: [month, boundary]
    fields:
      month: {like: month}
      boundary: {like: boundary, type: optional text}
      half_hours_at_limit: {meaning: Half hours in which the second run holds it at a limit, type: integer}
      overload: {like: volume, meaning: Energy beyond its limits in the first run}
      bid_volume: {like: bid_volume, meaning: Its share of the bids}
      repriced_cost: {like: cost, meaning: Its share of the cost after repricing}

rules:
  - {id: gb-cct.money-step, title: Precision of costs, clause: "4.26", summary: Keeps a month's exact sums short., defines: money_step, formula: 0.000000000001}

  - id: gb-cct.month-names
    title: Months of a run
    clause: "2.4"
    summary: Each month that holds one of its half hours.
    defines: month_names
    inputs: [inertia]
    formula: distinct(month(time=h.time) for h in inertia)

  - id: gb-cct.month-inputs
    title: From the runs to the target
    clause: ["4.4", "7.7", "2.4"]
    summary: Each month's repriced cost, and the inertia of the constrained run's own commitment.
    defines: month_inputs
    inputs: [monthly, accepted, repriced, inertia]
    where:
      taken: grouped(accepted, [month(time=a.time) for a in accepted], month_names)
      replaced: grouped(repriced, [month(time=r.time) for r in repriced], month_names)
      spinning: grouped(inertia, [month(time=h.time) for h in inertia], month_names)
    formula: |
      [Month(month=m.month, bm_costs=repriced_costs(accepted=taken[n], repriced=replaced[n]), inertia=spinning[n],
             VWA_Op_Reserve_P=m.VWA_Op_Reserve_P, CMM_V=m.CMM_V, Avg_Overnight_P=m.Avg_Overnight_P, Avg_ER_P=m.Avg_ER_P)
       for n in range(len(month_names)) for m in monthly if m.month == month_names[n]]

  - id: gb-cct.month-results
    title: Each month's target
    clause: ["1.3", "4.26", "2.2"]
    summary: The month's volumes and costs, and the three parts of its target.
    defines: month_results
    inputs: [months, unit_totals]
    formula: |
      [MonthResult(month=m.month,
                   half_hours_left_out=round((local_month_start(began, 1) - local_month_start(began)) / period_length, 1) - len(m.inertia),
                   offer_volume=sum(u.offer_volume for u in own), bid_volume=sum(u.bid_volume for u in own),
                   cleared_cost=sum(u.cleared_cost for u in own), TARGET_BM_COSTS=m.bm_costs, CONS_HR=headroom, ROCOF_C=rocof,
                   CONSTRAINT_COST_TARGET=CONSTRAINT_COST_TARGET(TARGET_BM_COSTS=m.bm_costs, CONS_HR=headroom, ROCOF_C=rocof))
       for m in months for began in [first(m.inertia).time] for own in [[u for u in unit_totals if u.month == m.month]]
       for headroom in [CONS_HR(months=[m])] for rocof in [ROCOF_C(months=[m])]]

  - id: gb-cct.unit-totals
    title: Volumes and costs by unit
    clause: "4.26"
    summary: For each unit that has an action in the month.
    defines: unit_totals
    inputs: [month_names, accepted, repriced]
    where:
      names: distinct(a.unit for a in accepted)
      taken: grouped(accepted, [a.unit for a in accepted], names)
      replaced: grouped(repriced, [r.unit for r in repriced], names)
    formula: |
      [UnitTotal(month=name, unit=names[n], offer_volume=sum(max(a.volume, 0) for a in own), bid_volume=sum(min(a.volume, 0) for a in own),
                 cleared_cost=sum(a.volume * a.price for a in own),
                 repriced_cost=repriced_costs(accepted=own, repriced=[r for r in replaced[n] if month(time=r.time) == name]))
       for name in month_names for n in range(len(names))
       for own in [[a for a in taken[n] if month(time=a.time) == name]] if len(own) > 0]

  - id: gb-cct.first-run-overload
    title: Extent of congestion
    clause: "4.26"
    summary: The first run's flow beyond either limit.
    defines: first_run_overload
    inputs: [one_flow]
    where:
      f: one_flow
      excess: |
        max(f.unconstrained_flow - f.export_limit if f.export_limit is not None else 0,
            -f.unconstrained_flow - f.import_limit if f.import_limit is not None else 0)
    formula: excess if excess > least_action else 0
    cases:
      - name: import
        origin: derived
        given: {one_flow: {time: 12:00, boundary: B, unconstrained_flow: -500, constrained_flow: -300, export_limit: 900, import_limit: 300}}
        expect: 200
        working: 500 MW flows in, against a limit of 300.
      - name: the-greatest-overload-that-is-none
        origin: derived
        readings: CCT-15
        given: {one_flow: {time: 12:00, boundary: B, unconstrained_flow: 0.001, constrained_flow: 0, export_limit: 0}}
        expect: 0
        working: Removing 0.001 MW would be no action.

  - id: gb-cct.at-limit
    title: A binding limit
    clause: "4.26"
    summary: The second run's flow is at either limit.
    defines: at_limit
    inputs: [one_flow]
    where:
      f: one_flow
    formula: |
      (f.export_limit is not None and f.export_limit - f.constrained_flow <= least_action)
      or (f.import_limit is not None and f.import_limit + f.constrained_flow <= least_action)
    cases:
      - name: just-at-the-export-limit
        origin: derived
        readings: CCT-15
        given: {one_flow: {time: 12:00, boundary: B, unconstrained_flow: 50, constrained_flow: -0.001, export_limit: 0}}
        expect: true
        working: The 0.001 MW that is left has no room for an action.
      - name: just-at-the-import-limit
        origin: derived
        readings: CCT-15
        given: {one_flow: {time: 12:00, boundary: B, unconstrained_flow: -50, constrained_flow: 0.001, import_limit: 0}}
        expect: true
        working: The 0.001 MW that is left has no room for an action.

  - id: gb-cct.period-totals
    title: Each half hour's actions
    clause: "4.26"
    summary: Its bids, its cost after repricing, and the state of each boundary.
    defines: period_totals
    inputs: [times, accepted, repriced, flows]
    where:
      taken: grouped(accepted, [a.time for a in accepted], times)
      replaced: grouped(repriced, [r.time for r in repriced], times)
      crossing: grouped(flows, [f.time for f in flows], times)
    formula: |
      [PeriodTotal(month=month(time=times[h]), bid_volume=sum(min(a.volume, 0) for a in taken[h]),
                   repriced_cost=repriced_costs(accepted=taken[h], repriced=replaced[h]),
                   overloads=[first_run_overload(one_flow=f) for f in crossing[h]], at_limits=[at_limit(one_flow=f) for f in crossing[h]])
       for h in range(len(times))]

  - id: gb-cct.boundary-totals
    title: Volumes and costs by boundary
    clause: "4.26"
    summary: Shares each half hour's bids and cost among the boundaries that the first run overloads.
    readings: CCT-18
    defines: boundary_totals
    inputs: [month_names, boundary_names, period_totals]
    where:
      by_month: grouped(period_totals, [p.month for p in period_totals], month_names)
      attributed: |
        [BoundaryTotal(month=month_names[m], boundary=boundary_names[n],
                       half_hours_at_limit=len([p for p in by_month[m] if p.at_limits[n]]),
                       overload=sum(p.overloads[n] for p in congested) * hours(period_length),
                       bid_volume=sum(round(p.bid_volume * p.overloads[n] / sum(p.overloads), energy_step) for p in congested),
                       repriced_cost=sum(round(p.repriced_cost * p.overloads[n] / sum(p.overloads), money_step) for p in congested))
         for m in range(len(month_names)) for n in range(len(boundary_names))
         for congested in [[p for p in by_month[m] if p.overloads[n] > 0]]]
      unattributed: |
        [BoundaryTotal(month=month_names[m], half_hours_at_limit=0, overload=0,
                       bid_volume=sum(p.bid_volume for p in clear), repriced_cost=sum(p.repriced_cost for p in clear))
         for m in range(len(month_names)) for clear in [[p for p in by_month[m] if sum(p.overloads) == 0]]]
    formula: attributed + unattributed
    cases:
      - name: shared-by-overload
        origin: derived
        readings: CCT-18
        given:
          month_names: [2015-06]
          boundary_names: [B6, B7]
          period_totals:
            - {month: 2015-06, bid_volume: -50, repriced_cost: 2000, overloads: [100, 25], at_limits: [true, false]}
            - {month: 2015-06, bid_volume: -5, repriced_cost: 300, overloads: [0, 0], at_limits: [false, false]}
        expect:
          - {month: 2015-06, boundary: B6, half_hours_at_limit: 1, overload: 50, bid_volume: -40, repriced_cost: 1600}
          - {month: 2015-06, boundary: B7, half_hours_at_limit: 0, overload: 12.5, bid_volume: -10, repriced_cost: 400}
          - {month: 2015-06, half_hours_at_limit: 0, overload: 0, bid_volume: -5, repriced_cost: 300}
        working: The first half hour is shared 100 to 25. Nothing is overloaded in the second.
