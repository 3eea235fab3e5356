format: 1
calculation: gb-bm.volumes
cases:
  - name: acceptance-is-cut-at-both-ends-of-the-period
    origin: derived
    clause: T3.8
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels:
            - [13:50, 14:10, 100, 140]
            - [14:10, 14:20, 140, 140]
            - [14:20, 14:40, 140, 100]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 50/3, bid_volume: 0}
      offer_volume: 50/3
      bid_volume: 0
      cashflow: 1000
    working: >
      The level is 120 at 14:00 and at 14:30. The three ten-minute parts average 30, 40 and 30 MW above FPN: 1,000 /
      60 MWh, at £60.

  - name: acceptance-runs-past-midnight
    origin: derived
    clause: T3.8
    given:
      period_start: 23:30
      fpn: [[23:30, 2020-01-16T00:00:00Z, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 23:20
          levels: [[23:45, 2020-01-16T00:15:00Z, 100, 140]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 2.5, bid_volume: 0}
      offer_volume: 2.5
      bid_volume: 0
      cashflow: 150
    working: >
      The level is 120 at midnight, where the period ends. The triangle is 20 MW x 0.25 h / 2 = 2.5 MWh, at £60.

  - name: acceptance-ending-as-the-period-starts-has-no-volume
    origin: derived
    clause: T3.8
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[13:40, 14:00, 140, 140]]
    expect:
      volumes: []
      offer_volume: 0
      bid_volume: 0
      cashflow: 0
    working: >
      The acceptance shares one instant with the period and is FPN after it, so the integral is zero.

  - name: crossing-between-whole-minutes-is-integrated-exactly
    origin: derived
    clause: T3.8
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 50, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:06, 100, 180]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 3.4375, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 0.5625, bid_volume: 0}
      offer_volume: 4
      bid_volume: 0
      cashflow: 251.25
    working: >
      The ramp passes 150 after 3.75 minutes. Pair 2 takes 30 MW x 2.25 min / 2 = 0.5625 MWh, and pair 1 the rest of
      80 MW x 0.1 h / 2 = 4 MWh. 3.4375 x 60 + 0.5625 x 80 = £251.25.

  - name: volumes-sum-over-acceptances
    origin: derived
    clause: T3.9
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:12, 130, 130]]
        - number: 2
          time: 13:35
          levels: [[14:18, 14:30, 120, 120]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 6, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 4, bid_volume: 0}
      offer_volume: 10
      bid_volume: 0
      cashflow: 600
    working: >
      30 MW and 20 MW, each for 12 minutes, give 6 + 4 = 10 MWh, at £60.

  - name: no-acceptances-give-no-volume
    origin: derived
    clause: T3.9
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances: []
    expect:
      volumes: []
      offer_volume: 0
      bid_volume: 0
      cashflow: 0
    working: >
      A sum over no acceptances is zero.
