format: 1
symbols:
  system: {meaning: The system's data for one period, type: SystemPeriod}
  taker_reduction: {meaning: How far a price taker's output fell short of what it could give, unit: MW}
  taker_forecast: {meaning: The output expected of a unit that is not scheduled, unit: MW}
  outturn_demand: {meaning: Schedule Demand from outturn data, unit: MW}
  forecast_demand: {meaning: Schedule Demand from forecasts, unit: MW}
  schedule_demand: {meaning: Schedule Demand in each period of the horizon, type: list of number, unit: MW}

rules:
  - id: sem-msp.system-period
    title: The system's data in a period
    clause: N.4D
    summary: The one row that covers the period. With none, there is no forecast and no Demand Control.
    defines: system
    inputs: [demand, h]
    where:
      rows: "[row for row in demand if row.period <= h + 1 <= (row.period if row.until is None else row.until)]"
    requires:
      - {that: len(rows) <= 1, field: demand, else: "two rows cover period {h + 1}"}
    formula: first(rows, default=SystemPeriod(period=h + 1))

  - id: sem-msp.taker-reduction
    title: Reduction of a price taker
    clause: N.6
    summary: What it nominated and had available, less what it gave. An increase is negative.
    defines: taker_reduction
    inputs: [submission, h, horizon]
    decision:
      - when: submission.unit.kind == "predictable-price-taker"
        then: min(submitted(datum="nominated"), outturn_level(datum="availability")) - submitted(datum="actual_output")
      - when: submission.unit.kind == "variable-price-taker"
        then: outturn_level(datum="availability") - submitted(datum="actual_output")
      - otherwise: 0

  - id: sem-msp.outturn-demand
    title: Schedule Demand after the day
    clause: N.6
    summary: What the price makers gave, less what they made up for price takers, plus Demand Control and residual flows.
    defines: outturn_demand
    inputs: [submissions, demand, h, horizon]
    formula: |
      sum(submitted(datum="actual_output") for submission in submissions
          if submission.unit.kind in ["generator", "pumped-storage", "interconnector"])
      + sum(submitted(datum="dispatch_quantity") for submission in submissions
            if submission.unit.kind in ["demand-side", "residual-capacity"])
      - sum(taker_reduction() for submission in submissions)
      + system.demand_control
    cases:
      - name: every-kind-of-unit
        origin: derived
        clause: [N.6, N.2A]
        given:
          h: 0
          horizon: {run_type: ex-post, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 60}
          demand: [{period: 1, demand_control: 7}]
          submissions:
            - {unit: {unit: G}, profiles: [{unit: G, item: actual_output, period: 1, value: 400}]}
            - {unit: {unit: I, kind: interconnector, interconnector: M}, profiles: [{unit: I, item: actual_output, period: 1, value: -50}]}
            - {unit: {unit: D, kind: demand-side}, profiles: [{unit: D, item: dispatch_quantity, period: 1, value: 20}]}
            - {unit: {unit: R, kind: residual-capacity}, profiles: [{unit: R, item: dispatch_quantity, period: 1, value: 11}]}
            - {unit: {unit: N, kind: netting}, profiles: [{unit: N, item: actual_output, period: 1, value: 999}]}
            - unit: {unit: P, kind: predictable-price-taker}
              profiles: [{unit: P, item: nominated, period: 1, value: 90}, {unit: P, item: actual_output, period: 1, value: 85}]
              outturn: [{unit: P, item: availability, time: "06:00", value: 80}]
            - unit: {unit: W, kind: variable-price-taker, wind: true}
              profiles: [{unit: W, item: actual_output, period: 1, value: 70}]
              outturn: [{unit: W, item: availability, time: "06:00", value: 100}]
        expect: 363
        working: (400 - 50 + 20) - (min(90, 80) - 85) - (100 - 70) + 7 + 11. The netting unit is not used.

  - id: sem-msp.taker-forecast
    title: Forecast of an unscheduled unit
    clause: [N.15, N.14B, N.14C, N.4D]
    summary: The wind forecast, or else a price taker's nomination. Only an ex-ante run applies MAXGEN, and none uses forecast availability.
    readings: MSP-24
    defines: taker_forecast
    inputs: [submission, h, horizon]
    where:
      u: submission.unit
      expected: |
        submitted(datum="wind_forecast") if u.wind and u.kind in ["variable-price-taker", "autonomous"]
        else submitted(datum="nominated") if not u.wind and u.kind in ["predictable-price-taker", "variable-price-taker"]
        else 0
    formula: |
      expected if u.max_generation is None or u.kind == "autonomous" or horizon.run_type != "ex-ante"
      else min(expected, u.max_generation)
    cases:
      - name: capped-before-the-day
        origin: derived
        clause: N.4D
        readings: MSP-24
        given:
          h: 50
          horizon: {run_type: ex-ante, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 0}
          submission: &small
            unit: {unit: H, kind: variable-price-taker, max_generation: 25}
            profiles: [{unit: H, item: nominated, period: 1, until: 60, value: 30}]
        expect: 25
        working: min(30, 25)
      - name: not-capped-after-the-day
        origin: derived
        clause: [N.4D, N.13A2]
        given: {h: 40, horizon: {run_type: ex-post-indicative, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 36}, submission: *small}
        expect: 30
        working: Table 1 gives MAXGEN no use in an ex-post indicative run, so N.15 takes off the whole nomination.

  - id: sem-msp.forecast-demand
    title: Schedule Demand before the day
    clause: N.15
    summary: Forecast Demand, less what price takers and wind are expected to give.
    defines: forecast_demand
    inputs: [submissions, demand, h, horizon]
    requires:
      - {that: system.forecast is not None, field: demand, else: "has no forecast for period {h + 1}"}
    formula: (0 if system.forecast is None else system.forecast) - sum(taker_forecast() for submission in submissions)
    cases:
      - name: nominations-and-wind
        origin: derived
        clause: [N.15, N.14B, N.14C]
        given:
          h: 0
          horizon: {run_type: ex-ante, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 0}
          demand: [{period: 1, forecast: 1000, demand_control: 7}]
          submissions:
            - unit: {unit: P, kind: predictable-price-taker}
              profiles: [{unit: P, item: nominated, period: 1, value: 90}, {unit: P, item: forecast_availability, period: 1, value: 10}]
            - {unit: {unit: H, kind: variable-price-taker, max_generation: 25}, profiles: [{unit: H, item: nominated, period: 1, value: 30}]}
            - {unit: {unit: W, kind: variable-price-taker, wind: true}, profiles: [{unit: W, item: wind_forecast, period: 1, value: 200}]}
            - {unit: {unit: X, kind: autonomous, wind: true}, profiles: [{unit: X, item: wind_forecast, period: 1, value: 40}]}
            - {unit: {unit: Y, kind: autonomous}, profiles: [{unit: Y, item: nominated, period: 1, value: 15}]}
            - {unit: {unit: R, kind: residual-capacity}, profiles: [{unit: R, item: dispatch_quantity, period: 1, value: 11}]}
        expect: 645
        working: 1000 - 90 - min(30, 25) - 200 - 40. The forecast is already net of Y, and R is not used.

  - id: sem-msp.schedule-demand
    title: Schedule Demand
    clause: [N.13A2, N.6, N.15]
    summary: From outturn data for as long as the run has them, and then from forecasts.
    readings: MSP-24
    defines: schedule_demand
    formula: |
      [outturn_demand() if h < horizon.outturn and not system().unmetered else forecast_demand()
       for h in range(horizon.length)]
    cases:
      - name: forecast-after-18-hours
        origin: derived
        clause: N.13A2
        given:
          horizon: {run_type: ex-post-indicative, day_start: "06:00", TPD: 6, TPCOUNT: 4, length: 5, outturn: 3}
          demand: [{period: 1, forecast: 500}, {period: 2, forecast: 510, unmetered: true}, {period: 3, until: 5, forecast: 520}]
          submissions: [{unit: {unit: G}, profiles: [{unit: G, item: actual_output, period: 1, until: 5, value: 400}]}]
        expect: [400, 510, 400, 520, 520]
        working: Three six-hour periods have outturn data, but Table 1 gives the unmetered second its forecast.
