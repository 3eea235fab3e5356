format: 1
symbols:
  commitment: {meaning: The Unit Commitment Schedule, type: Solution}
  dispatch: {meaning: The Economic Dispatch, type: Solution}
  bounded: {meaning: A price within the floor and the cap, unit: EUR/MWh}
  lowest_prices: {meaning: The least Shadow Price allowed in each period of the day, type: list of number, unit: EUR/MWh}
  highest_prices: {meaning: The greatest Shadow Price allowed in each period of the day, type: list of number, unit: EUR/MWh}
  shadow_prices: {meaning: Shadow Price in each Trading Period of the day, type: list of number, unit: EUR/MWh, typical: [-20, 150]}

rules:
  - id: sem-msp.schedule-model
    title: Least-cost schedule
    clause: [N.23A.1, N.23B.1, N.23A.4, N.23B.4]
    summary: Production cost over the horizon, plus the cost of any constraint that has to be broken.
    readings: MSP-15
    defines: schedule_model
    inputs: [fleet, horizon, schedule_demand, pumping_limits, allowances, links, stores, targets, shortfall_cost, surplus_cost, limit_cost]
    model:
      includes: [unit_dynamics, unit_costs]
      solution: Solution
      unit: EUR
      minimise: |
        horizon.TPD * running_cost + switching_cost + shortfall_cost * sum(shortfall) + surplus_cost * sum(surplus)
        + limit_cost * (sum(energy_excess) + sum(target_deficit) + sum(sum(each) for each in ramp_excess + level_excess))

  - id: sem-msp.unit-commitment
    title: Unit commitment
    clause: [N.23, N.23A]
    summary: Step 1 finds who runs, and each reservoir's mode, to within the gap.
    defines: commitment
    formula: solve(schedule_model, gap, time_limit)

  - id: sem-msp.economic-dispatch
    title: Economic dispatch
    clause: [N.23, N.23B.1]
    summary: Step 2 takes that commitment as given, and finds the least-cost quantities.
    defines: dispatch
    formula: solve(fixed(schedule_model, commitment))

  - id: sem-msp.bounded-price
    title: Price within the floor and cap
    clause: [N.23, N.23B.6]
    summary: No lower than the floor, and no higher than the cap.
    defines: bounded
    inputs: [price, PCAP, PFLOOR]
    requires:
      - {that: PFLOOR <= PCAP, field: PFLOOR, else: is above PCAP}
    formula: max(PFLOOR, min(PCAP, price))
    cases:
      - {name: below-the-floor, origin: derived, given: {price: -250, PCAP: 1000, PFLOOR: -100}, expect: -100, working: "max(-100, min(1000, -250))"}

  - id: sem-msp.lowest-prices
    title: Least Shadow Price
    clause: N.23B.6
    summary: What the dispatch would save per MWh if demand were a little lower.
    readings: MSP-5
    defines: lowest_prices
    where:
      rates: saving_of_less(fixed(schedule_model, commitment), "demand_balance")
    formula: "[PFLOOR if rate is None else bounded(price=rate / TPD) for h in range(TPCOUNT) for rate in [rates[h]]]"

  - id: sem-msp.highest-prices
    title: Greatest Shadow Price
    clause: N.23B.6
    summary: What the dispatch would cost per MWh if demand were a little higher.
    readings: MSP-5
    defines: highest_prices
    where:
      rates: cost_of_more(fixed(schedule_model, commitment), "demand_balance")
    formula: "[PCAP if rate is None else bounded(price=rate / TPD) for h in range(TPCOUNT) for rate in [rates[h]]]"

  - id: sem-msp.shadow-prices
    title: Shadow Prices
    clause: [N.23B.6, N.3]
    summary: The cost of the last unit of demand, which is the lower end of what is allowed.
    readings: MSP-5
    defines: shadow_prices
    formula: lowest_prices
