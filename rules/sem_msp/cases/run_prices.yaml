format: 1
calculation: sem-msp.run
cases:
  - name: price-at-an-offer-breakpoint
    origin: derived
    clause: N.23B.6
    readings: [MSP-5]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 0
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, forecast: 100}, {period: 2, forecast: 150}]
      units: [{unit: A, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, pair: 1, quantity: 100, price: 20}, {unit: A, pair: 2, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9}]
    expect:
      bound: 3250
      cost: 3250
    working: >
      (200 × 20 + 50 × 50) / 2. In period 1 less demand saves €20 and more costs €50, so any price between them is
      right.

  - name: ramp-couples-the-prices
    origin: derived
    clause: N.23B.6
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 0
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, forecast: 100}, {period: 2, forecast: 200}]
      units: [{unit: A, min_on_time: 24}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 0}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 300, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, rate: 2}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 3600
      cost: 3600
      shadow_prices: [-10, 50]
    working: >
      A gives 100 and 160, and B 40. (260 × 20 + 40 × 50) / 2. One more MWh in period 1 costs €20, but lets A displace
      one of B's for a saving of €30.

  - name: shortfall-is-priced-at-the-cap
    origin: derived
    clause: [N.23A.4, N.23B.4, N.23B.6]
    readings: [MSP-15, MSP-5]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 0
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, forecast: 80}, {period: 2, forecast: 130}]
      units: [{unit: A, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 100, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 9}]
    expect:
      bound: 76800
      cost: 76800
      shadow_prices: [20, 1000]
      violations: [{constraint: shortfall, name: system, period: 2, amount: 15}]
    working: >
      30 MW go unmet for half an hour. 180 × 20 / 2 + 15 × 5000.

  - name: surplus-is-priced-at-the-floor
    origin: derived
    clause: [N.23A.4, N.23B.6]
    readings: [MSP-15]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 1
      overlap_periods: 0
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, forecast: 30}]
      units: [{unit: A, min_on_time: 2}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, value: 50}
      offers: [{unit: A, quantity: 100, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 1, MSQ: 50}]
    expect:
      bound: 40500
      cost: 40500
      shadow_prices: [-100]
      UPLIFT: [120]
      SMP: [20]
      violations: [{constraint: surplus, name: system, period: 1, amount: 10}]
    working: >
      A is held on at 50 MW. 50 × 20 / 2 + 10 × 4000. Its 25 MWh must earn €500, which is 120 above the floor.

  - name: tied-offers
    origin: derived
    clause: [N.21H, N.23B.1]
    readings: [MSP-4]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 0
      gap: 0.001
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      tie_breaking_adder: 0.5
      demand: [{period: 1, until: 2, forecast: 100}]
      units: [{unit: A, min_on_time: 24}, {unit: P, min_on_time: 24, priority_dispatch: true}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 80}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 0}
        - {unit: P, item: forecast_availability, period: 1, until: 2, value: 80}
        - {unit: P, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 80, price: 20}, {unit: P, quantity: 80, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 9}, {unit: P, committed: true, periods: 9}]
    expect:
      schedule_demand: [100, 100]
    working: >
      Any draws pass. The dispatch must be least at the prices that they give, which puts P first unless both are zero.

  - name: priority-decides-who-starts
    origin: derived
    clause: [N.21H, N.23A.1]
    readings: [MSP-4]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 0
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      tie_breaking_adder: 1
      demand: [{period: 1, until: 2, forecast: 100}]
      units: [{unit: A, start_cost: 500}, {unit: P, start_cost: 500, priority_dispatch: true}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 60}
        - {unit: P, item: forecast_availability, period: 1, until: 2, value: 150}
        - {unit: P, item: forecast_min_stable, period: 1, until: 2, value: 60}
      offers: [{unit: A, quantity: 150, price: 20}, {unit: P, quantity: 150, price: 20}]
      opening_units: [{unit: A, committed: false, periods: 9}, {unit: P, committed: false, periods: 9}]
    expect:
      schedule_demand: [100, 100]
    working: >
      Only one of the two can run. Any draws pass, and the commitment must be least at their prices, so P starts unless
      both are zero.
