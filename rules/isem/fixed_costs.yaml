format: 1
symbols:
  physically_on: {meaning: Whether physical operation covers any of the period, type: boolean}
  market_on: {meaning: Whether market operation covers any of the period, type: boolean}
  delivered: {meaning: Whether the meter shows that the unit ran, type: boolean}
  complex_offer: {meaning: "The Complex offer data that applies to the period, if any does", type: optional Submission}
  CNL: {meaning: No Load Cost payable, like: amount}
  CNLR: {meaning: No Load Cost recoverable, like: amount}
  CSU: {meaning: Start Up Cost payable, like: amount}
  CSUR: {meaning: Start Up Cost recoverable, like: amount}
  started: {meaning: When a Period of Physical Operation starts, type: time}
  operations: {meaning: The unit's notification and dispatch in each period, type: list of Operation}
  complex_offers: {meaning: The Complex offer data that applies to each period, type: list of optional Submission}
  unit_fixed_costs: {meaning: A unit's payable and recoverable costs, type: table of FixedCost}

records:
  FixedCost:
    meaning: The fixed costs that balancing added or saved in one period.
    key: [unit, period_start]
    fields:
      unit: {like: unit}
      period_start: {like: period_start}
      CNL: {meaning: No Load Cost payable, like: amount}
      CSU: {meaning: Start Up Cost payable, like: amount}
      CNLR: {meaning: No Load Cost recoverable, like: amount}
      CSUR: {meaning: Start Up Cost recoverable, like: amount}

rules:
  - id: isem.complex-offer
    title: Whether Complex data applies to a period
    clause: day2.topic8
    summary: It does if it settles the first order with a quantity, and in any non-energy period that has an order.
    readings: IS-22
    defines: complex_offer
    where:
      deciding: "[p for p in priced if len(p.quantities) > 0] + (priced if non_energy else [])"
    decision:
      - when: len(deciding) > 0 and first(deciding).complex_applies
        then: first(deciding).selected
      - otherwise: None

  - id: isem.no-load-payable
    title: No-load cost payable
    clause: day2.topic8
    summary: For a period in which the unit ran, and had not planned to.
    readings: [IS-9, IS-22]
    defines: CNL
    decision:
      - when: physically_on and not market_on and delivered and complex_offer is not None
        then: complex_offer.no_load_cost * DISP
      - otherwise: 0

  - id: isem.no-load-recoverable
    title: No-load cost recoverable
    clause: day2.topic8
    summary: For a period in which the unit had planned to run, and was held off.
    readings: [IS-9, IS-22]
    defines: CNLR
    decision:
      - when: market_on and not physically_on and complex_offer is not None
        then: complex_offer.no_load_cost * DISP
      - otherwise: 0

  - id: isem.start-payable
    title: Start cost payable
    clause: day2.topic8
    summary: For an extra physical start that was delivered, and came from a SYNC settled on Complex data.
    readings: [IS-9, IS-22]
    defines: CSU
    formula: |
      sum(p.selected.start_cost for p in priced
          if p.code == 'SYNC' and p.effective_time == started and p.complex_applies and delivered)

  - id: isem.start-recoverable
    title: Start cost recoverable
    clause: day2.topic8
    summary: For an extra market start, if Complex data applies to its period.
    readings: [IS-9, IS-22]
    defines: CSUR
    formula: 0 if complex_offer is None else complex_offer.start_cost

  - id: isem.unit-fixed-costs
    title: Fixed costs added and saved
    clause: day2.topic8
    summary: Compares physical with market operation. A start belongs to the first period of its run.
    readings: IS-22
    defines: unit_fixed_costs
    where:
      physical_in: overlapping(POPO, [r.time_from for r in POPO], [r.time_to for r in POPO], edges)
      market_in: overlapping(POMO, [r.time_from for r in POMO], [r.time_to for r in POMO], edges)
      incurred: |
        [POPO[k] for k in range(len(POPO)) if unmatched_start(runs=POPO, other_runs=POMO, continues=ICPOPO, other_continues=ICPOMO)]
      saved: |
        [POMO[k] for k in range(len(POMO)) if unmatched_start(runs=POMO, other_runs=POPO, continues=ICPOMO, other_continues=ICPOPO)]
      incurred_in: grouped(incurred, [floor(r.time_from, period_length) for r in incurred], edges)
      saved_in: grouped(saved, [floor(r.time_from, period_length) for r in saved], edges)
    formula: |
      [row
       for n in range(len(operations)) for complex_offer in [complex_offers[n]]
       for physically_on in [len(physical_in[n]) > 0] for market_on in [len(market_in[n]) > 0]
       if physically_on != market_on or len(incurred_in[n]) + len(saved_in[n]) > 0
       for row in [FixedCost(
           period_start=edges[n], CNL=CNL(delivered=meterings[n].QM != 0), CNLR=CNLR(),
           CSU=sum(CSU(started=r.time_from, priced=operations[n].priced,
                       delivered=any(meterings[m].QM != 0 for m in range(n, len(meterings)) if edges[m] < r.time_to))
                   for r in incurred_in[n]),
           CSUR=sum(CSUR() for r in saved_in[n]))]
       if row.CNL + row.CSU + row.CNLR + row.CSUR != 0]
