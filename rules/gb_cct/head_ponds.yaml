# How each day of either run draws on the month's run-of-river water.
format: 1
symbols:
  opening_states: {meaning: "How each committed unit stands as a run starts a day, with the day's water", type: list of UnitState}
  water_used: {meaning: What a unit's output takes from its head pond in a day, unit: MWh}
  day_levels: {meaning: A unit's output in each half hour of a day, type: list of number, unit: MW}
  drawing_cost: {meaning: The penalty for the water that a day draws early, type: variable, unit: GBP}

rules:
  - id: gb-cct.opening-states
    title: The start of a day
    clause: "5.13"
    summary: A head pond starts each month with the month's water. The shares of the month's later days are kept back.
    readings: [CCT-12, CCT-13]
    defines: opening_states
    inputs: [study, day, states, water_plan]
    where:
      time: first(day.periods).time
      is_new_month: time == max(local_month_start(time), first(study.half_hours).time)
      later: "[w for w in water_plan if time < w.time and w.time < local_month_start(time, 1)]"
    formula: |
      [UnitState(output=s.output, time_in_state=s.time_in_state,
                 kept_water=min(sum(max(w.energy, 0) for w in later if w.unit == generator.unit), stored_water))
       for u in committed for s in [states[u.n]] for generator in [u.generator]
       for stored_water in [month_water(half_hours=study.half_hours, inflows=study.inflows)
                            if is_new_month and generator.kind == "run_of_river" else s.stored_water]]
    cases:
      - name: no-more-is-kept-than-is-left
        origin: derived
        readings: CCT-12
        date: 2015-06-10
        given:
          study:
            half_hours: [{time: 11:30, demand: 0}, {time: 12:00, demand: 0}]
            grid: &grid {nodes: [], lines: [], boundaries: [], logical_rules: []}
            units: [&H {unit: H, node: N, kind: run_of_river}, &J {unit: J, node: N, kind: run_of_river}]
            nodes: [{node: N, participation_factor: 1}]
          day:
            periods: [{h: 0, time: 12:00, demand: 0, limits: [], units_needed: []}]
            units: [{n: 0, generator: *H, periods: [], own_prices: []}, {n: 1, generator: *J, periods: [], own_prices: []}]
            grid: *grid
          states: [{output: 0, stored_water: 30}, {output: 0, stored_water: 30}]
          water_plan:
            - {time: 23:00, unit: H, energy: 50}
            - {time: 23:00, unit: J, energy: 20}
            - {time: "2015-06-11T23:00:00Z", unit: J, energy: -5}
        expect: [{stored_water: 30, kept_water: 30}, {stored_water: 30, kept_water: 20}]
        working: H has drawn on its later share already. A share below zero frees none of J's.

  - id: gb-cct.drawn-early
    title: Water drawn early
    clause: "5.13"
    summary: The plan knows nothing of dynamics or the network, so a day may need water that was kept for later.
    readings: CCT-12
    defines: drawn_early
    variable: {of: supply, for: u in committed, unit: MWh, min: 0, max: "states[u.n].kept_water", tolerance: 0.03,
               at: &where "{u.generator.unit} on the day from {first(u.periods).time}"}

  - id: gb-cct.drawing-cost
    title: Penalty for drawing early
    clause: "5.13"
    summary: It makes kept water a last resort. It steers both runs, and is no part of the target.
    readings: CCT-12
    defines: drawing_cost
    formula: shortage_price * sum(drawn_early)

  - id: gb-cct.water-limit
    title: Run-of-river energy
    clause: "5.13"
    summary: A unit releases no more than is in its head pond, less what is kept.
    readings: [CCT-12, CCT-13]
    defines: within_water
    constraint:
      of: supply
      for: u in committed if u.generator.kind == "run_of_river" for s in [states[u.n]]
      that: |
        hours(period_length) * sum(output[u.n][t.h] for t in u.periods if t.role == "dispatched")
          <= s.stored_water - s.kept_water + drawn_early[u.n]
      at: *where

  - id: gb-cct.water-used
    title: Water used in a day
    clause: ["5.13", "3.21"]
    summary: A commissioning unit's output is an input, and takes none.
    readings: CCT-24
    defines: water_used
    inputs: [unit_day, day_levels]
    formula: hours(period_length) * sum(day_levels[t.h] for t in unit_day.periods if t.role == "dispatched")
