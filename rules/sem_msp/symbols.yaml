format: 1
methodology:
  id: sem-msp
  title: SEM market schedule and price
  summary: Unit commitment, economic dispatch and uplift, which give Market Schedule Quantities and the System Marginal Price.
  document: sem-appendix-n
  uses:
    commitment:
      currency: EUR
      clause: N.23A
      cites:
        maximum-on-time: N.23A.2.a
        minimum-on-time: N.23A.2.b
        minimum-off-time: N.23A.2.c
        lowest-output: [N.23A.2.e, N.23B.2]
        highest-output: [N.23A.2.e, N.23B.2]
        start-limit: [N.23A.2.f, N.23B.2]
        stop-limit: [N.23A.2.g, N.23B.2]
        ramp-up: [N.23A.3.b, N.23B.3]
        ramp-down: [N.23A.3.b, N.23B.3]
        must-run: N.4D
        in-band: N.21G
        bands-make-output: N.21G
        running-cost: [N.23A.1, N.23B.1]
        switching-cost: N.23A.1
      readings:
        minimum-off-time: MSP-11
        given-start-kinds: MSP-11
        ramp-up: MSP-16
        ramp-down: MSP-16

symbols:
  run_type: {meaning: MSP Software Run Type, type: text, choices: [ex-ante, ex-post-indicative, ex-post]}
  day_start: {meaning: "Start of the Trading Day, at 06:00 on the local clock", type: time}
  TPD: {meaning: Trading Period Duration, unit: h, default: 0.5, valid: {above: 0}, typical: [0.5, 0.5]}
  day_periods: {meaning: "Trading Periods in the day, for a study shorter than the clock gives", type: optional integer, valid: {min: 1, max: 1500}, typical: [1, 50]}
  overlap_periods: {meaning: "Trading Periods in the Ending Optimisation Overlap Period, if not six hours", type: optional integer, valid: {min: 0, max: 1500}, typical: [0, 12]}
  PCAP: {meaning: Market Price Cap, unit: EUR/MWh, typical: [150, 1000]}
  PFLOOR: {meaning: Market Price Floor, unit: EUR/MWh, typical: [-100, 0]}
  alpha: {meaning: "Uplift Alpha, the weight on total payments", valid: {min: 0}, typical: [0, 1]}
  beta: {meaning: "Uplift Beta, the weight on the squares of uplift", valid: {min: 0}, typical: [0, 1]}
  delta: {meaning: "Uplift Delta, the share by which payments may exceed their minimum", valid: {min: 0}, typical: [0, 5]}
  shortfall_cost: {meaning: Cost of leaving Schedule Demand unmet, unit: EUR/MWh, valid: {above: 0}, typical: [2000, 10000]}
  surplus_cost: {meaning: Cost of output above Schedule Demand, unit: EUR/MWh, valid: {above: 0}, typical: [2000, 10000]}
  limit_cost: {meaning: "Cost of breaking an energy limit, a reservoir level or an interconnector's ramp", unit: EUR/MWh, valid: {above: 0}, typical: [2000, 20000]}
  tie_breaking_adder: {meaning: Tie-Breaking Adder, unit: EUR/MWh, default: 0, valid: {min: 0}, typical: [0, 1]}
  seed: {meaning: Seed of the reference's tie-breaking draws, type: integer, default: 0, valid: {min: 0}, typical: [0, 1000]}
  gap: {meaning: "How far the cost may be above its proven bound, as a share of the cost", default: 0.001, valid: {min: 0, below: 1}, typical: [0, 0.01]}
  time_limit: {meaning: Longest search for a commitment, type: optional number, unit: s, valid: {above: 0}, typical: [10, 600]}

  units: {meaning: Every unit's registration and standing offer data, type: table of Unit}
  offers: {meaning: Price Quantity Pairs, type: table of Offer, default: []}
  ramps: {meaning: Ramp rates and their breakpoints, type: table of RampStep, default: []}
  dwells: {meaning: Dwell Times, type: table of Dwell, default: []}
  profiles: {meaning: Units' data by Trading Period, type: table of PeriodValue, default: []}
  outturn: {meaning: Units' outturn declarations, type: table of Declared, default: []}
  metered: {meaning: Metered Generation of energy limited units, type: table of Metered, default: []}
  demand: {meaning: The system's data by Trading Period, type: table of SystemPeriod, default: []}
  interconnectors: {meaning: Interconnectors, type: table of Interconnector, default: []}
  reservoirs: {meaning: Pumped storage reservoirs, type: table of Reservoir, default: []}
  opening_units: {meaning: Each price maker at the end of the previous Trading Day, type: table of UnitState}
  opening_reservoirs: {meaning: Each reservoir at the end of the previous Trading Day, type: table of ReservoirState, default: []}

  unit: {meaning: A unit's name, type: text}
  period: {meaning: "A Trading Period, counted from 1", type: integer, valid: {min: 1}, typical: [1, 60]}
  until: {meaning: "The last Trading Period of the row, if it covers several", type: optional integer, valid: {min: 1}}
  h: {meaning: "A Trading Period's position, counted from 0", type: integer, valid: {min: 0}, typical: [0, 59]}
  datum:
    meaning: What a value is
    type: text
    choices: [forecast_availability, forecast_min_stable, forecast_min_output, dispatchable_capacity, nominated, wind_forecast,
              max_import, max_export, import_holding, export_holding, modified_nomination, actual_output, dispatch_quantity,
              actual_availability, availability, min_stable, min_output]
