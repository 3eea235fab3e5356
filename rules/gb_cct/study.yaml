format: 1
symbols:
  demand: {meaning: "GB demand in each half hour of the run, gross of embedded generation", type: table of Demand}
  inflows: {meaning: Each run-of-river unit's water for each month, type: table of Inflow, default: []}
  monthly: {meaning: Each month's figures from the energy cost methodology and the market, type: table of MonthlyInputs}
  rows_checked: {meaning: "The number of units, once every row is found to name one of them", type: integer}
  half_hours: {meaning: "The half hours of the run, in order", type: list of Demand}
  study: {meaning: "The inputs, checked", type: Study}

records:
  Demand:
    meaning: Demand in a half hour.
    key: [time]
    fields:
      time: {like: time}
      demand: {meaning: Mean demand, unit: MW, valid: {min: 0}, typical: [20000, 55000]}
  Inflow:
    meaning: The water that reaches a unit in a whole calendar month.
    key: [unit, month]
    fields:
      unit: {like: unit}
      month: {like: month}
      energy: {meaning: What it would generate, unit: MWh, valid: {min: 0}}
    requires:
      - &a_month {that: is_month(month), field: month, else: "must be a month such as 2015-06, not '{month}'"}
  MonthlyInputs:
    meaning: A month's figures that are defined elsewhere.
    key: [month]
    fields:
      month: {like: month}
      VWA_Op_Reserve_P: {like: VWA_Op_Reserve_P}
      CMM_V: {like: CMM_V}
      Avg_Overnight_P: {like: Avg_Overnight_P}
      Avg_ER_P: {like: Avg_ER_P}
    requires:
      - *a_month
  Study:
    meaning: The inputs from which each day is prepared.
    fields:
      half_hours: {like: half_hours}
      grid: {like: grid}
      units: {like: units}
      nodes: {like: nodes}
      lines: {like: lines}
      limits: {like: limits}
      running_rules: {like: running_rules}
      reservoirs: {like: reservoirs}
      fuels: {like: fuels}
      fuel_prices: {like: fuel_prices}
      carbon_prices: {like: carbon_prices}
      support_rates: {like: support_rates}
      availability: {like: availability}
      metered: {like: metered}
      wind_factors: {like: wind_factors}
      solar_factors: {like: solar_factors}
      inflows: {like: inflows}
      interconnector_fpns: {like: interconnector_fpns}
      interconnector_trades: {like: interconnector_trades}
      notifications: {like: notifications}
      pairs: {like: pairs}
      last_prices: {like: last_prices}

rules:
  - id: gb-cct.half-hours
    title: The half hours of a run
    clause: ["3.3", "2.4"]
    summary: Those for which demand is given. They must follow one another, in months whose figures are given.
    defines: half_hours
    inputs: [demand, monthly]
    where:
      rows: "sorted(demand, key=lambda d: d.time)"
    requires:
      - {that: len(demand) > 0, field: demand, else: needs at least one half hour}
      - for: n in range(len(demand))
        that: floor(demand[n].time, period_length) == demand[n].time
        field: demand[{n}].time
        else: "{demand[n].time} is not the start of a half hour"
      - for: n in range(1, len(rows))
        that: rows[n].time == rows[n - 1].time + period_length
        field: demand
        else: has no row for {rows[n - 1].time + period_length}
      - for: name in distinct(month(time=d.time) for d in rows)
        that: name in [m.month for m in monthly]
        field: monthly
        else: has no row for the month {name}
    formula: rows

  - id: gb-cct.row-checks
    title: Rows that name something known
    clause: ["3.6", "3.7", "4.23"]
    summary: A row for a misspelt name would otherwise be passed over, and a fall-back used in its place.
    defines: rows_checked
    inputs: [units, fuels, boundaries_checked, rule_units, limits, running_rules, fuel_prices, support_rates, availability,
             metered, inflows, interconnector_fpns, interconnector_trades, notifications, pairs, last_prices]
    where:
      unit_names: "[u.unit for u in units]"
      fuel_names: "[f.fuel for f in fuels]"
      river_names: '[u.unit for u in units if u.kind == "run_of_river"]'
      links: '[u.unit for u in units if u.kind == "interconnector"]'
    requires:
      - for: n in range(len(limits))
        that: limits[n].boundary in boundaries_checked
        field: limits[{n}].boundary
        else: "{limits[n].boundary} is not in interface_lines or constraint_terms"
      - for: n in range(len(running_rules))
        that: any(m.rule == running_rules[n].rule for m in rule_units)
        field: running_rules[{n}].rule
        else: "{running_rules[n].rule} has no unit in rule_units"
      - {for: n in range(len(fuel_prices)), that: "fuel_prices[n].fuel in fuel_names", field: "fuel_prices[{n}].fuel", else: "unknown fuel {fuel_prices[n].fuel}"}
      - {for: n in range(len(support_rates)), that: "support_rates[n].fuel in fuel_names", field: "support_rates[{n}].fuel", else: "unknown fuel {support_rates[n].fuel}"}
      - {for: n in range(len(availability)), that: "availability[n].unit in unit_names", field: "availability[{n}].unit", else: "unknown unit {availability[n].unit}"}
      - {for: n in range(len(metered)), that: "metered[n].unit in unit_names", field: "metered[{n}].unit", else: "unknown unit {metered[n].unit}"}
      - {for: n in range(len(notifications)), that: "notifications[n].unit in unit_names", field: "notifications[{n}].unit", else: "unknown unit {notifications[n].unit}"}
      - {for: n in range(len(pairs)), that: "pairs[n].unit in unit_names", field: "pairs[{n}].unit", else: "unknown unit {pairs[n].unit}"}
      - {for: n in range(len(last_prices)), that: "last_prices[n].unit in unit_names", field: "last_prices[{n}].unit", else: "unknown unit {last_prices[n].unit}"}
      - {for: n in range(len(inflows)), that: "inflows[n].unit in river_names", field: "inflows[{n}].unit", else: "{inflows[n].unit} is not a run-of-river unit"}
      - for: n in range(len(interconnector_fpns))
        that: interconnector_fpns[n].unit in links
        field: interconnector_fpns[{n}].unit
        else: "{interconnector_fpns[n].unit} is not an interconnector"
      - for: n in range(len(interconnector_trades))
        that: interconnector_trades[n].unit in links
        field: interconnector_trades[{n}].unit
        else: "{interconnector_trades[n].unit} is not an interconnector"
    formula: len(units)

  - id: gb-cct.study
    title: The inputs of both runs
    clause: ["3.6", "4.23"]
    summary: Gathers the tables, once they are found to agree with one another.
    defines: study
    inputs: [demand, monthly, nodes, lines, interface_lines, constraint_terms, limits, rule_units, running_rules, units,
             reservoirs, fuels, fuel_prices, carbon_prices, support_rates, availability, metered, wind_factors, solar_factors,
             inflows, interconnector_fpns, interconnector_trades, notifications, pairs, last_prices]
    requires:
      - {that: len(fleet_checked) > 0 and rows_checked > 0, field: units, else: needs at least one unit}
    formula: |
      Study(units=ordered_units, lines=lines, limits=limits, running_rules=running_rules, reservoirs=reservoirs, fuels=fuels,
            fuel_prices=fuel_prices, carbon_prices=carbon_prices, support_rates=support_rates, availability=availability,
            metered=metered, wind_factors=wind_factors, solar_factors=solar_factors, inflows=inflows,
            interconnector_fpns=interconnector_fpns, interconnector_trades=interconnector_trades,
            notifications=notifications, pairs=pairs, last_prices=last_prices)
