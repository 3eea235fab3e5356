format: 1
symbols:
  amounts: {meaning: An amount for each period, like: amount, type: list of number}
  summing_step: {meaning: The step to which an amount is fixed before it is summed, unit: EUR}
  total_of: {meaning: A sum over periods, like: amount}
  rows: {meaning: A unit's periods, type: table of Period}
  statement_line: {meaning: A unit's totals, type: StatementLine}

records:
  StatementLine:
    meaning: A unit's payments over the Billing Period. Charges are negative.
    key: [unit]
    fields:
      unit: {like: unit}
      CIMB: {meaning: Imbalance component, like: amount}
      CPREMIUM: {meaning: Premium component, like: amount}
      CDISCOUNT: {meaning: Discount component, like: amount}
      CAOOPO: {meaning: Offers that undo a bid, like: amount}
      CABBPO: {meaning: Bids that undo an offer, like: amount}
      CCURL: {meaning: Curtailment, like: amount}
      CUNIMB: {meaning: Uninstructed imbalance, like: amount}
      CTEST: {meaning: Testing, like: amount}
      CFC: {meaning: Fixed costs, like: amount}
      CIMP: {meaning: Imperfections, like: amount}
      CREV: {meaning: Residual error volume, like: amount}
      CCA: {meaning: Currency adjustment, like: amount}
      total: {meaning: All of those, like: amount}
      CVMO: {meaning: "Variable market operator charge, which is billed apart", like: amount}

rules:
  - id: isem.summing-step
    title: Precision of a sum's terms
    clause: day2.topic8
    summary: Twelve places, as in the output. The slides round nothing; this keeps the fractions in a long sum short.
    defines: summing_step
    formula: 0.000000000001

  - id: isem.total-of
    title: A sum over periods
    clause: [day1.topic8, day2.topic8]
    summary: Adds the amounts as they are printed.
    defines: total_of
    where:
      step: summing_step
    formula: sum(round(x, step) for x in amounts if x != 0)

  - id: isem.statement-line
    title: A unit's statement
    clause: [day1.topic1, day1.topic8]
    summary: Each payment and charge over the Billing Period. The market operator's is billed apart, so the total leaves it out.
    defines: statement_line
    where:
      CIMB: total_of(amounts=[p.CIMB for p in rows])
      CPREMIUM: total_of(amounts=[p.CPREMIUM for p in rows])
      CDISCOUNT: total_of(amounts=[p.CDISCOUNT for p in rows])
      CAOOPO: total_of(amounts=[p.CAOOPO for p in rows])
      CABBPO: total_of(amounts=[p.CABBPO for p in rows])
      CCURL: total_of(amounts=[p.CCURL for p in rows])
      CUNIMB: total_of(amounts=[p.CUNIMB for p in rows])
      CTEST: total_of(amounts=[p.CTEST for p in rows])
      CIMP: total_of(amounts=[p.CIMP for p in rows])
      CREV: total_of(amounts=[p.CREV for p in rows])
      CCA: total_of(amounts=[p.CCA for p in rows])
      CVMO: total_of(amounts=[p.CVMO for p in rows])
    formula: StatementLine(total=CIMB + CPREMIUM + CDISCOUNT + CAOOPO + CABBPO + CCURL + CUNIMB + CTEST + CFC + CIMP + CREV + CCA)
