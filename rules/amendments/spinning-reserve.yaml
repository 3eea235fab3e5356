format: 1
id: spinning-reserve
title: Commit a tenth more capacity than Schedule Demand
summary: An example, not a real proposal. It adds one constraint, and a day that cannot meet it is refused.
methodology: sem-msp
symbols:
  reserve_share: {meaning: "Capacity to commit beyond Schedule Demand, as a share of it"}
rules:
  - {id: sem-msp.reserve-share, title: Reserve share, clause: N.23A.3.a, summary: A tenth., defines: reserve_share, formula: 0.1}
  - id: sem-msp.spinning-reserve
    title: Committed capacity
    clause: N.23A.3.a
    summary: The Availability of the running units covers demand and the reserve.
    defines: covers_reserve
    constraint:
      of: schedule_model
      for: h in range(horizon.length)
      that: sum(u.periods[h].highest * on[u.n][h] for u in fleet) >= (1 + reserve_share) * schedule_demand[h]
      at: period {h + 1}
  - id: sem-msp.run
    cases:
      - name: second-unit-starts-for-reserve
        origin: derived
        clause: N.23A.3.a
        given:
          {run_type: ex-ante, day_start: "06:00", day_periods: 1, overlap_periods: 0, gap: 0, PCAP: 1000, PFLOOR: -100,
           alpha: 0, beta: 1, delta: 5, shortfall_cost: 5000, surplus_cost: 4000, limit_cost: 8000,
           demand: [{period: 1, forecast: 100}],
           units: [{unit: A}, {unit: B, start_cost: 300}],
           offers: [{unit: A, quantity: 105, price: 20}, {unit: B, quantity: 50, price: 50}],
           profiles: [{unit: A, item: forecast_availability, period: 1, value: 105}, {unit: A, item: forecast_min_stable, period: 1, value: 0},
                      {unit: B, item: forecast_availability, period: 1, value: 50}, {unit: B, item: forecast_min_stable, period: 1, value: 10}],
           opening_units: [{unit: A, committed: true, periods: 9, MSQ: 100}, {unit: B, committed: false, periods: 9}]}
        expect: {bound: 1450, cost: 1450}
        working: A's 105 MW are short of 110, so B starts and gives its minimum. (90 × 20 + 10 × 50) / 2 + 300.
