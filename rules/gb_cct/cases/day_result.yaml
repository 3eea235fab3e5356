format: 1
calculation: gb-cct.day-result
cases:
  - name: each-run-starts-from-its-own-state
    origin: derived
    clause: ["4.1", "4.8", "4.26"]
    readings: [CCT-9, CCT-11, CCT-12, CCT-13, CCT-14]
    given:
      gap: 0
      day:
        periods:
          - {h: 0, time: 12:00, demand: 500, limits: [{export_limit: 300, import_limit: 50}], units_needed: []}
          - {h: 1, time: 12:30, demand: 500, limits: [{export_limit: 450, import_limit: 50}], units_needed: []}
        units:
          - n: 0
            generator: {unit: H, node: S, kind: run_of_river}
            own_prices: []
            periods:
              - {h: 0, time: 12:00, role: dispatched, repricing_group: other, available: {MEL: 100, SEL: 0, MIL: 0}, SRMC: 0,
                 prices: &low_bid [{action: energy_bid, price: 0}, {action: energy_offer, price: 60}]}
              - {h: 1, time: 12:30, role: dispatched, repricing_group: other, available: {MEL: 0, SEL: 0, MIL: 0}, SRMC: 0, prices: []}
          - n: 1
            generator: {unit: A, node: N, fuel: oil, heat_rate: 10, must_run: at_mel, run_up_rate: 2, run_down_rate: 5, initial_output: 400}
            own_prices: []
            periods:
              - {h: 0, time: 12:00, role: dispatched, repricing_group: other, available: &A_limits {MEL: 400, SEL: 100, MIL: 0}, SRMC: 20,
                 prices: [{action: energy_bid, price: 15}]}
              - {h: 1, time: 12:30, role: dispatched, repricing_group: other, available: *A_limits, SRMC: 20, prices: [{action: energy_bid, price: 70}]}
          - n: 2
            generator: {unit: B, node: S, fuel: oil, heat_rate: 20}
            own_prices: []
            periods:
              - {h: 0, time: 12:00, role: dispatched, repricing_group: other, available: &B_limits {MEL: 600, SEL: 0, MIL: 0}, SRMC: 40, prices: *low_bid}
              - {h: 1, time: 12:30, role: dispatched, repricing_group: other, available: *B_limits, SRMC: 40, prices: *low_bid}
        grid:
          nodes:
            - {n: 0, node: N, share: 0, units: [1], lines: [{n: 0, coefficient: 1}]}
            - {n: 1, node: S, share: 1, units: [0, 2], lines: [{n: 0, coefficient: -1}]}
          lines: [NS]
          boundaries: [{n: 0, boundary: B6, lines: [{n: 0, coefficient: 1}], units: []}]
          logical_rules: []
      first_states: [{output: 0, stored_water: 25}, {output: 400, time_in_state: 60, stored_water: 0}, {output: 100, stored_water: 0}]
      second_states: [{output: 0, stored_water: 25, kept_water: 15}, {output: 300, time_in_state: 30, stored_water: 0}, {output: 200, stored_water: 0}]
    expect:
      summary: {time: 12:00, generation_cost: 11000, cleared_cost: 1900, arbitrage_cost: 850, finished: true}
      flows:
        - {time: 12:00, boundary: B6, unconstrained_flow: 400, constrained_flow: 300, export_limit: 300, import_limit: 50}
        - {time: 12:30, boundary: B6, unconstrained_flow: 400, constrained_flow: 150, export_limit: 450, import_limit: 50}
      first_states: [{output: 0}, {output: 400, time_in_state: 120}, {output: 100}]
      second_states: [{output: 0}, {output: 150, time_in_state: 90}, {output: 350}]
    working: >
      The first run takes 400 MWh from A at 20, 25 from H and 75 from B at 40. The second must keep 15 MWh, which B
      replaces for 900. A is held to 300 MW, and then falls by its ramp to 150, since it bids above B's offer: 50 × 45 -
      125 × 10. With no limit it could reach only 360, and then fall to 210: 20 × 45 - 95 × 10.

  - name: no-cost-holds-the-penalty-for-drawing-early
    origin: derived
    clause: ["5.13", "4.26"]
    readings: [CCT-9, CCT-12, CCT-13]
    given:
      gap: 0
      day:
        periods: [{h: 0, time: 12:00, demand: 100, limits: [{export_limit: 30}], units_needed: []}]
        units:
          - n: 0
            generator: {unit: H, node: S, kind: run_of_river, run_down_rate: 2, initial_output: 100}
            own_prices: []
            periods: [{h: 0, time: 12:00, role: dispatched, repricing_group: other, available: *B_limits, SRMC: 0, prices: *low_bid}]
          - n: 1
            generator: {unit: B, node: S, fuel: oil, heat_rate: 20}
            own_prices: []
            periods: [{h: 0, time: 12:00, role: dispatched, repricing_group: other, available: *B_limits, SRMC: 40, prices: *low_bid}]
        grid:
          nodes: [{n: 0, node: S, share: 1, units: [0, 1], lines: []}]
          lines: []
          boundaries: [{n: 0, boundary: local, lines: [], units: [{n: 1, coefficient: 1}]}]
          logical_rules: []
      first_states: [{output: 100, stored_water: 50, kept_water: 50}, {output: 0, stored_water: 0}]
      second_states: [{output: 120, stored_water: 50, kept_water: 50}, {output: 0, stored_water: 0}]
    expect:
      summary: {time: 12:00, generation_cost: 1200, generation_bound: 1200, cleared_cost: 900, cleared_bound: 900, arbitrage_cost: 600}
    working: >
      All of H's water is kept, but it can fall only to 40 MW, which leaves B 30 MWh at 40. In the second run it can fall only
      to 60, and the limit on B holds it at 70. That is 10 MWh, or 15, at 60 - 0.
