format: 1
calculation: gb-bm.volumes
cases:
  - name: top-pair-stretches-when-fpn-is-positive
    origin: derived
    clause: T3.4A.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 50, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 240, 240]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 25, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 45, bid_volume: 0}
      offer_volume: 70
      bid_volume: 0
      cashflow: 5100
    working: >
      240 is above the submitted edge of 200 and FPN is positive, so pair 2 covers 150 to 240. 25 x 60 + 45 x 80 =
      £5,100.

  - name: top-pair-stretches-when-fpn-is-zero
    origin: derived
    clause: T3.4A.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 0, 0]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 80, 80]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 40, bid_volume: 0}
      offer_volume: 40
      bid_volume: 0
      cashflow: 2400
    working: >
      FPN >= 0 includes zero, so pair 1 stretches from 50 to 80. 80 MW for half an hour is 40 MWh, at £60.

  - name: top-pair-stretches-to-the-highest-acceptance
    origin: derived
    clause: T3.4A.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 200, 200]]
        - number: 2
          time: 13:35
          levels: [[14:00, 14:30, 170, 170]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 50, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 0, bid_volume: -15}
      offer_volume: 50
      bid_volume: -15
      cashflow: 2250
    working: >
      Pair 1 stretches to 200, the highest level and not the latest. Acceptance 1 takes 100 MW and acceptance 2
      returns 30, each for half an hour. 50 x 60 - 15 x 50 = £2,250.

  - name: bottom-pair-stretches-when-fpn-is-negative
    origin: derived
    clause: T3.4A.4
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -100, -100]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -50, offer_price: 20, bid_price: 10}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, -240, -240]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -25}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -45}
      offer_volume: 0
      bid_volume: -70
      cashflow: -1200
    working: >
      -240 is below the submitted edge of -200 and FPN is negative, so pair -2 covers -150 to -240. -25 x 30 - 45 x
      10 = -£1,200.

  - name: bottom-pair-stretches-when-fpn-is-zero
    origin: derived
    clause: T3.4A.4
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 0, 0]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, -80, -80]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -40}
      offer_volume: 0
      bid_volume: -40
      cashflow: -1200
    working: >
      FPN <= 0 includes zero, so pair -1 stretches from -50 to -80. -80 MW for half an hour is -40 MWh, at £30.
