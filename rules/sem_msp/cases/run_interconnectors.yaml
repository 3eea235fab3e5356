format: 1
calculation: sem-msp.run
cases:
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

  - name: each-interconnector-has-its-own-ramp
    origin: derived
    clause: [N.21C, N.23A.3.c]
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
      demand: [{period: 1, forecast: 200}]
      units:
        - {unit: I, kind: interconnector, interconnector: LINK}
        - {unit: J, kind: interconnector, interconnector: CABLE}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: I, item: max_import, period: 1, value: 50}
        - {unit: I, item: import_holding, period: 1, value: 50}
        - {unit: I, item: max_export, period: 1, value: 0}
        - {unit: J, item: max_import, period: 1, value: 50}
        - {unit: J, item: import_holding, period: 1, value: 50}
        - {unit: J, item: max_export, period: 1, value: 0}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers:
        - {unit: I, quantity: 50, price: 10}
        - {unit: J, quantity: 50, price: 15}
        - {unit: B, quantity: 300, price: 50}
      opening_units:
        - {unit: I, committed: true, periods: 9}
        - {unit: J, committed: true, periods: 9}
        - {unit: B, committed: true, periods: 9}
      interconnectors: [{name: LINK, ramp: 10}, {name: CABLE, ramp: 30}]
    expect:
      bound: 4275
      cost: 4275
    working: >
      From zero, I can reach 10 MW and J 30. (10 × 10 + 30 × 15 + 160 × 50) / 2.

  - name: pairs-of-each-period-have-their-own-draws
    origin: derived
    clause: [N.21H, N.21G]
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
      units:
        - {unit: I, kind: interconnector, interconnector: LINK, priority_dispatch: true}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: I, item: max_import, period: 1, until: 2, value: 50}
        - {unit: I, item: import_holding, period: 1, until: 2, value: 50}
        - {unit: I, item: max_export, period: 1, until: 2, value: 0}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers:
        - {unit: I, period: 2, quantity: 50, price: 30}
        - {unit: I, period: 1, quantity: 50, price: 30}
        - {unit: B, quantity: 300, price: 30}
      opening_units: [{unit: I, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      interconnectors: [{name: LINK}]
    expect:
      schedule_demand: [100, 100]
    working: >
      Each of I's two pairs ties with B's, so there are three draws. Any pass, and each period is costed at its own.

  - name: no-holding-is-no-import
    origin: derived
    clause: N.14A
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
      units: [{unit: I, kind: interconnector, interconnector: LINK}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: I, item: max_import, period: 1, value: 50}
        - {unit: I, item: max_export, period: 1, value: 0}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: I, quantity: 50, price: 10}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: I, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      interconnectors: [{name: LINK}]
    expect:
      bound: 2500
      cost: 2500
    working: >
      Zero stands in for the import holding, so B gives all. 100 × 50 / 2.

  - name: last-price-applies-when-every-pair-is-below-the-range
    origin: derived
    clause: N.21G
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
      units: [{unit: I, kind: interconnector, interconnector: LINK}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: I, item: max_import, period: 1, value: 60}
        - {unit: I, item: import_holding, period: 1, value: 60}
        - {unit: I, item: max_export, period: 1, value: -40}
        - {unit: I, item: export_holding, period: 1, value: -40}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers:
        - {unit: I, pair: 1, quantity: -80, price: 10}
        - {unit: I, pair: 2, quantity: -60, price: 25}
        - {unit: B, quantity: 300, price: 50}
      opening_units: [{unit: I, committed: true, periods: 9}, {unit: B, committed: true, periods: 9}]
      interconnectors: [{name: LINK}]
    expect:
      bound: 1750
      cost: 1750
      shadow_prices: [50]
    working: >
      Pair 2 is the last below I's Availability, so €25 applies over its whole range, and it imports 60 MW. (60 × 25 +
      40 × 50) / 2.

  - name: unit-swings-from-export-to-import-at-once
    origin: derived
    clause: [N.21A, N.23A.3.b]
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
      demand: [{period: 1, forecast: 2100}]
      units: [{unit: I, kind: interconnector, interconnector: LINK}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: I, item: max_import, period: 1, value: 2000}
        - {unit: I, item: import_holding, period: 1, value: 2000}
        - {unit: I, item: max_export, period: 1, value: -2000}
        - {unit: I, item: export_holding, period: 1, value: -2000}
        - {unit: B, item: forecast_availability, period: 1, value: 3000}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: I, quantity: 2000, price: 20}, {unit: B, quantity: 3000, price: 50}]
      opening_units: [{unit: I, committed: true, periods: 9, MSQ: -2000}, {unit: B, committed: true, periods: 9}]
      interconnectors: [{name: LINK}]
    expect:
      bound: 22500
      cost: 22500
    working: >
      LINK gives no ramp, and I's own is 99999.9 × 30 MW, so it rises by 4,000. (2000 × 20 + 100 × 50) / 2.

  - name: idle-unit-still-bounds-the-price
    origin: derived
    clause: [N.23B.6, N.21G]
    readings: [MSP-5]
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
      units: [{unit: I, kind: interconnector, interconnector: LINK}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: I, item: max_import, period: 1, value: 50}
        - {unit: I, item: import_holding, period: 1, value: 50}
        - {unit: I, item: max_export, period: 1, value: -50}
        - {unit: I, item: export_holding, period: 1, value: -50}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers:
        - {unit: I, pair: 1, quantity: 0, price: 30}
        - {unit: I, pair: 2, quantity: 50, price: 60}
        - {unit: B, pair: 1, quantity: 100, price: 20}
        - {unit: B, pair: 2, quantity: 300, price: 80}
      opening_units: [{unit: I, committed: false, periods: 9}, {unit: B, committed: true, periods: 9}]
      interconnectors: [{name: LINK}]
    expect:
      bound: 1000
      cost: 1000
    working: >
      B is at its breakpoint, and neither trade pays. 100 × 20 / 2. Less demand would be exported at €30, and more
      imported at €60, so the Shadow Price is from 30 to 60.

  - name: ramp-is-broken-when-the-holding-ends
    origin: derived
    clause: [N.23A.3.c, N.23A.4]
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
      units: [{unit: I, kind: interconnector, interconnector: LINK}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: I, item: max_import, period: 1, until: 2, value: 50}
        - {unit: I, item: import_holding, period: 1, value: 50}
        - {unit: I, item: max_export, period: 1, until: 2, value: 0}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: I, quantity: 50, price: 10}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: I, committed: true, periods: 9, MSQ: 50}, {unit: B, committed: true, periods: 9}]
      interconnectors: [{name: LINK, ramp: 20}]
    expect:
      bound: 44400
      cost: 44400
      violations: [{constraint: interconnector-ramp, name: LINK, period: 2, amount: 5}]
    working: >
      The flow has to fall by 50 MW in two periods, which is 10 too many. I is cheap, so the excess comes last, and it
      gives 30 and 0. (30 × 10 + 170 × 50) / 2 + 5 × 8000.
