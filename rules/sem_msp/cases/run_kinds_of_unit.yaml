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

  - name: pumping-for-the-peak
    origin: derived
    clause: [N.23A.3.g, N.23A.3.f]
    readings: [MSP-21]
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
      demand: [{period: 1, forecast: 50}, {period: 2, forecast: 200}]
      units:
        - {unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75, min_on_time: 24}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: S, item: forecast_availability, period: 1, until: 2, value: 60}
        - {unit: S, item: forecast_min_output, period: 1, until: 2, value: -40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      opening_units: [{unit: S, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      reservoirs: [{name: LAKE, maximum: 100, target: 20, target_factor: 1}]
      opening_reservoirs: [{reservoir: LAKE, level: 20}]
      offers: [{unit: B, pair: 1, quantity: 100, price: 20}, {unit: B, pair: 2, quantity: 300, price: 80}]
    expect:
      bound: 4700
      cost: 4700
      shadow_prices: [20, 80]
    working: >
      Pumping 40 MW stores 15 MWh, which give 30 MW and leave the target. B gives 90 and 170. (190 × 20 + 70 × 80) / 2.

  - name: pumping-in-the-overlap
    origin: derived
    clause: [N.21F, N.22, N.23B.3]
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
      demand: [{period: 1, forecast: 200}, {period: 2, forecast: 50}]
      units:
        - {unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75, min_on_time: 24}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: S, item: forecast_availability, period: 1, until: 2, value: 60}
        - {unit: S, item: forecast_min_output, period: 1, until: 2, value: -40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      opening_units: [{unit: S, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      reservoirs: [{name: LAKE, maximum: 100, target: 5, target_factor: 4}]
      opening_reservoirs: [{reservoir: LAKE, level: 20}]
      offers: [{unit: B, pair: 1, quantity: 100, price: 20}, {unit: B, pair: 2, quantity: 300, price: 80}]
    expect:
      bound: 4700
      cost: 4700
    working: >
      S can give 30 MW in the day, down to its target of 5 MWh. Pumping 40 MW at the same efficiency restores the 20 MWh
      due at the end. B gives 170 and 90. (190 × 20 + 70 × 80) / 2.

  - name: reservoir-fills
    origin: derived
    clause: [N.23A.3.e]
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
      demand: [{period: 1, forecast: 50}, {period: 2, forecast: 200}]
      units:
        - {unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75, min_on_time: 24}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: S, item: forecast_availability, period: 1, until: 2, value: 60}
        - {unit: S, item: forecast_min_output, period: 1, until: 2, value: -40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      opening_units: [{unit: S, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      reservoirs: [{name: LAKE, maximum: 26, target: 20, target_factor: 1}]
      opening_reservoirs: [{reservoir: LAKE, level: 20}]
      offers: [{unit: B, pair: 1, quantity: 100, price: 20}, {unit: B, pair: 2, quantity: 300, price: 80}]
    expect:
      bound: 5180
      cost: 5180
    working: >
      Only 6 MWh fit, which take 16 MW and give 12. B gives 66 and 188. (166 × 20 + 88 × 80) / 2.

  - name: one-mode-for-a-shared-reservoir
    origin: derived
    clause: N.23A.2.d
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
        - {unit: S1, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75, min_on_time: 24}
        - {unit: S2, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75, min_on_time: 24}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: S1, item: forecast_availability, period: 1, value: 60}
        - {unit: S1, item: forecast_min_output, period: 1, value: -40}
        - {unit: S2, item: forecast_availability, period: 1, value: 60}
        - {unit: S2, item: forecast_min_output, period: 1, value: -40}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      opening_units:
        - {unit: S1, committed: true, periods: 9}
        - {unit: S2, committed: true, periods: 9}
        - {unit: B, committed: true, periods: 9}
      reservoirs: [{name: LAKE, maximum: 20, target: 20, target_factor: 1}]
      opening_reservoirs: [{reservoir: LAKE, level: 20}]
      offers: [{unit: B, quantity: 300, price: -40}]
    expect:
      bound: -2000
      cost: -2000
    working: >
      B is paid to run, so it would pay for one unit to pump 40 MW while the other gave back 30. They share a mode, and
      the level is fixed, so neither moves. 100 × -40 / 2.

  - name: target-for-the-overlap
    origin: derived
    clause: [N.23A.3.f, N.21E]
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
      demand: [{period: 1, until: 2, forecast: 100}]
      units:
        - {unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75, min_on_time: 24}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: S, item: forecast_availability, period: 1, until: 2, value: 60}
        - {unit: S, item: forecast_min_output, period: 1, until: 2, value: -40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      opening_units: [{unit: S, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      reservoirs: [{name: LAKE, maximum: 40, target: 40, target_factor: 0.5}]
      opening_reservoirs: [{reservoir: LAKE, level: 40}]
      offers: [{unit: B, quantity: 300, price: 20}]
    expect:
      bound: 1600
      cost: 1600
    working: >
      S keeps 40 MWh to the day's end, and may then use 20, as 40 MW. 160 × 20 / 2.

  - name: interconnector-units-share-a-ramp
    origin: derived
    clause: [N.23A.3.c, N.21C, N.40]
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
      demand: [{period: 1, until: 2, forecast: 200}]
      units:
        - {unit: I1, kind: interconnector, interconnector: LINK}
        - {unit: I2, kind: interconnector, interconnector: LINK}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: I1, item: max_import, period: 1, until: 2, value: 60}
        - {unit: I1, item: import_holding, period: 1, until: 2, value: 50}
        - {unit: I1, item: max_export, period: 1, until: 2, value: -50}
        - {unit: I1, item: export_holding, period: 1, until: 2, value: -80}
        - {unit: I2, item: max_import, period: 1, until: 2, value: 60}
        - {unit: I2, item: import_holding, period: 1, until: 2, value: 50}
        - {unit: I2, item: max_export, period: 1, until: 2, value: -50}
        - {unit: I2, item: export_holding, period: 1, until: 2, value: -80}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers:
        - {unit: I1, quantity: 50, price: 10}
        - {unit: I2, quantity: 50, price: 30}
        - {unit: B, quantity: 300, price: 50}
      opening_units:
        - {unit: I1, committed: true, periods: 9, MSQ: 10}
        - {unit: I2, committed: true, periods: 9, MSQ: 10}
        - {unit: B, committed: true, periods: 9}
      interconnectors: [{name: LINK, ramp: 25}]
    expect:
      bound: 7850
      cost: 7850
      shadow_prices: [50, 50]
    working: >
      The flow can rise from 20 to 45 and 70. I1 imports its 50 MW holding, so I2 gives -5 and 20. B gives 155 and 130.
      (100 × 10 + 15 × 30 + 285 × 50) / 2.

  - name: export-earns-its-price
    origin: derived
    clause: [N.21G, N.14A]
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
      units: [{unit: I1, kind: interconnector, interconnector: LINK}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: I1, item: max_import, period: 1, value: 60}
        - {unit: I1, item: import_holding, period: 1, value: 50}
        - {unit: I1, item: max_export, period: 1, value: -50}
        - {unit: I1, item: export_holding, period: 1, value: -80}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers:
        - {unit: I1, pair: 1, quantity: -20, price: 15}
        - {unit: I1, pair: 2, quantity: 0, price: 45}
        - {unit: I1, pair: 3, quantity: 50, price: 70}
        - {unit: B, quantity: 300, price: 30}
      opening_units: [{unit: I1, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      interconnectors: [{name: LINK}]
    expect:
      bound: 1350
      cost: 1350
      shadow_prices: [30]
    working: >
      Exporting is worth €45 down to -20 MW and €15 below, against B's €30. (120 × 30 - 20 × 45) / 2.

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

  - name: interconnector-prices-repeat-in-the-overlap
    origin: derived
    clause: [N.21G, N.14A, N.4F]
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
      units: [{unit: I, kind: interconnector, interconnector: LINK}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: I, item: max_import, period: 1, until: 3, value: 50}
        - {unit: I, item: import_holding, period: 1, until: 3, value: 80}
        - {unit: I, item: max_export, period: 1, until: 3, value: -50}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers:
        - {unit: I, period: 1, quantity: 80, price: 10}
        - {unit: I, period: 2, quantity: 80, price: 70}
        - {unit: B, quantity: 300, price: 30}
      opening_units: [{unit: I, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      interconnectors: [{name: LINK}]
    expect:
      bound: 3500
      cost: 3500
    working: >
      Period 3 takes period 1's price, so I imports 50 MW in both. With no export holding it gives nothing in period 2.
      B's last forecast serves for period 3. (100 × 10 + 200 × 30) / 2.

  - name: meter-and-nomination-set-the-limits-after-the-day
    origin: derived
    clause: [N.9A, N.21D, N.7, N.6]
    readings: [MSP-19, MSP-25]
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
      units:
        - {unit: H, energy_limit: 100, revised_energy_limit: 20, energy_limit_factor: 0.5}
        - {unit: I, kind: interconnector, interconnector: LINK}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: H, item: actual_output, period: 1, until: 3, value: 30}
        - {unit: I, item: actual_output, period: 1, until: 3, value: 35}
        - {unit: I, item: modified_nomination, period: 1, until: 3, value: 40}
        - {unit: B, item: actual_output, period: 1, until: 3, value: 125}
      outturn:
        - {unit: H, item: availability, time: "06:00", value: 80}
        - {unit: H, item: min_stable, time: "06:00", value: 0}
        - {unit: B, item: availability, time: "06:00", value: 300}
        - {unit: B, item: min_stable, time: "06:00", value: 0}
      metered: [{unit: H, period: 1, until: 2, MG: 15}]
      demand: [{period: 1, until: 3, demand_control: 10}]
      offers: [{unit: H, quantity: 80, price: 0}, {unit: I, quantity: 90, price: 10}, {unit: B, quantity: 300, price: 50}]
      opening_units:
        - {unit: H, committed: true, periods: 9}
        - {unit: I, committed: true, periods: 9}
        - {unit: B, committed: true, periods: 9}
      interconnectors: [{name: LINK}]
    expect:
      bound: 10350
      cost: 10350
      schedule_demand: [200, 200, 200]
    working: >
      Demand is 30 + 35 + 125 + 10, or 300 MWh in all. H has max(30, 20) MWh for the day and half that after it. I gives
      its 40 MW, or 60 MWh, which leaves B 195. 60 × 10 + 195 × 50.
