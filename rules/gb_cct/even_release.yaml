# Where days tie, a solver would run a river flat out on some and leave it idle on the rest.
format: 1
symbols:
  evening_price: {meaning: The price of a MWh released above an even share, unit: GBP/MWh}
  unevenness_cost: {meaning: What breaks a tie between plans, type: variable, unit: GBP}

rules:
  - id: gb-cct.evening-price
    title: Price of an uneven release
    clause: "5.13"
    summary: So small that it only chooses among plans that save the same.
    readings: CCT-12
    defines: evening_price
    formula: 0.0001

  - id: gb-cct.above-even
    title: Release above an even share
    clause: "5.13"
    summary: For each day and run-of-river unit.
    readings: CCT-12
    defines: above_even
    variable: {of: best_release, for: [periods in month_days, generator in rivers], unit: MWh, min: 0, at: "{generator.unit} on the day from {first(periods).time}"}

  - id: gb-cct.even-share
    title: An even share
    clause: "5.13"
    summary: It is the water of the day's own half hours.
    readings: CCT-12
    defines: beyond_even_share
    constraint:
      of: best_release
      for: |
        d in range(len(month_days)) for times in [[t.time for t in month_days[d]]] for time in [first(times)]
        for half_hours in [[row for row in study.half_hours if row.time in times]] for k in range(len(rivers))
      that: |
        hours(period_length) * sum(levels[k] for levels in released[d]) - above_even[d][k]
          <= month_water(generator=rivers[k], inflows=study.inflows)
      at: "{rivers[k].unit} on the day from {time}"
    cases:
      - name: the-shorter-day-falls-short
        origin: derived
        readings: CCT-12
        date: 2015-06-10
        given:
          study: &study
            half_hours: [{time: 22:30, demand: 0}, {time: 23:00, demand: 0}, {time: 23:30, demand: 0}]
            grid: {nodes: [], lines: [], boundaries: [], logical_rules: []}
            units: &rivers [{unit: H, node: N, kind: run_of_river}]
            nodes: [{node: N, participation_factor: 1}]
            inflows: [{unit: H, month: 2015-06, energy: 36000}]
          rivers: *rivers
          month_days: &days
            - [{time: 22:30, rivers: &open [{width: 150, SRMC: 0}], displaceable: []}]
            - [{time: 23:00, rivers: *open, displaceable: []}, {time: 23:30, rivers: *open, displaceable: []}]
          released: &released [[[70]], [[60], [50]]]
          above_even: [[9.9], [5]]
        expect: ["H on the day from 2015-06-10T22:30:00Z"]
        working: A half hour has 25 MWh. The first day releases 35, which is 10 above, and the second 55, which is 5 above.
      - name: the-longer-day-falls-short
        origin: derived
        readings: CCT-12
        date: 2015-06-10
        given: {study: *study, rivers: *rivers, month_days: *days, released: *released, above_even: [[10], [4.9]]}
        expect: ["H on the day from 2015-06-10T23:00:00Z"]
        working: The days are 35 - 25 and 55 - 50 MWh above their shares.

  - id: gb-cct.unevenness-cost
    title: Cost of an uneven release
    clause: "5.13"
    summary: It steers the plan, and is no part of the target.
    readings: CCT-12
    defines: unevenness_cost
    formula: evening_price * sum(sum(each) for each in above_even)
    cases:
      - {name: two-days, origin: derived, readings: CCT-12, given: {above_even: [[3000, 0], [500, 1500]]}, expect: 0.5, working: "5,000 × 0.0001"}
