format: 1
calculation: gb-bm.volumes
cases:
  - name: arl-1b-passing-a-mel-equal-to-fpn-is-no-breach
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2, BM-6, BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - {number: 1, time: 13:30, levels: [[14:00, 14:10, 330, 330], [14:10, 14:20, 240, 240], [14:20, 14:30, 210, 210]]}
      mel:
        - {time: 13:20, levels: [[14:00, 14:10, 300, 300], [14:10, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 5, bid_volume: 0}
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -5}
      offer_volume: 5
      bid_volume: -5
      cashflow: 150
    working: >
      Until 14:10 the FPN is not above the MEL, so the MEL does not count: 30 MW is 5 MWh at £60. The acceptance then
      runs along the MEL, which is no breach either, and from 14:20 is 30 MW below it, 5 MWh at £30.
