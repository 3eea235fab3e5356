format: 1
symbols:
  energy_cost: {meaning: The delivered acceptances at their own prices, like: amount}
  contiguous: {meaning: The Contiguous Operating Periods, type: list of Run}
  settled: {meaning: A generator unit's settled periods, type: list of SettledPeriod}
  costs: {meaning: The fixed costs of those periods, type: table of FixedCost}
  COCMWP: {meaning: Make-Whole Payment Operating Cost, like: amount}
  CREVMWP: {meaning: Make-Whole Payment Revenue, like: amount}
  CMWP: {meaning: Make-Whole Payment, like: amount}
  made_whole: {meaning: Whether a Contiguous Operating Period is made whole, type: boolean}
  unit_make_whole: {meaning: A unit's make-whole payments, type: table of MakeWhole}
  CFC: {meaning: Fixed Cost Payment or Charge, like: amount}

records:
  MakeWhole:
    meaning: One Contiguous Operating Period.
    key: [unit, period_start]
    fields:
      unit: {like: unit}
      period_start: {meaning: Its first period, like: period_start}
      COCMWP: {meaning: Its costs, like: amount}
      CREVMWP: {meaning: Its revenue, like: amount}
      CMWP: {meaning: Its make-whole payment, like: amount}

rules:
  - id: isem.energy-cost
    title: Cost of delivered acceptances
    clause: day2.topic8
    summary: Each accepted offer and bid, less its undelivered share, at its own price.
    defines: energy_cost
    formula: |
      sum(a.inc_price * (a.QAOLF - s.QAOUNDEL) + a.dec_price * (a.QABLF - s.QABUNDEL) for s in allocated for a in [s.accepted])

  - id: isem.contiguous-operation
    title: Contiguous Operating Periods
    clause: day2.topic8
    summary: The Periods of Physical Operation, in whole settlement periods. Those that share a period are joined.
    readings: IS-20
    defines: contiguous
    where:
      firsts: "[k for k in range(len(POPO)) if k == 0 or POPO[k - 1].time_to <= floor(POPO[k].time_from, period_length)] + [len(POPO)]"
    formula: |
      [Run(time_from=floor(POPO[firsts[n]].time_from, period_length),
           time_to=stop if floor(stop, period_length) == stop else floor(stop, period_length) + period_length)
       for n in range(len(firsts) - 1) for stop in [POPO[firsts[n + 1] - 1].time_to]]
    cases:
      - name: restart-within-a-period
        origin: derived
        readings: IS-20
        given: {POPO: [{time_from: 10:10, time_to: 10:35}, {time_from: 10:50, time_to: 11:30}, {time_from: 11:40, time_to: 11:45}]}
        expect: [{time_from: 10:00, time_to: 11:30}, {time_from: 11:30, time_to: 12:00}]
        working: The first two share the period from 10:30. The third shares none.

  - id: isem.operating-cost
    title: Make-whole operating cost
    clause: day2.topic8
    summary: The payable fixed costs, and the delivered acceptances at their own prices.
    defines: COCMWP
    formula: sum(c.CNL + c.CSU for c in costs) + total_of(amounts=[s.energy_cost for s in settled])

  - id: isem.make-whole-revenue
    title: Make-whole revenue
    clause: day2.topic8
    summary: The balancing market's energy payments and charges, the whole imbalance component included.
    readings: IS-23
    defines: CREVMWP
    formula: total_of(amounts=[p.CIMB + p.CPREMIUM + p.CDISCOUNT + p.CAOOPO + p.CABBPO + p.CCURL for s in settled for p in [s.row]])

  - id: isem.make-whole-payment
    title: Make-whole payment
    clause: day2.topic8
    summary: Any cost that the revenue leaves uncovered.
    defines: CMWP
    formula: max(COCMWP - CREVMWP, 0)
    cases:
      - {name: shortfall, origin: derived, given: {COCMWP: 9000, CREVMWP: 6500}, expect: 2500, working: 9000 - 6500}
      - {name: covered, origin: derived, given: {COCMWP: 9000, CREVMWP: 9400}, expect: 0, working: The revenue covers the costs.}

  - id: isem.made-whole
    title: Whether an operating period is made whole
    clause: day2.topic8
    summary: Only if Complex data applies to one of its periods, or it has a payable start.
    readings: IS-23
    defines: made_whole
    inputs: [complex_offers, costs]
    formula: any(x is not None for x in complex_offers) or any(c.CSU != 0 for c in costs)

  - id: isem.unit-make-whole
    title: A unit's make-whole payments
    clause: day2.topic8
    summary: Compares cost with revenue over each Contiguous Operating Period, leaving out administered periods.
    readings: IS-19
    defines: unit_make_whole
    formula: |
      [MakeWhole(period_start=r.time_from, COCMWP=cost, CREVMWP=revenue, CMWP=CMWP(COCMWP=cost, CREVMWP=revenue))
       for r in contiguous
       for inside in [[n for n in range(len(settled)) if r.time_from <= edges[n] < r.time_to and not period_prices[n].administered]]
       for costs in [[c for c in unit_fixed_costs if r.time_from <= c.period_start < r.time_to]]
       if made_whole(complex_offers=[complex_offers[n] for n in inside])
       for cost in [COCMWP(settled=[settled[n] for n in inside])]
       for revenue in [CREVMWP(settled=[settled[n] for n in inside])]]

  - id: isem.fixed-cost-payment
    title: Fixed cost payment or charge
    clause: day2.topic8
    summary: The make-whole payments, less the fixed costs that were saved.
    defines: CFC
    formula: sum(m.CMWP for m in unit_make_whole) - sum(c.CNLR + c.CSUR for c in unit_fixed_costs)
