format: 1
symbols:
  submission: {meaning: Everything given for one unit, type: Submission}
  submissions: {meaning: Everything given for each unit, type: list of Submission}
  makers: {meaning: "The price makers' submissions, in the order of the fleet", type: list of Submission}

records:
  Submission:
    meaning: A unit's rows from every table
    fields:
      unit: {meaning: Its standing data, type: Unit}
      offers: {like: offers}
      ramps: {like: ramps}
      dwells: {like: dwells}
      profiles: {like: profiles}
      outturn: {like: outturn}
      metered: {like: metered}
      opening: {meaning: Its state before the day, type: optional UnitState}

rules:
  - id: sem-msp.submissions
    title: Each unit's data
    clause: [N.4D, N.4C1]
    summary: Sorts the rows of each table by unit, and refuses any that belong to no unit or period.
    defines: submissions
    where:
      names: "[u.unit for u in units]"
      own_offers: grouped(offers, [row.unit for row in offers], names)
      own_ramps: grouped(ramps, [row.unit for row in ramps], names)
      own_dwells: grouped(dwells, [row.unit for row in dwells], names)
      own_profiles: grouped(profiles, [row.unit for row in profiles], names)
      own_outturn: grouped(outturn, [row.unit for row in outturn], names)
      own_metered: grouped(metered, [row.unit for row in metered], names)
    requires:
      - {for: i in range(len(offers)), that: "offers[i].unit in names", field: "offers[{i}].unit", else: "no unit is named {offers[i].unit}"}
      - {for: i in range(len(ramps)), that: "ramps[i].unit in names", field: "ramps[{i}].unit", else: "no unit is named {ramps[i].unit}"}
      - {for: i in range(len(dwells)), that: "dwells[i].unit in names", field: "dwells[{i}].unit", else: "no unit is named {dwells[i].unit}"}
      - {for: i in range(len(profiles)), that: "profiles[i].unit in names", field: "profiles[{i}].unit", else: "no unit is named {profiles[i].unit}"}
      - {for: i in range(len(outturn)), that: "outturn[i].unit in names", field: "outturn[{i}].unit", else: "no unit is named {outturn[i].unit}"}
      - {for: i in range(len(metered)), that: "metered[i].unit in names", field: "metered[{i}].unit", else: "no unit is named {metered[i].unit}"}
      - for: i in range(len(opening_units)) for row in [opening_units[i]]
        that: row.unit in names
        field: opening_units[{i}].unit
        else: no unit is named {row.unit}
      - for: i in range(len(opening_units)) for row in [opening_units[i]] if row.run_type is not None
        that: row.run_type == horizon.run_type
        field: opening_units[{i}].run_type
        else: an {horizon.run_type} run starts from the last run of its own type, not an {row.run_type} one
      - for: i in range(len(profiles)) for row in [profiles[i]]
        that: &inside (row.period if row.until is None else row.until) <= horizon.length
        field: profiles[{i}]
        else: &outside runs past the horizon's {horizon.length} periods
      - {for: "i in range(len(metered)) for row in [metered[i]]", that: *inside, field: "metered[{i}]", else: *outside}
      - {for: "i in range(len(demand)) for row in [demand[i]]", that: *inside, field: "demand[{i}]", else: *outside}
      - for: i in range(len(offers)) for row in [offers[i]] if row.period is not None
        that: row.period <= horizon.TPCOUNT
        field: offers[{i}].period
        else: is past the day's {horizon.TPCOUNT} periods
      - for: i in range(len(offers))
        that: PFLOOR <= offers[i].price <= PCAP
        field: offers[{i}].price
        else: must lie from the price floor of {PFLOOR} to the cap of {PCAP}
      - for: i in range(len(units)) for u in [units[i]]
        that: (u.energy_limit_from if u.energy_limit_until is None else u.energy_limit_until) <= horizon.TPCOUNT
        field: units[{i}]
        else: its Energy Limit Period runs past the day's {horizon.TPCOUNT} periods
    formula: |
      [Submission(unit=units[n], offers=own_offers[n], ramps=own_ramps[n], dwells=own_dwells[n], profiles=own_profiles[n],
                  outturn=own_outturn[n], metered=own_metered[n],
                  opening=first([row for row in opening_units if row.unit == names[n]], default=None))
       for n in range(len(units))]

  - id: sem-msp.price-makers
    title: Price makers
    clause: [N.2A, N.23]
    summary: Only these are scheduled. Interconnector error, netting and supplier units take no part at all.
    defines: makers
    where:
      found: '[s for s in submissions if s.unit.kind in ["generator", "demand-side", "pumped-storage", "interconnector"]]'
    requires:
      - {that: len(found) > 0, field: units, else: has no price maker}
      - {for: s in found, that: s.opening is not None, field: opening_units, else: "has no row for {s.unit.unit}"}
      - for: s in found if s.unit.kind != "interconnector"
        that: all(row.period is None for row in s.offers)
        field: offers
        else: "{s.unit.unit} is not an interconnector unit, so its pairs cannot name a period"
      - for: s in found if s.unit.kind == "pumped-storage"
        that: len(s.offers) == 0
        field: offers
        else: "{s.unit.unit} is a pumped-storage unit, which offers no prices"
      - for: s in found if s.unit.kind in ["demand-side", "interconnector"]
        that: len(s.ramps) == 0
        field: ramps
        else: "{s.unit.unit} takes its ramp from `units` or `interconnectors`, not from this table"
    formula: found
