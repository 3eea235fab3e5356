format: 1
calculation: gb-bm.volumes
cases:
  - name: fpn-steps-between-records
    origin: derived
    clause: T3.1.2
    given:
      period_start: 14:00
      fpn:
        - [14:00, 14:15, 100, 100]
        - [14:15, 14:30, 120, 120]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 15, bid_volume: 0}
      offer_volume: 15
      bid_volume: 0
      cashflow: 900
    working: >
      The two points at 14:15 make a step. 40 MW for a quarter of an hour and 20 MW for another give 15 MWh, at £60.

  - name: fpn-records-listed-out-of-order
    origin: derived
    clause: T3.1.2
    given:
      period_start: 14:00
      fpn:
        - [14:06, 14:30, 120, 120]
        - [14:00, 14:06, 100, 100]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 12, bid_volume: 0}
      offer_volume: 12
      bid_volume: 0
      cashflow: 720
    working: >
      Each point is placed by its own time. 40 MW for 6 minutes and 20 MW for 24 give 4 + 8 = 12 MWh, at £60.

  - name: fpn-is-linear-between-points
    origin: derived
    clause: T3.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 130]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 12.5, bid_volume: 0}
      offer_volume: 12.5
      bid_volume: 0
      cashflow: 750
    working: >
      The gap above FPN falls from 40 to 10 MW. Its mean, 25 MW, for half an hour is 12.5 MWh, at £60.

  - name: fpn-is-zero-before-its-first-point
    origin: derived
    clause: T3.2
    given:
      period_start: 14:00
      fpn: [[14:10, 14:30, 20, 20]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 30, 30]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 25/3, bid_volume: 0}
      offer_volume: 25/3
      bid_volume: 0
      cashflow: 500
    working: >
      FPN is 0 until 14:10. 30 MW for 10 minutes and 10 MW for 20 give 500 / 60 MWh, at £60.

  - name: fpn-holds-after-its-last-point
    origin: derived
    clause: T3.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:15, 100, 120]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 12.5, bid_volume: 0}
      offer_volume: 12.5
      bid_volume: 0
      cashflow: 750
    working: >
      The gap averages 30 MW until 14:15. FPN then holds 120, so the gap is 20 MW. 7.5 + 5 = 12.5 MWh, at £60.

  - name: pair-width-holds-to-the-end-of-the-period
    origin: derived
    clause: T3.3
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 30, offer_price: 60, bid_price: 50}
        - {number: 2, level: 50, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:24, 14:30, 150, 150]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 3, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 2, bid_volume: 0}
      offer_volume: 5
      bid_volume: 0
      cashflow: 340
    working: >
      Pair 1 is still 30 MW wide in the last six minutes, so it takes 3 MWh and pair 2 the other 20 MW, 2 MWh. 3 x
      60 + 2 x 80 = £340.
