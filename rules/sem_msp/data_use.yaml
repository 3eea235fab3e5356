format: 1
symbols:
  table_1: {meaning: How each kind of run uses each of a unit's values that vary by period, type: list of DataUse}
  stated: {meaning: "A unit's value in a period, if it gave one", type: optional number, unit: MW}
  submitted: {meaning: A unit's value in a period, unit: MW}
  unused_data: {meaning: Items that were given but that this kind of run does not use, type: list of text}
  declarations: {meaning: One unit's outturn values of one kind, type: list of Declared}
  period_start: {meaning: Start of a Trading Period, type: time}
  time_weighted: {meaning: The average of an outturn value over a Trading Period, unit: MW}
  outturn_level: {meaning: A unit's time-weighted outturn value in a period, unit: MW}

records:
  DataUse:
    meaning: A row of Table 1
    fields:
      item: {like: datum}
      runs: {like: run_type, type: list of text, meaning: The kinds of run that use it}
      day_data_serve: {meaning: Whether the Trading Day's data may serve for the overlap period, type: boolean, default: false}

rules:
  - id: sem-msp.table-1
    title: Use of data by run type
    clause: N.4D
    summary: The rows of Table 1 that vary by period. Standing data serve every run and period, and data that no run uses have no field.
    readings: MSP-17
    defines: table_1
    formula: |
      [DataUse(item="forecast_availability", runs=["ex-ante"], day_data_serve=True),
       DataUse(item="forecast_min_stable", runs=["ex-ante"], day_data_serve=True),
       DataUse(item="forecast_min_output", runs=["ex-ante"], day_data_serve=True),
       DataUse(item="max_import", runs=["ex-ante"], day_data_serve=True),
       DataUse(item="max_export", runs=["ex-ante"], day_data_serve=True),
       DataUse(item="import_holding", runs=["ex-ante"]),
       DataUse(item="export_holding", runs=["ex-ante"]),
       DataUse(item="nominated", runs=["ex-ante", "ex-post-indicative", "ex-post"], day_data_serve=True),
       DataUse(item="dispatchable_capacity", runs=["ex-ante", "ex-post-indicative", "ex-post"]),
       DataUse(item="wind_forecast", runs=["ex-ante", "ex-post-indicative", "ex-post"]),
       DataUse(item="modified_nomination", runs=["ex-post-indicative", "ex-post"]),
       DataUse(item="actual_output", runs=["ex-post-indicative", "ex-post"]),
       DataUse(item="dispatch_quantity", runs=["ex-post-indicative", "ex-post"]),
       DataUse(item="actual_availability", runs=["ex-post-indicative", "ex-post"]),
       DataUse(item="availability", runs=["ex-post-indicative", "ex-post"]),
       DataUse(item="min_stable", runs=["ex-post-indicative", "ex-post"]),
       DataUse(item="min_output", runs=["ex-post-indicative", "ex-post"])]

  - id: sem-msp.unused-data
    title: Data that this run does not use
    clause: N.4D
    summary: The run warns of them.
    defines: unused_data
    where:
      given: "[row.item for row in profiles] + [row.item for row in outturn]"
    formula: "[use.item for use in table_1 if use.item in given and run_type not in use.runs]"
    cases:
      - name: outturn-before-the-day
        origin: derived
        given:
          run_type: ex-ante
          profiles: [{unit: A, item: nominated, period: 1, value: 5}]
          outturn: [{unit: A, item: availability, time: "06:00", value: 5}]
        expect: [availability]
        working: Table 1 marks Outturn Availability as not used ex ante, and the Nomination Profile as used.

  - id: sem-msp.stated-value
    title: A value, if given
    clause: N.4D
    summary: The value of the one row that covers the period.
    defines: stated
    inputs: [submission, datum, h]
    where:
      rows: |
        [row for row in submission.profiles
         if row.item == datum and row.period <= h + 1 <= (row.period if row.until is None else row.until)]
    requires:
      - {that: len(rows) <= 1, field: profiles, else: "two rows give the {datum} of {submission.unit.unit} in period {h + 1}"}
    formula: first([row.value for row in rows], default=None)

  - id: sem-msp.submitted-value
    title: A value that the run needs
    clause: [N.4F, N.4D]
    summary: Where Table 1 allows, data that stop with the Trading Day keep its last value through the overlap period.
    readings: MSP-17
    defines: submitted
    inputs: [submission, datum, h, horizon]
    where:
      held: |
        h >= horizon.TPCOUNT and any(use.day_data_serve for use in table_1 if use.item == datum)
        and all((row.period if row.until is None else row.until) <= horizon.TPCOUNT
                for row in submission.profiles if row.item == datum)
      value: stated(h=horizon.TPCOUNT - 1 if held else h)
    requires:
      - {that: value is not None, field: profiles, else: "{submission.unit.unit} has no {datum} for period {h + 1}"}
    formula: 0 if value is None else value
    cases:
      - name: last-value-of-the-day-is-held
        origin: derived
        clause: N.4F
        readings: MSP-17
        given:
          submission:
            unit: {unit: A}
            profiles:
              - {unit: A, item: forecast_availability, period: 1, until: 47, value: 300}
              - {unit: A, item: forecast_availability, period: 48, value: 250}
          datum: forecast_availability
          h: 50
          horizon: &day {run_type: ex-ante, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 0}
        expect: 250
        working: Only the first day is submitted, so its final period serves for period 51.
      - name: next-day-is-submitted
        origin: derived
        clause: N.4F
        given:
          submission:
            unit: {unit: A}
            profiles:
              - {unit: A, item: forecast_availability, period: 1, until: 48, value: 300}
              - {unit: A, item: forecast_availability, period: 49, until: 60, value: 120}
          datum: forecast_availability
          h: 50
          horizon: *day
        expect: 120
        working: A value is submitted for period 51.
      - name: gap-in-the-day
        origin: derived
        given:
          submission: {unit: {unit: A}, profiles: [{unit: A, item: forecast_availability, period: 1, value: 300}]}
          datum: forecast_availability
          h: 1
          horizon: *day
        rejects: profiles
        working: Nothing covers period 2.

  - id: sem-msp.time-weighted
    title: Time-weighted average
    clause: N.4E
    summary: Each value, times the share of the Trading Period for which it applies.
    defines: time_weighted
    inputs: [declarations, period_start, TPD]
    where:
      rows: "sorted(declarations, key=lambda row: row.time)"
      period_end: period_start + minutes(TPD)
      edges: "[min(max(row.time, period_start), period_end) for row in rows] + [period_end]"
    requires:
      - {that: any(row.time <= period_start for row in declarations), field: declarations, else: none is in force when the period starts}
    formula: sum(rows[i].value * (edges[i + 1] - edges[i]) for i in range(len(rows))) / minutes(TPD)
    cases:
      - name: two-changes-in-the-period
        origin: derived
        given:
          declarations:
            - {unit: A, item: availability, time: "06:25", value: 0}
            - {unit: A, item: availability, time: "04:00", value: 300}
            - {unit: A, item: availability, time: "06:10", value: 120}
            - {unit: A, item: availability, time: "06:30", value: 400}
          period_start: "06:00"
        expect: 160
        working: (300 × 10 + 120 × 15 + 0 × 5) / 30

  - id: sem-msp.outturn-level
    title: Outturn value in a period
    clause: N.4E
    summary: The time-weighted average of a unit's declarations of one kind.
    defines: outturn_level
    inputs: [submission, datum, h, horizon]
    where:
      declarations: "[row for row in submission.outturn if row.item == datum]"
      period_start: start_of_period
    requires:
      - that: any(row.time <= period_start for row in declarations)
        field: outturn
        else: "{submission.unit.unit} has no {datum} in force at {period_start}"
    formula: time_weighted(TPD=horizon.TPD)
