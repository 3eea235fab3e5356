format: 1
symbols:
  is_first_run: {meaning: Whether the run is the unconstrained one, type: boolean}
  states: {meaning: How each committed unit stands as a run starts a day, type: list of UnitState}
  initial_states: {meaning: How each committed unit stands before the first day, type: list of UnitState}
  closing_states: {meaning: How each committed unit stands as a run ends a day, type: list of UnitState}
  committed: {meaning: The units that are switched on and off, type: list of UnitDay}
  is_committed: {meaning: Whether a unit is switched on and off, type: boolean}
  unit_day: {meaning: A unit through a day, type: UnitDay}
  unit_period: {meaning: A unit in a half hour, type: UnitPeriod}
  state: {meaning: How a unit stands, type: UnitState}
  least_running_level: {meaning: The least output of a unit that is on, unit: MW}
  first_run_floor: {meaning: A unit's least output while on in the first run, unit: MW}
  must_be_on: {meaning: Whether a unit has to generate, type: boolean}
  slot: {meaning: A unit's limits in a half hour of one run, type: Slot}
  plant: {meaning: A unit's limits through a day of one run, type: Plant}

records:
  UnitState:
    meaning: What one day of a run leaves to the next.
    fields:
      output: {like: level, meaning: Output in the last half hour}
      time_in_state: {meaning: "How long it has been on or off; if absent, long enough to change", type: optional number, unit: min, valid: {min: 0}}
      stored_water: {meaning: What is left of its month's water, unit: MWh}
      kept_water: {meaning: The part of that which is planned for later days, unit: MWh, default: 0}

rules:
  - id: gb-cct.least-running-level
    title: Least output of an operating unit
    clause: "3.24"
    summary: A unit is operating when it generates, so one with no SEL cannot be on at zero.
    readings: CCT-15
    defines: least_running_level
    formula: 0.01

  - id: gb-cct.is-committed
    title: Committed units
    clause: ["2.3", "5.12"]
    summary: Thermal and hydro units have dynamics. The rest follow their inputs.
    defines: is_committed
    inputs: [generator]
    formula: generator.kind in ["thermal", "run_of_river", "pumped_storage"]

  - id: gb-cct.committed
    title: The day's committed units
    clause: "2.3"
    summary: They come first among the units.
    defines: committed
    inputs: [day]
    formula: "[u for u in day.units if is_committed(generator=u.generator)]"

  - id: gb-cct.first-run-floor
    title: Least output in the first run
    clause: ["3.17", "3.18"]
    summary: MEL for a must-run unit, and SEL for any other.
    readings: CCT-14
    defines: first_run_floor
    inputs: [generator, unit_period]
    where:
      at_mel: generator.must_run is not None and generator.must_run == "at_mel"
    formula: max(unit_period.available.MEL if at_mel else unit_period.available.SEL, least_running_level)

  - id: gb-cct.must-be-on
    title: Units that have to run
    clause: ["3.17", "3.18", "3.19", "3.21", "5.24", "5.25"]
    summary: Must-run and commissioning units in both runs, and reserve units in the first, whenever they are available.
    readings: CCT-14
    defines: must_be_on
    inputs: [generator, unit_period, is_first_run]
    decision:
      - {when: unit_period.available.MEL < least_running_level, then: "False"}
      - {when: unit_period.role == "sbr", then: is_first_run}
      - {when: unit_period.role == "dispatched", then: generator.must_run is not None}
      - otherwise: "True"
    cases:
      - name: available-at-the-least-running-level
        origin: derived
        readings: [CCT-14, CCT-15]
        given:
          generator: {unit: M, node: N, fuel: gas, heat_rate: 7, must_run: at_sel}
          unit_period: &barely {h: 0, time: 12:00, role: dispatched, repricing_group: other, available: {MEL: 0.01, SEL: 0, MIL: 0}, SRMC: 40, prices: []}
          is_first_run: true
        expect: true
        working: A unit can be on at 0.01 MW, so it is available.

  - id: gb-cct.slot
    title: Limits in a half hour
    clause: ["2.3", "2.4", "3.20"]
    summary: >
      SEL, MEL, and what the run-up and run-down rates allow, widened to follow a forced change. The widening is the
      same in both runs, so that the first run's schedule is always open to the second.
    readings: CCT-15
    defines: slot
    inputs: [unit_day, unit_period, is_first_run]
    where:
      generator: unit_day.generator
      now: unit_period.available
      before: unit_day.periods[unit_period.h - 1] if unit_period.h > 0 else unit_day.before
      stable: max(now.SEL, least_running_level)
      stable_before: max(before.available.SEL, least_running_level) if before is not None else stable
      floor_before: first_run_floor(unit_period=before) if before is not None else generator.initial_output
      MEL_before: before.available.MEL if before is not None else generator.initial_output
      up: generator.run_up_rate * period_length if generator.run_up_rate is not None else None
      down: generator.run_down_rate * period_length if generator.run_down_rate is not None else None
    formula: |
      Slot(h=unit_period.h, dated=text(", from {unit_period.time}"),
           lowest=first_run_floor if is_first_run else stable, highest=now.MEL, must_run=must_be_on,
           ramp_up=max(up, first_run_floor - floor_before, stable - stable_before) if up is not None else None,
           ramp_down=max(down, MEL_before - now.MEL) if down is not None else None,
           start_limits=[max(up, first_run_floor)] if up is not None else [],
           stop_limit=max(down, stable_before) if down is not None and now.MEL >= least_running_level else None)
    cases:
      - name: barely-available-is-no-outage
        origin: derived
        readings: CCT-15
        given:
          unit_day: &barely_all_day {n: 0, generator: {unit: G, node: N, fuel: gas, heat_rate: 7, run_down_rate: 2}, periods: [*barely], own_prices: []}
          unit_period: *barely
          is_first_run: true
        expect: {lowest: 0.01, highest: 0.01, stop_limit: 60}
        working: It could stay on, so a stop is not forced, and must come from within one ramp.
      - name: from-no-sel-to-a-high-one
        origin: derived
        readings: CCT-15
        given:
          unit_day:
            n: 0
            generator: {unit: M, node: N, fuel: gas, heat_rate: 7, must_run: at_mel, run_up_rate: 2}
            before: {h: 47, time: "2015-12-10T23:30:00Z", role: dispatched, repricing_group: other, available: {MEL: 400, SEL: 0, MIL: 0}, SRMC: 40, prices: []}
            periods: [&midnight {h: 0, time: "2015-12-11T00:00:00Z", role: dispatched, repricing_group: other, available: {MEL: 400, SEL: 300, MIL: 0}, SRMC: 40, prices: []}]
            own_prices: []
          unit_period: *midnight
          is_first_run: false
        expect: {lowest: 300, ramp_up: 299.99}
        working: It was on at 0.01 MW at least, so that is the most by which it can be forced to rise.

  - id: gb-cct.plant
    title: Dynamics through a day
    clause: ["2.3", "2.4", "3.6", "3.15"]
    summary: Minimum times in whole half hours, start and stop costs, and where the day before left the unit.
    readings: [CCT-11, CCT-15]
    defines: plant
    inputs: [unit_day, state, is_first_run]
    where:
      u: unit_day.generator
      free: u.must_run is None and all(t.role == "dispatched" for t in unit_day.periods)
      min_on: max(-floor(-u.MNZT / period_length, 1), 1) if free else 1
      min_off: max(-floor(-u.MZT / period_length, 1), 1) if free else 1
    formula: |
      Plant(n=unit_day.n, name=u.unit, periods=[slot(unit_period=t) for t in unit_day.periods],
            starts=[StartKind(after=0, cost=u.start_cost)], stop_cost=u.stop_cost, min_on=min_on, min_off=min_off,
            initially_on=state.output > 0, initial_output=state.output,
            initial_periods=floor(state.time_in_state / period_length, 1) if state.time_in_state is not None else max(min_on, min_off),
            released_at=first((t.h for t in unit_day.periods if t.available.MEL < least_running_level), default=None))
    cases:
      - name: only-whole-half-hours-count
        origin: derived
        readings: CCT-15
        given: {unit_day: *barely_all_day, state: {output: 0.01, time_in_state: 50, stored_water: 0}, is_first_run: true}
        expect: {initially_on: true, initial_periods: 1, released_at: null}
        working: 50 minutes hold one whole half hour. The unit can be on at 0.01 MW, so no outage releases it.

  - id: gb-cct.fleet
    title: The fleet of one run
    clause: ["2.3", "2.4"]
    summary: Each committed unit, as the shared commitment model takes it.
    defines: fleet
    inputs: [day, states, is_first_run]
    formula: "[plant(unit_day=u, state=states[u.n]) for u in committed]"

  - id: gb-cct.initial-states
    title: Before the first day
    clause: "2.3"
    summary: Both runs start from the units' initial state.
    readings: CCT-11
    defines: initial_states
    inputs: [units]
    formula: "[UnitState(output=u.initial_output, time_in_state=u.initial_time, stored_water=0) for u in units if is_committed(generator=u)]"

  - id: gb-cct.closing-states
    title: The end of a day
    clause: ["2.3", "5.13"]
    summary: Each unit's last output, how long it has been on or off, and the water that it has left.
    readings: [CCT-11, CCT-12]
    defines: closing_states
    inputs: [day, states, dispatch]
    formula: |
      [UnitState(output=last(levels),
                 time_in_state=(len(levels) - 1 - last(unlike)) * period_length if len(unlike) > 0
                               else len(levels) * period_length if (s.output > 0) != (last(levels) > 0)
                               else s.time_in_state + len(levels) * period_length if s.time_in_state is not None else None,
                 stored_water=round(max(s.stored_water - water_used(unit_day=u, day_levels=levels), 0), energy_step))
       for u in committed for s in [states[u.n]] for levels in [dispatch.output[u.n]]
       for unlike in [[h for h in range(len(levels)) if (levels[h] > 0) != (last(levels) > 0)]]]
