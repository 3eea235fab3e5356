format: 1
calculation: isem.charges
cases:
  - name: discount-only-below-the-imbalance-price
    origin: derived
    clause: day1.topic11
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 80
      QMLF: 80
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 2, inc_price: 80, dec_price: 60, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -1000, CPREMIUM: 0, CDISCOUNT: 300, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      Band 2 earns Min(60 - 50, 0) = 0 and takes nothing from band 1, which earns (20 - 50) x -10 = 300. CIMB = 50 x
      (80 - 100) = -1000.

  - name: largest-bid-exclusion-is-undo
    origin: derived
    clause: day1.topic11
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 99
      QDLF: 80
      QMLF: 82
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -20,
           QAOOPOLF: 0, QABBPOLF: -8, QABNFLF: -3, QABCURLLF: -4, QAOTOTSOLF: 0, QABTOTSOLF: -5}
    expect: {CIMB: -850, CPREMIUM: 0, CDISCOUNT: 360, CAOOPO: 0, CABBPO: 120, CCURL: 40, CUNIMB: 0}
    working: >
      The exclusions are undo -8, biased -1, undelivered -2 (within tolerance), non-firm -3, curtailed -4 and trade
      opposite TSO -5. Only the largest counts: CDISCOUNT = -30 x (-20 + 8) = 360. CABBPO = -30 x Min(-8 - Min(-4,
      -2), 0) = 120. CCURL = -20 x Min(-4 - Min(-1, -2), 0) = 40. CIMB = 50 x (82 - 99) = -850.

  - name: largest-bid-exclusion-is-bias
    origin: derived
    clause: day1.topic11
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 92
      QDLF: 80
      QMLF: 82
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -20,
           QAOOPOLF: 0, QABBPOLF: -5, QABNFLF: -3, QABCURLLF: -4, QAOTOTSOLF: 0, QABTOTSOLF: -1}
    expect: {CIMB: -500, CPREMIUM: 0, CDISCOUNT: 360, CAOOPO: 0, CABBPO: 30, CCURL: 0, CUNIMB: 0}
    working: >
      The exclusions are undo -5, biased -8, undelivered -2 (within tolerance), non-firm -3, curtailed -4 and trade
      opposite TSO -1. Only the largest counts: CDISCOUNT = -30 x (-20 + 8) = 360. CABBPO = -30 x Min(-5 - Min(-4,
      -2), 0) = 30. CCURL = -20 x Min(-4 - Min(-8, -2), 0) = 0. CIMB = 50 x (82 - 92) = -500.

  - name: largest-bid-exclusion-is-undelivered
    origin: derived
    clause: day1.topic11
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 99
      QDLF: 80
      QMLF: 88
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -20,
           QAOOPOLF: 0, QABBPOLF: -5, QABNFLF: -3, QABCURLLF: -4, QAOTOTSOLF: 0, QABTOTSOLF: -2}
    expect: {CIMB: -550, CPREMIUM: 0, CDISCOUNT: 360, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The exclusions are undo -5, biased -1, undelivered -8 (within tolerance), non-firm -3, curtailed -4 and trade
      opposite TSO -2. Only the largest counts: CDISCOUNT = -30 x (-20 + 8) = 360. CABBPO = -30 x Min(-5 - Min(-4,
      -8), 0) = 0. CCURL = -20 x Min(-4 - Min(-1, -8), 0) = 0. CIMB = 50 x (88 - 99) = -550.

  - name: largest-bid-exclusion-is-non-firm
    origin: derived
    clause: day1.topic11
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 98
      QDLF: 80
      QMLF: 81
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -20,
           QAOOPOLF: 0, QABBPOLF: -5, QABNFLF: -8, QABCURLLF: -4, QAOTOTSOLF: 0, QABTOTSOLF: -3}
    expect: {CIMB: -850, CPREMIUM: 0, CDISCOUNT: 360, CAOOPO: 0, CABBPO: 30, CCURL: 40, CUNIMB: 0}
    working: >
      The exclusions are undo -5, biased -2, undelivered -1 (within tolerance), non-firm -8, curtailed -4 and trade
      opposite TSO -3. Only the largest counts: CDISCOUNT = -30 x (-20 + 8) = 360. CABBPO = -30 x Min(-5 - Min(-4,
      -1), 0) = 30. CCURL = -20 x Min(-4 - Min(-2, -1), 0) = 40. CIMB = 50 x (81 - 98) = -850.

  - name: largest-bid-exclusion-is-curtailment
    origin: derived
    clause: day1.topic11
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 97
      QDLF: 80
      QMLF: 81
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -20,
           QAOOPOLF: 0, QABBPOLF: -5, QABNFLF: -2, QABCURLLF: -8, QAOTOTSOLF: 0, QABTOTSOLF: -4}
    expect: {CIMB: -800, CPREMIUM: 0, CDISCOUNT: 360, CAOOPO: 0, CABBPO: 0, CCURL: 100, CUNIMB: 0}
    working: >
      The exclusions are undo -5, biased -3, undelivered -1 (within tolerance), non-firm -2, curtailed -8 and trade
      opposite TSO -4. Only the largest counts: CDISCOUNT = -30 x (-20 + 8) = 360. CABBPO = -30 x Min(-5 - Min(-8,
      -1), 0) = 0. CCURL = -20 x Min(-8 - Min(-3, -1), 0) = 100. CIMB = 50 x (81 - 97) = -800.

  - name: largest-bid-exclusion-is-trade-opposite
    origin: derived
    clause: day1.topic11
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 99
      QDLF: 80
      QMLF: 84
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -20,
           QAOOPOLF: 0, QABBPOLF: -5, QABNFLF: -2, QABCURLLF: -3, QAOTOTSOLF: 0, QABTOTSOLF: -8}
    expect: {CIMB: -750, CPREMIUM: 0, CDISCOUNT: 360, CAOOPO: 0, CABBPO: 30, CCURL: 0, CUNIMB: 0}
    working: >
      The exclusions are undo -5, biased -1, undelivered -4 (within tolerance), non-firm -2, curtailed -3 and trade
      opposite TSO -8. Only the largest counts: CDISCOUNT = -30 x (-20 + 8) = 360. CABBPO = -30 x Min(-5 - Min(-3,
      -4), 0) = 30. CCURL = -20 x Min(-3 - Min(-1, -4), 0) = 0. CIMB = 50 x (84 - 99) = -750.
