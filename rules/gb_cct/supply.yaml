# What holds in both runs, beside the shared unit dynamics.
format: 1
symbols:
  pumps: {meaning: The pumped storage units, type: list of UnitDay}
  infeeds: {meaning: "Wind, solar and interconnectors", type: list of UnitDay}
  net_output: {meaning: Each unit's output less its pump load, type: list of list of variable, unit: MW}
  one_reservoir: {meaning: A plant's storage, type: Reservoir}
  lowest_head: {meaning: The least that the head can hold, unit: MWh}
  highest_head: {meaning: The most that the head can hold, unit: MWh}

rules:
  - id: gb-cct.pumps
    title: Pumped storage units
    clause: "5.12"
    summary: They come first among the committed units.
    defines: pumps
    inputs: [day]
    formula: '[u for u in day.units if u.generator.kind == "pumped_storage"]'

  - id: gb-cct.infeeds
    title: Units with no commitment
    clause: "3.7"
    summary: They follow the committed units.
    defines: infeeds
    inputs: [day]
    formula: "[u for u in day.units if not is_committed(generator=u.generator)]"

  - id: gb-cct.withheld
    title: Output below the ex-post level
    clause: ["5.2", "5.11", "5.20"]
    summary: Wind can turn down and never up. Solar and interconnectors do neither.
    readings: CCT-14
    defines: withheld
    variable:
      of: supply
      for: [u in infeeds, t in u.periods]
      unit: MW
      min: 0
      max: t.available.MEL - t.available.SEL
      tolerance: 0.001
      at: &where "{u.generator.unit} at {t.time}"

  - id: gb-cct.pump-load
    title: Pump load
    clause: ["5.17", "5.14", "4.21"]
    summary: Pumping is a load, not negative generation.
    defines: pump_load
    variable: {of: supply, for: [u in pumps, t in u.periods], unit: MW, min: 0, max: -t.available.MIL, tolerance: 0.001, at: *where}

  - id: gb-cct.one-mode
    title: Pumping or generating
    clause: ["5.14", "5.17"]
    summary: A unit does not do both in one half hour.
    defines: one_mode
    constraint:
      of: supply
      for: u in pumps for t in u.periods
      that: pump_load[u.n][t.h] <= -t.available.MIL * (1 - on[u.n][t.h])
      at: *where

  - id: gb-cct.lowest-head
    title: Least head storage
    clause: "5.15"
    summary: Generation ends when the head is empty or the tail is full.
    defines: lowest_head
    inputs: [one_reservoir]
    where:
      r: one_reservoir
    formula: max(r.head_level - (r.tail_capacity - r.tail_level), 0) if r.tail_capacity is not None and r.tail_level is not None else 0
    cases:
      - name: the-tail-fills-first
        origin: derived
        given: {one_reservoir: &small_tail {reservoir: R, head_capacity: 900, head_level: 500, tail_capacity: 300, tail_level: 100}}
        expect: 300
        working: The tail has room for 200 of the head's 500.

  - id: gb-cct.highest-head
    title: Greatest head storage
    clause: "5.15"
    summary: Pumping ends when the head is full or the tail is empty.
    defines: highest_head
    inputs: [one_reservoir]
    where:
      r: one_reservoir
    formula: min(r.head_capacity, r.head_level + r.tail_level) if r.tail_level is not None else r.head_capacity
    cases:
      - {name: the-tail-empties-first, origin: derived, given: {one_reservoir: *small_tail}, expect: 600, working: 500 + 100 is less than 900.}

  - id: gb-cct.head
    title: Head storage
    clause: ["5.15", "5.16", "5.18"]
    summary: What the head holds as each half hour ends. It ends the day where it began.
    readings: [CCT-11, CCT-13]
    defines: head
    variable:
      of: supply
      for: [r in day.reservoirs, t in day.periods]
      unit: MWh
      min: lowest_head(one_reservoir=r) if t.h + 1 < len(day.periods) else r.head_level
      max: highest_head(one_reservoir=r) if t.h + 1 < len(day.periods) else r.head_level
      tolerance: 0.01
      at: "{r.reservoir} at the end of the half hour from {t.time}"

  - id: gb-cct.closed-storage
    title: A closed system
    clause: "5.15"
    summary: Only the plant's own generating and pumping move its water.
    defines: closed_storage
    constraint:
      of: supply
      for: k in range(len(day.reservoirs)) for r in [day.reservoirs[k]] for t in day.periods
      that: |
        head[k][t.h] == (head[k][t.h - 1] if t.h > 0 else r.head_level) + hours(period_length) * sum(
          g.pump_efficiency * pump_load[u.n][t.h] - output[u.n][t.h]
          for u in pumps for g in [u.generator] if u.periods[t.h].role == "dispatched"
          if g.reservoir is not None and g.reservoir == r.reservoir and g.pump_efficiency is not None)
      at: "{r.reservoir} at {t.time}"

  - id: gb-cct.net-output
    title: Net output
    clause: ["5.17", "3.7"]
    summary: What each unit puts on the network.
    defines: net_output
    formula: |
      [[output[u.n][t.h] - (pump_load[u.n][t.h] if u.n < len(pumps) else 0) for t in u.periods] for u in committed]
      + [[t.available.MEL - withheld[u.n - len(committed)][t.h] for t in u.periods] for u in infeeds]

  - id: gb-cct.balance
    title: Supply equals demand
    clause: ["2.4", "2.33", "3.3", "5.17"]
    summary: There are no losses and no imbalance. Generation also meets the pump load.
    defines: supply_meets_demand
    constraint:
      of: [unconstrained_run, balancing]
      for: t in day.periods
      that: sum(net_output[u.n][t.h] for u in day.units) == t.demand
      at: "{t.time}"
