format: 1
symbols:
  metered_energy: {meaning: Metered Generation over the Trading Day, unit: MWh}
  day_energy_limit: {meaning: "Energy Limit for the Trading Day, if the unit has one", type: optional number, unit: MWh}
  allowances: {meaning: Each limit on a unit's energy, type: list of Allowance}

records:
  Allowance:
    meaning: A limit on one unit's energy over some periods
    fields:
      n: {meaning: The unit's position in the fleet, type: integer}
      unit: {like: unit}
      first: {like: period, meaning: Its first Trading Period}
      last: {like: period, meaning: Its last Trading Period}
      limit: {meaning: The limit, unit: MWh}

rules:
  - id: sem-msp.metered-energy
    title: Metered Generation over the day
    clause: [N.13H, N.9A]
    summary: An indicative run repeats the last period of its 18 hours.
    defines: metered_energy
    inputs: [submission, horizon]
    where:
      readings: |
        [[row.MG for row in submission.metered if row.period <= p <= (row.period if row.until is None else row.until)]
         for h in range(horizon.TPCOUNT) for p in [source_period() + 1]]
    requires:
      - for: i in range(len(readings))
        that: len(readings[i]) == 1
        field: metered
        else: "{submission.unit.unit} needs one row for period {i + 1}, and has {len(readings[i])}"
    formula: sum(sum(each) for each in readings)

  - id: sem-msp.day-energy-limit
    title: Energy Limit for the day
    clause: [N.9A, N.13E, N.18A]
    summary: As submitted. After the day, any re-submitted limit replaces it, and it is at least what was metered.
    defines: day_energy_limit
    inputs: [submission, horizon]
    where:
      u: submission.unit
    decision:
      - {when: u.energy_limit is None, then: None}
      - {when: horizon.run_type == "ex-ante", then: u.energy_limit}
      - {otherwise: "max(metered_energy, u.energy_limit if u.revised_energy_limit is None else u.revised_energy_limit)"}
    cases:
      - name: ex-ante
        origin: derived
        clause: N.18A
        given:
          horizon: &before {run_type: ex-ante, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 0}
          submission: &hydro
            unit: {unit: H, energy_limit: 500, revised_energy_limit: 200, energy_limit_factor: 0.25}
            metered: [{unit: H, period: 1, until: 35, MG: 2}, {unit: H, period: 36, MG: 12}, {unit: H, period: 37, until: 48, MG: 1}]
        expect: 500
        working: Neither the revision nor the meter counts before the day.
      - name: not-energy-limited
        origin: derived
        clause: N.9A
        given: {horizon: &settled {run_type: ex-post, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 60}, submission: {unit: {unit: A}}}
        expect: null
        working: The clause covers only Energy Limited Generator Units.
      - {name: revised, origin: derived, clause: N.9A, given: {horizon: *settled, submission: *hydro}, expect: 200, working: "max(70 + 12 + 12, 200)"}
      - name: metered-with-the-last-period-repeated
        origin: derived
        clause: [N.13E, N.13H]
        given: {horizon: {run_type: ex-post-indicative, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 36}, submission: *hydro}
        expect: 226
        working: max(70 + 13 × 12, 200)

  - id: sem-msp.allowances
    title: Energy limits
    clause: [N.21D, N.4D]
    summary: One over the Energy Limit Period, and the same limit times its factor over the overlap period.
    readings: [MSP-17, MSP-25]
    defines: allowances
    formula: |
      [each for n in range(len(makers)) for submission in [makers[n]] for u in [submission.unit]
       for limit in [day_energy_limit()] if limit is not None and u.energy_limit_factor is not None
       for each in [
         Allowance(unit=u.unit, first=u.energy_limit_from,
                   last=horizon.TPCOUNT if u.energy_limit_until is None else u.energy_limit_until),
         Allowance(unit=u.unit, first=horizon.TPCOUNT + 1, last=horizon.length, limit=limit * u.energy_limit_factor)]
       if each.first <= each.last]
    cases:
      - name: day-and-overlap
        origin: derived
        clause: N.21D
        given: {horizon: *before, makers: [*hydro]}
        expect: [{first: 1, last: 48, limit: 500}, {first: 49, last: 60, limit: 125}]
        working: 500 × 0.25

  - id: sem-msp.energy-excess
    title: Energy above a limit
    clause: [N.23A.4, N.23B.4]
    summary: Allowed at a high cost.
    readings: MSP-15
    defines: energy_excess
    variable: {of: schedule_model, for: a in allowances, unit: MWh, min: 0, tolerance: 0.0005, at: &span "{a.unit} in periods {a.first} to {a.last}"}

  - id: sem-msp.energy-limit
    title: Energy limit
    clause: [N.23A.3.d, N.23B.3]
    summary: Separately for the Trading Day and the overlap period.
    defines: within_energy_limit
    constraint:
      of: schedule_model
      for: k in range(len(allowances)) for a in [allowances[k]]
      that: horizon.TPD * sum(output[a.n][h] for h in range(a.first - 1, a.last)) <= a.limit + energy_excess[k]
      at: *span
