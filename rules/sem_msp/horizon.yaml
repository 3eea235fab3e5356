format: 1
symbols:
  TPCOUNT: {meaning: Trading Periods in the Trading Day, type: integer, valid: {min: 1}, typical: [46, 50]}
  day_start_clock: {meaning: Local time at which a Trading Day starts, unit: h}
  overlap_length: {meaning: Length of the Ending Optimisation Overlap Period, unit: h}
  indicative_length: {meaning: The part of the horizon for which an indicative run has outturn data, unit: h}
  horizon: {meaning: The Optimisation Time Horizon, type: Horizon}
  start_of_period: {meaning: When a period of the horizon starts, type: time}
  horizon_periods: {meaning: Trading Periods in the Optimisation Time Horizon, type: integer, valid: {min: 1}, typical: [58, 62]}
  outturn_periods: {meaning: Trading Periods for which the run uses outturn data, type: integer, valid: {min: 0}, typical: [0, 62]}

records:
  Horizon:
    meaning: One run's Optimisation Time Horizon
    fields:
      run_type: {like: run_type}
      day_start: {like: day_start}
      TPD: {like: TPD}
      TPCOUNT: {like: TPCOUNT}
      length: {like: horizon_periods}
      outturn: {like: outturn_periods}

rules:
  - {id: sem-msp.day-start-clock, title: Start of the Trading Day, clause: N.4C1, summary: A Trading Day starts at 06:00., readings: MSP-14, defines: day_start_clock, formula: 6}
  - {id: sem-msp.overlap-length, title: Length of the overlap period, clause: N.2, summary: The horizon runs six hours past the day., readings: MSP-14, defines: overlap_length, formula: 6}
  - {id: sem-msp.indicative-length, title: Outturn hours of an indicative run, clause: [N.13A1, N.13A2, N.13H], summary: The first 18 hours., defines: indicative_length, formula: 18}

  - id: sem-msp.periods-in-day
    title: Trading Periods in the day
    clause: [N.25, N.4C1]
    summary: From one 06:00 on the local clock to the next, so 46, 48 or 50 half hours.
    readings: MSP-14
    defines: TPCOUNT
    inputs: [day_start, TPD, day_periods]
    where:
      length: hours(24) + day_start_clock - hours(local_time_of_day(day_start + minutes(hours(24))))
    requires:
      - {that: hours(local_time_of_day(day_start)) == day_start_clock, field: day_start, else: "must be {day_start_clock}:00 on the local clock"}
      - that: day_periods is not None or (floor(length, TPD) == length and floor(overlap_length, TPD) == overlap_length)
        field: TPD
        else: must divide the day's {length} hours, and the overlap period
    formula: floor(length / TPD, 1) if day_periods is None else day_periods
    cases:
      - {name: summer, origin: derived, given: {day_start: "2007-07-01T05:00:00Z"}, expect: 48, working: 06:00 summer time is 05:00 UTC on both days.}
      - {name: clocks-go-forward, origin: derived, readings: MSP-14, given: {day_start: "2015-03-28T06:00:00Z"}, expect: 46, working: The next day starts at 05:00 UTC; 23 hours.}
      - {name: clocks-go-back, origin: derived, readings: MSP-14, given: {day_start: "2015-10-24T05:00:00Z"}, expect: 50, working: The next day starts at 06:00 UTC; 25 hours.}
      - {name: midnight, origin: derived, given: {day_start: "2015-01-01T00:00:00Z"}, rejects: day_start, working: A Trading Day starts at 06:00.}

  - id: sem-msp.horizon-periods
    title: Trading Periods in the horizon
    clause: N.2
    summary: The Trading Day, and then the overlap period.
    readings: MSP-14
    defines: horizon_periods
    formula: TPCOUNT + (floor(overlap_length / TPD, 1) if overlap_periods is None else overlap_periods)
    cases:
      - {name: short-day, origin: derived, given: {TPCOUNT: 46}, expect: 58, working: 46 + 6 / 0.5}

  - id: sem-msp.outturn-periods
    title: Periods with outturn data
    clause: [N.4A, N.4B, N.4B1, N.13A1, N.13A2]
    summary: None before the day, 18 hours in an indicative run after it, and all in the run that settles it.
    readings: MSP-14
    defines: outturn_periods
    decision:
      - {when: run_type == "ex-ante", then: 0}
      - {when: run_type == "ex-post-indicative", then: "min(horizon_periods, max(1, floor(indicative_length / TPD, 1)))"}
      - {otherwise: horizon_periods}
    cases:
      - {name: indicative, origin: derived, clause: [N.4B, N.13A2], given: {run_type: ex-post-indicative, horizon_periods: 60}, expect: 36, working: 18 / 0.5}
      - {name: ex-ante, origin: derived, clause: N.4A, given: {run_type: ex-ante, horizon_periods: 60}, expect: 0, working: The day has not begun.}
      - {name: ex-post, origin: derived, clause: N.4B1, given: {run_type: ex-post, horizon_periods: 60}, expect: 60, working: N.6 covers every period.}

  - id: sem-msp.horizon
    title: Optimisation Time Horizon
    clause: N.2
    summary: The periods of one run.
    defines: horizon
    formula: Horizon(TPD=TPD, length=horizon_periods, outturn=outturn_periods)

  - id: sem-msp.start-of-period
    title: Start of a Trading Period
    clause: N.2
    summary: The periods follow one another from the start of the day.
    defines: start_of_period
    inputs: [horizon, h]
    formula: horizon.day_start + h * minutes(horizon.TPD)
