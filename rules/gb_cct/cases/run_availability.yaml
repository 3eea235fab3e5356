# Unless a case says otherwise: all demand is in the south; a unit costs £2/MWh for each GJ/MWh of its heat rate; and
# each has the prices of A, which bids 15 to its SEL and -10 below, and offers 60, or 90 from off.
format: 1
calculation: gb-cct.run
cases:
  - name: the-last-submitted-availability
    origin: derived
    clause: "3.20"
    date: 2015-06-10
    given:
      gap: 0
      monthly: &monthly [{month: 2015-06, VWA_Op_Reserve_P: 30, CMM_V: 0, Avg_Overnight_P: 50, Avg_ER_P: 69}]
      nodes: &one_node [{node: S, participation_factor: 1}]
      fuels: &fuels [{fuel: oil, category: other, emission_factor: 0}]
      fuel_prices: &fuel_prices [{fuel: oil, fuel_price: 2}]
      last_prices: &last_prices
        - {unit: A, action: energy_bid, price: 15}
        - {unit: A, action: desync_bid, price: -10}
        - {unit: A, action: energy_offer, price: 60}
        - {unit: A, action: sync_offer, price: 90}
      demand: [{time: 12:00, demand: 500}, {time: 12:30, demand: 500}, {time: 13:00, demand: 500}]
      units: &units [{unit: A, node: S, fuel: oil, heat_rate: 10}, {unit: B, node: S, fuel: oil, heat_rate: 20}]
      availability:
        - {unit: A, time_to: 09:00, MEL: 80}
        - {unit: A, time_from: 09:00, time_to: 11:00, source: real_time, MEL: 150}
        - {unit: A, time_from: 10:00, time_to: 11:00, source: gate_closure, MEL: 120}
        - {unit: A, time_from: 09:00, time_to: 10:00, MEL: 90}
        - {unit: A, time_from: 12:30, time_to: 13:00, MEL: 300}
        - {unit: A, time_from: 13:30, MEL: 400}
        - {unit: B, time_to: 12:00, source: gate_closure, MEL: 600}
        - {unit: B, time_to: 12:00, source: real_time, MEL: 550}
    expect:
      unconstrained: [
        {time: 12:00, unit: A, MEL: 120}, {time: 12:30, unit: A, MEL: 300}, {time: 13:00, unit: A, MEL: 300},
        {time: 12:00, unit: B, MEL: 600}, {time: 12:30, unit: B, MEL: 600}, {time: 13:00, unit: B, MEL: 600}]
    working: >
      At 12:00, A last submitted for 10:30, and gate closure comes before real time. Its figure for 12:30 then holds for
      13:00 too. B last submitted for 11:30.

  - name: the-average-of-the-stations-like-units
    origin: derived
    clause: "3.20"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      last_prices: *last_prices
      fuels: [{fuel: oil, category: other, emission_factor: 0}, {fuel: wood, category: other, emission_factor: 0}]
      fuel_prices: [{fuel: oil, fuel_price: 2}, {fuel: wood, fuel_price: 9}]
      demand: &demand [{time: 12:00, demand: 150}]
      units:
        - {unit: A, node: S, station: Quay, fuel: oil, heat_rate: 10}
        - {unit: B, node: S, station: Quay, fuel: oil, heat_rate: 20}
        - {unit: C, node: S, station: Quay, fuel: oil, heat_rate: 20}
        - {unit: D, node: S, station: Quay, fuel: oil, heat_rate: 20}
        - {unit: E, node: S, station: Quay, fuel: wood, heat_rate: 20}
        - {unit: F, node: S, station: Hill, fuel: oil, heat_rate: 20}
        - {unit: G, node: S, fuel: oil, heat_rate: 20}
      availability:
        - {unit: B, source: real_time, MEL: 40}
        - {unit: B, MEL: 300, SEL: 100}
        - {unit: C, source: real_time, MEL: 100, SEL: 20}
        - {unit: E, MEL: 0}
        - {unit: F, MEL: 500}
        - {unit: G, MEL: 700}
    expect:
      unconstrained:
        - {time: 12:00, unit: A, FPN: 150, MEL: 200, FPN_to_SEL: -90}
        - {time: 12:00, unit: B, MEL: 300}
        - {time: 12:00, unit: C, MEL: 100}
        - {time: 12:00, unit: D, MEL: 200}
        - {time: 12:00, unit: E, MEL: 0}
        - {time: 12:00, unit: F, MEL: 500}
        - {time: 12:00, unit: G, MEL: 700}
    working: >
      A and D have submitted nothing. Only B and C share their station and fuel, which gives a MEL of (300 + 100) / 2 and
      an SEL of (100 + 20) / 2.

  - name: two-availabilities-from-one-source
    origin: derived
    clause: "3.20"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: *demand
      units: *units
      availability: [{unit: A, MEL: 400}, {unit: A, time_from: 12:00, MEL: 300}, &B_limits {unit: B, MEL: 600}]
    rejects: availability
    working: Both of A's rows hold at 12:00, and nothing chooses between them.

  - name: two-last-submissions-from-one-source
    origin: derived
    clause: "3.20"
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: *demand
      units: *units
      availability: [{unit: A, time_to: 11:00, MEL: 400}, {unit: A, time_from: 10:30, time_to: 11:00, MEL: 300}, *B_limits]
    rejects: availability
    working: A last submitted for 10:30, and both of its rows hold then.

  - name: an-sel-above-the-mel
    origin: derived
    clause: "3.20"
    readings: CCT-15
    date: 2015-06-10
    given:
      gap: 0
      monthly: *monthly
      nodes: *one_node
      fuels: *fuels
      fuel_prices: *fuel_prices
      last_prices: *last_prices
      demand: [{time: 12:30, demand: 60}, {time: 12:00, demand: 150}]
      units: *units
      availability: [{unit: A, MEL: 80, SEL: 200}, *B_limits]
    expect:
      unconstrained: [{time: 12:00, unit: A, FPN: 80}, {time: 12:30, unit: A, FPN: 0}, {time: 12:00, unit: B, FPN: 70}, {time: 12:30, unit: B, FPN: 60}]
    working: A can run at 80 MW, and at nothing less.
