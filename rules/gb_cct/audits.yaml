# Follows a vendor's own schedules from day to day, so that each run can be judged from the one before it.
format: 1
symbols:
  given_levels: {meaning: An answer's levels as the models' variables hold them, type: GivenLevels}
  market_answer: {meaning: The first run's variables under an answer, type: MarketSolution}
  balanced_answer: {meaning: The second run's variables under an answer, type: BalancedSolution}
  first_audit: {meaning: One day of an answer's first run, type: FirstAudit}
  second_audit: {meaning: One day of an answer's second run, type: SecondAudit}
  first_audits: {meaning: "The days of an answer's first run, up to the first that is not feasible", type: list of FirstAudit}
  feasible_days: {meaning: "Every day of an answer's first run, once all are found feasible", type: list of FirstAudit}
  second_audits: {meaning: "The days of an answer's second run, up to the first that is not feasible", type: list of SecondAudit}
  optimality: {meaning: How a feasible day compares with the optimum, type: Optimality}
  reported: {meaning: An answer's rows of Table 5 for a day, type: list of Unconstrained}
  is_near_optimal: {meaning: Whether a cost is within the gap of the proven optimum, type: boolean}

records:
  GivenLevels:
    meaning: The values that follow from an answer's outputs and pump loads.
    fields:
      operating: {meaning: 1 where a committed unit generates, type: list of list of integer}
      output: {like: solved_output}
      pump_load: {like: solved_pumping}
      withheld: {like: solved_withheld}
      head: {meaning: What each head holds, type: list of list of number, unit: MWh}
      drawn_early: {meaning: The kept water that each committed unit draws, type: list of number, unit: MWh}
  Optimality:
    meaning: A day's cost beside its optimum.
    fields:
      cost: {like: cost, meaning: The answer's objective}
      bound: {like: cost, meaning: The proven optimum}
      leeway: {like: cost, meaning: What rounding could account for}
  FirstAudit:
    meaning: One day of an answer's first run.
    fields:
      day: {like: day}
      states: {like: states}
      answer: {like: market_answer}
      costed: {like: market_answer, meaning: "The same, with each level within its limits"}
      feasible: {meaning: Whether it meets every constraint, type: boolean}
      dispatch: {like: dispatch}
      reported: {like: reported}
  SecondAudit:
    meaning: One day of an answer's second run.
    fields:
      day: {like: day}
      states: {like: states}
      bands: {like: bands}
      answer: {like: balanced_answer}
      costed: {like: balanced_answer, meaning: "The same, with each level within its limits"}
      feasible: {meaning: Whether it meets every constraint, type: boolean}
      dispatch: {like: dispatch}

rules:
  - id: gb-cct.given-levels
    title: An answer's levels
    clause: ["3.24", "5.15"]
    summary: Commitment and storage follow from output and pump load.
    defines: given_levels
    inputs: [day, states, raw_dispatch]
    where:
      y: raw_dispatch.output
      stored: |
        [[hours(period_length) * sum(g.pump_efficiency * raw_dispatch.pump_load[u.n][t.h] - y[u.n][t.h]
                                     for u in pumps for g in [u.generator] if u.periods[t.h].role == "dispatched"
                                     if g.reservoir is not None and g.reservoir == r.reservoir and g.pump_efficiency is not None)
          for t in day.periods] for r in day.reservoirs]
    formula: |
      GivenLevels(operating=[[1 if is_operating(level=each) else 0 for each in y[u.n]] for u in committed],
                  output=[y[u.n] for u in committed], pump_load=[raw_dispatch.pump_load[u.n] for u in pumps],
                  withheld=[[t.available.MEL - y[u.n][t.h] for t in u.periods] for u in infeeds],
                  head=[[day.reservoirs[k].head_level + sum(stored[k][h] for h in range(t.h + 1)) for t in day.periods]
                        for k in range(len(day.reservoirs))],
                  drawn_early=[min(max(water_used(unit_day=u, day_levels=y[u.n]) - (s.stored_water - s.kept_water), 0), s.kept_water)
                               for u in committed for s in [states[u.n]]])

  - id: gb-cct.market-answer
    title: An answer to the first run
    clause: "3.3"
    summary: A value for each of its variables.
    defines: market_answer
    inputs: [fleet, given_levels]
    where:
      g: given_levels
      given_on: g.operating
    formula: |
      MarketSolution(on=given_on, started=given_starts, stopped=given_stops, started_as=given_start_kinds, output=g.output,
                     pump_load=g.pump_load, withheld=g.withheld, head=g.head, drawn_early=g.drawn_early)

  - id: gb-cct.balanced-answer
    title: An answer to the second run
    clause: "4.3"
    summary: A value for each of its variables. A vendor gives no line flows, so those that overload least are taken.
    defines: balanced_answer
    inputs: [day, fleet, bands, given_levels, routed]
    where:
      g: given_levels
      given_on: g.operating
      moved: "[[g.output[u.n][t.h] - bands[u.n][t.h].FPN * given_on[u.n][t.h] for t in u.periods] for u in committed]"
      eased: "[[bands[u.n][t.h].pumping - g.pump_load[u.n][t.h] for t in u.periods] for u in pumps]"
    formula: |
      BalancedSolution(
        on=given_on, started=given_starts, stopped=given_stops, started_as=given_start_kinds, output=g.output,
        pump_load=g.pump_load, withheld=g.withheld, head=g.head, drawn_early=g.drawn_early, line_flow=routed.line_flow, flow=routed.flow,
        offered=[[max(x, 0) for x in row] for row in moved], bid_down=[[max(-x, 0) for x in row] for row in moved],
        pump_offered=[[max(x, 0) for x in row] for row in eased], pump_bid_taken=[[max(-x, 0) for x in row] for row in eased],
        rising=[[1 if moved[u.n][t.h] > 0 and given_on[u.n][t.h] == 1 and crossed(bid=b.energy_bid, offer=b.offer) else 0
                 for t in u.periods for b in [bands[u.n][t.h]]] for u in committed],
        pumping_less=[[1 if eased[u.n][t.h] > 0 and crossed(bid=b.pump_bid, offer=b.pump_offer) else 0
                       for t in u.periods for b in [bands[u.n][t.h]]] for u in pumps])

  - id: gb-cct.first-audit
    title: A day of an answer's first run
    clause: "3.3"
    summary: Tests it against every constraint.
    readings: CCT-7
    defines: first_audit
    inputs: [day, states, raw_dispatch, reported]
    where:
      fleet: fleet(is_first_run=True)
      costed: market_answer(given_levels=given_levels(raw_dispatch=dispatch))
    formula: FirstAudit(answer=market_answer, feasible=len(breaches(unconstrained_run, market_answer)) == 0)

  - id: gb-cct.second-audit
    title: A day of an answer's second run
    clause: "4.3"
    summary: Tests it against every constraint, with bands around the answer's own first run.
    readings: CCT-7
    defines: second_audit
    inputs: [day, states, bands, raw_dispatch]
    where:
      fleet: fleet(is_first_run=False)
      routed: routed(dispatch=raw_dispatch)
      # A level that is rounded past its limit would otherwise earn money, and at a default price a great deal.
      costed: balanced_answer(given_levels=given_levels(raw_dispatch=dispatch))
    formula: SecondAudit(answer=balanced_answer, feasible=len(breaches(constrained_run, balanced_answer)) == 0)

  - id: gb-cct.first-audits
    title: An answer's first run
    clause: "3.3"
    summary: Each day starts from where the answer ended the day before.
    readings: [CCT-7, CCT-11]
    defines: first_audits
    inputs: [study, water_plan, unconstrained]
    procedure:
      steps:
        - Refuse a row for an unknown unit or half hour. A missing row is a row of zeros.
        - Audit each day in turn, and stop after one that is not feasible.
      calls: [settlement_days, prepared_day, initial_states, opening_states, first_audit, closing_states]

  - id: gb-cct.second-audits
    title: An answer's second run
    clause: "4.3"
    summary: Each day starts from where the answer ended the day before.
    readings: [CCT-7, CCT-11]
    defines: second_audits
    inputs: [study, water_plan, feasible_days, constrained]
    procedure:
      steps:
        - Refuse a row for an unknown unit or half hour. A missing row is a row of zeros.
        - Audit each day in turn, and stop after one that is not feasible.
      calls: [initial_states, opening_states, bands, second_audit, closing_states]

  - id: gb-cct.is-near-optimal
    title: Near enough to the optimum
    clause: ["3.1", "4.6"]
    summary: No more than the gap above the proven optimum.
    readings: CCT-7
    defines: is_near_optimal
    inputs: [optimality, gap]
    formula: optimality.cost - optimality.bound <= gap * abs(optimality.cost) + optimality.leeway
    cases:
      - {name: at-the-gap, origin: derived, readings: CCT-7, given: {optimality: {cost: 1000, bound: 989, leeway: 1}, gap: 0.01}, expect: true, working: "11 above, and 10 + 1 is allowed."}
      - {name: beyond-it-below-zero, origin: derived, readings: CCT-7, given: {optimality: {cost: -1000, bound: -1012, leeway: 1}, gap: 0.01}, expect: false, working: "12 above, and 10 + 1 is allowed."}
