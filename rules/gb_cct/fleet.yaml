format: 1
symbols:
  units: {meaning: The fleet, type: table of Unit}
  reservoirs: {meaning: The storage of each pumped storage plant, type: table of Reservoir, default: []}
  fleet_checked: {meaning: "The names of the units, once the fleet is found sound", type: list of text}
  role:
    meaning: How a unit is treated in a half hour
    type: text
    choices: [absent, sbr, commissioning, wind, solar, interconnector, dispatched]
  commissioning_ends: {meaning: When a unit commissioned at a given time becomes like any other, type: time}
  commissioning_months: {meaning: The months for which a new unit's output is an input, type: integer}

records:
  Unit:
    meaning: A generating unit or an interconnector. A dynamic parameter that is left out sets no limit.
    key: [unit]
    fields:
      unit: {like: unit}
      node: {like: node}
      kind:
        meaning: "How it is modelled. `embedded_wind` is any wind outside the Balancing Mechanism."
        type: text
        choices: [thermal, run_of_river, pumped_storage, wind, embedded_wind, solar, interconnector]
        default: thermal
      fuel: {like: fuel, type: optional text}
      station: {meaning: Its power station, type: optional text}
      named: {meaning: "Which station of Appendix A it belongs to, if either", type: optional text, choices: [lynemouth, stevens_croft]}
      heat_rate: {like: heat_rate, type: optional number}
      efficiency: {like: efficiency, type: optional number}
      VOM: {like: VOM, default: 0}
      start_cost: {meaning: Cost of a start, unit: GBP, valid: {min: 0}, default: 0}
      stop_cost: {meaning: Cost of a stop, unit: GBP, valid: {min: 0}, default: 0}
      run_up_rate: {meaning: Fastest rise, type: optional number, unit: MW/min, valid: {above: 0}}
      run_down_rate: {meaning: Fastest fall, type: optional number, unit: MW/min, valid: {above: 0}}
      MNZT: {meaning: Minimum non-zero time, unit: min, valid: {min: 0}, default: 0}
      MZT: {meaning: Minimum zero time, unit: min, valid: {min: 0}, default: 0}
      must_run: {meaning: Whether it runs whenever it is available, type: optional text, choices: [at_mel, at_sel]}
      inertia: {meaning: Inertia that it gives when operating, unit: MVA, valid: {min: 0}, default: 0}
      capacity: {meaning: Installed capacity of wind or solar, type: optional number, unit: MW, valid: {min: 0}}
      region: {meaning: The region whose load factors it takes, type: optional text}
      reservoir: {meaning: The storage that it shares, type: optional text}
      pump_efficiency: {meaning: Energy stored for each MWh of pump load, type: optional number, valid: {above: 0, max: 1}}
      commissioned: {meaning: When it was connected or converted to its fuel, type: optional time}
      sbr_from: {meaning: Start of its Supplemental Balancing Reserve contract, type: optional time}
      sbr_to: {meaning: End of that contract, type: optional time}
      initial_output: {meaning: Its output in the half hour before the first, unit: MW, valid: {min: 0}, default: 0}
      initial_time: {meaning: "How long it has then been on or off; if absent, long enough to change", type: optional number, unit: min, valid: {above: 0}}
    requires:
      - {that: "initial_time is None or floor(initial_time, minutes(30)) == initial_time", field: initial_time, else: must be a whole number of half hours}
      - {that: kind != "thermal" or fuel is not None, field: fuel, else: "the thermal unit {unit} needs a fuel"}
      - that: kind != "thermal" or (heat_rate is None) != (efficiency is None)
        field: heat_rate
        else: the thermal unit {unit} needs either a heat_rate or an efficiency
      - that: kind == "thermal" or (fuel is None and heat_rate is None and efficiency is None and named is None)
        field: kind
        else: "{unit} is {kind}, but only a thermal unit has a fuel, a heat_rate, an efficiency or a name in Appendix A"
      - that: kind not in ["wind", "embedded_wind", "solar"] or capacity is not None
        field: capacity
        else: the {kind} unit {unit} needs a capacity
      - that: kind in ["wind", "embedded_wind", "solar"] or (capacity is None and region is None)
        field: capacity
        else: "{unit} is {kind}, but only wind and solar have a capacity and a region; give its MEL in availability"
      - that: (kind == "pumped_storage") == (reservoir is not None) and (reservoir is None) == (pump_efficiency is None)
        field: reservoir
        else: "{unit} is {kind}; pumped storage, and nothing else, needs a reservoir and a pump_efficiency"
      - that: kind == "thermal" or (must_run is None and sbr_from is None)
        field: kind
        else: "{unit} is {kind}, but only a thermal unit can be must_run or hold a reserve contract"
      - that: |
          kind in ["thermal", "run_of_river", "pumped_storage"]
          or (run_up_rate is None and run_down_rate is None and MNZT == 0 and MZT == 0 and start_cost == 0 and stop_cost == 0)
        field: kind
        else: "{unit} is {kind}, whose output is an input, so it has no dynamic parameters and no start or stop cost"
      - that: sbr_to is None or (sbr_from is not None and sbr_from < sbr_to)
        field: sbr_to
        else: needs an earlier sbr_from
  Reservoir:
    meaning: A closed system of head and tail storage, measured in the energy that its water would generate.
    key: [reservoir]
    fields:
      reservoir: {meaning: Its name, type: text}
      head_capacity: {meaning: What the head can hold, unit: MWh, valid: {min: 0}}
      head_level: {meaning: What the head holds at the start and end of each day, unit: MWh, valid: {min: 0}}
      tail_capacity: {meaning: "What the tail can hold; if absent, it never limits", type: optional number, unit: MWh, valid: {min: 0}}
      tail_level: {meaning: What the tail holds at the start and end of each day, type: optional number, unit: MWh, valid: {min: 0}}
    requires:
      - {that: head_level <= head_capacity, field: head_level, else: is above the head_capacity}
      - {that: (tail_capacity is None) == (tail_level is None), field: tail_level, else: goes with tail_capacity}
      - {that: tail_capacity is None or tail_level is None or tail_level <= tail_capacity, field: tail_level, else: is above the tail_capacity}

rules:
  - id: gb-cct.fleet-checks
    title: A sound fleet
    clause: ["3.6", "5.12", "5.15", "7.1"]
    summary: Each unit's fuel and reservoir are known, and nothing behind a converter has inertia.
    defines: fleet_checked
    inputs: [units, fuels, reservoirs]
    requires:
      - for: n in range(len(units)) for u in [units[n]] if u.fuel is not None
        that: u.fuel in [f.fuel for f in fuels]
        field: units[{n}].fuel
        else: unit {u.unit} burns the unknown fuel {u.fuel}
      - for: n in range(len(units)) for u in [units[n]] if u.reservoir is not None
        that: u.reservoir in [r.reservoir for r in reservoirs]
        field: units[{n}].reservoir
        else: unit {u.unit} draws on the unknown reservoir {u.reservoir}
      - for: n in range(len(units)) for u in [units[n]] if u.kind in ["interconnector", "solar"]
        that: u.inertia == 0
        field: units[{n}].inertia
        else: the {u.kind} unit {u.unit} connects through a converter, so it gives no inertia
    formula: "[u.unit for u in units]"
    cases:
      - name: an-interconnector-has-no-inertia
        origin: derived
        clause: "7.1"
        given: {units: [{unit: IFA, node: N, kind: interconnector, inertia: 5000}]}
        rejects: units
        working: Counting it would hide a shortfall.

  - id: gb-cct.commissioning-months
    title: Length of commissioning
    clause: "3.21"
    summary: Six months from connection, or from a change of fuel.
    defines: commissioning_months
    formula: 6
    cases:
      - {name: as-printed, origin: document, clause: "3.21", expect: 6}

  - id: gb-cct.commissioning-ends
    title: End of commissioning
    clause: "3.21"
    summary: The same date and clock time six months on, or the end of that month if it is too short.
    readings: CCT-24
    defines: commissioning_ends
    inputs: [time]
    where:
      days_in: round((local_day_start(time) - local_month_start(time)) / minutes(24 * 60), 1)
      same_date: local_day_start(local_month_start(time, commissioning_months), days_in)
    formula: min(same_date + local_time_of_day(time), local_month_start(time, commissioning_months + 1))
    cases:
      - {name: short-month, origin: derived, readings: CCT-24, given: {time: "2015-08-31T11:00:00Z"}, expect: "2016-03-01T00:00:00Z", working: There is no 31 February.}
      - {name: the-thirty-first, origin: derived, readings: CCT-24, given: {time: "2016-01-31T12:00:00Z"}, expect: "2016-07-31T11:00:00Z", working: Noon on 31 July is 11:00 UTC.}

  - id: gb-cct.role
    title: Treatment of a unit
    clause: ["3.19", "3.21", "5.8", "5.23", "3.7"]
    summary: Whether the first run dispatches it, or takes its output as an input.
    readings: CCT-24
    defines: role
    inputs: [generator, time]
    where:
      u: generator
    decision:
      - {when: u.commissioned is not None and time < u.commissioned, then: '"absent"'}
      - {when: 'u.kind in ["wind", "embedded_wind"]', then: '"wind"'}
      - {when: u.kind == "solar", then: '"solar"'}
      - {when: u.kind == "interconnector", then: '"interconnector"'}
      - {when: u.sbr_from is not None and u.sbr_from <= time and (u.sbr_to is None or time < u.sbr_to), then: '"sbr"'}
      - {when: "u.commissioned is not None and time < commissioning_ends(time=u.commissioned)", then: '"commissioning"'}
      - otherwise: '"dispatched"'
    cases:
      - name: last-half-hour-of-commissioning
        origin: derived
        clause: "3.21"
        given: {generator: &new {unit: G, node: N, fuel: gas, heat_rate: 7, commissioned: "2015-05-31T23:00:00Z"}, time: "2015-11-30T23:30:00Z"}
        expect: commissioning
        working: Six months from the start of 1 June end as 1 December starts.
      - {name: six-months-on, origin: derived, clause: "3.21", given: {generator: *new, time: "2015-12-01T00:00:00Z"}, expect: dispatched, working: It is now like any other.}
      - name: wind-farm-not-yet-connected
        origin: derived
        clause: "5.8"
        given: {generator: {unit: W, node: N, kind: wind, capacity: 50, commissioned: 12:00}, time: 11:30}
        expect: absent
        working: It connects half an hour later.
      - name: reserve-unit-in-summer
        origin: derived
        clause: "5.23"
        given:
          generator: {unit: R, node: N, fuel: oil, heat_rate: 10, sbr_from: "2014-09-30T23:00:00Z", sbr_to: "2015-09-30T23:00:00Z"}
          time: "2015-07-01T12:00:00Z"
        expect: sbr
        working: The whole contract counts, not only November to February.
