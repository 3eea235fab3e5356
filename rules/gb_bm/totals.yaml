format: 1
rules:
  - id: gb-bm.pair-offers
    title: A pair's accepted offers
    clause: T3.9
    summary: Adds a pair's offer volumes over all acceptances.
    defines: QAO
    formula: sum(v.offer_volume for v in volumes if v.pair == n)
    cases:
      - name: two-acceptances
        origin: derived
        given:
          n: 1
          volumes: &volumes
            - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
            - {acceptance: 2, pair: 1, offer_volume: 2.5, bid_volume: -4}
            - {acceptance: 2, pair: -1, offer_volume: 1, bid_volume: -7}
        expect: 12.5
        working: 10 + 2.5

  - id: gb-bm.pair-bids
    title: A pair's accepted bids
    clause: T3.9
    summary: Adds a pair's bid volumes over all acceptances.
    defines: QAB
    formula: sum(v.bid_volume for v in volumes if v.pair == n)
    cases:
      - {name: undoing-bid, origin: derived, given: {n: 1, volumes: *volumes}, expect: -4, working: 0 - 4}

  - id: gb-bm.pair-rr-offers
    title: A pair's RR offers
    clause: T3.9
    summary: Adds a pair's offer volumes over all RR Schedules.
    defines: RRAO
    formula: sum(v.offer_volume for v in rr_volumes if v.pair == n)
    cases:
      - {name: two-schedules, origin: derived, given: {n: 1, rr_volumes: *volumes}, expect: 12.5, working: 10 + 2.5}

  - id: gb-bm.pair-rr-bids
    title: A pair's RR bids
    clause: T3.9
    summary: Adds a pair's bid volumes over all RR Schedules.
    defines: RRAB
    formula: sum(v.bid_volume for v in rr_volumes if v.pair == n)
    cases:
      - {name: one-schedule, origin: derived, given: {n: -1, rr_volumes: *volumes}, expect: -7, working: Pair -1 has one row.}

  - id: gb-bm.all-offers
    title: All accepted offers
    clause: T3.9
    summary: Adds the offer volumes of every pair.
    defines: offer_volume
    formula: sum(v.offer_volume for v in volumes)
    cases:
      - {name: both-pairs, origin: derived, given: {volumes: *volumes}, expect: 13.5, working: 10 + 2.5 + 1}

  - id: gb-bm.all-bids
    title: All accepted bids
    clause: T3.9
    summary: Adds the bid volumes of every pair.
    defines: bid_volume
    formula: sum(v.bid_volume for v in volumes)
    cases:
      - {name: both-pairs, origin: derived, given: {volumes: *volumes}, expect: -11, working: -4 - 7}
