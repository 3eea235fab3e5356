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

  - name: ex-post-day
    origin: derived
    clause: [N.6, N.4E, N.7]
    given:
      run_type: ex-post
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
      units: [{unit: A}, {unit: W, kind: variable-price-taker, wind: true}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: actual_output, period: 1, until: 3, value: 100}
        - {unit: B, item: actual_output, period: 1, until: 3, value: 70}
        - {unit: W, item: actual_output, period: 1, value: 30}
        - {unit: W, item: actual_output, period: 2, until: 3, value: 50}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 200, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}, {unit: B, committed: true, periods: 9, MSQ: 70}]
      outturn:
        - {unit: A, item: availability, time: "05:00", value: 120}
        - {unit: A, item: availability, time: "06:45", value: 80}
        - {unit: A, item: min_stable, time: "05:00", value: 10}
        - {unit: B, item: availability, time: "05:00", value: 200}
        - {unit: B, item: min_stable, time: "05:00", value: 0}
        - {unit: W, item: availability, time: "05:00", value: 50}
    expect:
      bound: 7750
      cost: 7750
      schedule_demand: [150, 170, 170]
      SMP: [50, 50]
    working: >
      Wind was held back by 20 MW in period 1. A has 120, 100 and 80 MW, and B gives the rest. (300 × 20 + 190 × 50) /
      2.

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

  - name: indicative-day-after-18-hours
    origin: derived
    clause: [N.13A1, N.13A2]
    readings: [MSP-19]
    given:
      run_type: ex-post-indicative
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
      TPD: 9
      demand: [{period: 1, until: 3, forecast: 130}]
      units: [{unit: A}, {unit: B, min_on_time: 99}]
      profiles:
        - {unit: A, item: actual_output, period: 1, until: 2, value: 60}
        - {unit: B, item: actual_output, period: 1, until: 2, value: 40}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 200, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 60}, {unit: B, committed: true, periods: 1, MSQ: 40}]
      outturn:
        - {unit: A, item: availability, time: "06:00", value: 70}
        - {unit: A, item: availability, time: "2020-01-16T00:00:00Z", value: 0}
        - {unit: A, item: min_stable, time: "06:00", value: 10}
        - {unit: B, item: availability, time: "06:00", value: 200}
        - {unit: B, item: min_stable, time: "06:00", value: 0}
    expect:
      bound: 91800
      cost: 91800
      schedule_demand: [100, 100, 130]
    working: >
      Two nine-hour periods use outturn. The third takes the forecast, and A keeps its 70 MW in spite of a later outage.
      9 × (210 × 20 + 120 × 50).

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
