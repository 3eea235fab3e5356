format: 1
calculation: sem-msp.run
cases:
  - name: energy-limits-are-separate
    origin: derived
    clause: [N.23A.3.d, N.21D]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 1
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, forecast: 100}, {period: 2, forecast: 200}, {period: 3, forecast: 100}]
      units: [{unit: H, energy_limit: 30, energy_limit_factor: 0.5}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: H, item: forecast_availability, period: 1, until: 3, value: 80}
        - {unit: H, item: forecast_min_stable, period: 1, until: 3, value: 0}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers:
        - {unit: H, quantity: 80, price: 0}
        - {unit: B, pair: 1, quantity: 120, price: 20}
        - {unit: B, pair: 2, quantity: 300, price: 50}
      opening_units: [{unit: H, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 3400
      cost: 3400
    working: >
      H's 30 MWh give 60 MW at the peak, and its 15 MWh give 30 MW in the overlap. B gives 100, 140 and 70. (290 × 20 +
      20 × 50) / 2.

  - name: demand-side-unit
    origin: derived
    clause: [N.4D, N.24A]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 3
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
      demand: [{period: 1, forecast: 150}, {period: 2, forecast: 170}, {period: 3, forecast: 160}]
      units:
        - {unit: B, min_on_time: 24}
        - {unit: D, kind: demand-side, shutdown_cost: 300, max_on_time: 0.5, min_off_time: 1.5}
      profiles:
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
        - {unit: D, item: dispatchable_capacity, period: 1, until: 3, value: 50}
      offers:
        - {unit: B, pair: 1, quantity: 120, price: 20}
        - {unit: B, pair: 2, quantity: 300, price: 200}
        - {unit: D, quantity: 50, price: 60}
      opening_units: [{unit: B, committed: true, periods: 9}, {unit: D, committed: false, periods: 9}]
    expect:
      bound: 12400
      cost: 12400
    working: >
      D can cut demand for one period, and then not again. It is most use in period 2, at 50 MW. (360 × 20 + 70 × 200 +
      50 × 60) / 2 + 300.

  - name: unit-under-test
    origin: derived
    clause: N.4D
    readings: [MSP-18]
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
      demand: [{period: 1, until: 2, forecast: 100}]
      units: [{unit: B, min_on_time: 24}, {unit: T, under_test: true, start_cost: 9000}]
      profiles:
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
        - {unit: T, item: nominated, period: 1, value: 0}
        - {unit: T, item: nominated, period: 2, value: 70}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: B, committed: true, periods: 9}, {unit: T, committed: false, periods: 9}]
    expect:
      bound: 1300
      cost: 1300
      SMP: [20, 20]
      REVMIN: 1300
    working: >
      T follows its nomination at no cost. 130 × 20 / 2.

  - name: price-takers-and-wind-come-off-demand
    origin: derived
    clause: [N.15, N.21G]
    readings: [MSP-3]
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
      demand: [{period: 1, forecast: 300}]
      units:
        - {unit: B, min_on_time: 24}
        - {unit: P, kind: predictable-price-taker}
        - {unit: W, kind: variable-price-taker, wind: true}
        - {unit: X, kind: autonomous, wind: true}
      profiles:
        - {unit: B, item: forecast_availability, period: 1, until: 1, value: 150}
        - {unit: B, item: forecast_min_stable, period: 1, until: 1, value: 0}
        - {unit: P, item: nominated, period: 1, value: 60}
        - {unit: W, item: wind_forecast, period: 1, value: 90}
        - {unit: X, item: wind_forecast, period: 1, value: 20}
      offers: [{unit: B, pair: 1, quantity: 100, price: 20}, {unit: B, pair: 2, quantity: 200, price: 50}]
      opening_units: [{unit: B, committed: true, periods: 9}]
    expect:
      bound: 1750
      cost: 1750
      schedule_demand: [130]
      shadow_prices: [50]
    working: >
      300 - 60 - 90 - 20 = 130 MW. B's second price applies from 100 MW to its Availability. (100 × 20 + 30 × 50) / 2.

  - name: nomination-under-test-overrides-dynamics
    origin: derived
    clause: N.4D
    readings: [MSP-18]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 3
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
      demand: [{period: 1, until: 3, forecast: 100}]
      units: [{unit: B, min_on_time: 24}, {unit: T, under_test: true, min_off_time: 5}]
      profiles:
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
        - {unit: T, item: nominated, period: 1, value: 10}
        - {unit: T, item: nominated, period: 2, value: 70}
        - {unit: T, item: nominated, period: 3, value: 1}
      offers: [{unit: B, quantity: 300, price: -10}]
      ramps: [{unit: T, direction: up, rate: 0.1}, {unit: T, direction: down, rate: 0.1}]
      opening_units: [{unit: B, committed: true, periods: 9}, {unit: T, committed: false, periods: 1}]
    expect:
      bound: -1095
      cost: -1095
    working: >
      T starts inside its Minimum Off Time, moves faster than 3 MW a period, and gives even its last 1 MW, although B is
      paid to run. B gives 90, 30 and 99. 219 × -10 / 2.

  - name: only-a-price-takers-forecast-is-capped
    origin: derived
    clause: [N.15, N.4D]
    readings: [MSP-24]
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
      demand: [{period: 1, forecast: 300}]
      units:
        - {unit: B, min_on_time: 24}
        - {unit: P, kind: predictable-price-taker, wind: true}
        - {unit: W, kind: variable-price-taker, wind: true, max_generation: 50}
        - {unit: X, kind: autonomous, wind: true, max_generation: 10}
      profiles:
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
        - {unit: P, item: nominated, period: 1, value: 60}
        - {unit: W, item: wind_forecast, period: 1, value: 90}
        - {unit: X, item: wind_forecast, period: 1, value: 20}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: B, committed: true, periods: 9}]
    expect:
      bound: 2300
      cost: 2300
      schedule_demand: [230]
    working: >
      Neither part 2 nor part 3 of N.15 covers P, a predictable wind unit. MAXGEN bounds W, but X is no price taker. 300
      - 50 - 20 = 230 MW, and 230 × 20 / 2.

  - name: demand-side-unit-keeps-its-minimum
    origin: derived
    clause: [N.14A, N.23A.2.e]
    readings: [MSP-19]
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
      demand: [{period: 1, forecast: 130}]
      units: [{unit: B, min_on_time: 24}, {unit: D, kind: demand-side}]
      profiles:
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
        - {unit: D, item: dispatchable_capacity, period: 1, value: 50}
        - {unit: D, item: forecast_min_stable, period: 1, value: 30}
      offers:
        - {unit: B, pair: 1, quantity: 120, price: 20}
        - {unit: B, pair: 2, quantity: 300, price: 200}
        - {unit: D, quantity: 50, price: 60}
      opening_units: [{unit: B, committed: true, periods: 9}, {unit: D, committed: false, periods: 9}]
    expect:
      bound: 1900
      cost: 1900
    working: >
      B alone would cost (120 × 20 + 10 × 200) / 2 = 2200. D can give no less than 30 MW. (100 × 20 + 30 × 60) / 2.

  - name: energy-limit-covers-only-its-period
    origin: derived
    clause: [N.4D, N.23A.3.d]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 3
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
      demand: [{period: 1, until: 3, forecast: 100}]
      units:
        - {unit: H, energy_limit: 10, energy_limit_factor: 1, energy_limit_from: 2, energy_limit_until: 2}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: H, item: forecast_availability, period: 1, until: 3, value: 80}
        - {unit: H, item: forecast_min_stable, period: 1, until: 3, value: 0}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: H, quantity: 80, price: 0}, {unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: H, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 1200
      cost: 1200
    working: >
      H gives 80, 20 and 80 MW. 120 × 20 / 2.

  - name: demand-side-unit-ramps-at-its-own-rates
    origin: derived
    clause: [N.21A, N.21B]
    readings: [MSP-19]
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
      demand: [{period: 1, forecast: 100}]
      units:
        - {unit: D, kind: demand-side, max_ramp_up: 1, max_ramp_down: 0.5}
        - {unit: E, kind: demand-side, max_ramp_up: 1, max_ramp_down: 0.5}
        - {unit: F, kind: demand-side, max_ramp_up: 1, max_ramp_down: 0.5, min_on_time: 24}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: D, item: dispatchable_capacity, period: 1, value: 50}
        - {unit: E, item: dispatchable_capacity, period: 1, value: 50}
        - {unit: F, item: dispatchable_capacity, period: 1, value: 50}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers:
        - {unit: D, quantity: 50, price: 200}
        - {unit: E, quantity: 50, price: 10}
        - {unit: F, quantity: 50, price: 90}
        - {unit: B, quantity: 300, price: 20}
      opening_units:
        - {unit: D, committed: true, periods: 9, MSQ: 50}
        - {unit: E, committed: true, periods: 9}
        - {unit: F, committed: true, periods: 9}
        - {unit: B, committed: true, periods: 9}
    expect:
      bound: 4000
      cost: 4000
    working: >
      Dear D can fall 15 MW, to 35, and cheap E can rise 30. F is held on, but has no minimum. (35 × 200 + 30 × 10 + 35
      × 20) / 2.
