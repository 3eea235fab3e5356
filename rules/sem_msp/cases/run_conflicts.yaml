format: 1
calculation: sem-msp.run
cases:
  - name: outage-inside-the-minimum-on-time
    origin: derived
    clause: N.41
    readings: [MSP-9, MSP-22]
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
      units: [{unit: A, min_on_time: 4}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 150}
        - {unit: A, item: forecast_availability, period: 2, until: 3, value: 0}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers: [{unit: A, quantity: 150, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: down, rate: 1}]
      opening_units: [{unit: A, committed: true, periods: 1, MSQ: 100}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 6000
      cost: 6000
    working: >
      A's outage leaves it no solution, so its minimum on time and stop limit give way. (100 × 20 + 200 × 50) / 2.

  - name: availability-below-the-minimum
    origin: derived
    clause: [N.41, N.23A.5, N.23A.2.e, N.23B.2]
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
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 45}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 60}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 45, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 60}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 3200
      cost: 3200
    working: >
      A's Availability is reset to 60. (120 × 20 + 80 × 50) / 2.

  - name: maximum-on-time-overrides-the-stop-limit
    origin: derived
    clause: [N.41, N.23A.2.a, N.23A.2.g]
    readings: [MSP-22]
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
      units: [{unit: A, max_on_time: 1}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: down, rate: 1}]
      opening_units: [{unit: A, committed: true, periods: 1, MSQ: 200}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 7000
      cost: 7000
    working: >
      Period 1 is the second of the two for which A may run, and it cannot fall to its stop limit of 55 MW. That limit
      gives way, so it stops from 200 MW. (200 × 20 + 200 × 50) / 2.

  - name: ramps-give-way-to-changed-limits
    origin: derived
    clause: [N.41, N.23A.5, N.23A.3.b]
    readings: [MSP-22]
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
      demand: [{period: 1, until: 3, forecast: 400}]
      units: [{unit: A}, {unit: C, min_on_time: 24}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 200}
        - {unit: A, item: forecast_availability, period: 2, until: 3, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, until: 3, value: 40}
        - {unit: C, item: forecast_availability, period: 1, until: 3, value: 150}
        - {unit: C, item: forecast_min_stable, period: 1, value: 20}
        - {unit: C, item: forecast_min_stable, period: 2, until: 3, value: 100}
        - {unit: B, item: forecast_availability, period: 1, until: 3, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 3, value: 0}
      offers:
        - {unit: A, quantity: 200, price: 50}
        - {unit: C, quantity: 150, price: 10}
        - {unit: B, quantity: 300, price: 20}
      ramps: [{unit: A, direction: down, rate: 1}, {unit: C, direction: up, rate: 1}]
      opening_units:
        - {unit: A, committed: true, periods: 9, MSQ: 200}
        - {unit: C, committed: true, periods: 9, MSQ: 20}
        - {unit: B, committed: true, periods: 9}
    expect:
      bound: 13400
      cost: 13400
    working: >
      Each moves 30 MW a period, which cannot reach its limits in period 2, so that one ramp gives way. Dear A gives 170
      and 40, and stops. Cheap C gives 50, 150 and 150. (210 × 50 + 350 × 10 + 640 × 20) / 2.

  - name: no-limit-gives-way-if-the-unit-can-just-stop
    origin: derived
    clause: [N.41, N.23A.2.g, N.23A.2.b]
    readings: [MSP-9]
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
      units: [{unit: A, min_on_time: 1, min_off_time: 3}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 100}
        - {unit: A, item: forecast_availability, period: 2, value: 0}
        - {unit: A, item: forecast_min_stable, period: 1, until: 2, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 100, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: down, rate: 1}]
      opening_units: [{unit: A, committed: true, periods: 1, MSQ: 85}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4175
      cost: 4175
    working: >
      Period 1 completes the minimum on time, and A can fall 30 MW to its stop limit of 40 + 15. There is no conflict,
      so it has to. (55 × 20 + 145 × 50) / 2.

  - name: minimum-on-time-holds-until-the-outage
    origin: derived
    clause: [N.41, N.23A.2.b]
    readings: [MSP-9, MSP-22]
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
      demand: [{period: 1, until: 4, forecast: 100}]
      units: [{unit: A, min_on_time: 4}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 100}
        - {unit: A, item: forecast_availability, period: 2, value: 0}
        - {unit: A, item: forecast_availability, period: 3, until: 4, value: 100}
        - {unit: A, item: forecast_min_stable, period: 1, until: 4, value: 40}
        - {unit: B, item: forecast_availability, period: 1, until: 4, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 4, value: 0}
      offers: [{unit: A, quantity: 100, price: 50}, {unit: B, quantity: 300, price: 20}]
      opening_units: [{unit: A, committed: true, periods: 1, MSQ: 40}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 4600
      cost: 4600
    working: >
      Dear A is held at its minimum until its outage, and owes nothing after it. (40 × 50 + 360 × 20) / 2.

  - name: no-limit-gives-way-for-a-unit-that-is-off
    origin: derived
    clause: [N.41, N.23A.2.b, N.23A.2.f, N.23A.3.b]
    readings: [MSP-2, MSP-16]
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
      demand: [{period: 1, until: 2, forecast: 150}]
      units: [{unit: A, min_on_time: 2}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, value: 20}
        - {unit: A, item: forecast_min_stable, period: 2, value: 100}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, rate: 1}]
      opening_units: [{unit: A, committed: false, periods: 1}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 6000
      cost: 6000
    working: >
      From a start at 20 MW, A's ramp of 30 cannot reach its next minimum. It can stay off, so there is no conflict, and
      it waits to start at 100 MW in period 2. (100 × 20 + 200 × 50) / 2.

  - name: ramp-holds-while-it-can-reach-a-rising-minimum
    origin: derived
    clause: [N.41, N.23A.3.b]
    readings: [MSP-22]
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
      demand: [{period: 1, until: 2, forecast: 250}]
      units: [{unit: A, min_on_time: 24}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, until: 2, value: 200}
        - {unit: A, item: forecast_min_stable, period: 1, value: 40}
        - {unit: A, item: forecast_min_stable, period: 2, value: 120}
        - {unit: B, item: forecast_availability, period: 1, until: 2, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, until: 2, value: 0}
      offers: [{unit: A, quantity: 200, price: 20}, {unit: B, quantity: 300, price: 50}]
      ramps: [{unit: A, direction: up, rate: 1}, {unit: A, direction: down, rate: 1}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 20}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 8750
      cost: 8750
    working: >
      A moves 30 MW a period. That reaches its first minimum, so it gives 50. It cannot reach the second, so that ramp
      gives way, and it gives 200. (250 × 20 + 250 × 50) / 2.

  - name: any-availability-is-raised-to-the-minimum
    origin: derived
    clause: N.41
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
      units: [{unit: A}, {unit: B, min_on_time: 24}]
      profiles:
        - {unit: A, item: forecast_availability, period: 1, value: 0.5}
        - {unit: A, item: forecast_min_stable, period: 1, value: 60}
        - {unit: B, item: forecast_availability, period: 1, value: 300}
        - {unit: B, item: forecast_min_stable, period: 1, value: 0}
      offers: [{unit: A, quantity: 60, price: 20}, {unit: B, quantity: 300, price: 50}]
      opening_units: [{unit: A, committed: true, periods: 9, MSQ: 60}, {unit: B, committed: true, periods: 9}]
    expect:
      bound: 1600
      cost: 1600
    working: >
      Half a megawatt is not an outage, so A's Availability is reset to 60. (60 × 20 + 40 × 50) / 2.
