format: 1
symbols:
  gap: {meaning: The relative gap within which each run of each day is solved, valid: {min: 0, max: 0.5}, default: 0.001}
  time_limit: {meaning: The most that any one solve may take, type: optional number, unit: s, valid: {above: 0}}
  first_states: {meaning: How the first run's units stand, type: list of UnitState}
  second_states: {meaning: How the second run's units stand, type: list of UnitState}
  first_run: {meaning: A day of the unconstrained run, type: Solved}
  second_run: {meaning: A day of the constrained run, type: Solved}
  day_outcome: {meaning: What a day's two runs give, type: DayResult}
  day_result: {meaning: What a day's two runs give, type: DayResult}
  day_results: {meaning: What each day's two runs give, type: list of DayResult}

records:
  Solved:
    meaning: A day of one run.
    fields:
      dispatch: {like: dispatch}
      flow: {meaning: The flow across each boundary in each half hour, type: list of list of number, unit: MW}
      cost: {like: cost, meaning: "Its objective, less any penalty for drawing water early"}
      bound: {like: cost, meaning: What no schedule can beat that draws no more water early}
      finished: {meaning: Whether the gap was reached before the time limit, type: boolean}
  Flow:
    meaning: A boundary in one half hour.
    key: [time, boundary]
    fields:
      time: {like: time}
      boundary: {like: boundary}
      unconstrained_flow: {like: level, meaning: Flow under the first run}
      constrained_flow: {like: level, meaning: Flow under the second run}
      export_limit: {like: export_limit}
      import_limit: {like: import_limit}
  DaySummary:
    meaning: How a day's solves ended.
    key: [time]
    fields:
      time: {like: time, meaning: Its first half hour}
      generation_cost: {like: cost, meaning: The first run's cost}
      generation_bound: {like: cost, meaning: Its proven bound}
      cleared_cost: {like: cost, meaning: The second run's cost}
      cleared_bound: {like: cost, meaning: Its proven bound}
      arbitrage_cost: {like: cost, meaning: The second run's cost with no boundary and no logical rule}
      finished: {meaning: Whether every solve reached the gap before the time limit, type: boolean}
  DayResult:
    meaning: A day of both runs.
    fields:
      summary: {meaning: How its solves ended, type: DaySummary}
      unconstrained: {like: unconstrained}
      constrained: {like: constrained}
      accepted: {like: accepted}
      inertia: {like: inertia}
      flows: {meaning: Each boundary's flows and limits, type: table of Flow}
      first_states: {like: first_states}
      second_states: {like: second_states}

rules:
  - id: gb-cct.first-run
    title: Solving the unconstrained run
    clause: ["3.3", "2.3"]
    summary: A least-cost schedule, and the flows that it would cause.
    defines: first_run
    inputs: [day, states, gap, time_limit]
    where:
      best: solve(unconstrained_run(fleet=fleet(is_first_run=True)), gap, time_limit)
      raw_dispatch: raw_dispatch(solved_output=best.output, solved_pumping=best.pump_load, solved_withheld=best.withheld)
      penalty: shortage_price * sum(best.drawn_early)
    formula: Solved(flow=routed.flow, cost=best.objective - penalty, bound=best.bound - penalty, finished=best.finished)

  - id: gb-cct.second-run
    title: Solving the constrained run
    clause: ["4.1", "2.4"]
    summary: A least-cost redispatch.
    defines: second_run
    inputs: [day, states, bands, gap, time_limit]
    where:
      best: solve(constrained_run(fleet=fleet(is_first_run=False)), gap, time_limit)
      raw_dispatch: raw_dispatch(solved_output=best.output, solved_pumping=best.pump_load, solved_withheld=best.withheld)
      penalty: shortage_price * sum(best.drawn_early)
    formula: Solved(flow=best.flow, cost=best.objective - penalty, bound=best.bound - penalty, finished=best.finished)

  - id: gb-cct.day-outcome
    title: A day's results
    clause: ["4.26", "3.24", "4.8"]
    summary: Both schedules, the actions between them, the flows, and the cost of arbitrage alone.
    readings: CCT-9
    defines: day_outcome
    inputs: [day, first_states, second_states, bands, first_run, second_run, gap, time_limit]
    where:
      alone: solve(arbitrage_run(states=second_states, fleet=fleet(states=second_states, is_first_run=False)), gap, time_limit)
      summary: |
        DaySummary(time=first(day.periods).time, generation_cost=first_run.cost, generation_bound=first_run.bound,
                   cleared_cost=second_run.cost, cleared_bound=second_run.bound,
                   arbitrage_cost=min(alone.objective - shortage_price * sum(alone.drawn_early), second_run.cost),
                   finished=first_run.finished and second_run.finished and alone.finished)
      day_flows: |
        [Flow(time=t.time, boundary=b.boundary, unconstrained_flow=first_run.flow[b.n][t.h], constrained_flow=second_run.flow[b.n][t.h],
              export_limit=t.limits[b.n].export_limit, import_limit=t.limits[b.n].import_limit)
         for b in day.grid.boundaries for t in day.periods]
    formula: |
      DayResult(unconstrained=unconstrained(dispatch=first_run.dispatch), constrained=constrained(dispatch=second_run.dispatch),
                accepted=accepted(dispatch=second_run.dispatch), inertia=inertia(dispatch=second_run.dispatch), flows=day_flows,
                first_states=closing_states(states=first_states, dispatch=first_run.dispatch),
                second_states=closing_states(states=second_states, dispatch=second_run.dispatch))

  - id: gb-cct.day-result
    title: A day's two runs
    clause: ["1.9", "4.1"]
    summary: The unconstrained run, and then the constrained run from it.
    defines: day_result
    inputs: [day, first_states, second_states, gap, time_limit]
    procedure:
      steps:
        - Solve the first run. If nothing is feasible, lay the fault on the demand.
        - Build the bands around it, and solve the second. If nothing is feasible, lay the fault on the limits or logical rules.
        - Gather the results.
      calls: [first_run, bands, second_run, day_outcome]

  - id: gb-cct.day-results
    title: Day after day
    clause: ["2.4", "5.16"]
    summary: Each run starts a day from where it ended the day before.
    readings: CCT-11
    defines: day_results
    inputs: [study, water_plan, gap, time_limit]
    procedure:
      steps:
        - Prepare each day in turn, give each run its water, and solve both, keeping only its results.
      calls: [settlement_days, prepared_day, initial_states, opening_states, day_result]
