format: 1
symbols:
  metered: {meaning: "Output of wind, commissioning and reserve units", type: list of Metered, default: []}
  wind_factors: {meaning: Each region's wind load factors, type: list of LoadFactor, default: []}
  solar_factors: {meaning: Each region's solar load factors, type: list of LoadFactor, default: []}
  load_factors: {meaning: The row in force for the unit's region, type: list of LoadFactor}
  interconnector_fpns: {meaning: Notifications of each interconnector's BM Units, type: list of InterconnectorFPN, default: []}
  interconnector_trades: {meaning: The system operator's net trades on each interconnector, type: list of Trade, default: []}
  interconnector_flow: {meaning: An interconnector's flow into GB, unit: MW}
  weather_output: {meaning: Output of wind or solar, unit: MW}
  metered_output: {meaning: Output of a commissioning or reserve unit, unit: MW}

records:
  Metered:
    meaning: A unit's mean output over each half hour of a span.
    fields:
      unit: {like: unit}
      time_from: {like: time_from}
      time_to: {like: time_to}
      output: {like: level, meaning: What was metered}
      instructed: {like: level, meaning: "The part of a wind unit's output due to BM actions and trades; negative for bids", default: 0}
  LoadFactor:
    meaning: A region's output over a span, as a share of capacity.
    fields:
      region: {meaning: Name of a region, type: text}
      time_from: {like: time_from}
      time_to: {like: time_to}
      load_factor: {meaning: Share of capacity, valid: {min: 0, max: 1}, typical: [0, 1]}
  InterconnectorFPN:
    meaning: One account's notification over a span. Imports to GB are positive.
    fields:
      unit: {like: unit}
      account: {meaning: The interconnector BM Unit, type: text, default: all}
      administrator: {meaning: Whether it is a system or error administrator's account, type: boolean, default: false}
      time_from: {like: time_from}
      time_to: {like: time_to}
      FPN: {like: FPN}
  Trade:
    meaning: Net trades over a span. Those that raise imports to GB are positive.
    fields:
      unit: {like: unit}
      time_from: {like: time_from}
      time_to: {like: time_to}
      traded: {like: level, meaning: The level traded}

rules:
  - id: gb-cct.interconnector-flow
    title: Interconnector flow
    clause: ["3.22", "5.20"]
    summary: The users' notifications, less the system operator's trades.
    defines: interconnector_flow
    inputs: [unit, time, interconnector_fpns, interconnector_trades]
    requires:
      - {that: len(interconnector_fpns) > 0, field: interconnector_fpns, else: "has nothing for {unit} at {time}"}
    formula: sum(n.FPN for n in interconnector_fpns if not n.administrator) - sum(k.traded for k in interconnector_trades)
    cases:
      - name: before-the-operator-sold
        origin: derived
        given:
          unit: IFA
          time: 01:00
          interconnector_fpns:
            - {unit: IFA, account: A, FPN: 1500}
            - {unit: IFA, account: B, FPN: -100}
            - {unit: IFA, account: E, administrator: true, FPN: 30}
          interconnector_trades: [{unit: IFA, traded: -400}]
        expect: 1800
        working: 1,500 - 100 - (-400). The administrator's 30 MW is left out.

  - id: gb-cct.weather-output
    title: Wind and solar output
    clause: ["5.3", "5.4", "5.5", "5.6", "5.9"]
    summary: >
      Metering with the operator's own actions undone, or else capacity at the region's load factor. A farm that draws
      power generates nothing.
    readings: CCT-25
    defines: weather_output
    inputs: [generator, time, metered, load_factors]
    requires:
      - that: len(metered) > 0 or len(load_factors) > 0
        field: "{'solar_factors' if generator.kind == 'solar' else 'wind_factors'}"
        else: has nothing for the region of {generator.unit} at {time}, and the unit is not metered then
      - {that: len(metered) > 0 or generator.capacity is not None, field: generator, else: "{generator.unit} is not metered, so needs a capacity"}
    formula: |
      first([max(m.output - m.instructed, 0) for m in metered]
            + [generator.capacity * f.load_factor for f in load_factors if generator.capacity is not None])
    cases:
      - name: curtailment-is-undone
        origin: derived
        clause: ["5.3", "5.4"]
        given:
          generator: &farm {unit: W, node: N, kind: wind, capacity: 200, region: R}
          time: 12:00
          metered: [{unit: W, output: 60, instructed: -90}]
          load_factors: [{region: R, load_factor: 0.4}]
        expect: 150
        working: It made 60 MW after 90 MW of bids.
      - name: not-metered
        origin: derived
        clause: ["5.3", "5.5", "5.6"]
        given: {generator: *farm, time: 12:00, metered: [], load_factors: [{region: R, load_factor: 0.4}]}
        expect: 80
        working: 200 × 0.4

  - id: gb-cct.metered-output
    title: Output of commissioning and reserve units
    clause: ["3.21", "5.24"]
    summary: What the unit really generated.
    readings: CCT-25
    defines: metered_output
    inputs: [unit, role, time, metered]
    requires:
      - {that: len(metered) > 0, field: metered, else: "has nothing for the {role} unit {unit} at {time}"}
    formula: max(first(metered).output, 0)
    cases:
      - {name: a-proving-run, origin: derived, given: {unit: R, role: sbr, time: 12:00, metered: [{unit: R, output: 120}]}, expect: 120, working: The profile stands as given.}
      - {name: drawing-power, origin: derived, readings: CCT-25, given: {unit: R, role: sbr, time: 12:00, metered: [{unit: R, output: -3}]}, expect: 0, working: It generates nothing.}
