format: 1
calculation: sem-msp.run
cases:
  - name: unknown-unit
    origin: derived
    clause: N.4D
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
      demand: [{period: 1, forecast: 50}]
      units: [{unit: A, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 300}
        - {unit: A, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: A, quantity: 300, price: 20}, {unit: Z, quantity: 10, price: 5}]
      opening_units: [{unit: A, committed: true, periods: 9}]
    rejects: offers
    working: >
      No unit Z is registered.

  - name: offer-above-the-cap
    origin: derived
    clause: N.4D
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
      demand: [{period: 1, forecast: 50}]
      units: [{unit: A, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 300}
        - {unit: A, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: A, quantity: 300, price: 1200}]
      opening_units: [{unit: A, committed: true, periods: 9}]
    rejects: offers
    working: >
      Table 1 validates pairs against the cap.

  - name: prices-fall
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
      demand: [{period: 1, forecast: 50}]
      units: [{unit: A, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 300}
        - {unit: A, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: A, pair: 1, quantity: 20, price: 50}, {unit: A, pair: 2, quantity: 90, price: 30}]
      opening_units: [{unit: A, committed: true, periods: 9}]
    rejects: offers
    working: >
      N.35 schedules pairs in order of price, which must be the order of quantity.

  - name: availability-is-missing
    origin: derived
    clause: N.4F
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
      demand: [{period: 1, until: 2, forecast: 50}]
      units: [{unit: A}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 100, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 9}]
    rejects: profiles
    working: >
      Period 2 is in the Trading Day, and has no Availability.

  - name: opening-state-of-another-run-type
    origin: derived
    clause: N.4C1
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
      demand: [{period: 1, forecast: 50}]
      units: [{unit: A, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 300}
        - {unit: A, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: A, quantity: 300, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 9, run_type: ex-post}]
    rejects: opening_units
    working: >
      A run starts from the preceding run of its own type.

  - name: dispatchable-capacity-stops-with-the-day
    origin: derived
    clause: N.4D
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
      demand: [{period: 1, until: 2, forecast: 10}]
      units: [{unit: D, kind: demand-side}]
      profiles:
        - {unit: D, item: dispatchable_capacity, period: 1, value: 50}
      offers: [{unit: D, quantity: 50, price: 60}]
      opening_units: [{unit: D, committed: false, periods: 9}]
    rejects: profiles
    working: >
      Table 1 takes Dispatchable Capacity in the overlap period from submitted data, and there are none.

  - name: forecast-stops-inside-the-overlap
    origin: derived
    clause: N.4F
    readings: [MSP-17]
    given:
      run_type: ex-ante
      day_start: "06:00"
      day_periods: 1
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
      demand: [{period: 1, until: 3, forecast: 10}]
      units: [{unit: B}]
      profiles:
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: B, committed: true, periods: 9}]
    rejects: profiles
    working: >
      The forecasts cover neither the whole horizon nor only its first day, so nothing gives period 3.

  - name: minimum-is-missing
    origin: derived
    clause: N.14A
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
      demand: [{period: 1, forecast: 10}]
      units: [{unit: B}]
      profiles:
        - {unit: B, item: forecast_availability, period: 1, value: 300}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: B, committed: true, periods: 9}]
    rejects: profiles
    working: >
      Only a Demand Side Unit may give no Minimum Stable Generation.

  - name: prices-fall-in-one-period
    origin: derived
    clause: N.21G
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
      units: [{unit: I, kind: interconnector, interconnector: LINK}]
      profiles:
        - {unit: I, item: max_import, period: 1, until: 2, value: 50}
        - {unit: I, item: import_holding, period: 1, until: 2, value: 50}
        - {unit: I, item: max_export, period: 1, until: 2, value: 0}
      offers:
        - {unit: I, period: 1, pair: 1, quantity: 20, price: 10}
        - {unit: I, period: 1, pair: 2, quantity: 50, price: 30}
        - {unit: I, period: 2, pair: 1, quantity: 20, price: 40}
        - {unit: I, period: 2, pair: 2, quantity: 50, price: 35}
      opening_units: [{unit: I, committed: true, periods: 9}]
      interconnectors: [{name: LINK}]
    rejects: offers
    working: >
      In period 2, the higher quantity has the lower price.
