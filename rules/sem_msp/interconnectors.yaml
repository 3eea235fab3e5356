format: 1
symbols:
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
