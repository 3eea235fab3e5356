format: 1
symbols:
  cost: {meaning: "Production cost over the horizon, with that of any violations", unit: EUR}
  bound: {meaning: A proven lower bound on that cost, unit: EUR}
  gap_reached: {meaning: "How far the cost is above the bound, as a share of the larger in size"}

rules:
  - id: sem-msp.gap-reached
    title: Gap reached
    clause: N.23A.1
    summary: How nearly the commitment is proved least.
    defines: gap_reached
    inputs: [cost, bound]
    formula: (cost - bound) / max(abs(cost), abs(bound)) if cost > bound else 0

  - id: sem-msp.run
    title: Market schedule and System Marginal Price
    clause: [N.23, N.40]
    summary: One run of the MSP Software, from a day's offers to its quantities, its prices and the next day's opening state.
    readings: [MSP-4, MSP-5, MSP-14, MSP-15]
    inputs: [run_type, day_start, TPD, day_periods, overlap_periods, PCAP, PFLOOR, alpha, beta, delta,
             shortfall_cost, surplus_cost, limit_cost, tie_breaking_adder, seed, gap, time_limit,
             units, offers, ramps, dwells, profiles, outturn, metered, demand, interconnectors, reservoirs,
             opening_units, opening_reservoirs]
    requires:
      - {that: PFLOOR <= PCAP, field: PFLOOR, else: is above PCAP}
    where:
      cost: dispatch.objective
      bound: min(commitment.bound, dispatch.objective)
    outputs: [SMP, shadow_prices, UPLIFT, REVMIN, schedule_demand, schedule, overlap_schedule, nominations, storage, violations,
              tie_breaks, runs, cost, bound, gap_reached, closing_units, closing_reservoirs, warnings]
    carries: {closing_units: opening_units, closing_reservoirs: opening_reservoirs}
    invariants:
      - for: run in operations if sum(run.MSQ) > 0
        that: sum((UPLIFT[h] + shadow_prices[h]) * run.MSQ[h] * TPD for h in range(len(UPLIFT))) >= run.CR - money_tolerance
        says: Every relevant run with output recovers its cost, before the cap.
        clause: N.38
    judging:
      determined: [schedule_demand]
      stored: {bound: solve(schedule_model).bound}
      ignores: [gap_reached, warnings]
      also: sem-msp.uplift
      where:
        # Its own commitment stands in for ours, in the dispatch and in the prices.
        commitment: answered
        demand_due: schedule_demand()
        schedule_model: schedule_model(schedule_demand=demand_due)
        spent: objective(schedule_model, answered)
        proven: bound if has_seeded_draws else solve(schedule_model).bound
        rounding: leeway(schedule_model, answered) + money_tolerance
        priced: |
          sum(answered.shortfall + answered.surplus + answered.energy_excess + answered.target_deficit)
          + sum(sum(each) for each in answered.ramp_excess + answered.level_excess)
        runs_due: runs()
        operations: operations(runs=runs_due)
        nominations_due: nominations()
        units_due: closing_units(runs=runs_due)
        levels_due: closing_reservoirs()
      tests:
        - {clause: N.2, that: len(schedule_demand) == horizon.length, field: schedule_demand, expected: "{horizon.length} values", actual: "{len(schedule_demand)}"}
        - clause: N.6
          for: h in range(horizon.outturn)
          that: &demand abs(schedule_demand[h] - demand_due[h]) <= power_tolerance
          field: schedule_demand[{h}]
          expected: "{demand_due[h]}"
          actual: "{schedule_demand[h]}"
        - {clause: N.15, for: "h in range(horizon.outturn, horizon.length)", that: *demand, field: "schedule_demand[{h}]", expected: "{demand_due[h]}", actual: "{schedule_demand[h]}"}
        - clause: N.22
          that: |
            len(schedule) == len(makers) * TPCOUNT and len(overlap_schedule) == len(makers) * (horizon.length - TPCOUNT)
            and all(row.period <= TPCOUNT for row in schedule)
            and all(len(rows) == horizon.length and all(rows[h].period == h + 1 for h in range(len(rows))) for rows in unit_schedules)
          field: schedule
          expected: a row for each price maker in periods 1 to {TPCOUNT}, and in overlap_schedule up to period {horizon.length}
          actual: "{len(schedule)} and {len(overlap_schedule)} rows, which are not those"
        - clause: N.23A.3.g
          that: |
            len(storage) == len(stores) * horizon.length
            and all(row.period <= horizon.length and row.reservoir in [s.name for s in stores] for row in storage)
          field: storage
          expected: a row for each reservoir in periods 1 to {horizon.length}
          actual: "{len(storage)} rows, which are not those"
        - clause: N.21H
          that: |
            len(tie_breaks) == len(tied_offers)
            and all(any(t.unit == row.unit and t.pair == row.pair and 0 <= t.draw <= 1
                        and period_key(pair_period=t.period) == period_key(pair_period=row.period)
                        for t in tie_breaks) for row in tied_offers)
          field: tie_breaks
          expected: a draw from 0 to 1 for each of the {len(tied_offers)} tied pairs
          actual: "{len(tie_breaks)} rows, which are not those"
        - {meets: schedule_model, solution: answered}
        - clause: N.23A.4
          that: sum(abs(row.amount) for row in violations) <= priced + energy_tolerance
          field: violations
          expected: only constraints that this run has
          actual: "{sum(abs(row.amount) for row in violations) - priced} MWh of others"
        - {clause: N.23A.1, that: abs(cost - spent) <= rounding, field: cost, expected: "{spent}, the cost of this schedule", actual: "{cost}"}
        - clause: N.23B.1
          that: spent <= dispatch.objective + rounding
          field: schedule
          expected: a cost of {dispatch.objective}, the least for this commitment
          actual: "{spent}"
        - clause: N.23A.1
          that: -rounding <= spent - proven <= gap * abs(spent) + rounding
          field: cost
          expected: within {100 * gap}% of the proven bound of {proven}
          actual: "{spent}"
        - {clause: N.23B.6, that: len(shadow_prices) == TPCOUNT, field: shadow_prices, expected: "{TPCOUNT} values", actual: "{len(shadow_prices)}"}
        - clause: N.23B.6
          for: h in range(TPCOUNT)
          that: lowest_prices[h] - price_tolerance <= shadow_prices[h] <= highest_prices[h] + price_tolerance
          field: shadow_prices[{h}]
          expected: from {lowest_prices[h]} to {highest_prices[h]}
          actual: "{shadow_prices[h]}"
        - clause: N.25
          that: |
            len(runs) == len(runs_due)
            and all(any(r.unit == due.unit and r.first == due.first and r.last == due.last for r in runs) for due in runs_due)
          field: runs
          expected: the {len(runs_due)} runs of relevant units in this schedule
          actual: "{len(runs)} rows, which are not those"
        - clause: N.30
          for: &runs due in runs_due for r in runs if r.unit == due.unit and r.first == due.first
          that: abs(r.CFCR - due.CFCR) <= money_tolerance
          field: runs[unit {r.unit}, first {r.first}].CFCR
          expected: "{due.CFCR}"
          actual: "{r.CFCR}"
        - {clause: N.35, for: *runs, that: abs(r.CR - due.CR) <= money_tolerance, field: "runs[unit {r.unit}, first {r.first}].CR", expected: "{due.CR}", actual: "{r.CR}"}
        - clause: N.40
          that: |
            len(nominations) == len(nominations_due)
            and all(any(row.unit == due.unit and row.period == due.period and abs(row.MSQ - due.MSQ) <= power_tolerance
                        for row in nominations) for due in nominations_due)
          field: nominations
          expected: the {len(nominations_due)} quantities of interconnector units in an ex-ante schedule
          actual: "{len(nominations)} rows, which are not those"
        - clause: N.4C1
          that: len(closing_units) == len(units_due) and len(closing_reservoirs) == len(levels_due)
          field: closing_units
          expected: "{len(units_due)} units and {len(levels_due)} reservoirs"
          actual: "{len(closing_units)} and {len(closing_reservoirs)}"
        - clause: N.4C1
          for: n in range(len(makers)) for due in [units_due[n]]
          that: |
            any(row.unit == due.unit and abs(row.MSQ - due.MSQ) <= power_tolerance and abs(row.CFCR - due.CFCR) <= money_tolerance
                and (row.run_type is None or row.run_type == run_type)
                and (makers[n].unit.kind == "interconnector" or (row.committed == due.committed and row.periods == due.periods))
                for row in closing_units)
          field: closing_units[unit {due.unit}]
          expected: committed {due.committed} for {due.periods} periods, MSQ {due.MSQ}, CFCR {due.CFCR}
          actual: another state
        - clause: N.4C1
          for: due in levels_due
          that: any(row.reservoir == due.reservoir and abs(row.level - due.level) <= energy_tolerance for row in closing_reservoirs)
          field: closing_reservoirs[reservoir {due.reservoir}]
          expected: "{due.level}"
          actual: another level
