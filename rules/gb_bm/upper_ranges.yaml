format: 1
rules:
  - id: gb-bm.highest-acceptance
    title: Highest acceptance level
    clause: T3.4A.2
    summary: At each time, the highest level of any acceptance.
    defines: Hi
    formula: max([move.qA for move in moves], default=FPN)

  - id: gb-bm.top-pair
    title: Top submitted pair
    clause: T3.4A.2
    summary: The highest positive pair number, or 0 if none was submitted.
    defines: top
    formula: max([0] + [w.pair for w in widths])

  - id: gb-bm.stacked-up
    title: Positive pairs stacked on the FPN
    clause: T3.4A.1
    summary: The FPN plus the widths of pairs 1 to n.
    readings: BM-9
    defines: U
    formula: sum([w.qBO for w in widths if 0 < w.pair <= n], FPN)
    cases:
      - name: skipped-number
        origin: derived
        readings: BM-9
        given:
          n: 3
          FPN: [[10:00, 10:30, 100, 130]]
          widths:
            - {pair: -1, qBO: [[10:00, 10:30, -50, -50]], offer_price: 40, bid_price: 30}
            - {pair: 1, qBO: [[10:00, 10:30, 20, 20]], offer_price: 60, bid_price: 50}
            - {pair: 3, qBO: [[10:00, 10:30, 5, 5]], offer_price: 70, bid_price: 60}
            - {pair: 4, qBO: [[10:00, 10:30, 9, 9]], offer_price: 80, bid_price: 70}
        expect: [[10:00, 10:30, 125, 155]]
        working: FPN + 20 + 5

  - id: gb-bm.upper-range
    title: Bid-Offer Upper Range
    clause: [T3.4A.1, T3.4A.2]
    summary: The top submitted pair stretches to the highest acceptance, at times when the FPN is not negative.
    defines: BOUR
    decision:
      - when: n > 0 and n == top
        then: max(U, Hi) if FPN >= 0 else U
      - otherwise: U
    cases:
      - name: stretches-once-the-fpn-reaches-zero
        origin: derived
        clause: T3.4A.2
        given: {n: 1, top: 1, FPN: [[10:00, 10:30, -15, 15]], U: [[10:00, 10:30, 5, 35]], Hi: [[10:00, 10:30, 60, 60]]}
        expect: [[10:00, 10:15, 5, 20], [10:15, 10:30, 60, 60]]
        working: The FPN crosses zero at 10:15.

  - id: gb-bm.creates-positive-pair
    title: Need for an unsubmitted positive pair
    clause: T3.4B
    summary: An acceptance rises above the submitted pairs, and no pair can stretch to it.
    defines: creates_positive_pair
    decision:
      - when: top == 0
        then: ever(Hi > FPN)
      - otherwise: ever(FPN < 0 and Hi > U)
    cases:
      - name: never-at-the-same-time
        origin: derived
        given: {top: 1, FPN: [[10:00, 10:30, -15, 15]], U: [[10:00, 10:30, 5, 35]], Hi: [[10:00, 10:30, -20, 60]]}
        expect: false
        working: The FPN is negative only before 10:15, and Hi passes U only after it.
      - name: level-with-the-top-pair
        origin: derived
        given: {top: 1, FPN: [[10:00, 10:30, -10, -10]], U: [[10:00, 10:30, 40, 40]], Hi: [[10:00, 10:30, 40, 40]]}
        expect: false
        working: The acceptance reaches the top of pair 1, and does not exceed it.

  - id: gb-bm.created-upper-range
    title: Range of the unsubmitted positive pair
    clause: T3.5.1
    summary: It reaches the highest acceptance wherever the top pair does not stretch.
    defines: created_BOUR
    decision:
      - when: top == 0
        then: max(FPN, Hi)
      - otherwise: max(U, Hi) if FPN < 0 else U
    cases:
      - name: only-while-the-fpn-is-negative
        origin: derived
        given: {top: 1, FPN: [[10:00, 10:30, -15, 15]], U: [[10:00, 10:30, 5, 35]], Hi: [[10:00, 10:30, 60, 60]]}
        expect: [[10:00, 10:15, 60, 60], [10:15, 10:30, 20, 35]]
        working: Hi until the FPN crosses zero at 10:15, then U.
