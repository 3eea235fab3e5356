format: 1
symbols:
  horizon_schedule: {meaning: Each price maker in each period of the horizon, type: table of Scheduled}
  schedule: {meaning: Each price maker in each Trading Period of the day, type: table of Scheduled}
  overlap_schedule: {meaning: "Each price maker in the overlap period, which is not published but is needed to judge the day", type: table of Scheduled, default: []}
  nominations: {meaning: Interconnector Unit Nominations of an ex-ante run, type: table of Scheduled, default: []}
  storage: {meaning: Each reservoir in each period of the horizon, type: table of StoragePeriod, default: []}
  violations: {meaning: Each constraint that is broken at a cost, type: table of Violation, default: []}
  closing_units: {meaning: Each price maker at the end of the Trading Day, type: table of UnitState}
  closing_reservoirs: {meaning: Each reservoir at the end of the Trading Day, type: table of ReservoirState, default: []}
  warnings: {meaning: What a reader of the results should know, type: list of text, default: []}

records:
  Scheduled:
    meaning: A price maker in one Trading Period
    key: [unit, period]
    fields:
      unit: {like: unit}
      period: {like: period}
      committed: {meaning: Whether it is operating; an Interconnector Unit always is, type: boolean}
      MSQ: {meaning: Market Schedule Quantity, unit: MW}
  StoragePeriod:
    meaning: A reservoir in one Trading Period
    key: [reservoir, period]
    fields:
      reservoir: {meaning: Its name, type: text}
      period: {like: period}
      pumping: {meaning: Whether its units are in pumping mode, type: boolean}
      level: {meaning: The energy in it at the end of the period, unit: MWh}
  Violation:
    meaning: A constraint broken at a cost
    key: [constraint, name, period]
    fields:
      constraint: {meaning: Which kind, type: text, choices: [shortfall, surplus, energy-limit, interconnector-ramp, reservoir-level, reservoir-target]}
      name: {meaning: "Its unit, Interconnector or reservoir, or else `system`", type: text, default: system}
      period: {like: period, meaning: "Its Trading Period, or the last of an energy limit"}
      amount: {meaning: By how much, unit: MWh}

rules:
  - id: sem-msp.horizon-schedule
    title: Market Schedule Quantities
    clause: [N.23, N.40]
    summary: Each price maker's generation, less its pumping.
    defines: horizon_schedule
    formula: |
      [Scheduled(unit=u.name, period=t.h + 1, committed=dispatch.on[u.n][t.h] == 1,
                 MSQ=dispatch.output[u.n][t.h] - (dispatch.pumped[u.n][t.h] if len(dispatch.pumped[u.n]) > 0 else 0))
       for u in fleet for t in u.periods]

  - id: sem-msp.day-schedule
    title: The published schedule
    clause: [N.22, N.40]
    summary: The Trading Day alone.
    defines: schedule
    formula: "[row for row in horizon_schedule if row.period <= TPCOUNT]"

  - id: sem-msp.overlap-schedule
    title: The unpublished schedule
    clause: N.22
    summary: The overlap period alone.
    defines: overlap_schedule
    formula: "[row for row in horizon_schedule if row.period > TPCOUNT]"

  - id: sem-msp.nominations
    title: Interconnector Unit Nominations
    clause: [N.40, N.4A]
    summary: The Interconnector Units' quantities in an ex-ante run.
    defines: nominations
    where:
      traders: '[u.unit for u in units if u.kind == "interconnector" and run_type == "ex-ante"]'
    formula: "[row for row in schedule if row.unit in traders]"

  - id: sem-msp.storage
    title: Reservoirs' modes and levels
    clause: [N.23, N.23A.3.g]
    summary: In each period of the horizon.
    defines: storage
    formula: |
      [StoragePeriod(reservoir=s.name, period=h + 1, pumping=dispatch.pumping_mode[s.r][h] == 1, level=dispatch.stored[s.r][h])
       for s in stores for h in range(horizon.length)]

  - id: sem-msp.violations
    title: Broken constraints
    clause: [N.23A.4, N.23B.4]
    summary: Every violation that the schedule pays for.
    readings: MSP-15
    defines: violations
    where:
      periods: range(horizon.length)
      every: |
        [Violation(constraint="shortfall", period=h + 1, amount=dispatch.shortfall[h]) for h in periods]
        + [Violation(constraint="surplus", period=h + 1, amount=dispatch.surplus[h]) for h in periods]
        + [Violation(constraint="energy-limit", name=allowances[k].unit, period=allowances[k].last, amount=dispatch.energy_excess[k])
           for k in range(len(allowances))]
        + [Violation(constraint="interconnector-ramp", name=link.name, period=h + 1, amount=dispatch.ramp_excess[link.i][h])
           for link in links for h in periods]
        + [Violation(constraint="reservoir-level", name=s.name, period=h + 1, amount=dispatch.level_excess[s.r][h])
           for s in stores for h in periods]
        + [Violation(constraint="reservoir-target", name=targets[k].name, period=targets[k].h + 1, amount=dispatch.target_deficit[k])
           for k in range(len(targets))]
    formula: "[row for row in every if row.amount > 0]"

  - id: sem-msp.closing-units
    title: Units at the end of the day
    clause: [N.4C1, N.33, N.34]
    summary: The next run of this type starts from the day's last period. Only a start made in this day is carried forward.
    defines: closing_units
    formula: |
      [UnitState(unit=u.name, committed=state == 1, MSQ=quantities[u.n][TPCOUNT - 1] if state == 1 else 0, run_type=run_type,
                 periods=TPCOUNT - 1 - last([h for h in range(TPCOUNT) if given_on[u.n][h] != state],
                                            default=-1 - (u.initial_periods if u.initially_on == (state == 1) else 0)),
                 CFCR=sum(run.CFCR for run in runs if run.unit == u.name))
       for u in fleet for state in [given_on[u.n][TPCOUNT - 1]]]

  - id: sem-msp.closing-reservoirs
    title: Reservoirs at the end of the day
    clause: N.4C1
    summary: The next run of this type starts from these levels.
    defines: closing_reservoirs
    formula: "[ReservoirState(reservoir=row.reservoir, level=row.level) for row in storage if row.period == TPCOUNT]"

  - id: sem-msp.warnings
    title: Warnings of a run
    clause: [N.23A.4, N.41, N.33, N.4D]
    summary: A search cut short, violations, limits disregarded, carried costs lost, and data not used.
    readings: [MSP-8, MSP-12]
    defines: warnings
    formula: |
      ([] if commitment.finished
       else [text("The time limit ended the search at a cost of {dispatch.objective}, with a proven bound of {commitment.bound}.")])
      + [text("{row.constraint} of {row.amount} MWh for {row.name} in period {row.period}.") for row in violations]
      + [text("{u.name} cannot meet all its limits, so its ramp into period {c.h + 1} is disregarded.") if c.limit == "ramp"
         else text("{u.name} cannot meet all its limits, so it may stop in period {c.h + 1}.")
         for u in fleet for c in concessions[u.n]]
      + [text("{row.unit} does not run on into period 1, so the {row.CFCR} carried forward for it is not recovered.")
         for row in lost_costs]
      + [text("This type of run does not use {name}.") for name in unused_data]
      + unpaid
