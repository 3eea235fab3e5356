# The rows of a day's input. Each table is flat, so that it can be a CSV file.
format: 1
symbols:
  duration: {meaning: A length of time, type: optional number, unit: h, valid: {min: 0}, typical: [0, 12]}
  start_cost: {meaning: Start Up Cost, type: optional number, unit: EUR, valid: {min: 0}, typical: [0, 100000]}
  block_load: {meaning: Block Load, unit: MW, default: 0, valid: {min: 0}, typical: [0, 100]}
  flag: {meaning: Whether it is so, type: boolean, default: false}

records:
  Unit:
    meaning: A unit's registration and standing offer data
    key: [unit]
    fields:
      unit: {like: unit}
      kind:
        meaning: The first four kinds are price makers
        type: text
        default: generator
        choices: [generator, demand-side, pumped-storage, interconnector, predictable-price-taker, variable-price-taker,
                  autonomous, residual-capacity, interconnector-error, netting, supplier]
      wind: {like: flag, meaning: Whether it is a Wind Power Unit}
      priority_dispatch: {like: flag, meaning: Priority Dispatch Flag}
      under_test: {like: flag, meaning: Whether it is under test on the Trading Day}
      max_generation: {meaning: "MAXGEN, which caps a price taker's forecast in an ex-ante run", type: optional number, unit: MW, valid: {min: 0}}
      no_load_cost: {meaning: No Load Cost, unit: EUR/h, default: 0, valid: {min: 0}}
      start_cost: {like: start_cost, meaning: "Start Up Cost when hot, or always if it gives no durations of warmth"}
      start_cost_warm: {like: start_cost, meaning: Start Up Cost when warm}
      start_cost_cold: {like: start_cost, meaning: Start Up Cost when cold}
      hot_duration: {like: duration, meaning: Time off from which it is warm}
      warm_duration: {like: duration, meaning: Time off from which it is cold}
      block_load_flag: {like: flag, meaning: Block Load Flag}
      block_load: {like: block_load, meaning: Block Load when hot}
      block_load_warm: {like: block_load, meaning: Block Load when warm}
      block_load_cold: {like: block_load, meaning: Block Load when cold}
      min_on_time: {like: duration, meaning: Minimum On Time}
      min_off_time: {like: duration, meaning: "Minimum Off Time, or a Demand Side Unit's Minimum Down-Time"}
      max_on_time: {like: duration, meaning: "Maximum On Time, or a Demand Side Unit's Maximum Down-Time", valid: {above: 0}}
      shutdown_cost: {like: start_cost, meaning: A Demand Side Unit's Shutdown Cost}
      max_ramp_up: {meaning: A Demand Side Unit's Maximum Ramp-Up Rate, type: optional number, unit: MW/min, valid: {above: 0}}
      max_ramp_down: {meaning: A Demand Side Unit's Maximum Ramp Down Rate, type: optional number, unit: MW/min, valid: {above: 0}}
      energy_limit: {meaning: "Energy Limit, if it is energy limited", type: optional number, unit: MWh, valid: {min: 0}}
      revised_energy_limit: {meaning: A re-submitted Energy Limit, type: optional number, unit: MWh, valid: {min: 0}}
      energy_limit_factor: {meaning: Energy Limit Factor, type: optional number, valid: {min: 0}}
      energy_limit_from: {like: period, meaning: First Trading Period of the Energy Limit Period, default: 1}
      energy_limit_until: {like: until, meaning: "Its last, if not the day's last"}
      interconnector: {meaning: An Interconnector Unit's Interconnector, type: optional text}
      reservoir: {meaning: A Pumped Storage Unit's reservoir, type: optional text}
      efficiency: {meaning: Pumped Storage Cycle Efficiency, type: optional number, valid: {above: 0, max: 1}}
    requires:
      - that: len(distinct([start_cost_warm is None, start_cost_cold is None, hot_duration is None, warm_duration is None])) == 1
        field: hot_duration
        else: give it with warm_duration, start_cost_warm and start_cost_cold, or give none of them
      - that: hot_duration is None or warm_duration is None or hot_duration <= warm_duration
        field: warm_duration
        else: is counted from the stop, so cannot be less than hot_duration
      - {that: (energy_limit is None) == (energy_limit_factor is None), field: energy_limit_factor, else: "give it with energy_limit, or give neither"}
      - {that: energy_limit is not None or revised_energy_limit is None, field: revised_energy_limit, else: needs an energy_limit}
      - {that: energy_limit_until is None or energy_limit_until >= energy_limit_from, field: energy_limit_until, else: is before energy_limit_from}
      - {that: (kind == "interconnector") == (interconnector is not None), field: interconnector, else: "is needed by an interconnector unit, and by no other"}
      - {that: (kind == "pumped-storage") == (reservoir is not None), field: reservoir, else: "is needed by a pumped-storage unit, and by no other"}
      - {that: (kind == "pumped-storage") == (efficiency is not None), field: efficiency, else: "is needed by a pumped-storage unit, and by no other"}
      - {that: kind == "demand-side" or shutdown_cost is None, field: shutdown_cost, else: is only for a demand-side unit}
      - {that: kind != "demand-side" or (start_cost is None and hot_duration is None), field: start_cost, else: a demand-side unit gives a shutdown_cost instead}
      - {that: kind == "demand-side" or (max_ramp_up is None and max_ramp_down is None), field: max_ramp_up, else: is only for a demand-side unit; give others rows in `ramps`}
      - {that: 'kind in ["generator", "demand-side"] or not under_test', field: under_test, else: is only for a generator or a demand-side unit}

  Offer:
    meaning: A Price Quantity Pair
    key: [unit, period, pair]
    fields:
      unit: {like: unit}
      period: {like: until, meaning: "The Trading Period of an Interconnector Unit's pair, if it is not for the whole day"}
      pair: {meaning: Its number in order of quantity, type: integer, default: 1}
      quantity: {meaning: The output up to which its price applies, unit: MW}
      price: {meaning: Its price, unit: EUR/MWh}

  RampStep:
    meaning: A ramp rate, with the breakpoint of the same number
    key: [unit, direction, number]
    fields:
      unit: {like: unit}
      direction: {like: direction}
      number: {meaning: Its number from the lowest output, type: integer, default: 1, valid: {min: 1, max: 5}}
      rate: {meaning: The rate, unit: MW/min, valid: {above: 0}}
      breakpoint: {meaning: The output below which it applies, type: optional number, unit: MW}

  Dwell:
    meaning: A pause in a ramp
    key: [unit, trigger]
    fields:
      unit: {like: unit}
      trigger: {meaning: Dwell Time Trigger Point, unit: MW}
      time: {meaning: Dwell Time, unit: min, valid: {min: 0}}

  PeriodValue:
    meaning: One of a unit's values over some Trading Periods
    key: [unit, item, period]
    fields:
      unit: {like: unit}
      item:
        like: datum
        choices: [forecast_availability, forecast_min_stable, forecast_min_output, dispatchable_capacity, nominated, wind_forecast,
                  max_import, max_export, import_holding, export_holding, modified_nomination, actual_output, dispatch_quantity,
                  actual_availability]
      period: {like: period}
      until: {like: until}
      value: {meaning: Its level; exports and pumping are negative, unit: MW}
    requires:
      - &in-order {that: until is None or until >= period, field: until, else: is before the row's period}
      - that: value <= 0 or item not in ["forecast_min_output", "max_export", "export_holding"]
        field: value
        else: "{item} is negative or zero"
      - that: |
          value >= 0 or item in ["forecast_min_output", "max_export", "export_holding", "modified_nomination", "actual_output",
                                 "dispatch_quantity"]
        field: value
        else: "{item} cannot be negative"

  Declared:
    meaning: An outturn value, which holds until the next of its kind
    key: [unit, item, time]
    fields:
      unit: {like: unit}
      item: {like: datum, choices: [availability, min_stable, min_output]}
      time: {meaning: When it takes effect, type: time}
      value: {meaning: Its level; pumping is negative, unit: MW}
    requires:
      - {that: value <= 0 or item != "min_output", field: value, else: min_output is negative or zero}
      - {that: value >= 0 or item == "min_output", field: value, else: "{item} cannot be negative"}

  Metered:
    meaning: Metered Generation in each of some Trading Periods
    key: [unit, period]
    fields:
      unit: {like: unit}
      period: {like: period}
      until: {like: until}
      MG: {meaning: Metered Generation, unit: MWh}
    requires: [*in-order]

  SystemPeriod:
    meaning: The system in some Trading Periods
    key: [period]
    fields:
      period: {like: period}
      until: {like: until}
      forecast: {meaning: "Forecast Demand, net of autonomous units other than wind", type: optional number, unit: MW}
      demand_control: {meaning: Estimated reduction by Demand Control, unit: MW, default: 0, valid: {min: 0}}
      unmetered: {like: flag, meaning: "Whether metered data are lacking, so that an ex-post run uses the forecast"}
    requires: [*in-order]

  Interconnector:
    meaning: An Interconnector
    key: [name]
    fields:
      name: {meaning: Its name, type: text}
      ramp: {meaning: "Aggregate Interconnector Ramp Rate, per Trading Period", type: optional number, unit: MW, valid: {above: 0}}

  Reservoir:
    meaning: A pumped storage reservoir
    key: [name]
    fields:
      name: {meaning: Its name, type: text}
      minimum: {meaning: Minimum Reservoir Capacity, unit: MWh, default: 0, valid: {min: 0}}
      maximum: {meaning: Maximum Reservoir Capacity, unit: MWh, valid: {min: 0}}
      operational_capacity: {meaning: "Operational Reservoir Capacity, which is the day's maximum if given", type: optional number, unit: MWh}
      target: {meaning: Target Reservoir Level for the end of the Trading Day, unit: MWh, valid: {min: 0}}
      target_factor: {meaning: "Target Reservoir Level Percent, as a share", valid: {min: 0}}
    requires:
      - {that: minimum <= maximum, field: minimum, else: is above the maximum}
      - that: operational_capacity is None or minimum <= operational_capacity <= maximum
        field: operational_capacity
        else: must lie from the minimum to the maximum

  UnitState:
    meaning: A price maker in the last Trading Period of a Trading Day
    key: [unit]
    fields:
      unit: {like: unit}
      committed: {meaning: Whether it is operating, type: boolean}
      periods: {meaning: Trading Periods for which it has been so, type: integer, valid: {min: 1}}
      MSQ: {meaning: Market Schedule Quantity, unit: MW, default: 0}
      CFCR: {meaning: Carried Forward Cost Recovery, unit: EUR, default: 0, valid: {min: 0}}
      run_type: {like: run_type, type: optional text, meaning: The type of the run that gave it}
    requires:
      - {that: committed or MSQ == 0, field: MSQ, else: must be 0 for a unit that is not committed}

  ReservoirState:
    meaning: A reservoir at the end of a Trading Day
    key: [reservoir]
    fields:
      reservoir: {meaning: Its name, type: text}
      level: {meaning: The energy in it, unit: MWh}
