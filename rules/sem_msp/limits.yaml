format: 1
symbols:
  source_period: {meaning: The period whose outturn limits apply in a period, type: integer}
  AA: {meaning: Availability in a period, unit: MW, typical: [0, 500]}
  MINGEN: {meaning: Minimum Stable Generation in a period, unit: MW, typical: [0, 250]}
  availability: {meaning: Availability in each period, type: list of number, unit: MW, typical: [0, 500]}
  min_stable: {meaning: Minimum Stable Generation in each period, type: list of number, unit: MW, typical: [0, 250]}
  usable_availability: {meaning: Availability once any conflict with the minimum is resolved, unit: MW}

rules:
  - id: sem-msp.source-period
    title: The 18-hour rule
    clause: [N.13A1, N.13H]
    summary: Past its outturn data, a run keeps the values of the last period that has them.
    defines: source_period
    formula: h if horizon.run_type == "ex-ante" else min(h, horizon.outturn - 1)

  - id: sem-msp.period-availability
    title: Availability
    clause: [N.7, N.14A, N.13A1, N.4D]
    summary: By kind of unit and of run. After the day it is the Actual Availability if that is given, or else the Availability Profile.
    readings: [MSP-18, MSP-19]
    defines: AA
    inputs: [submission, h, horizon]
    where:
      holding: stated(datum="import_holding")
      actual: stated(datum="actual_availability", h=source_period)
    decision:
      - {when: submission.unit.under_test, then: submitted(datum="nominated")}
      - {when: submission.unit.kind == "demand-side", then: 'submitted(datum="dispatchable_capacity", h=source_period)'}
      - when: submission.unit.kind == "interconnector" and horizon.run_type == "ex-ante"
        then: min(submitted(datum="max_import"), 0 if holding is None else holding)
      - when: submission.unit.kind == "interconnector"
        then: max(0, submitted(datum="modified_nomination", h=source_period))
      - {when: horizon.run_type == "ex-ante", then: submitted(datum="forecast_availability")}
      - {when: actual is not None, then: actual}
      - {otherwise: 'outturn_level(datum="availability", h=source_period)'}
    cases:
      - name: held-after-18-hours
        origin: derived
        clause: N.13A1
        given:
          h: 40
          horizon: {run_type: ex-post-indicative, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 36}
          submission: &changing
            unit: {unit: A}
            outturn:
              - {unit: A, item: availability, time: "06:00", value: 300}
              - {unit: A, item: availability, time: "23:45", value: 100}
        expect: 200
        working: Period 36 is 23:30 to midnight, half at 300 and half at 100, and period 41 keeps that.
      - name: not-held-in-the-settlement-run
        origin: derived
        clause: N.7
        given: {h: 40, horizon: &settled {run_type: ex-post, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 60}, submission: *changing}
        expect: 100
        working: 100 MW applies throughout period 41.
      - name: import-within-the-holding
        origin: derived
        clause: N.14A
        given:
          h: 0
          horizon: &before {run_type: ex-ante, day_start: "06:00", TPCOUNT: 48, length: 60, outturn: 0}
          submission: &trader
            unit: {unit: I, kind: interconnector, interconnector: M}
            profiles:
              - {unit: I, item: max_import, period: 1, until: 2, value: 100}
              - {unit: I, item: import_holding, period: 1, value: 60}
              - {unit: I, item: max_export, period: 1, until: 2, value: -30}
              - {unit: I, item: export_holding, period: 1, value: -45}
              - {unit: I, item: modified_nomination, period: 1, value: -25}
        expect: 60
        working: min(100, 60)
      - {name: no-holding, origin: derived, clause: N.14A, given: {h: 1, horizon: *before, submission: *trader}, expect: 0, working: Zero stands in for the holding.}
      - {name: nominated-to-export, origin: derived, clause: N.7, given: {h: 0, horizon: *settled, submission: *trader}, expect: 0, working: "max(0, -25)"}

  - id: sem-msp.period-minimum
    title: Minimum Stable Generation
    clause: [N.9, N.8, N.14A, N.13A1, N.4D]
    summary: By kind of unit and of run. Only pumped storage uses Minimum Output.
    readings: [MSP-18, MSP-19]
    defines: MINGEN
    inputs: [submission, h, horizon]
    where:
      kind: submission.unit.kind
      before: horizon.run_type == "ex-ante"
      holding: stated(datum="export_holding")
      has_minimum: |
        any(row.item == "forecast_min_stable" for row in submission.profiles) if before
        else any(row.item == "min_stable" for row in submission.outturn)
    decision:
      - {when: submission.unit.under_test, then: submitted(datum="nominated")}
      - {when: kind == "interconnector" and before, then: 'max(submitted(datum="max_export"), 0 if holding is None else holding)'}
      - {when: kind == "interconnector", then: 'min(0, submitted(datum="modified_nomination", h=source_period))'}
      - {when: kind == "pumped-storage" and before, then: submitted(datum="forecast_min_output")}
      - {when: kind == "pumped-storage", then: 'outturn_level(datum="min_output", h=source_period)'}
      - {when: kind == "demand-side" and not has_minimum, then: 0}
      - {when: before, then: submitted(datum="forecast_min_stable")}
      - {otherwise: 'outturn_level(datum="min_stable", h=source_period)'}
    cases:
      - {name: export-within-the-capacity, origin: derived, clause: N.14A, given: {h: 0, horizon: *before, submission: *trader}, expect: -30, working: "max(-30, -45)"}
      - {name: nominated-to-export, origin: derived, clause: N.9, given: {h: 0, horizon: *settled, submission: *trader}, expect: -25, working: "min(0, -25)"}
      - name: pumping
        origin: derived
        clause: [N.9, N.8]
        given:
          h: 0
          horizon: *settled
          submission:
            unit: {unit: S, kind: pumped-storage, reservoir: R, efficiency: 0.7}
            outturn: [{unit: S, item: min_output, time: "06:00", value: -70}, {unit: S, item: min_stable, time: "06:00", value: 5}]
        expect: -70
        working: Minimum Output stands in for Minimum Stable Generation.

  - {id: sem-msp.availability, title: Availability over the horizon, clause: [N.7, N.14A], summary: In each period., defines: availability, formula: "[AA() for h in range(horizon.length)]"}
  - {id: sem-msp.min-stable, title: Minimum Stable Generation over the horizon, clause: [N.9, N.14A], summary: In each period., defines: min_stable, formula: "[MINGEN() for h in range(horizon.length)]"}

  - id: sem-msp.usable-availability
    title: Availability below the minimum
    clause: N.41
    summary: It is raised to the minimum, unless the unit is on outage.
    readings: MSP-9
    defines: usable_availability
    inputs: [AA, MINGEN]
    formula: max(AA, MINGEN) if AA > 0 else AA
    cases:
      - {name: raised, origin: derived, given: {AA: 80, MINGEN: 100}, expect: 100, working: Part 4 resets it to the minimum.}
      - {name: outage, origin: derived, readings: MSP-9, given: {AA: 0, MINGEN: 100}, expect: 0, working: A unit with no availability stays off.}
      - {name: outage-as-written, origin: derived, under: MSP-9=other, given: {AA: 0, MINGEN: 100}, expect: 100, working: 0 is less than 100.}
