format: 1
calculation: sem-msp.run
cases:
  - name: missing-ramp-is-no-limit
    origin: derived
    clause: [N.21A, N.23A.3.a]
    readings: [MSP-16]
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
      demand: [{period: 1, forecast: 20}, {period: 2, forecast: 200}, {period: 3, forecast: 20}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 250}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 10}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 250, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 20}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 2400
      cost: 2400
      shadow_prices: [20, 20, 20]
    working: >
      A gives no ramp rate, so it follows demand alone. 240 × 20 / 2.

  - name: ramp-down-from-the-day-before
    origin: derived
    clause: [N.23A.3.b, N.23A.2.g, N.4C1]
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
      demand: [{period: 1, until: 4, forecast: 200}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 4, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, until: 4, value: 50}
        - {unit: B, item: forecast_availability, period: 1, until: 4, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 4, value: 0}
      offers: [{unit: A, quantity: 200, price: 60}, {unit: B, quantity: 300, price: 20}]
      ramps: [{unit: A, direction: up, rate: 2}, {unit: A, direction: down, rate: 2}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 180}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 11600
      cost: 11600
    working: >
      Dear A falls 60 MW a period, to 120 and 60. Its stop limit is 50 + 30, so it is off from period 3. (180 × 60 + 620
      × 20) / 2.

  - name: minimum-on-time-across-days
    origin: derived
    clause: [N.23A.2.b, N.4C1]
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
      units: [{unit: A, min_on_time: 2}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 100, price: 60}, {unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 2, MSQ: 40}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4600
      cost: 4600
    working: >
      Dear A has served two of its four periods, so gives 40 MW for two more. (80 × 60 + 220 × 20) / 2.

  - name: minimum-off-time-across-days
    origin: derived
    clause: [N.23A.2.c, N.4C1]
    readings: [MSP-11]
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
      units: [{unit: A, min_off_time: 1.5}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 150, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: false, periods: 1}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 6000
      cost: 6000
    working: >
      Cheap A has been off for one of its three periods, so starts in period 3. (200 × 50 + 100 × 20) / 2.

  - name: minimum-off-time-past-the-horizon
    origin: derived
    clause: N.23A.2.c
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
      demand: [{period: 1, forecast: 100}, {period: 2, forecast: 10}, {period: 3, forecast: 100}]
      units: [{unit: A, min_off_time: 4}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 150, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 3750
      cost: 3750
    working: >
      A must stop for period 2, since 30 MW of surplus costs €60,000. It cannot then return, though the horizon ends
      first. (100 × 20 + 110 × 50) / 2.

  - name: maximum-on-time
    origin: derived
    clause: N.23A.2.a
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
      demand: [{period: 1, forecast: 100}, {period: 2, forecast: 120}, {period: 3, forecast: 100}]
      units: [{unit: A, max_on_time: 1}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 150, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 1, MSQ: 100}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4700
      cost: 4700
    working: >
      A may run two periods at a time, and has run one. Resting in period 1 frees it for periods 2 and 3, which beats
      resting in period 2. (220 × 20 + 100 × 50) / 2.

  - name: ramp-from-breakpoints-and-a-dwell
    origin: derived
    clause: [N.21A, N.23A.3.b]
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
      demand: [{period: 1, until: 2, forecast: 320}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 100}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 300, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, number: 1, rate: 2, breakpoint: 140}, {unit: A, direction: up, number: 2, rate: 8}]
      dwells: [{unit: A, trigger: 200, time: 20}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 8500
      cost: 8500
    working: >
      A crosses 200 MW in 40 / 2 + 160 / 8 + 20 = 60 minutes, so ramps 100 MW a period, to 200 and 300. B gives 120 and
      20. (500 × 20 + 140 × 50) / 2.

  - name: maximum-on-time-rounds-down
    origin: derived
    clause: N.23A.2.a
    readings: [MSP-20]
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
      demand: [{period: 1, until: 2, forecast: 100}, {period: 3, forecast: 80}]
      units: [{unit: A, max_on_time: 1.4}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 100, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4000
      cost: 4000
    working: >
      Three periods would last 1.5 hours, so A runs for two, and leaves B the least demand. (200 × 20 + 80 × 50) / 2.
