format: 1
symbols:
  dispatch: {meaning: What each unit does in a day of one run, type: Dispatch}
  raw_dispatch: {meaning: "A dispatch as a solver or a vendor gave it, noise and all", type: Dispatch}
  solved_output: {meaning: The committed units' outputs, type: list of list of number, unit: MW}
  solved_pumping: {meaning: The pumped storage units' loads, type: list of list of number, unit: MW}
  solved_withheld: {meaning: What the other units withhold, type: list of list of number, unit: MW}
  is_operating: {meaning: Whether a committed unit is generating, type: boolean}
  unconstrained: {meaning: "Table 5: the first run's schedule", type: table of Unconstrained}

records:
  Dispatch:
    meaning: Levels by unit and half hour.
    fields:
      output: {meaning: Generation or import, type: list of list of number, unit: MW}
      pump_load: {meaning: Pumping, type: list of list of number, unit: MW}
  Unconstrained:
    meaning: A unit in one half hour of the first run.
    key: [time, unit]
    fields:
      time: {like: time}
      unit: {like: unit}
      FPN: {like: FPN, meaning: Generation}
      MEL: {like: level, meaning: "Available capacity, or the output of an ex-post unit"}
      FPN_to_SEL: {like: level, meaning: "Min(0, SEL - FPN)"}
      SRMC: {like: SRMC, meaning: "Short run marginal cost, or 0 for an ex-post unit"}
      pump_load: {like: level, meaning: Pumping}
      IsOperating: {meaning: Whether it is generating, type: boolean}

rules:
  - id: gb-cct.wind-as-given
    title: Wind in the first run
    clause: ["5.2", "5.4", "3.7"]
    summary: It does not respond to price, so it gives its ex-post output.
    readings: CCT-14
    defines: wind_as_given
    constraint:
      of: market
      for: u in infeeds for t in u.periods if t.role == "wind"
      that: withheld[u.n - len(committed)][t.h] <= 0
      at: "{u.generator.unit} at {t.time}"
    cases:
      - name: only-wind
        origin: derived
        given:
          committed: []
          infeeds:
            - n: 0
              generator: {unit: W, node: N, kind: wind, capacity: 50}
              periods: [{h: 0, time: 12:00, role: wind, repricing_group: bm_wind, available: {MEL: 50, SEL: 0, MIL: 0}, SRMC: 0, prices: []}]
              own_prices: []
            - n: 1
              generator: {unit: PV, node: N, kind: solar, capacity: 50}
              periods: [{h: 0, time: 12:00, role: solar, repricing_group: other, available: {MEL: 50, SEL: 50, MIL: 0}, SRMC: 0, prices: []}]
              own_prices: []
          withheld: [[0.5], [0.5]]
        date: 2015-06-10
        expect: ["W at 2015-06-10T12:00:00Z"]
        working: The solar unit is at fault under 5.11, and not here.

  - id: gb-cct.unconstrained-run
    title: The unconstrained run
    clause: ["3.1", "3.3", "2.3", "1.9", "5.14", "5.16"]
    summary: Meets a day's demand at the least cost of generation, starts and stops, with no network.
    readings: [CCT-7, CCT-11]
    defines: unconstrained_run
    inputs: [day, states, fleet]
    model:
      includes: [unit_dynamics, supply, market]
      solution: MarketSolution
      unit: GBP
      minimise: hours(period_length) * sum(t.SRMC * output[u.n][t.h] for u in committed for t in u.periods) + switching_cost + drawing_cost

  - id: gb-cct.raw-dispatch
    title: Levels from a solution
    clause: ["3.24", "5.17"]
    summary: Every unit's output and pump load.
    defines: raw_dispatch
    inputs: [day, solved_output, solved_pumping, solved_withheld]
    formula: |
      Dispatch(output=solved_output + [[t.available.MEL - solved_withheld[u.n - len(committed)][t.h] for t in u.periods] for u in infeeds],
               pump_load=solved_pumping + [[0 for t in u.periods] for u in day.units if u.n >= len(solved_pumping)])
    cases:
      - name: only-pumped-storage-pumps
        origin: derived
        given:
          day:
            periods: &noon [{h: 0, time: 12:00, demand: 0, limits: [], units_needed: []}]
            units:
              - n: 0
                generator: &P {unit: P, node: N, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.8}
                periods: &can_import [{h: 0, time: 12:00, role: dispatched, repricing_group: other, available: {MEL: 100, SEL: 0, MIL: -100}, SRMC: 0, prices: []}]
                own_prices: []
              - n: 1
                generator: &W {unit: W, node: N, kind: wind, capacity: 50}
                periods: [{h: 0, time: 12:00, role: wind, repricing_group: bm_wind, available: {MEL: 50, SEL: 0, MIL: 0}, SRMC: 0, prices: []}]
                own_prices: []
            grid: &grid {nodes: [], lines: [], boundaries: [], logical_rules: []}
          solved_output: [[0]]
          solved_pumping: [[30]]
          solved_withheld: [[20]]
        expect: {output: [[0], [30]], pump_load: [[30], [0]]}
        working: W gives 50 - 20 MW.

  - id: gb-cct.is-operating
    title: Operating
    clause: "3.24"
    summary: A committed unit is at zero or at its least running level, so noise cannot switch it.
    readings: [CCT-15, CCT-20]
    defines: is_operating
    inputs: [level]
    formula: level > least_running_level / 2
    cases:
      - {name: half-way, origin: derived, readings: CCT-15, given: {level: 0.005}, expect: false, working: It is no nearer to 0.01 MW than to zero.}
      - {name: nearer-to-on, origin: derived, readings: CCT-15, given: {level: 0.006}, expect: true, working: It is nearer to 0.01 MW than to zero.}

  - id: gb-cct.dispatch
    title: Levels within their limits
    clause: ["3.24", "4.9", "4.16"]
    summary: Removes the noise by which a level may lie just outside its limits.
    defines: dispatch
    inputs: [day, raw_dispatch]
    where:
      levels: |
        [[min(max(y, t.available.SEL), t.available.MEL) if u.n >= len(committed)
          else min(max(y, t.available.SEL, least_running_level), t.available.MEL) if is_operating(level=y) else 0
          for t in u.periods for y in [raw_dispatch.output[u.n][t.h]]] for u in day.units]
    formula: |
      Dispatch(output=levels,
               pump_load=[[min(max(raw_dispatch.pump_load[u.n][t.h], 0), -t.available.MIL) if u.n < len(pumps) and levels[u.n][t.h] == 0 else 0
                           for t in u.periods] for u in day.units])
    cases:
      - name: noise-is-removed
        origin: derived
        readings: CCT-15
        given:
          day:
            periods: *noon
            units:
              - {n: 0, generator: *P, periods: *can_import, own_prices: []}
              - {n: 1, generator: {unit: A, node: N, fuel: gas, heat_rate: 7}, periods: *can_import, own_prices: []}
              - {n: 2, generator: {unit: B, node: N, fuel: gas, heat_rate: 7}, periods: *can_import, own_prices: []}
            grid: *grid
          raw_dispatch: {output: [[0], [0.002], [0.007]], pump_load: [[100.002], [0.002], [0]]}
        expect: {output: [[0], [0], [0.01]], pump_load: [[100], [0], [0]]}
        working: P cannot pump beyond its MIL, and A is not pumped storage. A is nearer to off, and B to its least running level.
      - name: each-level-is-brought-within-its-limits
        origin: derived
        readings: CCT-15
        given:
          day:
            periods: [{h: 0, time: 12:00, demand: 0, limits: [], units_needed: []}, {h: 1, time: 12:30, demand: 0, limits: [], units_needed: []}, {h: 2, time: 13:00, demand: 0, limits: [], units_needed: []}]
            units:
              - n: 0
                generator: *P
                own_prices: []
                periods:
                  - {h: 0, time: 12:00, role: dispatched, repricing_group: other, available: &storage {MEL: 100, SEL: 30, MIL: -100}, SRMC: 0, prices: []}
                  - {h: 1, time: 12:30, role: dispatched, repricing_group: other, available: *storage, SRMC: 0, prices: []}
                  - {h: 2, time: 13:00, role: dispatched, repricing_group: other, available: *storage, SRMC: 0, prices: []}
              - n: 1
                generator: *W
                own_prices: []
                periods:
                  - {h: 0, time: 12:00, role: wind, repricing_group: bm_wind, available: &wind {MEL: 50, SEL: 0, MIL: 0}, SRMC: 0, prices: []}
                  - {h: 1, time: 12:30, role: wind, repricing_group: bm_wind, available: *wind, SRMC: 0, prices: []}
                  - {h: 2, time: 13:00, role: wind, repricing_group: bm_wind, available: *wind, SRMC: 0, prices: []}
            grid: *grid
          raw_dispatch: {output: [[100.002, 29.998, 0], [50.002, -0.002, 0.004]], pump_load: [[0.002, 0, -0.002], [0, 0, 0]]}
        expect: {output: [[100, 30, 0], [50, 0, 0.004]], pump_load: [[0, 0, 0], [0, 0, 0]]}
        working: P is between SEL and MEL while it generates, and does not pump then. Wind is not committed, so has no least running level.

  - id: gb-cct.table-5
    title: Outputs of the unconstrained run
    clause: ["3.24", "5.17", "4.23"]
    summary: The six quantities of Table 5, for each unit and half hour.
    defines: unconstrained
    inputs: [day, dispatch]
    formula: |
      [Unconstrained(time=t.time, unit=u.generator.unit, FPN=y, MEL=t.available.MEL, FPN_to_SEL=min(0, t.available.SEL - y),
                     SRMC=t.SRMC, pump_load=dispatch.pump_load[u.n][t.h], IsOperating=y > 0)
       for u in day.units for t in u.periods for y in [dispatch.output[u.n][t.h]]]
