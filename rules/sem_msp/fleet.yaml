format: 1
symbols:
  n: {meaning: "A price maker's position, from 0", type: integer, valid: {min: 0}}
  standing: {meaning: A unit's standing data, type: Unit}
  periods_of: {meaning: The fewest whole periods that last a time, type: integer}
  is_free: {meaning: Whether no limit ties a unit's periods together, type: boolean}
  start_kinds: {meaning: A unit's kinds of start, type: list of StartKind}
  block_loads: {meaning: A unit's Block Load for each kind of start, type: list of number, unit: MW}
  MNLC: {meaning: Market No Load Cost, unit: EUR/h}
  slots: {meaning: A unit's limits and costs in each period, type: list of Slot}
  plant: {meaning: A unit as the commitment model sees it, type: Plant}
  offered_fleet: {meaning: The price makers before any conflict is resolved, type: list of Plant}
  pumping_limits: {meaning: The most that each price maker can pump in each period, type: list of list of number, unit: MW}

rules:
  - id: sem-msp.periods-of
    title: A time in whole periods
    clause: [N.23A.2.b, N.23A.2.c]
    summary: Rounded up.
    readings: MSP-20
    defines: periods_of
    inputs: [duration, TPD]
    formula: 0 if duration is None else -floor(-duration / TPD, 1)
    cases:
      - {name: part-of-a-period, origin: derived, readings: MSP-20, given: {duration: 1.25}, expect: 3, working: Two half hours are too few.}

  - id: sem-msp.free-unit
    title: Units with no dynamics
    clause: [N.23A.2.a, N.23A.2.b, N.23A.2.c, N.4D]
    summary: On and off times never restrict an Interconnector Unit, or a unit under test.
    readings: MSP-18
    defines: is_free
    formula: standing.kind == "interconnector" or standing.under_test

  - id: sem-msp.start-kinds
    title: Hot, warm and cold starts
    clause: [N.4D, N.23A.1]
    summary: Warmth goes by time off. A Demand Side Unit's Shutdown Cost is its cost of starting.
    readings: MSP-11
    defines: start_kinds
    inputs: [standing, TPD]
    where:
      hot: StartKind(after=0, cost=0 if standing.start_cost is None else standing.start_cost)
    decision:
      - {when: is_free, then: "[StartKind(after=0)]"}
      - {when: standing.shutdown_cost is not None, then: "[StartKind(after=0, cost=standing.shutdown_cost)]"}
      - {when: standing.start_cost_warm is None or standing.start_cost_cold is None, then: "[hot]"}
      - otherwise: |
          [hot, StartKind(after=periods_of(duration=standing.hot_duration), cost=standing.start_cost_warm),
           StartKind(after=periods_of(duration=standing.warm_duration), cost=standing.start_cost_cold)]
    cases:
      - name: three-states
        origin: derived
        clause: N.4D
        readings: MSP-11
        given: {standing: {unit: A, start_cost: 100, start_cost_warm: 200, start_cost_cold: 400, hot_duration: 2, warm_duration: 5.25}}
        expect: [{after: 0, cost: 100}, {after: 4, cost: 200}, {after: 11, cost: 400}]
        working: Exactly 2 hours off is warm. 10 periods are under 5.25 hours, and 11 are over.

  - id: sem-msp.block-loads
    title: Block Loads
    clause: [N.23A.2.f, N.4D]
    summary: By warmth, if the flag is set. Pumped storage and Interconnector Units have none.
    defines: block_loads
    formula: |
      [[standing.block_load, standing.block_load_warm, standing.block_load_cold][k]
       if standing.block_load_flag and standing.kind not in ["pumped-storage", "interconnector"] else 0
       for k in range(len(start_kinds))]

  - id: sem-msp.no-load-cost
    title: No Load Cost
    clause: N.4D
    summary: Interconnector, pumped storage and demand side units have none.
    defines: MNLC
    formula: standing.no_load_cost if standing.kind == "generator" and not standing.under_test else 0

  - id: sem-msp.slots
    title: Limits and costs in each period
    clause: [N.23A.2.e, N.23A.2.f, N.23A.2.g, N.21G]
    summary: Pumped storage appears as its generation, from zero and at no cost. Its pumping is a variable of its own.
    readings: [MSP-16, MSP-18, MSP-21]
    defines: slots
    inputs: [submission, horizon, tie_breaks, tie_breaking_adder]
    where:
      standing: submission.unit
      TPD: horizon.TPD
      TPCOUNT: horizon.TPCOUNT
      unpriced: standing.kind == "pumped-storage" or standing.under_test
      up: None if standing.under_test else single_ramp(direction="up")
      down: None if standing.under_test else single_ramp(direction="down")
      floors: '[0 if standing.kind == "pumped-storage" else each for each in min_stable]'
      ceilings: "[usable_availability(AA=availability[h], MINGEN=floors[h]) for h in range(horizon.length)]"
      offered: |
        [[Offer(unit=standing.unit, quantity=ceilings[h], price=0)] if unpriced else pairs() for h in range(horizon.length)]
    requires:
      - for: h in range(horizon.length) if ceilings[h] > 0 or floors[h] < 0
        that: len(offered[h]) > 0
        field: offers
        else: "{standing.unit} is available in period {h + 1}, but has no pair"
    formula: |
      [Slot(dated=text(", from {start_of_period()}"), lowest=floors[h], highest=ceilings[h], ramp_up=up, ramp_down=down,
            must_run=standing.kind == "interconnector" or (standing.under_test and floors[h] > 0),
            start_limits=[] if up is None else [start_limit(MINGEN=floors[h], ramp=up) for block_load in block_loads],
            stop_limit=None if down is None else stop_limit(MINGEN=floors[max(h - 1, 0)], ramp=down),
            base_cost=MNLC + BC(slices=whole, level=floors[h]),
            bands=[Band(width=min(whole[i].width, top - floors[h]), price=whole[i].price)
                   for i in range(len(whole)) for top in [low + sum(whole[j].width for j in range(i + 1))] if top > floors[h]])
       for h in range(horizon.length) for low in [min(floors[h], 0)]
       for whole in [slices(pairs=offered[h], high=ceilings[h])]]

  - id: sem-msp.plant
    title: A price maker in the model
    clause: [N.23A.2.a, N.23A.2.b, N.23A.2.c, N.4C1, N.41]
    summary: Its times in whole periods, and its state from the preceding run. A maximum on time below the minimum is raised to it.
    readings: MSP-20
    defines: plant
    inputs: [n, submission, horizon, tie_breaks, tie_breaking_adder]
    where:
      standing: submission.unit
      TPD: horizon.TPD
      state: first([each for each in [submission.opening] if each is not None])
      min_on: 1 if is_free else max(1, periods_of(duration=standing.min_on_time))
    requires:
      - that: state.MSQ >= 0 or standing.kind in ["pumped-storage", "interconnector"]
        field: opening_units
        else: "{standing.unit} can neither pump nor export, so its MSQ cannot be negative"
    formula: |
      Plant(name=standing.unit, periods=slots, starts=start_kinds, min_on=min_on,
            min_off=1 if is_free else max(1, periods_of(duration=standing.min_off_time)),
            max_on=None if is_free or standing.max_on_time is None else max(min_on, floor(standing.max_on_time / TPD, 1)),
            initially_on=state.committed or standing.kind == "interconnector", initial_periods=state.periods,
            initial_output=max(state.MSQ, 0) if standing.kind == "pumped-storage" else state.MSQ)

  - id: sem-msp.offered-fleet
    title: The price makers as offered
    clause: N.23A
    summary: Each price maker in turn.
    defines: offered_fleet
    formula: "[plant(submission=makers[n]) for n in range(len(makers))]"

  - id: sem-msp.pumping-limits
    title: Limits on pumping
    clause: [N.9, N.14A]
    summary: The size of a Pumped Storage Unit's Minimum Output. Other units have no such limits.
    defines: pumping_limits
    formula: '[[-each for each in min_stable()] if submission.unit.kind == "pumped-storage" else [] for submission in makers]'
