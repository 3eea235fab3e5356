format: 1
calculation: gb-bm.volumes
cases:
  - name: ramp-crosses-a-pair-edge
    origin: derived
    clause: T3.6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 50, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 100, 200]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 18.75, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 6.25, bid_volume: 0}
      offer_volume: 25
      bid_volume: 0
      cashflow: 1625
    working: >
      The ramp passes 150 at 14:15. Pair 1 takes a triangle of 6.25 MWh and then 50 MW for a quarter of an hour,
      12.5. Pair 2 takes a triangle of 6.25. 18.75 x 60 + 6.25 x 80 = £1,625.

  - name: overlapping-acceptance-is-measured-from-the-one-before
    origin: derived
    clause: T3.6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 50, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 130, 130]]
        - number: 2
          time: 13:35
          levels: [[14:00, 14:30, 180, 180]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 15, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 10, bid_volume: 0}
        - {acceptance: 2, pair: 2, offer_volume: 15, bid_volume: 0}
      offer_volume: 40
      bid_volume: 0
      cashflow: 2700
    working: >
      Acceptance 1 takes 30 MW of pair 1. Acceptance 2 starts from 130: 20 MW of pair 1 and 30 of pair 2. Each lasts
      half an hour. 25 x 60 + 15 x 80 = £2,700.

  - name: acceptance-swings-from-above-fpn-to-below
    origin: derived
    clause: T3.6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 130, 130]]
        - number: 2
          time: 13:35
          levels: [[14:00, 14:30, 80, 80]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 15, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 0, bid_volume: -15}
        - {acceptance: 2, pair: -1, offer_volume: 0, bid_volume: -10}
      offer_volume: 15
      bid_volume: -25
      cashflow: -150
    working: >
      Acceptance 2 undoes the 30 MW on pair 1 and takes -20 MW of pair -1, each for half an hour. 15 x 60 - 15 x 50
      - 10 x 30 = -£150.

  - name: repeated-level-adds-no-volume
    origin: derived
    clause: T3.6
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 130, 130]]
        - number: 2
          time: 13:35
          levels: [[14:00, 14:30, 130, 130]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 15, bid_volume: 0}
      offer_volume: 15
      bid_volume: 0
      cashflow: 900
    working: >
      Acceptance 1 is 30 MW for half an hour, at £60. Acceptance 2 equals the level before it, so it has no volume.

  - name: ramp-through-fpn-gives-an-offer-and-a-bid
    origin: derived
    clause: T3.7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 130, 70]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 3.75, bid_volume: 0}
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -3.75}
      offer_volume: 3.75
      bid_volume: -3.75
      cashflow: 112.5
    working: >
      The ramp crosses FPN at 14:15. Each triangle is 30 MW x 0.25 h / 2 = 3.75 MWh. 3.75 x 60 - 3.75 x 30 =
      £112.50.

  - name: offer-and-bid-on-one-pair-are-not-netted
    origin: derived
    clause: T3.7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 120, 120]]
        - number: 2
          time: 13:35
          levels: [[14:00, 14:30, 100, 140]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 2.5, bid_volume: -2.5}
      offer_volume: 12.5
      bid_volume: -2.5
      cashflow: 625
    working: >
      Acceptance 2 crosses acceptance 1 at 14:15. Splitting before integrating leaves two triangles of 20 MW x 0.25
      h / 2 = 2.5 MWh. 12.5 x 60 - 2.5 x 50 = £625.

  - name: undoing-a-bid-is-an-offer-on-the-negative-pair
    origin: derived
    clause: T3.7
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 60, 60]]
        - number: 2
          time: 13:35
          levels: [[14:00, 14:30, 100, 100]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
        - {acceptance: 2, pair: -1, offer_volume: 20, bid_volume: 0}
      offer_volume: 20
      bid_volume: -20
      cashflow: 200
    working: >
      Acceptance 1 takes -40 MW for half an hour and acceptance 2 returns it, at pair -1's offer price. -20 x 30 +
      20 x 40 = £200.
