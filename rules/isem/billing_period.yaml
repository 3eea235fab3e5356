format: 1
symbols:
  billing_start: {meaning: Start of the Billing Period, type: time}
  billing_end: {meaning: End of the Billing Period, type: time}
  longest_billing: {meaning: The longest span that is settled at once, unit: h}
  parameters: {meaning: The tariffs and factors that the regulators set, type: Parameters}
  prices: {meaning: A row for each period, type: table of Price}
  edges: {meaning: "The start of each period, and the end of the last", type: list of time}
  period_prices: {meaning: The Billing Period's rows of prices in order, type: list of Price}
  gate_lead: {meaning: How long before a period its gate closes (GC2), unit: min, valid: {min: 0}, typical: [30, 90]}
  submitted: {meaning: When it was submitted; absent is before every gate and instruction, type: optional time}
  known_from: {meaning: When a submission became known, type: time}
  open_from: {meaning: The start of the first period that a submission can change, type: time}

records:
  Parameters:
    meaning: What holds for the whole Billing Period.
    fields:
      PIMP: {like: PIMP}
      PREV: {like: PREV}
      PCC: {like: PCC}
      PVMO: {like: PVMO}
      FPUG: {like: FPUG}
      FDOG: {like: FDOG}
      TOLENG: {like: TOLENG}
      TOLMW: {like: TOLMW}
      FUREG: {like: FUREG}
      FRQNOR: {like: FRQNOR, default: 50}
      gate_lead: {like: gate_lead, default: 60}
      aggregated_length: {like: aggregated_length, default: 30}

  Price:
    meaning: What holds for every unit in one period.
    key: [period_start]
    fields:
      period_start: {like: period_start}
      price: {meaning: "PIMB; in an administered period, the Market Back Up Price", like: PIMB}
      administered: {meaning: Whether Administered Imbalance Settlement applies, type: boolean, default: false}
      PCURL: {meaning: The Curtailment Price of a unit that has none of its own, like: PCURL, type: optional number}
      FRQAVG: {meaning: Average System Frequency; absent is nominal, like: FRQAVG, type: optional number}
      WFIMB: {like: WFIMB, default: 1}
      FCIMP: {like: FCIMP, default: 1}
      FCCA: {like: FCCA, default: 1}

rules:
  - id: isem.longest-billing
    title: Longest span settled at once
    clause: day2.topic8
    summary: Five weeks. The slides set no length; this bound catches a mistyped date.
    defines: longest_billing
    formula: 5 * 7 * 24

  - id: isem.edges
    title: The periods of a Billing Period
    clause: day2.topic8
    summary: Half hours of real time, so a day on which the clocks change has 46 or 50.
    defines: edges
    requires:
      - that: floor(billing_start, period_length) == billing_start
        field: billing_start
        else: "{billing_start} is not the start of a half hour"
      - that: floor(billing_end, period_length) == billing_end
        field: billing_end
        else: "{billing_end} is not the end of a half hour"
      - that: 0 < hours(billing_end - billing_start) <= longest_billing
        field: billing_end
        else: must be after billing_start, by at most {longest_billing} hours
    formula: "[billing_start + n * period_length for n in range(floor((billing_end - billing_start) / period_length, 1) + 1)]"

  - id: isem.period-prices
    title: Prices of the Billing Period
    clause: day1.topic3
    summary: One row for each period. Rows of other Billing Periods are not used.
    defines: period_prices
    where:
      found: grouped(prices, [p.period_start for p in prices], edges)
    requires:
      - for: n in range(len(prices))
        that: floor(prices[n].period_start, period_length) == prices[n].period_start
        field: prices[{n}].period_start
        else: "{prices[n].period_start} is not the start of a half hour"
      - for: n in range(len(edges) - 1)
        that: len(found[n]) == 1
        field: prices
        else: there is no price for the period starting {edges[n]}
    formula: "[first(found[n]) for n in range(len(edges) - 1)]"

  - id: isem.known-from
    title: When a submission became known
    clause: [day2.topic2, day2.topic7]
    summary: One with no time of submission precedes all the others.
    defines: known_from
    formula: instant('1970-01-01T00:00:00Z') if submitted is None else submitted

  - id: isem.open-from
    title: First period with an open gate
    clause: [day1.topic10, day2.topic7]
    summary: A submission changes only the periods whose gate closes after it.
    readings: IS-12
    defines: open_from
    formula: floor(known_from + gate_lead, period_length) + period_length
    cases:
      - {name: just-in-time, origin: derived, readings: IS-12, given: {known_from: 08:59, gate_lead: 60}, expect: "10:00", working: The gate for 10:00 closes at 09:00.}
      - {name: at-gate-closure, origin: derived, readings: IS-12, given: {known_from: 09:00, gate_lead: 60}, expect: "10:30", working: 09:00 is not before 09:00.}
