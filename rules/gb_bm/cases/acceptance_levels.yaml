format: 1
calculation: gb-bm.volumes
cases:
  - name: acceptances-go-in-order-of-issue
    origin: derived
    clause: T3.4.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 3
          time: 13:50
          levels: [[14:00, 14:30, 140, 140]]
        - number: 7
          time: 13:40
          levels: [[14:00, 14:30, 130, 130]]
    expect:
      volumes:
        - {acceptance: 7, pair: 1, offer_volume: 15, bid_volume: 0}
        - {acceptance: 3, pair: 1, offer_volume: 5, bid_volume: 0}
      offer_volume: 20
      bid_volume: 0
      cashflow: 1200
    working: >
      Acceptance 7 was issued first, despite its number and its place in the list. It takes 30 MW from FPN, 15 MWh;
      acceptance 3 adds 10 MW, 5 MWh. All is at £60.

  - name: tied-acceptances-go-by-number
    origin: derived
    clause: T3.4.1
    readings: [BM-1]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 10
          time: 13:40
          levels: [[14:00, 14:30, 140, 140]]
        - number: 9
          time: 13:40
          levels: [[14:00, 14:30, 130, 130]]
    expect:
      volumes:
        - {acceptance: 9, pair: 1, offer_volume: 15, bid_volume: 0}
        - {acceptance: 10, pair: 1, offer_volume: 5, bid_volume: 0}
      offer_volume: 20
      bid_volume: 0
      cashflow: 1200
    working: >
      The times are equal, so 9 comes before 10. It takes 30 MW from FPN, 15 MWh; acceptance 10 adds 10 MW, 5 MWh.
      All is at £60.

  - name: acceptance-is-linear-between-points
    origin: derived
    clause: T3.4.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels:
            - [14:00, 14:12, 100, 140]
            - [14:12, 14:18, 140, 140]
            - [14:18, 14:30, 140, 100]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 12, bid_volume: 0}
      offer_volume: 12
      bid_volume: 0
      cashflow: 720
    working: >
      Each 12-minute ramp averages 20 MW above FPN, 4 MWh. Six minutes at 40 MW give 4 more. 12 MWh at £60.

  - name: first-acceptance-is-fpn-outside-its-points
    origin: derived
    clause: T3.4.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:06, 14:18, 130, 130]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 6, bid_volume: 0}
      offer_volume: 6
      bid_volume: 0
      cashflow: 360
    working: >
      The level is FPN before 14:06 and after 14:18. 30 MW for 12 minutes is 6 MWh, at £60.

  - name: later-acceptance-keeps-the-previous-level-outside-its-points
    origin: derived
    clause: T3.4.2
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
          levels: [[14:10, 14:16, 140, 140]]
        - number: 3
          time: 13:40
          levels: [[14:24, 14:30, 130, 130]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 2, bid_volume: 0}
        - {acceptance: 3, pair: 1, offer_volume: 1, bid_volume: 0}
      offer_volume: 13
      bid_volume: 0
      cashflow: 780
    working: >
      Acceptance 1 is 20 MW for half an hour, 10 MWh. Acceptance 2 adds 20 MW for six minutes, 2 MWh, and is 120
      elsewhere. So acceptance 3 is measured from 120: 10 MW for six minutes, 1 MWh. All is at £60.
