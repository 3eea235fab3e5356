format: 1
symbols:
  unit_schedules: {meaning: Each price maker's rows in order of period, type: list of list of Scheduled}
  quantities: {meaning: Each price maker's Market Schedule Quantity in each period, type: list of list of number, unit: MW}
  is_relevant: {meaning: Whether a unit's costs count towards Uplift, type: boolean}
  UKSTART: {meaning: First Trading Period of a Contiguous Operation Period, type: integer, valid: {min: 1}, typical: [1, 46]}
  UKSTOP: {meaning: Its last Trading Period in the horizon, type: integer, valid: {min: 1}, typical: [46, 60]}
  MSC: {meaning: Market Start Up Cost, unit: EUR, valid: {min: 0}, typical: [0, 100000]}
  CFCR: {meaning: Carried Forward Cost Recovery, unit: EUR, typical: [0, 50000]}
  brought_forward: {meaning: Carried Forward Cost Recovery from the day before, unit: EUR, valid: {min: 0}, typical: [0, 50000]}
  starts_today: {meaning: Whether a run starts in the Trading Day, type: boolean}
  start_share: {meaning: The start cost that a run recovers in the Trading Day, unit: EUR, typical: [0, 100000]}
  run_MSQ: {meaning: Market Schedule Quantity in each of a run's periods in the day, type: list of number, unit: MW, typical: [0, 500]}
  run_prices: {meaning: Shadow Price in each of those periods, type: list of number, unit: EUR/MWh, typical: [-20, 150]}
  run_costs: {meaning: BC plus No Load Cost in each of those periods, type: list of number, unit: EUR/h, typical: [0, 30000]}
  STC: {meaning: Start Cost allocated to each of those periods, type: list of number, unit: EUR, typical: [0, 5000]}
  CR: {meaning: Cost of Running, unit: EUR, typical: [0, 500000]}
  lost_costs: {meaning: The opening states whose carried cost no run recovers, type: list of UnitState}
  runs: {meaning: Each relevant unit's Contiguous Operation Periods in the Trading Day, type: table of Run, default: []}

records:
  Run:
    meaning: The part of a Contiguous Operation Period that is in the Trading Day
    key: [unit, first]
    fields:
      unit: {like: unit}
      first: {like: period, meaning: Its first Trading Period in the day}
      last: {like: period, meaning: Its last Trading Period in the day}
      CR: {like: CR}
      CFCR: {like: CFCR}

rules:
  - id: sem-msp.unit-schedules
    title: The schedule by unit
    clause: N.25
    summary: Cost recovery works from the schedule's rows, whoever made them.
    defines: unit_schedules
    where:
      rows: "sorted(schedule + overlap_schedule, key=lambda row: row.period)"
    formula: grouped(rows, [row.unit for row in rows], [s.unit.unit for s in makers])

  - id: sem-msp.given-on
    title: Commitment in a schedule
    clause: N.25
    summary: An Interconnector Unit counts as operating throughout.
    defines: given_on
    formula: |
      [[1 if row.committed or makers[n].unit.kind == "interconnector" else 0 for row in unit_schedules[n]]
       for n in range(len(makers))]

  - {id: sem-msp.quantities, title: Quantities in a schedule, clause: N.25, summary: By unit and period., defines: quantities, formula: "[[row.MSQ for row in rows] for rows in unit_schedules]"}

  - id: sem-msp.relevant-unit
    title: Relevant units
    clause: [N.24A, N.36]
    summary: Price makers, other than Interconnector and Pumped Storage Units. Any other unit's Cost of Running is zero.
    readings: MSP-18
    defines: is_relevant
    formula: standing.kind in ["generator", "demand-side"] and not standing.under_test
    cases:
      - {name: demand-side, origin: derived, clause: N.24A, given: {standing: {unit: D, kind: demand-side}}, expect: true, working: It is not among the exceptions.}
      - {name: pumped-storage, origin: derived, given: {standing: {unit: S, kind: pumped-storage, reservoir: R, efficiency: 0.7}}, expect: false, working: It is among the exceptions.}

  - id: sem-msp.carried-forward
    title: Start cost carried forward
    clause: [N.29, N.30]
    summary: The share of the run's periods that fall after the Trading Day.
    defines: CFCR
    inputs: [MSC, UKSTART, UKSTOP, TPCOUNT]
    requires:
      - {that: "UKSTART <= min(UKSTOP, TPCOUNT)", field: UKSTART, else: "must be in the Trading Day, and no later than UKSTOP"}
    formula: MSC * max(UKSTOP - TPCOUNT, 0) / (UKSTOP - UKSTART + 1)
    cases:
      - {name: ends-in-the-day, origin: derived, clause: N.29, given: {MSC: 9000, UKSTART: 10, UKSTOP: 48, TPCOUNT: 48}, expect: 0, working: It does not continue into the second day.}
      - {name: continues, origin: derived, clause: N.30, given: {MSC: 9000, UKSTART: 43, UKSTOP: 60, TPCOUNT: 48}, expect: 6000, working: 9000 × 12 / 18}

  - id: sem-msp.start-share
    title: Start cost for the day
    clause: [N.31, N.32, N.33, N.34]
    summary: What is not carried forward, or else what was brought forward. That is zero for a start two days back.
    readings: MSP-12
    defines: start_share
    inputs: [starts_today, MSC, CFCR, brought_forward]
    formula: MSC - CFCR if starts_today else brought_forward
    cases:
      - {name: continues, origin: derived, clause: N.32, given: {starts_today: true, MSC: 9000, CFCR: 6000, brought_forward: 70}, expect: 3000, working: 9000 - 6000}
      - {name: started-yesterday, origin: derived, clause: N.33, given: {starts_today: false, MSC: 0, CFCR: 0, brought_forward: 6000}, expect: 6000, working: All that was carried.}
      - {name: started-earlier, origin: derived, clause: N.34, given: {starts_today: false, MSC: 9000, CFCR: 0, brought_forward: 0}, expect: 0, working: Yesterday carried nothing.}

  - id: sem-msp.start-costs
    title: Start Cost by period
    clause: [N.31, N.32, N.33]
    summary: Shared by revenue at the Shadow Price, or equally if that revenue is zero.
    readings: MSP-6
    defines: STC
    inputs: [start_share, run_prices, run_MSQ, TPD]
    where:
      revenues: "[run_prices[i] * run_MSQ[i] * TPD for i in range(len(run_MSQ))]"
      revenue: sum(revenues)
    requires:
      - {that: len(run_prices) == len(run_MSQ), field: run_MSQ, else: needs one value for each price}
    formula: "[start_share * (1 / len(revenues) if revenue == 0 else each / revenue) for each in revenues]"
    invariants:
      - {that: len(STC) == 0 or sum(STC) == start_share, says: The shares add up to the whole.}
    cases:
      - {name: by-revenue, origin: derived, clause: N.31, readings: MSP-6, given: {start_share: 900, run_prices: [40, 80], run_MSQ: [100, 100]}, expect: [300, 600], working: Revenues are 2000 and 4000.}
      - {name: no-revenue, origin: derived, clause: N.31, readings: MSP-6, given: {start_share: 900, run_prices: [-40, 40], run_MSQ: [100, 100]}, expect: [450, 450], working: The revenues cancel.}

  - id: sem-msp.cost-of-running
    title: Cost of Running
    clause: N.35
    summary: Offered and no-load costs, and the Start Cost, over the run's periods in the day.
    readings: MSP-7
    defines: CR
    inputs: [run_costs, STC, TPD]
    formula: sum(run_costs) * TPD + sum(STC)
    cases:
      - {name: two-periods, origin: derived, given: {run_costs: [3400, 4400], STC: [300, 600]}, expect: 4800, working: 1700 + 300 + 2200 + 600}

  - id: sem-msp.runs
    title: Contiguous Operation Periods
    clause: [N.25, N.35, N.24A]
    summary: Each run of a relevant unit that has a period in the Trading Day. One already running counts from period 1.
    readings: MSP-7
    defines: runs
    formula: |
      [Run(unit=u.name, first=UKSTART, last=last(span) + 1, CFCR=carried,
           CR=CR(run_costs=[t.base_cost + BC(slices=t.bands, low=0, level=quantities[u.n][h] - t.lowest)
                            for h in span for t in [u.periods[h]]],
                 STC=STC(start_share=start_share(CFCR=carried), run_prices=[shadow_prices[h] for h in span],
                         run_MSQ=[quantities[u.n][h] for h in span])))
       for u in fleet if is_relevant(standing=makers[u.n].unit)
       for brought_forward in [sum(row.CFCR for row in opening_units if row.unit == u.name)]
       for UKSTART in range(1, TPCOUNT + 1) for starts_today in [given_starts[u.n][UKSTART - 1] == 1]
       if starts_today or (UKSTART == 1 and given_on[u.n][0] == 1)
       for UKSTOP in [first([h for h in range(UKSTART, len(u.periods)) if given_on[u.n][h] == 0], default=len(u.periods))]
       for span in [range(UKSTART - 1, min(UKSTOP, TPCOUNT))]
       for MSC in [sum(u.starts[k].cost * given_start_kinds[u.n][UKSTART - 1][k] for k in range(len(u.starts)))]
       for carried in [CFCR()]]

  - id: sem-msp.lost-costs
    title: Carried costs that are lost
    clause: N.33
    summary: A cost that is carried forward is recovered only by a run that continues into this day.
    readings: MSP-12
    defines: lost_costs
    where:
      running: "[row.unit for row in schedule if row.period == 1 and row.committed]"
    formula: "[row for row in opening_units if row.CFCR > 0 and not (row.committed and row.unit in running)]"
    cases:
      - name: only-a-continuing-run-recovers
        origin: derived
        readings: MSP-12
        given:
          opening_units:
            - {unit: A, committed: true, periods: 2, CFCR: 900}
            - {unit: B, committed: true, periods: 2, CFCR: 0.5}
            - {unit: C, committed: false, periods: 1, CFCR: 900}
            - {unit: D, committed: true, periods: 2}
          schedule:
            - {unit: A, period: 1, committed: true, MSQ: 50}
            - {unit: B, period: 1, committed: false, MSQ: 0}
            - {unit: B, period: 2, committed: true, MSQ: 50}
            - {unit: C, period: 1, committed: true, MSQ: 50}
            - {unit: D, period: 1, committed: false, MSQ: 0}
        expect: [{unit: B}, {unit: C}]
        working: A runs on. B and C start new runs, and D carries nothing.

  - id: sem-msp.operations
    title: Runs for the uplift
    clause: [N.37, N.24A]
    summary: Each run's quantities over the whole day, with zero outside it. Less than 1 kW counts as none, so that a solver's noise is never asked to pay for a run.
    readings: MSP-8
    defines: operations
    formula: |
      [Operation(unit=run.unit, CR=run.CR,
                 MSQ=[quantities[u.n][h] if run.first <= h + 1 <= run.last and quantities[u.n][h] >= power_tolerance else 0
                      for h in range(TPCOUNT)])
       for u in fleet for run in runs if run.unit == u.name]
    cases:
      - name: one-kilowatt-is-output
        origin: derived
        readings: MSP-8
        given:
          TPCOUNT: 3
          fleet: [{n: 0, name: A, periods: [], starts: [], initially_on: true, initial_periods: 1}]
          runs: [{unit: A, first: 1, last: 3, CR: 70, CFCR: 0}]
          quantities: [[0.0009, 0.001, 0.0015]]
        expect: [{unit: A, CR: 70, MSQ: [0, 0.001, 0.0015]}]
        working: Only the first quantity is less than 1 kW.
