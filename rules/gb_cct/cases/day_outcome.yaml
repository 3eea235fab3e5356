format: 1
calculation: gb-cct.day-outcome
cases:
  - name: the-first-run-ran-out-of-time
    origin: derived
    clause: "3.24"
    given:
      day: &day
        periods: [{h: 0, time: 12:00, demand: 100, limits: [], units_needed: []}]
        units:
          - n: 0
            generator: {unit: A, node: N, fuel: oil, heat_rate: 10, must_run: at_mel}
            own_prices: []
            periods: [{h: 0, time: 12:00, role: dispatched, repricing_group: other, available: {MEL: 100, SEL: 100, MIL: 0}, SRMC: 20, prices: []}]
        grid: {nodes: [{n: 0, node: N, share: 1, units: [0], lines: []}], lines: [], boundaries: [], logical_rules: []}
      first_states: &states [{output: 100, stored_water: 0}]
      second_states: *states
      bands: &bands
        - - FPN: 100
            pumping: 0
            desync_bid: {action: desync_bid, width: 0, price: 0}
            energy_bid: {action: energy_bid, width: 0, price: 0}
            offer: {action: energy_offer, width: 0, price: 0}
            pump_offer: {action: pump_offer, width: 0, price: 0}
            pump_bid: {action: pump_bid, width: 0, price: 0}
      first_run: {dispatch: &dispatch {output: [[100]], pump_load: [[0]]}, flow: [], cost: 1000, bound: 900, finished: false}
      second_run: {dispatch: *dispatch, flow: [], cost: 0, bound: 0, finished: true}
    expect:
      summary: {time: 12:00, generation_cost: 1000, generation_bound: 900, finished: false}
    working: A day is finished only if every solve is.

  - name: the-second-run-ran-out-of-time
    origin: derived
    clause: "4.26"
    given:
      day: *day
      first_states: *states
      second_states: *states
      bands: *bands
      first_run: {dispatch: *dispatch, flow: [], cost: 1000, bound: 1000, finished: true}
      second_run: {dispatch: *dispatch, flow: [], cost: 0, bound: -50, finished: false}
    expect:
      summary: {time: 12:00, cleared_cost: 0, cleared_bound: -50, finished: false}
    working: A day is finished only if every solve is.
