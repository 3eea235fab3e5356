format: 1
calculation: gb-bm.settle
cases:
  - name: long-by-half-a-megawatt-hour
    origin: derived
    clause: "gb-mel-fpn:1.1.3"
    given: {period_start: 10:00, fpn: &at-100 [[10:00, 10:30, 100, 100]], pairs: [], acceptances: [], QM: 50.5, QABC: 50, SBP: 30, SSP: 25}
    expect: {QAEI: 0.5, CAEI: -12.5}
    working: However small, a surplus is paid the System Sell Price.

  - name: short-by-half-a-megawatt-hour
    origin: derived
    clause: "gb-mel-fpn:1.1.2"
    given: {period_start: 10:00, fpn: *at-100, pairs: [], acceptances: [], QM: 49.5, QABC: 50, SBP: 30, SSP: 25}
    expect: {QAEI: -0.5, CAEI: 15}
    working: However small, a shortfall pays the System Buy Price.

  - name: offer-not-delivered-at-negative-prices
    origin: derived
    clause: T4.8
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: [{number: 1, level: 100, offer_price: -10, bid_price: -20}]
      acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, 120, 120]]}]
      QM: 56
      QABC: 50
      SBP: -50
      SSP: -50
    expect: {cashflow: -100, QNDO: 4, CND: 160, QAEI: -4, CAEI: -200, net_cashflow: -60}
    working: >-
      With no RR deviation to rank above it at £0, the offer takes all 4 MWh, at -10 + 50. The net is -100 - 160 + 200.
