format: 1
calculation: gb-bm.volumes
cases:
  - name: loss-multiplier-scales-cash-but-not-volume
    origin: derived
    clause: T3.10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels:
            - [14:00, 14:15, 140, 140]
            - [14:15, 14:30, 80, 80]
      tlm: 0.98
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -5}
      offer_volume: 10
      bid_volume: -5
      cashflow: 441
    working: >
      40 MW and -20 MW, each for a quarter of an hour, give 10 and -5 MWh. 10 x 0.98 x 60 - 5 x 0.98 x 30 = £441.

  - name: bid-at-a-negative-price-is-a-credit
    origin: derived
    clause: T3.10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: -1, level: -50, offer_price: -30, bid_price: -45}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 60, 60]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -20
      cashflow: 900
    working: >
      -40 MW for half an hour is -20 MWh. At the bid price, -20 x -45 = £900.

  - name: offer-at-a-negative-price-is-a-debit
    origin: derived
    clause: T3.10
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: -5.25, bid_price: -10}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 20, bid_volume: 0}
      offer_volume: 20
      bid_volume: 0
      cashflow: -105
    working: >
      40 MW for half an hour is 20 MWh. At the offer price, 20 x -5.25 = -£105.

  - name: cashflow-sums-offers-and-bids-over-all-pairs
    origin: derived
    clause: T3.11
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 50, offer_price: 80, bid_price: 70}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -50, offer_price: 20, bid_price: 10}
      acceptances:
        - number: 1
          time: 13:30
          levels:
            - [14:00, 14:06, 180, 180]
            - [14:06, 14:30, 20, 20]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 5, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 3, bid_volume: 0}
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -12}
      offer_volume: 8
      bid_volume: -32
      cashflow: -180
    working: >
      Pairs 1 and 2 take 50 and 30 MW for 0.1 h; pairs -1 and -2 take -50 and -30 MW for 0.4 h. 5 x 60 + 3 x 80 - 20
      x 30 - 12 x 10 = -£180, a debit.
