format: 1
rules:
  - id: gb-bm.period-length
    title: Length of a Settlement Period
    clause: T3.8
    summary: Volumes are settled by the half hour.
    defines: period_length
    formula: 30

  - id: gb-bm.period-end
    title: End of the Settlement Period
    clause: T3.8
    summary: Half an hour after its start.
    defines: period_end
    formula: period_start + period_length

  - id: gb-bm.over-period
    title: Records as a level through the period
    clause: [T3.1.2, T3.2, T3.3]
    summary: Zero before the first point, straight lines between points, and the last level held to the period's end.
    readings: BM-8
    defines: over_period
    where:
      points: joined(during(submitted, period_start, period_end))
    decision:
      - when: empty(points)
        then: flat(0, period_start, period_end)
      - otherwise: |
          overlay([flat(0, period_start, start(points)),
                   points,
                   flat(just_before(points, end(points)), end(points), period_end)])
    cases:
      - name: late-start-gap-and-early-end
        origin: derived
        readings: BM-8
        given: {period_start: 10:00, period_end: 10:30, submitted: [[10:05, 10:10, 40, 50], [10:15, 10:20, 70, 60]]}
        expect: [[10:00, 10:05, 0, 0], [10:05, 10:10, 40, 50], [10:10, 10:15, 50, 70], [10:15, 10:20, 70, 60], [10:20, 10:30, 60, 60]]
        working: Zero until 10:05, a line from 50 to 70 across the gap, and 60 held from 10:20.
      - name: another-periods-record
        origin: derived
        readings: BM-8
        given: {period_start: 10:00, period_end: 10:30, submitted: [[09:30, 10:00, 40, 50]]}
        expect: [[10:00, 10:30, 0, 0]]
        working: The period has no point of its own.

  - id: gb-bm.fpn
    title: Final Physical Notification
    clause: T3.2
    summary: The Physical Notification's records, as a level through the period.
    defines: FPN
    formula: over_period(submitted=fpn)
    cases:
      - name: held-to-the-end
        origin: derived
        given: {period_start: 10:00, period_end: 10:30, fpn: [[10:00, 10:12, 100, 160]]}
        expect: [[10:00, 10:12, 100, 160], [10:12, 10:30, 160, 160]]
        working: The last point's 160 MW holds.

  - id: gb-bm.widths
    title: Bid-offer volumes
    clause: T3.3
    summary: Each submitted pair's width through the period.
    defines: widths
    formula: |
      [Width(pair=p.number, offer_price=p.offer_price, bid_price=p.bid_price,
             qBO=(over_period(submitted=p.levels) if p.levels is not None
                  else flat(p.level if p.level is not None else 0, period_start, period_end)))
       for p in sorted(pairs, key=lambda p: p.number)]
    cases:
      - name: constant-and-varying
        origin: derived
        given:
          period_start: 10:00
          period_end: 10:30
          pairs:
            - {number: 1, levels: [[10:00, 10:20, 10, 30]], offer_price: 80, bid_price: 70}
            - {number: -1, level: -25, offer_price: 40, bid_price: 30}
        expect:
          - {pair: 1, qBO: [[10:00, 10:20, 10, 30], [10:20, 10:30, 30, 30]]}
          - {pair: -1, qBO: [[10:00, 10:30, -25, -25]]}
        working: Pair 1 holds its last width from 10:20.
