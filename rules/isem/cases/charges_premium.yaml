format: 1
calculation: isem.charges
cases:
  - name: premium-only-above-the-imbalance-price
    origin: derived
    clause: day1.topic11
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 120
      QMLF: 120
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 40, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 2, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 1000, CPREMIUM: 300, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      Band 1 earns Max(40 - 50, 0) = 0 and takes nothing from band 2, which earns (80 - 50) x 10 = 300. CIMB = 50 x
      (120 - 100) = 1000.

  - name: premium-and-discount-at-negative-prices
    origin: derived
    clause: day1.topic11
    given:
      PIMB: -20
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 106
      QMLF: 106
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: -5, dec_price: -50, QAOLF: 10, QABLF: -4,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -120, CPREMIUM: 150, CDISCOUNT: 120, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The offer uses the inc price: (-5 + 20) x 10 = 150. The bid uses the dec price: (-50 + 20) x -4 = 120. CIMB =
      -20 x (106 - 100) = -120.

  - name: largest-offer-exclusion-is-undo
    origin: derived
    clause: day1.topic11
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 103
      QDLF: 120
      QMLF: 118
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 20, QABLF: 0,
           QAOOPOLF: 8, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 1, QABTOTSOLF: 0}
    expect: {CIMB: 750, CPREMIUM: 360, CDISCOUNT: 0, CAOOPO: 180, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The exclusions are undo 8, biased 3, undelivered 2 (within tolerance) and trade opposite TSO 1. Only the largest
      counts: CPREMIUM = 30 x (20 - 8) = 360. CAOOPO = 30 x Max(8 - 2, 0) = 180. CIMB = 50 x (118 - 103) = 750.

  - name: largest-offer-exclusion-is-bias
    origin: derived
    clause: day1.topic11
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 108
      QDLF: 120
      QMLF: 118
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 20, QABLF: 0,
           QAOOPOLF: 3, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 1, QABTOTSOLF: 0}
    expect: {CIMB: 500, CPREMIUM: 360, CDISCOUNT: 0, CAOOPO: 30, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The exclusions are undo 3, biased 8, undelivered 2 (within tolerance) and trade opposite TSO 1. Only the largest
      counts: CPREMIUM = 30 x (20 - 8) = 360. CAOOPO = 30 x Max(3 - 2, 0) = 30. CIMB = 50 x (118 - 108) = 500.

  - name: largest-offer-exclusion-is-undelivered
    origin: derived
    clause: day1.topic11
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 102
      QDLF: 120
      QMLF: 112
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 20, QABLF: 0,
           QAOOPOLF: 3, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 1, QABTOTSOLF: 0}
    expect: {CIMB: 500, CPREMIUM: 360, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The exclusions are undo 3, biased 2, undelivered 8 (within tolerance) and trade opposite TSO 1. Only the largest
      counts: CPREMIUM = 30 x (20 - 8) = 360. CAOOPO = 30 x Max(3 - 8, 0) = 0. CIMB = 50 x (112 - 102) = 500.

  - name: largest-offer-exclusion-is-trade-opposite
    origin: derived
    clause: day1.topic11
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 102
      QDLF: 120
      QMLF: 119
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 20, QABLF: 0,
           QAOOPOLF: 3, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 8, QABTOTSOLF: 0}
    expect: {CIMB: 850, CPREMIUM: 360, CDISCOUNT: 0, CAOOPO: 60, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The exclusions are undo 3, biased 2, undelivered 1 (within tolerance) and trade opposite TSO 8. Only the largest
      counts: CPREMIUM = 30 x (20 - 8) = 360. CAOOPO = 30 x Max(3 - 1, 0) = 60. CIMB = 50 x (119 - 102) = 850.
