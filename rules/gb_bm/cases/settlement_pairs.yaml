format: 1
# Which pair a volume falls on. Areas are in MW min, and 60 of those make a MWh.
calculation: gb-bm.settle
cases:
  - name: acceptance-that-crosses-the-one-before
    origin: derived
    clause: T3.7
    given:
      period_start: 10:00
      fpn: [[10:00, 10:30, 100, 100]]
      pairs:
        - {number: 1, level: 100, offer_price: 50, bid_price: 40}
        - {number: 2, level: 100, offer_price: 90, bid_price: 80}
      acceptances:
        - {number: 1, time: 09:40, levels: [[10:00, 10:30, 120, 120]]}
        - {number: 2, time: 09:50, levels: [[10:00, 10:30, 110, 130]]}
      QM: 60
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {offer_volume: 11.25, bid_volume: -1.25, cashflow: 512.5}
    working: The first offers 10 MWh. The second crosses it at 10:15, and bids and then offers 10 × 15 / 2.

  - name: bottom-pair-stops-stretching-as-the-fpn-leaves-zero
    origin: derived
    clause: [T3.4A.4, T3.4B, T3.5.2]
    given:
      period_start: 10:00
      fpn: [[10:00, 10:15, 0, 0], [10:15, 10:30, 0.5, 0.5]]
      pairs: &pairs
        - {number: 1, level: 20, offer_price: 60, bid_price: 50}
        - {number: -1, level: -20, offer_price: 30, bid_price: 12}
      acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:10, 15, 15], [10:10, 10:30, -50, -50]]}]
      QM: -14
      QABC: 0
      SBP: 30
      SSP: 25
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 2.5, bid_volume: 0}
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -55/6}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -7.625}
      cashflow: 40
    working: Pair -1 stretches while the FPN is zero, so it takes 50 × 5 + 20 × 15. An unpriced pair takes the other 30.5 × 15.

  - name: top-pair-stops-stretching-as-the-fpn-leaves-zero
    origin: derived
    clause: [T3.4A.2, T3.4B, T3.5.1]
    given:
      period_start: 10:00
      fpn: [[10:00, 10:15, 0, 0], [10:15, 10:30, -0.5, -0.5]]
      pairs: *pairs
      acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:10, -15, -15], [10:10, 10:30, 50, 50]]}]
      QM: 14
      QABC: 0
      SBP: 30
      SSP: 25
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -2.5}
        - {acceptance: 1, pair: 1, offer_volume: 55/6, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 7.625, bid_volume: 0}
      cashflow: 520
    working: Pair 1 stretches while the FPN is zero, so it takes 50 × 5 + 20 × 15. An unpriced pair takes the other 30.5 × 15.
