format: 1
calculation: sem-msp.run
cases:
  - name: clocks-go-forward
    origin: derived
    clause: [N.2, N.25, N.30]
    readings: [MSP-14]
    given:
      run_type: ex-ante
      day_start: "2015-03-28T06:00:00Z"
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, until: 58, forecast: 100}]
      units: [{unit: A, start_cost: 5800}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 46, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 46, value: 40}
      offers: [{unit: A, quantity: 150, price: 20}]
      opening_units: [{unit: A, committed: false, periods: 9}]
    expect:
      bound: 63800
      cost: 63800
      runs: [{unit: A, first: 1, last: 46, CR: 50600, CFCR: 1200}]
    working: >
      The day has 46 periods, and the overlap 12. Each of the 58 costs €1,000 for energy and bears €100 of the start.

  - name: clocks-go-back
    origin: derived
    clause: [N.2, N.25, N.30]
    readings: [MSP-14]
    given:
      run_type: ex-ante
      day_start: "2015-10-24T05:00:00Z"
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, until: 62, forecast: 100}]
      units: [{unit: A, start_cost: 6200}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 50, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 50, value: 40}
      offers: [{unit: A, quantity: 150, price: 20}]
      opening_units: [{unit: A, committed: false, periods: 9}]
    expect:
      bound: 68200
      cost: 68200
      runs: [{unit: A, first: 1, last: 50, CR: 55000, CFCR: 1200}]
    working: >
      The day has 50 periods, and the overlap 12. Each of the 62 costs €1,000 for energy and bears €100 of the start.

  - name: each-item-is-submitted-or-held-by-itself
    origin: derived
    clause: N.4F
    readings: [MSP-17]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 1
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
      demand: [{period: 1, until: 2, forecast: 150}]
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 100}
        - {unit: A, item: forecast_availability, period: 2, value: 60}
        - {unit: A, item: forecast_min_stable, period: 1, value: 0}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 100, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 5100
      cost: 5100
    working: >
      A's minimum stops with the day, and is held. Its Availability falls to 60 MW as submitted. (160 × 20 + 140 × 50) /
      2.

  - name: short-day-in-hours
    origin: derived
    clause: [N.2, N.25]
    readings: [MSP-14]
    given:
      run_type: ex-ante
      day_start: "2015-03-28T06:00:00Z"
      TPD: 1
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
      demand: [{period: 1, until: 23, forecast: 100}]
      units: [{unit: A}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 23, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 23, value: 40}
      offers: [{unit: A, quantity: 150, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}]
    expect:
      bound: 46000
      cost: 46000
    working: >
      The clocks go forward, so the day has 23 periods. 23 × 100 × 20.

  - name: overlap-of-one-period
    origin: derived
    clause: [N.2, N.25]
    readings: [MSP-14]
    given:
      run_type: ex-ante
      day_start: "06:00"
      TPD: 6
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, until: 5, forecast: 100}]
      units: [{unit: A}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 4, value: 150}
        - {unit: A, item: forecast_min_stable, period: 1, until: 4, value: 40}
      offers: [{unit: A, quantity: 150, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}]
    expect:
      bound: 60000
      cost: 60000
    working: >
      The day has four periods, and the overlap one. 30 × 100 × 20.
