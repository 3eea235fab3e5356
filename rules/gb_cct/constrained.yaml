format: 1
symbols:
  line_limit: {meaning: The most that a line carries either way, unit: MW}
  constrained: {meaning: The second run's schedule, type: table of Constrained}
  routed: {meaning: Flows that carry a dispatch with the least overload, type: Routes}

records:
  Constrained:
    meaning: A unit in one half hour of the second run.
    key: [time, unit]
    fields:
      time: {like: time}
      unit: {like: unit}
      output: {like: level, meaning: Generation}
      pump_load: {like: level, meaning: Pumping}

rules:
  - {id: gb-cct.line-limit, title: Limit of a line, clause: "2.9", summary: So large that only boundaries bind., defines: line_limit, formula: 99999,
     cases: [{name: as-printed, origin: document, clause: "2.9", expect: 99999}]}

  - id: gb-cct.line-flow
    title: Flow on a line
    clause: "2.9"
    summary: No law of physics shares flows among lines.
    defines: line_flow
    variable:
      of: network
      for: [name in day.grid.lines, t in day.periods]
      unit: MW
      min: -line_limit
      max: line_limit
      tolerance: 0.001
      at: "{name} at {t.time}"

  - id: gb-cct.nodal-balance
    title: Balance at a node
    clause: ["2.7", "2.15", "2.17"]
    summary: Generation less the node's share of demand leaves on its lines. The first node's balance follows from the others.
    defines: nodal_balance
    constraint:
      of: network
      for: k in day.grid.nodes if k.n > 0 for t in day.periods
      that: sum(net_output[n][t.h] for n in k.units) - k.share * t.demand == sum(w.coefficient * line_flow[w.n][t.h] for w in k.lines)
      at: "{k.node} at {t.time}"

  - id: gb-cct.flow
    title: Flow across a boundary
    clause: "2.10"
    summary: Positive in the direction of export.
    defines: flow
    variable: {of: network, for: [b in day.grid.boundaries, t in day.periods], unit: MW, tolerance: 0.01, at: &where "{b.boundary} at {t.time}"}

  - id: gb-cct.boundary-sum
    title: What a boundary adds up
    clause: ["2.10", "2.11", "2.12"]
    summary: Its lines' flows and its units' net outputs, each at its coefficient.
    defines: boundary_sum
    constraint:
      of: network
      for: b in day.grid.boundaries for t in day.periods
      that: |
        flow[b.n][t.h] == sum(w.coefficient * line_flow[w.n][t.h] for w in b.lines)
                          + sum(w.coefficient * net_output[w.n][t.h] for w in b.units)
      at: *where

  - id: gb-cct.export-limit
    title: Export limit
    clause: ["2.26", "2.4", "2.10", "4.3", "4.8"]
    summary: Flow in the boundary's direction is within its limit.
    defines: the_export_limit
    constraint:
      of: constrained_run
      for: b in day.grid.boundaries for t in day.periods for limit in [t.limits[b.n].export_limit] if limit is not None
      that: flow[b.n][t.h] <= limit
      at: *where

  - id: gb-cct.import-limit
    title: Import limit
    clause: ["2.26", "2.4", "2.10", "4.3", "4.8"]
    summary: Flow against the boundary's direction is within its limit.
    defines: the_import_limit
    constraint:
      of: constrained_run
      for: b in day.grid.boundaries for t in day.periods for limit in [t.limits[b.n].import_limit] if limit is not None
      that: -flow[b.n][t.h] <= limit
      at: *where

  - id: gb-cct.logical-rule
    title: Units kept on
    clause: "2.24"
    summary: Enough of a rule's units are generating.
    defines: the_running_rule
    constraint:
      of: constrained_run
      for: r in day.grid.logical_rules for t in day.periods
      that: sum(on[n][t.h] for n in r.units) >= t.units_needed[r.n]
      at: "{r.rule} at {t.time}"

  - id: gb-cct.constrained-run
    title: The constrained run
    clause: ["2.4", "4.6", "4.1", "4.3", "4.8", "2.2", "1.9"]
    summary: Moves the first run's schedule to one that the network can carry, at the least cost of bids and offers.
    readings: [CCT-7, CCT-9, CCT-11]
    defines: constrained_run
    inputs: [day, states, fleet, bands]
    model:
      includes: [unit_dynamics, supply, balancing, network]
      solution: BalancedSolution
      unit: GBP
      minimise: balancing_cost + drawing_cost

  - id: gb-cct.overload
    title: Overload
    clause: "4.26"
    summary: The extent of congestion under a dispatch that is already settled.
    defines: overload
    variable: {of: routing, for: [b in day.grid.boundaries, t in day.periods], unit: MW, min: 0, at: *where}

  - id: gb-cct.overload-covers-flow
    title: Flow beyond a limit
    clause: "4.26"
    summary: The overload is at least the excess in either direction.
    defines: overload_covers_flow
    constraint:
      of: routing
      for: |
        b in day.grid.boundaries for t in day.periods for sign in [1, -1]
        for limit in [t.limits[b.n].export_limit if sign > 0 else t.limits[b.n].import_limit] if limit is not None
      that: sign * flow[b.n][t.h] - overload[b.n][t.h] <= limit
      at: *where

  - id: gb-cct.routing
    title: Routing a dispatch
    clause: ["4.26", "2.9"]
    summary: Finds line flows for given outputs. Only a boundary that does not cut the network in two leaves any choice.
    defines: routing
    inputs: [day, net_output]
    model:
      includes: [network]
      solution: Routes
      unit: MW
      minimise: sum(sum(each) for each in overload)

  - id: gb-cct.routed
    title: Flows of a dispatch
    clause: "4.26"
    summary: The flows with the least overload.
    defines: routed
    inputs: [day, dispatch]
    formula: |
      solve(routing(net_output=[[dispatch.output[u.n][t.h] - dispatch.pump_load[u.n][t.h] for t in u.periods] for u in day.units]))
    cases:
      - name: a-pump-causes-an-import
        origin: derived
        given:
          day:
            periods: [{h: 0, time: 12:00, demand: 100, limits: [{export_limit: 500, import_limit: 30}, {export_limit: 500}], units_needed: []}]
            units:
              - n: 0
                generator: {unit: P, node: N, kind: pumped_storage, reservoir: Loch, pump_efficiency: 0.8}
                periods: &noon [{h: 0, time: 12:00, role: dispatched, repricing_group: other, available: {MEL: 200, SEL: 0, MIL: -100}, SRMC: 0, prices: []}]
                own_prices: []
              - {n: 1, generator: {unit: A, node: S, fuel: gas, heat_rate: 7}, periods: *noon, own_prices: []}
            grid:
              nodes:
                - {n: 0, node: S, share: 1, units: [1], lines: [{n: 0, coefficient: -1}]}
                - {n: 1, node: N, share: 0, units: [0], lines: [{n: 0, coefficient: 1}]}
              lines: [NS]
              boundaries:
                - {n: 0, boundary: B6, lines: [{n: 0, coefficient: 1}], units: []}
                - {n: 1, boundary: local, lines: [], units: [{n: 1, coefficient: 1}]}
              logical_rules: []
          dispatch: {output: [[0], [180]], pump_load: [[80], [0]]}
        expect: {flow: [[-80], [180]], overload: [[50], [0]]}
        working: P draws 80 MW across B6, whose import limit is 30. A is within its local limit.

  - id: gb-cct.constrained-schedule
    title: Schedule of the constrained run
    clause: ["4.3", "4.26"]
    summary: Each unit's output and pump load.
    defines: constrained
    inputs: [day, dispatch]
    formula: |
      [Constrained(time=t.time, unit=u.generator.unit, output=dispatch.output[u.n][t.h], pump_load=dispatch.pump_load[u.n][t.h])
       for u in day.units for t in u.periods]

  - id: gb-cct.inertia
    title: Inertia of the constrained run
    clause: ["7.7", "7.17"]
    summary: The sum over the units that are generating.
    readings: CCT-20
    defines: inertia
    inputs: [day, dispatch]
    formula: |
      [Inertia(time=t.time, generator_inertia=sum(u.generator.inertia for u in day.units if dispatch.output[u.n][t.h] > 0))
       for t in day.periods]
