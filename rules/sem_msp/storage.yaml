format: 1
symbols:
  stores: {meaning: Each reservoir with its units, type: list of Store}
  targets: {meaning: Each reservoir's target levels, type: list of Target}

records:
  Pump:
    meaning: A Pumped Storage Unit on its reservoir
    fields:
      n: {like: n}
      efficiency: {meaning: "Pumped Storage Cycle Efficiency, for the whole horizon"}
  Store:
    meaning: A reservoir with its units
    fields:
      r: {meaning: "Its position, from 0", type: integer}
      name: {meaning: Its name, type: text}
      minimum: {meaning: Its least level, unit: MWh}
      maximum: {meaning: Its greatest level, unit: MWh}
      opening: {meaning: Its level before the day, unit: MWh}
      pumps: {meaning: Its units, type: list of Pump}
  Target:
    meaning: A least level for the end of a period
    fields:
      r: {meaning: The reservoir's position, type: integer}
      name: {meaning: The reservoir's name, type: text}
      h: {like: h}
      level: {meaning: The level, unit: MWh}

rules:
  - id: sem-msp.stores
    title: Reservoirs
    clause: [N.21F, N.4C1, N.4D]
    summary: Each starts from the preceding run's level. Its units keep one efficiency through the overlap period.
    defines: stores
    where:
      names: "[row.name for row in reservoirs]"
    requires:
      - {for: s in makers if s.unit.reservoir is not None, that: s.unit.reservoir in names, field: reservoirs, else: "has no row for {s.unit.reservoir}, which {s.unit.unit} names"}
      - {for: name in names, that: "name in [row.reservoir for row in opening_reservoirs]", field: opening_reservoirs, else: "has no row for {name}"}
      - {for: row in opening_reservoirs, that: row.reservoir in names, field: opening_reservoirs, else: "no reservoir is named {row.reservoir}"}
    formula: |
      [Store(name=row.name, minimum=row.minimum,
             maximum=row.maximum if row.operational_capacity is None else row.operational_capacity,
             opening=first([each.level for each in opening_reservoirs if each.reservoir == row.name]),
             pumps=[Pump(efficiency=u.efficiency) for n in range(len(makers)) for u in [makers[n].unit]
                    if u.reservoir is not None and u.efficiency is not None and u.reservoir == row.name])
       for r in range(len(reservoirs)) for row in [reservoirs[r]]]

  - id: sem-msp.targets
    title: Target levels
    clause: N.21E
    summary: The target ends the Trading Day, and the target times its factor ends the overlap period.
    defines: targets
    formula: |
      [Target(name=row.name, level=row.target * (1 if h == horizon.TPCOUNT - 1 else row.target_factor))
       for r in range(len(reservoirs)) for row in [reservoirs[r]] for h in distinct([horizon.TPCOUNT - 1, horizon.length - 1])]
    cases:
      - name: day-and-horizon
        origin: derived
        given:
          reservoirs: [{name: R, maximum: 1800, target: 1200, target_factor: 0.5}]
          horizon: {run_type: ex-ante, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 0}
        expect: [{h: 47, level: 1200}, {h: 59, level: 600}]
        working: 1200 × 0.5

  - id: sem-msp.pumped
    title: Pumping
    clause: [N.23A.2.e, N.23B.2]
    summary: What a Pumped Storage Unit draws, down to its Minimum Output. No ramp applies to it.
    readings: MSP-21
    defines: pumped
    variable:
      of: schedule_model
      for: [u in fleet, "h in range(len(pumping_limits[u.n]))"]
      unit: MW
      min: 0
      max: pumping_limits[u.n][h]
      tolerance: 0.001
      at: &unit "{u.name} in period {h + 1}{u.periods[h].dated}"

  - id: sem-msp.pumping-mode
    title: Mode of a reservoir's units
    clause: N.23A.2.d
    summary: 1 while they are in pumping mode, and 0 in generating mode.
    defines: pumping_mode
    variable: {of: schedule_model, for: &each [s in stores, h in range(horizon.length)], whole: true, min: 0, max: 1, at: &store "{s.name} in period {h + 1}"}

  - id: sem-msp.pumps-while-committed
    title: Pumping needs commitment
    clause: [N.23A.2.e, N.23B.2]
    summary: A unit that is not operating draws nothing.
    defines: pumps_while_on
    constraint:
      of: schedule_model
      for: u in fleet for h in range(len(pumping_limits[u.n]))
      that: pumped[u.n][h] <= pumping_limits[u.n][h] * on[u.n][h]
      at: *unit

  - id: sem-msp.pumps-in-pumping-mode
    title: Pumping only in pumping mode
    clause: [N.23A.2.d, N.23B.2]
    summary: All the units of a reservoir share its mode.
    defines: pumps_in_mode
    constraint:
      of: schedule_model
      for: &pumps s in stores for pump in s.pumps for u in [fleet[pump.n]] for h in range(horizon.length)
      that: pumped[u.n][h] <= pumping_limits[u.n][h] * pumping_mode[s.r][h]
      at: *unit

  - id: sem-msp.generates-in-generating-mode
    title: Generation only in generating mode
    clause: [N.23A.2.d, N.23B.2]
    summary: All the units of a reservoir share its mode.
    defines: generates_in_mode
    constraint:
      of: schedule_model
      for: *pumps
      that: output[u.n][h] <= u.periods[h].highest * (1 - pumping_mode[s.r][h])
      at: *unit

  - id: sem-msp.stored
    title: Level of a reservoir
    clause: N.23A.3.g
    summary: The energy in it at the end of a period.
    defines: stored
    variable: {of: schedule_model, for: *each, unit: MWh, tolerance: 0.001, at: *store}

  - id: sem-msp.reservoir-balance
    title: Change of level
    clause: [N.23A.3.g, N.23B.3]
    summary: Generation lowers it one for one, and pumping raises it by the efficiency.
    defines: reservoir_balance
    constraint:
      of: schedule_model
      for: &periods s in stores for h in range(horizon.length)
      that: |
        stored[s.r][h] == (stored[s.r][h - 1] if h > 0 else s.opening)
          + horizon.TPD * sum(pump.efficiency * pumped[pump.n][h] - output[pump.n][h] for pump in s.pumps)
      at: *store

  - id: sem-msp.level-excess
    title: Level outside its limits
    clause: [N.23A.4, N.23B.4]
    summary: Allowed at a high cost, in each period.
    readings: MSP-15
    defines: level_excess
    variable: {of: schedule_model, for: *each, unit: MWh, min: 0, tolerance: 0.0005, at: *store}

  - id: sem-msp.reservoir-minimum
    title: Least level
    clause: [N.23A.3.e, N.23B.3]
    summary: In every period.
    defines: above_minimum_level
    constraint: {of: schedule_model, for: *periods, that: "stored[s.r][h] >= s.minimum - level_excess[s.r][h]", at: *store}

  - id: sem-msp.reservoir-maximum
    title: Greatest level
    clause: [N.23A.3.e, N.23B.3]
    summary: In every period.
    defines: below_maximum_level
    constraint: {of: schedule_model, for: *periods, that: "stored[s.r][h] <= s.maximum + level_excess[s.r][h]", at: *store}

  - id: sem-msp.target-deficit
    title: Level below its target
    clause: [N.23A.4, N.23B.4]
    summary: Allowed at a high cost.
    readings: MSP-15
    defines: target_deficit
    variable: {of: schedule_model, for: aim in targets, unit: MWh, min: 0, tolerance: 0.0005, at: &aim "{aim.name} in period {aim.h + 1}"}

  - id: sem-msp.reservoir-target
    title: Target level
    clause: [N.23A.3.f, N.23B.3]
    summary: A least level at the end of the day, and another at the end of the horizon.
    defines: meets_target
    constraint:
      of: schedule_model
      for: k in range(len(targets)) for aim in [targets[k]]
      that: stored[aim.r][aim.h] >= aim.level - target_deficit[k]
      at: *aim
