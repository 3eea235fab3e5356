format: 1
symbols:
  days: {meaning: How each day's solves ended, type: table of DaySummary}

rules:
  - id: gb-cct.run
    title: The target, from a network and a fleet
    clause: ["1.9", "1.10", "2.4"]
    summary: Both runs for every day, then repricing, headroom and ROCOF for every month.
    readings: [CCT-7, CCT-11]
    inputs: [demand, monthly, nodes, lines, interface_lines, constraint_terms, limits, rule_units, running_rules, units,
             reservoirs, fuels, fuel_prices, carbon_prices, support_rates, availability, metered, wind_factors, solar_factors,
             inflows, interconnector_fpns, interconnector_trades, notifications, pairs, last_prices, substitutes, gap, time_limit]
    outputs: [TARGET_BM_COSTS, CONS_HR, ROCOF_C, CONSTRAINT_COST_TARGET, month_results, unit_totals, boundary_totals, days,
              repriced, accepted, flows, water_plan, unconstrained, constrained]
    where:
      days: "[d.summary for d in day_results]"
      unconstrained: "[row for d in day_results for row in d.unconstrained]"
      constrained: "[row for d in day_results for row in d.constrained]"
      accepted: "[row for d in day_results for row in d.accepted]"
      inertia: "[row for d in day_results for row in d.inertia]"
      flows: "[row for d in day_results for row in d.flows]"
      times: "[h.time for h in inertia]"
      months: month_inputs
    judging:
      determined: [CONS_HR]
      ignores: [boundary_totals, days, repriced, accepted, flows]
      where:
        first_day: last(first_audits)
        feasible_days: first_audits
        second_day: last(second_audits)
        table_5: "[unconstrained(day=a.day, dispatch=a.dispatch) for a in first_audits]"
        pumped: '[u.unit for u in units if u.kind == "pumped_storage"]'
        taken: "[row for a in second_audits for row in accepted(day=a.day, bands=a.bands, dispatch=a.dispatch)]"
        inertia: "[row for a in second_audits for row in inertia(day=a.day, dispatch=a.dispatch)]"
        replaced: repriced(accepted=taken)
        months: month_inputs(accepted=taken, repriced=replaced)
        due_by_unit: unit_totals(accepted=taken, repriced=replaced)
        due_by_month: month_results(unit_totals=due_by_unit)
        near_MW: quantity(0.001, "MW")
        near_MWh: quantity(0.001, "MWh")
        near_GBP: quantity(0.01, "GBP")
        near_price: quantity(0.01, "GBP/MWh")
      tests:
        # The water plan: feasible, then near-optimal.
        - clause: "5.13"
          for: w in water_plan
          that: w.unit in [u.unit for u in rivers] and w.time in [first(hs).time for hs in settlement_days]
          field: water_plan
          expected: rows for a run-of-river unit and the first half hour of a day
          actual: a row for {w.unit} at {w.time}
        - clause: "5.13"
          for: |
            month_days in planned_months for time in [first(first(month_days)).time] for generator in rivers
            for planned in [sum(max(w.energy, 0) for w in water_plan if w.unit == generator.unit and month(time=w.time) == month())]
          that: planned <= month_water() + len(month_days) * share_tolerance
          field: water_plan of {generator.unit} in {month()}
          expected: at most {month_water()} MWh in all
          actual: "{planned}"
        - clause: "5.13"
          for: |
            month_days in planned_months if len(month_days) > 1
            for o in [Optimality(cost=solve(shared_release()).objective, bound=solve(best_release()).bound, leeway=near_GBP)]
          that: is_near_optimal(optimality=o)
          field: saving of the water_plan in {month(time=first(first(month_days)).time)}
          expected: within the gap of {-o.bound}
          actual: "{-o.cost}"

        # The first run: its inputs, then feasible, then near-optimal.
        - clause: "3.20"
          for: &rows n in range(len(table_5)) for k in range(len(table_5[n])) for due in [table_5[n][k]] for got in [first_audits[n].reported[k]]
          that: abs(got.MEL - due.MEL) <= near_MW
          field: MEL of {due.unit} at {due.time}
          expected: "{due.MEL}"
          actual: "{got.MEL}"
        - clause: "3.6"
          for: *rows
          that: abs(got.SRMC - due.SRMC) <= near_price
          field: SRMC of {due.unit} at {due.time}
          expected: "{due.SRMC}"
          actual: "{got.SRMC}"
        - clause: "5.17"
          for: row in unconstrained if row.unit not in pumped
          that: abs(row.pump_load) <= near_MW
          field: unconstrained pump_load of {row.unit} at {row.time}
          expected: "0"
          actual: "{row.pump_load}"
        - meets: unconstrained_run(day=first_day.day, states=first_day.states, fleet=fleet(day=first_day.day, states=first_day.states, is_first_run=True))
          solution: first_day.answer
        - clause: "3.24"
          for: *rows
          that: abs(got.FPN_to_SEL - due.FPN_to_SEL) <= 2 * near_MW
          field: FPN_to_SEL of {due.unit} at {due.time}
          expected: "{due.FPN_to_SEL}"
          actual: "{got.FPN_to_SEL}"
        - clause: "3.24"
          for: *rows
          that: got.IsOperating == due.IsOperating
          field: IsOperating of {due.unit} at {due.time}
          expected: "{due.IsOperating}"
          actual: "{got.IsOperating}"
        - clause: "3.1"
          for: |
            a in first_audits
            for m in [unconstrained_run(day=a.day, states=a.states, fleet=fleet(day=a.day, states=a.states, is_first_run=True))]
            for o in [Optimality(cost=objective(m, a.costed), bound=solve(m).bound, leeway=leeway(m, a.costed))]
            for drawn in [sum(a.costed.drawn_early)]
            for note in [text(", with the penalty on {drawn} MWh of water that was kept for later days") if drawn > 0 else ""]
          that: is_near_optimal(optimality=o)
          field: cost of the unconstrained run on the day from {first(a.day.periods).time}
          expected: "within the gap of {o.bound}"
          actual: "{o.cost}{note}"

        # The second run, from the answer's own first.
        - clause: "5.17"
          for: row in constrained if row.unit not in pumped
          that: abs(row.pump_load) <= near_MW
          field: constrained pump_load of {row.unit} at {row.time}
          expected: "0"
          actual: "{row.pump_load}"
        - meets: |
            constrained_run(day=second_day.day, states=second_day.states, bands=second_day.bands,
                            fleet=fleet(day=second_day.day, states=second_day.states, is_first_run=False))
          solution: second_day.answer
        - clause: "4.6"
          for: |
            a in second_audits
            for m in [constrained_run(day=a.day, states=a.states, bands=a.bands, fleet=fleet(day=a.day, states=a.states, is_first_run=False))]
            for o in [Optimality(cost=objective(m, a.costed), bound=solve(m).bound, leeway=leeway(m, a.costed))]
            for drawn in [sum(a.costed.drawn_early)]
            for note in [text(", with the penalty on {drawn} MWh of water that was kept for later days") if drawn > 0 else ""]
          that: is_near_optimal(optimality=o)
          field: cost of the constrained run on the day from {first(a.day.periods).time}
          expected: "within the gap of {o.bound}"
          actual: "{o.cost}{note}"

        # Volumes, repricing and the target, from the answer's own second run. A missing row is a row of zeros.
        - clause: "4.26"
          for: &units |
            row in due_by_unit + unit_totals
            for due in [[u for u in due_by_unit if u.month == row.month and u.unit == row.unit]]
            for got in [[u for u in unit_totals if u.month == row.month and u.unit == row.unit]]
          that: abs(sum(u.offer_volume for u in got) - sum(u.offer_volume for u in due)) <= near_MWh
          field: offer_volume of {row.unit} in {row.month}
          expected: "{sum(u.offer_volume for u in due)}"
          actual: "{sum(u.offer_volume for u in got)}"
        - clause: "4.26"
          for: *units
          that: abs(sum(u.bid_volume for u in got) - sum(u.bid_volume for u in due)) <= near_MWh
          field: bid_volume of {row.unit} in {row.month}
          expected: "{sum(u.bid_volume for u in due)}"
          actual: "{sum(u.bid_volume for u in got)}"
        - clause: "4.26"
          for: *units
          that: abs(sum(u.cleared_cost for u in got) - sum(u.cleared_cost for u in due)) <= near_GBP
          field: cleared_cost of {row.unit} in {row.month}
          expected: "{sum(u.cleared_cost for u in due)}"
          actual: "{sum(u.cleared_cost for u in got)}"
        - clause: "A.2"
          for: *units
          that: abs(sum(u.repriced_cost for u in got) - sum(u.repriced_cost for u in due)) <= near_GBP
          field: repriced_cost of {row.unit} in {row.month}
          expected: "{sum(u.repriced_cost for u in due)}"
          actual: "{sum(u.repriced_cost for u in got)}"
        - clause: "2.4"
          that: len(month_results) == len(due_by_month) and all(m.month in month_names for m in month_results)
          field: month_results
          expected: "a row for each month of the run, from {first(month_names)} to {last(month_names)}"
          actual: "other months"
        - clause: "2.4"
          for: &months due in due_by_month for got in month_results if got.month == due.month
          that: got.half_hours_left_out == due.half_hours_left_out
          field: half_hours_left_out in {due.month}
          expected: "{due.half_hours_left_out}"
          actual: "{got.half_hours_left_out}"
        - clause: "4.26"
          for: *months
          that: abs(got.offer_volume - due.offer_volume) <= near_MWh
          field: offer_volume in {due.month}
          expected: "{due.offer_volume}"
          actual: "{got.offer_volume}"
        - clause: "4.26"
          for: *months
          that: abs(got.bid_volume - due.bid_volume) <= near_MWh
          field: bid_volume in {due.month}
          expected: "{due.bid_volume}"
          actual: "{got.bid_volume}"
        - clause: "4.26"
          for: *months
          that: abs(got.cleared_cost - due.cleared_cost) <= near_GBP
          field: cleared_cost in {due.month}
          expected: "{due.cleared_cost}"
          actual: "{got.cleared_cost}"
        - clause: "5.29"
          for: *months
          that: abs(got.TARGET_BM_COSTS - due.TARGET_BM_COSTS) <= near_GBP
          field: TARGET_BM_COSTS in {due.month}
          expected: "{due.TARGET_BM_COSTS}"
          actual: "{got.TARGET_BM_COSTS}"
        - clause: "6.2"
          for: *months
          that: abs(got.CONS_HR - due.CONS_HR) <= near_GBP
          field: CONS_HR in {due.month}
          expected: "{due.CONS_HR}"
          actual: "{got.CONS_HR}"
        - clause: "7.14"
          for: *months
          that: abs(got.ROCOF_C - due.ROCOF_C) <= near_GBP
          field: ROCOF_C in {due.month}
          expected: "{due.ROCOF_C}"
          actual: "{got.ROCOF_C}"
        - clause: "1.3"
          for: *months
          that: abs(got.CONSTRAINT_COST_TARGET - due.CONSTRAINT_COST_TARGET) <= near_GBP
          field: CONSTRAINT_COST_TARGET in {due.month}
          expected: "{due.CONSTRAINT_COST_TARGET}"
          actual: "{got.CONSTRAINT_COST_TARGET}"
        - clause: "2.4"
          for: due in [sum(m.TARGET_BM_COSTS for m in due_by_month)]
          that: abs(TARGET_BM_COSTS - due) <= near_GBP
          field: TARGET_BM_COSTS
          expected: "{due}"
          actual: "{TARGET_BM_COSTS}"
        - clause: "7.14"
          for: due in [sum(m.ROCOF_C for m in due_by_month)]
          that: abs(ROCOF_C - due) <= near_GBP
          field: ROCOF_C
          expected: "{due}"
          actual: "{ROCOF_C}"
        - clause: "1.3"
          for: due in [sum(m.CONSTRAINT_COST_TARGET for m in due_by_month)]
          that: abs(CONSTRAINT_COST_TARGET - due) <= near_GBP
          field: CONSTRAINT_COST_TARGET
          expected: "{due}"
          actual: "{CONSTRAINT_COST_TARGET}"
