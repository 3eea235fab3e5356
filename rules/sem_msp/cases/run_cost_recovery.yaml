format: 1
calculation: sem-msp.run
cases:
  - name: start-cost-is-carried-forward
    origin: derived
    clause: [N.30, N.32, N.35, N.38]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 2
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, until: 4, forecast: 100}]
      units: [{unit: A, start_cost: 2000, no_load_cost: 200}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 4, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 4, value: 40}
      offers: [{unit: A, quantity: 150, price: 20}]
      opening_units: [{unit: A, committed: false, periods: 9}]
    expect:
      bound: 6400
      cost: 6400
      shadow_prices: [20, 20]
      runs: [{unit: A, first: 1, last: 2, CR: 3200, CFCR: 1000}]
      REVMIN: 3200
      SMP: [32, 32]
    working: >
      400 × 20 / 2 + 2 × 200 + 2000. Half the run is past the day, so €1,000 is carried. CR is 2000 + 200 + 1000, over
      100 MWh.

  - name: start-cost-is-brought-forward
    origin: derived
    clause: [N.33, N.34]
    readings: [MSP-7]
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
      demand: [{period: 1, until: 3, forecast: 100}]
      units: [{unit: A, start_cost: 2000}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 3, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
      offers: [{unit: A, quantity: 150, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 2, MSQ: 100, CFCR: 1000}]
    expect:
      bound: 3000
      cost: 3000
      runs: [{unit: A, first: 1, last: 2, CR: 3000, CFCR: 0}]
      SMP: [30, 30]
    working: >
      300 × 20 / 2. CR is 2000 and the €1,000 from yesterday, over 100 MWh. Nothing is carried a second time.

  - name: carried-cost-is-lost-when-off
    origin: derived
    clause: [N.33, N.25]
    readings: [MSP-12]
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
      demand: [{period: 1, until: 2, forecast: 10}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 150, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units:
        - {unit: A, committed: true, periods: 2, MSQ: 40, CFCR: 1000}
        - {unit: B, committed: true, periods: 9}
    expect:
      bound: 500
      cost: 500
      SMP: [50, 50]
      runs: [{unit: B, first: 1, last: 2, CR: 500, CFCR: 0}]
    working: >
      Demand is below A's minimum, so it stops and has no run to recover its €1,000 in. 20 × 50 / 2.

  - name: revenue-limit-and-cap-bind-in-a-run
    origin: derived
    clause: [N.37, N.38, N.23]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 0
      gap: 0
      PCAP: 35
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 0
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, forecast: 150}, {period: 2, forecast: 250}]
      units: [{unit: A, start_cost: 1500}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 100}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 100, price: 10}]
      opening_units: [{unit: A, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4500
      cost: 4500
      REVMIN: 6500
      UPLIFT: [0, 20]
      SMP: [20, 35]
    working: >
      A gives 25 of 75 MWh and then 75 of 125, and sets a price of €20. Its €1,500 start is recovered most cheaply in
      period 2, at €20, and delta 0 allows no other way. REVMIN is 200 × 20 + 125 × 20. The cap cuts 40 to 35.

  - name: both-weights-count-in-a-run
    origin: derived
    clause: N.38
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 2
      overlap_periods: 0
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0.1
      beta: 0.5
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, forecast: 150}, {period: 2, forecast: 250}]
      units: [{unit: A, start_cost: 1500}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 100}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 100, price: 10}]
      opening_units: [{unit: A, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4500
      cost: 4500
      UPLIFT: [3, 19]
      SMP: [23, 39]
    working: >
      A gives 25 of 75 MWh and then 75 of 125, at a price of €20. Minimising 0.1 × (75 u + 125 v) + 0.5 × (u² + v²) with
      25 u + 75 v = 1500 gives u = 25 m - 7.5 and v = 75 m - 12.5, so m = 0.42.

  - name: less-than-a-kilowatt-is-no-output
    origin: derived
    clause: [N.37, N.38]
    readings: [MSP-8]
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
      demand: [{period: 1, forecast: 100.002}]
      units: [{unit: A, min_on_time: 24}, {unit: C, min_on_time: 24}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 10}
        - {unit: A, item: forecast_min_stable, period: 1, value: 0.0004}
        - {unit: C, item: forecast_availability, period: 1, value: 10}
        - {unit: C, item: forecast_min_stable, period: 1, value: 0.0016}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers:
        - {unit: A, quantity: 10, price: 100}
        - {unit: C, quantity: 10, price: 50}
        - {unit: B, quantity: 300, price: 20}
      opening_units:
        - {unit: A, committed: true, periods: 9}
        - {unit: C, committed: true, periods: 9}
        - {unit: B, committed: true, periods: 9}
    expect:
      bound: 1000.06
      cost: 1000.06
    working: >
      A and C are held at their minima, so the cost is (0.0004 × 100 + 0.0016 × 50 + 100 × 20) / 2. Only C has output to
      be paid for, so that schedule's Uplift is 50 - 20. An answer's Uplift is judged from its own quantities.
