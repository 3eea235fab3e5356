# Where days tie, a solver would run a river flat out on some and leave it idle on the rest.
format: 1
symbols:
  evening_price: {meaning: The price of a MWh released above each tier, unit: GBP/MWh}
  evening_tiers: {meaning: The multiples of an even share above which a release is priced, type: list of number}
  unevenness_cost: {meaning: What breaks a tie between plans, type: variable, unit: GBP}

rules:
  - id: gb-cct.evening-price
    title: Price of an uneven release
    clause: "5.13"
    summary: So small that it only chooses among plans that save the same.
    readings: CCT-12
    defines: evening_price
    formula: 0.0001

  - id: gb-cct.evening-tiers
    title: Tiers of an even share
    clause: "5.13"
    summary: Every quarter of a share, up to two. Each tier passed adds to the price, so tied days end in the same one.
    readings: CCT-12
    defines: evening_tiers
    formula: "[n / 4 for n in range(1, 9)]"
    cases:
      - {name: quarters, origin: derived, readings: CCT-12, expect: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2], working: Eight quarters.}

  - id: gb-cct.above-even
    title: Release above an even share
    clause: "5.13"
    summary: For each day, run-of-river unit and tier.
    readings: CCT-12
    defines: above_even
    variable: {of: best_release, for: [periods in month_days, generator in rivers, tier in evening_tiers], unit: MWh, min: 0, at: "{generator.unit} on the day from {first(periods).time}"}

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
        for share in [month_water(generator=rivers[k], inflows=study.inflows)] for j in range(len(evening_tiers))
      that: hours(period_length) * sum(levels[k] for levels in released[d]) - above_even[d][k][j] <= evening_tiers[j] * share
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
          above_even: [[[28.75, 22.5, 16.25, 9.9, 3.75, 0, 0, 0]], [[42.5, 30, 17.5, 5, 0, 0, 0, 0]]]
        expect: ["H on the day from 2015-06-10T22:30:00Z"]
        working: A half hour has 25 MWh. The first day releases 35, which is 10 above the fourth tier, and the second 55, which is 5 above it.
      - name: the-longer-day-falls-short
        origin: derived
        readings: CCT-12
        date: 2015-06-10
        given:
          study: *study
          rivers: *rivers
          month_days: *days
          released: *released
          above_even: [[[28.75, 22.5, 16.25, 10, 3.75, 0, 0, 0]], [[42.4, 30, 17.5, 5, 0, 0, 0, 0]]]
        expect: ["H on the day from 2015-06-10T23:00:00Z"]
        working: The second day is 55 - 50 / 4 MWh above its first tier.

  - id: gb-cct.unevenness-cost
    title: Cost of an uneven release
    clause: "5.13"
    summary: It steers the plan, and is no part of the target.
    readings: CCT-12
    defines: unevenness_cost
    formula: evening_price * sum(sum(tiers) for each_day in above_even for tiers in each_day)
    cases:
      - {name: two-days, origin: derived, readings: CCT-12, given: {above_even: [[[3000], [0]], [[500], [1500]]]}, expect: 0.5, working: "5,000 × 0.0001"}
