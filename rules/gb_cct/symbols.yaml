format: 1

methodology:
  id: gb-cct
  title: GB Constraint Cost Target
  summary: What it should cost to redispatch a market's schedule so that it respects the transmission system.
  document: gb-constraint-cost-target
  uses:
    commitment:
      currency: GBP
      clause: ["2.3", "2.4"]
      cites: {must-run: ["3.17", "3.18", "3.19"], switching-cost: "3.15"}
      # One heat rate and one start cost to a unit, and no maximum on time.
      without: [in-band, bands-make-output, band-limit, running-cost, given-bands, maximum-on-time, warm-enough,
                colder-can-pay, cold-enough]

# The symbols that several topics share. The rest are declared beside their rules.
symbols:
  time: {meaning: Start of a half hour, type: time}
  times: {meaning: The starts of a day's half hours, type: list of time}
  time_from: {meaning: Start of the span for which a row holds; if absent it has no start, type: optional time}
  time_to: {meaning: End of the span for which a row holds; if absent it has no end, type: optional time}
  period_length: {meaning: Length of a settlement period, type: integer, unit: min}
  month: {meaning: "A calendar month on the UK clock, such as 2015-06", type: text}
  unit: {meaning: Name of a unit, type: text}
  generator: {meaning: A unit's standing data, type: Unit}
  level: {meaning: A level of output, unit: MW, typical: [0, 700]}
  MEL: {meaning: Maximum Export Limit, unit: MW, valid: {min: 0}, typical: [0, 700]}
  SEL: {meaning: Stable Export Limit, unit: MW, valid: {min: 0}, typical: [0, 300]}
  MIL: {meaning: Maximum Import Limit, unit: MW, valid: {max: 0}, typical: [-300, 0]}
  FPN: {meaning: Final Physical Notification, unit: MW, typical: [0, 700]}
  price: {meaning: Price of an action, unit: GBP/MWh, typical: [-150, 200]}
  cost: {meaning: Cost to the system operator, unit: GBP, typical: [-10000, 100000]}
  volume: {meaning: "Energy of an action: positive for an offer, negative for a bid", unit: MWh, typical: [-300, 300]}
  action:
    meaning: One of the six kinds of action
    type: text
    choices: [desync_bid, energy_bid, energy_offer, sync_offer, pump_offer, pump_bid]

rules:
  - id: gb-cct.period-length
    title: Length of a period
    clause: ["3.20", "4.12"]
    summary: Both runs work in half hours.
    defines: period_length
    formula: 30

  - id: gb-cct.month
    title: Calendar month
    clause: ["2.4", "7.16", A.2]
    summary: Months change at midnight on the UK clock, as settlement days do.
    readings: CCT-23
    defines: month
    inputs: [time]
    formula: local_month(time)
    cases:
      - {name: summer-midnight, origin: derived, readings: CCT-23, given: {time: "2015-06-30T23:00:00Z"}, expect: 2015-07, working: The UK clock shows 00:00 on 1 July.}
