format: 1
calculation: gb-bm.volumes
cases:
  - name: arl-2a-notified-level-is-used-not-derived
    origin: derived
    clause: "gb-mel-fpn:5"
    readings: [BM-2]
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
          levels: [[14:00, 14:30, 160, 160]]
          arl: [[14:00, 14:30, 240, 240]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 280, 280]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -25}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -15}
      offer_volume: 0
      bid_volume: -40
      cashflow: -1050
    working: >
      The notified 240 is the reference level, though the declared MEL would give 280. Pair -1 runs from 240 to 190,
      -25 MWh, and pair -2 takes the 30 MW down to 160, -15 MWh. -25 x 30 - 15 x 20 = -£1,050.

  - name: arl-2a-pairs-stay-on-fpn
    origin: derived
    clause: "gb-mel-fpn:5"
    readings: [BM-2]
    under: BM-2=other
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
          levels: [[14:00, 14:30, 160, 160]]
          arl: [[14:00, 14:30, 240, 240]]
    expect:
      volumes:
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -40}
      offer_volume: 0
      bid_volume: -40
      cashflow: -800
    working: >
      The volume runs from 240 to 160, -40 MWh. The pairs stay on FPN, so all of it lies in pair -2, between 250 and
      150. -40 x 20 = -£800.

  - name: arl-2a-each-acceptance-has-its-own-level
    origin: derived
    clause: "gb-mel-fpn:5"
    readings: [BM-2]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:10
          levels: [[14:00, 14:15, 260, 260]]
          arl: [[14:00, 14:15, 300, 300]]
        - number: 2
          time: 13:30
          levels: [[14:15, 14:30, 220, 220]]
          arl: [[14:15, 14:30, 240, 240]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -10}
        - {acceptance: 2, pair: -1, offer_volume: 0, bid_volume: -5}
      offer_volume: 0
      bid_volume: -15
      cashflow: -450
    working: >
      Acceptance 1 is 40 MW below its notified 300 for a quarter of an hour, -10 MWh. Acceptance 2 is 20 MW below its
      notified 240 for the next, -5. All is in pair -1, at £30.

  - name: arl-2a-level-equal-to-fpn-does-not-cap-an-offer
    origin: derived
    clause: "gb-mel-fpn:5"
    readings: [BM-6]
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
          levels: [[14:00, 14:30, 340, 340]]
          arl: [[14:00, 14:30, 300, 300]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 20, bid_volume: 0}
      offer_volume: 20
      bid_volume: 0
      cashflow: 1200
    working: >
      The notified level is the FPN and no limit is declared, so there is no exception. 40 MW is 20 MWh, at £60.

  - name: arl-2a-acceptance-is-capped-at-mel
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2]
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
          levels: [[14:00, 14:30, 200, 280]]
          arl: [[14:00, 14:30, 240, 240]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -5}
      offer_volume: 0
      bid_volume: -5
      cashflow: -150
    working: >
      The notified level and the declared limit agree. The ramp passes 240 at 14:15 and is capped there, so no offer
      arises. The bid is a triangle, 40 MW x 0.25 h / 2 = 5 MWh, at £30.

  - name: arl-2a-acceptance-is-capped-at-mil
    origin: derived
    clause: "gb-mel-fpn:4.1.3"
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
          levels: [[14:00, 14:30, -200, -280]]
          arl: [[14:00, 14:30, -240, -240]]
      mil:
        - {time: 13:20, levels: [[14:00, 14:30, -240, -240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 5, bid_volume: 0}
      offer_volume: 5
      bid_volume: 0
      cashflow: 300
    working: >
      The notified level and the declared limit agree. The ramp passes -240 at 14:15 and is held there, so no bid
      arises. The offer is a triangle, 40 MW x 0.25 h / 2 = 5 MWh, at £60.

  - name: arl-2a-notified-level-that-runs-backwards
    origin: derived
    clause: "gb-mel-fpn:5"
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
          levels: [[14:00, 14:30, 200, 200]]
          arl: [[14:30, 14:00, 240, 240]]
    rejects: acceptances
    working: >
      The notified level's record runs from 14:30 back to 14:00.
