format: 1
calculation: sem-msp.run
cases:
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

  - name: demand-side-minimum-after-the-day
    origin: derived
    clause: [N.9, N.6, N.4D]
    readings: [MSP-19]
    given:
      run_type: ex-post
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
      units: [{unit: B, min_on_time: 24}, {unit: D, kind: demand-side}, {unit: E, kind: demand-side}]
      profiles:
        - {unit: B, item: actual_output, period: 1, value: 100}
        - {unit: D, item: dispatchable_capacity, period: 1, value: 50}
        - {unit: D, item: dispatch_quantity, period: 1, value: 30}
        - {unit: E, item: dispatchable_capacity, period: 1, value: 5}
        - {unit: E, item: dispatch_quantity, period: 1, value: 5}
      outturn:
        - {unit: B, item: availability, time: "06:00", value: 300}
        - {unit: B, item: min_stable, time: "06:00", value: 0}
        - {unit: D, item: min_stable, time: "06:00", value: 30}
        - {unit: D, item: availability, time: "06:00", value: 50}
        - {unit: E, item: availability, time: "06:00", value: 5}
      offers:
        - {unit: B, pair: 1, quantity: 120, price: 20}
        - {unit: B, pair: 2, quantity: 300, price: 200}
        - {unit: D, quantity: 50, price: 60}
        - {unit: E, quantity: 5, price: 10}
      opening_units:
        - {unit: B, committed: true, periods: 9}
        - {unit: D, committed: false, periods: 9}
        - {unit: E, committed: true, periods: 9}
    expect:
      bound: 1925
      cost: 1925
      schedule_demand: [135]
    working: >
      E declares no minimum, and gives its 5 MW. D gives its minimum of 30 MW, which is cheaper than 10 MW from B at
      €200. (5 × 10 + 30 × 60 + 100 × 20) / 2.

  - name: actual-availability-and-nominations-after-the-day
    origin: derived
    clause: [N.7, N.9, N.6]
    readings: [MSP-19]
    given:
      run_type: ex-post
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
      units:
        - {unit: A}
        - {unit: I, kind: interconnector, interconnector: LINK}
        - {unit: P, kind: predictable-price-taker}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: A, item: actual_output, period: 1, value: 100}
        - {unit: A, item: actual_availability, period: 1, value: 60}
        - {unit: I, item: actual_output, period: 1, value: 40}
        - {unit: I, item: modified_nomination, period: 1, value: 40}
        - {unit: P, item: nominated, period: 1, value: 30}
        - {unit: P, item: actual_output, period: 1, value: 25}
        - {unit: B, item: actual_output, period: 1, value: 65}
      outturn:
        - {unit: A, item: availability, time: "06:00", value: 100}
        - {unit: A, item: min_stable, time: "06:00", value: 0}
        - {unit: P, item: availability, time: "06:00", value: 50}
        - {unit: B, item: availability, time: "06:00", value: 300}
        - {unit: B, item: min_stable, time: "06:00", value: 0}
      offers:
        - {unit: A, quantity: 100, price: 20}
        - {unit: I, quantity: 50, price: 70}
        - {unit: B, quantity: 300, price: 50}
      opening_units:
        - {unit: A, committed: true, periods: 9}
        - {unit: I, committed: true, periods: 9}
        - {unit: B, committed: true, periods: 9}
      interconnectors: [{name: LINK}]
    expect:
      bound: 4100
      cost: 4100
      schedule_demand: [200]
    working: >
      Demand is 100 + 40 + 65 - (min(30, 50) - 25). A has its Actual Availability of 60 MW. I is dearer than B, and its
      range is 0 to 40 MW, so it neither imports nor exports. (60 × 20 + 140 × 50) / 2.

  - name: energy-limits-above-the-meter
    origin: derived
    clause: N.9A
    given:
      run_type: ex-post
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
      units:
        - {unit: H, energy_limit: 30, energy_limit_factor: 1}
        - {unit: R, energy_limit: 100, revised_energy_limit: 20, energy_limit_factor: 1}
        - {unit: B, min_on_time: 24}
      profiles:
        - {unit: H, item: actual_output, period: 1, value: 20}
        - {unit: R, item: actual_output, period: 1, value: 10}
        - {unit: B, item: actual_output, period: 1, value: 170}
      outturn:
        - {unit: H, item: availability, time: "06:00", value: 80}
        - {unit: H, item: min_stable, time: "06:00", value: 0}
        - {unit: R, item: availability, time: "06:00", value: 80}
        - {unit: R, item: min_stable, time: "06:00", value: 0}
        - {unit: B, item: availability, time: "06:00", value: 300}
        - {unit: B, item: min_stable, time: "06:00", value: 0}
      metered: [{unit: H, period: 1, MG: 10}, {unit: R, period: 1, MG: 5}]
      offers:
        - {unit: H, quantity: 80, price: 0}
        - {unit: R, quantity: 80, price: 5}
        - {unit: B, quantity: 300, price: 50}
      opening_units:
        - {unit: H, committed: true, periods: 9}
        - {unit: R, committed: true, periods: 9}
        - {unit: B, committed: true, periods: 9}
    expect:
      bound: 2600
      cost: 2600
    working: >
      H has max(10, 30) MWh, or 60 MW. R has max(5, 20) MWh, or 40 MW. (40 × 5 + 100 × 50) / 2.

  - name: eighteen-hours-and-no-more
    origin: derived
    clause: N.13A2
    given:
      run_type: ex-post-indicative
      day_start: "06:00"
      day_periods: 20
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
      TPD: 1
      demand: [{period: 1, until: 20, forecast: 130}]
      units: [{unit: B}]
      profiles:
        - {unit: B, item: actual_output, period: 1, until: 20, value: 100}
      outturn:
        - {unit: B, item: availability, time: "06:00", value: 300}
        - {unit: B, item: min_stable, time: "06:00", value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: B, committed: true, periods: 9}]
    expect:
      bound: 41200
      cost: 41200
    working: >
      18 hours take the Actual Output, and the other two the forecast. (18 × 100 + 2 × 130) × 20.

  - name: period-that-ends-after-18-hours-takes-the-forecast
    origin: derived
    clause: [N.13A2, N.2]
    readings: [MSP-14]
    given:
      run_type: ex-post-indicative
      day_start: "06:00"
      TPD: 10
      day_periods: 2
      gap: 0
      PCAP: 1000
      PFLOOR: -100
      alpha: 0
      beta: 1
      delta: 5
      shortfall_cost: 5000
      surplus_cost: 4000
      limit_cost: 8000
      demand: [{period: 1, until: 2, forecast: 130}]
      units: [{unit: B}]
      profiles: [{unit: B, item: actual_output, period: 1, until: 2, value: 100}]
      outturn:
        - {unit: B, item: availability, time: "06:00", value: 300}
        - {unit: B, item: min_stable, time: "06:00", value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: B, committed: true, periods: 9}]
    expect:
      bound: 46000
      cost: 46000
      schedule_demand: [100, 130]
    working: >
      Period 2 ends after 20 hours, so is not within the first 18. No period fits in the overlap's six. (100 + 130) × 10
      × 20.

  - name: day-of-one-period-takes-the-outturn
    origin: derived
    clause: N.13A2
    readings: [MSP-14]
    given:
      run_type: ex-post-indicative
      day_start: "06:00"
      TPD: 24
      day_periods: 1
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
      units: [{unit: B}]
      profiles: [{unit: B, item: actual_output, period: 1, value: 100}]
      outturn:
        - {unit: B, item: availability, time: "06:00", value: 300}
        - {unit: B, item: min_stable, time: "06:00", value: 0}
      offers: [{unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: B, committed: true, periods: 9}]
    expect:
      bound: 48000
      cost: 48000
      schedule_demand: [100]
    working: >
      Period 1 counts as within the first 18 hours, however long it is. 100 × 24 × 20.
