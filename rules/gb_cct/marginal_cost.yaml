format: 1
symbols:
  fuels: {meaning: The fuels that units burn, type: table of Fuel, default: []}
  fuel_prices: {meaning: The price of each fuel, type: list of FuelPrice, default: []}
  carbon_prices: {meaning: "The price of carbon, without carbon support", type: list of CarbonPrice, default: []}
  support_rates: {meaning: Carbon support rates in place of Table 3, type: list of SupportRate, default: []}
  fuel: {meaning: Name of a fuel, type: text}
  one_fuel: {meaning: A fuel, type: Fuel}
  category:
    meaning: "The class of a fuel. `coal` covers other solid fossil fuels."
    type: text
    choices: [gas, lpg, coal, nuclear, other]
  fuel_price: {meaning: Price of fuel, unit: GBP/GJ, typical: [1, 12]}
  carbon_price: {meaning: Price of carbon dioxide, unit: GBP/kg, typical: [0, 0.08]}
  emission_factor: {meaning: Carbon dioxide from burning a fuel, unit: kg/GJ, valid: {min: 0}, typical: [0, 100]}
  heat_rate: {meaning: Fuel for each MWh of output, unit: GJ/MWh, valid: {min: 0}, typical: [6, 12]}
  efficiency: {meaning: Output as a share of the fuel's energy, valid: {above: 0, max: 1}, typical: [0.3, 0.6]}
  VOM: {meaning: Variable operation and maintenance charge, unit: GBP/MWh, typical: [0, 5]}
  energy_of_a_MWh: {meaning: One MWh, unit: GJ/MWh}
  kilowatt_hour: {meaning: One kWh, unit: MWh}
  support_year: {meaning: "The column of Table 3, or 0 outside it", type: integer, typical: [1, 2]}
  gas_levy: {meaning: Carbon support on one kWh of gas, unit: GBP}
  lpg_levy: {meaning: Carbon support on LPG, unit: GBP/kg}
  table_rate: {meaning: "The rate that Table 3 gives, if any", type: optional number, unit: GBP/GJ}
  support_rate: {meaning: Carbon support on a fuel, unit: GBP/GJ, typical: [0, 1.6]}
  fuel_cost: {meaning: "A fuel's price, with carbon and carbon support", unit: GBP/GJ, typical: [1, 15]}
  SRMC: {meaning: Short run marginal cost, unit: GBP/MWh}

records:
  Fuel:
    meaning: A fuel type.
    key: [fuel]
    fields:
      fuel: {like: fuel}
      category: {like: category}
      emission_factor: {like: emission_factor}
      calorific_value: {meaning: Energy in a kilogram of LPG, type: optional number, unit: GJ/kg, valid: {above: 0}}
    requires:
      - {that: category != "lpg" or calorific_value is not None, field: calorific_value, else: "is needed, since LPG is levied by the kilogram"}
  FuelPrice:
    meaning: A fuel's price over a span.
    fields:
      fuel: {like: fuel}
      time_from: {like: time_from}
      time_to: {like: time_to}
      fuel_price: {like: fuel_price}
  CarbonPrice:
    meaning: The carbon price over a span.
    fields:
      time_from: {like: time_from}
      time_to: {like: time_to}
      carbon_price: {like: carbon_price}
  SupportRate:
    meaning: A fuel's carbon support rate over a span.
    fields:
      fuel: {like: fuel}
      time_from: {like: time_from}
      time_to: {like: time_to}
      support_rate: {like: support_rate}

rules:
  - {id: gb-cct.energy-of-a-mwh, title: GJ in a MWh, clause: "3.13", summary: A conversion., defines: energy_of_a_MWh, formula: 3.6,
     cases: [{name: as-printed, origin: document, clause: "3.13", expect: 3.6}]}
  - {id: gb-cct.kilowatt-hour, title: MWh in a kWh, clause: "3.10", summary: Gas is levied by the kWh., defines: kilowatt_hour, formula: 0.001}

  - id: gb-cct.heat-rate
    title: Heat rate
    clause: "3.13"
    summary: The fuel that a MWh takes at a given efficiency.
    defines: heat_rate
    formula: energy_of_a_MWh / efficiency
    cases:
      - {name: half-efficient, origin: derived, given: {efficiency: 0.5}, expect: 7.2, working: 3.6 / 0.5}

  - id: gb-cct.support-year
    title: Year of carbon support
    clause: "3.10"
    summary: Each year starts at midnight on 1 April, on the UK clock.
    defines: support_year
    decision:
      - {when: 'time < instant("2015-04-01T00:00:00+01:00")', then: "0"}
      - {when: 'time < instant("2016-04-01T00:00:00+01:00")', then: "1"}
      - {when: 'time < instant("2017-04-01T00:00:00+01:00")', then: "2"}
      - otherwise: "0"

  - id: gb-cct.gas-levy
    title: Carbon support on gas
    clause: "3.10"
    summary: Its row of Table 3, in the table's own unit.
    defines: gas_levy
    decision:
      - {when: support_year == 1, then: 'quantity(0.00334, "GBP")'}
      - otherwise: 'quantity(0.00331, "GBP")'
    cases:
      - {name: first-year, origin: document, clause: "3.10", given: {support_year: 1}, expect: 0.00334}
      - {name: second-year, origin: document, clause: "3.10", given: {support_year: 2}, expect: 0.00331}

  - id: gb-cct.lpg-levy
    title: Carbon support on LPG
    clause: "3.10"
    summary: Its row of Table 3, in the table's own unit.
    defines: lpg_levy
    decision:
      - {when: support_year == 1, then: 'quantity(0.05307, "GBP/kg")'}
      - otherwise: 'quantity(0.05280, "GBP/kg")'
    cases:
      - {name: first-year, origin: document, clause: "3.10", given: {support_year: 1}, expect: 0.05307}
      - {name: second-year, origin: document, clause: "3.10", given: {support_year: 2}, expect: 0.05280}

  - id: gb-cct.table-rate
    title: Carbon support rates
    clause: ["3.9", "3.10"]
    summary: Table 3, with each rate turned into £/GJ. Other fuels pay none.
    readings: CCT-19
    defines: table_rate
    inputs: [one_fuel, time]
    where:
      f: one_fuel
      coal: quantity(1.56860 if support_year == 1 else 1.54790, "GBP/GJ")
    decision:
      - {when: 'f.category in ["nuclear", "other"]', then: "0"}
      - {when: support_year == 0, then: None}
      - {when: f.category == "gas", then: gas_levy / kilowatt_hour / energy_of_a_MWh}
      - {when: f.category == "lpg" and f.calorific_value is not None, then: lpg_levy / f.calorific_value}
      - otherwise: coal
    cases:
      - {name: coal-first-year, origin: document, clause: "3.10", given: {one_fuel: &coal {fuel: coal, category: coal, emission_factor: 90}, time: "2016-03-31T22:30:00Z"}, expect: 1.5686}
      - {name: coal-second-year, origin: document, clause: "3.10", given: {one_fuel: *coal, time: "2016-03-31T23:00:00Z"}, expect: 1.5479}
      - {name: gas-first-year, origin: derived, given: {one_fuel: &gas {fuel: gas, category: gas, emission_factor: 50}, time: "2015-03-31T23:00:00Z"}, expect: 167/180, working: £3.34/MWh ÷ 3.6}
      - {name: gas-second-year, origin: derived, given: {one_fuel: *gas, time: "2017-03-31T22:30:00Z"}, expect: 331/360, working: £3.31/MWh ÷ 3.6}
      - {name: lpg-first-year, origin: derived, given: {one_fuel: &lpg {fuel: lpg, category: lpg, emission_factor: 60, calorific_value: 0.05}, time: "2015-06-01T00:00:00Z"}, expect: 1.0614, working: 0.05307 / 0.05}
      - {name: lpg-second-year, origin: derived, given: {one_fuel: *lpg, time: "2016-06-01T00:00:00Z"}, expect: 1.056, working: 0.0528 / 0.05}

  - id: gb-cct.fuel-cost
    title: Cost of burning a fuel
    clause: ["3.8", "3.9"]
    summary: Its price, its emissions and its carbon support, from the rows in force.
    readings: CCT-19
    defines: fuel_cost
    inputs: [one_fuel, time, fuel_prices, carbon_prices, support_rates]
    where:
      f: one_fuel
      emissions: f.emission_factor * first(carbon_prices).carbon_price if f.emission_factor > 0 else 0
      support: "[s.support_rate for s in support_rates] + [rate for rate in [table_rate] if rate is not None]"
    requires:
      - {that: len(fuel_prices) > 0, field: fuel_prices, else: "has no price for {f.fuel} at {time}"}
      - {that: len(carbon_prices) > 0 or f.emission_factor == 0, field: carbon_prices, else: "has no price at {time}"}
      - that: len(support) > 0
        field: support_rates
        else: needs a rate for {f.fuel} at {time}, since Table 3 covers only April 2015 to March 2017
    formula: first(fuel_prices).fuel_price + emissions + first(support)
    cases:
      - name: coal
        origin: derived
        readings: CCT-19
        given: {one_fuel: *coal, time: "2015-06-01T00:00:00Z", fuel_prices: [{fuel: coal, fuel_price: 1.5}], carbon_prices: [{carbon_price: 0.005}]}
        expect: 3.5186
        working: 1.5 + 90 × 0.005 + 1.5686
      - name: beyond-table-3
        origin: derived
        readings: CCT-19
        given: {one_fuel: *coal, time: "2017-03-31T23:00:00Z", fuel_prices: [{fuel: coal, fuel_price: 1.5}], carbon_prices: [{carbon_price: 0.005}]}
        rejects: support_rates
        working: It is 1 April 2017 on the UK clock, and no rate is given.

  - id: gb-cct.marginal-cost
    title: Short run marginal cost
    clause: ["3.6", "3.13", "3.14", "2.3"]
    summary: Fuel at the unit's heat rate, and its variable operation and maintenance.
    defines: SRMC
    inputs: [generator, fuel_cost]
    where:
      u: generator
    decision:
      - {when: u.heat_rate is not None, then: u.heat_rate * fuel_cost + u.VOM}
      - {when: u.efficiency is not None, then: heat_rate(efficiency=u.efficiency) * fuel_cost + u.VOM}
      - otherwise: u.VOM
    cases:
      - {name: by-heat-rate, origin: derived, given: {generator: {unit: G, node: N, fuel: coal, heat_rate: 10, VOM: 2}, fuel_cost: 3.5}, expect: 37, working: 10 × 3.5 + 2}
      - {name: by-efficiency, origin: derived, given: {generator: {unit: G, node: N, fuel: gas, efficiency: 0.5, VOM: 1}, fuel_cost: 5}, expect: 37, working: 7.2 × 5 + 1}
      - {name: hydro, origin: derived, given: {generator: {unit: H, node: N, kind: run_of_river, VOM: 1.5}, fuel_cost: 0}, expect: 1.5, working: It burns nothing.}
