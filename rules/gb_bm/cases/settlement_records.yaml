format: 1
# Records with gaps, of other periods, or that vary. Areas are in MW min, and 60 of those make a MWh.
calculation: gb-bm.settle
cases:
  - name: fpn-that-starts-late-and-has-a-gap
    origin: derived
    clause: [T3.2, T4.3]
    readings: BM-8
    given:
      period_start: 10:00
      fpn: [[09:30, 10:00, 80, 80], [10:06, 10:12, 60, 60], [10:18, 10:30, 120, 120]]
      pairs: []
      acceptances: []
      QM: 40
      QABC: 40
      SBP: 30
      SSP: 25
    expect: {QME: 39, QII: 1}
    working: The first record is another period's, so the FPN is zero until 10:06. Then 6 × 60 + 6 × 90 + 12 × 120 = 2340.

  - name: no-fpn-for-the-period
    origin: derived
    clause: [T3.2, T4.3]
    readings: BM-8
    given:
      period_start: 10:00
      fpn: [[09:30, 10:00, 80, 80]]
      pairs: &one-offer [{number: 1, level: 100, offer_price: 50, bid_price: 45}]
      acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, 40, 40]]}]
      QM: 20
      QABC: 0
      SBP: 30
      SSP: 25
    expect: {volumes: [{acceptance: 1, pair: 1, offer_volume: 20, bid_volume: 0}], cashflow: 1000, QME: 20}
    working: The period has no point of its own, so its FPN is zero and all 40 MW are offered.

  - name: acceptance-with-a-gap
    origin: derived
    clause: T3.4.2
    readings: BM-8
    given:
      period_start: 10:00
      fpn: &at-100 [[10:00, 10:30, 100, 100]]
      pairs: *one-offer
      acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:10, 130, 130], [10:20, 10:30, 150, 150]]}]
      QM: 70
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {volumes: [{acceptance: 1, pair: 1, offer_volume: 20, bid_volume: 0}], cashflow: 1000}
    working: A line joins its points across the gap, so it adds 10 × (30 + 40 + 50) = 1200.

  - name: pair-whose-width-varies
    origin: derived
    clause: T3.3
    given:
      period_start: 10:00
      fpn: *at-100
      pairs:
        - {number: 1, levels: [[10:00, 10:20, 10, 30]], offer_price: 60, bid_price: 50}
        - {number: 2, level: 100, offer_price: 90, bid_price: 80}
      acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, 150, 150]]}]
      QM: 75
      QABC: 50
      SBP: 30
      SSP: 25
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 35/3, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 40/3, bid_volume: 0}
      cashflow: 1900
    working: Pair 1 holds its last width, and takes 20 × 20 + 10 × 30 = 700 of the 1500. Pair 2 takes the other 800.
