format: 1
calculation: gb-cct.second-run
cases:
  - name: an-energy-bid-stops-at-its-width
    origin: derived
    clause: ["4.13", "4.8"]
    readings: CCT-9
    given:
      gap: 0
      day:
        periods: [{h: 0, time: 12:00, demand: 200, limits: [], units_needed: []}]
        units:
          - n: 0
            generator: {unit: A, node: N, fuel: oil, heat_rate: 10, must_run: at_sel}
            own_prices: []
            periods: [&noon {h: 0, time: 12:00, role: dispatched, repricing_group: other, available: {MEL: 200, SEL: 0, MIL: 0}, SRMC: 20, prices: []}]
          - n: 1
            generator: &B {unit: B, node: N, fuel: oil, heat_rate: 10, must_run: at_sel}
            own_prices: []
            periods: [*noon]
        grid: &grid {nodes: [{n: 0, node: N, share: 1, units: [0, 1], lines: []}], lines: [], boundaries: [], logical_rules: []}
      states: [&at-100 {output: 100, stored_water: 0}, *at-100]
      bands:
        - - FPN: 100
            pumping: 0
            desync_bid: &no-desync {action: desync_bid, width: 0, price: 0}
            energy_bid: {action: energy_bid, width: 20, price: 30}
            offer: &no-offer {action: energy_offer, width: 0, price: 0}
            pump_offer: &no-pump-offer {action: pump_offer, width: 0, price: 0}
            pump_bid: &no-pump-bid {action: pump_bid, width: 0, price: 0}
        - - &offers-at-10
            FPN: 100
            pumping: 0
            desync_bid: *no-desync
            energy_bid: &no-bid {action: energy_bid, width: 0, price: 0}
            offer: {action: energy_offer, width: 100, price: 10}
            pump_offer: *no-pump-offer
            pump_bid: *no-pump-bid
    expect: {cost: -200, dispatch: {output: [[80], [120]]}}
    working: A's bid is above B's offer, so all 20 MW of it are taken, and no more, though A could go lower. 10 MWh × (10 - 30).

  - name: a-pump-bid-stops-at-its-width
    origin: derived
    clause: ["4.20", "4.8"]
    readings: [CCT-9, CCT-13]
    given:
      gap: 0
      day:
        periods:
          - {h: 0, time: 12:00, demand: 100, limits: [], units_needed: []}
          - {h: 1, time: 12:30, demand: 100, limits: [], units_needed: []}
        units:
          - n: 0
            generator: {unit: P, node: N, kind: pumped_storage, reservoir: Loch, pump_efficiency: 1}
            own_prices: []
            periods:
              - {h: 0, time: 12:00, role: dispatched, repricing_group: other, available: &pump {MEL: 100, SEL: 0, MIL: -100}, SRMC: 0, prices: []}
              - {h: 1, time: 12:30, role: dispatched, repricing_group: other, available: *pump, SRMC: 0, prices: []}
          - n: 1
            generator: *B
            own_prices: []
            periods: [*noon, {h: 1, time: 12:30, role: dispatched, repricing_group: other, available: {MEL: 200, SEL: 0, MIL: 0}, SRMC: 20, prices: []}]
        grid: *grid
        reservoirs: [{reservoir: Loch, head_capacity: 500, head_level: 100}]
      states: [{output: 0, stored_water: 0}, *at-100]
      bands:
        - - {FPN: 0, pumping: 0, desync_bid: *no-desync, energy_bid: *no-bid, offer: *no-offer, pump_offer: *no-pump-offer,
             pump_bid: {action: pump_bid, width: 20, price: 30}}
          - {FPN: 0, pumping: 0, desync_bid: *no-desync, energy_bid: *no-bid, offer: {action: sync_offer, width: 100, price: 25},
             pump_offer: *no-pump-offer, pump_bid: *no-pump-bid}
        - - *offers-at-10
          - {FPN: 100, pumping: 0, desync_bid: *no-desync, energy_bid: {action: energy_bid, width: 100, price: 25}, offer: *no-offer,
             pump_offer: *no-pump-offer, pump_bid: *no-pump-bid}
    expect: {cost: -200, dispatch: {output: [[0, 20], [120, 80]], pump_load: [[20, 0], [0, 0]]}}
    working: P pumps its band's 20 MW, short of its MIL, for 10 MWh × (10 - 30). Returning the water costs 25 - 25 a MWh.
