format: 1
rules:
  - id: gb-bm.bid-offer-volume
    title: Accepted Bid-Offer Volume
    clause: T3.6
    summary: The part of the move from the preceding level that falls within a pair's range.
    defines: qABO
    decision:
      - when: n > 0
        then: max(min(qA, outer), inner) - max(min(qA_before, outer), inner)
      - otherwise: min(max(qA, outer), inner) - min(max(qA_before, outer), inner)
    cases:
      - name: through-a-positive-pair
        origin: derived
        given:
          n: 1
          inner: [[10:00, 10:30, 100, 100]]
          outer: [[10:00, 10:30, 120, 120]]
          qA_before: [[10:00, 10:30, 105, 105]]
          qA: [[10:00, 10:30, 80, 140]]
        expect: [[10:00, 10:10, -5, -5], [10:10, 10:20, -5, 15], [10:20, 10:30, 15, 15]]
        working: qA is held between 100 and 120, which it passes at 10:10 and 10:20; then 105 is taken off.
      - name: edges-out-of-order
        origin: derived
        given:
          n: -2
          inner: [[10:00, 10:30, -60, -60]]
          outer: [[10:00, 10:30, -20, -20]]
          qA_before: [[10:00, 10:30, 0, 0]]
          qA: [[10:00, 10:30, -60, -60]]
        expect: [[10:00, 10:30, 0, 0]]
        working: Pair -1 has stretched past the created pair's edge. Both levels come to min(..., -60) = -60.

  - id: gb-bm.offer-part
    title: Accepted Offer Volume
    clause: T3.7
    summary: The part of the bid-offer volume that is an increase, on a pair of either sign.
    defines: qAO
    formula: max(qABO, 0)
    cases:
      - name: after-the-crossing
        origin: derived
        given: &crossing {qABO: [[10:00, 10:30, -10, 20]]}
        expect: [[10:00, 10:10, 0, 0], [10:10, 10:30, 0, 20]]
        working: It crosses zero at 10:10.

  - id: gb-bm.bid-part
    title: Accepted Bid Volume
    clause: T3.7
    summary: The part of the bid-offer volume that is a decrease, on a pair of either sign.
    defines: qAB
    formula: min(qABO, 0)
    cases:
      - name: before-the-crossing
        origin: derived
        given: *crossing
        expect: [[10:00, 10:10, -10, 0], [10:10, 10:30, 0, 0]]
        working: It crosses zero at 10:10.

  - id: gb-bm.period-offer
    title: Period Accepted Offer Volume
    clause: T3.8
    summary: The accepted offer's energy over the period.
    defines: QAO_kn
    formula: integral(qAO)
    cases:
      - {name: triangle, origin: derived, given: {qAO: [[10:10, 10:30, 0, 20]]}, expect: 10/3, working: 20 × 20 / 2 / 60}

  - id: gb-bm.period-bid
    title: Period Accepted Bid Volume
    clause: T3.8
    summary: The accepted bid's energy over the period.
    defines: QAB_kn
    formula: integral(qAB)
    cases:
      - {name: draxx-5, origin: document, clause: [T3.8, "gb-mel-fpn:1.1.3"], given: {qAB: [[15:30, 16:00, -180, -180]]}, expect: -90}

  - id: gb-bm.pair-volume
    title: One acceptance on one pair
    clause: T3.8
    summary: Offers and bids are split before they are integrated, so one acceptance can have both on a pair.
    defines: pair_volume
    inputs: [acceptance, n, qA, qA_before, inner, outer]
    formula: Volume(pair=n, offer_volume=QAO_kn, bid_volume=QAB_kn)

  - id: gb-bm.accepted
    title: Volumes of one kind of acceptance
    clause: [T3.6, T3.8]
    summary: >
      The non-zero volumes of the RR Schedules, or of the other acceptances. An RR Instruction has no volume, but
      sets the level from which the next acceptance is measured.
    defines: accepted
    formula: |
      [v
       for move in moves
       if not move.acceptance.rr_instruction and move.acceptance.rr_schedule == rr_schedule
       for r in ranges
       for v in [pair_volume(acceptance=move.acceptance.number, qA=move.qA, qA_before=move.qA_before,
                             n=r.pair, inner=r.inner, outer=r.outer)]
       if v.offer_volume != 0 or v.bid_volume != 0]

  - id: gb-bm.accepted-volumes
    title: Accepted offers and bids
    clause: T3.8
    summary: QAO and QAB for each acceptance and pair, leaving out RR Schedules.
    defines: volumes
    formula: accepted(rr_schedule=False)
    cases:
      - name: boa-after-an-rr-instruction
        origin: derived
        clause: T3.6
        given: &replacement-reserve
          ranges:
            - {pair: 1, inner: &at-0 [[10:00, 10:30, 0, 0]], outer: [[10:00, 10:30, 99, 99]]}
          moves:
            - {acceptance: {number: 1, time: 09:00, levels: &at-40 [[10:00, 10:30, 40, 40]], rr_schedule: true}, qA_before: *at-0, qA: *at-40}
            - {acceptance: {number: 2, time: 09:35, levels: &at-30 [[10:00, 10:30, 30, 30]], rr_instruction: true}, qA_before: *at-40, qA: *at-30}
            - {acceptance: {number: 3, time: 09:50, levels: &at-50 [[10:00, 10:30, 50, 50]]}, qA_before: *at-30, qA: *at-50}
        expect: [{acceptance: 3, pair: 1, offer_volume: 10, bid_volume: 0}]
        working: Only the BOA counts, and from the instruction's level, so (50 - 30) / 2.

  - id: gb-bm.rr-schedule-volumes
    title: RR accepted offers and bids
    clause: T3.8
    summary: RRAO and RRAB for each RR Schedule and pair.
    defines: rr_volumes
    formula: accepted(rr_schedule=True)
    cases:
      - name: schedule-alone
        origin: derived
        given: *replacement-reserve
        expect: [{acceptance: 1, pair: 1, offer_volume: 20, bid_volume: 0}]
        working: (40 - 0) / 2
