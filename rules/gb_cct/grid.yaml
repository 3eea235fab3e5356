format: 1
symbols:
  position: {meaning: "A place in a list, from 0", type: integer}
  ordered_units: {meaning: "The units, with those that the models index first", type: list of Unit}
  grid: {meaning: "The network, with places in lists for names", type: Grid}

records:
  Weighted:
    meaning: A line or a unit, and its coefficient.
    fields:
      n: {like: position}
      coefficient: {meaning: Its weight}
  GridNode:
    meaning: What meets at a node.
    fields:
      n: {like: position}
      node: {like: node}
      share: {meaning: Its share of demand}
      units: {meaning: The units connected there, type: list of integer}
      lines: {meaning: "Its lines, weighted 1 if they lead out and -1 if they lead in", type: list of Weighted}
  GridBoundary:
    meaning: An interface or a constraint object.
    fields:
      n: {like: position}
      boundary: {like: boundary}
      lines: {meaning: The flows that it adds up, type: list of Weighted}
      units: {meaning: The net outputs that it adds up, type: list of Weighted}
  GridRule:
    meaning: A logical rule.
    fields:
      n: {like: position}
      rule: {like: rule}
      units: {meaning: The units that can meet it, type: list of integer}
  Grid:
    meaning: The network as the second run sees it.
    fields:
      nodes: {meaning: The nodes, type: list of GridNode}
      lines: {meaning: The names of the lines, type: list of text}
      boundaries: {meaning: The interfaces and constraint objects, type: list of GridBoundary}
      logical_rules: {meaning: The logical rules, type: list of GridRule}

rules:
  - id: gb-cct.ordered-units
    title: Order of the units
    clause: ["5.12", "3.7"]
    summary: Pumped storage, the other committed units, wind, and then the rest, so that one place indexes every variable.
    defines: ordered_units
    inputs: [units]
    formula: |
      [u for kind in ["pumped_storage", "run_of_river", "thermal", "wind", "embedded_wind", "solar", "interconnector"]
       for u in units if u.kind == kind]

  - id: gb-cct.grid
    title: The modelled network
    clause: ["2.7", "2.10", "2.11", "2.12", "2.17", "2.24"]
    summary: Connects each unit to its node, and each line to its nodes and boundaries.
    defines: grid
    inputs: [nodes, lines, interface_lines, constraint_terms, rule_units, ordered_units, boundaries_checked]
    where:
      us: ordered_units
      names: boundaries_checked
      rule_names: distinct(m.rule for m in rule_units)
      grid_nodes: |
        [GridNode(n=n, node=name, share=shares[n],
                  units=[k for k in range(len(us)) if us[k].node == name],
                  lines=[Weighted(n=k, coefficient=1 if lines[k].node_from == name else -1)
                         for k in range(len(lines)) if name in [lines[k].node_from, lines[k].node_to]])
         for n in range(len(nodes)) for name in [nodes[n].node]]
      grid_boundaries: |
        [GridBoundary(n=n, boundary=name,
                      lines=[Weighted(n=k, coefficient=m.flow_coefficient)
                             for m in interface_lines if m.boundary == name
                             for k in range(len(lines)) if lines[k].line == m.line]
                            + [Weighted(n=k, coefficient=c.coefficient)
                               for c in constraint_terms if c.boundary == name and c.line is not None
                               for k in range(len(lines)) if lines[k].line == c.line],
                      units=[Weighted(n=k, coefficient=c.coefficient)
                             for c in constraint_terms if c.boundary == name and c.unit is not None
                             for k in range(len(us)) if us[k].unit == c.unit])
         for n in range(len(names)) for name in [names[n]]]
      grid_rules: |
        [GridRule(n=n, rule=name,
                  units=[k for m in rule_units if m.rule == name for k in range(len(us)) if us[k].unit == m.unit])
         for n in range(len(rule_names)) for name in [rule_names[n]]]
    formula: Grid(nodes=grid_nodes, lines=[k.line for k in lines], boundaries=grid_boundaries, logical_rules=grid_rules)
