format: 1
calculation: gb-bm.volumes
cases:
  - name: positive-pairs-stack-above-fpn
    origin: derived
    clause: T3.4A.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 50, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 180, 180]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 25, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 15, bid_volume: 0}
      offer_volume: 40
      bid_volume: 0
      cashflow: 2700
    working: >
      The upper edges are 150 and 200. Pair 1 takes 50 MW and pair 2 takes 30, each for half an hour. 25 x 60 + 15 x
      80 = £2,700.

  - name: positive-pairs-stack-by-number-not-list-order
    origin: derived
    clause: T3.4A.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 3, level: 40, offer_price: 95, bid_price: 90}
        - {number: 1, level: 20, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: 2, level: 30, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 160, 160]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 15, bid_volume: 0}
        - {acceptance: 1, pair: 3, offer_volume: 5, bid_volume: 0}
      offer_volume: 30
      bid_volume: 0
      cashflow: 2275
    working: >
      The upper edges of pairs 1 to 3 are 120, 150 and 190, so they take 20, 30 and 10 MW for half an hour. 10 x 60
      + 15 x 80 + 5 x 95 = £2,275.

  - name: pair-edges-follow-a-sloping-fpn
    origin: derived
    clause: T3.4A.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 130]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 50, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 165, 165]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 23.125, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 1.875, bid_volume: 0}
      offer_volume: 25
      bid_volume: 0
      cashflow: 1537.5
    working: >
      Pair 1's edge rises from 150 and passes 165 at 14:15. Pair 2 takes the triangle 15 MW x 0.25 h / 2 = 1.875
      MWh, and pair 1 the rest of 25 MWh. 23.125 x 60 + 1.875 x 80 = £1,537.50.

  - name: negative-pairs-stack-below-fpn
    origin: derived
    clause: T3.4A.3
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -50, offer_price: 20, bid_price: 10}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 20, 20]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -25}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -15}
      offer_volume: 0
      bid_volume: -40
      cashflow: -900
    working: >
      The lower edges are 50 and 0. Pair -1 takes -50 MW and pair -2 takes -30, each for half an hour. -25 x 30 - 15
      x 10 = -£900.

  - name: negative-pairs-stack-by-number-not-list-order
    origin: derived
    clause: T3.4A.3
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: -3, level: -40, offer_price: 8, bid_price: 4}
        - {number: -1, level: -20, offer_price: 40, bid_price: 30}
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -2, level: -30, offer_price: 20, bid_price: 10}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 40, 40]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -10}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -15}
        - {acceptance: 1, pair: -3, offer_volume: 0, bid_volume: -5}
      offer_volume: 0
      bid_volume: -30
      cashflow: -470
    working: >
      The lower edges of pairs -1 to -3 are 80, 50 and 10, so they take -20, -30 and -10 MW for half an hour. -10 x
      30 - 15 x 10 - 5 x 4 = -£470.
