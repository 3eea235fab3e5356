format: 1
calculation: sem-msp.run
cases:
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

  - name: each-reservoir-has-its-own-level
    origin: derived
    clause: [N.4C1, N.23A.3.g, N.23A.3.f]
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
        - {unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75}
        - {unit: T, kind: pumped-storage, reservoir: TARN, efficiency: 0.75}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: S, item: forecast_availability, period: 1, value: 15}
        - {unit: S, item: forecast_min_output, period: 1, value: -40}
        - {unit: T, item: forecast_availability, period: 1, value: 60}
        - {unit: T, item: forecast_min_output, period: 1, value: -40}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units:
        - {unit: S, committed: true, periods: 9}
        - {unit: T, committed: true, periods: 9}
        - {unit: B, committed: true, periods: 9}
      reservoirs:
        - {name: LAKE, maximum: 100, target: 20, target_factor: 1}
        - {name: TARN, maximum: 100, target: 5, target_factor: 1}
      opening_reservoirs: [{reservoir: TARN, level: 10}, {reservoir: LAKE, level: 30}]
    expect:
      bound: 750
      cost: 750
    working: >
      LAKE can spare 10 MWh, but S gives only its 15 MW. TARN can spare 5 MWh, which T gives as 10 MW. 75 × 20 / 2.

  - name: reservoir-opens-above-its-operational-capacity
    origin: derived
    clause: [N.23A.3.e, N.23A.4, N.4D]
    readings: [MSP-15]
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
      units: [{unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: S, item: forecast_availability, period: 1, until: 2, value: 40}
        - {unit: S, item: forecast_min_output, period: 1, until: 2, value: -40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: S, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      reservoirs: [{name: LAKE, maximum: 100, operational_capacity: 20, target: 10, target_factor: 1}]
      opening_reservoirs: [{reservoir: LAKE, level: 50}]
    expect:
      bound: 81200
      cost: 81200
      violations: [{constraint: reservoir-level, name: LAKE, period: 1, amount: 10}]
    working: >
      At its full 40 MW, S lowers the level to 30 MWh, which is 10 too high, and then to its target. 120 × 20 / 2 + 10 ×
      8000.

  - name: pumps-while-it-cannot-generate
    origin: derived
    clause: [N.23A.2.d, N.14A]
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
      units: [{unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: S, item: forecast_availability, period: 1, value: 0}
        - {unit: S, item: forecast_availability, period: 2, value: 60}
        - {unit: S, item: forecast_min_output, period: 1, until: 2, value: -40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: B, pair: 1, quantity: 100, price: 20}, {unit: B, pair: 2, quantity: 300, price: 80}]
      opening_units: [{unit: S, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      reservoirs: [{name: LAKE, maximum: 100, target: 20, target_factor: 1}]
      opening_reservoirs: [{reservoir: LAKE, level: 20}]
    expect:
      bound: 4700
      cost: 4700
    working: >
      In period 1 S may be from -40 to 0 MW. Pumping 40 MW stores 15 MWh, which give 30 MW. B gives 90 and 170. (190 ×
      20 + 70 × 80) / 2.

  - name: pumped-storage-has-no-block-load
    origin: derived
    clause: [N.23A.2.f, N.21A]
    readings: [MSP-2, MSP-21]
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
        - {unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75, block_load_flag: true, block_load: 40}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: S, item: forecast_availability, period: 1, value: 60}
        - {unit: S, item: forecast_min_output, period: 1, value: -40}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      ramps: [{unit: S, direction: up, rate: 1}]
      opening_units: [{unit: S, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
      reservoirs: [{name: LAKE, maximum: 100, target: 0, target_factor: 1}]
      opening_reservoirs: [{reservoir: LAKE, level: 100}]
    expect:
      bound: 850
      cost: 850
    working: >
      S's single Ramp Rate is 30 MW, and its Block Load counts as zero, so it starts at 15 MW. 85 × 20 / 2.

  - name: generation-ramps-from-zero-after-pumping
    origin: derived
    clause: [N.21A, N.23A.3.b, N.4C1]
    readings: [MSP-21]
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
        - {unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75}
        - {unit: T, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: S, item: forecast_availability, period: 1, value: 60}
        - {unit: S, item: forecast_min_output, period: 1, value: -40}
        - {unit: T, item: forecast_availability, period: 1, value: 90}
        - {unit: T, item: forecast_min_output, period: 1, value: -40}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      ramps: [{unit: S, direction: up, rate: 1}, {unit: T, direction: up, rate: 1}]
      dwells: [{unit: S, trigger: 30, time: 30}]
      opening_units:
        - {unit: S, committed: true, periods: 9, MSQ: -40}
        - {unit: T, committed: true, periods: 9, MSQ: 30}
        - {unit: B, committed: true, periods: 9}
      reservoirs: [{name: LAKE, maximum: 100, target: 0, target_factor: 1}]
      opening_reservoirs: [{reservoir: LAKE, level: 100}]
    expect:
      bound: 200
      cost: 200
    working: >
      S's rate is 60 / (60 + 30) × 30 = 20 MW, and counts from zero. T rises from 30 to 60 MW. 20 × 20 / 2.

  - name: target-is-missed-by-half-a-megawatt-hour
    origin: derived
    clause: [N.23A.3.f, N.23A.4]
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
      demand: [{period: 1, forecast: 100}]
      units: [{unit: S, kind: pumped-storage, reservoir: LAKE, efficiency: 0.75}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: S, item: forecast_availability, period: 1, value: 60}
        - {unit: S, item: forecast_min_output, period: 1, value: -40}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: S, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      reservoirs: [{name: LAKE, maximum: 100, target: 25.5, target_factor: 0.5}]
      opening_reservoirs: [{reservoir: LAKE, level: 10}]
    expect:
      bound: 5400
      cost: 5400
      violations: [{constraint: reservoir-target, name: LAKE, period: 1, amount: 0.5}]
    working: >
      Pumping 40 MW adds 15 MWh, which leaves the level 0.5 short of the day's target. 140 × 20 / 2 + 0.5 × 8000.
