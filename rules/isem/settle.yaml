format: 1
symbols:
  table: {meaning: The name of an input table, type: text}
  named_units: {meaning: The unit of each of its rows, type: list of text}
  allowed_units: {meaning: The units that may have rows in it, type: list of text}
  row_units: {meaning: "The unit of each row, once checked", type: list of text}
  unit_data: {meaning: Each unit's rows of every table, type: list of UnitData}
  settled_units: {meaning: Each unit's settlement, type: list of SettledUnit}
  statement: {meaning: Each unit's totals for the Billing Period, type: table of StatementLine}
  periods: {meaning: "Each unit's quantities, payments and charges in each period", type: table of Period}
  period_orders: {meaning: Each period's orders, type: table of PeriodOrder}
  accepted: {meaning: "The accepted quantities by period, order and band", type: table of Accepted}
  fixed_costs: {meaning: The periods with a payable or recoverable cost, type: table of FixedCost}
  make_whole: {meaning: The operating periods that are made whole, type: table of MakeWhole}

rules:
  - id: isem.row-units
    title: The units of a table's rows
    clause: day1.topic1
    summary: Every row belongs to a listed unit of a kind that uses the table, so that none goes unsettled.
    defines: row_units
    where:
      places: range(len(named_units))
      names: distinct(named_units)
      first_places: "[first(found) for found in grouped(places, named_units, names)]"
    requires:
      - for: n in range(len(names)) for u in units if u.unit == names[n]
        that: u.unit in allowed_units
        field: "{table}[{first_places[n]}].unit"
        else: "{u.unit} is a {u.kind} unit, which has no {table}"
      - for: n in range(len(names))
        that: names[n] in allowed_units
        field: "{table}[{first_places[n]}].unit"
        else: there is no unit {names[n]} in `units`
    formula: named_units

  - id: isem.unit-data
    title: Each unit's rows
    clause: day1.topic1
    summary: Sorts the rows of every table by unit.
    defines: unit_data
    where:
      names: "[u.unit for u in units]"
      generators: "[u.unit for u in units if u.kind in ['generator', 'storage', 'wind']]"
      instructed: "[u.unit for u in units if u.kind in ['generator', 'storage']]"
      meters_of: grouped(meters, row_units(table='meters', named_units=[r.unit for r in meters], allowed_units=names), names)
      trades_of: grouped(trades, row_units(table='trades', named_units=[r.unit for r in trades], allowed_units=names), names)
      notifications_of: |
        grouped(notifications, row_units(table='notifications', named_units=[r.unit for r in notifications], allowed_units=generators), names)
      availabilities_of: |
        grouped(availabilities, row_units(table='availabilities', named_units=[r.unit for r in availabilities], allowed_units=generators), names)
      instructions_of: |
        grouped(instructions, row_units(table='instructions', named_units=[r.unit for r in instructions], allowed_units=generators), names)
      marks_of: |
        grouped(unit_periods, row_units(table='unit_periods', named_units=[r.unit for r in unit_periods], allowed_units=generators), names)
      rates_of: |
        grouped(ramp_rates, row_units(table='ramp_rates', named_units=[r.unit for r in ramp_rates], allowed_units=instructed), names)
      offers_of: grouped(offers, row_units(table='offers', named_units=[r.unit for r in offers], allowed_units=instructed), names)
      steps_of: |
        grouped(offer_steps, row_units(table='offer_steps', named_units=[r.unit for r in offer_steps], allowed_units=instructed), names)
    requires:
      - for: n in range(len(meters)) for t in [meters[n].period_start]
        that: floor(t, period_length) == t
        field: meters[{n}].period_start
        else: unit {meters[n].unit} has a reading at {t}, which is not the start of a half hour
      - for: n in range(len(unit_periods)) for t in [unit_periods[n].period_start]
        that: floor(t, period_length) == t
        field: unit_periods[{n}].period_start
        else: unit {unit_periods[n].unit} has a row at {t}, which is not the start of a half hour
    formula: |
      [UnitData(registration=units[n], meters=meters_of[n], trades=trades_of[n], notifications=notifications_of[n],
                availabilities=availabilities_of[n], instructions=instructions_of[n], unit_periods=marks_of[n],
                ramp_rates=rates_of[n], offers=offers_of[n], offer_steps=steps_of[n])
       for n in range(len(units))]

  - id: isem.settled-units
    title: Every unit's settlement
    clause: day1.topic1
    summary: Site by site. A unit on no site is settled alone, and is fully firm.
    defines: settled_units
    where:
      step: parameters.aggregated_length
      on_sites: |
        [s for site in sites
         for s in settled_site(members=[d for d in unit_data if d.registration.site is not None and d.registration.site == site.site],
                               firm_access=site.firm_access)]
      alone: "[s for d in unit_data if d.registration.site is None for s in settled_site(members=[d], firm_access=None)]"
    requires:
      - that: floor(step, period_length) == step and floor(last(edges) - first(edges), step) == last(edges) - first(edges)
        field: parameters.aggregated_length
        else: must be a whole number of half hours that divides the Billing Period
      - for: g in range(0, floor((last(edges) - first(edges)) / step, 1)) for each in [floor(step / period_length, 1)] if each > 1
        that: sum(period_prices[n].WFIMB for n in range(g * each, (g + 1) * each)) > 0
        field: prices
        else: every WFIMB is zero in the aggregated period starting {edges[g * each]}
      - for: n in range(len(units)) for name in [units[n].site] if name is not None
        that: any(site.site == name for site in sites)
        field: units[{n}].site
        else: unit {units[n].unit} is on the site {name}, which is not in `sites`
      - for: site in sites
        that: len([u for u in units if u.kind == 'site_supplier' and u.site is not None and u.site == site.site]) <= 1
        field: units
        else: the site {site.site} has more than one supplier unit, so its import would be charged twice
    formula: "sorted(on_sites + alone, key=lambda s: s.statement_line.unit)"

  - id: isem.settle
    title: A Billing Period's statement
    clause: [day1.topic1, day2.topic3]
    summary: Every payment and charge of each unit, from its trades, notifications, offers, instructions and meter readings.
    inputs:
      [billing_start, billing_end, parameters, prices, sites, units, ramp_rates, trades, notifications, availabilities,
       offers, offer_steps, instructions, meters, unit_periods]
    where:
      statement: "[s.statement_line for s in settled_units]"
      periods: "[row for s in settled_units for row in s.rows]"
      period_orders: "[row for s in settled_units for row in s.period_orders]"
      accepted: "[row for s in settled_units for row in s.accepted]"
      fixed_costs: "[row for s in settled_units for row in s.fixed_costs]"
      make_whole: "[row for s in settled_units for row in s.make_whole]"
    outputs: [statement, periods, period_orders, accepted, fixed_costs, make_whole]
