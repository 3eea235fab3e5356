format: 1
calculation: gb-bm.volumes
cases:
  - name: arl-2b-touching-the-notified-level-is-no-breach
    origin: derived
    clause: "gb-mel-fpn:5"
    readings: [BM-2, BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 240, 200]]
          arl: [[14:00, 14:30, 240, 240]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -10}
      offer_volume: 0
      bid_volume: -10
      cashflow: -300
    working: >
      The acceptance starts on 240 and never exceeds it, so the reference level stays 240. The triangle is 40 MW x 0.5
      h / 2 = 10 MWh of bid, at £30.

  - name: arl-2b-offer-above-an-unlimited-fpn-is-no-breach
    origin: derived
    clause: "gb-mel-fpn:5"
    readings: [BM-2, BM-6]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:15, 200, 200], [14:15, 14:30, 340, 340]]
          arl: [[14:00, 14:15, 240, 240], [14:15, 14:30, 300, 300]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -10}
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
      offer_volume: 10
      bid_volume: -10
      cashflow: 300
    working: >
      The reference level is 240 until 14:15 and then the FPN of 300. 340 comes only while FPN is not limited, so it
      is no breach. 40 MW of bid and then 40 MW of offer give 10 MWh each. -10 x 30 + 10 x 60 = £300.

  - name: arl-2b-pairs-hang-from-a-notified-import-level
    origin: derived
    clause: "gb-mel-fpn:5"
    readings: [BM-2]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -300, -300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 100, offer_price: 80, bid_price: 70}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, -160, -160]]
          arl: [[14:00, 14:30, -240, -240]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 25, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 15, bid_volume: 0}
      offer_volume: 40
      bid_volume: 0
      cashflow: 2700
    working: >
      The notified -240 is the reference level, with no MIL declared. Pair 1 runs from -240 to -190, 25 MWh, and pair
      2 takes the 30 MW up to -160, 15 MWh. 25 x 60 + 15 x 80 = £2,700.

  - name: arl-2b-breach-of-mel-sends-the-whole-acceptance-to-fpn
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:24, 200, 200], [14:24, 14:30, 260, 260]]
          arl: [[14:00, 14:30, 240, 240]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -24}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -44
      cashflow: -1120
    working: >
      The notified level and the declared limit agree. 260 is above the MEL of 240, so the whole acceptance is
      measured from the FPN of 300. Pair -1 takes 50 MW for 0.4 h and 40 MW for 0.1 h, -24 MWh; pair -2 takes 50 MW
      for 0.4 h, -20. -24 x 30 - 20 x 20 = -£1,120.

  - name: arl-2b-breach-of-mil-sends-the-whole-acceptance-to-fpn
    origin: derived
    clause: "gb-mel-fpn:4.1.3"
    readings: [BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -300, -300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 100, offer_price: 80, bid_price: 70}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:24, -200, -200], [14:24, 14:30, -260, -260]]
          arl: [[14:00, 14:30, -240, -240]]
      mil:
        - {time: 13:20, levels: [[14:00, 14:30, -240, -240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 24, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 20, bid_volume: 0}
      offer_volume: 44
      bid_volume: 0
      cashflow: 3040
    working: >
      The notified level and the declared limit agree. -260 is below the MIL of -240, so the whole acceptance is
      measured from the FPN of -300. Pair 1 takes 50 MW for 0.4 h and 40 MW for 0.1 h, 24 MWh; pair 2 takes 50 MW for
      0.4 h, 20. 24 x 60 + 20 x 80 = £3,040.
