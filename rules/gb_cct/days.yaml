format: 1
symbols:
  settlement_days: {meaning: The half hours of each settlement day, type: list of list of Demand}
  day: {meaning: The day being run, type: Day}
  prepared_day: {meaning: Everything that is known of a day before either run, type: Day}
  day_before: {meaning: "The day before, if it was part of the run", type: optional Day}
  ex_post_limits: {meaning: The limits of a unit whose output is an input, type: Available}

records:
  Period:
    meaning: A half hour of a day.
    fields:
      h: {like: position}
      time: {like: time}
      demand: {like: level, meaning: GB demand}
      limits: {meaning: Each boundary's limits, type: list of LimitInForce}
      units_needed: {meaning: The units that each logical rule keeps on, type: list of integer}
  UnitPeriod:
    meaning: A unit in a half hour. If its output is an input, its MEL is that output.
    fields:
      h: {like: position}
      time: {like: time}
      role: {like: role}
      repricing_group: {like: repricing_group}
      available: {like: available}
      SRMC: {like: SRMC}
      prices: {like: model_prices}
  UnitDay:
    meaning: A unit through a day.
    fields:
      n: {like: position}
      generator: {like: generator}
      periods: {meaning: Its half hours, type: list of UnitPeriod}
      before: {meaning: The last half hour of the day before, type: optional UnitPeriod}
      own_prices: {like: own_prices, meaning: Its last relevant prices as the day ends}
  Day:
    meaning: A settlement day, or the part of one that the run covers.
    fields:
      periods: {meaning: Its half hours, type: list of Period}
      units: {meaning: "The units, in the order of the grid", type: list of UnitDay}
      grid: {like: grid}
      reservoirs: {like: reservoirs}

rules:
  - id: gb-cct.settlement-days
    title: Days
    clause: ["5.16", "2.4"]
    summary: Splits the run at each midnight on the UK clock.
    readings: CCT-11
    defines: settlement_days
    inputs: [half_hours]
    where:
      midnights: "[local_day_start(d.time) for d in half_hours]"
    formula: grouped(half_hours, midnights, distinct(midnights))

  - id: gb-cct.ex-post-limits
    title: Limits of an ex-post unit
    clause: ["5.2", "5.11", "5.20", "5.24", "3.21"]
    summary: Wind can turn down from its output. Any other such unit is at its output whenever it runs.
    readings: CCT-14
    defines: ex_post_limits
    inputs: [role, level]
    formula: Available(MEL=level, SEL=0 if role == "wind" else level, MIL=0)

  - id: gb-cct.prepared-day
    title: Preparing a day
    clause: ["3.6", "3.7", "3.20", "4.23", "4.24"]
    summary: Picks out the rows that hold in each half hour, and applies the rules of availability, cost and price to them.
    defines: prepared_day
    inputs: [study, half_hours, day_before]
    requires:
      - {that: len(settlement_days()) == 1, field: half_hours, else: must be those of one settlement day}
      - for: n in range(1, len(half_hours))
        that: half_hours[n].time == half_hours[n - 1].time + period_length
        field: half_hours[{n}].time
        else: must be the half hour after {half_hours[n - 1].time}
    procedure:
      steps:
        - For each table, find the rows that hold in each half hour. Refuse two rows for one thing, and a span that splits a half hour.
        - Give each unit its role, and then its availability or its ex-post output.
        - Cost each fuel that a dispatched unit burns, and then each unit.
        - Derive prices from each unit's submission, and keep the last of each kind.
        - Fill the other prices from the units of the same fuel type, cap them, and lay the defaults over them.
        - Find each boundary's limits, and the units that each logical rule keeps on.
      calls: [period_length, role, is_sister, preferred, available, weather_output, metered_output, interconnector_flow,
              ex_post_limits, fuel_cost, SRMC, actions, submitted_prices, own_prices, fuel_type, neighbours, peer_price,
              capped_prices, repricing_group, model_prices, limit_in_force, units_needed]
