format: 1
symbols:
  nodes: {meaning: The substations, type: table of Node}
  lines: {meaning: The connections between nodes, type: table of Line, default: []}
  interface_lines: {meaning: The lines that cross each interface, type: table of InterfaceLine, default: []}
  constraint_terms: {meaning: What each constraint object adds up, type: table of ConstraintTerm, default: []}
  limits: {meaning: The limits of interfaces and constraint objects, type: list of Limit, default: []}
  rule_units: {meaning: The units that can meet each logical rule, type: table of RuleUnit, default: []}
  running_rules: {meaning: How many units each logical rule keeps on, type: list of RunningRule, default: []}
  node: {meaning: Name of a node, type: text}
  line: {meaning: Name of a line, type: text}
  boundary: {meaning: Name of an interface or a constraint object, type: text}
  rule: {meaning: Name of a logical rule, type: text}
  participation_factor: {meaning: The node's share of demand, valid: {min: 0, max: 1}, typical: [0, 1]}
  factor_tolerance: {meaning: How far the factors' sum may be from 1 through rounding}
  shares: {meaning: Each node's share of demand, type: list of number}
  neighbours: {meaning: The nodes one line away, type: list of text}
  unreached: {meaning: The nodes that no lines join to the first, type: list of text}
  boundary_names: {meaning: "The interfaces, and then the constraint objects", type: list of text}
  boundaries_checked: {meaning: "The names of the boundaries, once the network is found sound", type: list of text}
  export_limit: {meaning: The most that may flow in the boundary's direction, type: optional number, unit: MW, typical: [0, 8000]}
  import_limit: {meaning: The most that may flow against it, type: optional number, unit: MW, typical: [0, 8000]}
  ex_post_outputs: {meaning: The units whose output is an input in a half hour, type: table of UnitLevel}
  limit_applies: {meaning: Whether the generation mix is the one for which a limit was set, type: boolean}
  one_limit: {meaning: A limit, type: Limit}
  limit_in_force: {meaning: A boundary's limits in a half hour, type: LimitInForce}
  units_on: {meaning: The least number of a rule's units that must be generating, type: integer, valid: {min: 0}, typical: [0, 3]}
  units_needed: {like: units_on, meaning: The units that a logical rule keeps on in a half hour}

records:
  Node:
    meaning: A substation.
    key: [node]
    fields:
      node: {like: node}
      participation_factor: {like: participation_factor}
      country: {meaning: "Its country, for price fall-backs", type: text, default: GB}
  Line:
    meaning: A virtual connection, with no impedance. Its flow is positive from `node_from` to `node_to`.
    key: [line]
    fields:
      line: {like: line}
      node_from: {like: node}
      node_to: {like: node}
    requires:
      - {that: node_from != node_to, field: node_to, else: "line {line} joins {node_from} to itself"}
  InterfaceLine:
    meaning: A line's membership of an interface.
    key: [boundary, line]
    fields:
      boundary: {like: boundary}
      line: {like: line}
      flow_coefficient: {meaning: "1 if the line runs the way of the interface, and -1 if against it", type: integer, default: 1}
    requires:
      - {that: "flow_coefficient in [1, -1]", field: flow_coefficient, else: "must be 1 or -1, not {flow_coefficient}"}
  ConstraintTerm:
    meaning: A line's flow or a unit's net output, times a coefficient.
    key: [boundary, line, unit]
    fields:
      boundary: {like: boundary}
      line: {like: line, type: optional text}
      unit: {like: unit, type: optional text}
      coefficient: {meaning: Its weight in the constraint, default: 1}
    requires:
      - {that: (line is None) != (unit is None), field: unit, else: a term needs either a line or a unit}
  Limit:
    meaning: A boundary's limits over a span. A direction with no limit is free.
    fields:
      boundary: {like: boundary}
      time_from: {like: time_from}
      time_to: {like: time_to}
      export_limit: {like: export_limit}
      import_limit: {like: import_limit}
      when_unit: {like: unit, type: optional text, meaning: An ex-post unit on whose output this limit depends}
      when_at_least: {meaning: The limit applies from this output, type: optional number, unit: MW}
      when_below: {meaning: The limit applies below this output, type: optional number, unit: MW}
    requires:
      - that: (when_unit is None) == (when_at_least is None and when_below is None)
        field: when_unit
        else: goes with when_at_least or when_below, and neither means anything alone
  RuleUnit:
    meaning: A unit's membership of a logical rule.
    key: [rule, unit]
    fields:
      rule: {like: rule}
      unit: {like: unit}
  RunningRule:
    meaning: The units to keep on over a span, as for voltage support.
    fields:
      rule: {like: rule}
      time_from: {like: time_from}
      time_to: {like: time_to}
      units_on: {like: units_on}
  UnitLevel:
    meaning: A unit's output.
    key: [unit]
    fields:
      unit: {like: unit}
      level: {like: level}
  LimitInForce:
    meaning: A boundary's limits in one half hour.
    fields:
      export_limit: {like: export_limit}
      import_limit: {like: import_limit}

rules:
  - id: gb-cct.factor-tolerance
    title: Rounding in participation factors
    clause: "2.7"
    summary: Thirds cannot be written exactly.
    readings: CCT-27
    defines: factor_tolerance
    formula: 0.000001

  - id: gb-cct.shares
    title: Shares of demand
    clause: ["2.7", "2.15"]
    summary: The load participation factors, with any rounding spread so that no demand is lost.
    readings: CCT-27
    defines: shares
    inputs: [nodes]
    where:
      total: sum(n.participation_factor for n in nodes)
    requires:
      - {that: abs(total - 1) <= factor_tolerance, field: nodes, else: "the participation factors must sum to 1, not {total}"}
    formula: "[n.participation_factor / total for n in nodes]"
    cases:
      - name: sum-to-one
        origin: derived
        given: {nodes: [{node: N, participation_factor: 0.25}, {node: S, participation_factor: 0.75}]}
        expect: [0.25, 0.75]
        working: They sum to 1, and stand as they are.
      - name: short-of-one
        origin: derived
        given: {nodes: [{node: N, participation_factor: 0.25}, {node: S, participation_factor: 0.7}]}
        rejects: nodes
        working: They sum to 0.95.
      - name: just-beyond-rounding
        origin: derived
        readings: CCT-27
        given: {nodes: [{node: N, participation_factor: 0.25}, {node: S, participation_factor: 0.7500015}]}
        rejects: nodes
        working: They sum to 1.0000015.

  - id: gb-cct.neighbours
    title: Neighbouring nodes
    clause: ["2.9", "4.24"]
    summary: The far ends of a node's lines.
    defines: neighbours
    inputs: [node, lines]
    formula: distinct(k.node_to if k.node_from == node else k.node_from for k in lines if node in [k.node_from, k.node_to])
    cases:
      - name: either-direction
        origin: derived
        given: {node: B, lines: [{line: "1", node_from: A, node_to: B}, {line: "2", node_from: B, node_to: C}, {line: "3", node_from: C, node_to: D}]}
        expect: [A, C]
        working: D is two lines away.

  - id: gb-cct.unreached-nodes
    title: One interconnected system
    clause: ["2.7", "2.8"]
    summary: The first run assumes that power can get from any node to any other.
    defines: unreached
    inputs: [nodes, lines]
    procedure:
      steps:
        - From the first node, visit neighbours until there are no new ones.
        - Give the nodes that were not visited.
      calls: [neighbours]

  - id: gb-cct.boundary-names
    title: Boundaries
    clause: ["2.10", "2.11"]
    summary: Constraint objects are applied in the same way as interfaces.
    defines: boundary_names
    inputs: [interface_lines, constraint_terms]
    formula: distinct([m.boundary for m in interface_lines] + [c.boundary for c in constraint_terms])

  - id: gb-cct.network-checks
    title: A sound network
    clause: ["2.7", "2.8", "2.10", "2.11", "2.17", "2.24"]
    summary: Every name refers to something, and the nodes form one system.
    defines: boundaries_checked
    inputs: [nodes, lines, interface_lines, constraint_terms, limits, rule_units, running_rules, units]
    where:
      node_names: "[n.node for n in nodes]"
      line_names: "[k.line for k in lines]"
      unit_names: "[u.unit for u in units]"
    requires:
      - {that: len(shares) > 0, field: nodes, else: needs at least one node}
      - for: n in range(len(lines)) for k in [lines[n]]
        that: k.node_from in node_names
        field: lines[{n}].node_from
        else: line {k.line} starts at the unknown node {k.node_from}
      - for: n in range(len(lines)) for k in [lines[n]]
        that: k.node_to in node_names
        field: lines[{n}].node_to
        else: line {k.line} ends at the unknown node {k.node_to}
      - that: len(unreached) == 0
        field: lines
        else: no lines join the node {first(unreached)} to {first(node_names)}
      - for: n in range(len(units)) for u in [units[n]]
        that: u.node in node_names
        field: units[{n}].node
        else: unit {u.unit} is at the unknown node {u.node}
      - for: n in range(len(interface_lines)) for m in [interface_lines[n]]
        that: m.line in line_names
        field: interface_lines[{n}].line
        else: interface {m.boundary} crosses the unknown line {m.line}
      - for: n in range(len(constraint_terms)) for c in [constraint_terms[n]] if c.line is not None
        that: c.line in line_names
        field: constraint_terms[{n}].line
        else: constraint {c.boundary} names the unknown line {c.line}
      - for: n in range(len(constraint_terms)) for c in [constraint_terms[n]] if c.unit is not None
        that: c.unit in unit_names
        field: constraint_terms[{n}].unit
        else: constraint {c.boundary} names the unknown unit {c.unit}
      - for: n in range(len(constraint_terms)) for c in [constraint_terms[n]]
        that: not any(m.boundary == c.boundary for m in interface_lines)
        field: constraint_terms[{n}].boundary
        else: "{c.boundary} is already the name of an interface"
      - for: n in range(len(limits)) for k in [limits[n]] if k.when_unit is not None
        that: k.when_unit in unit_names
        field: limits[{n}].when_unit
        else: a limit of {k.boundary} depends on the unknown unit {k.when_unit}
      - for: n in range(len(rule_units)) for m in [rule_units[n]]
        that: m.unit in unit_names
        field: rule_units[{n}].unit
        else: rule {m.rule} names the unknown unit {m.unit}
      - for: n in range(len(rule_units)) for m in [rule_units[n]]
        that: not any(u.unit == m.unit and u.kind in ["wind", "embedded_wind", "solar", "interconnector"] for u in units)
        field: rule_units[{n}].unit
        else: rule {m.rule} cannot keep {m.unit} on, since only thermal and hydro units are committed
      - for: n in range(len(rule_units)) for m in [rule_units[n]]
        that: any(r.rule == m.rule for r in running_rules)
        field: rule_units[{n}].rule
        else: running_rules does not say how many units {m.rule} keeps on
    formula: boundary_names

  - id: gb-cct.limit-applies
    title: Limits that depend on the generation mix
    clause: "2.14"
    summary: Such a limit applies while one ex-post output is in its range.
    readings: CCT-22
    defines: limit_applies
    inputs: [one_limit, ex_post_outputs, time]
    where:
      k: one_limit
      outputs: "[o.level for o in ex_post_outputs if k.when_unit is not None and o.unit == k.when_unit]"
    requires:
      - for: name in [k.when_unit] if name is not None
        that: len(outputs) > 0
        field: limits
        else: a limit of {k.boundary} depends on {name}, whose output is not ex post at {time}
    formula: |
      all((k.when_at_least is None or y >= k.when_at_least) and (k.when_below is None or y < k.when_below) for y in outputs)

  - id: gb-cct.limit-in-force
    title: Limits in a half hour
    clause: ["2.10", "2.14", "2.25", "2.26", "4.23"]
    summary: Of the limits whose span holds the half hour and that apply, the tightest each way.
    readings: CCT-22
    defines: limit_in_force
    inputs: [boundary, time, limits, ex_post_outputs]
    where:
      applying: "[k for k in limits if limit_applies(one_limit=k)]"
      exports: "[k.export_limit for k in applying if k.export_limit is not None]"
      export_limit: min(exports) if len(exports) > 0 else None
      imports: "[k.import_limit for k in applying if k.import_limit is not None]"
      import_limit: min(imports) if len(imports) > 0 else None
    requires:
      - that: len(applying) > 0
        field: limits
        else: no row applies to {boundary} at {time}; a row with neither limit leaves it free
      - that: export_limit is None or import_limit is None or -import_limit <= export_limit
        field: limits
        else: no flow can meet both the export and the import limit of {boundary} at {time}
    formula: LimitInForce(export_limit=export_limit, import_limit=import_limit)
    cases:
      - name: an-outage-tightens-one-direction
        origin: derived
        readings: CCT-22
        given:
          boundary: B6
          time: 12:00
          limits: [{boundary: B6, export_limit: 4400, import_limit: 2500}, {boundary: B6, export_limit: 3000}]
          ex_post_outputs: []
        expect: {export_limit: 3000, import_limit: 2500}
        working: The lesser export limit, and the only import limit.
      - name: depends-on-an-interconnector
        origin: derived
        clause: "2.14"
        readings: CCT-22
        given:
          boundary: B15
          time: 12:00
          limits:
            - {boundary: B15, export_limit: 5000, when_unit: IFA, when_below: 1000}
            - {boundary: B15, export_limit: 6000, when_unit: IFA, when_at_least: 1000}
          ex_post_outputs: [{unit: IFA, level: 1000}]
        expect: {export_limit: 6000}
        working: 1,000 MW is not below 1,000, so only the second row applies.

  - id: gb-cct.units-needed
    title: Units kept on
    clause: "2.24"
    summary: The most that any row in force asks for, or none.
    defines: units_needed
    inputs: [running_rules]
    formula: max((r.units_on for r in running_rules), default=0)
    cases:
      - {name: two-rows, origin: derived, given: {running_rules: [{rule: V, units_on: 1}, {rule: V, units_on: 2}]}, expect: 2, working: Two units meet both rows.}
