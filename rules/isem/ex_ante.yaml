format: 1
symbols:
  trades: {meaning: Day-ahead and intraday trades, type: list of Trade, default: []}
  aggregated_length: {meaning: Length of the Aggregated Settlement Period, type: integer, unit: min, valid: {above: 0}, typical: [30, 60]}
  WFIMB: {meaning: Imbalance Weighting Factor, valid: {min: 0}, typical: [0.5, 2]}
  WFIMB_total: {meaning: The weighting factors over the aggregated period, valid: {above: 0}, typical: [2, 4]}
  QMLF_total: {meaning: The loss-adjusted meter readings over the aggregated period, like: QMLF}
  QT_total: {meaning: The energy of the long trades over the aggregated period, like: QEX}
  QEX_direct: {meaning: The energy of the short trades in the period, like: QEX}
  QEX_weighted: {meaning: Ex-Ante Quantity by the average price approach, like: QEX}
  parts: {meaning: The periods of one aggregated period, type: list of AggregatedPart}
  aggregated_QEX: {meaning: The Ex-Ante Quantity of each of those periods, like: QEX, type: list of number}
  metered: {meaning: Each period's QMLF, like: QMLF, type: list of number}
  ex_ante: {meaning: Each period's Ex-Ante Quantity, like: QEX, type: list of number}

records:
  Trade:
    meaning: An ex-ante trade at a constant power.
    fields:
      unit: {like: unit}
      market: {meaning: Where it was made, type: text, choices: [day_ahead, intraday], default: day_ahead}
      time_from: {like: time}
      time_to: {like: time}
      qT: {meaning: qTDA or qTID; a sale is positive, like: level}
    requires:
      - {that: time_from < time_to, field: time_to, else: "the trade of unit {unit} from {time_from} must end after it starts"}

  AggregatedPart:
    meaning: One period of an aggregated period.
    fields:
      QMLF: {like: QMLF}
      WFIMB: {like: WFIMB, default: 1}
      trades: {meaning: The trades that overlap it, like: trades}

rules:
  - id: isem.equal-split
    title: Ex-ante quantity by equal split
    clause: day1.topic2
    summary: Each trade that overlaps the period gives its power for the period, or for its own duration if shorter.
    defines: QEX
    formula: |
      sum(x.qT * min(hours(x.time_to - x.time_from), DISP) for x in trades if x.market == 'day_ahead')
      + sum(x.qT * min(hours(x.time_to - x.time_from), DISP) for x in trades if x.market == 'intraday')
    cases:
      - name: hourly-and-shorter-products
        origin: derived
        given:
          trades:
            - {unit: G, time_from: 10:00, time_to: 11:00, qT: 100}
            - {unit: G, market: intraday, time_from: 10:00, time_to: 11:00, qT: 45}
            - {unit: G, market: intraday, time_from: 10:15, time_to: 10:30, qT: -10}
        expect: 70
        working: 100 × 0.5 + 45 × 0.5 - 10 × 0.25

  - id: isem.average-price
    title: Ex-ante quantity by the average price approach
    clause: day1.topic2
    summary: The quantity that leaves the period its weighted share of the aggregated imbalance, plus its own short trades.
    readings: IS-5
    defines: QEX_weighted
    formula: QMLF - WFIMB / WFIMB_total * (QMLF_total - QT_total) + QEX_direct

  - id: isem.aggregated-period
    title: Ex-ante quantities of an aggregated period
    clause: day1.topic2
    summary: Trades at least as long as the aggregated period are pooled. With none, every trade counts directly.
    readings: IS-13
    defines: aggregated_QEX
    where:
      pooled: "[x for x in first(parts).trades if x.time_to - x.time_from >= aggregated_length]"
    decision:
      - when: len(pooled) == 0
        then: "[QEX(trades=p.trades) for p in parts]"
      - otherwise: |
          [QEX_weighted(QMLF=p.QMLF, QMLF_total=sum(q.QMLF for q in parts),
                        WFIMB=p.WFIMB, WFIMB_total=sum(q.WFIMB for q in parts),
                        QT_total=sum(x.qT * hours(aggregated_length) for x in pooled),
                        QEX_direct=QEX(trades=[x for x in p.trades if x.time_to - x.time_from < aggregated_length]))
           for p in parts]
    cases:
      - name: ramping-to-150
        origin: document
        given:
          aggregated_length: 60
          parts:
            - QMLF: 70
              trades: &hourly
                - {unit: G, time_from: 10:00, time_to: 11:00, qT: 100}
                - {unit: G, market: intraday, time_from: 10:00, time_to: 11:00, qT: 45}
            - {QMLF: 75, trades: *hourly}
        expect: [70, 75]
      - name: weighted-imbalance
        origin: derived
        readings: IS-5
        given: {aggregated_length: 60, parts: [{QMLF: 70, WFIMB: 1, trades: *hourly}, {QMLF: 83, WFIMB: 3, trades: *hourly}]}
        expect: [68, 77]
        working: The hour is 153 - 145 = 8 MWh long; a quarter goes to the first period and three quarters to the second.
      - name: only-half-hour-products
        origin: derived
        given: {aggregated_length: 60, parts: [{QMLF: 70, trades: [{unit: G, time_from: 10:00, time_to: 10:30, qT: 290}]}, {QMLF: 75}]}
        expect: [145, 0]
        working: No hourly product was traded, so nothing is pooled, though the hour as a whole is in balance.

  - id: isem.ex-ante
    title: A unit's ex-ante quantities
    clause: day1.topic2
    summary: The equal split, unless the aggregated period is longer than a settlement period.
    readings: IS-13
    defines: ex_ante
    where:
      by_period: overlapping(trades, [x.time_from for x in trades], [x.time_to for x in trades], edges)
      each: floor(aggregated_length / period_length, 1)
    requires:
      - for: |
          x in trades for lasting in [x.time_to - x.time_from] for offset in [x.time_from - first(edges)]
          for step in [aggregated_length if lasting >= aggregated_length else period_length]
        that: |
          (floor(offset, step) == offset and floor(lasting, step) == lasting)
          or x.time_to <= floor(x.time_from, period_length) + period_length
        field: trades
        else: the trade of unit {x.unit} from {x.time_from} to {x.time_to} must fill whole periods of {step} minutes, or lie within a half hour
      - that: each * period_length == aggregated_length and floor(len(metered), each) == len(metered)
        field: aggregated_length
        else: must be a whole number of half hours that divides the periods given
    decision:
      - when: aggregated_length == period_length
        then: "[QEX(trades=found) for found in by_period]"
      - otherwise: |
          [q for g in range(floor(len(metered) / each, 1))
           for q in aggregated_QEX(parts=[AggregatedPart(QMLF=metered[n], WFIMB=period_prices[n].WFIMB, trades=by_period[n])
                                          for n in range(g * each, (g + 1) * each)])]
    cases:
      - name: half-of-an-aggregated-period
        origin: derived
        readings: IS-13
        given: {aggregated_length: 60, edges: [10:00, 10:30], metered: [70], period_prices: [{period_start: 10:00, price: 50}]}
        rejects: aggregated_length
        working: The hour's imbalance cannot be shared out without both of its periods.
