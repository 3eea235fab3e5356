format: 1
symbols:
  inertia: {meaning: The generators' inertia in each half hour, type: table of Inertia}
  generator_inertia: {meaning: Inertia of the operating generators, unit: MVA, valid: {min: 0}, typical: [100000, 200000]}
  Avg_Overnight_P: {meaning: The month's average day-ahead price from 23:00 to 05:00, unit: GBP/MWh, typical: [20, 60]}
  Avg_ER_P: {meaning: The month's average energy reference price, unit: GBP/MWh, typical: [30, 80]}
  night_starts: {meaning: When the night starts on the UK clock, unit: min}
  night_ends: {meaning: When the night ends on the UK clock, unit: min}
  counts_for_rocof: {meaning: Whether a half hour's shortfall is summed, type: boolean}
  largest_loss: {meaning: The average largest loss overnight, unit: MW}
  inertia_ratio: {meaning: Inertia needed for each MW of the largest loss, unit: MVA/MW}
  Inertia_Req_HH: {meaning: The inertia requirement, unit: MVA}
  Demand_Inertia_HH: {meaning: Inertia that demand provides, unit: MVA}
  bipoles: {meaning: The average number of bipoles that each pose the largest loss}
  shortfall_duration: {meaning: The time for which a half hour's reduction is priced, unit: h}
  sell_discount: {meaning: The share of the overnight price that a sale achieves}
  inertia_shortfall: {meaning: A half hour's shortfall of inertia, unit: MVA}
  ROCOF_V: {meaning: A month's reduction of the largest loss, unit: MWh, typical: [0, 200000]}
  Sell_Price: {meaning: Price of reducing the largest loss, unit: GBP/MWh, typical: [10, 40]}
  Reduce_Max_Loss_C: {meaning: Cost of reducing the largest loss, unit: GBP}
  Replacement_Cost: {meaning: Cost of replacing that volume, unit: GBP}
  rocof_cost: {meaning: ROCOF_C for one month, unit: GBP}

records:
  Inertia:
    meaning: The generators' inertia in a half hour.
    key: [time]
    fields:
      time: {like: time}
      generator_inertia: {like: generator_inertia}
    requires:
      - {that: "floor(time, minutes(30)) == time", field: time, else: "{time} is not the start of a half hour"}

rules:
  - {id: gb-cct.night-starts, title: Start of the night, clause: B.1, summary: "23:00.", defines: night_starts, formula: 23 * 60}
  - {id: gb-cct.night-ends, title: End of the night, clause: B.1, summary: "05:00.", defines: night_ends, formula: 5 * 60}
  - {id: gb-cct.largest-loss, title: Largest loss, clause: [B.1, "7.8"], summary: One interconnector bipole., defines: largest_loss, formula: 1000,
     cases: [{name: as-printed, origin: document, clause: "B.1", expect: 1000}]}
  - {id: gb-cct.inertia-ratio, title: Ratio of inertia to loss, clause: ["7.17", B.1], summary: An empirical ratio., defines: inertia_ratio, formula: 200,
     cases: [{name: as-printed, origin: document, clause: "7.17", expect: 200}]}
  - {id: gb-cct.bipoles, title: Bipoles at risk, clause: ["7.17", B.1], summary: "Three, less their outages.", defines: bipoles, formula: 2.51,
     cases: [{name: as-printed, origin: document, clause: "7.17", expect: 2.51}]}
  - {id: gb-cct.sell-discount, title: Discount on sales, clause: ["7.18", B.1], summary: What trading has achieved., defines: sell_discount, formula: 0.62,
     cases: [{name: as-printed, origin: document, clause: "7.18", expect: 0.62}]}

  - id: gb-cct.inertia-requirement
    title: Inertia requirement
    clause: [B.1, "7.17"]
    summary: What the largest loss needs.
    defines: Inertia_Req_HH
    formula: inertia_ratio * largest_loss
    cases:
      - {name: as-printed, origin: document, clause: B.1, expect: 200000}

  - id: gb-cct.demand-inertia
    title: Inertia of demand
    clause: [B.1, "7.17"]
    summary: What average overnight demand provides.
    defines: Demand_Inertia_HH
    formula: 40000
    cases:
      - {name: as-printed, origin: document, clause: B.1, expect: 40000}

  - id: gb-cct.shortfall-duration
    title: Duration of a reduction
    clause: "7.17"
    summary: The document prices each half hour's MW as if they were MWh.
    readings: CCT-2
    defines: shortfall_duration
    formula: 1

  - id: gb-cct.counts-for-rocof
    title: Half hours that count
    clause: [B.1, "7.17"]
    summary: Only the night's half hours are summed.
    readings: CCT-1
    defines: counts_for_rocof
    inputs: [time]
    formula: local_time_of_day(time) >= night_starts or local_time_of_day(time) < night_ends
    cases:
      - {name: summer-evening, origin: derived, given: {time: "2015-06-10T22:00:00Z"}, expect: true, working: 22:00 UTC is 23:00 in summer.}
      - {name: winter-evening, origin: derived, given: {time: "2015-12-10T22:30:00Z"}, expect: false, working: The night starts at 23:00.}
      - {name: five-o-clock, origin: derived, given: {time: "2015-12-10T05:00:00Z"}, expect: false, working: The last half hour starts at 04:30.}

  - id: gb-cct.inertia-shortfall
    title: Inertia shortfall
    clause: ["7.16", "7.17"]
    summary: What demand and generators leave of the requirement.
    defines: inertia_shortfall
    formula: max(0, Inertia_Req_HH - Demand_Inertia_HH - generator_inertia)
    cases:
      - {name: short, origin: derived, given: {generator_inertia: 150000}, expect: 10000, working: "200,000 - 40,000 - 150,000"}
      - {name: surplus, origin: derived, given: {generator_inertia: 170000}, expect: 0, working: A surplus counts as nothing.}

  - id: gb-cct.rocof-volume
    title: ROCOF volume
    clause: ["7.16", "7.17", "7.8"]
    summary: The month's shortfall, as a reduction on each bipole.
    readings: [CCT-1, CCT-2]
    defines: ROCOF_V
    where:
      shortfall: sum(inertia_shortfall(generator_inertia=h.generator_inertia) for h in inertia if counts_for_rocof(time=h.time))
    formula: shortfall / inertia_ratio * bipoles * shortfall_duration
    cases:
      - name: a-surplus-offsets-nothing
        origin: derived
        given: {inertia: [{time: 01:00, generator_inertia: 140000}, {time: 01:30, generator_inertia: 190000}]}
        expect: 251
        working: 20,000 / 200 × 2.51

  - id: gb-cct.sell-price
    title: Sell price
    clause: "7.18"
    summary: The overnight price, discounted.
    defines: Sell_Price
    formula: Avg_Overnight_P * sell_discount
    cases:
      - {name: typical, origin: derived, given: {Avg_Overnight_P: 35}, expect: 21.7, working: 35 × 0.62}

  - id: gb-cct.largest-loss-cost
    title: Cost of reducing the largest loss
    clause: "7.15"
    summary: The volume at the sell price.
    readings: CCT-3
    defines: Reduce_Max_Loss_C
    formula: ROCOF_V * Sell_Price
    cases:
      - {name: typical, origin: derived, given: {ROCOF_V: 1000, Sell_Price: 21.7}, expect: 21700, working: "1,000 × 21.7"}

  - id: gb-cct.replacement-cost
    title: Replacement cost
    clause: "7.19"
    summary: The volume at the energy reference price.
    defines: Replacement_Cost
    formula: ROCOF_V * Avg_ER_P
    cases:
      - {name: typical, origin: derived, given: {ROCOF_V: 1000, Avg_ER_P: 45}, expect: 45000, working: "1,000 × 45"}

  - id: gb-cct.rocof-cost
    title: A month's ROCOF cost
    clause: ["7.11", "7.14"]
    summary: Reducing the largest loss, and replacing the energy.
    defines: rocof_cost
    inputs: [inertia, Avg_Overnight_P, Avg_ER_P]
    formula: Reduce_Max_Loss_C + Replacement_Cost
    cases:
      - name: one-half-hour
        origin: derived
        given: {inertia: [{time: 01:00, generator_inertia: 140000}], Avg_Overnight_P: 50, Avg_ER_P: 69}
        expect: 25100
        working: 251 MWh × (31 + 69)
