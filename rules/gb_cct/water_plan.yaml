# Shares a month's run-of-river water among its days, before any day is run.
format: 1
symbols:
  rivers: {meaning: The run-of-river units, type: list of Unit}
  month_water: {meaning: What a unit may generate in the part of a month that the run covers, unit: MWh}
  shortage_price: {meaning: The price of a MWh that the merit order or the plan cannot give, unit: GBP/MWh}
  period: {meaning: A half hour of a day, type: Period}
  merit_order: {meaning: "Thermal capacity that need not run, cheapest first", type: list of Step}
  unavoidable_output: {meaning: What a unit gives in the first run whatever its cost, unit: MW}
  residual_demand: {meaning: The demand that is left for the merit order and the rivers, unit: MW}
  reach: {meaning: The most that the rivers can give together, unit: MW}
  displaceable: {meaning: The steps whose place the rivers could take, type: list of Step}
  outlook: {meaning: What water is worth in each half hour of a day, type: list of Outlook}
  outlooks: {meaning: What water is worth on each day of the run, type: list of list of Outlook}
  month_days: {meaning: What water is worth on each day of a month, type: list of list of Outlook}
  planned_months: {meaning: What water is worth on each day of each month, type: list of list of list of Outlook}
  release_cost: {meaning: "What a month's releases cost, less what they save", type: variable, unit: GBP}
  water_plan: {meaning: Each run-of-river unit's share of its water for each day, type: table of WaterShare, default: []}
  share_tolerance: {meaning: How far rounding may put out a share, unit: MWh}

records:
  Step:
    meaning: Capacity at one marginal cost.
    fields:
      width: {like: width}
      SRMC: {like: SRMC}
  Outlook:
    meaning: The choice before the run-of-river units in a half hour.
    fields:
      time: {like: time}
      rivers: {meaning: What each can give, type: list of Step}
      displaceable: {like: displaceable}
  WaterShare:
    meaning: The water planned for one unit on one day.
    key: [time, unit]
    fields:
      time: {like: time, meaning: The day's first half hour in the run}
      unit: {like: unit}
      energy: {meaning: What it would generate, unit: MWh}

rules:
  - id: gb-cct.rivers
    title: Run-of-river units
    clause: "5.12"
    summary: Each has a head pond of its own.
    defines: rivers
    inputs: [study]
    formula: '[u for u in study.units if u.kind == "run_of_river"]'

  - id: gb-cct.month-water
    title: A month's water
    clause: "5.13"
    summary: The month's inflow, in proportion to the half hours in which the run dispatches the unit.
    readings: [CCT-12, CCT-24]
    defines: month_water
    inputs: [generator, time, half_hours, inflows]
    where:
      starts: local_month_start(time)
      ends: local_month_start(time, 1)
      dispatched: '[d for d in half_hours if starts <= d.time and d.time < ends and role(time=d.time) == "dispatched"]'
      energy: "[i.energy for i in inflows if i.unit == generator.unit and i.month == month]"
    requires:
      - that: len(energy) > 0 or len(dispatched) == 0
        field: inflows
        else: has nothing for {generator.unit} in the month {month}
    formula: sum(energy) * (len(dispatched) * period_length) / (ends - starts)
    cases:
      - name: an-hour-of-june
        origin: derived
        readings: CCT-12
        given:
          generator: {unit: H, node: N, kind: run_of_river}
          time: "2015-06-30T22:00:00Z"
          half_hours:
            - {time: "2015-06-30T22:00:00Z", demand: 0}
            - {time: "2015-06-30T22:30:00Z", demand: 0}
            - {time: "2015-06-30T23:00:00Z", demand: 0}
          inflows: [{unit: H, month: 2015-06, energy: 36000}]
        expect: 50
        working: June has 720 hours, and the third half hour is July's.

  - id: gb-cct.shortage-price
    title: Price of a shortage
    clause: ["5.13", "5.26"]
    summary: The document's price for a last resort.
    readings: CCT-12
    defines: shortage_price
    formula: outside_bm_price

  - id: gb-cct.merit-order
    title: Merit order
    clause: ["3.1", "5.13"]
    summary: What each dispatched thermal unit has above the level at which it must run.
    readings: CCT-12
    defines: merit_order
    inputs: [day, period]
    formula: |
      sorted([Step(width=t.available.MEL - unavoidable_output(generator=u.generator, unit_period=t), SRMC=t.SRMC)
              for u in day.units if u.generator.kind == "thermal" for t in [u.periods[period.h]]], key=lambda s: s.SRMC)

  - id: gb-cct.unavoidable-output
    title: Output that is not chosen
    clause: ["3.7", "3.17", "3.18", "5.13"]
    summary: An ex-post output, or the least output of a must-run unit.
    readings: CCT-12
    defines: unavoidable_output
    inputs: [generator, unit_period]
    decision:
      - {when: unit_period.role != "dispatched", then: unit_period.available.MEL}
      - {when: must_be_on(is_first_run=True), then: first_run_floor}
      - otherwise: "0"

  - id: gb-cct.displaceable
    title: What water could displace
    clause: "5.13"
    summary: The dearest capacity that the demand would take, down to the rivers' reach. Any demand beyond the merit order is a shortage.
    readings: CCT-12
    defines: displaceable
    inputs: [merit_order, residual_demand, reach]
    where:
      widths: "[s.width for s in merit_order]"
      steps: merit_order + [Step(width=residual_demand, SRMC=shortage_price)]
    formula: |
      [Step(SRMC=steps[k].SRMC) for k in range(len(steps)) for below in [sum(widths[j] for j in range(k))]
       for width in [min(below + steps[k].width, residual_demand) - max(below, residual_demand - reach)] if width > 0]
    cases:
      - name: across-two-steps
        origin: derived
        readings: CCT-12
        given: {merit_order: &three [{width: 400, SRMC: 20}, {width: 300, SRMC: 40}, {width: 100, SRMC: 90}], residual_demand: 450, reach: 120}
        expect: [{width: 70, SRMC: 20}, {width: 50, SRMC: 40}]
        working: The top 120 MW of 450 run from 330 to 450, and the second step starts at 400.
      - name: a-shortage
        origin: derived
        readings: CCT-12
        given: {merit_order: *three, residual_demand: 830, reach: 50}
        expect: [{width: 20, SRMC: 90}, {width: 30, SRMC: 99999}]
        working: The merit order ends at 800 MW.
      - name: a-step-with-no-width
        origin: derived
        readings: CCT-12
        given: {merit_order: [{width: 400, SRMC: 20}, {width: 0, SRMC: 30}, {width: 1, SRMC: 40}, {width: 100, SRMC: 90}], residual_demand: 400.5, reach: 50}
        expect: [{width: 49.5, SRMC: 20}, {width: 0.5, SRMC: 40}]
        working: The second step is on outage, and the demand ends inside the third.

  - id: gb-cct.outlook
    title: A day's outlook for water
    clause: "5.13"
    summary: In each half hour, what the rivers can give and what that would displace.
    readings: CCT-12
    defines: outlook
    inputs: [day]
    formula: |
      [Outlook(time=period.time, rivers=open, displaceable=displaceable(merit_order=merit_order(), reach=sum(s.width for s in open)))
       for period in day.periods
       for open in [[Step(width=t.available.MEL if t.role == "dispatched" else 0, SRMC=t.SRMC)
                     for u in day.units if u.generator.kind == "run_of_river" for t in [u.periods[period.h]]]]
       for residual_demand in [period.demand - sum(unavoidable_output(generator=u.generator, unit_period=u.periods[period.h]) for u in day.units)]]

  - id: gb-cct.outlooks
    title: The run's outlook for water
    clause: "5.13"
    summary: A run of one day has nothing to share, and needs none.
    readings: CCT-12
    defines: outlooks
    inputs: [study]
    procedure:
      steps:
        - Prepare each day in turn, and keep only its outlook. So a fault in the last day is found before the first is solved.
      calls: [settlement_days, prepared_day, outlook]

  - id: gb-cct.planned-months
    title: Months to plan
    clause: "5.13"
    summary: No water passes from one month to the next.
    readings: CCT-12
    defines: planned_months
    inputs: [outlooks]
    where:
      names: "[month(time=first(periods).time) for periods in outlooks]"
    formula: grouped(outlooks, names, distinct(names))

  - id: gb-cct.released
    title: Planned release
    clause: "5.13"
    summary: Any level up to MEL.
    readings: CCT-12
    defines: released
    variable: {of: release, for: [periods in month_days, t in periods, s in t.rivers], unit: MW, min: 0, max: s.width, at: "{t.time}"}

  - id: gb-cct.displaced
    title: Displaced capacity
    clause: "5.13"
    summary: What is no longer taken from each step.
    defines: displaced
    variable: {of: release, for: [periods in month_days, t in periods, s in t.displaceable], unit: MW, min: 0, max: s.width, at: "{t.time}"}

  - id: gb-cct.release-displaces
    title: Water takes the place of other plant
    clause: ["5.13", "2.33"]
    summary: Supply still equals demand.
    defines: release_displaces
    constraint:
      of: release
      for: d in range(len(month_days)) for h in range(len(month_days[d]))
      that: sum(released[d][h]) == sum(displaced[d][h])
      at: "{month_days[d][h].time}"
    cases:
      - name: more-than-there-is-demand-for
        origin: derived
        given:
          month_days: &one_half_hour [[{time: "2015-06-10T12:00:00Z", rivers: [{width: 150, SRMC: 5}], displaceable: [{width: 70, SRMC: 20}, {width: 50, SRMC: 40}]}]]
          released: [[[150]]]
          displaced: [[[70, 50]]]
        expect: ["2015-06-10T12:00:00Z"]
        working: 150 MW cannot take the place of 120.

  - id: gb-cct.release-cost
    title: Cost of the releases
    clause: ["5.13", "3.1"]
    summary: The rivers' own marginal cost, less that of what they displace.
    defines: release_cost
    formula: |
      hours(period_length) * sum(
        sum(t.rivers[k].SRMC * released[d][h][k] for k in range(len(t.rivers)))
        - sum(t.displaceable[k].SRMC * displaced[d][h][k] for k in range(len(t.displaceable)))
        for d in range(len(month_days)) for h in range(len(month_days[d])) for t in [month_days[d][h]])
    cases:
      - name: a-river-with-a-cost-of-its-own
        origin: derived
        given: {month_days: *one_half_hour, released: [[[80]]], displaced: [[[30, 50]]]}
        expect: -1100
        working: (80 × 5 - 30 × 20 - 50 × 40) / 2

  - id: gb-cct.month-limit
    title: A month's energy
    clause: "5.13"
    summary: A unit releases no more than its month's water.
    readings: CCT-12
    defines: within_month_water
    constraint:
      of: best_release
      for: k in range(len(rivers))
      that: |
        hours(period_length) * sum(levels[k] for periods in released for levels in periods)
          <= month_water(generator=rivers[k], time=first(first(month_days)).time, half_hours=study.half_hours, inflows=study.inflows)
      at: "{rivers[k].unit}"

  - id: gb-cct.best-release
    title: Optimal release over a month
    clause: "5.13"
    summary: Spends the water where it saves most.
    readings: CCT-12
    defines: best_release
    inputs: [study, month_days]
    model: {includes: [release], solution: BestRelease, unit: GBP, minimise: release_cost + unevenness_cost}

  - id: gb-cct.water-plan
    title: The water plan
    clause: "5.13"
    summary: Each day's total in the optimal release.
    readings: CCT-12
    defines: water_plan
    inputs: [study, planned_months]
    formula: |
      [WaterShare(time=first(month_days[d]).time, unit=rivers[k].unit, energy=hours(period_length) * sum(levels[k] for levels in best.released[d]))
       for month_days in planned_months for best in [solve(best_release())] for d in range(len(month_days)) for k in range(len(rivers))]

  - {id: gb-cct.share-tolerance, title: Precision of a share, clause: "5.13", summary: An answer may round its plan., defines: share_tolerance, formula: 0.001}

  - id: gb-cct.share-limit
    title: A day's share
    clause: "5.13"
    summary: Under an answer's plan, a unit releases no more than its share. A missing row is a share of zero.
    defines: within_share
    constraint:
      of: shared_release
      for: d in range(len(month_days)) for time in [first(month_days[d]).time] for k in range(len(rivers))
      that: |
        hours(period_length) * sum(levels[k] for levels in released[d])
          <= sum(max(w.energy, 0) for w in water_plan if w.time == time and w.unit == rivers[k].unit) + share_tolerance
      at: "{rivers[k].unit} on the day from {time}"

  - id: gb-cct.shared-release
    title: Release under an answer's plan
    clause: "5.13"
    summary: The most that its shares could save.
    readings: [CCT-7, CCT-12]
    defines: shared_release
    inputs: [study, month_days, water_plan]
    model: {includes: [release], solution: SharedRelease, unit: GBP, minimise: release_cost}
