format: 1
calculation: gb-bm.volumes
cases:
  - name: seconds-decide-the-order-of-issue
    origin: derived
    clause: T3.4.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - {number: 1, time: 13:50:45, levels: [[14:00, 14:30, 140, 140]]}
        - {number: 2, time: 13:50:15, levels: [[14:00, 14:30, 130, 130]]}
    expect:
      volumes:
        - {acceptance: 2, pair: 1, offer_volume: 15, bid_volume: 0}
        - {acceptance: 1, pair: 1, offer_volume: 5, bid_volume: 0}
      offer_volume: 20
      bid_volume: 0
      cashflow: 1200
    working: Acceptance 2 is the first by 30 seconds, and takes 30 MW, 15 MWh. Acceptance 1 adds 10 MW, 5 MWh. All is at £60.

  - name: prohibitive-offer-undone-for-nothing-within-the-period
    origin: derived
    clause: [T3.6, T3.10]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 99999, bid_price: 0}
      acceptances:
        - {number: 1, time: 13:50, levels: [[14:00, 14:30, 112, 112]]}
        - {number: 2, time: 14:10, levels: [[14:15, 14:30, 100, 100]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 6, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 0, bid_volume: -3}
      offer_volume: 6
      bid_volume: -3
      cashflow: 599994
    working: >
      12 MW for half an hour is 6 MWh, at £99,999. Acceptance 2 is issued after the period starts, and undoes 12 MW for
      a quarter of an hour, 3 MWh. A bid price of zero pays nothing back.
