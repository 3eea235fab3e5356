format: 1
rules:
  - id: gb-bm.lowest-acceptance
    title: Lowest acceptance level
    clause: T3.4A.4
    summary: At each time, the lowest level of any acceptance.
    defines: Lo
    formula: min([move.qA for move in moves], default=FPN)

  - id: gb-bm.bottom-pair
    title: Bottom submitted pair
    clause: T3.4A.4
    summary: The lowest negative pair number, or 0 if none was submitted.
    defines: bottom
    formula: min([0] + [w.pair for w in widths])

  - id: gb-bm.stacked-down
    title: Negative pairs hung from the FPN
    clause: T3.4A.3
    summary: The FPN plus the widths of pairs -1 to n, which are negative.
    readings: BM-9
    defines: L
    formula: sum([w.qBO for w in widths if n <= w.pair < 0], FPN)
    cases:
      - name: first-of-two
        origin: derived
        given:
          n: -1
          FPN: [[10:00, 10:30, 100, 130]]
          widths:
            - {pair: -2, qBO: [[10:00, 10:30, -30, -30]], offer_price: 30, bid_price: 20}
            - {pair: -1, qBO: [[10:00, 10:30, -50, -50]], offer_price: 40, bid_price: 30}
            - {pair: 1, qBO: [[10:00, 10:30, 20, 20]], offer_price: 60, bid_price: 50}
        expect: [[10:00, 10:30, 50, 80]]
        working: FPN - 50

  - id: gb-bm.lower-range
    title: Bid-Offer Lower Range
    clause: [T3.4A.3, T3.4A.4]
    summary: The bottom submitted pair stretches to the lowest acceptance, at times when the FPN is not positive.
    defines: BOLR
    decision:
      - when: n < 0 and n == bottom
        then: min(L, Lo) if FPN <= 0 else L
      - otherwise: L
    cases:
      - name: stretches-at-zero-fpn
        origin: derived
        clause: T3.4A.4
        given: {n: -1, bottom: -1, FPN: [[10:00, 10:30, 0, 0]], L: [[10:00, 10:30, -20, -20]], Lo: [[10:00, 10:30, 0, -60]]}
        expect: [[10:00, 10:10, -20, -20], [10:10, 10:30, -20, -60]]
        working: Lo falls 2 MW a minute, and passes L at 10:10.

  - id: gb-bm.creates-negative-pair
    title: Need for an unsubmitted negative pair
    clause: T3.4B
    summary: An acceptance falls below the submitted pairs, and no pair can stretch to it.
    defines: creates_negative_pair
    decision:
      - when: bottom == 0
        then: ever(Lo < FPN)
      - otherwise: ever(FPN > 0 and Lo < L)
    cases:
      - name: fpn-above-the-pair
        origin: derived
        given: {bottom: -1, FPN: [[10:00, 10:30, 66, 66]], L: [[10:00, 10:30, 13, 13]], Lo: [[10:00, 10:30, 0, 0]]}
        expect: true
        working: The FPN is positive, and 0 is below 13.

  - id: gb-bm.created-lower-range
    title: Range of the unsubmitted negative pair
    clause: T3.5.2
    summary: It reaches the lowest acceptance wherever the bottom pair does not stretch.
    defines: created_BOLR
    decision:
      - when: bottom == 0
        then: min(FPN, Lo)
      - otherwise: min(L, Lo) if FPN > 0 else L
    cases:
      - name: none-submitted
        origin: derived
        given: {bottom: 0, FPN: [[10:00, 10:30, 50, 50]], L: [[10:00, 10:30, 50, 50]], Lo: [[10:00, 10:30, 80, 20]]}
        expect: [[10:00, 10:15, 50, 50], [10:15, 10:30, 50, 20]]
        working: Lo passes the FPN at 10:15.
