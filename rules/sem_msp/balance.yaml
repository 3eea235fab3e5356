format: 1
symbols:
  scheduled: {meaning: "Each price maker's output in each period, net of pumping", type: list of list of variable, unit: MW}
  links: {meaning: Each Interconnector that limits its ramp, type: list of Link}
  flow: {meaning: "The flow on each such Interconnector before the day, and then in each period", type: list of list of variable, unit: MW}

records:
  Link:
    meaning: An Interconnector with its units
    fields:
      i: {meaning: "Its position, from 0", type: integer}
      name: {meaning: Its name, type: text}
      ramp: {like: ramp}
      members: {meaning: Its units' positions in the fleet, type: list of integer}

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

  - id: sem-msp.energy-excess
    title: Energy above a limit
    clause: [N.23A.4, N.23B.4]
    summary: Allowed at a high cost.
    readings: MSP-15
    defines: energy_excess
    variable: {of: schedule_model, for: a in allowances, unit: MWh, min: 0, tolerance: 0.0005, at: &span "{a.unit} in periods {a.first} to {a.last}"}

  - id: sem-msp.energy-limit
    title: Energy limit
    clause: [N.23A.3.d, N.23B.3]
    summary: Separately for the Trading Day and the overlap period.
    defines: within_energy_limit
    constraint:
      of: schedule_model
      for: k in range(len(allowances)) for a in [allowances[k]]
      that: horizon.TPD * sum(output[a.n][h] for h in range(a.first - 1, a.last)) <= a.limit + energy_excess[k]
      at: *span

  - id: sem-msp.links
    title: Interconnectors' single Ramp Rates
    clause: N.21C
    summary: The Aggregate Interconnector Ramp Rate applies in both directions, to the sum of the units.
    defines: links
    where:
      limited: "[row for row in interconnectors if row.ramp is not None]"
    requires:
      - for: s in makers if s.unit.interconnector is not None
        that: s.unit.interconnector in [row.name for row in interconnectors]
        field: interconnectors
        else: has no row for {s.unit.interconnector}, which {s.unit.unit} names
    formula: |
      [Link(name=row.name, ramp=row.ramp,
            members=[n for n in range(len(makers)) for u in [makers[n].unit]
                     if u.interconnector is not None and u.interconnector == row.name])
       for i in range(len(limited)) for row in [limited[i]] if row.ramp is not None]

  - id: sem-msp.flow
    title: Flow on an Interconnector
    clause: [N.23A.3.c, N.4C1]
    summary: The sum of its units, from the preceding run's last period on.
    defines: flow
    formula: |
      [[sum(earlier_output[n][0] for n in link.members)]
       + [sum(output[n][h] for n in link.members) for h in range(horizon.length)] for link in links]

  - id: sem-msp.ramp-excess
    title: Change of flow above the ramp
    clause: [N.23A.4, N.23B.4]
    summary: Allowed at a high cost, on its energy over the period.
    readings: MSP-15
    defines: ramp_excess
    variable:
      {of: schedule_model, for: [link in links, h in range(horizon.length)], unit: MWh, min: 0, tolerance: 0.0005, at: &link "{link.name} in period {h + 1}"}

  - id: sem-msp.interconnector-ramp
    title: Interconnector ramp
    clause: [N.23A.3.c, N.23B.3]
    summary: The total flow changes by no more than the ramp, either way.
    defines: within_link_ramp
    constraint:
      of: schedule_model
      for: link in links for h in range(horizon.length) for sign in [1, -1]
      that: sign * (flow[link.i][h + 1] - flow[link.i][h]) <= link.ramp + ramp_excess[link.i][h] / horizon.TPD
      at: *link
