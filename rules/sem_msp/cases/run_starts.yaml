format: 1
calculation: sem-msp.run
cases:
  - name: start-limit-in-period-1
    origin: derived
    clause: [N.23A.2.f, N.23A.3.b]
    readings: [MSP-2]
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
      demand: [{period: 1, until: 3, forecast: 160}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 20}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, rate: 2}, {unit: A, direction: down, rate: 10}]
      opening_units: [{unit: A, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 7950
      cost: 7950
      shadow_prices: [50, 50, 50]
      SMP: [50, 50, 50]
    working: >
      A's ramp is 60 MW a period, so it starts at 30 and then gives 90 and 150. B gives 130, 70 and 10, and sets each
      price. (270 × 20 + 210 × 50) / 2.

  - name: minimum-above-the-start-ramp
    origin: derived
    clause: N.23A.2.f
    readings: [MSP-16]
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
      demand: [{period: 1, until: 2, forecast: 160}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 100}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, rate: 1}, {unit: A, direction: down, rate: 1}]
      opening_units: [{unit: A, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4550
      cost: 4550
    working: >
      The ramp is 30 MW, but A may start at its 100 MW minimum and then give 130. B gives 60 and 30. (230 × 20 + 90 ×
      50) / 2.

  - name: start-and-stop-in-one-period
    origin: derived
    clause: [N.23A, N.23A.2.f, N.23A.2.g]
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
      demand: [{period: 1, forecast: 10}, {period: 2, forecast: 200}, {period: 3, forecast: 10}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, rate: 6}, {unit: A, direction: down, rate: 2}]
      opening_units: [{unit: A, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4450
      cost: 4450
    working: >
      Demand is below A's minimum except in period 2. There its start limit is 90 and its stop limit 40 + 30, so it
      gives 70. (70 × 20 + 150 × 50) / 2.

  - name: warm-on-the-boundary
    origin: derived
    clause: [N.4D, N.23A.1]
    readings: [MSP-11]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 4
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
      demand: [{period: 1, forecast: 100}, {period: 2, until: 3, forecast: 10}, {period: 4, forecast: 100}]
      units:
        - {unit: A, start_cost: 100, start_cost_warm: 300, start_cost_cold: 700, hot_duration: 1, warm_duration: 2}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 4, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 4, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 4, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 4, value: 0}
      offers: [{unit: A, quantity: 150, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 2800
      cost: 2800
    working: >
      A is off for exactly its hot duration, so its start is warm, and still cheaper than B. (200 × 20 + 20 × 50) / 2 +
      300.

  - name: cold-counts-the-day-before
    origin: derived
    clause: [N.4D, N.4C1]
    readings: [MSP-11]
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
      demand: [{period: 1, forecast: 10}, {period: 2, forecast: 100}]
      units:
        - {unit: A, start_cost: 100, start_cost_warm: 300, start_cost_cold: 700, hot_duration: 1, warm_duration: 2}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 150, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: false, periods: 3}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 1950
      cost: 1950
    working: >
      By period 2 A has been off for two hours, so it is cold. (100 × 20 + 10 × 50) / 2 + 700.

  - name: block-load-goes-by-warmth
    origin: derived
    clause: N.23A.2.f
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
      demand: [{period: 1, forecast: 10}, {period: 2, forecast: 150}]
      units:
        - {unit: A, block_load_flag: true, block_load: 10, block_load_warm: 90, block_load_cold: 90, start_cost: 100, start_cost_warm: 50, start_cost_cold: 50, hot_duration: 1, warm_duration: 2}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 20}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, rate: 2}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 20}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 3500
      cost: 3500
    working: >
      A stops for period 1, so its start is hot, although a colder one would be cheaper and larger. It gives 10 + 30 MW.
      (40 × 20 + 120 × 50) / 2 + 100.

  - name: hot-start-with-no-cost
    origin: derived
    clause: [N.4D, N.23A.1]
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
        - {unit: A, start_cost_warm: 500, start_cost_cold: 900, hot_duration: 2, warm_duration: 4}
        - {unit: C, start_cost_warm: 300, start_cost_cold: 700, hot_duration: 2, warm_duration: 4}
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 60}
        - {unit: A, item: forecast_min_stable, period: 1, value: 10}
        - {unit: C, item: forecast_availability, period: 1, value: 60}
        - {unit: C, item: forecast_min_stable, period: 1, value: 10}
      offers: [{unit: A, quantity: 60, price: 20}, {unit: C, quantity: 60, price: 30}]
      opening_units: [{unit: A, committed: false, periods: 1}, {unit: C, committed: false, periods: 5}]
    expect:
      bound: 1500
      cost: 1500
    working: >
      Both are needed. A has been off for half an hour, and gives no cost for a hot start. C is warm. (60 × 20 + 40 ×
      30) / 2 + 300.

  - name: each-restart-has-its-own-warmth
    origin: derived
    clause: [N.4D, N.31, N.35]
    readings: [MSP-11]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 6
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
      demand:
        - {period: 1, forecast: 100}
        - {period: 2, forecast: 10}
        - {period: 3, forecast: 100}
        - {period: 4, until: 5, forecast: 10}
        - {period: 6, forecast: 100}
      units:
        - {unit: A, start_cost: 100, start_cost_warm: 300, start_cost_cold: 900, hot_duration: 1, warm_duration: 2}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 6, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, until: 6, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 6, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 6, value: 0}
      offers: [{unit: A, quantity: 100, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 5050
      cost: 5050
    working: >
      A runs whenever demand is above its minimum, saving €1,500 each time. It starts cold, hot after half an hour off,
      and warm after an hour. (300 × 20 + 30 × 50) / 2 + 900 + 100 + 300.

  - name: colder-block-load-needs-the-time-off
    origin: derived
    clause: [N.23A.2.f, N.4D]
    readings: [MSP-2, MSP-11]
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
        - {unit: H, block_load_flag: true, block_load_warm: 40, block_load_cold: 70,
           start_cost_warm: 0, start_cost_cold: 0, hot_duration: 1, warm_duration: 2}
        - {unit: W, block_load_flag: true, block_load_warm: 40, block_load_cold: 70,
           start_cost_warm: 0, start_cost_cold: 0, hot_duration: 1, warm_duration: 2}
        - {unit: C, block_load_flag: true, block_load_warm: 40, block_load_cold: 70,
           start_cost_warm: 0, start_cost_cold: 0, hot_duration: 1, warm_duration: 2}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: H, item: forecast_availability, period: 1, value: 100}
        - {unit: H, item: forecast_min_stable, period: 1, value: 10}
        - {unit: W, item: forecast_availability, period: 1, value: 100}
        - {unit: W, item: forecast_min_stable, period: 1, value: 10}
        - {unit: C, item: forecast_availability, period: 1, value: 100}
        - {unit: C, item: forecast_min_stable, period: 1, value: 10}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers:
        - {unit: H, quantity: 100, price: 20}
        - {unit: W, quantity: 100, price: 20}
        - {unit: C, quantity: 100, price: 20}
        - {unit: B, quantity: 300, price: 50}
      ramps:
        - {unit: H, direction: up, rate: 1}
        - {unit: W, direction: up, rate: 1}
        - {unit: C, direction: up, rate: 1}
      opening_units:
        - {unit: H, committed: false, periods: 1}
        - {unit: W, committed: false, periods: 2}
        - {unit: C, committed: false, periods: 4}
        - {unit: B, committed: true, periods: 9}
    expect:
      bound: 5175
      cost: 5175
    working: >
      Half the ramp is 15 MW. So hot H starts at 15, warm W at 55 and cold C at 85. (155 × 20 + 145 × 50) / 2.

  - name: stop-limit-is-of-the-last-period-on
    origin: derived
    clause: N.23A.2.g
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
      demand: [{period: 1, until: 2, forecast: 100}, {period: 3, forecast: 10}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, value: 40}
        - {unit: A, item: forecast_min_stable, period: 2, value: 50}
        - {unit: A, item: forecast_min_stable, period: 3, value: 60}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 100, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: down, rate: 2}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 2550
      cost: 2550
    working: >
      A can ramp over its whole range of 60 MW, but has to stop for period 3. So in period 2 it gives no more than 50 +
      30. (180 × 20 + 30 × 50) / 2.

  - name: hot-start-is-limited-though-a-cold-one-is-not
    origin: derived
    clause: [N.23A.2.f, N.4D]
    readings: [MSP-2]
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
      demand: [{period: 1, forecast: 150}, {period: 2, forecast: 100}]
      units:
        - {unit: A, block_load_flag: true, block_load_warm: 50, block_load_cold: 50,
           start_cost_warm: 0, start_cost_cold: 0, hot_duration: 4, warm_duration: 8}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 100}
        - {unit: A, item: forecast_availability, period: 2, value: 120}
        - {unit: A, item: forecast_min_stable, period: 1, value: 10}
        - {unit: A, item: forecast_min_stable, period: 2, value: 120}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 120, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, rate: 4}]
      opening_units: [{unit: A, committed: false, periods: 1}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 5350
      cost: 5350
    working: >
      A's ramp is 120 MW. A colder start could reach its whole Availability, but it is hot, so gives 0 + 60 MW. In
      period 2 its minimum is above demand, so it stops. (60 × 20 + 190 × 50) / 2.

  - name: start-at-no-output-to-ramp-in-time
    origin: derived
    clause: [N.23A.2.e, N.23A.2.f, N.23A.3.b]
    readings: [MSP-2, MSP-16]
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
      demand: [{period: 1, until: 2, forecast: 90}, {period: 3, forecast: 130}]
      units: [{unit: A, min_off_time: 1}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 0}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 100}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 100, price: 50}, {unit: B, quantity: 100, price: 20}]
      ramps: [{unit: A, direction: up, rate: 1}, {unit: A, direction: down, rate: 1}]
      opening_units: [{unit: A, committed: false, periods: 1}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 3550
      cost: 3550
    working: >
      Period 3 needs 30 MW of dear A, which is its ramp but twice its start limit. It may not start in period 1, so it
      starts in period 2 at its minimum of zero. (30 × 50 + 280 × 20) / 2.
