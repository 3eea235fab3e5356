format: 1
symbols:
  scheduled: {meaning: "Each price maker's output in each period, net of pumping", type: list of list of variable, unit: MW}

rules:
  - id: sem-msp.scheduled
    title: Scheduled output
    clause: N.23A.2.d
    summary: Generation less pumping.
    defines: scheduled
    formula: "[[output[u.n][t.h] - (pumped[u.n][t.h] if len(pumped[u.n]) > 0 else 0) for t in u.periods] for u in fleet]"

  - id: sem-msp.shortfall
    title: Demand left unmet
    clause: [N.23A.4, N.23B.4]
    summary: Allowed at a high cost.
    readings: MSP-15
    defines: shortfall
    variable: {of: schedule_model, for: h in range(horizon.length), unit: MWh, min: 0, tolerance: 0.0005, at: &when "period {h + 1}"}

  - id: sem-msp.surplus
    title: Output above demand
    clause: [N.23A.4, N.23B.4]
    summary: Allowed at a high cost.
    readings: MSP-15
    defines: surplus
    variable: {of: schedule_model, for: h in range(horizon.length), unit: MWh, min: 0, tolerance: 0.0005, at: *when}

  - id: sem-msp.demand-balance
    title: Output equals Schedule Demand
    clause: [N.23A.3.a, N.23B.3]
    summary: In every period, with no loss factors.
    defines: demand_balance
    constraint:
      of: schedule_model
      for: h in range(horizon.length)
      unit: MW
      that: sum(each[h] for each in scheduled) + (shortfall[h] - surplus[h]) / horizon.TPD == schedule_demand[h]
      at: *when
