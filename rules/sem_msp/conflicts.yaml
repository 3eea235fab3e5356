# A unit can always stay off, so only one that is already running can be left with no solution.
format: 1
symbols:
  reach: {meaning: The outputs that a unit can have had in the period before, type: Range}
  opening_reach: {meaning: A unit's output before the day, type: optional Range}
  may_stop: {meaning: Whether a unit may be off in a period, type: boolean}
  must_stop: {meaning: Whether a unit cannot be on in a period, type: boolean}
  next_reach: {meaning: "The outputs that a unit can ramp to in a period, if any", type: optional Range}
  whole_range: {meaning: A unit's limits in a period, type: Range}
  unit_concessions: {meaning: The limits of one unit that are disregarded, type: list of Concession}
  concessions: {meaning: The limits of each unit that are disregarded, type: list of list of Concession}

records:
  Concession:
    meaning: A limit disregarded so that a unit has a solution
    fields:
      h: {like: h}
      limit: {meaning: "`ramp` into the period, or the minimum on time and stop limit that prevent a `stop`", type: text, choices: [ramp, stop]}

rules:
  - id: sem-msp.first-reach
    title: Output before the day
    clause: [N.41, N.4C1]
    summary: None for a unit that is off.
    defines: opening_reach
    inputs: [plant]
    formula: Range(lowest=plant.initial_output, highest=plant.initial_output) if plant.initially_on else None

  - id: sem-msp.may-stop
    title: Free to stop
    clause: N.41
    summary: Its minimum on time is served, and it can be within its stop limit.
    defines: may_stop
    inputs: [plant, h, reach]
    where: {t: "plant.periods[h]"}
    formula: h + plant.initial_periods >= plant.min_on and (t.stop_limit is None or reach.lowest <= t.stop_limit)

  - id: sem-msp.must-stop
    title: Bound to stop
    clause: N.41
    summary: It is on outage, or has served its maximum on time.
    defines: must_stop
    inputs: [plant, h]
    where: {t: "plant.periods[h]"}
    formula: t.highest < t.lowest or (plant.max_on is not None and h + plant.initial_periods >= plant.max_on)

  - id: sem-msp.whole-range
    title: Limits in a period
    clause: N.41
    summary: Where a unit can be once its ramp is disregarded.
    defines: whole_range
    inputs: [plant, h]
    formula: Range(lowest=plant.periods[h].lowest, highest=plant.periods[h].highest)

  - id: sem-msp.next-reach
    title: Outputs within a ramp
    clause: N.41
    summary: The part of its limits that it can ramp to. None if there is no such part.
    defines: next_reach
    inputs: [plant, h, reach]
    where:
      t: plant.periods[h]
      lowest: t.lowest if t.ramp_down is None else max(t.lowest, reach.lowest - t.ramp_down)
      highest: t.highest if t.ramp_up is None else min(t.highest, reach.highest + t.ramp_up)
    formula: Range() if lowest <= highest else None

  - id: sem-msp.unit-concessions
    title: Limits to disregard
    clause: [N.41, N.23A.5]
    summary: None, if the unit has any solution. Availability, the minimum and the maximum on time always stand.
    readings: MSP-22
    defines: unit_concessions
    inputs: [plant]
    procedure:
      steps:
        - Follow the outputs that a running unit can reach, period by period.
        - Once it may stop, it has a solution, so end.
        - If it must stop and may not, let it, and end.
        - If it cannot ramp to its limits, disregard that period's ramp, and go on.
      calls: [opening_reach, may_stop, must_stop, next_reach, whole_range]
    cases:
      - name: derated-faster-than-it-can-ramp
        origin: derived
        readings: MSP-22
        given:
          plant:
            {n: 0, name: A, starts: [{after: 0}], initially_on: true, initial_periods: 9, initial_output: 300, periods: [
              {h: 0, lowest: 80, highest: 300, ramp_down: 50, stop_limit: 105}, {h: 1, lowest: 80, highest: 150, ramp_down: 50, stop_limit: 105}]}
        expect: [{h: 1, limit: ramp}]
        working: It can fall to 250 and then 200 MW, which is above 150, and it is never low enough to stop.
      - name: outage-inside-the-minimum-on-time
        origin: derived
        readings: MSP-22
        given:
          plant:
            {n: 0, name: A, starts: [{after: 0}], min_on: 8, initially_on: true, initial_periods: 2, initial_output: 80, periods: [
              {h: 0, lowest: 80, highest: 300}, {h: 1, lowest: 80, highest: 0}]}
        expect: [{h: 1, limit: stop}]
        working: It has run 3 of its 8 periods when its availability goes.
      - name: can-stop-in-time
        origin: derived
        given:
          plant:
            {n: 0, name: A, starts: [{after: 0}], initially_on: true, initial_periods: 9, initial_output: 150, periods: [
              {h: 0, lowest: 80, highest: 300, ramp_down: 50, stop_limit: 105}, {h: 1, lowest: 80, highest: 0, ramp_down: 50, stop_limit: 105}]}
        expect: []
        working: It can fall to 100 MW, within its stop limit, so there is no conflict.

  - id: sem-msp.concessions
    title: Limits to disregard in the fleet
    clause: N.41
    summary: For each price maker.
    defines: concessions
    formula: "[unit_concessions() for plant in offered_fleet]"

  - id: sem-msp.fleet
    title: The price makers with conflicts resolved
    clause: [N.41, N.23A.5]
    summary: Each as offered, less the limits that are disregarded.
    readings: MSP-22
    defines: fleet
    formula: |
      [u if len(own) == 0 else
       Plant(n=u.n, name=u.name, starts=u.starts, stop_cost=u.stop_cost, min_on=u.min_on, min_off=u.min_off, max_on=u.max_on,
             initially_on=u.initially_on, initial_periods=u.initial_periods, initial_output=u.initial_output,
             released_at=first([c.h for c in own if c.limit == "stop"], default=None),
             periods=[Slot(h=t.h, dated=t.dated, lowest=t.lowest, highest=t.highest, must_run=t.must_run, start_limits=t.start_limits,
                           base_cost=t.base_cost, bands=t.bands,
                           ramp_up=None if "ramp" in waived else t.ramp_up, ramp_down=None if "ramp" in waived else t.ramp_down,
                           stop_limit=None if "stop" in waived else t.stop_limit)
                      for t in u.periods for waived in [[c.limit for c in own if c.h == t.h]]])
       for u in offered_fleet for own in [concessions[u.n]]]
