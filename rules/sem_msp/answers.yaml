# What the tests of a day's answer need. In them, `schedule` and the other outputs are the answer's own.
format: 1
symbols:
  price_tolerance: {meaning: How far an answer's price may be out, unit: EUR/MWh}
  money_tolerance: {meaning: How far an answer's sum of money may be out, unit: EUR}
  power_tolerance: {meaning: How far an answer's output may be out, unit: MW}
  energy_tolerance: {meaning: How far an answer's energy may be out, unit: MWh}
  constraint: {meaning: A kind of violation, type: text}
  name: {meaning: "A unit, Interconnector or reservoir, or else `system`", type: text}
  reported: {meaning: The violation that an answer reports, unit: MWh}
  answered: {meaning: The values of the model's variables in an answer, type: Solution}
  has_seeded_draws: {meaning: Whether an answer's draws are the reference's, type: boolean}

rules:
  - {id: sem-msp.price-tolerance, title: Tolerance on prices, clause: N.40, summary: One cent per MWh., defines: price_tolerance, formula: 0.01}
  - {id: sem-msp.money-tolerance, title: Tolerance on money, clause: N.40, summary: One cent., defines: money_tolerance, formula: 0.01}
  - {id: sem-msp.power-tolerance, title: Tolerance on output, clause: N.40, summary: One kW., defines: power_tolerance, formula: 0.001}
  - {id: sem-msp.energy-tolerance, title: Tolerance on energy, clause: N.40, summary: One kWh., defines: energy_tolerance, formula: 0.001}

  - id: sem-msp.given-output
    title: Generation in a schedule
    clause: N.23A.2.d
    summary: A Pumped Storage Unit's negative quantity is pumping.
    defines: given_output
    formula: |
      [[max(each, 0) if makers[n].unit.kind == "pumped-storage" else each for each in quantities[n]] for n in range(len(makers))]

  - id: sem-msp.reported
    title: A reported violation
    clause: N.23A.4
    summary: Zero if the answer reports none, so that an unreported one breaks its own constraint. A negative one earns nothing.
    defines: reported
    formula: sum(max(row.amount, 0) for row in violations if row.constraint == constraint and row.name == name and row.period == h + 1)

  - id: sem-msp.answered
    title: An answer as a solution
    clause: N.23A
    summary: Every variable follows from the schedule, the reservoirs and the reported violations.
    defines: answered
    where:
      periods: range(horizon.length)
      rows: "sorted(storage, key=lambda row: row.period)"
      by_store: grouped(rows, [row.reservoir for row in rows], [s.name for s in stores])
    formula: |
      Solution(on=given_on, started=given_starts, stopped=given_stops, started_as=given_start_kinds,
               output=given_output, in_band=given_bands,
               pumped=[[max(-quantities[n][h], 0) for h in range(len(pumping_limits[n]))] for n in range(len(quantities))],
               pumping_mode=[[1 if row.pumping else 0 for row in own] for own in by_store],
               stored=[[row.level for row in own] for own in by_store],
               shortfall=[reported(constraint="shortfall", name="system") for h in periods],
               surplus=[reported(constraint="surplus", name="system") for h in periods],
               energy_excess=[reported(constraint="energy-limit", name=a.unit, h=a.last - 1) for a in allowances],
               ramp_excess=[[reported(constraint="interconnector-ramp", name=link.name) for h in periods] for link in links],
               level_excess=[[reported(constraint="reservoir-level", name=s.name) for h in periods] for s in stores],
               target_deficit=[reported(constraint="reservoir-target", name=aim.name, h=aim.h) for aim in targets])

  - id: sem-msp.has-seeded-draws
    title: The reference's own draws
    clause: N.21H
    summary: A stored bound holds only for these. Other draws give other prices, and so another least cost.
    readings: MSP-4
    defines: has_seeded_draws
    where:
      seeded: tie_breaks()
    formula: |
      all(any(t.unit == row.unit and t.pair == row.pair and t.draw == row.draw
              and period_key(pair_period=t.period) == period_key(pair_period=row.period)
              for t in tie_breaks) for row in seeded)
