# One commitment model for every methodology that `uses` it. docs/models.md says how to take it in.
format: 1
symbols:
  fleet: {meaning: The units to be scheduled, type: list of Plant}

records:
  Band:
    meaning: A slice of output at one price
    fields:
      width: {meaning: Its size, unit: MW, valid: {min: 0}}
      price: {meaning: Its price, unit: CURRENCY/MWh}
  StartKind:
    meaning: A start from one state of warmth
    fields:
      after: {meaning: Periods off from which it applies; 0 for the warmest, type: integer, valid: {min: 0}}
      cost: {meaning: Cost of the start, unit: CURRENCY, default: 0}
  Slot:
    meaning: A unit in one period
    fields:
      h: {meaning: "The period's position, from 0", type: integer}
      dated: {meaning: The words that follow the period's number in a message, type: text, default: ""}
      lowest: {meaning: Least output while on, unit: MW}
      highest: {meaning: "Greatest output while on; below `lowest`, the unit is off", unit: MW}
      must_run: {meaning: Whether it has to be on, type: boolean, default: false}
      ramp_up: {meaning: "Greatest rise into this period, if it is on in both", type: optional number, unit: MW}
      ramp_down: {meaning: "Greatest fall into this period, if it is on in both", type: optional number, unit: MW}
      start_limits: {meaning: "Greatest output if it starts now, for each kind of start", type: list of number, unit: MW, default: []}
      stop_limit: {meaning: "Greatest output in the period before, if it stops now", type: optional number, unit: MW}
      base_cost: {meaning: Cost of being on at its least output, unit: CURRENCY/h, default: 0}
      bands: {meaning: "Output from `lowest` to `highest`, cheapest first", type: list of Band, default: []}
  Plant:
    meaning: A unit over the whole horizon
    fields:
      n: {meaning: "Its position in the fleet, from 0", type: integer}
      name: {meaning: Its name, type: text}
      periods: {meaning: Its limits and costs in each period, type: list of Slot}
      starts: {meaning: "Its kinds of start, warmest first; at least one", type: list of StartKind}
      stop_cost: {meaning: Cost of a stop, unit: CURRENCY, default: 0}
      min_on: {meaning: Fewest periods on, type: integer, default: 1, valid: {min: 1}}
      min_off: {meaning: Fewest periods off, type: integer, default: 1, valid: {min: 1}}
      max_on: {meaning: Most periods on, type: optional integer, valid: {min: 1}}
      initially_on: {meaning: Whether it is on in the period before the first, type: boolean}
      initial_periods: {meaning: Periods for which it has been in that state, type: integer, valid: {min: 1}}
      initial_output: {meaning: Its output in that period, unit: MW, default: 0}
      released_at: {meaning: The period from which its first run is excused the minimum on time, type: optional integer}
